//! Messages about opening, editing and saving.

use crate::editor::explain::grid::size;
use crate::editor::explain::letters::starting_guesses;
use crate::editor::state::EditError;
use crate::formats::Reading;
use crate::model::{Error, Shape, limits, quoted};

pub const MORE_FIELDS_IGNORED: &str = "Other fields were ignored too.";
pub const READING: &str = "Reading it…";
pub const RANDOM_GAME: &str =
    "Guess which profile is cheapest before you read the prices. Choose “Random game” again for another.";

pub fn edit_error(error: &EditError) -> String {
    match error {
        EditError::Fixed => "That part of the problem is fixed here.".into(),
        EditError::PastedCellsDoNotFit => {
            "These cells don't fit this kind of game. Use Open to load them as a new one.".into()
        }
        EditError::PastedCellsAreAmbiguous => {
            "These cells can be read in more than one way. Use Open to choose.".into()
        }
        EditError::ProbabilitiesSumToZero => {
            "Probabilities that sum to 0 can't be scaled to sum to 1.".into()
        }
        EditError::SavedGameIsGone => "The browser no longer has that game.".into(),
        EditError::Refused(error) => error.to_string(),
    }
}

/// `file` is the name of what was being read, unless it was pasted.
pub fn overtaken(file: Option<&str>) -> String {
    match file {
        Some(file) => format!("{} wasn't opened, since you had moved on before it was read.", quoted(file)),
        None => "What you pasted wasn't used, since you had moved on before it was read.".into(),
    }
}

pub fn edited_example(title: &str) -> String {
    format!("{title} (edited)")
}

pub fn no_such_example(name: &str) -> Error {
    Error::invalid(format!("There is no example called {}.", quoted(name)))
}

pub fn file_is_too_large(name: &str) -> String {
    format!("{name} is larger than {} MB.", limits::FILE_MEGABYTES)
}

pub fn file_is_unreadable(name: &str) -> String {
    format!("{name} can't be read.")
}

pub fn broken_link(cause: Error) -> Error {
    cause.within("This link can't be opened")
}

pub fn broken_file(cause: Error) -> Error {
    cause.within("This can't be opened")
}

/// `failure` names the game by its place.
pub fn left_out_of_a_lesson(failure: &Error) -> String {
    format!("{failure} That game is left out.")
}

/// What the user should know of the reading that is `open`, unless it is the only one and holds everything.
pub fn how_it_was_read(readings: &[Reading], open: usize) -> Option<String> {
    const MAX_LISTED: usize = 4;
    let Reading { document, description, left_out, .. } = &readings[open];
    let mut sentences = Vec::new();
    if readings.len() > 1 {
        sentences.push("This could be more than one game. Pick the one that you meant.".into());
    } else if !description.is_empty() {
        sentences.push(format!("Check this game: it is right only if {description}."));
    } else if !left_out.is_empty() {
        sentences.push(format!("The game that was read is {}.", size_and_kind(&document.shape)));
    }
    if !document.letters.is_empty() {
        sentences.push(starting_guesses(&document.letters));
    }
    if !left_out.is_empty() {
        let listed = left_out[..left_out.len().min(MAX_LISTED)].join(", ");
        sentences.push(if left_out.len() > MAX_LISTED {
            format!("Left out: {listed}, and more.")
        } else {
            format!("Left out: {listed}.")
        });
    }
    (!sentences.is_empty()).then(|| sentences.join(" "))
}

/// `2×3, zero-sum`
pub fn size_and_kind(shape: &Shape) -> String {
    format!("{}, {}", size(shape), shape.kind().name())
}

/// On the button that opens a reading.
pub fn reading_name(description: &str) -> String {
    let mut name = description.to_string();
    if let Some(first) = name.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    name
}

pub fn unknown_field(name: &str, nearest: Option<&str>) -> String {
    let name = quoted(name);
    match nearest {
        Some(nearest) => format!("The unknown field {name} was ignored. Did you mean “{nearest}”?"),
        None => format!("The unknown field {name} was ignored."),
    }
}

pub fn repeated_field(name: &str) -> String {
    format!("“{name}” is given more than once, and the last was used.")
}

pub fn markov_field(name: &str) -> String {
    format!("“{name}” was ignored: only a Markov game has it.")
}
