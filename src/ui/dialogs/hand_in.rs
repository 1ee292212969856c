//! A student's name and work on the open lesson, as a link or a file for their teacher.

use sycamore::prelude::*;

use super::parts::{copyable, lesson_file};
use super::report::report;
use crate::editor::explain::practise::homework;
use crate::editor::share::embeds;
use crate::editor::state::{Lesson, Settings};
use crate::formats::link;
use crate::ui::dom::{El, el, region, value};
use crate::ui::kit::{hint, labelled};
use crate::ui::runtime::App;

const MAX_NAME_LETTERS: usize = 100;

pub fn content(app: App) -> El {
    let Some(lesson) = app.place.get_clone().map(|place| place.lesson) else { return el("div") };
    let work = Lesson::new(lesson.typed_title(), app.in_workspace(|workspace| workspace.work_on(&lesson)));
    // A course package's own address opens nothing but its lesson.
    let has_a_link = app.package().is_none();
    let name = create_signal(String::new());
    let name_box = el("input")
        .attr("autocomplete", "name")
        .attr("maxlength", &MAX_NAME_LETTERS.to_string())
        .on("input", move |event| name.set(value(&event).trim().into()));
    let unsigned = work.clone();
    let ways = region(move || {
        let Some(student) = Some(name.get_clone()).filter(|name| !name.is_empty()) else {
            return View::default();
        };
        let signed = Lesson::of_work(unsigned.typed_title(), Some(student), unsigned.games().to_vec());
        let link = has_a_link.then(|| link_to(app, &signed));
        el("div.stack.tight")
            .children(link)
            .child(el("div").child(lesson_file(app, "Download my work", move || signed.clone())))
            .into()
    });
    el("div.stack")
        .child(hint(if has_a_link { homework::ABOUT_HANDING_IN } else { homework::ABOUT_HANDING_IN_A_FILE }))
        .child(labelled("Your name", name_box))
        .with(ways)
        .child(report(app, work))
}

fn link_to(app: App, work: &Lesson) -> El {
    let page = app.host().page_url();
    match link::pack(&work.to_json()) {
        Ok(packed) => el("div.stack.tight")
            .child(copyable(app, "Link", &embeds::link(&page, &packed, &Settings::default())))
            .children(embeds::is_local(&page).then(|| el("p.notice.local").text(homework::LINK_IS_LOCAL))),
        Err(error) => el("p.error").text(&error.to_string()),
    }
}
