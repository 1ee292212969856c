//! Runs the scene's searches in the background, and shows what they find.

use std::rc::Rc;

use super::app::App;
use super::background::{WORK_PER_STEP, later_in_slices};
use super::host::now;
use crate::editor::scene::Scene;

/// How often a running search shows its progress.
const PROGRESS_MS: f64 = 250.0;
/// Other prices wait for a pause in the typing, so that a keystroke has its frame to itself.
const PRICING_PAUSE_MS: u32 = 120;

impl App {
    pub(super) fn publish(self, scene: Scene) {
        self.keeping_focus(|| self.latest.set(Rc::new(scene)));
    }

    pub fn resume_work(self) {
        let store = self.store();
        let turn = store.turn.get() + 1;
        store.turn.set(turn);
        if store.work.borrow().is_finished() {
            return;
        }
        if self.latest.with_untracked(|scene| scene.is_searching) {
            self.work_in_slices(turn);
        } else {
            self.host().after(PRICING_PAUSE_MS, store.lifetime.callback(move |_| self.work_in_slices(turn)));
        }
    }

    fn work_in_slices(self, turn: u64) {
        let store = self.store();
        let mut shown_at = now();
        later_in_slices(self.host(), store.lifetime.clone(), move |slice| {
            if store.turn.get() != turn {
                return false;
            }
            let scene = self.latest.get_clone();
            let mut work = store.work.borrow_mut();
            while slice.has_time() && !work.is_finished() && !work.has_news() {
                work.advance(&scene, WORK_PER_STEP);
            }
            let is_finished = work.is_finished();
            let is_due = is_finished || work.has_news() || now() - shown_at > PROGRESS_MS;
            drop(work);
            if is_due {
                self.show_progress();
                shown_at = now();
            }
            !is_finished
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
