//! The handle that the explorer's views hold: the games, which of them is on show, and the way back to the grids.

use std::rc::Rc;

use js_sys::Function;
use sycamore::prelude::*;
use wasm_bindgen::JsValue;
use web_sys::Element;

use crate::editor::explore::{Exhibit, Request};
use crate::editor::scene::{Overlay, Version};
use crate::ui::dom::{El, el, region};
use crate::ui::runtime::{Host, keep_focus_within};

/// What the explorer is mounted in.
#[derive(Clone)]
pub struct Surroundings {
    pub root: Element,
    pub host: Host,
    /// Hears each request, as JSON.
    pub playground: Function,
}

impl Surroundings {
    fn ask(&self, request: &Request) {
        // It only queues the request, which can't fail.
        let _ = self.playground.call1(&JsValue::NULL, &request.write().into());
    }

    /// The explorer's menus would swallow a presenter's keys, so a lost focus goes to a button.
    pub fn keeping_focus(&self, change: impl FnOnce()) {
        keep_focus_within(&self.root, "button", change);
    }
}

/// There is a new one whenever a game changes.
#[derive(Clone, Copy)]
pub struct Desk {
    surroundings: Signal<Surroundings>,
    exhibit: Signal<Rc<Exhibit>>,
    /// The game whose grid is on show.
    pub version: ReadSignal<Version>,
}

impl Desk {
    pub fn new(surroundings: Surroundings, exhibit: Rc<Exhibit>, side: ReadSignal<Version>) -> Self {
        let has_two = exhibit.changed.is_some();
        Self {
            surroundings: create_signal(surroundings),
            exhibit: create_signal(exhibit),
            version: create_selector(move || if has_two { side.get() } else { Version::Original }),
        }
    }

    pub fn exhibit(self) -> Rc<Exhibit> {
        self.exhibit.get_clone_untracked()
    }

    pub fn host(self) -> Host {
        self.surroundings.get_clone_untracked().host
    }

    pub fn keeping_focus(self, change: impl FnOnce()) {
        self.surroundings.get_clone_untracked().keeping_focus(change);
    }

    pub fn show(self, version: Version) {
        self.surroundings.get_clone_untracked().ask(&Request::Show(version));
    }

    /// Keeps `overlay` on the grid of `version`, for as long as this view lasts.
    pub fn mark(self, version: Version, overlay: impl Fn() -> Overlay + 'static) {
        let surroundings = self.surroundings.get_clone_untracked();
        let leaving = surroundings.clone();
        on_cleanup(move || leaving.ask(&Request::Mark(version, Overlay::default())));
        create_effect(move || surroundings.ask(&Request::Mark(version, overlay())));
    }

    /// A section for each game, under its name.
    pub fn each_game(self, content: &dyn Fn(Version) -> El) -> El {
        let exhibit = self.exhibit();
        let section = |&version: &Version| {
            el("section.stack.tight").child(el("h3").text(exhibit.name(version))).child(content(version))
        };
        el("div.stack").children(exhibit.versions().iter().map(section))
    }

    /// A figure for each game. Where there is room for only one, the stylesheet keeps the one on show.
    pub fn figures(self, picture: &dyn Fn(Version) -> El) -> El {
        let exhibit = self.exhibit();
        let figure = |&version: &Version| {
            el("figure")
                .live_flag("data-on-show", move || self.version.get() == version)
                .child(el("figcaption").text(exhibit.name(version)))
                .child(picture(version))
        };
        el("div.figures").children(exhibit.versions().iter().map(figure))
    }
}

/// A view that is built anew when `key` changes, and for nothing that it reads as it is built.
pub fn per<K: Clone + PartialEq + 'static>(
    key: impl Fn() -> K + 'static,
    build: impl Fn(K) -> El + 'static,
) -> View {
    let key = create_selector(key);
    region(move || {
        let key = key.get_clone();
        untrack(|| build(key)).into()
    })
}
