//! Messages about opening, editing and saving.

use crate::editor::state::{EditError, Session};
use crate::model::{Error, limits, quoted};

pub const MORE_FIELDS_IGNORED: &str = "Other fields were ignored too.";
pub const UNSAVED_GAMES: &str = "Not saved: gone when you leave";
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

pub fn unsaved(session: &Session) -> String {
    let title = quoted(session.title());
    format!(
        "{title} isn't saved, because this browser's storage is full or turned off. Download it before you leave."
    )
}

pub fn edited_example(title: &str) -> String {
    format!("{title} (edited)")
}

pub fn own_game(title: &str) -> String {
    format!("{title} (yours)")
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

/// `description` is what sets the open reading apart.
pub fn ambiguous_table(description: &str) -> String {
    format!("This table could mean more than one game. As read here, {description}.")
}

pub fn other_reading(description: &str) -> String {
    format!("No, {description}")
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
