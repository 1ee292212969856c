//! The words on and around the grids: hints, the legend, and what a screen reader calls each control.

use super::prose::{Prose, prose};
use crate::editor::scene::{AnnotatedGame, Answer, Numeral, Part, Scene};
use crate::install::Movement;
use crate::model::{Cell, Document, Entry, Kind, Shape, counted};

pub const OMEGA_AS_A_LINE: &str = "Type as one line…";
pub const FIT_OMEGA: &str = "Fit Ω to the game";
pub const Q_VALUES: &str = "Q-values under the target policy";
pub const VALUES_HEADING: &str = "Your values, V";
pub const ABOUT_VALUES: &str = "“Install best” takes the greatest V − cost.";

pub fn kind_of_game(kind: Kind, players: usize) -> String {
    match kind {
        Kind::ZeroSum => "Zero-sum".into(),
        Kind::GeneralSum => format!("{}, general-sum", counted(players, "player")),
        Kind::Markov => "Zero-sum Markov".into(),
    }
}

/// What a player of a zero-sum game wants of its one number.
pub fn aim(shape: &Shape, player: usize) -> Option<&'static str> {
    match shape.kind() {
        Kind::GeneralSum => None,
        Kind::ZeroSum | Kind::Markov if shape.minimises(player) => Some("minimises"),
        Kind::ZeroSum | Kind::Markov => Some("maximises"),
    }
}

/// What the marks on a grid mean. `game` is the one in it.
pub fn legend(scene: &Scene, game: Option<&AnnotatedGame>) -> Prose {
    let [row, column] = [0, 1].map(|player| Prose::verbatim(&scene.document().names().player(player)));
    let mut sentences = vec![match scene.shape().kind() {
        Kind::GeneralSum => "Underlined: best response.".into(),
        Kind::ZeroSum => prose!("Line under: best for {row}. Over: for {column}.", row, column),
        Kind::Markov => prose!("Line under: best Q-value for {row}. Over: for {column}.", row, column),
    }];
    if scene.has_arrows() {
        sentences.insert(0, "Arrows: who would switch.".into());
    }
    let has_moved = |is_for_target| {
        game.is_some_and(|game| game.moved().any(|(_, movement)| movement.is_for_target == is_for_target))
    };
    if has_moved(true) {
        sentences.push("Shaded: changed.".into());
    }
    if has_moved(false) {
        sentences.push("Dashed: only rounded into Ω.".into());
    }
    Prose::sentences(sentences)
}

/// What a cell of the changed game offers.
#[derive(Clone, Debug, PartialEq)]
pub enum Offer {
    Install(Numeral),
    /// A game was found at this price, and a cheaper one wasn't ruled out.
    AtMost(Numeral),
    OnItsWay,
    /// The page has given up on this price. A click still searches for it.
    NotPriced,
    Impossible,
    Installed(Numeral),
    /// The target, while there is no answer or the grid is showing a step on the way to it.
    Target,
}

impl Offer {
    pub fn amount(&self) -> Option<&Numeral> {
        match self {
            Self::Install(price) | Self::AtMost(price) | Self::Installed(price) => Some(price),
            Self::OnItsWay | Self::NotPriced | Self::Impossible | Self::Target => None,
        }
    }
}

/// A verb and a link, which a narrow cell leaves out in that order, and the words that it keeps.
pub fn offer(offer: &Offer) -> (&'static str, &'static str, Prose) {
    match offer {
        Offer::Install(price) => ("Install ", "for ", Prose::numeral(price)),
        Offer::AtMost(price) => ("Install ", "", prose!("≤\u{a0}{price}", price)),
        Offer::OnItsWay => ("Pricing", "", prose!("…")),
        Offer::NotPriced => ("Unpriced ", "", prose!("?")),
        Offer::Impossible => ("Impossible ", "", prose!("✗")),
        Offer::Installed(cost) => ("Installed: ", "", Prose::numeral(cost)),
        Offer::Target => ("Target", "", Prose::default()),
    }
}

/// What an unproven price leaves unsaid.
pub fn about_offer(offer: &Offer) -> Option<&'static str> {
    match offer {
        Offer::AtMost(_) => Some("The best found in a short search. Click to search until it is proven."),
        Offer::NotPriced => Some("No price was found in a short search. Click to search on."),
        Offer::Install(_) | Offer::OnItsWay | Offer::Impossible | Offer::Installed(_) | Offer::Target => None,
    }
}

pub fn part(part: Part) -> &'static str {
    match part {
        Part::InFocus => "in focus",
        Part::JustRemoved => "just removed",
        Part::Removed => "removed",
    }
}

/// Spoken between a payoff's old value and its new one.
pub fn movement(movement: Movement) -> &'static str {
    match movement {
        Movement { is_for_target: true, is_rise: true } => " raised to ",
        Movement { is_for_target: true, is_rise: false } => " lowered to ",
        Movement { is_for_target: false, is_rise: true } => " rounded up to ",
        Movement { is_for_target: false, is_rise: false } => " rounded down to ",
    }
}

pub fn cell_name(document: &Document, cell: Cell) -> String {
    format!("{}: ", document.names().cell(cell))
}

pub fn attempt_input(document: &Document, entry: Entry) -> String {
    format!("Your answer for {}", document.names().entry(entry))
}

pub fn value_input(document: &Document, cell: Cell) -> String {
    format!("Value of {}", document.names().cell(cell))
}

pub fn probability_input(document: &Document, from: Cell, to: usize) -> String {
    format!("Probability of {} after {}", document.names().state(to), document.names().cell(from))
}

/// `state 2`, or `player 1's action 2`. By number, since the name is what is being edited.
pub fn by_number(shape: &Shape, axis: usize, index: usize) -> String {
    match shape.player_along(axis) {
        Some(player) => format!("player {}'s action {}", player + 1, index + 1),
        None => format!("state {}", index + 1),
    }
}

pub fn add_along(shape: &Shape, axis: usize) -> String {
    match shape.player_along(axis) {
        None => "Add a state".into(),
        Some(0) => "Add a row".into(),
        Some(1) => "Add a column".into(),
        Some(player) => format!("Add an action for player {}", player + 1),
    }
}

pub fn transitions_cut_short(shown: usize) -> String {
    format!("The first {shown} profiles. Edit the rest as JSON.")
}

/// `2×3`
pub fn size(shape: &Shape) -> String {
    shape.axes().iter().map(usize::to_string).collect::<Vec<_>>().join("×")
}

pub fn partly_shown(shape: &Shape) -> String {
    format!("Part of a {} game is shown.", size(shape))
}

pub fn count_of_changes(answer: &Answer) -> String {
    let pushed = answer.changed.moved().filter(|(_, movement)| movement.is_for_target).count();
    let rounded = answer.changed.moved().count() - pushed;
    format!("Payoffs moved for the target: {pushed}. Only rounded: {rounded}.")
}

pub fn change(document: &Document, answer: &Answer, entry: Entry) -> String {
    let AnnotatedGame { texts_before, texts, .. } = &answer.changed;
    format!("{}: {} → {}", document.names().entry(entry), texts_before[entry], texts[entry])
}
