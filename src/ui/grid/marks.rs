//! What every kind of grid marks on its cells and payoffs.

use web_sys::Element;

use super::paint::{Nodes, paint};
use crate::editor::explain::{Prose, grid};
use crate::editor::scene::{AnnotatedGame, BestFor, Overlay, Part, PayoffLook, Scene, Switch};
use crate::model::{Cell, Text};
use crate::ui::dom::{El, el, set_attribute, set_flag};
use crate::ui::kit::either_length;

/// The parts of a cell that carry its marks.
pub struct MarkedCell {
    frame: Element,
    tag: Element,
    /// To the next row and the next column, if there are arrows and this isn't the last.
    arrows: [Option<Element>; 2],
}

#[derive(Clone, Default, PartialEq)]
pub struct CellMarks {
    pub is_target: bool,
    pub tag: Option<Tag>,
    pub part: Option<Part>,
    pub badge: Option<Text>,
    pub switches: [Option<Switch>; 2],
}

#[derive(Clone, Copy, PartialEq)]
pub enum Tag {
    Target,
    Equilibrium,
}

impl CellMarks {
    /// The marks that follow from the payoffs.
    pub fn of(scene: &Scene, game: Option<&AnnotatedGame>, cell: Cell) -> Self {
        let Some(game) = game else { return Self::default() };
        let switch = |player| has_arrow(scene, player, cell).then(|| game.switch(player, cell)).flatten();
        Self {
            tag: game.is_equilibrium(cell).then_some(Tag::Equilibrium),
            switches: [0, 1].map(switch),
            ..Self::default()
        }
    }

    /// With what a panel lays over the cell.
    pub fn under(self, overlay: &Overlay, cell: Cell) -> Self {
        Self { part: overlay.part_of(cell), badge: overlay.badge_of(cell), ..self }
    }

    pub fn into_target(self) -> Self {
        Self { is_target: true, tag: Some(Tag::Target), ..self }
    }
}

fn has_arrow(scene: &Scene, player: usize, cell: Cell) -> bool {
    let shape = scene.shape();
    scene.has_arrows() && shape.action(cell, player) + 1 < shape.actions(player)
}

/// Gives `frame` its place for marks, and adds that to `marked`.
pub fn markable(frame: El, scene: &Scene, cell: Cell, marked: Nodes<MarkedCell>) -> El {
    let tag = el("span.tag");
    let arrows = [(0, "span.switch.down"), (1, "span.switch.across")]
        .map(|(player, selector)| has_arrow(scene, player, cell).then(|| el(selector).tint(player)));
    marked.push(MarkedCell {
        frame: frame.node(),
        tag: tag.node(),
        arrows: arrows.each_ref().map(|arrow| arrow.as_ref().map(El::node)),
    });
    frame.attr("data-cell", &cell.index().to_string()).child(tag).children(arrows.into_iter().flatten())
}

pub fn paint_marks(cells: Nodes<MarkedCell>, marks: impl Fn() -> Vec<CellMarks> + 'static) {
    paint(cells, marks, |MarkedCell { frame, tag, arrows }, marks, _| {
        set_flag(frame, "data-target", marks.is_target);
        set_flag(frame, "data-equilibrium", marks.tag == Some(Tag::Equilibrium));
        set_attribute(frame, "data-state", marks.part.map(grid::part));
        set_attribute(frame, "data-badge", marks.badge.as_deref());
        let words = marks.tag.map(|tag| match tag {
            Tag::Target => either_length("★ Target", "★ Target"),
            Tag::Equilibrium => either_length("Equilibrium", "Nash"),
        });
        let part = marks.part.map(|part| el("span.spoken").text(grid::part(part)));
        El::emptied(tag).children(words.into_iter().flatten()).children(part);
        for (arrow, switch) in arrows.iter().zip(marks.switches) {
            let Some(arrow) = arrow else { continue };
            let way = |switch: Switch| if switch.is_forward { "forward" } else { "back" };
            set_attribute(arrow, "data-way", switch.map(way));
            set_flag(arrow, "data-arrives", switch.is_some_and(|switch| switch.arrives));
        }
    });
}

/// A line under a number for its own player's best response, and one over it for the minimiser's.
pub fn draw_best_responses(number: &Element, best_for: BestFor) {
    set_flag(number, "data-best", best_for.owner.is_some());
    set_flag(number, "data-lowest", best_for.minimiser.is_some());
}

/// Marks `payoff` as moved, and writes the `5 →` of `5 → 2` in `before`.
pub fn draw_change(payoff: &Element, before: &Element, look: &PayoffLook) {
    let how = look
        .change
        .as_ref()
        .map(|(_, movement)| if movement.is_for_target { "for target" } else { "into Ω" });
    set_attribute(payoff, "data-moved", how);
    let before = El::emptied(before);
    if let Some((numeral, movement)) = &look.change {
        before
            .inert_prose(&Prose::numeral(numeral))
            .child(el("span").attr("aria-hidden", "true").text("\u{2009}→\u{2009}"))
            .child(el("span.spoken").text(grid::movement(*movement)));
    }
}
