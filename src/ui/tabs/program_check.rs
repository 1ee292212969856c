//! A second opinion: the paper's integer program, solved by HiGHS in a worker.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::Function;
use sycamore::prelude::*;
use wasm_bindgen::prelude::*;

use crate::editor::explain::second_opinion;
use crate::editor::scene::{Outcome, Scene, Variant, VariantCost, VariantPricing, Version};
use crate::editor::share::export::LP;
use crate::install::has_program;
use crate::model::{Problem, Result, Target};
use crate::ui::dom::{El, el};
use crate::ui::kit::button;
use crate::ui::runtime::{App, Lifetime, ProgramFinding, Same, Slice, WORK_PER_STEP, later_in_slices, now};

pub fn program_check(app: App) -> View {
    let applies = |scene: &Scene| scene.visible_answer().is_some() && has_program(scene.document().goal());
    app.keyed(
        move |scene| (Same(scene.problem.clone()), scene.target().cloned(), applies(scene)),
        move |app, scene| applies(scene).then(|| section(app)),
    )
}

fn section(app: App) -> El {
    let theirs = create_signal(String::new());
    let ours = create_signal(String::new());
    let findings = el("div")
        .attr("role", "status")
        .children([theirs, ours].map(|line| el("p").live_text(move || line.get_clone())));
    // The single file has no HiGHS to load.
    let has_highs = app.host().script_url().is_some();
    let buttons = if has_highs { race_buttons(app, theirs, ours) } else { download_button(app, theirs) };
    el("div.stack.aside").child(buttons).child(findings)
}

/// Makes a click's handler, which hands the program to `then`. If it can't be written, `failure` says why.
fn with_program(app: App, failure: Signal<String>, then: impl Fn(String) + Clone + 'static) -> impl Fn() {
    let lifetime = Lifetime::of_this_view();
    move || {
        let then = then.clone();
        let done = move |program: Result<String>| match program {
            Ok(program) => then(program),
            Err(error) => failure.set(error.to_string()),
        };
        app.export(LP, Version::Original, &lifetime, Box::new(done));
    }
}

fn download_button(app: App, failure: Signal<String>) -> El {
    let download = move |program: String| {
        app.host().download(&LP.file_name(&app.scene().session, Version::Original), &program)
    };
    el("div").child(button(second_opinion::DOWNLOAD, with_program(app, failure, download)))
}

fn race_buttons(app: App, theirs: Signal<String>, ours: Signal<String>) -> El {
    let race = create_signal(None::<Race>);
    let end_race = move || {
        if let Some(race) = race.take() {
            race.end();
            ours.set(race.timing.borrow().finding());
        }
    };
    on_cleanup(move || {
        if let Some(race) = race.take_silent() {
            race.end();
        }
    });
    let lifetime = Lifetime::of_this_view();
    let start = move |program: String| {
        let scene = app.scene();
        // A second click may have come while the writer was being fetched.
        let Some(problem) = scene.problem.as_ref().filter(|_| race.with(Option::is_none)) else { return };
        theirs.set(second_opinion::WORKING.into());
        ours.set(String::new());
        let done = lifetime.callback(move |finding| {
            end_race();
            if let Ok(answer) = &app.scene().answer {
                theirs.set(second_opinion::theirs(&answer.solution, &outcome(finding.unchecked_into())));
            }
        });
        let timing = Rc::new(RefCell::new(Timing::new(problem, scene.target())));
        race.set(Some(Race { stop_highs: app.host().solve_program(&program, done), timing: timing.clone() }));
        later_in_slices(app.host(), lifetime.clone(), move |slice| {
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
        theirs.set(second_opinion::STOPPED.into());
    };
    let is_running = move || race.with(Option::is_some);
    el("div.row")
        .child(
            button(second_opinion::CHECK, with_program(app, theirs, start))
                .live_state("aria-disabled", is_running),
        )
        .child(button("Stop HiGHS", stop).shown_if(is_running))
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
    pricing: VariantPricing,
    milliseconds: f64,
    is_over: bool,
}

impl Timing {
    fn new(problem: &Problem, target: Option<&Target>) -> Self {
        let start = now();
        let pricing =
            VariantPricing::new(problem, target, Variant::Concept(problem.document.concept), u64::MAX);
        Self { pricing, milliseconds: now() - start, is_over: false }
    }

    fn advance(&mut self, slice: &Slice) {
        let start = now();
        self.is_over = self.pricing.advance_while(WORK_PER_STEP, || slice.has_time()) != VariantCost::Pending;
        self.milliseconds += now() - start;
    }

    fn finding(&self) -> String {
        second_opinion::ours(&self.pricing.so_far(), self.milliseconds)
    }
}

fn outcome(finding: ProgramFinding) -> Outcome {
    match finding.status() {
        Some(status) => Outcome::Ended { status, ones: finding.ones(), milliseconds: finding.milliseconds() },
        None if finding.is_loaded() => Outcome::Failed,
        None => Outcome::NotLoaded,
    }
}
