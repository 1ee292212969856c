//! The inequalities that now hold, and what they guarantee.

use sycamore::prelude::*;

use super::{elimination, of_answer, program_check};
use crate::analysis::Dominance;
use crate::editor::explain::{guarantee, inequalities};
use crate::model::Concept;
use crate::ui::app::App;
use crate::ui::dom::el;
use crate::ui::widgets::paragraphs;

pub fn panel(app: App) -> View {
    let reasons = of_answer(app, |app, scene, answer| {
        let document = scene.document();
        let evidence = match document.goal() {
            Concept::IteratedDominance => elimination::player(app, scene, &answer.changed, Dominance::Strict),
            _ => el("ul.reasons")
                .children(inequalities(document, answer).iter().map(|line| el("li").prose(line))),
        };
        el("div.stack").child(evidence).children(paragraphs(&guarantee(document, answer)))
    });
    (reasons, program_check::check(app)).into()
}
