//! Rounds that people play, in the game that is on show, and the score in both games.

use std::rc::Rc;

use sycamore::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::KeyboardEvent;

use crate::editor::explain::Prose;
use crate::editor::explain::practise::play;
use crate::editor::scene::{Contest, Games, Matches, Numeral, Version};
use crate::ui::dom::{El, el, find, region, target};
use crate::ui::kit::{button, clickable, listing, primary_button, scroller, select};
use crate::ui::runtime::{App, per, timestamp};

/// With these, two people can choose without the other seeing. None of them is a presenter's.
const KEYS: [[&str; 4]; 2] = [["A", "S", "D", "F"], ["J", "K", "L", "M"]];

/// The games that the panel was built for. They never change, and are in a signal only so that closures can copy it.
pub type ShownGames = ReadSignal<Rc<Games>>;

/// The match that is being played: a contest in each game.
#[derive(Clone, Copy)]
pub struct Contests {
    app: App,
    shown: ShownGames,
    matches: Signal<Matches>,
    people: ReadSignal<Vec<usize>>,
}

impl Contests {
    pub fn new(
        app: App,
        shown: ShownGames,
        matches: Signal<Matches>,
        people: impl Fn() -> Vec<usize> + 'static,
    ) -> Self {
        matches.update_silent(|matches| matches.move_to(&shown.get_clone(), timestamp()));
        Self { app, shown, matches, people: create_selector(people) }
    }

    fn restart(self) {
        let people = self.people.get_clone();
        self.matches.update(|matches| matches.restart(people, timestamp()));
    }

    fn of<T>(self, version: Version, look: impl FnOnce(&Contest) -> T) -> T {
        let people = self.people.get_clone();
        self.matches.with(|matches| look(matches.contest(&people, version)))
    }

    fn version(self) -> Version {
        if self.shown.get_clone().changed.is_some() { self.app.side.get() } else { Version::Original }
    }

    fn ending(self) -> Prose {
        let (games, people) = (self.shown.get_clone(), self.people.get_clone());
        self.matches.with(|matches| {
            let contests: Vec<_> = games.versions().iter().map(|&it| matches.contest(&people, it)).collect();
            play::ending(&games, &contests)
        })
    }

    fn on_show<T>(self, look: impl FnOnce(&Contest) -> T) -> T {
        self.of(self.version(), look)
    }

    fn choose(self, player: usize, action: usize) {
        let (people, version) = (self.people.get_clone(), self.version());
        let choose = |matches: &mut Matches| matches.choose(&people, version, player, action);
        self.app.keeping_focus_on_a_button(|| self.matches.update(choose));
        if let Some(way_on) =
            find(&self.app.root(), ".rounds > button").filter(|_| self.on_show(Contest::is_over))
        {
            self.app.host().reveal(&way_on);
        }
    }

    fn key(self, player: usize, action: usize) -> Option<&'static str> {
        let has_keys = self.people.with_untracked(Vec::len) == KEYS.len();
        KEYS.get(player)
            .filter(|keys| has_keys && self.shown.get_clone().shape().actions(player) <= keys.len())?
            .get(action)
            .copied()
    }

    /// Hears the keys wherever the focus is, unless something is being typed there.
    fn listen(self) {
        El::around(&self.app.root()).on("keydown", move |event| {
            let press: &KeyboardEvent = event.unchecked_ref();
            if press.ctrl_key()
                || press.meta_key()
                || press.alt_key()
                || press.repeat()
                || target(&event, "input, textarea, dialog").is_some()
            {
                return;
            }
            for &player in &self.people.get_clone() {
                let is_pressed = |&action: &usize| {
                    self.key(player, action).is_some_and(|key| key.eq_ignore_ascii_case(&press.key()))
                };
                if let Some(action) = (0..self.shown.get_clone().shape().actions(player)).find(is_pressed) {
                    event.prevent_default();
                    self.choose(player, action);
                }
            }
        });
    }
}

/// `seat` is the player that a lone person is.
pub fn rounds(contests: Contests, seat: Signal<usize>) -> El {
    let Contests { app, shown, .. } = contests;
    contests.listen();
    app.mark(move || contests.on_show(Contest::overlay));
    let lone_seat = move |people: Vec<usize>| match people[..] {
        [player] => seat_menu(app, shown, seat, player),
        _ => el("span").flag("hidden", true),
    };
    let heading = el("div.row.round")
        .child(el("h3").live_text(move || contests.on_show(play::round)))
        .with(per(move || contests.people.get_clone(), lone_seat));
    let seats = move |people: Vec<usize>| {
        let name = |player| el("strong").prose(&Prose::player(&shown.get_clone().document, player));
        let seat = |&player: &usize| {
            (people.len() > 1).then(|| name(player)).into_iter().chain([actions(contests, player)])
        };
        el("div.seats").children(people.iter().flat_map(seat))
    };
    let last_round =
        move || contests.on_show(|contest| play::what_happened(&shown.get_clone().document, contest));
    el("div.stack.tight.rounds")
        .child(heading)
        .with(per(move || contests.people.get_clone(), seats))
        .child(el("p.last-round").attr("role", "status").live_prose(last_round))
        .child(el("p.ending").attr("role", "status").live_prose(move || contests.ending()))
        .with(what_next(contests))
        .with(region(move || score(contests).into()))
}

fn seat_menu(app: App, shown: ShownGames, seat: Signal<usize>, player: usize) -> El {
    let games = shown.get_clone();
    let seats = (0..games.shape().players()).map(|player| (player, play::seat(&games.document, player)));
    select(
        "Your seat",
        seats,
        move || player,
        move |player| app.keeping_focus_on_a_button(|| seat.set(player)),
    )
    .verbatim()
    .tint(player)
}

/// Once a person has chosen, their buttons go, so that no focus or hover gives the choice away.
fn actions(contests: Contests, player: usize) -> El {
    let has_chosen = move || contests.on_show(|contest| !contest.is_over() && !contest.awaits(player));
    el("div").with(per(has_chosen, move |has_chosen| {
        let games = contests.shown.get_clone();
        if has_chosen {
            return el("p.row.moves").child(el("span").prose(&play::has_chosen(&games.document, player)));
        }
        let action_button = |action| {
            let key = contests.key(player, action).map(|key| el("kbd").attr("aria-hidden", "true").text(key));
            let face =
                el("button").verbatim().text(&games.document.names().action(player, action)).children(key);
            clickable(face.key(&format!("{player} plays {action}")), move || contests.choose(player, action))
                .live_state("aria-disabled", move || contests.on_show(Contest::is_over))
        };
        el("div.row.moves")
            .tint(player)
            .attr("role", "group")
            .label(&games.document.names().player(player))
            .children((0..games.shape().actions(player)).map(action_button))
    }))
}

/// It is apart from the actions, where one click too many would land.
fn what_next(contests: Contests) -> View {
    let Contests { app, shown, .. } = contests;
    let show = move |version| app.keeping_focus_on_a_button(|| app.side.set(version));
    let unfinished = move || {
        shown.get_clone().versions().iter().copied().find(|&version| !contests.of(version, Contest::is_over))
    };
    let again = move || {
        app.keeping_focus_on_a_button(|| contests.restart());
        show(Version::Original);
    };
    per(
        move || contests.on_show(Contest::is_over).then(unfinished),
        move |next| match next {
            None => el("span").flag("hidden", true),
            Some(Some(Version::Changed)) => {
                primary_button("Play the changed game", move || show(Version::Changed))
            }
            Some(Some(Version::Original)) => {
                primary_button("Play the original game", move || show(Version::Original))
            }
            Some(None) => button("Play again", again),
        },
    )
}

fn score(contests: Contests) -> El {
    let games = contests.shown.get_clone();
    let players = 0..games.shape().players();
    let names = players
        .clone()
        .map(|player| contests.on_show(|contest| play::name(&games.document, contest, player)));
    let headings =
        std::iter::once("Score".into()).chain(names).chain(games.target.map(|_| "On target".into()));
    let row = |&version: &Version| {
        contests.of(version, |contest| {
            let total = |player| el("td").prose(&Prose::amount(player, &Numeral::of(&contest.score(player))));
            el("tr")
                .child(el("th").attr("scope", "row").text(games.name(version)))
                .children(players.clone().map(total))
                .children(games.target.map(|target| el("td").text(&play::times_on_target(contest, target))))
        })
    };
    scroller("Score", listing(headings).child(el("tbody").children(games.versions().iter().map(row))))
}
