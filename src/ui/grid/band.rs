//! One letter's band: which pure equilibria hold where, the thresholds between them, and the slider's ends.

use std::rc::Rc;

use sycamore::prelude::*;
use web_sys::Element;

use super::fit::width;
use crate::editor::explain::{Prose, letters as words};
use crate::editor::scene::{Band, Version};
use crate::editor::state::{Edit, Field, PageView, Slider};
use crate::model::{Document, Letter, LetterPart, Number};
use crate::ui::dom::{El, el, has_focus, input, region, set_attribute, target, value};
use crate::ui::kit::{clickable, show_in, text_input};
use crate::ui::runtime::App;

/// In ems: a threshold's button, and the room for them between the slider's ends.
const PADDING: f64 = 1.0;
const NARROWEST: f64 = 3.0;
const ROOM_ON_A_PHONE: f64 = 10.0;
const ROOM_ON_A_PROJECTOR: f64 = 24.0;

pub fn band(app: App, index: usize) -> El {
    let slider = create_selector(move || Slider::of(&letter(app, index)));
    let value = create_selector(move || letter(app, index).read(LetterPart::Value).ok());
    // A drag leaves this as it is, so only the marker and the sentence are drawn again.
    let game = create_selector(move || {
        let scene = app.scene();
        (scene.problem.is_some() && app.shows_marks(&scene)).then(|| without_value(scene.document(), index))
    });
    let band = create_memo(move || {
        game.with(Option::is_some).then(|| Band::of(untrack(|| app.scene()).document(), index).map(Rc::new))
    });

    let drawing = region(move || {
        let slider = slider.get_clone();
        let parts = match (band.get_clone(), game.get_clone()) {
            (Some(Ok(band)), Some(game)) => {
                untrack(|| [stretches(&game, &band, &slider), thresholds(app, index, &band, &slider, value)])
            }
            _ => [el("div.stretches"), el("div.placed")],
        };
        el("div").children(parts).into()
    });
    let marker = el("span.marker").shown_if(move || value.with(Option::is_some)).live(move |node| {
        let share = value.get_clone().map_or(0.0, |value| slider.with(|slider| slider.share(&value)));
        set_attribute(node, "style", Some(&format!("left: {:.2}%", 100.0 * share)));
    });
    let sentence = move || match (band.get_clone(), value.get_clone()) {
        (Some(Ok(band)), Some(value)) => standing(app, &band, &value),
        (Some(Err(cause)), _) => words::no_band(&letter(app, index).name, cause),
        _ => Prose::default(),
    };
    let scale = el("div.scale")
        .child(
            end_box(app, index, LetterPart::From, move || slider.get_clone().from).attr("data-end", "from"),
        )
        .with(drawing)
        .child(marker)
        .child(end_box(app, index, LetterPart::To, move || slider.get_clone().to).attr("data-end", "to"));
    el("div.band")
        .child(el("var").verbatim().text(&letter(app, index).name))
        .child(scale)
        .child(el("p.standing").live_prose(sentence))
}

pub fn letter(app: App, index: usize) -> Letter {
    app.scene().document().letters[index].clone()
}

/// At rest it shows the end that is `in_effect`, which may be one that wasn't typed or that the value has passed.
fn end_box(app: App, index: usize, part: LetterPart, in_effect: impl Fn() -> Number + Copy + 'static) -> El {
    let is_faulty = move || letter(app, index).ends().is_err();
    let show = move |node: &Element| {
        let (typed, in_effect) = (letter(app, index).typed(part).to_string(), in_effect().to_string());
        let is_being_typed = has_focus(node) && input(node).value() == typed;
        show_in(node, if is_being_typed || is_faulty() { &typed } else { &in_effect });
    };
    text_input("input.level")
        .label(&letter(app, index).name_of(part))
        .flag("readonly", !app.scene().can_edit_game())
        .live(show)
        .live_state("aria-invalid", is_faulty)
        .on("input", move |event| app.edit(Edit::Type(Field::Letter(index, part), value(&event))))
        .on("focusout", move |event| target(&event, "input").iter().for_each(show))
}

fn without_value(document: &Document, index: usize) -> Document {
    let mut document = document.clone();
    document.letters[index].value = Default::default();
    document
}

/// The band is the original game's, which has to be said where the changed one is in view.
fn standing(app: App, band: &Band, value: &Number) -> Prose {
    let scene = app.scene();
    let shows_the_change = app.view(&scene) == PageView::Change || app.side.get() == Version::Changed;
    let sentence = words::at_value(scene.document(), band, value);
    if shows_the_change && scene.shows_answer() { words::of_the_original(sentence) } else { sentence }
}

fn stretches(document: &Document, band: &Band, slider: &Slider) -> El {
    let stretches = band.stretches_along(slider).into_iter().map(|(stretch, share)| {
        let sentence = words::along(document, band, &stretch).to_string();
        // The stylesheet shows the longer name if it fits, or else the shorter.
        let names = words::on_the_band(document, &stretch.equilibria);
        let [in_full, in_brief] = names.each_ref().map(|name| width_in_two_lines(&name.to_string()));
        el("div")
            .attr("role", "img")
            .label(&sentence)
            .attr("title", &sentence)
            .flag("data-none", stretch.equilibria.is_empty())
            .attr(
                "style",
                &format!("width: {:.2}%; --in-full: {in_full:.1}; --in-brief: {in_brief:.1}", 100.0 * share),
            )
            .children(names.iter().map(|name| el("span").inert_prose(name)))
    });
    el("div.stretches").children(stretches)
}

fn width_in_two_lines(text: &str) -> f64 {
    let broken_at = |(at, _)| width(&text[..at]).max(width(&text[at..]));
    text.match_indices(' ').map(broken_at).fold(width(text), f64::min)
}

/// Each stands under its place on the band, as nearly as its neighbours allow. One beyond the slider's ends is listed.
fn thresholds(app: App, index: usize, band: &Band, slider: &Slider, value: ReadSignal<Option<Number>>) -> El {
    let button = |at: &Number| {
        let (set, shown) = (at.clone(), at.clone());
        let face = el("button")
            .attr("data-threshold", &at.to_string())
            .key(&format!("Threshold {at}"))
            .label(&words::set_to(&band.letter, at))
            .inert_prose(&Prose::numeral(&words::threshold(band, at)))
            .live_state("aria-pressed", move || value.with(|value| value.as_ref() == Some(&shown)));
        clickable(face, move || {
            app.finish_typing();
            app.edit(Edit::Slide(index, set.clone()));
            app.finish_typing();
        })
    };
    let widest = band.thresholds().map(|at| width(&words::threshold(band, at).shown)).fold(0.0, f64::max);
    let each = (widest + PADDING).max(NARROWEST);
    let (mut placed, mut listed): (Vec<&Number>, Vec<&Number>) =
        band.thresholds().partition(|&at| (&slider.from..=&slider.to).contains(&at));
    let room = each * placed.len() as f64;
    if room > ROOM_ON_A_PROJECTOR {
        (placed, listed) = (Vec::new(), band.thresholds().collect());
    }
    let shares: Vec<f64> = placed.iter().map(|at| slider.share(at)).collect();
    let in_place = |(place, at): (usize, &&Number)| button(at).attr("style", &position(&shares, place));
    let under_the_band = el("div.placed")
        .attr("style", &format!("--widest: {:.1}em", widest + PADDING))
        .flag("data-crowded", room > ROOM_ON_A_PHONE)
        .children(placed.iter().enumerate().map(in_place));
    let heading = if placed.is_empty() { "Thresholds:" } else { "Also:" };
    let list = (!listed.is_empty())
        .then(|| el("div.row.listed").text(heading).children(listed.into_iter().map(button)));
    el("div.thresholds").child(under_the_band).children(list)
}

/// For the stylesheet, which knows how wide each threshold is: this one's share of the way, or else as far on as the
/// ones before it push it, and how many stand on either side of it.
fn position(shares: &[f64], place: usize) -> String {
    let pushed_by = |(earlier, share): (usize, &f64)| {
        format!("{:.2}% + {} * var(--each)", 100.0 * share, place - earlier)
    };
    let pushes: Vec<String> = shares[..=place].iter().enumerate().map(pushed_by).collect();
    format!("--at: max({}); --before: {place}; --after: {}", pushes.join(", "), shares.len() - 1 - place)
}
