//! The inequalities that now hold, and what they guarantee.

use sycamore::prelude::*;

use super::{elimination, of_answer, program_check};
use crate::analysis::Dominance;
use crate::editor::explain::{guarantee, inequalities};
use crate::editor::{Answer, Prose, Scene};
use crate::model::{Concept, Document};
use crate::ui::app::App;
use crate::ui::dom::el;
use crate::ui::widgets::{live_lines, paragraphs};

pub fn panel(app: App) -> View {
    let has_inequalities = |scene: &Scene| {
        scene.visible_answer().is_some() && scene.document().goal() != Concept::IteratedDominance
    };
    let lines = move |write: fn(&Document, &Answer) -> Vec<Prose>| {
        move || {
            let scene = app.scene();
            let answer = scene.visible_answer().filter(|_| has_inequalities(&scene));
            answer.map(|answer| write(scene.document(), answer)).unwrap_or_default()
        }
    };
    let reasons = app.keyed(has_inequalities, move |app, scene| {
        Some(match has_inequalities(scene) {
            true => el("div.stack")
                .child(live_lines(el("ul.reasons"), "li", Box::new(lines(inequalities))))
                .child(live_lines(el("div.stack"), "p", Box::new(lines(guarantee)))),
            false => el("div").with(order_of_elimination(app)),
        })
    });
    (reasons, program_check::check(app)).into()
}

fn order_of_elimination(app: App) -> View {
    of_answer(app, |app, scene, answer| {
        el("div.stack")
            .child(elimination::player(app, scene, &answer.changed, Dominance::Strict))
            .children(paragraphs(&guarantee(scene.document(), answer)))
    })
}
