//! A second opinion: the paper's integer program, solved by HiGHS in a worker, while our solver is timed beside it.

use std::rc::Rc;

use sycamore::prelude::*;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;

use crate::editor::explain::change::second_opinion;
use crate::editor::scene::{HighsOutcome, Scene, VariantCost};
use crate::editor::share::export::{LP, Request};
use crate::install::{self, Refusal, Solution, has_program};
use crate::model::Problem;
use crate::pausing::{Task, pause};
use crate::ui::dom::{El, el};
use crate::ui::kit::button;
use crate::ui::runtime::{App, ProgramFinding, RunningProgram, TaskSlot, in_slices, now};

pub fn program_check(app: App) -> View {
    let applies = |scene: &Scene| scene.visible_answer().is_some() && has_program(scene.document().goal());
    app.keyed(
        move |scene| (scene.problem_key(), scene.target().cloned(), applies(scene)),
        move |app, scene| applies(scene).then(|| section(app)),
    )
}

fn section(app: App) -> El {
    let race = Race::new(app);
    let findings = el("div")
        .attr("role", "status")
        .children([race.their_line, race.our_line].map(|line| el("p").live_text(move || line.get_clone())));
    // The single file has no HiGHS to load.
    let buttons = if app.host().script_url().is_some() {
        let is_running = move || race.is_running.get();
        el("div.row")
            .child(
                button(second_opinion::CHECK, move || race.start()).live_state("aria-disabled", is_running),
            )
            .child(
                button("Stop HiGHS", move || race.end(second_opinion::STOPPED.into())).shown_if(is_running),
            )
    } else {
        el("div").child(button(second_opinion::DOWNLOAD, move || download(app, race.their_line)))
    };
    el("div.stack.aside").child(buttons).child(findings)
}

fn download(app: App, failure: Signal<String>) {
    match LP.text(&app.scene(), &Request::ORIGINAL) {
        Ok(program) => app.host().download(&LP.file_name(&app.scene().session, &Request::ORIGINAL), &program),
        Err(error) => failure.set(error.to_string()),
    }
}

/// Both solvers at work on one target. Ours stops when HiGHS does, so that nothing runs on unseen.
#[derive(Clone, Copy)]
struct Race {
    app: App,
    is_running: Signal<bool>,
    their_task: TaskSlot,
    their_line: Signal<String>,
    our_task: TaskSlot,
    our_line: Signal<String>,
    /// Kept until our line is written.
    our_best: Signal<Option<BestSoFar>>,
    our_milliseconds: Signal<f64>,
}

/// Our solver's best game, not yet checked, and the problem that it is timed on.
struct BestSoFar {
    answer: Result<Solution, Refusal>,
    problem: Rc<Problem>,
}

impl Race {
    fn new(app: App) -> Self {
        Self {
            app,
            is_running: create_signal(false),
            their_task: TaskSlot::new(),
            their_line: create_signal(String::new()),
            our_task: TaskSlot::new(),
            our_line: create_signal(String::new()),
            our_best: create_signal(None),
            our_milliseconds: create_signal(0.0),
        }
    }

    fn start(self) {
        let scene = self.app.scene();
        let Some(problem) = scene.problem.as_ref().map(|it| it.with_target(scene.target().cloned())) else {
            return;
        };
        let program = match LP.text(&scene, &Request::ORIGINAL) {
            Ok(program) => program,
            Err(error) => return self.their_line.set(error.to_string()),
        };
        self.is_running.set(true);
        self.their_line.set(second_opinion::WORKING.into());
        self.our_line.set(String::new());
        self.their_task.start(self.run_highs(program));
        self.our_task.start(self.run_ours(Rc::new(problem)));
    }

    async fn run_highs(self, program: String) {
        let highs = StopOnDrop(self.app.host().solve_program(&program));
        let finding = JsFuture::from(highs.0.finding()).await;
        let outcome = finding.map_or(HighsOutcome::Failed, |finding| outcome(finding.unchecked_into()));
        let scene = self.app.scene();
        let line = scene.answer.as_ref().map(|answer| second_opinion::theirs(&answer.solution, &outcome));
        self.end(line.unwrap_or_default());
    }

    async fn run_ours(self, problem: Rc<Problem>) {
        let keep = |answer| self.our_best.set(Some(BestSoFar { answer, problem: problem.clone() }));
        let solving = install::solve(&problem, u64::MAX, |solver| keep(solver.answer()));
        keep(in_slices(self.app.host(), timed(solving, self.our_milliseconds)).await);
        self.write_our_line();
    }

    fn write_our_line(self) {
        if let Some(BestSoFar { answer, problem }) = self.our_best.take() {
            let cost = VariantCost::once_checked(answer, &problem);
            self.our_line.set(second_opinion::ours(&cost, self.our_milliseconds.get()));
        }
    }

    fn end(self, their_line: String) {
        self.their_task.cancel();
        self.our_task.cancel();
        self.app.keeping_focus(|| self.is_running.set(false));
        self.their_line.set(their_line);
        self.write_our_line();
    }
}

struct StopOnDrop(RunningProgram);

impl Drop for StopOnDrop {
    fn drop(&mut self) {
        self.0.stop();
    }
}

/// Keeps `milliseconds` at the time spent in `work`, without its pauses.
async fn timed<T>(work: impl Future<Output = T>, milliseconds: Signal<f64>) -> T {
    let mut task = Task::new(work);
    milliseconds.set(0.0);
    loop {
        let start = now();
        let result = task.step();
        milliseconds.set(milliseconds.get() + now() - start);
        match result {
            Some(result) => return result,
            None => pause().await,
        }
    }
}

fn outcome(finding: ProgramFinding) -> HighsOutcome {
    match finding.status() {
        Some(status) => {
            HighsOutcome::Ended { status, ones: finding.ones(), milliseconds: finding.milliseconds() }
        }
        None if finding.is_loaded() => HighsOutcome::Failed,
        None => HighsOutcome::NotLoaded,
    }
}
