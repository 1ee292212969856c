//! A game's equilibria, found in the background and listed.

use std::rc::Rc;

use sycamore::prelude::*;

use crate::analysis::{Analysis, Enumeration, Equilibrium, Unlistable};
use crate::editor::explain::{Prose, equilibria};
use crate::model::{Document, Error, Game};
use crate::ui::dom::{El, el, region};
use crate::ui::kit::{button, hint};
use crate::ui::runtime::{App, in_slices};

const MOST_LISTED: usize = 200;

#[derive(Clone)]
enum Listing {
    Searching,
    Found(Rc<Analysis>),
    Refused(Unlistable),
    Cancelled,
}

pub fn equilibrium_list(app: App, document: &Document, game: &Game) -> El {
    let listing = create_signal(Listing::Searching);
    let candidates = create_signal(0);
    let is_searching = move || listing.with(|listing| matches!(listing, Listing::Searching));
    match Enumeration::new(game) {
        Err(reason) => listing.set(Listing::Refused(reason)),
        Ok(mut enumeration) => in_slices(app.host(), move |slice| {
            while is_searching() && slice.has_time() {
                match enumeration.step() {
                    Some(Ok(analysis)) => listing.set(Listing::Found(Rc::new(analysis))),
                    Some(Err(reason)) => listing.set(Listing::Refused(reason)),
                    None => {}
                }
            }
            candidates.set(enumeration.candidates());
            is_searching()
        }),
    }
    let document = document.clone();
    el("div.equilibria").with(region(move || {
        View::from(match listing.get_clone() {
            Listing::Searching => el("div.row")
                .child(el("progress").label("Looking for equilibria"))
                .child(el("span.hint").live_text(move || equilibria::progress(candidates.get())))
                .child(button("Cancel", move || app.keeping_focus(|| listing.set(Listing::Cancelled)))),
            Listing::Found(analysis) => found(&document, &analysis),
            Listing::Refused(reason) => hint(&Error::from(reason).to_string()),
            Listing::Cancelled => hint(equilibria::CANCELLED),
        })
    }))
}

fn found(document: &Document, analysis: &Analysis) -> El {
    let count = analysis.equilibria.len();
    el("div.stack.tight")
        .child(el("p").prose(&equilibria::overview(document, analysis)))
        .children((count > 0).then(|| table(document, analysis)))
        .children((count > MOST_LISTED).then(|| hint(&equilibria::cut_short(MOST_LISTED))))
}

fn table(document: &Document, analysis: &Analysis) -> El {
    let players = document.shape.players();
    let heading = || el("th").attr("scope", "col");
    let head = el("tr")
        .children((0..players).map(|player| heading().prose(&Prose::player(document, player))))
        .child(heading().text("Payoffs"));
    let mut table = el("table.listing").child(el("thead").child(head));
    let mut room = MOST_LISTED;
    for group in equilibria::groups(analysis) {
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
    el("div.scroller").attr("tabindex", "0").attr("role", "group").label("Equilibria").child(table)
}

fn row(document: &Document, equilibrium: &Equilibrium) -> El {
    let strategies = equilibrium.strategies.iter().enumerate();
    el("tr")
        .children(strategies.map(|(player, chances)| {
            el("td").tint(player).prose(&equilibria::strategy(document, player, chances))
        }))
        .child(el("td").prose(&equilibria::payoffs(equilibrium)))
}
