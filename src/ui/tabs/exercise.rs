//! Try it yourself: starting an exercise, and working on one.

use sycamore::prelude::*;

use super::exercise_set::exercise_set;
use crate::editor::explain::exercise::{self, Check};
use crate::editor::library::{self, Example, Shelf};
use crate::editor::scene::Scene;
use crate::editor::state::{Edit, Session, Tab};
use crate::ui::dom::{El, el, find, focus};
use crate::ui::kit::{button, hint, primary_button};
use crate::ui::runtime::{App, Same};

pub fn panel(app: App) -> View {
    app.keyed(Scene::is_exercise, |app, scene| {
        Some(if scene.is_exercise() { progress(app) } else { lobby(app) })
    })
}

fn open(app: App, session: Session) {
    app.open(session);
    go_to_the_work(app);
}

/// Puts the student's cursor where the work starts.
fn go_to_the_work(app: App) {
    app.tab.set(Tab::Try);
    if let Some(first) = find(&app.root(), "[data-attempt]") {
        focus(&first);
    }
}

fn start_over(app: App) {
    app.edit(Edit::StartExercise(app.scene().target().cloned()));
}

fn lobby(app: App) -> El {
    let start = move || {
        start_over(app);
        go_to_the_work(app);
    };
    let own = primary_button("Try this game myself", start)
        .live_state("aria-disabled", move || app.scene().answer.is_err());
    let mut lobby = el("div.stack").child(el("div.row").child(own).child(hint(exercise::HOW_IT_WORKS)));
    if app.can_open() {
        let lesson = |lesson: &'static Example| {
            el("li").child(button(lesson.session.title(), move || open(app, lesson.session.clone())))
        };
        let course = el("ul.row.course").children(library::on_shelf(Shelf::Course).map(lesson));
        lobby = lobby.child(el("h3").text("A short course")).child(course);
    }
    if app.can_open() && !app.is_embedded() {
        lobby = lobby.child(el("h3").text(exercise::A_SET_FOR_A_CLASS)).child(exercise_set(app, open));
    }
    lobby
}

fn progress(app: App) -> El {
    let checklist = app.keyed(
        |scene| Same(scene.judgement.clone()),
        |_, scene| {
            let checks = exercise::checklist(scene.document(), scene.judgement.as_ref()?);
            Some(el("ul.reasons").children(checks.iter().map(check)))
        },
    );
    let hints = app.keyed(hints_given, |_, scene| {
        Some(el("ol.hints").children(hints_given(scene).iter().map(|hint| el("li").text(hint))))
    });
    let has_no_more_hints = move || hints_taken(&app.scene()) >= all_hints(&app.scene()).len();
    let buttons = el("div.row")
        .with(next_exercise(app))
        .child(button("Hint", move || app.edit(Edit::Hint)).live_state("aria-disabled", has_no_more_hints))
        .child(button("Start over", move || start_over(app)))
        .children(way_out(app));
    el("div.columns")
        .child(el("div").with(checklist))
        .child(el("div.stack").child(buttons).child(el("div").attr("role", "status").with(hints)))
}

fn check(Check { is_met, mark, text }: &Check) -> El {
    el(if *is_met { "li.met" } else { "li.unmet" }).child(el("strong").text(mark)).prose(text)
}

fn all_hints(scene: &Scene) -> Vec<String> {
    scene.answer.as_ref().map(|answer| exercise::hints(scene.document(), answer)).unwrap_or_default()
}

fn hints_taken(scene: &Scene) -> usize {
    scene.session.attempt.as_ref().map_or(0, |attempt| attempt.hints)
}

fn hints_given(scene: &Scene) -> Vec<String> {
    all_hints(scene).into_iter().take(hints_taken(scene)).collect()
}

fn next_exercise(app: App) -> View {
    let next = move |scene: &Scene| {
        library::next_in_course(&scene.session).filter(|_| app.can_open() && scene.is_solved_exercise())
    };
    app.keyed(
        move |scene| next(scene).map(|exercise| exercise.name),
        move |app, scene| {
            next(scene).map(|next| primary_button("Next exercise", move || open(app, next.session.clone())))
        },
    )
}

/// A teacher who fixed an exercise's game has not meant its answer to be a click away.
fn way_out(app: App) -> Option<El> {
    let is_allowed = app.can_open() || app.in_workspace(|workspace| workspace.initial().attempt.is_none());
    let label = move || exercise::way_out(&app.scene());
    is_allowed.then(|| button(label(), move || app.edit(Edit::EndExercise)).live_text(move || label().into()))
}
