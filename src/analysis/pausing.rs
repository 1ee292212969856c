//! Long computations that can be put down and taken up again.
//!
//! They are `async fn`s that wait for nothing. Each `pause().await` is a place at which the page can stop, to
//! let a keystroke through, while the algorithm still reads from top to bottom.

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
