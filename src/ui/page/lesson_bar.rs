//! Above the views, in a lesson: the way through it, how much is solved, and the teacher's note.

use sycamore::prelude::*;

use crate::editor::explain::practise::{homework, lesson as words};
use crate::editor::gradebook::Recording;
use crate::editor::state::{Lesson, LessonPlace};
use crate::ui::dialogs::judging;
use crate::ui::dom::{El, el, region};
use crate::ui::kit::{button, clickable, icon_button};
use crate::ui::runtime::{App, Dialog, per};

pub fn lesson_bar(app: App) -> View {
    let lesson = move || app.place.with(|place| place.as_ref().map(|place| place.lesson.clone()));
    per(lesson, move |lesson| {
        lesson.map_or_else(|| el("div").flag("hidden", true), |lesson| bar(app, lesson))
    })
}

fn bar(app: App, lesson: Lesson) -> El {
    let title = el("button.quiet.contents").verbatim().attr("aria-haspopup", "dialog").text(lesson.title());
    let has_exercises = lesson.marks().next().is_some();
    let row = el("nav.row")
        .label("Lesson")
        .child(stepper(app))
        .child(clickable(title, move || app.dialog.set(Some(Dialog::Lesson))))
        .children(has_exercises.then(|| progress(app, lesson.clone())))
        .children((has_exercises && lesson.student().is_none()).then(|| ending(app)));
    // As any note, it may give a hidden answer away.
    let note = el("p.note").live_text(move || {
        let scene = app.scene();
        let is_shown = app.place_in_a_teachers_lesson().is_some() && !scene.asks_the_class();
        if is_shown { scene.session.note.clone() } else { String::new() }
    });
    el("div.lesson").child(row).child(el("div").attr("role", "alert").with(recording(app))).child(note)
}

fn stepper(app: App) -> El {
    let step = move |symbol, label, way, to: fn(&LessonPlace) -> Option<LessonPlace>| {
        let destination = move || app.place.with(|place| to(place.as_ref()?));
        icon_button(symbol, label, move || destination().into_iter().for_each(|place| app.go_to(place)))
            .attr("data-game", way)
            .live_state("aria-disabled", move || destination().is_none())
    };
    let position = move || app.place.with(|place| place.as_ref().map(words::position).unwrap_or_default());
    let count = el("span.count")
        .attr("aria-live", "polite")
        .child(el("span").verbatim().attr("aria-hidden", "true").live_text(move || position().0))
        .child(el("span.spoken").live_text(move || position().1));
    el("div.turner")
        .child(step("‹", "Previous game", "back", LessonPlace::previous))
        .child(count)
        .child(step("›", "Next game", "next", LessonPlace::next))
}

/// Of work that was handed in, only what is judged afresh counts.
fn progress(app: App, lesson: Lesson) -> El {
    let judged = lesson.student().map(|_| judging(app, &lesson));
    el("p.progress").flag("data-own", judged.is_none()).with(region(move || {
        let solved = match judged {
            Some(judged) => judged.result().map(|report| report.solved()),
            None => Some(app.solved.get_clone()),
        };
        let score = solved.as_ref().map(|solved| lesson.score(solved));
        let words = match lesson.student() {
            Some(student) => homework::handed_in_by(student, score),
            None => words::score(score.unwrap_or_default()).into(),
        };
        (View::from(dots(app, &lesson, &solved.unwrap_or_default())), View::from(el("span").prose(&words)))
            .into()
    }))
}

/// One for each exercise, while they are few enough to take in.
fn dots(app: App, lesson: &Lesson, solved: &[String]) -> El {
    const MAX_DOTS: usize = 20;
    let open = app.place.with(|place| place.as_ref().map(|place| place.index));
    let exercises = lesson.games().iter().enumerate().filter(|(_, game)| game.exercise.is_some());
    let dots = exercises.map(|(index, game)| {
        el("span").flag("data-solved", game.is_among(solved)).flag("data-current", Some(index) == open)
    });
    el("span.dots")
        .attr("aria-hidden", "true")
        .flag("hidden", lesson.marks().count() > MAX_DOTS)
        .children(dots)
}

/// Finish where a course site takes the mark, and Hand in where none does.
fn ending(app: App) -> El {
    let is_recorded = move || app.recording.get() == Some(Recording::On);
    let needs_handing_in = move || {
        matches!(app.recording.get(), None | Some(Recording::NoCourseSite { .. } | Recording::Failed { .. }))
    };
    let hand_in =
        button("Hand in", move || app.dialog.set(Some(Dialog::HandIn))).attr("aria-haspopup", "dialog");
    el("div.hand-in")
        .child(hand_in.shown_if(needs_handing_in))
        .child(button("Finish", move || app.finish()).shown_if(is_recorded))
}

fn recording(app: App) -> View {
    region(move || {
        let recording = app.recording.get();
        let Some(words) = recording.and_then(homework::recording) else { return View::default() };
        let has_failed = matches!(recording, Some(Recording::Failed { .. }));
        let again = has_failed.then(|| button("Try again", move || app.record()));
        el("div.row.notice").child(el("p").text(&words)).children(again).into()
    })
}
