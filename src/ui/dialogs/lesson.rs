//! The open lesson: its games, or the report on them if it was handed in, and what can be done with it.

use super::report::report;
use crate::editor::explain::practise::{homework, lesson as words};
use crate::editor::library::course::COURSE;
use crate::editor::share::export::file_stem;
use crate::editor::state::Lesson;
use crate::ui::dom::{El, el};
use crate::ui::kit::lesson::{contents, paper_buttons};
use crate::ui::kit::{button, hint};
use crate::ui::runtime::App;

pub fn content(app: App) -> El {
    let Some(lesson) = app.place.get_clone().map(|place| place.lesson) else { return el("div") };
    let body = match lesson.student() {
        Some(student) => el("div.stack.tight")
            .child(el("p").prose(&homework::work_of(student)))
            .child(report(app, lesson.clone()))
            .child(hint(&homework::matching(set_by_the_user(app, &lesson).as_ref()))),
        None => contents(app, &lesson),
    };
    el("div.stack")
        .child(el("h3").verbatim().text(lesson.title()))
        .child(body)
        .children(app.can_open().then(|| tools(app, lesson)))
}

/// The user's own lesson, or else the course, if it has just the exercises of `work`.
fn set_by_the_user(app: App, work: &Lesson) -> Option<Lesson> {
    let own = app.in_workspace(|workspace| workspace.lessons.list()).into_iter().map(|it| it.record.lesson);
    own.chain([COURSE.without_attempts()]).find(|lesson| lesson.marks().eq(work.marks()))
}

fn tools(app: App, lesson: Lesson) -> El {
    let leave = button("Leave the lesson", move || app.leave_the_lesson());
    if app.is_embedded() {
        return el("div.row").child(leave);
    }
    let is_own = app.in_workspace(|workspace| workspace.lessons.name_of(&lesson).is_some());
    let printed = lesson.clone();
    let edit =
        button(if is_own { "Edit the lesson" } else { words::KEEP_A_COPY }, move || app.edit_a_copy(&lesson));
    el("div.stack").child(el("div.row").children([edit, leave])).child(
        el("div.row.chips")
            .children(paper_buttons(app, move || Some((printed.clone(), file_stem(printed.title()))))),
    )
}
