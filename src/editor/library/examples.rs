//! The games that ship with the page.

use std::sync::LazyLock;

use fastrand::Rng;

use super::random::random_game;
use crate::editor::explain::dialogs::notices;
use crate::editor::state::Session;
use crate::formats::json::Fields;
use crate::model::{Document, Kind, Result};

/// The name of the example that is drawn afresh each time.
pub const RANDOM: &str = "random";
pub const RANDOM_TITLE: &str = "Random game";
const RANDOM_GAMES_ACTIONS: [usize; 2] = [3, 3];
const RANDOM_GAMES_HIGHEST_PAYOFF: u32 = 9;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shelf {
    Classics,
    Letters,
    Rules,
    Mixes,
    Markov,
    /// Exercises in reading a game, then in changing one, then one for each of the designer's rules, and then
    /// in elimination, uniqueness and mixing.
    Course,
}

pub struct Example {
    /// What links and attributes call it. It is public, and can't change.
    pub name: &'static str,
    pub shelf: Shelf,
    pub session: Session,
}

macro_rules! examples {
    ($($shelf:ident in $folder:literal: [$($name:literal),* $(,)?],)*) => {
        vec![$($(
            Example::read($name, Shelf::$shelf, include_str!(concat!("../../../static/", $folder, "/", $name, ".json")))
        ),*),*]
    };
}

/// The first is the one that the page opens on.
pub static EXAMPLES: LazyLock<Vec<Example>> = LazyLock::new(|| {
    examples! {
        Classics in "examples": [
            "prisoners-dilemma", "stag-hunt", "chicken", "battle-of-the-sexes", "matching-pennies",
            "rock-paper-scissors", "two-cheapest-answers", "unique-but-not-dominant", "volunteers-dilemma",
            "team-project",
        ],
        Letters in "examples": ["pollution-fine", "hawk-dove", "dilemma-in-letters"],
        Rules in "examples": [
            "locked-payoffs", "carrots-only", "strict-equilibrium", "iterated-dominance", "only-equilibrium",
        ],
        Mixes in "examples": ["inspection-game", "penalty-kicks", "rock-paper-scissors-mixed", "correlated-chicken", "dominated-by-a-mix"],
        Markov in "examples": ["patrol", "fix-it-elsewhere"],
        Course in "exercises": [
            "find-best-responses", "find-dominated-actions", "find-equilibria",
            "best-response", "no-regrets", "whatever-they-do", "one-or-many", "a-saddle", "rig-the-game",
            "hands-tied", "only-carrots", "only-sticks", "eliminate-in-turn", "one-step-at-a-time",
            "no-other-way", "find-the-mix", "keep-them-working", "keep-them-guessing", "more-paper",
        ],
    }
});

impl Example {
    fn read(name: &'static str, shelf: Shelf, json: &str) -> Self {
        let session = Fields::parse(json).and_then(|fields| Session::from_fields(&fields));
        let session = session.expect("the examples are tested to open");
        Self { name, shelf, session: Session { example: Some(name.into()), ..session } }
    }

    /// Whether `document` is this game, whatever target or V it has been given since.
    pub(super) fn is(&self, document: &Document) -> bool {
        let own = &self.session.document;
        let Document { title, target, value, .. } = own.clone();
        // A stored exercise may have its number before its title.
        let has_its_title = document
            .title
            .trim_start_matches(|letter: char| letter.is_ascii_digit())
            .trim_start_matches(". ")
            == title;
        has_its_title
            && own.payoffs == document.payoffs
            && *own == Document { title, target, value, ..document.clone() }
    }
}

pub fn on_shelf(shelf: Shelf) -> impl Iterator<Item = &'static Example> {
    EXAMPLES.iter().filter(move |example| example.shelf == shelf)
}

fn named(name: &str) -> Option<&'static Example> {
    EXAMPLES.iter().find(|example| example.name == name)
}

/// `seed` matters only to the random game.
pub fn example(name: &str, seed: u64) -> Result<Session> {
    if name == RANDOM {
        let random = &mut Rng::with_seed(seed);
        let game = random_game(random, Kind::GeneralSum, RANDOM_GAMES_ACTIONS, RANDOM_GAMES_HIGHEST_PAYOFF)?;
        let document = Document { title: RANDOM_TITLE.into(), ..game };
        return Ok(Session { note: notices::RANDOM_GAME.into(), ..Session::new(document) });
    }
    named(name).map(|example| example.session.clone()).ok_or_else(|| notices::no_such_example(name))
}

pub fn first() -> Session {
    EXAMPLES[0].session.clone()
}

/// The example that `session` began as. Files and links don't say, so then the whole game must match.
pub fn origin(session: &Session) -> Option<&'static Example> {
    match &session.example {
        Some(name) => named(name),
        None => EXAMPLES.iter().find(|example| example.is(&session.document)),
    }
}

/// `session` without an example's note, which speaks of the change and would give an exercise away.
pub fn for_a_lesson(session: &Session) -> Session {
    let has_its_note =
        origin(session).is_some_and(|it| it.shelf != Shelf::Course && it.session.note == session.note);
    Session { note: if has_its_note { String::new() } else { session.note.clone() }, ..session.clone() }
}
