//! Iterated elimination, played step by step on the grid.

use std::rc::Rc;

use sycamore::prelude::*;

use crate::analysis::{Dominance, Removal, eliminate};
use crate::editor::explain::equilibria::{elimination_step, too_large_to_eliminate};
use crate::editor::scene::{AnnotatedGame, Scene};
use crate::model::{Cell, Shape, limits};
use crate::ui::dom::{El, el, region};
use crate::ui::grid::still_grid;
use crate::ui::kit::{hint, stepper};
use crate::ui::runtime::App;

pub fn elimination(app: App, scene: &Scene, game: &AnnotatedGame, weakest: Dominance) -> El {
    if scene.shape().entry_count() > limits::SEARCH_ENTRIES {
        return hint(&too_large_to_eliminate(limits::SEARCH_ENTRIES));
    }
    let removals: Rc<[Removal]> = eliminate(&game.game, weakest).into();
    let done = create_signal(0);
    let words = {
        let document = scene.document().clone();
        let removals = removals.clone();
        region(move || el("p").prose(&elimination_step(&document, weakest, &removals, done.get())).into())
    };
    let controls = el("div.stack")
        .children((!removals.is_empty()).then(|| stepper(done, removals.len())))
        .child(el("div").attr("role", "status").with(words));
    let scene = scene.clone();
    let game = game.clone();
    let grid = region(move || {
        let gone = &removals[..done.get()];
        let state = |cell| state_of(scene.shape(), cell, gone);
        untrack(|| still_grid(app, &scene, "Actions still in play", &|cell| game.look(cell), &state)).into()
    });
    el("div.columns").child(controls).child(el("div").with(grid))
}

fn state_of(shape: &Shape, cell: Cell, gone: &[Removal]) -> Option<&'static str> {
    let removal = gone.iter().position(|removal| shape.action(cell, removal.player) == removal.action)?;
    Some(if removal + 1 == gone.len() { "just removed" } else { "removed" })
}
