//! Where the user is in what a fold plays, which the fold's controls and the changed grid both follow.

use std::rc::Rc;

use sycamore::prelude::*;

use crate::editor::explain::change::goals::{Evidence, evidence};
use crate::editor::scene::{Frame, Playback, PlaybackKind, Scene};
use crate::editor::state::Panel;
use crate::model::Level;

#[derive(Clone, Copy)]
pub struct Playing {
    pub position: Signal<usize>,
    /// The levels that the user has tried in a walk, in place of the solver's.
    pub picks: Signal<Option<Vec<Level>>>,
    pub playback: ReadSignal<Option<Rc<Playback>>>,
    pub frame: ReadSignal<Option<Rc<Frame>>>,
}

impl Playing {
    pub(super) fn idle() -> Self {
        Self {
            position: create_signal(0),
            picks: create_signal(None),
            playback: *create_signal(None),
            frame: *create_signal(None),
        }
    }

    /// The playback is made anew only when the games or what is played change, and not as prices come in.
    pub(super) fn following(
        self,
        playback_kind: impl Fn(&Scene) -> Option<PlaybackKind> + 'static,
        scene: ReadSignal<Rc<Scene>>,
    ) -> Self {
        let staged = create_selector_with(
            move || {
                let scene = scene.get_clone();
                playback_kind(&scene).map(|kind| (kind, scene))
            },
            |one, other| match (one, other) {
                (Some(one), Some(other)) => one.0 == other.0 && one.1.has_the_games_of(&other.1),
                (one, other) => one.is_none() && other.is_none(),
            },
        );
        let playback = create_memo(move || {
            let (kind, scene) = staged.get_clone()?;
            Playback::of(&scene, kind).map(Rc::new)
        });
        let frame = create_memo(move || {
            let (_, scene) = staged.get_clone()?;
            let picks = self.picks.get_clone();
            playback.get_clone()?.frame(scene.shape(), self.position.get(), picks.as_deref()).map(Rc::new)
        });
        Self { playback, frame, ..self }
    }

    pub(super) fn playback_kind(scene: &Scene, fold: Panel) -> Option<PlaybackKind> {
        match fold {
            Panel::Steps => Some(PlaybackKind::Walk),
            Panel::Why => (evidence(scene.document().goal()) == Evidence::OrderOfElimination)
                .then_some(PlaybackKind::Elimination),
            Panel::Topics | Panel::Play | Panel::Transitions | Panel::Exercises | Panel::Rules => None,
        }
    }

    /// To be called before what is played changes, since the picks fit only one walk.
    pub fn rewind(self) {
        if self.position.get_untracked() != 0 {
            self.position.set(0);
        }
        if self.picks.with_untracked(Option::is_some) {
            self.picks.set(None);
        }
    }
}
