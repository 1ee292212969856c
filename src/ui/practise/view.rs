//! The view: an exercise if one is open, and otherwise the game beside the exercises or Play.

use super::play::{self, PlayState};
use super::{exercise, lobby};
use crate::editor::explain::practise::{exercise::INVITATION, play::invitation};
use crate::editor::scene::Scene;
use crate::editor::state::{Panel, Vantage};
use crate::ui::dom::{El, el};
use crate::ui::grid::{game_in_view, letters, level_pad, window};
use crate::ui::kit::{headline, part_button};
use crate::ui::runtime::App;

pub fn view(app: App, scene: &Scene, kept: PlayState) -> El {
    if scene.is_exercise() {
        return exercise::view(app, scene);
    }
    let is_playing = app.is_playing(scene);
    let sentence = move || {
        if is_playing { invitation(app.scene().visible_answer().is_some()) } else { INVITATION.into() }
    };
    let panel = el("section.card.panel").label("Practice").child(activities(app));
    let panel = if is_playing { panel.with(play::panel(app, kept)) } else { panel.child(lobby::lobby(app)) };
    el("div.view.practise.beside")
        .child(el("div.lead").child(headline(app, sentence)))
        .with(window(app))
        .child(game_in_view(app, is_playing))
        .with(letters(app))
        .child(el("div.pinned").with(level_pad(app)))
        .child(el("div.panels").child(panel))
}

fn activities(app: App) -> El {
    let activities = [(Panel::Exercises, false), (Panel::Play, true)];
    let choice = |(panel, is_playing): (Panel, bool)| {
        part_button(panel.label(), move || app.look_from(Vantage { is_playing, ..app.vantage() }))
            .live_state("aria-pressed", move || app.is_playing(&app.scene()) == is_playing)
    };
    el("div.tabs")
        .attr("role", "group")
        .label("Activity")
        .shown_if(move || activities.iter().all(|&(panel, _)| app.scene().offers(panel)))
        .children(activities.map(choice))
}
