//! The games that ship with the page, and random ones.

use fastrand::Rng;

use super::Session;
use crate::model::{Document, Error, Kind, Result, Shape, quoted};

macro_rules! shelf {
    ($folder:literal: $($name:literal),* $(,)?) => {
        &[$(($name, include_str!(concat!("../../static/", $folder, "/", $name, ".json")))),*]
    };
}

/// Each game's name in links and attributes, and its JSON.
pub type Shelf = &'static [(&'static str, &'static str)];

pub const CLASSICS: Shelf = shelf!("examples":
    "prisoners-dilemma", "stag-hunt", "chicken", "battle-of-the-sexes", "matching-pennies", "rock-paper-scissors",
    "two-cheapest-answers", "unique-but-not-dominant", "volunteers-dilemma", "team-project",
);
pub const RULES: Shelf =
    shelf!("examples": "locked-payoffs", "carrots-only", "strict-equilibrium", "iterated-dominance");
pub const MARKOV: Shelf = shelf!("examples": "patrol", "fix-it-elsewhere");
/// Six exercises on the basics, then one for each of the designer's rules.
pub const COURSE: Shelf = shelf!("exercises":
    "best-response", "no-regrets", "whatever-they-do", "one-or-many", "a-saddle", "rig-the-game",
    "hands-tied", "only-carrots", "only-sticks", "one-step-at-a-time",
);
pub const RANDOM: &str = "random";

/// `seed` matters only to the random game.
pub fn example(name: &str, seed: u64) -> Result<Session> {
    if name == RANDOM {
        let document = Document {
            title: "Random game".into(),
            ..random_game(&mut Rng::with_seed(seed), Kind::GeneralSum, [3, 3], 9)?
        };
        return Ok(Session { note: "Guess which profile is cheapest before you read the prices. Choose “Random game” again for another.".into(), ..Session::new(document) });
    }
    let found = [CLASSICS, RULES, MARKOV, COURSE].into_iter().flatten().find(|(own, _)| *own == name);
    Session::from_json(
        found.ok_or_else(|| Error::invalid(format!("There is no example called {}.", quoted(name))))?.1,
    )
}

pub fn first() -> Session {
    Session::from_json(CLASSICS[0].1).expect("the examples are tested to open")
}

/// Each game's name and title.
pub fn titles(shelf: Shelf) -> Vec<(&'static str, String)> {
    shelf.iter().map(|&(name, json)| (name, Session::title_in(json))).collect()
}

/// The name of the exercise that follows the one called `title` in the course.
pub fn next_in_course(title: &str) -> Option<&'static str> {
    let position = titles(COURSE).iter().position(|(_, own)| own == title)?;
    COURSE.get(position + 1).map(|&(name, _)| name)
}

/// Payoffs and Ω run from 0 to `highest`. Only 32-bit draws are made, so a seed means the same everywhere.
pub fn random_game(random: &mut Rng, kind: Kind, axes: [usize; 2], highest: u32) -> Result<Document> {
    let shape = Shape::new(kind, axes.into())?;
    let payoffs = (0..shape.entries()).map(|_| random.u32(..=highest).to_string().into()).collect();
    let omega: Vec<String> = (0..=highest).map(|level| level.to_string()).collect();
    let target = vec![random.u32(..shape.cells() as u32) as usize];
    Ok(Document {
        omega: Some(omega.join(", ").into()),
        target: Some(target),
        ..Document::new(shape, payoffs)
    })
}
