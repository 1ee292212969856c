//! The grid of an exercise in finding things. Its marks stay hidden until all is found.

use sycamore::prelude::*;

use super::guess::guess_button;
use super::marks::{CellMarks, markable, paint_marks};
use super::matrix::{Headings, Outline, matrix};
use super::paint::Nodes;
use super::shown_payoff::{paint_payoffs, shown_payoff};
use crate::editor::scene::{Findings, Overlay, Scene, Viewport};
use crate::editor::state::{Guess, Sought};
use crate::model::Entry;
use crate::ui::dom::{El, el};
use crate::ui::runtime::App;

pub fn finding_grid(app: App) -> View {
    app.keyed(
        move |scene| (Outline::of(app, scene), scene.findings.as_ref().map(|findings| findings.sought)),
        |app, scene| scene.findings.as_ref().map(|findings| grid(app, scene, findings)),
    )
}

fn grid(app: App, scene: &Scene, findings: &Findings) -> El {
    let shape = &findings.document.shape;
    let players = shape.players();
    let sought = findings.sought;
    let headings = match sought {
        Sought::DominatedActions | Sought::Elimination => Headings::Guessable,
        Sought::MixedEquilibrium => Headings::Mixed,
        Sought::BestResponses | Sought::Equilibria => Headings::Plain,
    };
    let marked = Nodes::new();
    let payoffs = Nodes::new();
    let tables = matrix(app, scene, "The game", headings, move |scene, cell| {
        let payoff = |player| {
            let whole = if sought == Sought::BestResponses {
                guess_button(app, "button.payoff.guess", Guess::BestResponse { player, cell })
            } else {
                el("span.payoff")
            };
            shown_payoff(whole, player, payoffs)
        };
        let frame = if sought == Sought::Equilibria {
            guess_button(app, "button.cell", Guess::Equilibrium(cell))
        } else {
            el("div.cell")
        };
        markable(frame, scene, cell, marked).child(el("span.payoffs").children((0..players).map(payoff)))
    });

    let viewport = Viewport { shape: shape.clone(), ..app.viewport(scene) };
    let cells = viewport.cells();
    let marks = move || {
        let scene = app.scene();
        let Some(findings) = &scene.findings else { return Vec::new() };
        let gone = Overlay::without(&findings.document.shape, &findings.removed);
        let revealed = findings.is_complete.then_some(&findings.game);
        cells.iter().map(|&cell| CellMarks::of(&scene, revealed, cell).under(&gone, cell)).collect()
    };
    paint_marks(marked, marks);
    let entries = viewport.entries();
    let looks = move |scene: &Scene| {
        let Some(findings) = &scene.findings else { return Vec::new() };
        let is_revealed = findings.is_complete;
        let look = |&entry: &Entry| {
            let look = findings.game.payoff_look(entry);
            if is_revealed { look } else { look.unmarked() }
        };
        entries.iter().map(look).collect()
    };
    paint_payoffs(app, tables.node(), payoffs, players, looks);
    tables.flag("data-eliminating", sought == Sought::Elimination)
}
