//! The inequalities that now hold, and what they guarantee.

use sycamore::prelude::*;

use super::{elimination, of_answer, program_check};
use crate::analysis::Dominance;
use crate::editor::reasons::{guarantee, inequalities};
use crate::editor::{Answer, Prose, Scene};
use crate::model::{Concept, Document};
use crate::ui::app::App;
use crate::ui::dom::{El, el};
use crate::ui::widgets::{live_lines, paragraphs};

pub fn panel(app: App) -> View {
    let has_inequalities = |scene: &Scene| {
        scene.visible_answer().is_some() && scene.document().goal() != Concept::IteratedDominance
    };
    let evidence = app.keyed(has_inequalities, move |app, scene| {
        Some(if has_inequalities(scene) { reasons(app) } else { el("div").with(order_of_elimination(app)) })
    });
    (evidence, program_check::check(app)).into()
}

fn reasons(app: App) -> El {
    let lines = |write: fn(&Document, &Answer) -> Vec<Prose>| {
        Box::new(move || {
            let scene = app.scene();
            scene.visible_answer().map(|answer| write(scene.document(), answer)).unwrap_or_default()
        })
    };
    el("div.stack").child(live_lines(el("ul.reasons"), "li", lines(inequalities))).child(live_lines(
        el("div.stack"),
        "p",
        lines(guarantee),
    ))
}

fn order_of_elimination(app: App) -> View {
    of_answer(app, |app, scene, answer| {
        el("div.stack")
            .child(elimination::player(app, scene, &answer.changed, Dominance::Strict))
            .children(paragraphs(&guarantee(scene.document(), answer)))
    })
}
