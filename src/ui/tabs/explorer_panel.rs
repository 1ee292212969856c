//! The place of the Equilibria and Play tabs' panels, which the explorer draws.

use sycamore::prelude::*;

use crate::editor::explain::notices::{EXPLORER_LOADING, EXPLORER_NOT_LOADED};
use crate::editor::explore::Exhibit;
use crate::editor::state::Tab;
use crate::ui::dom::{El, el, region};
use crate::ui::kit::{button, hint};
use crate::ui::runtime::{App, ExplorerState, MountedExplorer};

pub fn panel(app: App, tab: Tab) -> View {
    app.load_explorer();
    region(move || {
        View::from(match app.explorer.state.get_clone() {
            ExplorerState::Mounted(explorer) => untrack(|| following(app, tab, explorer)),
            ExplorerState::Loading => {
                el("div.row").state("aria-busy", true).child(el("progress").label(EXPLORER_LOADING))
            }
            ExplorerState::Absent => el("div.row")
                .child(hint(EXPLORER_NOT_LOADED).attr("role", "alert"))
                .child(button("Try again", move || app.load_explorer())),
        })
    })
}

/// Sends the explorer the games when they change, and not as prices come in.
fn following(app: App, tab: Tab, explorer: MountedExplorer) -> El {
    // A large game takes a while to send, which a keystroke's own frame can do without.
    let source = if app.viewport(&app.scene()).is_large() { app.lagging() } else { app };
    let games = create_selector_with(move || source.scene(), |one, other| one.has_the_games_of(other));
    let node = explorer.node();
    let explorer = create_signal(explorer);
    create_effect(move || explorer.get_clone().set_games(Exhibit::write(&games.get_clone())));
    create_effect(move || explorer.get_clone().set_view(tab.name(), app.side.get().name()));
    on_cleanup(move || explorer.get_clone_untracked().set_view("", ""));
    El::around(&node)
}
