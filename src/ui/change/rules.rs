//! The designer's rules: which payoffs are locked, and which way the others may move.

use std::rc::Rc;

use strum::IntoEnumIterator;
use sycamore::prelude::*;

use super::offers::offer;
use crate::editor::explain::change::prices;
use crate::editor::explain::{MAX_LINES, Prose};
use crate::editor::scene::{Scene, Variant, VariantCost};
use crate::editor::state::Edit;
use crate::model::{Direction, Entry};
use crate::ui::dom::{El, el};
use crate::ui::kit::{button, clickable, hint};
use crate::ui::runtime::{App, Same, TaskSlot, in_slices};

pub fn panel(app: App) -> View {
    let locks = app.keyed(
        move |scene| (Same(Some(scene.session.clone())), scene.can_edit_game()),
        |app, scene| Some(locks(app, scene)),
    );
    (locks, app.keyed(Scene::problem_key, |app, scene| Some(directions(app, scene)))).into()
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

fn locks(app: App, scene: &Scene) -> El {
    let document = scene.document();
    let locked = &document.rules.locked;
    let shown = locked.iter().copied().take(MAX_LINES);
    if !scene.can_edit_game() {
        let names = shown.map(|entry| el("li").prose(&Prose::entry(document, entry)));
        return section("Locks", hint(prices::RULES_ARE_FIXED)).child(el("ul.reasons").children(names));
    }
    let unlock = |entry: Entry| {
        let face =
            el("button").key(&format!("Unlock {entry:?}")).inert_prose(&prices::unlock(document, entry));
        el("li").child(clickable(face, move || app.edit(Edit::ToggleLock(entry))))
    };
    let all =
        (locked.len() > 1).then(|| el("li").child(button("Unlock all", move || app.edit(Edit::UnlockAll))));
    section("Locks", hint(prices::HOW_TO_LOCK))
        .children((!locked.is_empty()).then(|| el("ul.row.chips").children(shown.map(unlock)).children(all)))
}
