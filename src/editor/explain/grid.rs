//! The words on and around the grids: hints, the legend, and what a screen reader calls each control.

use crate::editor::scene::{AnnotatedGame, Answer, Scene};
use crate::install::{Movement, Price};
use crate::model::{Cell, Document, Entry, Kind, Shape, counted};

pub const TYPE_HERE: &str = "Type in any cell";
pub const CLICK_TO_INSTALL: &str = "Click a cell to install it";
pub const ATTEMPT_HERE: &str = "Change payoffs here";
pub const OMEGA_AS_A_LINE: &str = "Type as one line…";
pub const Q_VALUES: &str = "Q-values under the target policy";
pub const VALUES_HEADING: &str = "Your value V of each profile";
pub const ABOUT_VALUES: &str = "“Install best” takes the greatest V − cost";
pub const PRESENTERS_KEYS: &str = "Arrows: target · B: best · 1–5: tabs · 0: top · Enter: finish typing · Page Down: next step · Esc: leave";

pub fn kind_of_game(kind: Kind, players: usize) -> String {
    match kind {
        Kind::ZeroSum => "Zero-sum".into(),
        Kind::GeneralSum => format!("General-sum, {}", counted(players, "player")),
        Kind::Markov => "Zero-sum Markov game".into(),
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

pub fn legend(scene: &Scene) -> String {
    let name = |player| scene.document().names().player(player);
    let lines = match scene.shape().kind() {
        Kind::GeneralSum => "Underlined: best response.".into(),
        Kind::ZeroSum => format!("Line under: best for {}. Line over: best for {}.", name(0), name(1)),
        Kind::Markov => format!("Line under: best Q-value for {}. Line over: for {}.", name(0), name(1)),
    };
    let mut sentences = vec![&*lines, "Shaded: changed."];
    if scene
        .visible_answer()
        .is_some_and(|answer| answer.changed.moved().any(|(_, movement)| !movement.is_for_target))
    {
        sentences.push("Dashed: only rounded into Ω.");
    }
    sentences.join(" ")
}

pub fn price(price: Option<&Price>) -> String {
    match price {
        Some(Price::Exactly(cost)) => format!("cost {cost}"),
        Some(Price::Impossible) => "impossible".into(),
        Some(Price::Unknown) | None => String::new(),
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

pub fn install(document: &Document, cell: Cell) -> String {
    format!("Install {}: ", document.names().cell(cell))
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

pub fn partly_shown(shape: &Shape) -> String {
    let sizes: Vec<String> = shape.axes().iter().map(usize::to_string).collect();
    format!("Part of a {} game is shown.", sizes.join("×"))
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
