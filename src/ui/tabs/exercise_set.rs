//! A seeded set of exercises for a class: to open one by one, to print, or to download.

use sycamore::prelude::*;

use crate::editor::explain::exercise;
use crate::editor::share::worksheet::{self, HIGHEST_SEED, MOST_EXERCISES};
use crate::editor::state::Session;
use crate::ui::dom::{El, el, region, value};
use crate::ui::kit::{button, hint, labelled, number_input};
use crate::ui::runtime::App;

const USUAL_EXERCISES: u64 = 6;

pub fn exercise_set(app: App, open: fn(App, Session)) -> El {
    let seed = create_signal(Some(1));
    let count = create_signal(Some(USUAL_EXERCISES));
    let set = move || {
        // Both are read, so that a change to either is noticed.
        let (seed, count) = seed.get().zip(count.get())?;
        worksheet::exercises(seed, count as usize).ok()
    };
    let sheet = move || worksheet::sheet(&set()?, &app.host().page_url()).ok();
    let print = move || {
        if let Some(html) = sheet() {
            app.host().print(&html);
        }
    };
    let download = move || {
        if let Some(html) = sheet() {
            app.host().download("exercises.html", &html);
        }
    };
    let exercises = region(move || {
        let Some(sessions) = set() else {
            return hint(&exercise::limits_of_a_set(HIGHEST_SEED, MOST_EXERCISES)).into();
        };
        let opener = |(number, session): (usize, Session)| {
            el("li").child(button(&format!("Exercise {number}"), move || open(app, session.clone())))
        };
        el("ul.row.course").children((1..).zip(sessions).map(opener)).into()
    });
    let controls = el("div.row")
        .child(labelled("Seed", number_for(seed, HIGHEST_SEED)))
        .child(labelled("Exercises", number_for(count, MOST_EXERCISES as u64)))
        .child(button("Print with answer key", print))
        .child(button("Download", download));
    el("div.stack").child(controls).with(exercises).child(hint(exercise::HOW_SETS_WORK))
}

/// `signal` is `None` while the text is no number from 1 to `most`.
fn number_for(signal: Signal<Option<u64>>, most: u64) -> El {
    number_input(most)
        .attr("value", &signal.get().unwrap_or(1).to_string())
        .on("input", move |event| {
            signal.set(value(&event).parse().ok().filter(|number| (1..=most).contains(number)))
        })
        .live_state("aria-invalid", move || signal.get().is_none())
}
