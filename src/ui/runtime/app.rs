//! The handle that every view holds: the scene to draw, and the state that is only about looking at it.

use std::rc::Rc;

use sycamore::prelude::*;
use web_sys::Element;

use super::host::Host;
use super::store::Store;
use crate::editor::scene::{Scene, Viewport};
use crate::editor::share::Notice;
use crate::editor::state::{Edit, Settings, Subject, Tab, Workspace};
use crate::model::Cell;

#[derive(Clone, Copy, PartialEq)]
pub enum Dialog {
    Open,
    Export,
    Share,
}

#[derive(Clone, Copy)]
pub struct App {
    /// Within a keyed view, this holds only scenes that fit the view.
    pub(super) scene: ReadSignal<Rc<Scene>>,
    pub(super) latest: Signal<Rc<Scene>>,
    store: Signal<Rc<Store>>,
    pub settings: Signal<Settings>,
    pub tab: Signal<Tab>,
    /// The cell that a large game is shown around; the target, if there is none.
    pub looking_at: Signal<Option<Cell>>,
    pub shows_q_values: Signal<bool>,
    pub is_presenting: Signal<bool>,
    pub dialog: Signal<Option<Dialog>>,
    pub notice: Signal<Option<Notice>>,
}

impl App {
    pub fn new(root: Element, host: Host, parameters: &str, data: Option<Vec<u8>>) -> Self {
        let settings = Settings::parse(parameters);
        let (store, scene, notice) = Store::start(root, host, &settings, parameters, data);
        let latest = create_signal(Rc::new(scene));
        Self {
            scene: *latest,
            latest,
            store: create_signal(Rc::new(store)),
            tab: create_signal(settings.tab),
            settings: create_signal(settings),
            looking_at: create_signal(None),
            shows_q_values: create_signal(false),
            is_presenting: create_signal(false),
            dialog: create_signal(None),
            notice: create_signal(notice),
        }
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

    /// Whether the teacher lets another game be opened, which would replace Ω too.
    pub fn can_open(self) -> bool {
        self.settings.with(|settings| !settings.fixes_game && !settings.fixes_omega)
    }

    pub fn allows(self, scene: &Scene, edit: &Edit) -> bool {
        self.settings.with(|settings| settings.allows(&scene.session, edit))
    }

    pub fn can_edit_game(self, scene: &Scene) -> bool {
        self.settings.with(|settings| settings.can_edit(&scene.session, Subject::Game))
    }

    pub fn can_edit_omega(self, scene: &Scene) -> bool {
        self.settings.with(|settings| settings.can_edit(&scene.session, Subject::Omega))
    }

    /// An exercise needs its own tab, whatever else the teacher has hidden.
    pub fn tabs(self, scene: &Scene) -> Vec<Tab> {
        let is_allowed =
            |tab: Tab| scene.is_exercise() || self.settings.with(|settings| settings.tabs.contains(&tab));
        Tab::ALL.into_iter().filter(|&tab| scene.offers(tab) && is_allowed(tab)).collect()
    }

    pub fn open_tab(self, scene: &Scene) -> Option<Tab> {
        let tabs = self.tabs(scene);
        let wanted = self.tab.get();
        if tabs.contains(&wanted) { Some(wanted) } else { tabs.first().copied() }
    }

    pub fn viewport(self, scene: &Scene) -> Viewport {
        Viewport::around(scene.shape(), self.looking_at.get().unwrap_or(scene.leading_cell()))
    }
}
