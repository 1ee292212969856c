//! The order of elimination that leaves only the target, which is played in the changed game's grid.

use sycamore::prelude::*;

use crate::editor::explain::elimination::step_by_actions;
use crate::editor::scene::Playback;
use crate::ui::kit::story;
use crate::ui::runtime::{App, Same};

pub fn elimination(app: App) -> View {
    app.keyed(
        move |_| Same(app.playing.playback.get_clone()),
        |app, scene| {
            let Playback::Elimination(removals) = &*app.playing.playback.get_clone()? else { return None };
            let document = scene.document().clone();
            let removals = removals.clone();
            Some(story(app.playing.position, removals.len(), move |done| {
                step_by_actions(&document, &removals, done)
            }))
        },
    )
}
