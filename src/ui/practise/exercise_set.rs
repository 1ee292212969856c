//! A seeded set of exercises for a class: to open one by one, to print, or to download.

use std::rc::Rc;

use sycamore::prelude::*;

use crate::editor::explain::practise::exercise;
use crate::editor::share::worksheet::{self, HIGHEST_SEED, MAX_EXERCISES};
use crate::editor::state::Session;
use crate::ui::dom::{El, el, region, value};
use crate::ui::kit::{button, hint, labelled, number_input};
use crate::ui::runtime::{App, ClassSet};

pub fn exercise_set(app: App, open: fn(App, Session)) -> El {
    let ClassSet { seed, count, .. } = app.class_set;
    let set = move || {
        // Both are read, so that a change to either is noticed.
        let (seed, count) = seed.get().zip(count.get())?;
        worksheet::exercises(seed, count as usize).ok()
    };
    let sheet = Rc::new(move || worksheet::sheet(&set()?, &app.host().page_url()).ok());
    let key = Rc::new(move || worksheet::key(&set()?).ok());
    let exercises = region(move || {
        let Some(sessions) = set() else {
            return hint(&exercise::limits_of_a_set(HIGHEST_SEED, MAX_EXERCISES)).into();
        };
        let opener = |(number, session): (usize, Session)| {
            el("li").child(button(&format!("Exercise {number}"), move || open(app, session.clone())))
        };
        el("ul.row.chips").children((1..).zip(sessions).map(opener)).into()
    });
    let controls = el("div.row")
        .child(labelled("Seed", number_for(seed, HIGHEST_SEED)))
        .child(labelled("Exercises", number_for(count, MAX_EXERCISES as u64)))
        .children(ways_out(app, "worksheet", sheet))
        .children(ways_out(app, "key", key));
    el("div.stack").child(controls).with(exercises).child(hint(exercise::HOW_SETS_WORK))
}

/// Buttons to print and to download the page that `html` writes, which is called `name`.
fn ways_out(app: App, name: &'static str, html: Rc<dyn Fn() -> Option<String>>) -> [El; 2] {
    let to_print = html.clone();
    let print = move || {
        if let Some(html) = to_print() {
            app.host().print(&html);
        }
    };
    let download = move || {
        if let Some((html, seed)) = html().zip(app.class_set.seed.get()) {
            app.host().download(&worksheet::file_name(name, seed), &html);
        }
    };
    [button(&format!("Print the {name}"), print), button(&format!("Download the {name}"), download)]
}

/// `signal` is `None` while the text is no number from 1 to `most`.
fn number_for(signal: Signal<Option<u64>>, most: u64) -> El {
    number_input(most)
        .attr("value", &signal.get_untracked().map(|number| number.to_string()).unwrap_or_default())
        .on("input", move |event| {
            signal.set(value(&event).parse().ok().filter(|number| (1..=most).contains(number)))
        })
        .live_state("aria-invalid", move || signal.get().is_none())
}
