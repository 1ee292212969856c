//! A button that makes a guess in an exercise, and shows how it turned out.

use crate::editor::explain::practise::findings;
use crate::editor::state::{Edit, Guess};
use crate::ui::dom::{El, el, path, set_attribute};
use crate::ui::kit::clickable;
use crate::ui::runtime::App;

pub fn guess_button(app: App, selector: &'static str, guess: Guess) -> El {
    let outcome = move || {
        let is_right = app.scene().findings.as_ref()?.outcome(guess)?;
        Some(if is_right { "right" } else { "wrong" })
    };
    let scene = app.scene();
    let name = scene.findings.as_ref().map(|found| findings::control(&found.document, guess));
    let button = el(selector)
        .attr("data-guess", &path(&guess.path(scene.shape())))
        .live(move |node| set_attribute(node, "data-outcome", outcome()))
        .live_state("aria-pressed", move || outcome().is_some())
        .child(
            el(if guess == Guess::ThereIsNone { "span" } else { "span.spoken" })
                .text(&name.unwrap_or_default()),
        );
    clickable(button, move || {
        // A stray click, once all is found, is no mistake.
        if !app.scene().is_solved_exercise() {
            app.edit(Edit::Guess(guess));
        }
    })
}
