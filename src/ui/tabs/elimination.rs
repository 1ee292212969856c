//! Iterated elimination, played step by step on the grid.

use std::rc::Rc;

use sycamore::prelude::*;

use crate::analysis::{Dominance, Removal, eliminate};
use crate::editor::equilibria::{MOST_ELIMINATION_ENTRIES, elimination_step};
use crate::editor::{Marked, Scene};
use crate::ui::app::App;
use crate::ui::dom::{El, el, region};
use crate::ui::shown_grid::still_grid;
use crate::ui::widgets::{hint, stepper};

pub fn player(app: App, scene: &Scene, marked: &Marked, weakest: Dominance) -> El {
    if scene.shape().entries() > MOST_ELIMINATION_ENTRIES {
        return hint(&format!("Elimination is shown for games of up to {MOST_ELIMINATION_ENTRIES} payoffs."));
    }
    let (removals, done) = (Rc::new(eliminate(&marked.game, weakest)), create_signal(0));
    let (scene, marked, count) = (Rc::new(scene.clone()), marked.clone(), removals.len());
    let words = {
        let (scene, removals) = (scene.clone(), removals.clone());
        region(move || {
            el("p").prose(&elimination_step(scene.document(), weakest, &removals, done.get())).into()
        })
    };
    let grid = region(move || {
        let gone = &removals[..done.get()];
        let state = |cell: usize| {
            let removal = gone
                .iter()
                .position(|&Removal { player, action, .. }| scene.shape().action(cell, player) == action)?;
            Some(if removal + 1 == gone.len() { "just removed" } else { "removed" })
        };
        untrack(|| still_grid(app, &scene, "Actions still in play", &|cell| marked.look(cell), &state)).into()
    });
    let controls = el("div.stack")
        .children((count > 0).then(|| stepper(done, count)))
        .child(el("div").attr("role", "status").with(words));
    el("div.columns").child(controls).child(el("div").with(grid))
}
