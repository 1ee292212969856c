//! Play: alone against learners, two people at one screen, or just watching the learners.

use std::rc::Rc;

use sycamore::prelude::*;

use super::rounds::{Contests, ShownGames, rounds};
use crate::editor::explain::captions;
use crate::editor::pictures::plots;
use crate::editor::scene::{Games, Matches};
use crate::model::Cell;
use crate::ui::dom::{El, el};
use crate::ui::kit::{button, choices, while_unreadable};
use crate::ui::runtime::{App, per};

#[derive(Clone, Copy, PartialEq)]
enum Company {
    Alone,
    TwoPeople,
    Watching,
}

/// What the user has chosen and played here. It outlasts a look at another view.
#[derive(Clone, Copy)]
pub struct PlayState {
    company: Signal<Company>,
    /// The player that a lone person is.
    seat: Signal<usize>,
    matches: Signal<Matches>,
}

impl PlayState {
    pub fn new() -> Self {
        Self {
            company: create_signal(Company::Alone),
            seat: create_signal(0),
            matches: create_signal(Matches::default()),
        }
    }
}

/// It is built anew when either game changes, and not for a new title or as prices come in.
pub fn panel(app: App, kept: PlayState) -> View {
    app.lagging_if_large().keyed(Games::of, move |app, scene| {
        Some(match Games::of(scene) {
            Some(games) => playing(app, *create_signal(Rc::new(games)), kept),
            None => while_unreadable(app),
        })
    })
}

fn playing(app: App, shown: ShownGames, kept: PlayState) -> El {
    let players = shown.get_clone().shape().players();
    let people = move || match kept.company.get() {
        Company::TwoPeople => vec![0, 1],
        Company::Alone | Company::Watching => vec![kept.seat.get().min(players - 1)],
    };
    let contests = Contests::new(app, shown, kept.matches, people);
    let target = shown.get_clone().target;
    let mut companies = vec![(Company::Alone, "One person"), (Company::TwoPeople, "Two people")];
    companies.extend(target.map(|_| (Company::Watching, "Watch learners")));
    let company = move || match kept.company.get() {
        Company::Watching if target.is_none() => Company::Alone,
        company @ (Company::Alone | Company::TwoPeople | Company::Watching) => company,
    };
    let content = move |company| match (company, target) {
        (Company::Watching, Some(target)) => watching(app, shown, target),
        _ => rounds(contests, kept.seat),
    };
    let menu = choices("Who plays", &companies, company, move |company| kept.company.set(company));
    el("div.stack").child(menu).with(per(company, content))
}

fn watching(app: App, shown: ShownGames, target: Cell) -> El {
    let seed = create_signal(1);
    let plot = move |(version, seed)| {
        let games = shown.get_clone();
        el("div.plot").svg(&plots::learning(&games.document, games.game(version), target, seed))
    };
    let again = button("Play again", move || seed.set(seed.get() + 1));
    el("div.stack")
        .with(per(move || (app.side.get(), seed.get()), plot))
        .child(el("div.row").child(el("p").text(captions::ABOUT_LEARNING)).child(again))
}
