//! A student's place in the course, and the way on.

use sycamore::prelude::*;

use super::lobby::open;
use crate::editor::explain::practise::exercise;
use crate::editor::library::course;
use crate::editor::scene::Scene;
use crate::ui::dom::{El, el};
use crate::ui::kit::{hint, primary_button};
use crate::ui::runtime::App;

/// A dot for each exercise of the course.
pub fn progress(app: App) -> View {
    let position = move |scene: &Scene| course::position(&scene.session).filter(|_| app.can_open());
    app.keyed(
        move |scene| (position(scene), scene.is_solved_exercise()),
        move |app, scene| Some(dots(position(scene)?, &app.host().solved_exercises())),
    )
}

fn dots(position: usize, solved: &[String]) -> El {
    let is_solved: Vec<bool> = course::exercises().iter().map(|exercise| exercise.is_among(solved)).collect();
    let dot = |(index, &is_solved): (usize, &bool)| {
        el("span").flag("data-solved", is_solved).flag("data-current", index == position)
    };
    let how_many = is_solved.iter().filter(|&&is_solved| is_solved).count();
    let dots = el("span.dots").attr("role", "img").label(&exercise::progress(how_many, is_solved.len()));
    el("p.progress")
        .child(el("span").text(&exercise::place_in_course(position, is_solved.len())))
        .child(dots.children(is_solved.iter().enumerate().map(dot)))
}

/// Once one of the course's is solved.
pub fn next_exercise(app: App) -> View {
    let solved = move |scene: &Scene| {
        (app.can_open() && scene.is_solved_exercise()).then(|| course::position(&scene.session)).flatten()
    };
    app.keyed(solved, move |app, scene| {
        Some(match course::next_unsolved(solved(scene)?, &app.host().solved_exercises()) {
            Some(next) => primary_button("Next exercise", move || open(app, next.session.clone())),
            None => hint(exercise::COURSE_IS_COMPLETE),
        })
    })
}
