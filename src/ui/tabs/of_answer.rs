//! A panel's part that has nothing to show until there is an answer.

use sycamore::prelude::*;

use crate::editor::explain::result::NO_ANSWER_YET;
use crate::editor::scene::{Answer, Scene};
use crate::ui::dom::El;
use crate::ui::grid::Outline;
use crate::ui::kit::hint;
use crate::ui::runtime::{App, Same};

/// A view of the answer, built anew for each one.
pub fn of_answer(app: App, build: impl Fn(App, &Scene, &Answer) -> El + 'static) -> View {
    app.keyed(
        move |scene| (Same(scene.visible_answer().cloned()), Outline::of(app, scene)),
        move |app, scene| match scene.visible_answer() {
            Some(answer) => Some(build(app, scene, answer)),
            None => Some(hint(NO_ANSWER_YET)),
        },
    )
}
