//! The handle that every view holds: the scene to draw, and the state that is only about looking at it.

use std::rc::Rc;

use sycamore::prelude::*;
use web_sys::Element;

use super::explorer_link::ExplorerLink;
use super::host::Host;
use super::playing::Playing;
use super::store::Store;
use crate::editor::scene::{Frame, Pad, Programme, Quantity, Scene, Version, Viewport};
use crate::editor::share::worksheet::USUAL_EXERCISES;
use crate::editor::share::{Notice, Opened};
use crate::editor::state::{Field, Settings, Tab, Workspace};
use crate::model::{Cell, Result};

#[derive(Clone, Copy, PartialEq)]
pub enum Dialog {
    MyGames,
    New,
    Open,
    Export,
    Share,
    Guide,
    QrCode,
}

/// Each is `None` while what is typed is out of range.
#[derive(Clone, Copy)]
pub struct ClassSet {
    pub seed: Signal<Option<u64>>,
    pub count: Signal<Option<u64>>,
}

#[derive(Clone, Copy)]
pub struct App {
    /// Within a keyed view, this holds only scenes that fit the view.
    pub(super) scene: ReadSignal<Rc<Scene>>,
    pub(super) latest: Signal<Rc<Scene>>,
    store: Signal<Rc<Store>>,
    /// The open session's, for views that needn't hear of its every edit.
    pub settings: Signal<Settings>,
    pub tab: Signal<Tab>,
    /// The cell that a large game is shown around; the target, if there is none.
    pub looking_at: Signal<Option<Cell>>,
    /// The grid on show where there is room for only one.
    pub side: Signal<Version>,
    /// Whether a mix that can be dragged takes the original game's place.
    pub prefers_mixer: Signal<bool>,
    pub quantity: Signal<Quantity>,
    /// Whether unwieldy numbers are shown in full.
    pub is_exact: Signal<bool>,
    /// The payoff that was tapped, for which Ω's levels are on offer.
    pub tapped: Signal<Option<Field>>,
    pub playing: Playing,
    pub explorer: ExplorerLink,
    pub is_presenting: Signal<bool>,
    /// In Present, whether the open tab has the screen, beside one grid.
    pub is_tab_on_stage: Signal<bool>,
    pub dialog: Signal<Option<Dialog>>,
    pub notice: Signal<Option<Notice>>,
    /// Set whenever the saved games change other than by an edit to the open one.
    pub shelf: Signal<()>,
    /// The set of exercises for a class, which outlasts a look at one of them.
    pub class_set: ClassSet,
}

impl App {
    pub fn new(root: Element, host: Host, parameters: &str, file: Option<Result<Opened>>) -> Self {
        let (store, scene, notice) = Store::start(root, host, parameters, file);
        let settings = scene.session.settings.clone();
        let latest = create_signal(Rc::new(scene));
        let app = Self {
            scene: *latest,
            latest,
            store: create_signal(Rc::new(store)),
            tab: create_signal(settings.tab),
            side: create_signal(if settings.tab.explores() { Version::Original } else { Version::Changed }),
            settings: create_signal(settings),
            looking_at: create_signal(None),

            prefers_mixer: create_signal(true),
            quantity: create_signal(Quantity::Payoffs),
            is_exact: create_signal(false),
            tapped: create_signal(None),
            playing: Playing::idle(),
            explorer: ExplorerLink::new(),
            is_tab_on_stage: create_signal(false),
            is_presenting: create_signal(false),
            dialog: create_signal(None),
            notice: create_signal(notice),
            shelf: create_signal(()),
            class_set: ClassSet { seed: create_signal(Some(1)), count: create_signal(Some(USUAL_EXERCISES)) },
        };
        let playing = app.playing.following(move |scene| app.programme(scene), *latest);
        // A view that is built in the midst of an update hears no more of that update, so the views must
        // all come after what is played.
        let scene = create_memo(move || {
            playing.frame.track();
            latest.get_clone()
        });
        Self { scene, playing, ..app }
    }

    pub fn scene(self) -> Rc<Scene> {
        self.scene.get_clone()
    }

    pub fn store(self) -> Rc<Store> {
        self.store.get_clone_untracked()
    }

    pub fn host(self) -> Host {
        self.store().host.clone()
    }

    /// The element that the playground is mounted on.
    pub fn root(self) -> Element {
        self.store().root.clone()
    }

    /// A look at the history and the saved games. It isn't tracked.
    pub fn in_workspace<T>(self, look: impl FnOnce(&Workspace) -> T) -> T {
        look(&self.store().workspace.borrow())
    }

    pub fn say(self, text: String) {
        self.notice.set(Some(text.into()));
    }

    pub fn is_embedded(self) -> bool {
        self.settings.with(|settings| settings.is_embedded)
    }

    /// Whether the teacher lets another game be opened.
    pub fn can_open(self) -> bool {
        !self.settings.with(Settings::is_fixed)
    }

    /// An exercise needs its own tab, whatever else the teacher has hidden.
    pub fn tabs(self, scene: &Scene) -> Vec<Tab> {
        let is_hidden = |tab| {
            Tab::OPTIONAL.contains(&tab) && self.settings.with(|settings| !settings.tabs.contains(&tab))
        };
        let is_allowed = |tab| scene.is_exercise() || !is_hidden(tab);
        Tab::ALL.into_iter().filter(|&tab| scene.offers(tab) && is_allowed(tab)).collect()
    }

    pub fn open_tab(self, scene: &Scene) -> Option<Tab> {
        let tabs = self.tabs(scene);
        let wanted = self.tab.get();
        let fallback = if scene.is_exercise() { Some(Tab::Try) } else { tabs.first().copied() };
        if tabs.contains(&wanted) { Some(wanted) } else { fallback }
    }

    /// Present shows either both grids, or a tab with one of them.
    pub fn shows_panel(self, scene: &Scene) -> bool {
        let is_wanted = !self.is_presenting.get() || self.is_tab_on_stage.get() || scene.is_exercise();
        is_wanted && self.open_tab(scene).is_some()
    }

    /// What the open tab plays in a main grid.
    fn programme(self, scene: &Scene) -> Option<Programme> {
        Playing::programme(scene, self.open_tab(scene).filter(|_| self.shows_panel(scene))?)
    }

    /// Whether the explorer's panel is on show, beside one grid.
    pub fn is_exploring(self, scene: &Scene) -> bool {
        self.shows_panel(scene) && self.open_tab(scene).is_some_and(Tab::explores)
    }

    /// What the open tab makes the grid of `version` show, if anything.
    pub fn frame_in(self, version: Version, scene: &Scene) -> Option<Rc<Frame>> {
        let frame = if self.is_exploring(scene) {
            self.explorer.frames.with(|frames| frames[version as usize].clone())
        } else {
            self.playing.frame.get_clone()
        };
        frame.filter(|frame| frame.is_for(version, scene.shape()))
    }

    /// The explorer needs the original game on show.
    pub fn has_mixer(self, scene: &Scene) -> bool {
        !Pad::all_of(scene).is_empty() && !self.is_exploring(scene)
    }

    pub fn shows_mixer(self, scene: &Scene) -> bool {
        self.prefers_mixer.get() && self.has_mixer(scene)
    }

    pub fn shows_q_values(self, scene: &Scene) -> bool {
        self.quantity.get() == Quantity::QValues && scene.is_markov() && scene.shows_answer()
    }

    pub fn viewport(self, scene: &Scene) -> Viewport {
        Viewport::around(scene.shape(), self.looking_at.get().unwrap_or(scene.leading_cell()))
    }
}
