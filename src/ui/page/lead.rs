//! The line above the grids: what the page is for, a warning about Ω, or an exercise's task.

use sycamore::prelude::*;

use super::omega::fit;
use crate::editor::explain::change::lead::{Purpose, omega_misfit, purpose};
use crate::editor::explain::change::result;
use crate::editor::explain::grid;
use crate::editor::explain::practise::exercise;
use crate::editor::library::course;
use crate::editor::scene::{OmegaMisfit, Scene};
use crate::ui::dom::{El, el};
use crate::ui::kit::{either_length, primary_button};
use crate::ui::runtime::App;

#[derive(PartialEq)]
enum Lead {
    Task,
    Warning(OmegaMisfit),
    Purpose(Purpose),
}

impl Lead {
    fn of(scene: &Scene) -> Self {
        if scene.is_exercise() {
            return Self::Task;
        }
        let omega_misfit = scene.visible_answer().and(scene.omega_misfit.clone());
        omega_misfit.map_or_else(|| Self::Purpose(purpose(scene)), Self::Warning)
    }
}

pub fn lead(app: App) -> View {
    let lead = app.keyed(
        move |scene| (Lead::of(scene), scene.can_edit_omega()),
        |app, scene| {
            Some(match Lead::of(scene) {
                Lead::Task => {
                    let task = move || result::task(&app.scene()).unwrap_or_default();
                    el("div.task").with(progress(app)).child(el("p").flag("data-task", true).live_prose(task))
                }
                Lead::Warning(found) => {
                    el("div.row.warning").child(el("p").prose(&omega_misfit(&found))).children(
                        scene.can_edit_omega().then(|| primary_button(grid::FIT_OMEGA, move || fit(app))),
                    )
                }
                Lead::Purpose(Purpose { opening, in_full, in_brief }) => el("p.purpose")
                    .child(el("strong").text(opening))
                    .text(" ")
                    .children(either_length(in_full, in_brief)),
            })
        },
    );
    el("div.lead").attr("aria-live", "polite").with(lead).into()
}

/// A dot for each exercise of the course.
fn progress(app: App) -> View {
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
