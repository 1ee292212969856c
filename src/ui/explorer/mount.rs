//! An explorer, as www/explorer.js mounts it.

use std::rc::Rc;

use sycamore::prelude::*;
use sycamore::reactive::RootHandle;
use wasm_bindgen::{JsCast, JsValue};

use super::desk::{Desk, Surroundings, per};
use super::{play, topics};
use crate::editor::explain::equilibria::NO_GAME_YET;
use crate::editor::explore::Exhibit;
use crate::editor::scene::Version;
use crate::editor::state::Tab;
use crate::ui::dom::{El, el};
use crate::ui::kit::hint;

/// It outlives its panels, so that a topic or a score is still there after a look at another tab.
pub struct Explorer {
    root: RootHandle,
    surroundings: Surroundings,
    /// As JSON.
    games: Signal<Option<Rc<str>>>,
    tab: Signal<Option<Tab>>,
    side: Signal<Version>,
}

impl Explorer {
    /// Draws into `node`. `playground` hears its requests.
    pub fn new(node: web_sys::Element, host: JsValue, playground: js_sys::Function) -> Self {
        console_error_panic_hook::set_once();
        let surroundings = Surroundings { root: node.clone(), host: host.unchecked_into(), playground };
        let root = create_root(|| {});
        root.run_in(|| {
            let explorer = Self {
                root,
                surroundings,
                games: create_signal(None),
                tab: create_signal(None),
                side: create_signal(Version::Original),
            };
            sycamore::web::render_in_scope(|| explorer.view(), &node);
            explorer
        })
    }

    /// The games as JSON, unless they can't be read.
    pub fn set_games(&self, games: Option<String>) {
        self.surroundings.keeping_focus(|| self.games.set(games.map(Rc::from)));
    }

    /// By their names. Without a tab, all work stops.
    pub fn set_view(&self, tab: &str, side: &str) {
        self.surroundings.keeping_focus(|| {
            self.side.set(if side == Version::Changed.name() { Version::Changed } else { Version::Original });
            self.tab.set(Tab::ALL.into_iter().find(|known| known.name() == tab));
        });
    }

    /// Stops all work and removes every listener.
    pub fn destroy(self) {
        self.root.dispose();
    }

    fn view(&self) -> View {
        let Self { games, tab, side, .. } = *self;
        let surroundings = self.surroundings.clone();
        let topic_choices = topics::Choices::new();
        let play_choices = play::Choices::new();
        let panels = move |exhibit: Exhibit| -> El {
            let desk = Desk::new(surroundings.clone(), Rc::new(exhibit), *side);
            let contests = play_choices.contests(desk);
            el("div").with(per(
                move || tab.get(),
                move |tab| match tab {
                    Some(Tab::Equilibria) => topics::panel(desk, topic_choices),
                    Some(Tab::Play) => play::panel(desk, play_choices, contests),
                    _ => el("div"),
                },
            ))
        };
        per(
            move || games.get_clone(),
            move |games| match games.as_deref().map(Exhibit::read) {
                Some(Ok(exhibit)) => panels(exhibit),
                Some(Err(error)) => hint(&error.to_string()),
                None => hint(NO_GAME_YET),
            },
        )
    }
}
