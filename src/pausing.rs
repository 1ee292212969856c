//! Long computations that can be put down and taken up again.
//!
//! They are `async fn`s that wait for nothing. Each `pause().await` is a place at which the page can stop, to
//! let a keystroke through, while the algorithm still reads from top to bottom. Dropping the future
//! cancels it. One that has something to show before it ends takes a callback, and calls it as it goes.

use std::future::poll_fn;
use std::pin::Pin;
use std::task::{Context, Poll, Waker};

pub async fn pause() {
    let mut has_paused = false;
    poll_fn(|_| if std::mem::replace(&mut has_paused, true) { Poll::Ready(()) } else { Poll::Pending }).await;
}

pub struct Task<'a, T>(Pin<Box<dyn Future<Output = T> + 'a>>);

impl<'a, T> Task<'a, T> {
    pub fn new(work: impl Future<Output = T> + 'a) -> Self {
        Self(Box::pin(work))
    }

    /// Runs to the next pause. Once it has returned the result, it must not be called again.
    pub fn step(&mut self) -> Option<T> {
        match self.0.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(result) => Some(result),
            Poll::Pending => None,
        }
    }
}

/// Runs `work` without pausing.
pub fn finish<T>(work: impl Future<Output = T>) -> T {
    let mut task = Task::new(work);
    loop {
        if let Some(result) = task.step() {
            return result;
        }
    }
}

/// The units of work that a search may still do. Counting work, not time, keeps its answer the same on any machine.
pub struct Budget {
    left: u64,
}

impl Budget {
    /// A fraction of a millisecond.
    pub const WORK_PER_PAUSE: u64 = 200;

    pub fn new(work: u64) -> Self {
        Self { left: work }
    }

    pub fn left(&self) -> u64 {
        self.left
    }

    /// Takes off `work` that was just done, and pauses once for each [`Self::WORK_PER_PAUSE`] units.
    pub async fn spend(&mut self, work: u64) {
        let before = self.left;
        self.left = before.saturating_sub(work);
        for _ in self.left.div_ceil(Self::WORK_PER_PAUSE)..before.div_ceil(Self::WORK_PER_PAUSE) {
            pause().await;
        }
    }
}
