//! Runs the scene's searches in the background, and shows what they find.

use std::rc::Rc;

use super::app::App;
use super::background::{WORK_PER_STEP, later_in_slices};
use super::host::now;
use crate::editor::scene::Scene;

/// How often a running search shows its progress.
const PROGRESS_MS: f64 = 250.0;

impl App {
    pub(super) fn publish(self, scene: Scene) {
        self.keeping_focus(|| self.latest.set(Rc::new(scene)));
    }

    pub fn resume_work(self) {
        let store = self.store();
        if store.work.borrow().is_finished() || store.is_working.replace(true) {
            return;
        }
        let mut shown_at = now();
        later_in_slices(self.host(), store.lifetime.clone(), move |slice| {
            let scene = self.latest.get_clone();
            let mut work = store.work.borrow_mut();
            while slice.has_time() && !work.is_finished() && !work.has_news() {
                work.advance(&scene, WORK_PER_STEP);
            }
            let is_due = work.is_finished() || work.has_news() || now() - shown_at > PROGRESS_MS;
            store.is_working.set(!work.is_finished());
            drop(work);
            if is_due {
                self.show_progress();
                shown_at = now();
            }
            store.is_working.get()
        });
    }

    fn show_progress(self) {
        let scene = self.store().work.borrow_mut().update(&self.latest.get_clone());
        self.publish(scene);
    }

    pub fn stop_search(self) {
        self.store().work.borrow_mut().stop();
        self.show_progress();
    }
}
