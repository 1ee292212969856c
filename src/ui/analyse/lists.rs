//! The topics that are lists: Nash equilibria, efficient outcomes and maximin strategies.

use std::rc::Rc;

use sycamore::prelude::*;

use crate::analysis::{
    Equilibrium, Maximin, NashList, TooHard, Unlistable, maximin, pareto_efficient, pure_equilibria,
};
use crate::editor::explain::Prose;
use crate::editor::explain::analyse::{equilibria, outcomes};
use crate::editor::scene::{Equilibria, GameInView, Numeral, Overlay};
use crate::model::{Document, Error};
use crate::ui::dom::{El, el};
use crate::ui::kit::{Pending, hint, listing, scroller};
use crate::ui::runtime::App;

/// The game that a topic was built for. It never changes, and is in a signal only so that closures can copy it.
pub type ShownGame = ReadSignal<Rc<GameInView>>;
pub type PendingEquilibria = Pending<Result<Equilibria, Unlistable>>;

const MAX_LISTED: usize = 200;
/// In a zero-sum game every outcome is efficient, and marking a huge one would freeze the page.
const MAX_MARKED: usize = 10_000;

pub fn nash(shown: ShownGame, equilibria: PendingEquilibria) -> El {
    equilibria.view(move |equilibria| match &*equilibria {
        Ok(equilibria) => found(&shown.get_clone().document, equilibria),
        Err(reason) => hint(&Error::from(*reason).to_string()),
    })
}

fn found(document: &Document, found: &Equilibria) -> El {
    let count = found.list.equilibria.len();
    el("div.stack")
        .child(el("p").prose(&equilibria::overview(document, found)))
        .children((count > 0).then(|| table(document, &found.list)))
        .children((count > MAX_LISTED).then(|| hint(&equilibria::cut_short(MAX_LISTED))))
}

fn table(document: &Document, list: &NashList) -> El {
    let players = document.shape.players();
    let mut table =
        listing((0..players).map(|player| Prose::player(document, player)).chain(["Payoffs".into()]));
    let mut room = MAX_LISTED;
    for group in equilibria::groups(list) {
        let shown = &group.members[..group.members.len().min(room)];
        if shown.is_empty() {
            continue;
        }
        room -= shown.len();
        let across_all =
            |text| el("tr").child(el("td.hint").attr("colspan", &(players + 1).to_string()).text(text));
        let rows = shown.iter().map(|equilibrium| row(document, equilibrium));
        table = table.child(el("tbody").children(group.heading.map(across_all)).children(rows));
    }
    scroller("Equilibria", table)
}

fn row(document: &Document, equilibrium: &Equilibrium) -> El {
    let strategies = equilibrium.strategies.iter().enumerate();
    el("tr")
        .children(strategies.map(|(player, chances)| {
            el("td").tint(player).prose(&equilibria::strategy(document, player, chances))
        }))
        .child(el("td").prose(&equilibria::payoffs(&equilibrium.payoffs)))
}

pub fn pareto(app: App, shown: ShownGame) -> El {
    let game = shown.get_clone();
    let found =
        Pending::start(app, async move { pareto_efficient(&game.game).await }).view(move |efficient| {
            let Some(efficient) = &*efficient else { return hint(equilibria::TOO_HARD) };
            let marked = if efficient.len() <= MAX_MARKED { &efficient[..] } else { &[] };
            let badges = marked.iter().map(|&cell| (cell, outcomes::EFFICIENT_BADGE.into())).collect();
            let overlay = Overlay { badges, ..Overlay::default() };
            app.mark(move || overlay.clone());
            let shown = shown.get_clone();
            el("p").prose(&outcomes::efficient_outcomes(
                &shown.document,
                efficient,
                &pure_equilibria(&shown.game),
            ))
        });
    el("div.stack").child(found).child(hint(outcomes::ABOUT_PARETO))
}

pub fn maximin_strategies(app: App, shown: ShownGame) -> El {
    let game = shown.get_clone();
    let found = Pending::start(app, async move { maximin(&game.game).await }).view(move |all| match &*all {
        Ok(all) => guarantees(&shown.get_clone().document, all),
        Err(TooHard) => hint(equilibria::TOO_HARD),
    });
    el("div.stack").child(found).child(hint(equilibria::ABOUT_MAXIMIN))
}

fn guarantees(document: &Document, all: &[Maximin]) -> El {
    let row = |(player, Maximin { strategy, value }): (usize, &Maximin)| {
        el("tr")
            .child(el("td").prose(&Prose::player(document, player)))
            .child(el("td").tint(player).prose(&equilibria::strategy(document, player, strategy)))
            .child(el("td").prose(&Prose::amount(player, &Numeral::fraction(value))))
    };
    let table = listing(["Player", "Plays", "Is sure of"].map(Prose::from));
    scroller("Maximin strategies", table.child(el("tbody").children(all.iter().enumerate().map(row))))
}
