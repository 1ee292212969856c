//! The designer's rules: what the target must become, which way payoffs may move, and locks.

use sycamore::prelude::*;

use super::equilibrium_list::equilibrium_list;
use super::of_answer::of_answer;
use crate::editor::explain::{MOST_LINES, Prose, designer};
use crate::editor::scene::{Scene, VARIANT_WORK, Variant, VariantCost, VariantPricing};
use crate::editor::state::Edit;
use crate::model::{Concept, Direction, Entry, Kind};
use crate::ui::dom::{El, el};
use crate::ui::kit::{button, clickable, hint};
use crate::ui::runtime::{App, Same, WORK_PER_STEP, in_slices};

pub fn panel(app: App) -> View {
    let prices = app.keyed(
        move |scene| (Same(scene.problem.clone()), scene.target().cloned(), app.can_edit_game(scene)),
        |app, scene| Some(prices(app, scene)),
    );
    let may_have_others = |scene: &Scene| designer::may_leave_other_equilibria(scene.document().goal());
    let remaining = app
        .keyed(may_have_others, move |app, scene| may_have_others(scene).then(|| remaining_equilibria(app)));
    let locks = app.keyed(
        move |scene| (Same(Some(scene.session.clone())), app.can_edit_game(scene)),
        |app, scene| Some(locks(app, scene)),
    );
    el("div.stack").with(prices).with(remaining).with(locks).into()
}

fn prices(app: App, scene: &Scene) -> El {
    let goals = if scene.shape().kind() == Kind::GeneralSum { goals(app, scene) } else { Vec::new() };
    let directions = Direction::ALL
        .map(Variant::Direction)
        .map(|variant| offer(app, scene, variant, cost(app, scene, variant)));
    el("div.stack")
        .children(goals)
        .child(heading(designer::WHICH_DIRECTION, &designer::terms_of_directions(scene.document())))
        .child(el("div.offers").children(directions))
}

fn goals(app: App, scene: &Scene) -> Vec<El> {
    let variants = Concept::ALL.map(Variant::Concept);
    let costs = variants.map(|variant| cost(app, scene, variant));
    let offers = variants.into_iter().zip(costs).map(|(variant, cost)| offer(app, scene, variant, cost));
    let [strict, iterated, _dominant] = costs;
    let priced = scene.clone();
    let bound = el("p").live_text(move || {
        designer::bound_on_uniqueness(&priced, &strict.get_clone(), &iterated.get_clone())
            .unwrap_or_default()
            .to_string()
    });
    vec![
        heading(designer::WHICH_GOAL, &designer::terms_of_goals(scene.document())),
        el("div.offers").children(offers),
        bound,
    ]
}

fn heading(question: &str, terms: &Prose) -> El {
    el("div.row.subhead").child(el("h3").text(question)).child(el("p.hint").prose(terms))
}

/// A button that shows what `variant` costs, and chooses it.
fn offer(app: App, scene: &Scene, variant: Variant, cost: Signal<VariantCost>) -> El {
    let (name, meaning) = designer::describe(variant);
    let (is_chosen, edit) = match variant {
        Variant::Direction(direction) => {
            (scene.document().rules.direction == direction, Edit::Direction(direction))
        }
        Variant::Concept(concept) => (scene.document().concept == concept, Edit::Concept(concept)),
    };
    let card = el("button.offer")
        .key(name)
        .state("aria-pressed", is_chosen)
        .state("aria-disabled", !app.allows(scene, &edit))
        .child(el("strong").text(name))
        .child(el("span.quote").live_text(move || cost.with(designer::price)))
        .child(el("span.hint").text(meaning));
    clickable(card, move || app.edit(edit.clone()))
}

/// What the current target would cost under `variant`, worked out in the background.
fn cost(app: App, scene: &Scene, variant: Variant) -> Signal<VariantCost> {
    let cost = create_signal(VariantCost::Pending);
    if let Some(problem) = &scene.problem {
        let mut pricing = VariantPricing::new(problem, scene.target(), variant, VARIANT_WORK);
        in_slices(app.host(), move |slice| {
            cost.set(pricing.advance_while(WORK_PER_STEP, || slice.has_time()));
            cost.with(|cost| *cost == VariantCost::Pending)
        });
    }
    cost
}

fn remaining_equilibria(app: App) -> El {
    let list =
        of_answer(app, |app, scene, answer| equilibrium_list(app, scene.document(), &answer.changed.game));
    el("div.stack").child(el("h3").text("The equilibria that remain")).with(list)
}

fn locks(app: App, scene: &Scene) -> El {
    let document = scene.document();
    let locked = &document.rules.locked;
    let section = el("div.stack").child(el("h3").text("Locked payoffs"));
    let shown = locked.iter().copied().take(MOST_LINES);
    if !app.can_edit_game(scene) {
        let names = shown.map(|entry| el("li").text(&document.names().entry(entry)));
        return section.child(hint(designer::RULES_ARE_FIXED)).child(el("ul.reasons").children(names));
    }
    let unlock = |entry: Entry| {
        el("li").child(button(&designer::unlock(document, entry), move || app.edit(Edit::ToggleLock(entry))))
    };
    let all =
        (locked.len() > 1).then(|| el("li").child(button("Unlock all", move || app.edit(Edit::UnlockAll))));
    section
        .child(hint(designer::HOW_TO_LOCK))
        .children((!locked.is_empty()).then(|| el("ul.row.course").children(shown.map(unlock)).children(all)))
}
