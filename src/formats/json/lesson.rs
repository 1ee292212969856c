//! A lesson: a list of problem documents under a title.

use super::node::{Fields, Node};
use super::read::{read_document, require_version};
use super::write::VERSION;
use crate::formats::reading::{Reading, Readings};
use crate::model::{Error, Problem, Result, limits, quoted};

pub const KIND: &str = "lesson";

pub fn is_in(fields: &Fields) -> bool {
    fields.get("kind").is_some_and(|kind| kind.text().is_ok_and(|kind| kind.trim() == KIND))
}

/// Each of the lesson's games, as `read` reads it. An error names its game's place.
pub fn games<T>(lesson: &Fields, read: impl Fn(&Fields) -> Result<T>) -> Result<Vec<Result<T>>> {
    require_version(lesson, VERSION)?;
    let games = lesson.get("games").ok_or_else(|| Error::invalid("The lesson has no “games”."))?.items()?;
    if games.len() > limits::LESSON_GAMES {
        return Err(too_many_games(games.len()));
    }
    let game = |(index, game): (usize, &Node)| {
        game.fields().and_then(|fields| read(&fields)).map_err(|error| in_game(index, error))
    };
    Ok(games.iter().enumerate().map(game).collect())
}

pub fn in_game(index: usize, error: Error) -> Error {
    error.within(&format!("Game {} of the lesson", index + 1))
}

pub fn too_many_games(count: usize) -> Error {
    Error::too_large(format!(
        "A lesson holds up to {} games, and that makes {count}. Put the rest in a second lesson.",
        limits::LESSON_GAMES
    ))
}

/// Why a lesson has nothing to open: the first of its `failures`, if there is one.
pub fn without_games(failures: Vec<Error>) -> Error {
    failures.into_iter().next().unwrap_or_else(|| Error::invalid("The lesson has no games."))
}

/// For a caller who asked for one game.
pub fn readings(lesson: &Fields) -> Result<Readings> {
    let (mut options, mut failures) = (Vec::new(), Vec::new());
    for (place, game) in (1..).zip(games(lesson, |fields| Problem::new(read_document(fields)?))?) {
        match game {
            Ok(Problem { document, .. }) => {
                let description = match document.title.trim() {
                    "" => format!("it is game {place} of the lesson"),
                    title => format!("it is game {place} of the lesson, {}", quoted(title)),
                };
                options.push(Reading::of(document, description));
            }
            Err(failure) => failures.push(failure),
        }
    }
    if options.is_empty() {
        return Err(without_games(failures));
    }
    let doubt = Error::invalid("This is a lesson, which is a list of games. Choose among its readings.");
    let doubt = failures.iter().fold(doubt, |doubt, failure| doubt.adding(&failure.to_string()));
    Ok(Readings { options, doubt: Some(doubt) })
}
