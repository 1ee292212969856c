//! Moving through a lesson, marking what is solved in it, and making and editing one.

use super::app::{App, Dialog};
use crate::editor::library::course;
use crate::editor::scene::Scene;
use crate::editor::share::Notice;
use crate::editor::state::{Lesson, LessonEdit, LessonPlace, ListedLesson, Workspace};
use crate::model::Result;

impl App {
    /// One of the course's exercises is in the course however it was opened, unless a teacher has fixed it alone.
    pub(super) fn follow_place(self) {
        let place = self.in_workspace(|workspace| {
            let session = workspace.current();
            workspace
                .place()
                .cloned()
                .or_else(|| course::place(session).filter(|_| !session.settings.is_fixed()))
        });
        if self.place.with_untracked(|shown| *shown != place) {
            self.place.set(place);
        }
    }

    /// An attempt may be found to be the cheapest by an edit, or later by the search.
    pub(super) fn mark_if_solved(self, scene: &Scene) {
        if scene.is_solved_exercise() && !self.is_reading_a_hand_in() {
            let marks = course::marks_for(&scene.session);
            self.in_workspace(|workspace| marks.iter().for_each(|mark| workspace.mark_solved(mark)));
            self.follow_marks();
        }
    }

    pub(super) fn follow_marks(self) {
        let solved = self.in_workspace(Workspace::solved);
        if self.solved.with_untracked(|shown| *shown != solved) {
            self.solved.set(solved);
        }
    }

    pub fn go_to(self, place: LessonPlace) {
        self.dialog.set(None);
        self.change_workspace(|workspace| workspace.go_to(place));
        self.show_new_game(None);
    }

    pub fn leave_the_lesson(self) {
        self.dialog.set(None);
        self.change_workspace(Workspace::leave_the_lesson);
        self.show_new_game(None);
    }

    /// Opens a lesson that the user brought, and saves it unless it is a student's work.
    pub fn add_lesson(self, place: LessonPlace, notice: Option<Notice>) {
        if place.lesson.student().is_none() && !self.is_embedded() {
            self.change_shelf(|workspace| workspace.lessons.add(&place.lesson));
        }
        self.go_to(place);
        self.notice.set(notice);
    }

    /// Opens the editor on the saved lesson called `name`, or on a new one, which is saved once it is edited.
    pub fn start_editing(self, name: Option<String>) {
        self.edited_lesson.set(name.unwrap_or_else(|| self.in_workspace(|it| it.lessons.unused_name())));
        self.dialog.set(Some(Dialog::EditLesson));
    }

    /// Opens the editor on the saved lesson that is the same as `lesson`, saving one if there is none.
    pub fn edit_a_copy(self, lesson: &Lesson) {
        let copy = lesson.without_attempts();
        let name = self.change_shelf(|workspace| {
            workspace.lessons.name_of(lesson).unwrap_or_else(|| workspace.lessons.add(&copy))
        });
        self.start_editing(Some(name));
    }

    /// If that lesson is open, the page follows.
    pub fn edit_lesson(self, name: &str, edit: LessonEdit) -> Result<()> {
        let saved = self.in_workspace(|workspace| workspace.lessons.get(name));
        let before = saved.map_or_else(|| Lesson::new("", []), |saved| saved.record.lesson);
        let after = before.edited(edit)?;
        self.change_shelf(|workspace| {
            workspace.lessons.save(name, after.clone());
            workspace.follow_edit(&before, &after);
        });
        self.show_new_game(None);
        Ok(())
    }

    pub fn remove_lesson(self, name: &str) {
        self.change_shelf(|workspace| {
            workspace.lessons.remove(name);
            workspace.use_freed_room();
        });
    }

    pub fn put_lesson_back(self, ListedLesson { name, record, .. }: ListedLesson) {
        self.change_shelf(|workspace| workspace.lessons.put(&name, record));
    }
}
