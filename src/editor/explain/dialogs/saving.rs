//! What the page says about the user's saved games.

use super::notices::size_and_kind;
use crate::editor::state::{Restored, Session, Unreadable};
use crate::model::{counted, quoted};

pub const NO_GAMES: &str = "Games that you make, edit or open from a file are listed here.";
pub const ONLY_IN_THIS_BROWSER: &str =
    "These are only in this browser, which may clear them. A file keeps them safe, or takes them to another.";
pub const ATTEMPTS: &str = "Attempts at exercises";
pub const SAVE_ALL: &str = "Save all to a file";
pub const RESTORE: &str = "Restore from a file";
pub const NOT_SAVED: &str = "not saved: gone when you leave";
pub const EARLIER_ATTEMPT: &str = "This is your earlier attempt, which this browser kept.";

pub fn unsaved(session: &Session) -> String {
    let title = quoted(session.title());
    format!(
        "{title} isn't saved, because this browser's storage is full or turned off. Download it before you leave."
    )
}

pub fn changed_elsewhere(session: &Session) -> String {
    format!("{} was changed in another tab. This tab keeps its own version.", quoted(session.title()))
}

/// Under a game's title in the list.
pub fn facts(session: &Session, time: Option<String>, is_open: bool) -> String {
    let facts = [Some(size_and_kind(&session.document.shape)), time, is_open.then(|| "open now".into())];
    facts.into_iter().flatten().collect::<Vec<_>>().join(" · ")
}

pub fn removed(title: &str) -> String {
    format!("Removed {}.", quoted(title))
}

pub fn restored(games: Restored, lessons: Restored, bad: &[Unreadable]) -> String {
    const MAX_NAMED: usize = 3;
    let of_both = |count: fn(Restored) -> usize| match (count(games), count(lessons)) {
        (games, 0) => counted(games, "game"),
        (0, lessons) => counted(lessons, "lesson"),
        (games, lessons) => format!("{} and {}", counted(games, "game"), counted(lessons, "lesson")),
    };
    let mut sentences = vec![format!("Restored {} to My games.", of_both(|it| it.added))];
    if games.here_already + lessons.here_already > 0 {
        sentences.push(format!("Passed over {} that it had already.", of_both(|it| it.here_already)));
    }
    if games.without_room + lessons.without_room > 0 {
        sentences.push(format!(
            "{} couldn't be saved, because this browser's storage is full or turned off. Keep the file.",
            of_both(|it| it.without_room)
        ));
    }
    sentences.extend(bad.iter().take(MAX_NAMED).map(|unreadable| match unreadable {
        Unreadable::Game(place, cause) => format!("Game {place} of the file can't be read: {cause}"),
        Unreadable::Lesson(place, cause) => format!("Lesson {place} of the file can't be read: {cause}"),
    }));
    if bad.len() > MAX_NAMED {
        sentences.push(format!("In all, {} can't be read.", bad.len()));
    }
    sentences.join(" ")
}
