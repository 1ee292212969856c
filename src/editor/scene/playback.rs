//! What a fold plays in the changed game's grid, step by step: the solver's walk, or an order of elimination.

use std::rc::Rc;

use super::annotated_game::AnnotatedGame;
use super::overlay::Overlay;
use super::snapshot::Scene;
use super::walk::{Walk, WalkError};
use crate::analysis::{Removal, eliminate};
use crate::model::{Level, Shape};

/// What the open fold wants played.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PlaybackKind {
    Walk,
    Elimination,
}

pub enum Playback {
    Walk(Result<Rc<Walk>, WalkError>),
    Elimination(Vec<Removal>),
}

/// What the changed game's grid shows at one step.
pub struct Frame {
    pub shape: Shape,
    /// In place of that grid's own game.
    pub game: Option<Rc<AnnotatedGame>>,
    pub overlay: Overlay,
}

impl Playback {
    /// `None` while there is no answer.
    pub fn of(scene: &Scene, playback_kind: PlaybackKind) -> Option<Self> {
        let answer = scene.visible_answer()?;
        Some(match playback_kind {
            PlaybackKind::Walk => Self::Walk(Walk::new(scene).map(Rc::new)),
            PlaybackKind::Elimination => Self::Elimination(eliminate(&answer.changed.game)),
        })
    }

    pub fn last_position(&self) -> usize {
        match self {
            Self::Walk(walk) => walk.as_ref().map_or(0, |walk| walk.steps.len() - 1),
            Self::Elimination(removals) => removals.len(),
        }
    }

    /// `picks` are the user's levels for a walk, if they have tried any.
    pub fn frame(&self, shape: &Shape, position: usize, picks: Option<&[Level]>) -> Option<Frame> {
        let position = position.min(self.last_position());
        Some(match self {
            Self::Walk(walk) => {
                let walk = walk.as_ref().ok()?;
                let step = walk.steps[position];
                let game = walk.game(step, picks.unwrap_or(&walk.trace.picks)).ok();
                let overlay = Overlay { focus: walk.focus(step), ..Overlay::default() };
                Frame { shape: shape.clone(), game, overlay }
            }
            Self::Elimination(removals) => {
                let dropped: Vec<_> = removals[..position].iter().map(|it| (it.player, it.action)).collect();
                Frame { shape: shape.clone(), game: None, overlay: Overlay::of_elimination(shape, &dropped) }
            }
        })
    }
}
