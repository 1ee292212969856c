//! Iterated elimination, by single actions and by mixes, played in the grid that is on show.

use std::rc::Rc;

use sycamore::prelude::*;

use super::desk::{Desk, per};
use super::pending::Pending;
use crate::analysis::{Dominance, Elimination, Step, eliminate_with_mixes};
use crate::editor::explain::elimination::{step_with_mixes, too_large};
use crate::editor::scene::{Overlay, Version};
use crate::model::limits;
use crate::ui::dom::{El, el};
use crate::ui::kit::{hint, select_for, story};

pub fn view(desk: Desk, weakest: Signal<Dominance>) -> El {
    if desk.exhibit().shape().entry_count() > limits::SEARCH_ENTRIES {
        return hint(&too_large(limits::SEARCH_ENTRIES));
    }
    let steps = move |(version, weakest)| {
        let exhibit = desk.exhibit();
        let work = async move { eliminate_with_mixes(exhibit.game(version), weakest).await };
        Pending::start(desk, work).view(move |elimination| played(desk, version, elimination))
    };
    let dominances = [(Dominance::Strict, "by strict dominance"), (Dominance::Weak, "by weak dominance too")];
    el("div.stack")
        .with(per(move || (desk.version.get(), weakest.get()), steps))
        .child(el("div.row").child(select_for(weakest, "Kind of dominance", dominances)))
}

fn played(desk: Desk, version: Version, elimination: Rc<Elimination>) -> El {
    let position = create_signal(0);
    let dropped: Vec<_> = elimination.steps.iter().map(Step::dropped).collect();
    desk.mark(version, move || Overlay::of_elimination(desk.exhibit().shape(), &dropped[..position.get()]));
    let exhibit = desk.exhibit();
    story(position, elimination.steps.len(), move |done| {
        step_with_mixes(&exhibit.document, exhibit.game(version), &elimination, done)
    })
}
