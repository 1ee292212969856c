//! A student's work on a lesson, judged afresh: for the teacher who opens it, and for the student who hands it in.

use crate::editor::explain::practise::{homework, lesson as words};
use crate::editor::scene::{Scene, all_settled};
use crate::editor::state::{Lesson, LessonPlace};
use crate::ui::dom::{El, el};
use crate::ui::kit::lesson::open_place;
use crate::ui::kit::{Pending, button};
use crate::ui::runtime::App;

/// Each exercise, with how it stands.
pub struct Report(Vec<(LessonPlace, Scene)>);

impl Report {
    pub fn solved(&self) -> Vec<String> {
        let solved = self.0.iter().filter(|(_, scene)| scene.is_solved_exercise());
        solved.filter_map(|(place, _)| place.game().mark().map(String::from)).collect()
    }
}

pub fn judging(app: App, work: &Lesson) -> Pending<Report> {
    let places: Vec<LessonPlace> = work.places().filter(|place| place.game().exercise.is_some()).collect();
    Pending::start(app, async move {
        let scenes = all_settled(places.iter().map(|place| place.game().clone()).collect()).await;
        Report(places.into_iter().zip(scenes).collect())
    })
}

/// A row leads to its exercise in the open lesson, which `work` was done on.
pub fn report(app: App, work: Lesson) -> El {
    judging(app, &work).view(move |report| {
        let row = |(place, scene): &(LessonPlace, Scene)| {
            let (index, is_solved) = (place.index, scene.is_solved_exercise());
            let open = app.place.get_clone().and_then(|open| open.lesson.at(index));
            let is_marked = |open: &LessonPlace| app.solved.with(|solved| open.game().is_among(solved));
            let was_solved = work.student().is_none() && open.as_ref().is_some_and(is_marked);
            let open = move || open.clone().into_iter().for_each(|place| open_place(app, place));
            el("li")
                .child(
                    button(&words::listed(index, place.game().title(), is_solved), open)
                        .flag("data-solved", is_solved),
                )
                .child(el("span.hint").inert_prose(&homework::standing(scene)))
                .children(
                    (was_solved && !is_solved).then(|| el("span.error").text(homework::NO_LONGER_SOLVED)),
                )
        };
        el("div.stack.tight")
            .child(el("p").child(el("strong").text(&words::score(work.score(&report.solved())))))
            .child(el("ul.report").children(report.0.iter().map(row)))
    })
}
