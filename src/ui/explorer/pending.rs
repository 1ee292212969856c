//! Results that are worked out in the background, and can be cancelled.

use std::rc::Rc;

use sycamore::prelude::*;

use super::desk::Desk;
use crate::analysis::Task;
use crate::editor::explain::equilibria::{CANCELLED, WORKING};
use crate::ui::dom::{El, el, region};
use crate::ui::kit::{button, hint};
use crate::ui::runtime::in_slices;

enum Progress<T> {
    Working,
    Done(Rc<T>),
    Cancelled,
}

pub struct Pending<T: 'static> {
    desk: Desk,
    progress: Signal<Progress<T>>,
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
    pub fn start(desk: Desk, work: impl Future<Output = T> + 'static) -> Self {
        let progress = create_signal(Progress::Working);
        let is_working = move || progress.with_untracked(|progress| matches!(progress, Progress::Working));
        let mut task = Task::new(work);
        in_slices(desk.host(), move |slice| {
            while is_working() && slice.has_time() {
                if let Some(result) = task.step() {
                    desk.keeping_focus(|| progress.set(Progress::Done(Rc::new(result))));
                }
            }
            is_working()
        });
        Self { desk, progress }
    }

    pub fn result(self) -> Option<Rc<T>> {
        self.progress.with(|progress| match progress {
            Progress::Done(result) => Some(result.clone()),
            Progress::Working | Progress::Cancelled => None,
        })
    }

    pub fn view(self, draw: impl Fn(Rc<T>) -> El + 'static) -> El {
        let cancel = move || self.desk.keeping_focus(|| self.progress.set(Progress::Cancelled));
        el("div").with(region(move || {
            let is_cancelled = self.progress.with(|progress| matches!(progress, Progress::Cancelled));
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
