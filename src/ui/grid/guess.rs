//! The controls that make a guess in an exercise, and show how it turned out.

use crate::editor::explain::practise::findings;
use crate::editor::scene::Scene;
use crate::editor::state::Guess;
use crate::ui::dom::{El, el, path, set_attribute};
use crate::ui::kit::{clickable, primary_button};
use crate::ui::runtime::App;

fn make(app: App, guess: Guess) {
    let edit = app.scene().findings.as_ref().and_then(|findings| findings.making(guess));
    if let Some(edit) = edit.filter(|_| !app.is_reading_a_hand_in()) {
        app.edit(edit);
    }
}

pub fn guess_button(app: App, selector: &'static str, guess: Guess) -> El {
    let scene = app.scene();
    let name = scene.findings.as_ref().map(|found| findings::control(&found.document, &guess));
    let words = el(if guess == Guess::ThereIsNone { "span" } else { "span.spoken" });
    let shown = guess.clone();
    let button = el(selector)
        .attr("data-guess", &path(&guess.path(scene.shape())))
        .live(move |node| {
            let outcome = app.scene().findings.as_ref().and_then(|findings| findings.outcome(&shown));
            set_attribute(
                node,
                "data-outcome",
                outcome.map(|is_right| if is_right { "right" } else { "wrong" }),
            );
            El::around(node).state("aria-pressed", outcome.is_some());
        })
        .child(words.text(&name.unwrap_or_default()));
    clickable(button, move || make(app, guess.clone()))
}

fn typed_mix(scene: &Scene) -> Option<Guess> {
    scene.findings.as_ref()?.typed_mix.clone()?.ok().map(Guess::Mix)
}

/// Guesses the mix in the boxes, if they hold one.
pub fn check_the_mix(app: App) {
    if let Some(guess) = typed_mix(&app.scene()) {
        make(app, guess);
    }
}

pub fn check_button(app: App) -> El {
    primary_button(findings::CHECK, move || check_the_mix(app))
        .live_state("aria-disabled", move || typed_mix(&app.scene()).is_none())
}
