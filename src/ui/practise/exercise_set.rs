//! A seeded set of exercises for a class: to open one by one, to print, or to download.

use sycamore::prelude::*;

use crate::editor::explain::practise::lesson;
use crate::editor::library::seeded::{self, HIGHEST_SEED};
use crate::model::limits::LESSON_GAMES;
use crate::ui::dom::{El, el, region, value};
use crate::ui::kit::lesson::{contents, paper_buttons};
use crate::ui::kit::{hint, labelled, number_input};
use crate::ui::runtime::{App, ClassSet};

pub fn exercise_set(app: App) -> El {
    let ClassSet { seed, count, .. } = app.class_set;
    // The seed is in the files' names, so that a sheet and a key can be matched.
    let set = move || {
        // Both are read, so that a change to either is noticed.
        let (seed, count) = seed.get().zip(count.get())?;
        Some((seeded::lesson(seed, count as usize).ok()?, format!("seed-{seed}")))
    };
    let exercises = region(move || match set() {
        Some((set, _)) => contents(app, &set).into(),
        None => hint(&lesson::limits_of_a_set(HIGHEST_SEED)).into(),
    });
    let controls = el("div.row")
        .child(labelled("Seed", number_for(seed, HIGHEST_SEED)))
        .child(labelled("Exercises", number_for(count, LESSON_GAMES as u64)))
        .children(paper_buttons(app, set));
    el("div.stack").child(controls).with(exercises).child(hint(lesson::HOW_SETS_WORK))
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
