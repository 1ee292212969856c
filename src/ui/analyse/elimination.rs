//! Iterated elimination, by single actions and by mixes, played in the grid.

use std::rc::Rc;

use sycamore::prelude::*;

use super::lists::ShownGame;
use crate::analysis::{Dominance, Elimination, EliminationStep, eliminate_with_mixes};
use crate::editor::explain::analyse::elimination::{step_with_mixes, too_large};
use crate::editor::scene::Overlay;
use crate::model::limits;
use crate::ui::dom::{El, el};
use crate::ui::kit::{Pending, hint, select_for, story};
use crate::ui::runtime::{App, per};

pub fn view(app: App, shown: ShownGame, weakest: Signal<Dominance>) -> El {
    if shown.get_clone().shape().entry_count() > limits::SEARCH_ENTRIES {
        return hint(&too_large(limits::SEARCH_ENTRIES));
    }
    let steps = move |weakest| {
        let game = shown.get_clone();
        let work = async move { eliminate_with_mixes(&game.game, weakest).await };
        Pending::start(app, work).view(move |elimination| played(app, shown, elimination))
    };
    let dominances = [(Dominance::Strict, "by strict dominance"), (Dominance::Weak, "by weak dominance too")];
    el("div.stack").with(per(move || weakest.get(), steps)).child(el("div.row").child(select_for(
        weakest,
        "Kind of dominance",
        dominances,
    )))
}

fn played(app: App, shown: ShownGame, elimination: Rc<Elimination>) -> El {
    let position = create_signal(0);
    let dropped: Vec<_> = elimination.steps.iter().map(EliminationStep::dropped).collect();
    app.mark(move || Overlay::of_elimination(shown.get_clone().shape(), &dropped[..position.get()]));
    let shown = shown.get_clone();
    story(position, elimination.steps.len(), move |done| {
        step_with_mixes(&shown.document, &shown.game, &elimination, done)
    })
}
