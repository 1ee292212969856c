//! The controls and the words for iterated elimination, which is played in a main grid.

use sycamore::prelude::*;

use crate::editor::explain::equilibria::{NO_GAME_YET, elimination_step, too_large_to_eliminate};
use crate::editor::scene::Playback;
use crate::model::limits;
use crate::ui::dom::el;
use crate::ui::kit::{hint, stepper};
use crate::ui::runtime::{App, Same};

pub fn elimination(app: App) -> View {
    app.keyed(
        move |_| Same(app.playing.playback.get_clone()),
        |app, scene| {
            Some(match app.playing.playback.get_clone().as_deref() {
                Some(Playback::Elimination { removals: None, .. }) => {
                    hint(&too_large_to_eliminate(limits::SEARCH_ENTRIES))
                }
                Some(&Playback::Elimination { weakest, removals: Some(ref removals), .. }) => {
                    let position = app.playing.position;
                    let last = removals.len();
                    let document = scene.document().clone();
                    let removals = removals.clone();
                    let words =
                        move || elimination_step(&document, weakest, &removals, position.get().min(last));
                    el("div.story")
                        .children((last > 0).then(|| stepper(position, last)))
                        .child(el("p").attr("role", "status").live_prose(words))
                }
                Some(Playback::Walk(_)) | None => hint(NO_GAME_YET),
            })
        },
    )
}
