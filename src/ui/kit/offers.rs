//! A button that shows what a goal or a rule would cost, and chooses it.

use std::rc::Rc;

use super::widgets::clickable;
use crate::editor::explain::Prose;
use crate::editor::scene::Variant;
use crate::editor::state::Edit;
use crate::ui::dom::{El, el};
use crate::ui::runtime::App;

/// A longer price is set smaller.
const MAX_LARGE_LETTERS: usize = 7;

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
