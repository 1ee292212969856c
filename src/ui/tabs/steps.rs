//! The solver, step by step, on the user's own game.

use std::rc::Rc;

use sycamore::prelude::*;

use super::of_answer;
use crate::editor::Scene;
use crate::editor::pictures::plots;
use crate::editor::steps::{Step, Walk};
use crate::ui::app::App;
use crate::ui::dom::{El, el, input, region, value};
use crate::ui::shown_grid::still_grid;
use crate::ui::widgets::{button, hint, labelled, stepper};

pub fn panel(app: App) -> View {
    of_answer(app, |app, scene, answer| {
        let walk = scene
            .problem
            .clone()
            .zip(scene.original.clone())
            .map(|(problem, original)| Walk::new(problem, original, answer.solution.target[0]));
        match walk {
            Some(Ok(walk)) => walkthrough(app, scene, Rc::new(walk)),
            Some(Err(error)) => hint(&error.to_string()),
            None => el("div"),
        }
    })
}

fn walkthrough(app: App, scene: &Scene, walk: Rc<Walk>) -> El {
    let (position, picks) = (create_signal(0), create_signal(walk.picks(0)));
    let (controls, answers) = (stepper(position, walk.last()), pager(walk.clone(), position, picks));
    let (walk, scene) = (create_signal(walk), scene.clone());
    let now = move || (walk.get_clone(), walk.get_clone().step(position.get()));

    let words = region(move || {
        let (walk, step) = now();
        let (heading, sentence) = walk.narration(step, &picks.get_clone());
        el("div.stack").child(el("h3").text(heading)).child(el("p").prose(&sentence)).into()
    });
    let levels = region(move || match now() {
        (walk, Step::Try(star)) => untrack(|| level_picker(&walk, star, picks)).into(),
        _ => View::default(),
    });
    let grid = region(move || {
        let (walk, step) = now();
        let (game, focus) = (walk.game(step, &picks.get_clone()), walk.focus(step));
        let state = |cell| focus.contains(&cell).then_some("in focus");
        untrack(|| {
            game.ok()
                .map(|game| {
                    still_grid(app, &scene, "The game at this step", &|cell| game.look(cell), &state).into()
                })
                .unwrap_or_default()
        })
    });
    el("div.columns")
        .child(
            el("div.stack").child(controls).child(el("div").attr("role", "status").with(words)).with(levels),
        )
        .child(el("div.stack").with(grid).children(answers))
}

/// The plot of cost against level, and a slider to try another.
fn level_picker(walk: &Walk, star: usize, picks: Signal<Vec<usize>>) -> El {
    let (levels, points): (Vec<usize>, Vec<_>) =
        walk.options(star).into_iter().map(|(level, cost)| (level, (walk.label(level), cost))).unzip();
    let (levels, points) = (Rc::new(levels), Rc::new(points));
    let picked = {
        let levels = levels.clone();
        create_memo(move || picks.with(|picks| levels.partition_point(|&level| level < picks[star])))
    };
    let spoken = points.clone();
    let slider = el("input")
        .attr("type", "range")
        .attr("max", &(levels.len() - 1).to_string())
        .live(move |node| {
            input(node).set_value(&picked.get().to_string());
            El::around(node).attr("aria-valuetext", &spoken[picked.get()].0);
        })
        .on("input", move |event| {
            let level = value(&event).parse().ok().and_then(|index: usize| levels.get(index).copied());
            level.into_iter().for_each(|level| picks.update(|picks| picks[star] = level));
        });
    el("div.stack").child(labelled("Try another level", slider)).child(
        el("div.plot").live(move |node| node.set_inner_html(&plots::cost_by_level(&points, picked.get()))),
    )
}

/// Pages through the equally cheap answers, if there are several.
fn pager(walk: Rc<Walk>, position: Signal<usize>, picks: Signal<Vec<usize>>) -> Option<El> {
    let (count, index) = (walk.answers(), create_signal(0usize));
    let next = move || {
        // The first press, from an earlier step, shows the solver's own answer.
        let is_showing_one = position.get() == walk.last();
        index.set((index.get() + usize::from(is_showing_one)) % count.unwrap_or(usize::MAX));
        picks.set(walk.picks(index.get()));
        position.set(walk.last());
    };
    let total = count.map_or("over a million".into(), |count| count.to_string());
    let status = el("span.hint")
        .attr("role", "status")
        .live_text(move || format!("Answer {} of {total} shown here. All cost the same.", index.get() + 1));
    (count != Some(1)).then(|| el("div.row").child(button("Next equally cheap answer", next)).child(status))
}
