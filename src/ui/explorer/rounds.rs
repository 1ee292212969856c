//! Rounds that people play, in the game that is on show, and the score in both games.

use std::collections::HashMap;

use sycamore::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::KeyboardEvent;

use super::desk::{Desk, per};
use crate::editor::explain::{Prose, play};
use crate::editor::explore::Contest;
use crate::editor::scene::{Numeral, Version};
use crate::ui::dom::{El, el, region, target};
use crate::ui::kit::{button, clickable, listing, primary_button, scroller, select};
use crate::ui::runtime::timestamp;

/// With these, two people can choose without the other seeing. None of them is a presenter's.
const KEYS: [[&str; 4]; 2] = [["A", "S", "D", "F"], ["J", "K", "L", "M"]];

/// One for each game.
#[derive(Clone, Copy)]
pub struct Contests {
    desk: Desk,
    people: ReadSignal<Vec<usize>>,
    each: Signal<Vec<Contest>>,
}

impl Contests {
    pub fn new(desk: Desk, people: impl Fn() -> Vec<usize> + 'static) -> Self {
        let contests = Self { desk, people: create_selector(people), each: create_signal(Vec::new()) };
        // Each company has its own match, which waits while another plays.
        let mut waiting: HashMap<Vec<usize>, Vec<Contest>> = HashMap::new();
        let mut playing = None;
        create_effect(move || {
            let people = contests.people.get_clone();
            if let Some(earlier) = playing.replace(people.clone()) {
                waiting.insert(earlier, contests.each.with_untracked(Vec::clone));
            }
            match waiting.remove(&people) {
                Some(resumed) => contests.each.set(resumed),
                None => contests.restart(),
            }
        });
        contests
    }

    fn restart(self) {
        let exhibit = self.desk.exhibit();
        let fresh = |&version: &Version| {
            Contest::new(exhibit.game(version), self.people.get_clone(), timestamp() + version as u64)
        };
        self.each.set(exhibit.versions().iter().map(fresh).collect());
    }

    fn of<T>(self, version: Version, look: impl FnOnce(&Contest) -> T) -> T {
        self.each.with(|each| look(&each[version as usize]))
    }

    fn on_show<T>(self, look: impl FnOnce(&Contest) -> T) -> T {
        self.of(self.desk.version.get(), look)
    }

    fn choose(self, player: usize, action: usize) {
        let version = self.desk.version.get();
        self.desk.keeping_focus(|| self.each.update(|each| each[version as usize].choose(player, action)));
    }

    fn key(self, player: usize, action: usize) -> Option<&'static str> {
        let has_keys = self.people.with_untracked(Vec::len) == KEYS.len();
        KEYS.get(player)
            .filter(|keys| has_keys && self.desk.exhibit().shape().actions(player) <= keys.len())?
            .get(action)
            .copied()
    }

    /// Makes `panel` hear the keys. A click anywhere in it gives it the focus.
    pub fn with_keys(self, panel: El) -> El {
        panel.attr("tabindex", "-1").on("keydown", move |event| {
            let press: &KeyboardEvent = event.unchecked_ref();
            if press.ctrl_key()
                || press.meta_key()
                || press.alt_key()
                || press.repeat()
                || target(&event, "select").is_some()
            {
                return;
            }
            for &player in &self.people.get_clone() {
                let is_pressed = |&action: &usize| {
                    self.key(player, action).is_some_and(|key| key.eq_ignore_ascii_case(&press.key()))
                };
                if let Some(action) = (0..self.desk.exhibit().shape().actions(player)).find(is_pressed) {
                    event.prevent_default();
                    self.choose(player, action);
                }
            }
        })
    }
}

/// `seat` is the player that a lone person is.
pub fn rounds(desk: Desk, contests: Contests, seat: Signal<usize>) -> El {
    for &version in desk.exhibit().versions() {
        desk.mark(version, move || contests.of(version, Contest::overlay));
    }
    let heading = el("div.row.round")
        .child(el("h3").live_text(move || desk.exhibit().name(desk.version.get()).into()))
        .child(el("span.hint").live_text(move || contests.on_show(play::round)))
        .with(what_next(contests));
    let seats = move |people: Vec<usize>| {
        let name = |player| match people[..] {
            [_] => seat_menu(desk, seat, player),
            _ => el("strong").prose(&Prose::player(&desk.exhibit().document, player)),
        };
        el("div.seats").children(people.iter().flat_map(|&player| [name(player), actions(contests, player)]))
    };
    let last_round =
        move || contests.on_show(|contest| play::what_happened(&desk.exhibit().document, contest));
    el("div.stack.tight.rounds")
        .child(heading)
        .with(per(move || contests.people.get_clone(), seats))
        .child(el("p.last-round").attr("role", "status").live_prose(last_round))
        .with(region(move || score(contests).into()))
}

fn seat_menu(desk: Desk, seat: Signal<usize>, player: usize) -> El {
    let exhibit = desk.exhibit();
    let seats = (0..exhibit.shape().players()).map(|player| (player, play::seat(&exhibit.document, player)));
    select("Your seat", seats, move || player, move |player| desk.keeping_focus(|| seat.set(player)))
        .tint(player)
}

/// Once a person has chosen, their buttons go, so that no focus or hover gives the choice away.
fn actions(contests: Contests, player: usize) -> El {
    let has_chosen = move || contests.on_show(|contest| !contest.is_over() && !contest.awaits(player));
    el("div").with(per(has_chosen, move |has_chosen| {
        let exhibit = contests.desk.exhibit();
        if has_chosen {
            return el("p.row.moves").child(el("span").prose(&play::has_chosen(&exhibit.document, player)));
        }
        let action_button = |action| {
            let key = contests.key(player, action).map(|key| el("kbd").attr("aria-hidden", "true").text(key));
            let face = el("button").text(&exhibit.document.names().action(player, action)).children(key);
            clickable(face.key(&format!("{player} plays {action}")), move || contests.choose(player, action))
                .live_state("aria-disabled", move || contests.on_show(Contest::is_over))
        };
        el("div.row.moves")
            .tint(player)
            .attr("role", "group")
            .label(&exhibit.document.names().player(player))
            .children((0..exhibit.shape().actions(player)).map(action_button))
    }))
}

/// It is apart from the actions, where one click too many would land.
fn what_next(contests: Contests) -> View {
    let desk = contests.desk;
    let unfinished = move || {
        desk.exhibit().versions().iter().copied().find(|&version| !contests.of(version, Contest::is_over))
    };
    let again = move || {
        desk.keeping_focus(|| contests.restart());
        desk.show(Version::Original);
    };
    per(
        move || contests.on_show(Contest::is_over).then(unfinished),
        move |next| match next {
            None => el("span"),
            Some(Some(Version::Changed)) => {
                primary_button("Play the changed game", move || desk.show(Version::Changed))
            }
            Some(Some(Version::Original)) => {
                primary_button("Play the original game", move || desk.show(Version::Original))
            }
            Some(None) => button("Play again", again),
        },
    )
}

fn score(contests: Contests) -> El {
    let exhibit = contests.desk.exhibit();
    let players = 0..exhibit.shape().players();
    let names = players
        .clone()
        .map(|player| contests.on_show(|contest| play::name(&exhibit.document, contest, player)));
    let headings =
        std::iter::once("Score".into()).chain(names).chain(exhibit.target.map(|_| "On target".into()));
    let row = |&version: &Version| {
        contests.of(version, |contest| {
            let total = |player| el("td").prose(&Prose::amount(player, &Numeral::of(&contest.score(player))));
            el("tr")
                .child(el("th").attr("scope", "row").text(exhibit.name(version)))
                .children(players.clone().map(total))
                .children(exhibit.target.map(|target| el("td").text(&play::times_on_target(contest, target))))
        })
    };
    scroller("Score", listing(headings).child(el("tbody").children(exhibit.versions().iter().map(row))))
}
