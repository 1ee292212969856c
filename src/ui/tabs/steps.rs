//! The solver, step by step, on the user's own game.

use std::rc::Rc;

use sycamore::prelude::*;

use super::of_answer::of_answer;
use crate::editor::explain::steps;
use crate::editor::pictures::plots;
use crate::editor::scene::{Scene, Step, Walk};
use crate::model::Level;
use crate::ui::dom::{El, el, input, region, value};
use crate::ui::grid::still_grid;
use crate::ui::kit::{button, hint, labelled, stepper};
use crate::ui::runtime::App;

/// Where the user is in a walk.
#[derive(Clone, Copy)]
struct Progress {
    walk: Signal<Rc<Walk>>,
    position: Signal<usize>,
    picks: Signal<Vec<Level>>,
}

impl Progress {
    fn walk(self) -> Rc<Walk> {
        self.walk.get_clone()
    }

    fn step(self) -> Step {
        self.walk().steps[self.position.get()]
    }

    fn last_position(self) -> usize {
        self.walk().steps.len() - 1
    }
}

pub fn panel(app: App) -> View {
    of_answer(app, |app, scene, _| match Walk::new(scene) {
        Ok(walk) => walkthrough(app, scene.clone(), walk),
        Err(error) => hint(&steps::no_walk(&error)),
    })
}

fn walkthrough(app: App, scene: Scene, walk: Walk) -> El {
    let progress = Progress {
        picks: create_signal(walk.picks(0)),
        position: create_signal(0),
        walk: create_signal(Rc::new(walk)),
    };
    let words = region(move || {
        let (heading, sentence) =
            steps::narration(&progress.walk(), progress.step(), &progress.picks.get_clone());
        el("div.stack").child(el("h3").text(heading)).child(el("p").prose(&sentence)).into()
    });
    let levels = region(move || match progress.step() {
        Step::Try(comparison) => untrack(|| level_picker(progress, comparison)).into(),
        Step::Start | Step::Round | Step::Push(_) | Step::Finish => View::default(),
    });
    let grid = region(move || {
        let walk = progress.walk();
        let Ok(game) = walk.game(progress.step(), &progress.picks.get_clone()) else {
            return View::default();
        };
        let focus = walk.focus(progress.step());
        let state = |cell| focus.contains(&cell).then_some("in focus");
        untrack(|| still_grid(app, &scene, steps::GRID, &|cell| game.look(cell), &state)).into()
    });
    let story = el("div.stack")
        .child(stepper(progress.position, progress.last_position()))
        .child(el("div").attr("role", "status").with(words))
        .with(levels);
    el("div.columns").child(story).child(el("div.stack").with(grid).children(pager(progress)))
}

/// The plot of cost against level, and a slider to try another.
fn level_picker(progress: Progress, comparison: usize) -> El {
    let walk = progress.walk();
    let options = walk.options(comparison);
    let levels: Rc<[Level]> = options.iter().map(|&(level, _)| level).collect();
    let points: Rc<[_]> = options.into_iter().map(|(level, cost)| (walk.label(level), cost)).collect();
    let picked = {
        let levels = levels.clone();
        create_memo(move || {
            progress.picks.with(|picks| levels.partition_point(|&level| level < picks[comparison]))
        })
    };
    let spoken = points.clone();
    let slider = el("input")
        .attr("type", "range")
        .attr("max", &(levels.len() - 1).to_string())
        .live(move |node| {
            let (label, _) = &spoken[picked.get()];
            input(node).set_value(&picked.get().to_string());
            El::around(node).attr("aria-valuetext", label);
        })
        .on("input", move |event| {
            if let Some(&level) = value(&event).parse().ok().and_then(|index: usize| levels.get(index)) {
                progress.picks.update(|picks| picks[comparison] = level);
            }
        });
    let plot =
        el("div.plot").live(move |node| node.set_inner_html(&plots::cost_by_level(&points, picked.get())));
    el("div.stack").child(labelled("Try another level", slider)).child(plot)
}

/// Pages through the equally cheap answers, if there are several.
fn pager(progress: Progress) -> Option<El> {
    let count = progress.walk().answers();
    if count == Some(1) {
        return None;
    }
    let index = create_signal(0usize);
    let next = move || {
        // The first press, from an earlier step, shows the solver's own answer.
        if progress.step() == Step::Finish {
            index.set((index.get() + 1) % count.unwrap_or(usize::MAX));
        }
        progress.picks.set(progress.walk().picks(index.get()));
        progress.position.set(progress.last_position());
    };
    let status =
        el("span.hint").attr("role", "status").live_text(move || steps::which_answer(index.get(), count));
    Some(el("div.row").child(button("Next equally cheap answer", next)).child(status))
}
