//! The goals beside the result, and the button that shows what a goal or a rule would cost and chooses it.

use std::rc::Rc;

use sycamore::prelude::*;

use crate::editor::explain::Prose;
use crate::editor::explain::change::{goals, prices};
use crate::editor::scene::{Scene, Variant};
use crate::editor::state::Edit;
use crate::model::Concept;
use crate::ui::dom::{El, el};
use crate::ui::kit::{button, clickable};
use crate::ui::runtime::App;

/// A longer price is set smaller.
const MAX_LARGE_LETTERS: usize = 7;

pub fn goals(app: App) -> View {
    let is_offered = |scene: &Scene| scene.offers_goals() && scene.shows_answer();
    let key = move |scene: &Scene| (is_offered(scene), scene.concepts(), goals::is_mixed(scene.document()));
    app.keyed(key, move |app, scene| {
        let document = scene.document();
        let goal = |concept: Concept| {
            let price = move || prices::goal_price(&app.scene(), concept);
            offer(app, Variant::Concept(concept), goals::name(document, concept), Rc::new(price))
                .attr("data-concept", concept.name())
                .attr("title", goals::meaning(document, concept))
        };
        let make_it = el("span").live_text(move || prices::make_it(app.scene().document()).into());
        is_offered(scene).then(|| {
            el("div.goals")
                .attr("role", "group")
                .label("Goal")
                .child(el("p.hint").child(make_it).child(price_further(app, |it| it.has_rough_goal_prices)))
                .child(el("div.row").children(scene.concepts().into_iter().map(goal)))
        })
    })
}

/// A button that is shown while some prices `are_rough`.
pub fn price_further(app: App, are_rough: fn(&Scene) -> bool) -> El {
    button(prices::PRICE_FURTHER, move || app.price_further())
        .attr("class", "further")
        .attr("title", prices::ABOUT_PRICING_FURTHER)
        .shown_if(move || are_rough(&app.scene()))
}

pub fn offer(app: App, variant: Variant, name: &str, price: Rc<dyn Fn() -> Prose>) -> El {
    let edit = move || match variant {
        Variant::Direction(direction) => Edit::Direction(direction),
        Variant::Concept(concept) => Edit::Concept(concept),
    };
    let is_chosen = move || match variant {
        Variant::Direction(direction) => app.scene().document().rules.direction == direction,
        Variant::Concept(concept) => app.scene().document().concept == concept,
    };
    let words = price.clone();
    let is_long =
        move || price().spans.iter().map(|span| span.text.chars().count()).sum::<usize>() > MAX_LARGE_LETTERS;
    let quote = el("span.quote").live_inert_prose(move || words()).live_flag("data-long", is_long);
    let button = el("button.offer")
        .key(name)
        .live_state("aria-pressed", is_chosen)
        .live_state("aria-disabled", move || !app.scene().allows(&edit()))
        .child(el("span.name").text(name))
        .child(quote);
    clickable(button, move || app.edit(edit()))
}
