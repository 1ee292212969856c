//! The handle that every view holds: the scene to draw, and the state that is only about looking at it.

use std::rc::Rc;

use sycamore::prelude::*;
use web_sys::Element;

use super::dialogs::Dialog;
use super::dom::{El, region};
use super::host::Host;
use super::store::Store;
use crate::editor::{Edit, Notice, Scene, Settings, Subject, Tab, Viewport};

#[derive(Clone, Copy)]
pub struct App {
    /// Within [`App::keyed`], this holds only scenes that fit the view.
    scene: ReadSignal<Rc<Scene>>,
    pub(super) latest: Signal<Rc<Scene>>,
    store: Signal<Rc<Store>>,
    pub settings: Signal<Settings>,
    pub tab: Signal<Tab>,
    /// The cell that a large game is shown around; the target, if there is none.
    pub looking_at: Signal<Option<usize>>,
    pub shows_q_values: Signal<bool>,
    pub is_presenting: Signal<bool>,
    pub dialog: Signal<Option<Dialog>>,
    pub notice: Signal<Option<Notice>>,
}

/// Compares by identity, for keys that would be slow to compare by value.
pub struct Same<T>(pub Option<Rc<T>>);

impl<T> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_ref().map(Rc::as_ptr) == other.0.as_ref().map(Rc::as_ptr)
    }
}

/// Remembers a key, and says whether a scene still has it.
type Fit = Box<dyn Fn(&Scene) -> bool>;
type Build = Box<dyn Fn(App, &Scene) -> Option<El>>;

impl App {
    pub fn new(root: Element, host: Host, parameters: &str, data: Option<Vec<u8>>) -> Self {
        let settings = Settings::parse(parameters);
        let (store, scene, notice) = Store::start(root, host, &settings, parameters, data);
        let latest = create_signal(Rc::new(scene));
        let app = Self {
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
        };
        app.resume_work();
        app
    }

    pub fn scene(self) -> Rc<Scene> {
        self.scene.get_clone()
    }

    pub(super) fn store(self) -> Rc<Store> {
        self.store.get_clone_untracked()
    }

    pub fn host(self) -> Host {
        self.store().host.clone()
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
        let (tabs, wanted) = (self.tabs(scene), self.tab.get());
        tabs.contains(&wanted).then_some(wanted).or(tabs.first().copied())
    }

    pub fn viewport(self, scene: &Scene) -> Viewport {
        Viewport::around(
            scene.shape(),
            self.looking_at.get().or(scene.target().first().copied()).unwrap_or(0),
        )
    }

    /// A view that is built anew only when `key` changes. The `App` that `build` gets never shows it a
    /// scene with another key, so the view can index into the scene without fear as it is torn down.
    pub fn keyed<K: PartialEq + 'static>(
        self,
        key: impl Fn(&Scene) -> K + Copy + 'static,
        build: impl Fn(Self, &Scene) -> Option<El> + 'static,
    ) -> View {
        let remember = move |scene: &Scene| -> Fit {
            let first = key(scene);
            Box::new(move |scene| key(scene) == first)
        };
        self.rebuilt_on_misfit(Box::new(remember), Box::new(build))
    }

    fn rebuilt_on_misfit(self, remember: Box<dyn Fn(&Scene) -> Fit>, build: Build) -> View {
        let (mut fits, mut generation): (Option<Fit>, usize) = (None, 0);
        let current = create_memo(move || {
            let scene = self.scene();
            if !fits.as_ref().is_some_and(|fits| fits(&scene)) {
                (fits, generation) = (Some(remember(&scene)), generation + 1);
            }
            (generation, scene)
        });
        let generation = create_selector(move || current.with(|(generation, _)| *generation));
        region(move || {
            let own = generation.get();
            let mut last = current.get_clone_untracked().1;
            let follow = move || {
                let (generation, scene) = current.get_clone();
                if generation == own {
                    last = scene;
                }
                last.clone()
            };
            let app = Self { scene: create_selector_with(follow, Rc::ptr_eq), ..self };
            untrack(|| build(app, &app.scene())).map(View::from).unwrap_or_default()
        })
    }
}
