//! The lesson that the page comes with.

use std::sync::LazyLock;

use super::examples::{Shelf, on_shelf, origin};
use crate::editor::state::{Lesson, LessonPlace, Session};

pub static COURSE: LazyLock<Lesson> = LazyLock::new(|| {
    Lesson::of_examples("A short course", on_shelf(Shelf::Course).map(|it| it.session.clone()).collect())
});

/// Which of the course's exercises `session` is, however it was opened. One that was left, edited and started again
/// is none.
pub fn place(session: &Session) -> Option<LessonPlace> {
    let task = |session: &Session| (session.assignment(), session.document.target.clone());
    let example = origin(session)?;
    let is_unchanged = example.is(&session.document) && task(&example.session) == task(session);
    COURSE.at(on_shelf(Shelf::Course).position(|exercise| is_unchanged && exercise.name == example.name)?)
}

/// The marks that solving `session` earns: in the course, and in the lessons that hand it out.
pub fn marks_for(session: &Session) -> Vec<String> {
    let in_the_course = place(session).and_then(|place| place.game().mark().map(String::from));
    let in_a_lesson = session.handout.as_deref().filter(|&handout| handout == session.fingerprint());
    in_the_course.into_iter().chain(in_a_lesson.map(String::from)).collect()
}
