//! What the explorer asks of the playground, and how that crosses as JSON.

use serde::Serialize;

use crate::editor::scene::{Overlay, Version};
use crate::formats::json::{self, Fields};
use crate::model::{Cell, Result};

#[derive(Clone, Debug, PartialEq)]
pub enum Request {
    /// Put this game's grid on show.
    Show(Version),
    /// Lay this over that game's grid.
    Mark(Version, Overlay),
}

#[derive(Serialize)]
struct RequestJson<'a> {
    game: &'a str,
    marks: Option<OverlayJson<'a>>,
}

#[derive(Serialize)]
struct OverlayJson<'a> {
    focus: Vec<usize>,
    newest: Vec<usize>,
    removed: Vec<usize>,
    badged: Vec<usize>,
    badges: Vec<&'a str>,
}

impl Request {
    pub fn write(&self) -> String {
        let indices = |cells: &[Cell]| cells.iter().map(|cell| cell.index()).collect();
        json::write(&match self {
            Self::Show(version) => RequestJson { game: version.name(), marks: None },
            Self::Mark(version, overlay) => RequestJson {
                game: version.name(),
                marks: Some(OverlayJson {
                    focus: indices(&overlay.focus),
                    newest: indices(&overlay.just_removed),
                    removed: indices(&overlay.removed),
                    badged: overlay.badges.iter().map(|(cell, _)| cell.index()).collect(),
                    badges: overlay.badges.iter().map(|(_, badge)| badge.as_str()).collect(),
                }),
            },
        })
    }

    pub fn read(text: &str) -> Result<Self> {
        let fields = Fields::parse(text)?;
        let version = fields.require("game")?.one_of(&Version::ALL, Version::name)?;
        let Some(marks) = fields.get("marks") else { return Ok(Self::Show(version)) };
        let marks = marks.fields()?;
        let cells = |name| -> Result<Vec<Cell>> {
            Ok(marks.require(name)?.indices()?.into_iter().map(Cell).collect())
        };
        let badges = marks.require("badges")?.texts("text", |_| true)?;
        let overlay = Overlay {
            focus: cells("focus")?,
            just_removed: cells("newest")?,
            removed: cells("removed")?,
            badges: cells("badged")?.into_iter().zip(badges).collect(),
        };
        Ok(Self::Mark(version, overlay))
    }
}
