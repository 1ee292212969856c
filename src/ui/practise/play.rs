//! The Play tab: alone against learners, two people at one screen, or just watching the learners.

use sycamore::prelude::*;

use super::rounds::{Contests, rounds};
use crate::editor::explain::captions;
use crate::editor::pictures::plots;
use crate::editor::scene::Matches;
use crate::model::Cell;
use crate::ui::dom::{El, el};
use crate::ui::kit::{ShownGames, button, choices, comparison, figure_for_each};
use crate::ui::runtime::{App, per};

#[derive(Clone, Copy, PartialEq)]
enum Company {
    Alone,
    TwoPeople,
    Watching,
}

/// What the user has chosen and played in this tab. It outlasts a look at another tab.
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

pub fn panel(app: App, kept: PlayState) -> View {
    comparison(app, move |app, shown| playing(app, shown, kept))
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
    contests.with_keys(el("div.stack")).child(el("div.topics.short").child(menu)).with(per(company, content))
}

fn watching(app: App, shown: ShownGames, target: Cell) -> El {
    let seed = create_signal(1);
    let plots = move |seed| {
        let games = shown.get_clone();
        figure_for_each(app, shown, |version| {
            el("div.plot").svg(&plots::learning(&games.document, games.game(version), target, seed))
        })
    };
    let again = button("Play again", move || seed.set(seed.get() + 1));
    el("div.stack")
        .with(per(move || seed.get(), plots))
        .child(el("div.row").child(el("p").text(captions::ABOUT_LEARNING)).child(again))
}
