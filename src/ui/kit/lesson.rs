//! A lesson as a list to choose from, and as paper.

use std::rc::Rc;

use sycamore::prelude::*;

use super::widgets::button;
use crate::editor::explain::analyse::equilibria::WORKING;
use crate::editor::explain::practise::lesson::listed;
use crate::editor::share::worksheet::Paper;
use crate::editor::state::{Lesson, LessonPlace};
use crate::ui::dom::{El, el, find, focus_in_place};
use crate::ui::runtime::{App, TaskSlot, in_slices};

/// Goes to `place`, and to its work if it is an exercise.
pub fn open_place(app: App, place: LessonPlace) {
    app.go_to(place);
    go_to_the_work(app);
}

/// Brings the task into view, and puts the keyboard where the work starts.
pub fn go_to_the_work(app: App) {
    let root = app.root();
    // Just before the first payoff, since a text box would call up a phone's keyboard.
    if let Some(grid) = find(&root, ".games > :last-child .room") {
        focus_in_place(&El::around(&grid).attr("tabindex", "-1").node());
    }
    if let Some(top) = find(&root, ".top") {
        app.host().reveal(&top);
    }
}

/// A button for each game, with a tick if it is solved.
pub fn contents(app: App, lesson: &Lesson) -> El {
    let item = |place: LessonPlace| {
        let is_open = app.place.with(|open| open.as_ref() == Some(&place));
        let is_solved = app.solved.with(|solved| place.game().is_among(solved));
        let name = listed(place.index, place.game().title(), is_solved);
        let opener = button(&name, move || open_place(app, place.clone()));
        el("li").child(opener.flag("data-solved", is_solved).state("aria-current", is_open))
    };
    el("ul.course").children(lesson.places().map(item))
}

/// Buttons to print and to download the worksheet and the key. `lesson` also gives the end of the files' names.
pub fn paper_buttons(app: App, lesson: impl Fn() -> Option<(Lesson, String)> + 'static) -> Vec<El> {
    let (lesson, writing, is_writing) = (Rc::new(lesson), TaskSlot::new(), create_signal(false));
    let way_out = |paper: Paper, is_printed: bool| {
        let lesson = lesson.clone();
        let label = format!("{} the {}", if is_printed { "Print" } else { "Download" }, paper.name());
        button(&label, move || {
            let Some((lesson, stem)) = lesson() else { return };
            is_writing.set(true);
            writing.start(async move {
                let host = app.host();
                let html = in_slices(app.host(), paper.html(&lesson, &host.page_url())).await;
                is_writing.set(false);
                if is_printed {
                    host.print(&html)
                } else {
                    host.download(&format!("{}-{stem}.html", paper.name()), &html)
                }
            });
        })
    };
    [Paper::Worksheet, Paper::Key]
        .into_iter()
        .flat_map(|paper| [true, false].map(|it| way_out(paper, it)))
        .chain([el("progress").label(WORKING).shown_if(move || is_writing.get())])
        .collect()
}
