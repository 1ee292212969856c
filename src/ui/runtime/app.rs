//! The handle that every view takes. It holds the scene to draw and the state that is only about looking at it. It
//! applies what the user does to the workspace, and publishes the scenes that follow.

use std::cell::RefCell;
use std::rc::Rc;

use sycamore::prelude::*;
use web_sys::Element;

use super::host::{Host, now, timestamp};
use super::playing::Playing;
use super::redrawing;
use super::starting::Starting;
use super::tasks::{TaskSlot, in_slices};
use crate::editor::explain::dialogs::notices::edit_error;
use crate::editor::gradebook::{Recording, Visit};
use crate::editor::library;
use crate::editor::library::seeded::USUAL_EXERCISES;
use crate::editor::scene::{IfLocked, Overlay, Quantity, Scene, Version, Work};
use crate::editor::share::{Notice, Opened};
use crate::editor::state::{
    Edit, Field, LessonPlace, PageView, Panel, Session, Settings, Vantage, Workspace,
};
use crate::formats::Reading;
use crate::model::{Cell, Result, Text};
use crate::pausing::pause;
use crate::ui::dom::{El, keep_focus_within};

/// How often long work shows its progress.
const PROGRESS_MS: f64 = 250.0;
/// Other prices wait for a pause in the typing, so that a keystroke has its frame to itself.
const PRICING_PAUSE_MS: u32 = 120;

#[derive(Clone, Copy, PartialEq)]
pub enum Dialog {
    MyGames,
    /// The open lesson's games, or the report on work that was handed in.
    Lesson,
    AddToLesson,
    EditLesson,
    HandIn,
    New,
    Open,
    Export,
    Share,
    Guide,
    QrCode,
}

/// A number is `None` while what is typed is out of range.
#[derive(Clone, Copy)]
pub struct ClassSet {
    pub is_open: Signal<bool>,
    pub seed: Signal<Option<u64>>,
    pub count: Signal<Option<u64>>,
}

/// What a playground owns, apart from its signals.
pub(super) struct Store {
    root: Element,
    host: Host,
    workspace: RefCell<Workspace>,
    work: RefCell<Work>,
    pub visit: Option<RefCell<Visit>>,
}

/// The slots for futures that must outlast the view that starts them.
#[derive(Clone, Copy)]
pub struct Tasks {
    solving: TaskSlot,
    pub reading: TaskSlot,
    pub full_screen: TaskSlot,
    pub closing_level_pad: TaskSlot,
}

#[derive(Clone, Copy)]
pub struct App {
    /// Within a keyed view, this holds only scenes that fit the view.
    scene: ReadSignal<Rc<Scene>>,
    latest: Signal<Rc<Scene>>,
    store: Signal<Rc<Store>>,
    pub tasks: Tasks,
    /// The open session's settings, for views that needn't follow its every edit.
    pub settings: Signal<Settings>,
    vantage: Signal<Vantage>,
    /// Where in a lesson the open game is.
    pub place: Signal<Option<LessonPlace>>,
    /// The marks of the exercises that the user has solved.
    pub solved: Signal<Vec<String>>,
    /// `None` outside a course package.
    pub recording: Signal<Option<Recording>>,
    /// The name of the saved lesson that its editor is on.
    pub edited_lesson: Signal<String>,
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
    /// The name of the letter whose band is shown. The first stands in for one that the game hasn't.
    pub letter: Signal<Text>,
    /// While “Locks and rules” is open, the figures for the padlocks.
    pub if_locked: Signal<Option<Rc<IfLocked>>>,
    pub playing: Playing,
    /// What a panel of Analyse or Practise has laid over the grid in view.
    pub overlay: Signal<Overlay>,
    pub is_presenting: Signal<bool>,
    pub dialog: Signal<Option<Dialog>>,
    pub notice: Signal<Option<Notice>>,
    /// Set whenever the saved games change other than by an edit to the open one.
    pub shelf: Signal<()>,
    /// The set of exercises for a class, which outlasts a look at one of them.
    pub class_set: ClassSet,
}

impl App {
    pub fn new(root: Element, host: Host, parameters: &str, file: Option<Result<Opened>>) -> Self {
        let Starting { workspace, visit, notice } = Starting::new(&host, parameters, file);
        let mut work = Work::default();
        let mut scene = work.scene_for(workspace.current(), None);
        let settings = scene.session.settings.clone();
        let vantage = workspace.vantage();
        scene.stage = vantage.stage;

        let latest = create_signal(Rc::new(scene));
        let (solved, recording) = (workspace.solved(), visit.as_ref().map(|visit| visit.recording));
        let (workspace, work, visit) = (RefCell::new(workspace), RefCell::new(work), visit.map(RefCell::new));
        let store = Store { root, host, workspace, work, visit };
        let app = Self {
            scene: *latest,
            latest,
            store: create_signal(Rc::new(store)),
            tasks: Tasks {
                solving: TaskSlot::new(),
                reading: TaskSlot::new(),
                full_screen: TaskSlot::new(),
                closing_level_pad: TaskSlot::new(),
            },
            vantage: create_signal(vantage),
            place: create_signal(None),
            solved: create_signal(solved),
            recording: create_signal(recording),
            edited_lesson: create_signal(String::new()),
            side: create_signal(first_side(vantage)),
            settings: create_signal(settings),
            looking_at: create_signal(None),
            prefers_mixer: create_signal(true),
            quantity: create_signal(Quantity::Payoffs),
            is_exact: create_signal(false),
            tapped: create_signal(None),
            letter: create_signal(Text::default()),
            if_locked: create_signal(None),
            playing: Playing::idle(),
            overlay: create_signal(Overlay::default()),
            is_presenting: create_signal(false),
            dialog: create_signal(None),
            notice: create_signal(notice),
            shelf: create_signal(()),
            class_set: ClassSet {
                is_open: create_signal(false),
                seed: create_signal(Some(1)),
                count: create_signal(Some(USUAL_EXERCISES)),
            },
        };
        app.follow_place();
        app.mark_if_solved(&app.scene());
        app.resume_work();
        let playing =
            app.playing.following(move |scene| Playing::playback_kind(scene, app.fold(scene)?), *latest);
        // Sycamore doesn't tell a view that is built in the midst of an update about the rest of that update. So
        // the views' scene depends on the frame that is played, which puts every view after it.
        let scene = create_memo(move || {
            playing.frame.track();
            latest.get_clone()
        });
        Self { scene, playing, ..app }
    }

    pub fn scene(self) -> Rc<Scene> {
        self.scene.get_clone()
    }

    /// The open session. Every edit makes a new one.
    pub fn session(self) -> Rc<Session> {
        self.latest.with_untracked(|scene| scene.session.clone())
    }

    pub(super) fn store(self) -> Rc<Store> {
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

    pub(super) fn change_workspace<T>(self, change: impl FnOnce(&mut Workspace) -> T) -> T {
        change(&mut self.store().workspace.borrow_mut())
    }
}

/// Building views.
impl App {
    /// A view that is built anew only when `key` changes. The `App` that `build` gets never shows it a scene with
    /// another key.
    pub fn keyed<K: PartialEq + 'static>(
        self,
        key: impl Fn(&Scene) -> K + 'static,
        build: impl Fn(Self, &Scene) -> Option<El> + 'static,
    ) -> View {
        redrawing::keyed(self.scene, key, move |scene| build(self.following(scene), &scene.get_clone()))
    }

    fn following(self, scene: ReadSignal<Rc<Scene>>) -> Self {
        Self { scene, ..self }
    }

    /// The `App` for a view that may follow a large game a moment late, so that a keystroke's frame has less to draw.
    pub fn lagging_if_large(self) -> Self {
        let is_large = self.viewport(&self.scene()).is_large();
        if is_large { self.following(redrawing::lagging(self.host(), self.scene)) } else { self }
    }

    /// Keeps `overlay` on the grid in view, for as long as the view that is being built lasts.
    pub fn mark(self, overlay: impl Fn() -> Overlay + 'static) {
        redrawing::while_in_view(self.overlay, overlay);
    }

    /// If `change` takes the focused control away, a control near it gets the focus.
    pub fn keeping_focus(self, change: impl FnOnce()) {
        // A text box or a menu would swallow a presenter's keys.
        let control = if self.is_presenting.get_untracked() { "button" } else { "input, select, button" };
        keep_focus_within(&self.root(), control, change);
    }

    /// As [`Self::keeping_focus`], for a panel whose menus would swallow the players' keys.
    pub fn keeping_focus_on_a_button(self, change: impl FnOnce()) {
        keep_focus_within(&self.root(), "button", change);
    }
}

/// Moving about the page.
impl App {
    pub fn vantage(self) -> Vantage {
        self.vantage.get()
    }

    /// Goes to another view, panel or stage.
    pub fn look_from(self, vantage: Vantage) {
        self.change_workspace(|workspace| workspace.look_from(vantage));
        self.follow_vantage();
    }

    pub fn open_view(self, view: PageView) {
        self.look_from(Vantage { view, ..self.vantage() });
    }

    fn follow_vantage(self) {
        let (before, vantage) = (self.vantage(), self.in_workspace(Workspace::vantage));
        if vantage == before {
            return;
        }
        self.playing.rewind();
        self.keeping_focus(|| {
            // The side changes while Change is on show, which has both grids. Another view would draw each in turn.
            if vantage.view == PageView::Change {
                self.vantage.set(vantage);
                self.side.set(first_side(vantage));
            } else {
                self.side.set(first_side(vantage));
                self.vantage.set(vantage);
            }
        });
        if vantage.stage != before.stage {
            self.publish(Scene { stage: vantage.stage, ..Scene::clone(&self.latest.get_clone()) });
        }
    }
}

/// The grid to begin with where there is room for only one. The padlocks are on the original.
fn first_side(vantage: Vantage) -> Version {
    let is_about_the_change = vantage.view == PageView::Change && vantage.fold != Some(Panel::Rules);
    if is_about_the_change { Version::Changed } else { Version::Original }
}

/// Editing the open game, and opening another.
impl App {
    pub fn edit(self, edit: Edit) {
        // While the user types, the window onto a large game stays put even if the best target moves.
        let stay = (!matches!(edit, Edit::Install(None)))
            .then(|| self.viewport(&self.latest.get_clone()).first_cell());
        match self.change_workspace(|workspace| workspace.edit(edit)) {
            Ok(()) => {
                self.looking_at.set_silent(stay);
                self.refresh();
            }
            Err(error) => self.say(edit_error(&error)),
        }
    }

    /// The next edit is a step of its own, even if it is to the same field.
    pub fn finish_typing(self) {
        self.change_workspace(Workspace::finish_typing);
    }

    pub fn undo(self) {
        self.change_workspace(Workspace::undo);
        self.refresh();
    }

    pub fn redo(self) {
        self.change_workspace(Workspace::redo);
        self.refresh();
    }

    pub fn open(self, session: Session) {
        self.change_workspace(|workspace| workspace.open(session));
        self.show_new_game(None);
    }

    /// Opens a game that the user made or brought, and saves it.
    pub fn add(self, session: Session, notice: Option<Notice>) {
        self.change_workspace(|workspace| workspace.add(session));
        self.show_new_game(notice);
        self.dialog.set(None);
    }

    /// Opens another reading of the file that is open, in its place.
    pub fn choose_reading(self, readings: Rc<[Reading]>, index: usize) {
        let Opened { session, notice, .. } = Opened::from_readings(readings, index);
        self.change_workspace(|workspace| workspace.reread(session));
        self.keeping_focus(|| self.show_new_game(notice));
    }

    pub fn reset(self) {
        self.change_workspace(Workspace::reset);
        self.show_new_game(None);
    }

    pub fn open_example(self, name: &str) {
        match library::example(name, timestamp()) {
            Ok(session) => self.open(session),
            Err(error) => self.say(error.to_string()),
        }
    }

    /// Goes to another address, and says whether it could. A broken link leaves the open game alone.
    pub fn open_link(self, parameters: &str) -> bool {
        let given = match Opened::from_link(parameters, timestamp()).transpose() {
            Ok(given) => given,
            Err(error) => {
                self.notice.set(Some(Notice::of_failure(&error, parameters)));
                return false;
            }
        };
        let (link, notice) = Opened::into_link(given, parameters);
        self.dialog.set(None);
        let arrival = self.change_workspace(|workspace| workspace.follow(link));
        self.show_new_game(notice.or(Notice::on_arrival(arrival)));
        true
    }

    pub(super) fn show_new_game(self, notice: Option<Notice>) {
        self.looking_at.set_silent(None);
        self.tapped.set(None);
        self.prefers_mixer.set(true);
        self.refresh();
        self.notice.set(notice);
    }
}

/// Publishing scenes: one for each edit, and more as the work behind it goes on.
impl App {
    pub(super) fn refresh(self) {
        let store = self.store();
        let previous = self.latest.get_clone();
        let scene = store.work.borrow_mut().scene_for(store.workspace.borrow().current(), Some(&previous));
        let settings = scene.session.settings.clone();
        if self.settings.with_untracked(|shown| *shown != settings) {
            self.settings.set(settings);
        }
        self.follow_place();
        let is_a_new_exercise =
            scene.is_exercise() && (!previous.is_exercise() || previous.session.id != scene.session.id);
        self.playing.rewind();
        self.publish(scene);
        self.follow_vantage();
        if is_a_new_exercise {
            self.open_view(PageView::Practise);
        }
        self.notice.set(None);
        self.resume_work();
    }

    fn publish(self, scene: Scene) {
        self.mark_if_solved(&scene);
        self.keeping_focus(|| self.latest.set(Rc::new(scene)));
    }

    fn resume_work(self) {
        let store = self.store();
        let delay = if self.latest.with_untracked(|scene| scene.is_searching) { 0 } else { PRICING_PAUSE_MS };
        self.tasks.solving.start(async move {
            store.host.wait(delay).await;
            while store.work.borrow().is_running() {
                let progress_is_due = now() + PROGRESS_MS;
                let work_a_while = async {
                    while store.work.borrow_mut().step() && now() < progress_is_due {
                        pause().await;
                    }
                };
                in_slices(self.host(), work_a_while).await;
                self.show_progress();
            }
        });
    }

    fn show_progress(self) {
        let scene = self.store().work.borrow_mut().caught_up(&self.latest.get_clone());
        self.publish(scene);
    }

    pub fn price_further(self) {
        self.store().work.borrow_mut().price_further(&self.latest.get_clone());
        self.show_progress();
        self.resume_work();
    }

    pub fn stop_search(self) {
        self.tasks.solving.cancel();
        self.store().work.borrow_mut().stop();
        self.show_progress();
    }
}
