//! The designer's rules: which payoffs are locked, and which way the others may move. Beside them is what one more
//! lock, or a finer Ω, would cost.

use std::rc::Rc;

use strum::IntoEnumIterator;
use sycamore::prelude::*;

use super::offers::offer;
use crate::editor::explain::change::{prices, what_ifs};
use crate::editor::explain::{MAX_LINES, Prose};
use crate::editor::scene::{FinerSteps, IfLocked, Scene, StepCosts, Variant, VariantCost};
use crate::editor::state::Edit;
use crate::model::{Direction, Entry, Problem};
use crate::ui::dom::{El, el};
use crate::ui::kit::{Pending, button, clickable, hint};
use crate::ui::runtime::{App, Same, TaskSlot, in_slices, while_in_view};

pub fn panel(app: App) -> View {
    let locks =
        app.keyed(|scene| (scene.problem_key(), scene.can_edit_game()), |app, scene| Some(locks(app, scene)));
    let directions = app.keyed(Scene::problem_key, |app, scene| Some(directions(app, scene)));
    let steps = app.keyed(|scene| (scene.problem_key(), scene.target().cloned()), finer_steps);
    (locks, directions, steps).into()
}

fn directions(app: App, scene: &Scene) -> El {
    let costs: Rc<[_]> = Direction::iter().map(|it| cost(app, scene, Variant::Direction(it))).collect();
    let choice = |(direction, &own): (Direction, &Signal<VariantCost>)| {
        let costs = costs.clone();
        let all = move || costs.iter().map(|cost| cost.get_clone()).collect::<Vec<_>>();
        let (name, _) = prices::describe(scene.document(), direction);
        let meaning = move || prices::describe(app.scene().document(), direction).1;
        offer(
            app,
            Variant::Direction(direction),
            name,
            Rc::new(move || prices::price(&own.get_clone(), &all())),
        )
        .child(el("span.hint").live_inert_prose(meaning))
    };
    let terms = el("p.hint").live_prose(move || prices::terms_of_directions(app.scene().document()));
    section(prices::WHICH_DIRECTION, terms)
        .child(el("div.offers").children(Direction::iter().zip(costs.iter()).map(choice)))
}

fn section(heading: &str, about: El) -> El {
    el("div.stack.tight").child(el("div.row.subhead").child(el("h3").text(heading)).child(about))
}

/// The cost that choosing `variant` would show, worked out in the background.
fn cost(app: App, scene: &Scene, variant: Variant) -> Signal<VariantCost> {
    let cost = create_signal(VariantCost::Pending);
    if let Some(problem) = scene.problem.clone() {
        TaskSlot::new().start(async move { cost.set(in_slices(app.host(), variant.cost(&problem)).await) });
    }
    cost
}

fn if_locked(app: App, problem: Rc<Problem>) -> El {
    let costs = Pending::start(app, async move { IfLocked::of(&problem).await });
    while_in_view(app.if_locked, move || costs.result());
    costs.view(move |costs| {
        el("p").live_prose(move || what_ifs::what_locks_do(app.scene().document(), &costs))
    })
}

fn finer_steps(app: App, scene: &Scene) -> Option<El> {
    let steps = Rc::new(FinerSteps::of(scene.problem.as_ref()?, scene.target()?.profile()?)?);
    let asked = steps.clone();
    let costs = Pending::start(app, async move { asked.costs().await }).view(move |costs| {
        let steps = steps.clone();
        let list = step_costs(&costs);
        let limit = move || what_ifs::limit(app.scene().document(), &steps, &costs.limit);
        el("div.stack.tight").child(list).child(el("p").live_prose(limit))
    });
    Some(el("div.stack.tight").child(el("h3").text(what_ifs::WHAT_STEPS_COST)).child(costs))
}

fn step_costs(StepCosts { at_steps, limit }: &StepCosts) -> El {
    let all: Vec<VariantCost> = at_steps.iter().map(|(_, cost)| cost.clone()).collect();
    let pair = |name: Prose, cost: Prose| el("div").child(el("dt").prose(&name)).child(el("dd").prose(&cost));
    el("dl.step-costs")
        .children(
            at_steps.iter().map(|(step, cost)| pair(what_ifs::at_step(step), prices::price(cost, &all))),
        )
        .child(pair("Continuous".into(), what_ifs::limit_in_brief(limit)))
}

/// Where the game is fixed there are no padlocks, but a student can still read what one more lock would do.
fn locks(app: App, scene: &Scene) -> El {
    let problem = scene.problem.clone().filter(|problem| IfLocked::is_offered(problem));
    let heading = if problem.is_some() { what_ifs::WHAT_TO_PROTECT } else { "Locks" };
    let about = match (scene.can_edit_game(), &problem) {
        (false, _) => prices::RULES_ARE_FIXED,
        (true, Some(_)) => what_ifs::HOW_TO_READ_PADLOCKS,
        (true, None) => prices::HOW_TO_LOCK,
    };
    let locked = app.keyed(|scene| Same(Some(scene.session.clone())), locked_payoffs);
    section(heading, hint(about)).children(problem.map(|problem| if_locked(app, problem))).with(locked)
}

fn locked_payoffs(app: App, scene: &Scene) -> Option<El> {
    let document = scene.document();
    let locked = Some(&document.rules.locked).filter(|locked| !locked.is_empty())?;
    let shown = locked.iter().copied().take(MAX_LINES);
    if !scene.can_edit_game() {
        return Some(
            el("ul.reasons").children(shown.map(|entry| el("li").prose(&prices::is_locked(document, entry)))),
        );
    }
    let unlock = |entry: Entry| {
        let face =
            el("button").key(&format!("Unlock {entry:?}")).inert_prose(&prices::unlock(document, entry));
        el("li").child(clickable(face, move || app.edit(Edit::ToggleLock(entry))))
    };
    let all =
        (locked.len() > 1).then(|| el("li").child(button("Unlock all", move || app.edit(Edit::UnlockAll))));
    Some(el("ul.row.chips").children(shown.map(unlock)).children(all))
}
