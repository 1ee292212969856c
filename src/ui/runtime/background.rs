//! Long work in short slices on the main thread, where it runs in every sandbox and under every
//! content policy, as a worker would not. Typing gets its turn between slices.

use std::cell::Cell;
use std::rc::Rc;

use sycamore::prelude::on_cleanup;
use wasm_bindgen::prelude::*;

use super::host::{Host, now};

const SLICE_MS: f64 = 8.0;
/// Enough for a small game's answer to be in the first paint.
const FIRST_SLICE_MS: f64 = 2.0;
/// A search's work between two looks at the clock.
pub const WORK_PER_STEP: u64 = 200;

/// Says whether a view is still on show, for callbacks that may outlive it.
#[derive(Clone)]
pub struct Lifetime(Rc<Cell<bool>>);

impl Lifetime {
    pub fn of_this_view() -> Self {
        let lifetime = Self(Rc::new(Cell::new(true)));
        let ending = lifetime.clone();
        on_cleanup(move || ending.0.set(false));
        lifetime
    }

    /// A function for JavaScript to call once, which does nothing if the view has gone by then.
    pub fn callback(&self, run: impl FnOnce(JsValue) + 'static) -> JsValue {
        self.boxed_callback(Box::new(run))
    }

    /// The same, for JavaScript to call any number of times.
    pub fn listener(&self, run: impl Fn(JsValue) + 'static) -> JsValue {
        let is_alive = self.0.clone();
        let hear = move |argument| {
            if is_alive.get() {
                run(argument);
            }
        };
        Closure::<dyn FnMut(JsValue)>::new(hear).into_js_value()
    }

    /// Not generic, so that the download holds one copy of it.
    fn boxed_callback(&self, run: Box<dyn FnOnce(JsValue)>) -> JsValue {
        let is_alive = self.0.clone();
        Closure::once_into_js(move |argument: JsValue| {
            if is_alive.get() {
                run(argument);
            }
        })
    }
}

pub struct Slice {
    deadline: f64,
}

impl Slice {
    pub fn has_time(&self) -> bool {
        now() < self.deadline
    }
}

/// Calls `work` now, and then slice after slice for as long as it returns true and this view lasts.
pub fn in_slices(host: Host, mut work: impl FnMut(&Slice) -> bool + 'static) {
    if work(&Slice { deadline: now() + FIRST_SLICE_MS }) {
        later_in_slices(host, Lifetime::of_this_view(), work);
    }
}

/// The same, but not starting now, and for as long as `lifetime` lasts.
pub fn later_in_slices(host: Host, lifetime: Lifetime, mut work: impl FnMut(&Slice) -> bool + 'static) {
    host.clone().defer(lifetime.clone().callback(move |_| {
        if work(&Slice { deadline: now() + SLICE_MS }) {
            later_in_slices(host, lifetime, work);
        }
    }));
}
