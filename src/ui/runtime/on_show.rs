//! What is on show, given the scene, the teacher's settings and where the user is.

use std::rc::Rc;

use super::app::App;
use crate::editor::library::course::COURSE;
use crate::editor::scene::{Frame, Pad, Quantity, Scene, Viewport};
use crate::editor::state::{LessonPlace, PageView, Panel, Settings, Vantage};

impl App {
    pub fn is_embedded(self) -> bool {
        self.settings.with(|settings| settings.is_embedded)
    }

    /// Whether the teacher lets another game be opened.
    pub fn can_open(self) -> bool {
        !self.settings.with(Settings::is_fixed)
    }

    /// A teacher who fixed an exercise's game has not meant its answer to be a click away.
    pub fn can_leave_the_exercise(self) -> bool {
        // What the link gave differs from one game of its lesson to the next.
        self.place.track();
        !self.is_reading_a_hand_in()
            && (self.can_open()
                || self.in_workspace(|workspace| workspace.as_linked().session.exercise.is_none()))
    }

    pub fn is_reading_a_hand_in(self) -> bool {
        self.place.with(|place| place.as_ref().is_some_and(LessonPlace::is_handed_in))
    }

    /// The place, in any lesson but the course that the page comes with.
    pub fn place_in_a_teachers_lesson(self) -> Option<LessonPlace> {
        self.place.get_clone().filter(|place| place.lesson != *COURSE)
    }

    pub fn views(self, scene: &Scene) -> Vec<PageView> {
        if scene.is_exercise() && !self.can_leave_the_exercise() {
            vec![PageView::Practise]
        } else {
            scene.views()
        }
    }

    pub fn view(self, scene: &Scene) -> PageView {
        let views = self.views(scene);
        Some(self.vantage().view).filter(|view| views.contains(view)).unwrap_or(views[0])
    }

    /// The fold that is open, if Change is.
    pub fn fold(self, scene: &Scene) -> Option<Panel> {
        self.vantage().fold.filter(|&fold| self.view(scene) == PageView::Change && scene.offers(fold))
    }

    /// Whether Practise is on Play, or would open on it.
    pub fn is_playing(self, scene: &Scene) -> bool {
        scene.offers(Panel::Play) && (self.vantage().is_playing || !scene.offers(Panel::Exercises))
    }

    /// `settings`, made to open on what is in view. An exercise opens on itself.
    pub fn opening_here(self, settings: Settings) -> Settings {
        let scene = self.scene();
        if scene.is_exercise() {
            return Settings { first_view: None, first_panel: None, ..settings };
        }
        let (view, fold, is_playing) = (self.view(&scene), self.fold(&scene), self.is_playing(&scene));
        Vantage { view, fold, is_playing, ..self.vantage() }.linked(settings)
    }

    /// Beside the list of exercises, the marks would give the answers away.
    pub fn shows_marks(self, scene: &Scene) -> bool {
        let is_choosing =
            self.view(scene) == PageView::Practise && !scene.is_exercise() && !self.is_playing(scene);
        scene.shows_marks() && !is_choosing
    }

    /// The step that the open fold is playing in the changed game's grid.
    pub fn frame(self, scene: &Scene) -> Option<Rc<Frame>> {
        self.playing.frame.get_clone().filter(|frame| frame.shape == *scene.shape())
    }

    pub fn shows_padlocks(self, scene: &Scene) -> bool {
        scene.can_edit_game() && self.fold(scene) == Some(Panel::Rules)
    }

    /// The mixer takes the original game's place, so it gives way to the padlocks.
    pub fn has_mixer(self, scene: &Scene) -> bool {
        !Pad::all_of(scene).is_empty() && !self.shows_padlocks(scene)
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
