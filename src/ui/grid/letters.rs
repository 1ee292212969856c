//! Under the grids: a slider for each letter and, for the one in focus, its band.

use sycamore::prelude::*;

use super::band::{band, letter};
use crate::editor::explain::letters as words;
use crate::editor::scene::Scene;
use crate::editor::state::{Edit, Field, Slider};
use crate::model::{LetterPart, Text};
use crate::ui::dom::{El, el, input, set_attribute, value};
use crate::ui::kit::field;
use crate::ui::runtime::App;

/// Nothing, until the game has a letter.
pub fn letters(app: App) -> View {
    let names = |scene: &Scene| scene.document().letters.iter().map(|it| it.name.clone()).collect::<Vec<_>>();
    let can_slide = move |scene: &Scene| !scene.is_exercise() && !app.is_reading_a_hand_in();
    app.keyed(
        move |scene| (names(scene), can_slide(scene)),
        move |app, scene| {
            let names = names(scene);
            let strip = el("section.card.letters").label("Letters").flag("data-alone", names.len() == 1);
            let each = names.iter().enumerate().map(|(index, name)| row(app, index, name, can_slide(scene)));
            let sliders = el("div.sliders").children(each);
            let band =
                move |app: App, scene: &Scene| can_slide(scene).then(|| band(app, in_focus(app, scene)));
            let key = move |scene: &Scene| (in_focus(app, scene), scene.can_edit_game());
            (!names.is_empty()).then(|| strip.child(sliders).with(app.keyed(key, band)))
        },
    )
}

fn in_focus(app: App, scene: &Scene) -> usize {
    let name = app.letter.get_clone();
    scene.document().letters.iter().position(|letter| letter.name == name).unwrap_or(0)
}

fn row(app: App, index: usize, name: &Text, can_slide: bool) -> El {
    let label = letter(app, index).name_of(LetterPart::Value);
    let value = field(app, "input.level", Field::Letter(index, LetterPart::Value), &label)
        .attr("data-letter", name)
        .flag("readonly", !can_slide)
        .live_state("aria-invalid", move || letter(app, index).read(LetterPart::Value).is_err());
    let own = name.clone();
    let take_focus = move |_| {
        if app.letter.with(|name| *name != own) {
            app.letter.set(own.clone());
        }
    };
    el("div.letter")
        .live_flag("data-in-focus", move || in_focus(app, &app.scene()) == index)
        // WebKit doesn't focus a slider that is pressed.
        .on("pointerdown", take_focus.clone())
        .on("focusin", take_focus)
        .child(el("label").verbatim().child(el("var").text(name)).text("=").child(value))
        .children(can_slide.then(|| slider(app, index, name)))
}

/// It counts positions, since a browser's own values are floats.
fn slider(app: App, index: usize, name: &str) -> El {
    let show = move |node: &web_sys::Element| {
        let letter = letter(app, index);
        let slider = Slider::of(&letter);
        set_attribute(node, "max", Some(&slider.last_position().to_string()));
        set_attribute(node, "aria-valuetext", Some(&letter.value));
        if let Ok(value) = letter.read(LetterPart::Value) {
            input(node).set_value(&slider.position_of(&value).to_string());
        }
    };
    el("input")
        .attr("type", "range")
        .label(&words::slider(name))
        .live(show)
        .on("input", move |event| {
            app.edit(Edit::Slide(
                index,
                Slider::of(&letter(app, index)).value_at(value(&event).parse().unwrap_or(0)),
            ));
        })
        .on("pointerdown", move |_| app.finish_typing())
}
