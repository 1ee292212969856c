//! Results that are worked out in the background, and can be cancelled.

use std::rc::Rc;

use sycamore::prelude::*;

use super::widgets::{button, hint};
use crate::editor::explain::analyse::equilibria::{CANCELLED, WORKING};
use crate::ui::dom::{El, el, region};
use crate::ui::runtime::{App, TaskSlot, in_slices};

enum PendingState<T> {
    Working,
    Done(Rc<T>),
    Cancelled,
}

pub struct Pending<T: 'static> {
    app: App,
    task: TaskSlot,
    progress: Signal<PendingState<T>>,
}

// Deriving these would ask the same of T.
impl<T> Clone for Pending<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Pending<T> {}

impl<T> Pending<T> {
    /// The work ends with this view.
    pub fn start(app: App, work: impl Future<Output = T> + 'static) -> Self {
        let (task, progress) = (TaskSlot::new(), create_signal(PendingState::Working));
        task.start(async move {
            let result = in_slices(app.host(), work).await;
            app.keeping_focus_on_a_button(|| progress.set(PendingState::Done(Rc::new(result))));
        });
        Self { app, task, progress }
    }

    pub fn result(self) -> Option<Rc<T>> {
        self.progress.with(|progress| match progress {
            PendingState::Done(result) => Some(result.clone()),
            PendingState::Working | PendingState::Cancelled => None,
        })
    }

    pub fn view(self, draw: impl Fn(Rc<T>) -> El + 'static) -> El {
        let cancel = move || {
            self.task.cancel();
            self.app.keeping_focus_on_a_button(|| self.progress.set(PendingState::Cancelled));
        };
        el("div").with(region(move || {
            let is_cancelled = self.progress.with(|progress| matches!(progress, PendingState::Cancelled));
            View::from(match self.result() {
                Some(result) => untrack(|| draw(result)),
                None if is_cancelled => hint(CANCELLED),
                None => el("div.row")
                    .state("aria-busy", true)
                    .child(el("progress").label(WORKING))
                    .child(button("Cancel", cancel)),
            })
        }))
    }
}
