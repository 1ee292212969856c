//! The designer's rules: what the target must become, which way payoffs may move, and locks.

use std::rc::Rc;

use strum::IntoEnumIterator;
use sycamore::prelude::*;

use crate::editor::explain::change::designer;
use crate::editor::explain::change::goals::is_mixed;
use crate::editor::explain::{MAX_LINES, Prose};
use crate::editor::scene::{Scene, Variant, VariantCost};
use crate::editor::state::Edit;
use crate::model::{Concept, Direction, Entry};
use crate::ui::dom::{El, el};
use crate::ui::kit::{button, hint, offer};
use crate::ui::runtime::{App, Same, TaskSlot, in_slices};

pub fn panel(app: App) -> View {
    let goals = app.keyed(
        |scene| (scene.offers_goals(), scene.main_concepts(), is_mixed(scene.document())),
        |app, scene| scene.offers_goals().then(|| goals(app, scene)),
    );
    let directions = app.keyed(Scene::problem_key, |app, scene| Some(directions(app, scene)));
    let locks = app.keyed(
        move |scene| (Same(Some(scene.session.clone())), scene.can_edit_game()),
        |app, scene| Some(locks(app, scene)),
    );
    (directions, locks, goals).into()
}

fn goals(app: App, scene: &Scene) -> El {
    let goal = |concept: Concept| {
        let price = move || designer::goal_price(&app.scene(), concept);
        let button = described(app, scene, Variant::Concept(concept), Rc::new(price));
        // Each concept has its hook just once, and most have it beside the result.
        if scene.main_concepts().contains(&concept) {
            button
        } else {
            button.attr("data-concept", concept.name())
        }
    };
    section(
        designer::WHICH_GOAL,
        el("p.hint").live_prose(move || designer::terms_of_goals(app.scene().document())),
    )
    .attr("class", "stack tight goals-explained")
    .child(el("div.offers").children(scene.concepts().into_iter().map(goal)))
}

fn directions(app: App, scene: &Scene) -> El {
    let variants = || Direction::iter().map(Variant::Direction);
    let costs: Rc<[_]> = variants().map(|variant| cost(app, scene, variant)).collect();
    let direction = |(variant, &own): (Variant, &Signal<VariantCost>)| {
        let costs = costs.clone();
        let all = move || costs.iter().map(|cost| cost.get_clone()).collect::<Vec<_>>();
        described(app, scene, variant, Rc::new(move || designer::price(&own.get_clone(), &all())))
    };
    let terms = el("p.hint").live_prose(move || designer::terms_of_directions(app.scene().document()));
    section(designer::WHICH_DIRECTION, terms)
        .child(el("div.offers").children(variants().zip(costs.iter()).map(direction)))
}

fn section(question: &str, terms: El) -> El {
    el("div.stack.tight").child(el("div.row.subhead").child(el("h3").text(question)).child(terms))
}

fn described(app: App, scene: &Scene, variant: Variant, price: Rc<dyn Fn() -> Prose>) -> El {
    let (name, _) = designer::describe(scene.document(), variant);
    let meaning = move || designer::describe(app.scene().document(), variant).1;
    offer(app, variant, name, price).child(el("span.hint").live_text(meaning))
}

/// The cost that choosing `variant` would show, worked out in the background.
fn cost(app: App, scene: &Scene, variant: Variant) -> Signal<VariantCost> {
    let cost = create_signal(VariantCost::Pending);
    if let Some(problem) = scene.problem.clone() {
        TaskSlot::new().start(async move { cost.set(in_slices(app.host(), variant.cost(&problem)).await) });
    }
    cost
}

fn locks(app: App, scene: &Scene) -> El {
    let document = scene.document();
    let locked = &document.rules.locked;
    let section = el("div.stack.tight").child(el("h3").text("Locked payoffs"));
    let shown = locked.iter().copied().take(MAX_LINES);
    if !scene.can_edit_game() {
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
