//! The exercises to choose from: this game, the course, and a set for a class.

use strum::IntoEnumIterator;

use super::exercise_set::exercise_set;
use crate::editor::explain::practise::exercise;
use crate::editor::library::{Example, course};
use crate::editor::state::{Assignment, Edit, Session, Sought};
use crate::ui::dom::{El, el, find, focus_in_place};
use crate::ui::kit::{button, hint, primary_button};
use crate::ui::runtime::App;

pub fn open(app: App, session: Session) {
    app.open(session);
    go_to_the_work(app);
}

/// Brings the task into view, and puts the keyboard where the work starts.
fn go_to_the_work(app: App) {
    let root = app.root();
    // Just before the first payoff, since a text box would call up a phone's keyboard.
    if let Some(grid) = find(&root, ".games > :last-child .room") {
        focus_in_place(&El::around(&grid).attr("tabindex", "-1").node());
    }
    if let Some(top) = find(&root, ".top") {
        app.host().reveal(&top);
    }
}

pub fn lobby(app: App) -> El {
    let start = move |edit| {
        app.edit(edit);
        go_to_the_work(app);
    };
    let finding = |sought| {
        button(exercise::invitation(Assignment::Find(sought)), move || start(Edit::StartFinding(sought)))
            .shown_if(move || app.scene().problem.as_ref().is_some_and(|it| sought.can_be_asked_of(it)))
    };
    let change = button(exercise::invitation(Assignment::Redesign), move || {
        start(Edit::StartExercise(app.scene().target().cloned()))
    })
    .live_state("aria-disabled", move || app.scene().answer.is_err());
    let own = el("div.stack.tight")
        .child(el("h3").text("On this game"))
        .child(el("div.row.chips").children(Sought::iter().map(finding)).child(change));
    let mut lobby = el("div.stack").child(own);
    if app.can_open() {
        lobby = lobby.child(course_list(app));
    }
    if app.can_open() && !app.is_embedded() {
        let set = el("details.aside").flag("open", app.class_set.is_open.get());
        let node = set.node();
        let set = set
            .on("toggle", move |_| app.class_set.is_open.set(node.has_attribute("open")))
            .child(el("summary").text(exercise::A_SET_FOR_A_CLASS));
        lobby = lobby.child(set.child(exercise_set(app, open)));
    }
    lobby
}

fn course_list(app: App) -> El {
    let solved = app.host().solved_exercises();
    let exercises = course::exercises();
    let how_many = exercises.iter().filter(|lesson| lesson.is_among(&solved)).count();
    let next = exercises.iter().find(|lesson| !lesson.is_among(&solved)).map(|&next| {
        let label = if how_many == 0 { "Start the course" } else { "Go on" };
        primary_button(label, move || open(app, next.session.clone()))
    });
    let lesson = |(position, &lesson): (usize, &&'static Example)| {
        let is_solved = lesson.is_among(&solved);
        let name = exercise::listed(position, lesson.session.title(), is_solved);
        el("li")
            .child(button(&name, move || open(app, lesson.session.clone())).flag("data-solved", is_solved))
    };
    let head = el("div.row")
        .child(el("h3").text("A short course"))
        .children(next)
        .child(hint(&exercise::progress(how_many, exercises.len())));
    el("div.stack.tight")
        .child(head)
        .child(el("ul.course").children(exercises.iter().enumerate().map(lesson)))
}
