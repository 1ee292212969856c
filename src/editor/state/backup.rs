//! All of a user's games, attempts and solved marks in one file.

use serde::Serialize;

use super::shelf::Record;
use crate::formats::json::{self, Fields};
use crate::model::{Error, Result};

const KIND: &str = "my-games";
const VERSION: usize = 1;
/// About what a browser's 5 MB can hold of the smallest games.
const MAX_GAMES: usize = 30_000;

pub struct Backup {
    pub games: Vec<Record>,
    /// The course's exercises, by name.
    pub solved: Vec<String>,
}

/// A game in a backup that can't be read. It doesn't spoil the others.
pub struct BadGame {
    /// Counted from 1.
    pub place: usize,
    pub cause: Error,
}

impl Backup {
    pub const FILE_NAME: &str = "my-games.json";

    pub fn is_in(fields: &Fields) -> bool {
        fields.get("kind").is_some_and(|kind| kind.text().is_ok_and(|kind| kind == KIND))
    }

    pub fn read(fields: &Fields) -> Result<(Self, Vec<BadGame>)> {
        json::require_version(fields, VERSION)?;
        let list = fields.require("games")?;
        let mut games = Vec::new();
        let mut bad = Vec::new();
        for (place, game) in (1..).zip(list.items_up_to(MAX_GAMES)?) {
            match game.fields().and_then(|fields| Record::read(&fields)) {
                Ok(record) => games.push(record),
                Err(cause) => bad.push(BadGame { place, cause }),
            }
        }
        let solved = fields.get("solved").map(|names| names.texts("a name", |_| true)).transpose()?;
        Ok((Self { games, solved: solved.into_iter().flatten().map(String::from).collect() }, bad))
    }

    pub fn to_json(&self) -> String {
        #[derive(Serialize)]
        struct BackupJson<'a> {
            version: usize,
            kind: &'static str,
            solved: &'a [String],
            games: &'a [Record],
        }
        json::write(&BackupJson { version: VERSION, kind: KIND, solved: &self.solved, games: &self.games })
    }
}
