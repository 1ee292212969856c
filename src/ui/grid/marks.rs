//! What every kind of grid marks on its cells and payoffs.

use web_sys::Element;

use crate::editor::pictures::player_class;
use crate::editor::scene::BestFor;
use crate::ui::dom::{El, el, find, set_attribute, set_flag};

#[derive(Clone, Copy, PartialEq)]
pub struct Tag {
    pub is_target: bool,
    pub is_equilibrium: bool,
}

/// Marks `frame`, whose first child is its tag.
pub fn draw_tag(frame: &Element, &Tag { is_target, is_equilibrium }: &Tag) {
    set_flag(frame, "data-target", is_target);
    let Some(tag) = find(frame, ".tag") else { return };
    tag.set_text_content(is_target.then_some("★ "));
    // Where a cell has no room for both words, the star alone stands for the target.
    let target = is_target.then(|| {
        if is_equilibrium { el("span.optional").text("Target · ") } else { el("span").text("Target") }
    });
    El::around(&tag).children(target).children(is_equilibrium.then(|| el("span").text("Nash")));
}

/// A line under a payoff for its own player's best response, and one over it for the minimiser's.
pub fn draw_best_responses(payoff: &Element, best_for: BestFor) {
    set_attribute(payoff, "data-best", best_for.owner.map(player_class));
    set_attribute(payoff, "data-lowest", best_for.minimiser.map(player_class));
}
