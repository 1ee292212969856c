//! What shows that the target is installed, and what that guarantees.

use sycamore::prelude::*;

use super::elimination::elimination;
use super::of_answer::of_answer;
use super::program_check::program_check;
use crate::analysis::Dominance;
use crate::editor::explain::Prose;
use crate::editor::explain::goals::{Evidence, evidence};
use crate::editor::explain::reasons::{guarantee, inequalities};
use crate::editor::explain::result::NO_ANSWER_YET;
use crate::editor::scene::{Answer, Scene};
use crate::model::Document;
use crate::ui::dom::{El, el};
use crate::ui::kit::{hint, live_lines, paragraphs};
use crate::ui::runtime::App;

pub fn panel(app: App) -> View {
    let shown = |scene: &Scene| scene.visible_answer().map(|_| evidence(scene.document().goal()));
    let evidence = app.keyed(shown, move |app, scene| {
        Some(match shown(scene) {
            Some(Evidence::Inequalities) => reasons(app),
            Some(Evidence::OrderOfElimination) => el("div").with(order_of_elimination(app)),
            None => el("div").child(hint(NO_ANSWER_YET)),
        })
    });
    (evidence, program_check(app)).into()
}

fn reasons(app: App) -> El {
    let lines = |write: fn(&Document, &Answer) -> Vec<Prose>| {
        move || {
            let scene = app.scene();
            scene.visible_answer().map(|answer| write(scene.document(), answer)).unwrap_or_default()
        }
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
            .child(elimination(app, scene, &answer.changed, Dominance::Strict))
            .children(paragraphs(&guarantee(scene.document(), answer)))
    })
}
