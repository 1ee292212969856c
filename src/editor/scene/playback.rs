//! What a tab plays in a main grid, step by step: the solver's walk, or an order of elimination.

use std::rc::Rc;

use super::annotated_game::AnnotatedGame;
use super::snapshot::{Scene, Version};
use super::walk::{Walk, WalkError};
use crate::analysis::{Dominance, Removal, eliminate};
use crate::model::{Cell, Level, Shape, limits};

/// What the open tab wants played.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Programme {
    Walk,
    Elimination(Version, Dominance),
}

pub enum Playback {
    Walk(Result<Rc<Walk>, WalkError>),
    /// `removals` is `None` for a game that is too large.
    Elimination {
        version: Version,
        weakest: Dominance,
        removals: Option<Vec<Removal>>,
    },
}

/// One step of a playback, as the grid of `version` shows it.
pub struct Frame {
    pub version: Version,
    shape: Shape,
    /// In place of that grid's own game.
    pub game: Option<Rc<AnnotatedGame>>,
    focus: Vec<Cell>,
    /// In the order of their removal.
    gone: Vec<Removal>,
}

/// A cell's part in a step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    InFocus,
    JustRemoved,
    Removed,
}

impl Playback {
    /// `None` while the game to play is missing.
    pub fn of(scene: &Scene, programme: Programme) -> Option<Self> {
        Some(match programme {
            Programme::Walk => {
                scene.visible_answer()?;
                Self::Walk(Walk::new(scene).map(Rc::new))
            }
            Programme::Elimination(version, weakest) => {
                let game = &scene.game(version)?.game;
                let is_small = game.shape.entry_count() <= limits::SEARCH_ENTRIES;
                Self::Elimination { version, weakest, removals: is_small.then(|| eliminate(game, weakest)) }
            }
        })
    }

    pub fn last_position(&self) -> usize {
        match self {
            Self::Walk(walk) => walk.as_ref().map_or(0, |walk| walk.steps.len() - 1),
            Self::Elimination { removals, .. } => removals.as_ref().map_or(0, Vec::len),
        }
    }

    /// `picks` are the user's levels for a walk, if they have tried any.
    pub fn frame(&self, shape: &Shape, position: usize, picks: Option<&[Level]>) -> Option<Frame> {
        let position = position.min(self.last_position());
        let still = |version| Frame {
            version,
            shape: shape.clone(),
            game: None,
            focus: Vec::new(),
            gone: Vec::new(),
        };
        Some(match self {
            Self::Walk(walk) => {
                let walk = walk.as_ref().ok()?;
                let step = walk.steps[position];
                let game = walk.game(step, picks.unwrap_or(&walk.trace.picks)).ok();
                Frame { game, focus: walk.focus(step), ..still(Version::Changed) }
            }
            Self::Elimination { version, removals, .. } => {
                Frame { gone: removals.as_ref()?[..position].to_vec(), ..still(*version) }
            }
        })
    }
}

impl Frame {
    pub fn is_for(&self, version: Version, shape: &Shape) -> bool {
        self.version == version && self.shape == *shape
    }

    pub fn part_of(&self, cell: Cell) -> Option<Part> {
        let removal = self.gone.iter().position(|gone| self.shape.action(cell, gone.player) == gone.action);
        match removal {
            Some(index) if index + 1 == self.gone.len() => Some(Part::JustRemoved),
            Some(_) => Some(Part::Removed),
            None => self.focus.contains(&cell).then_some(Part::InFocus),
        }
    }
}
