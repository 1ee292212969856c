//! Views that follow the scene a moment late, so that a keystroke's own frame has less to draw.

use std::cell::Cell;
use std::rc::Rc;

use sycamore::prelude::*;

use super::app::App;
use super::background::Lifetime;

/// Two frames: too short to be seen.
const LAG_MS: u32 = 33;

impl App {
    /// The `App` for such a view.
    pub fn lagging(self) -> Self {
        let late = create_signal(self.scene.get_clone_untracked());
        let is_due = Rc::new(Cell::new(false));
        let lifetime = Lifetime::of_this_view();
        create_effect(move || {
            let is_behind = late.with_untracked(|late| !Rc::ptr_eq(late, &self.scene.get_clone_untracked()));
            self.scene.track();
            if is_behind && !is_due.replace(true) {
                let is_due = is_due.clone();
                let catch_up = move |_| {
                    is_due.set(false);
                    late.set(self.scene());
                };
                self.host().after(LAG_MS, lifetime.callback(catch_up));
            }
        });
        let mut app = self;
        app.scene = *late;
        app
    }
}
