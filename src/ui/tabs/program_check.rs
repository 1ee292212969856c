//! A second opinion: the paper's integer program, solved by HiGHS in a worker.

use std::cell::RefCell;
use std::rc::Rc;

use sycamore::prelude::*;
use wasm_bindgen::JsValue;

use crate::editor::Scene;
use crate::editor::designer::{Quote, Quoting, Variant};
use crate::editor::export::{LP, Version};
use crate::install::MARKOV_GAP_DIVISOR;
use crate::model::{Concept, Kind};
use crate::ui::app::{App, Same};
use crate::ui::background::{self, Lifetime, WORK_PER_STEP};
use crate::ui::dom::{El, el};
use crate::ui::host::now;
use crate::ui::widgets::button;

pub fn check(app: App) -> View {
    let applies =
        |scene: &Scene| scene.answer.is_ok() && scene.document().goal() != Concept::IteratedDominance;
    app.keyed(
        move |scene| (Same(scene.problem.clone()), scene.target().to_vec(), applies(scene)),
        move |app, scene| applies(scene).then(|| controls(app, scene)),
    )
}

fn controls(app: App, scene: &Scene) -> El {
    let (theirs, ours, is_running) =
        (create_signal(String::new()), create_signal(String::new()), create_signal(false));
    let program =
        move || LP.text(&app.scene(), Version::Original).map_err(|error| theirs.set(error.to_string())).ok();
    let findings = el("div")
        .attr("role", "status")
        .children([theirs, ours].map(|line| el("p").live_text(move || line.get_clone())));
    if app.host().script_url().is_none() {
        let download = move || {
            program()
                .iter()
                .for_each(|text| app.host().download(&LP.file_name(&app.scene(), Version::Original), text))
        };
        return el("div.stack.aside")
            .child(el("div").child(button("Download the integer program (LP file)", download)))
            .child(findings);
    }

    let (lifetime, cancel) = (Lifetime::of_this_view(), Rc::new(RefCell::new(None::<js_sys::Function>)));
    let end_worker = {
        let cancel = cancel.clone();
        move || drop(cancel.take().map(|cancel| cancel.call0(&JsValue::NULL)))
    };
    on_cleanup(end_worker.clone());
    let is_markov = scene.shape().kind() == Kind::Markov;
    let start = move || {
        let Some(program) = program() else { return };
        is_running.set(true);
        theirs.set("HiGHS is working…".into());
        time_our_solver(app, lifetime.clone(), ours);
        let done = lifetime.callback(move |finding| {
            is_running.set(false);
            let caveat = format!(" Its program needs Q-values to differ by 1/{MARKOV_GAP_DIVISOR} of Ω's least gap, so it can miss a cheaper game with a narrower margin.");
            theirs.set(finding.as_string().unwrap_or_default() + if is_markov { &caveat } else { "" });
        });
        cancel.replace(Some(app.host().solve_program(&program, done)));
    };
    let stop = move || {
        end_worker();
        is_running.set(false);
        theirs.set("HiGHS was stopped.".into());
    };
    let buttons = el("div.row")
        .child(
            button("Check with an integer-program solver", start)
                .live_state("aria-disabled", move || is_running.get()),
        )
        .child(button("Stop HiGHS", stop).shown_if(move || is_running.get()));
    el("div.stack.aside").child(buttons).child(findings)
}

/// Solves the same target again, counting only the time spent on it.
fn time_our_solver(app: App, lifetime: Lifetime, finding: Signal<String>) {
    let scene = app.scene();
    let Some(problem) = &scene.problem else { return };
    let start = now();
    let mut quoting =
        Quoting::new(problem, scene.target(), Variant::Concept(problem.document.concept), u64::MAX);
    let mut spent = now() - start;
    background::later_in_slices(app, lifetime, move |slice| {
        let start = now();
        let quote = quoting.advance_while(WORK_PER_STEP, &|| slice.has_time());
        spent += now() - start;
        if quote != Quote::Pending {
            let time = if spent < 1.0 { "under 1".into() } else { (spent as u64).to_string() };
            finding.set(format!("Game Changer: cost {quote}, exactly, in {time} ms."));
        }
        quote == Quote::Pending
    });
}
