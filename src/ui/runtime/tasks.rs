//! The one way to wait for something, or to work in the background: a future in a [`TaskSlot`].
//!
//! Long work runs on the main thread in short slices, so it runs in every sandbox and under every content policy, as
//! a worker would not. Typing gets its turn between slices.

use futures_util::future::{AbortHandle, abortable};
use sycamore::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::host::{Host, now};
use crate::pausing::Task;

const SLICE_MS: f64 = 8.0;
/// Enough for a small game's result to be in the first paint.
const FIRST_SLICE_MS: f64 = 2.0;

/// Holds one running future. It is dropped when another is started here, or when the view that made the slot goes.
#[derive(Clone, Copy)]
pub struct TaskSlot(Signal<Option<AbortOnDrop>>);

struct AbortOnDrop(AbortHandle);

impl Drop for AbortOnDrop {
    fn drop(&mut self) {
        self.0.abort();
    }
}

impl TaskSlot {
    /// To be called as a view is built, and not from an event's handler.
    pub fn new() -> Self {
        Self(create_signal(None))
    }

    /// `future` begins once the current event has been handled, and before the next paint.
    pub fn start(self, future: impl Future<Output = ()> + 'static) {
        let (future, handle) = abortable(future);
        self.0.set_silent(Some(AbortOnDrop(handle)));
        spawn_local(async { future.await.unwrap_or_default() });
    }

    pub fn cancel(self) {
        self.0.set_silent(None);
    }
}

/// Runs a [pausing](crate::pausing) computation to its end, and lets the browser in between slices of it.
pub async fn in_slices<T>(host: Host, work: impl Future<Output = T>) -> T {
    let mut task = Task::new(work);
    let mut deadline = now() + FIRST_SLICE_MS;
    loop {
        if let Some(result) = task.step() {
            return result;
        }
        if now() >= deadline {
            host.next_turn().await;
            deadline = now() + SLICE_MS;
        }
    }
}
