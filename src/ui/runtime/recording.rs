//! In a course package: when the student's work goes to the course site.

use sycamore::prelude::*;

use super::app::App;
use super::tasks::TaskSlot;
use crate::editor::gradebook::{PackageOptions, Progress, Visit};

/// A course site may hold the page up while it saves, so typing is sent only once it has stopped for this long.
const TYPING_PAUSE_MS: u32 = 2000;

impl App {
    /// `None` outside a course package.
    pub fn package(self) -> Option<PackageOptions> {
        self.store().visit.as_ref().map(|visit| visit.borrow().options)
    }

    /// Sends a mark or a move to another game at once, and other work a moment later.
    pub fn keep_recording(self) {
        if self.package().is_none() {
            return;
        }
        let (at_once, later) = (TaskSlot::new(), TaskSlot::new());
        create_effect(on((self.solved, self.place), move || at_once.start(async move { self.record() })));
        create_effect(move || {
            self.scene();
            later.start(async move {
                self.host().wait(TYPING_PAUSE_MS).await;
                self.record();
            });
        });
    }

    pub fn record(self) {
        self.tell_the_course_site(Visit::record);
    }

    pub fn finish(self) {
        self.tell_the_course_site(Visit::finish);
    }

    pub fn leave_the_course_site(self) {
        self.tell_the_course_site(Visit::leave);
    }

    fn tell_the_course_site(self, tell: fn(&mut Visit, &Progress)) {
        let store = self.store();
        // A course site may close the page in the midst of a call, which then hears of that.
        let Some(mut visit) = store.visit.as_ref().and_then(|visit| visit.try_borrow_mut().ok()) else {
            return;
        };
        let progress = self.in_workspace(|workspace| Progress::of(workspace, &visit.lesson));
        tell(&mut visit, &progress);
        let recording = Some(visit.recording);
        drop(visit);
        if self.recording.get_untracked() != recording {
            self.keeping_focus(|| self.recording.set(recording));
        }
    }
}
