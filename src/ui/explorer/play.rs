//! The Play tab: alone against learners, two people at one screen, or just watching the learners.

use sycamore::prelude::*;

use super::desk::{Desk, per};
use super::rounds::{Contests, rounds};
use crate::editor::explain::captions;
use crate::editor::pictures::plots;
use crate::model::Cell;
use crate::ui::dom::{El, el};
use crate::ui::kit::{button, choices};

#[derive(Clone, Copy, PartialEq)]
enum Company {
    Alone,
    TwoPeople,
    Watching,
}

/// What stays as it is when the games change.
#[derive(Clone, Copy)]
pub struct Choices {
    company: Signal<Company>,
    /// The player that a lone person is.
    seat: Signal<usize>,
}

impl Choices {
    pub fn new() -> Self {
        Self { company: create_signal(Company::Alone), seat: create_signal(0) }
    }

    pub fn contests(self, desk: Desk) -> Contests {
        let players = desk.exhibit().shape().players();
        Contests::new(desk, move || match self.company.get() {
            Company::TwoPeople => vec![0, 1],
            Company::Alone | Company::Watching => vec![self.seat.get().min(players - 1)],
        })
    }
}

pub fn panel(desk: Desk, kept: Choices, contests: Contests) -> El {
    let target = desk.exhibit().target;
    let mut companies = vec![(Company::Alone, "One person"), (Company::TwoPeople, "Two people")];
    companies.extend(target.map(|_| (Company::Watching, "Watch learners")));
    let company = move || match kept.company.get() {
        Company::Watching if target.is_none() => Company::Alone,
        company @ (Company::Alone | Company::TwoPeople | Company::Watching) => company,
    };
    let content = move |company| match (company, target) {
        (Company::Watching, Some(target)) => watching(desk, target),
        _ => rounds(desk, contests, kept.seat),
    };
    let menu = choices("Who plays", &companies, company, move |company| kept.company.set(company));
    contests.with_keys(el("div.stack")).child(el("div.topics.short").child(menu)).with(per(company, content))
}

fn watching(desk: Desk, target: Cell) -> El {
    let seed = create_signal(1);
    let plots = move |seed| {
        let exhibit = desk.exhibit();
        desk.figures(&|version| {
            el("div.plot").svg(&plots::learning(&exhibit.document, exhibit.game(version), target, seed))
        })
    };
    let again = button("Play again", move || seed.set(seed.get() + 1));
    el("div.stack")
        .with(per(move || seed.get(), plots))
        .child(el("div.row").child(el("p").text(captions::ABOUT_LEARNING)).child(again))
}
