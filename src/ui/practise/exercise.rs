//! Working on an exercise: its controls beside the verdict, and the panel of hints and reasons.

use sycamore::prelude::*;

use super::lobby::{lobby, open};
use crate::editor::explain::practise::exercise::{self, Check};
use crate::editor::explain::practise::findings;
use crate::editor::explain::{MAX_LINES, Prose};
use crate::editor::library::course;
use crate::editor::scene::Scene;
use crate::editor::state::{Edit, Exercise, Guess, Sought};
use crate::ui::dom::{El, el};
use crate::ui::grid::guess_button;
use crate::ui::kit::{button, hint, live_lines, primary_button};
use crate::ui::runtime::App;

/// A projector has room for this many checks.
const MAX_PRESENTED_LINES: usize = 4;

pub fn panel(app: App) -> View {
    app.keyed(Scene::is_exercise, |app, scene| {
        Some(if scene.is_exercise() { progress(app) } else { lobby(app) })
    })
}

fn progress(app: App) -> El {
    let most = move || if app.is_presenting.get() { MAX_PRESENTED_LINES } else { MAX_LINES };
    let hints = move || {
        let scene = app.scene();
        let latest_first = all_hints(&scene).into_iter().take(hints_taken(&scene)).rev();
        latest_first.take(if app.is_presenting.get() { 1 } else { usize::MAX }).collect()
    };
    let checks = move |scene: &Scene| match (&scene.judgement, &scene.findings) {
        (Some(judgement), _) => exercise::checklist(scene.document(), judgement, most()),
        (_, Some(found)) => findings::checklist(found, most()),
        (None, None) => Vec::new(),
    };
    let checklist =
        app.keyed(checks, move |_, scene| Some(el("ul.reasons").children(checks(scene).iter().map(check))));
    el("div.stack")
        .child(el("div").attr("role", "status").child(live_lines(el("ul.hints"), "li", hints)))
        .with(checklist)
}

fn check(Check { is_met, mark, text }: &Check) -> El {
    el(if *is_met { "li.met" } else { "li.unmet" })
        .attr("tabindex", "0")
        .child(el("strong").text(mark))
        .prose(text)
}

fn all_hints(scene: &Scene) -> Vec<Prose> {
    let answer = scene.answer.as_ref().ok().filter(|_| scene.judgement.is_some());
    answer.map(|answer| exercise::hints(scene.document(), answer)).unwrap_or_default()
}

fn hints_taken(scene: &Scene) -> usize {
    scene.session.attempt().map_or(0, |attempt| attempt.hints)
}

pub fn exercise_controls(app: App) -> View {
    let kind = |scene: &Scene| scene.session.exercise.as_ref().map(Exercise::sought);
    app.keyed(
        move |scene| (kind(scene), app.can_open()),
        move |app, scene| {
            let sought = kind(scene)?;
            let help = match sought {
                None => Some(
                    button("Hint", move || app.edit(Edit::Hint)).live_state("aria-disabled", move || {
                        hints_taken(&app.scene()) >= all_hints(&app.scene()).len()
                    }),
                ),
                Some(Sought::DominatedActions | Sought::Equilibria) => {
                    Some(guess_button(app, "button.guess", Guess::ThereIsNone))
                }
                Some(Sought::BestResponses) => None,
            };
            let start_over =
                move || {
                    app.edit(sought.map_or_else(
                        || Edit::StartExercise(app.scene().target().cloned()),
                        Edit::StartFinding,
                    ));
                };
            let controls = el("div.row.exercise-controls")
                .children(help.map(|help| help.shown_if(move || !app.scene().is_solved_exercise())))
                .child(button("Start over", start_over))
                .children(way_out(app));
            Some(controls)
        },
    )
}

/// Once one of the course's is solved.
pub fn next_exercise(app: App) -> View {
    let solved = move |scene: &Scene| {
        (app.can_open() && scene.is_solved_exercise()).then(|| course::position(&scene.session)).flatten()
    };
    app.keyed(solved, move |app, scene| {
        Some(match course::next_unsolved(solved(scene)?, &app.host().solved_exercises()) {
            Some(next) => primary_button("Next exercise", move || open(app, next.session.clone())),
            None => hint(exercise::COURSE_IS_COMPLETE),
        })
    })
}

/// A teacher who fixed an exercise's game has not meant its answer to be a click away.
fn way_out(app: App) -> Option<El> {
    let is_allowed = app.can_open() || app.in_workspace(|workspace| workspace.initial().exercise.is_none());
    let label = move || exercise::way_out(&app.scene());
    is_allowed.then(|| button(label(), move || app.edit(Edit::EndExercise)).live_text(move || label().into()))
}
