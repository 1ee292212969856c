//! Working on an exercise: its task and grids, the verdict with its controls, and the hints and reasons.

use std::rc::Rc;

use sycamore::prelude::*;

use crate::editor::explain::change::result;
use crate::editor::explain::practise::exercise::{self, Check};
use crate::editor::explain::practise::{findings, lesson};
use crate::editor::explain::{MAX_LINES, Prose};
use crate::editor::scene::{Findings, Scene, Version};
use crate::editor::state::{Assignment, Edit, Guess, PageView, Panel, Sought};
use crate::ui::dom::{El, el, find};
use crate::ui::grid::{
    TypedContents, check_button, finding_grid, foot, guess_button, legend, letters, level_pad, transitions,
    typed_grid, window,
};
use crate::ui::kit::lesson::open_place;
use crate::ui::kit::{button, card, headline, hint, live_lines, note, outcome, primary_button};
use crate::ui::runtime::App;

/// A projector has room for this many checks.
const MAX_PRESENTED_LINES: usize = 4;
/// The idea and the cost. The later hints give the answer, a payoff at a time.
const HINTS_FOR_MARKS: usize = 2;

/// Built anew when the kind of exercise changes.
pub fn view(app: App, scene: &Scene) -> El {
    let task = headline(app, move || result::task(&app.scene()).unwrap_or_default()).flag("data-task", true);
    let transitions = app.keyed(Scene::is_markov, |app, scene| {
        let summary = el("summary").text(Panel::Transitions.label());
        scene.is_markov().then(|| el("details").child(summary).with(transitions::panel(app)))
    });
    el("div.view.exercise")
        .flag("data-finding", scene.findings.is_some())
        .child(el("div.lead").child(task))
        .with(window(app))
        .child(games(app, scene))
        .with(letters(app))
        .child(outcome(app, level_pad(app), way_on(app)).with(controls(app)))
        .child(el("section.panel").label("Hints and reasons").child(hints_and_checks(app)).with(transitions))
}

/// In place of a view that would show an exercise's answer.
pub fn kept_back(app: App) -> El {
    let back = primary_button("Back to the exercise", move || app.open_view(PageView::Practise));
    let leave = button(exercise::way_out(&app.scene()), move || app.edit(Edit::EndExercise));
    el("div.view")
        .child(el("div.lead").child(headline(app, || exercise::KEPT_BACK.into())))
        .child(el("div.row").children([back, leave]))
}

fn games(app: App, scene: &Scene) -> El {
    if scene.findings.is_some() {
        return el("div.games").child(card("The game", []).with(finding_grid(app)).child(foot(app)));
    }
    let original = card("The game", [])
        .attr("class", "card original")
        .with(typed_grid(app, TypedContents::Payoffs))
        .child(foot(app).child(legend(app, Version::Original)));
    let omega = el("p.allowed").live_prose(move || exercise::allowed_payoffs(&app.scene()));
    let attempt =
        card("Your game", [hint(exercise::TYPE_OR_DRAG).shown_if(move || !app.is_reading_a_hand_in())])
            .attr("class", "card changed")
            .with(typed_grid(app, TypedContents::Attempt))
            .child(foot(app).child(omega));
    el("div.games").attr("data-side", "changed").children([original, attempt])
}

fn hints_and_checks(app: App) -> El {
    let most = move || if app.is_presenting.get() { MAX_PRESENTED_LINES } else { MAX_LINES };
    let hints = move || {
        let scene = app.scene();
        let latest_first = all_hints(app, &scene).into_iter().take(hints_taken(&scene)).rev();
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
        .child(note(app))
        .with(checklist)
}

fn check(Check { is_met, mark, text }: &Check) -> El {
    el(if *is_met { "li.met" } else { "li.unmet" })
        .attr("tabindex", "0")
        .child(el("strong").text(mark))
        .prose(text)
}

fn most_hints(app: App) -> usize {
    app.package().map_or(usize::MAX, |package| if package.allows_hints { HINTS_FOR_MARKS } else { 0 })
}

fn all_hints(app: App, scene: &Scene) -> Vec<Prose> {
    let answer = scene.answer.as_ref().ok().filter(|_| scene.judgement.is_some());
    let hints = answer.into_iter().flat_map(|answer| exercise::hints(scene.document(), answer));
    hints.take(most_hints(app)).collect()
}

fn hints_taken(scene: &Scene) -> usize {
    scene.session.attempt().map_or(0, |attempt| attempt.hints)
}

fn controls(app: App) -> View {
    app.keyed(
        move |scene| (scene.session.assignment(), app.can_leave_the_exercise(), app.is_reading_a_hand_in()),
        move |app, scene| {
            let help = match scene.session.assignment().filter(|_| !app.is_reading_a_hand_in())? {
                Assignment::Redesign if most_hints(app) == 0 => None,
                Assignment::Redesign => {
                    Some(button("Hint", move || take_a_hint(app)).live_state("aria-disabled", move || {
                        hints_taken(&app.scene()) >= all_hints(app, &app.scene()).len()
                    }))
                }
                Assignment::Find(Sought::DominatedActions | Sought::Elimination | Sought::Equilibria) => {
                    Some(guess_button(app, "button.guess", Guess::ThereIsNone))
                }
                Assignment::Find(Sought::MixedEquilibrium) => Some(check_button(app)),
                Assignment::Find(Sought::BestResponses) => None,
            };
            // Once something is found, there can't be none.
            let is_useful = move || {
                let scene = app.scene();
                let has_found =
                    |findings: &Rc<Findings>| findings.equilibrium.is_none() && findings.found() > 0;
                !scene.is_solved_exercise() && !scene.findings.as_ref().is_some_and(has_found)
            };
            let start_over = move || {
                let wrong = app.scene().findings.as_ref().map_or(0, |findings| findings.mistakes);
                app.edit(Edit::StartOver { wrong });
            };
            let controls = el("div.row.exercise-controls")
                .children(help.map(|help| help.shown_if(is_useful)))
                .child(button("Start over", start_over))
                .children(way_out(app));
            Some(controls)
        },
    )
}

fn take_a_hint(app: App) {
    app.edit(Edit::Hint);
    if let Some(latest) = find(&app.root(), ".hints li") {
        app.host().reveal(&latest);
    }
}

/// Once one of a lesson's exercises is solved.
fn way_on(app: App) -> View {
    let next = move |scene: &Scene| {
        let place =
            app.place.get_clone().filter(|place| scene.is_solved_exercise() && !place.is_handed_in())?;
        Some(app.solved.with(|solved| place.next_to_do(solved)))
    };
    app.keyed(next, move |app, scene| {
        Some(match next(scene)? {
            Some(next) => {
                let label = if next.game().exercise.is_some() { "Next exercise" } else { "Go on" };
                primary_button(label, move || open_place(app, next.clone()))
            }
            None => hint(lesson::ALL_SOLVED),
        })
    })
}

/// Whoever gives up is shown the answer.
fn way_out(app: App) -> Option<El> {
    let leave = move || {
        let wants_the_answer = exercise::is_giving_up(&app.scene());
        app.edit(Edit::EndExercise);
        if wants_the_answer {
            app.open_view(PageView::Change);
        }
    };
    let label = move || exercise::way_out(&app.scene());
    app.can_leave_the_exercise().then(|| button(label(), leave).live_text(move || label().into()))
}
