//! Iterated elimination, by single actions and by mixes, played in the grid that is on show.

use std::rc::Rc;

use sycamore::prelude::*;

use crate::analysis::{Dominance, Elimination, EliminationStep, eliminate_with_mixes};
use crate::editor::explain::analyse::elimination::{step_with_mixes, too_large};
use crate::editor::scene::{Overlay, Version};
use crate::model::limits;
use crate::ui::dom::{El, el};
use crate::ui::kit::{Pending, ShownGames, hint, select_for, story, version_on_show};
use crate::ui::runtime::{App, per};

pub fn view(app: App, shown: ShownGames, weakest: Signal<Dominance>) -> El {
    if shown.get_clone().shape().entry_count() > limits::SEARCH_ENTRIES {
        return hint(&too_large(limits::SEARCH_ENTRIES));
    }
    let steps = move |(version, weakest)| {
        let games = shown.get_clone();
        let work = async move { eliminate_with_mixes(games.game(version), weakest).await };
        Pending::start(app, work).view(move |elimination| played(app, shown, version, elimination))
    };
    let dominances = [(Dominance::Strict, "by strict dominance"), (Dominance::Weak, "by weak dominance too")];
    el("div.stack")
        .with(per(move || (version_on_show(app, shown), weakest.get()), steps))
        .child(el("div.row").child(select_for(weakest, "Kind of dominance", dominances)))
}

fn played(app: App, shown: ShownGames, version: Version, elimination: Rc<Elimination>) -> El {
    let position = create_signal(0);
    let dropped: Vec<_> = elimination.steps.iter().map(EliminationStep::dropped).collect();
    app.mark(version, move || Overlay::of_elimination(shown.get_clone().shape(), &dropped[..position.get()]));
    let games = shown.get_clone();
    story(position, elimination.steps.len(), move |done| {
        step_with_mixes(&games.document, games.game(version), &elimination, done)
    })
}
