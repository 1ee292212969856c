//! The designer's rules: what the target must become, which way payoffs may move, and locks.

use std::rc::Rc;

use sycamore::prelude::*;

use crate::editor::explain::{MOST_LINES, designer};
use crate::editor::scene::{Scene, VARIANT_WORK, Variant, VariantCost, VariantPricing};
use crate::editor::state::Edit;
use crate::model::{Concept, Direction, Entry};
use crate::ui::dom::{El, el};
use crate::ui::kit::{button, hint, offer};
use crate::ui::runtime::{App, Same, WORK_PER_STEP, in_slices};

pub fn panel(app: App) -> View {
    let goals = app.keyed(Scene::offers_goals, |app, scene| scene.offers_goals().then(|| goals(app)));
    let directions =
        app.keyed(|scene| Same(scene.problem.clone()), |app, scene| Some(directions(app, scene)));
    let locks = app.keyed(
        move |scene| (Same(Some(scene.session.clone())), app.can_edit_game(scene)),
        |app, scene| Some(locks(app, scene)),
    );
    (directions, locks, goals).into()
}

fn goals(app: App) -> El {
    let costs = Rc::new(move || app.scene().goal_costs.to_vec());
    section(
        designer::WHICH_GOAL,
        el("p.hint").live_prose(move || designer::terms_of_goals(app.scene().document())),
    )
    .attr("class", "stack tight goals-explained")
    .child(offers(app, Concept::ALL.map(Variant::Concept), costs))
    .child(el("p").live_prose(move || designer::bound_on_uniqueness(&app.scene()).unwrap_or_default()))
}

fn directions(app: App, scene: &Scene) -> El {
    let variants = Direction::ALL.map(Variant::Direction);
    let costs = variants.map(|variant| cost(app, scene, variant));
    section(designer::WHICH_DIRECTION, el("p.hint").prose(&designer::terms_of_directions(scene.document())))
        .child(offers(app, variants, Rc::new(move || costs.iter().map(|cost| cost.get_clone()).collect())))
}

fn section(question: &str, terms: El) -> El {
    el("div.stack.tight").child(el("div.row.subhead").child(el("h3").text(question)).child(terms))
}

fn offers(app: App, variants: [Variant; 3], costs: Rc<dyn Fn() -> Vec<VariantCost>>) -> El {
    let described = |(index, variant): (usize, Variant)| {
        let (name, meaning) = designer::describe(variant);
        let costs = costs.clone();
        let price = move || {
            let costs = costs();
            designer::price(&costs[index], &costs)
        };
        offer(app, variant, name, Rc::new(price)).child(el("span.hint").text(meaning))
    };
    el("div.offers").children(variants.into_iter().enumerate().map(described))
}

/// The cost that choosing `variant` would show, worked out in the background.
fn cost(app: App, scene: &Scene, variant: Variant) -> Signal<VariantCost> {
    let cost = create_signal(VariantCost::Pending);
    if let Some(problem) = &scene.problem {
        let mut pricing =
            VariantPricing::new(problem, problem.document.target.as_ref(), variant, VARIANT_WORK);
        in_slices(app.host(), move |slice| {
            cost.set(pricing.advance_while(WORK_PER_STEP, || slice.has_time()));
            cost.with(|cost| *cost == VariantCost::Pending)
        });
    }
    cost
}

fn locks(app: App, scene: &Scene) -> El {
    let document = scene.document();
    let locked = &document.rules.locked;
    let section = el("div.stack.tight").child(el("h3").text("Locked payoffs"));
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
