//! The exercises to choose from: this game, the course, and a set for a class.

use strum::IntoEnumIterator;

use super::exercise_set::exercise_set;
use crate::editor::explain::practise::{exercise, lesson};
use crate::editor::library::course::COURSE;
use crate::editor::state::{Assignment, Edit, Sought};
use crate::ui::dom::{El, el, region};
use crate::ui::kit::lesson::{contents, go_to_the_work, open_place};
use crate::ui::kit::{button, hint, primary_button};
use crate::ui::runtime::App;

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
        lobby = lobby.with(region(move || course(app).into()));
    }
    if app.can_open() && !app.is_embedded() {
        let set = el("details.aside").flag("open", app.class_set.is_open.get());
        let node = set.node();
        let set = set
            .on("toggle", move |_| app.class_set.is_open.set(node.has_attribute("open")))
            .child(el("summary").text(lesson::A_SET_FOR_A_CLASS));
        lobby = lobby.child(set.child(exercise_set(app)));
    }
    lobby
}

fn course(app: App) -> El {
    let solved = app.solved.get_clone();
    let score = COURSE.score(&solved);
    let next = COURSE.places().find(|place| !place.game().is_among(&solved));
    let label = if score.0 == 0 { "Start the course" } else { "Go on" };
    let head = el("div.row")
        .child(el("h3").text(COURSE.title()))
        .children(next.map(|next| primary_button(label, move || open_place(app, next.clone()))))
        .child(hint(&lesson::score(score)));
    el("div.stack.tight").child(head).child(contents(app, &COURSE))
}
