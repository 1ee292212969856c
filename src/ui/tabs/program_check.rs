//! A second opinion: the paper's integer program, solved by HiGHS in a worker.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::Function;
use sycamore::prelude::*;
use wasm_bindgen::prelude::*;

use crate::editor::Scene;
use crate::editor::designer::{Quote, Quoting, Variant};
use crate::editor::export::{LP, Version};
use crate::editor::second_opinion::{self, Outcome};
use crate::model::{Concept, Problem};
use crate::ui::app::{App, Same};
use crate::ui::background::{self, Lifetime, Slice, WORK_PER_STEP};
use crate::ui::dom::{El, el};
use crate::ui::host::{ProgramFinding, now};
use crate::ui::widgets::button;

pub fn check(app: App) -> View {
    let applies =
        |scene: &Scene| scene.answer.is_ok() && scene.document().goal() != Concept::IteratedDominance;
    app.keyed(
        move |scene| (Same(scene.problem.clone()), scene.target().to_vec(), applies(scene)),
        move |app, scene| applies(scene).then(|| controls(app)),
    )
}

fn controls(app: App) -> El {
    let theirs = create_signal(String::new());
    let ours = create_signal(String::new());
    let program =
        move || LP.text(&app.scene(), Version::Original).map_err(|error| theirs.set(error.to_string())).ok();
    let findings = el("div")
        .attr("role", "status")
        .children([theirs, ours].map(|line| el("p").live_text(move || line.get_clone())));
    if app.host().script_url().is_none() {
        let download = move || {
            program().iter().for_each(|text| {
                app.host().download(&LP.file_name(&app.scene().session, Version::Original), text)
            })
        };
        return el("div.stack.aside")
            .child(el("div").child(button("Download the integer program (LP file)", download)))
            .child(findings);
    }

    let race = create_signal(None::<Race>);
    let end_race = move || {
        if let Some(race) = race.take() {
            race.end();
            ours.set(race.timing.borrow().finding());
        }
    };
    on_cleanup(move || race.take_silent().iter().for_each(Race::end));
    let lifetime = Lifetime::of_this_view();
    let start = move || {
        let scene = app.scene();
        let (Some(program), Some(problem)) = (program(), &scene.problem) else { return };
        theirs.set("HiGHS is working…".into());
        ours.set(String::new());
        let done = lifetime.callback(move |finding| {
            end_race();
            if let Ok(answer) = &app.scene().answer {
                theirs.set(second_opinion::theirs(&answer.solution, &outcome(finding.unchecked_into())));
            }
        });
        let timing = Rc::new(RefCell::new(Timing::new(problem, scene.target())));
        race.set(Some(Race { stop_highs: app.host().solve_program(&program, done), timing: timing.clone() }));
        background::later_in_slices(app, lifetime.clone(), move |slice| {
            let mut timing = timing.borrow_mut();
            if timing.is_over {
                return false;
            }
            timing.advance(slice);
            if timing.is_over {
                ours.set(timing.finding());
            }
            !timing.is_over
        });
    };
    let stop = move || {
        app.keeping_focus(end_race);
        theirs.set("HiGHS was stopped.".into());
    };
    let is_running = move || race.with(Option::is_some);
    let buttons = el("div.row")
        .child(button("Check with an integer-program solver", start).live_state("aria-disabled", is_running))
        .child(button("Stop HiGHS", stop).shown_if(is_running));
    el("div.stack.aside").child(buttons).child(findings)
}

/// Both solvers at work on one target. Ours stops when HiGHS does, so that nothing runs on unseen.
struct Race {
    stop_highs: Function,
    timing: Rc<RefCell<Timing>>,
}

impl Race {
    fn end(&self) {
        let _ = self.stop_highs.call0(&JsValue::NULL);
        self.timing.borrow_mut().is_over = true;
    }
}

/// Our solver on the same target again, counting only the time spent on it.
struct Timing {
    quoting: Quoting,
    milliseconds: f64,
    is_over: bool,
}

impl Timing {
    fn new(problem: &Problem, target: &[usize]) -> Self {
        let start = now();
        let quoting = Quoting::new(problem, target, Variant::Concept(problem.document.concept), u64::MAX);
        Self { quoting, milliseconds: now() - start, is_over: false }
    }

    fn advance(&mut self, slice: &Slice) {
        let start = now();
        self.is_over = self.quoting.advance_while(WORK_PER_STEP, &|| slice.has_time()) != Quote::Pending;
        self.milliseconds += now() - start;
    }

    fn finding(&self) -> String {
        second_opinion::ours(&self.quoting.so_far(), self.milliseconds)
    }
}

fn outcome(finding: ProgramFinding) -> Outcome {
    match finding.status() {
        Some(status) => Outcome::Ended { status, ones: finding.ones(), milliseconds: finding.milliseconds() },
        None if finding.is_loaded() => Outcome::Failed,
        None => Outcome::NotLoaded,
    }
}
