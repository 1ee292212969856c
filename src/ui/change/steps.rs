//! The solver, step by step, on the user's own game. The steps are played in the changed game's grid.

use std::rc::Rc;

use sycamore::prelude::*;

use crate::editor::explain::change::result::NO_ANSWER_YET;
use crate::editor::explain::change::steps;
use crate::editor::pictures::level_costs;
use crate::editor::scene::{Playback, Walk, WalkStep};
use crate::model::Level;
use crate::ui::dom::{El, el, input, region, value};
use crate::ui::kit::{button, hint, labelled, stepper};
use crate::ui::runtime::{App, Same};

/// Where the user is in a walk.
#[derive(Clone, Copy)]
struct WalkPosition {
    walk: Signal<Rc<Walk>>,
    position: Signal<usize>,
    picks: Signal<Option<Vec<Level>>>,
}

impl WalkPosition {
    fn walk(self) -> Rc<Walk> {
        self.walk.get_clone()
    }

    fn step(self) -> WalkStep {
        self.walk().steps[self.position.get().min(self.last_position())]
    }

    fn picks(self) -> Vec<Level> {
        self.picks.get_clone().unwrap_or_else(|| self.walk().picks(0))
    }

    fn last_position(self) -> usize {
        self.walk().steps.len() - 1
    }
}

pub fn panel(app: App) -> View {
    app.keyed(
        move |_| Same(app.playing.playback.get_clone()),
        |app, _| {
            Some(match app.playing.playback.get_clone().as_deref() {
                Some(Playback::Walk(Ok(walk))) => walkthrough(WalkPosition {
                    walk: create_signal(walk.clone()),
                    position: app.playing.position,
                    picks: app.playing.picks,
                }),
                Some(Playback::Walk(Err(error))) => hint(&steps::no_walk(error)),
                Some(Playback::Elimination { .. }) | None => hint(NO_ANSWER_YET),
            })
        },
    )
}

fn walkthrough(here: WalkPosition) -> El {
    let narration = create_memo(move || steps::narration(&here.walk(), here.step(), &here.picks()));
    let words = el("div")
        .attr("role", "status")
        .child(el("h3").live_text(move || narration.with(|(heading, _)| (*heading).into())))
        .child(el("p").live_prose(move || narration.with(|(_, sentence)| sentence.clone())));
    let levels = region(move || match here.step() {
        WalkStep::Try(comparison) => untrack(|| level_picker(here, comparison)).into(),
        WalkStep::Start | WalkStep::Round | WalkStep::Push(_) | WalkStep::Finish => View::default(),
    });
    el("div.story")
        .child(stepper(here.position, here.last_position()))
        .child(words)
        .with(levels)
        .children(pager(here))
}

/// The cost of each level, and a slider to try another.
fn level_picker(here: WalkPosition, comparison: usize) -> El {
    let walk = here.walk();
    let options = walk.options(comparison);
    if options.len() == 1 {
        return hint(steps::ONLY_ONE_LEVEL);
    }
    let levels: Rc<[Level]> = options.iter().map(|&(level, _)| level).collect();
    let points: Rc<[_]> = options.into_iter().map(|(level, cost)| (walk.label(level), cost)).collect();
    let picked = {
        let levels = levels.clone();
        create_memo(move || {
            let pick = here.picks()[comparison];
            levels.partition_point(|&level| level < pick)
        })
    };
    let spoken = points.clone();
    let slider = el("input")
        .attr("type", "range")
        .attr("max", &(levels.len() - 1).to_string())
        .live(move |node| {
            let (label, _) = &spoken[picked.get()];
            input(node).set_value(&picked.get().to_string());
            El::around(node).attr("aria-valuetext", &label.shown);
        })
        .on("input", move |event| {
            if let Some(&level) = value(&event).parse().ok().and_then(|index: usize| levels.get(index)) {
                let mut picks = here.picks();
                picks[comparison] = level;
                here.picks.set(Some(picks));
            }
        });
    let plot = el("div.plot").live_svg(move || level_costs::bars(&points, picked.get()));
    el("div.level-picker").child(labelled("Try another level", slider)).child(plot)
}

/// Pages through the equally cheap answers, if there are several.
fn pager(here: WalkPosition) -> Option<El> {
    let count = here.walk().answers();
    if count == Some(1) {
        return None;
    }
    let index = create_signal(0usize);
    let next = move || {
        // The first press, from an earlier step, shows the solver's own answer.
        if here.step() == WalkStep::Finish {
            index.set((index.get() + 1) % count.unwrap_or(usize::MAX));
        }
        here.picks.set(Some(here.walk().picks(index.get())));
        here.position.set(here.last_position());
    };
    let is_an_answer =
        move || here.step() == WalkStep::Finish && here.picks() == here.walk().picks(index.get());
    let status = el("span.hint")
        .attr("role", "status")
        .live_text(move || steps::which_answer(index.get(), count))
        .shown_if(is_an_answer);
    Some(el("div.row.pager").child(button("Next equally cheap answer", next)).child(status))
}
