//! A link with its QR code, and the three ways to embed.

use js_sys::Uint8Array;
use sycamore::prelude::*;
use wasm_bindgen::prelude::*;

use super::{copyable, title_field};
use crate::editor::pictures::qr;
use crate::editor::{Session, Settings, Tab, share};
use crate::formats::link;
use crate::model::Result;
use crate::ui::app::App;
use crate::ui::background::Lifetime;
use crate::ui::dom::{El, el, region};
use crate::ui::widgets::{button, checkbox, hint};

pub fn content(app: App) -> El {
    let settings = create_signal(Settings {
        tab: app.open_tab(&app.scene()).unwrap_or(Tab::Why),
        ..app.settings.get_clone()
    });
    let as_exercise = create_signal(false);
    let Settings { fixes_game, fixes_omega, tabs, .. } = settings.get_clone();
    let can_become_exercise = app.scene().visible_answer().is_some();
    let limits = el("div.row.choices")
        .child(checkbox("Fix the game", fixes_game, move |is_fixed| {
            settings.update(|settings| settings.fixes_game = is_fixed)
        }))
        .child(checkbox("Fix Ω", fixes_omega, move |is_fixed| {
            settings.update(|settings| settings.fixes_omega = is_fixed)
        }))
        .children(can_become_exercise.then(|| {
            checkbox("As an exercise, with the answer hidden", false, move |is_exercise| {
                as_exercise.set(is_exercise)
            })
        }));
    let show = move |tab: Tab, is_shown: bool| {
        settings.update(|settings| {
            settings.tabs = Tab::ALL
                .into_iter()
                .filter(|other| if *other == tab { is_shown } else { settings.tabs.contains(other) })
                .collect()
        });
    };
    let tab_choices =
        Tab::ALL.map(|tab| checkbox(tab.label(), tabs.contains(&tab), move |is_shown| show(tab, is_shown)));
    let (shared, is_packing) = (create_signal(None), create_signal(false));
    create_effect(move || {
        let scene = app.scene();
        let session = if as_exercise.get() {
            scene.session.as_exercise(scene.known_target())
        } else {
            (*scene.session).clone()
        };
        is_packing.set(true);
        pack(app, &session.to_json(), move |packed| {
            shared.set(Some((session, packed)));
            is_packing.set(false);
        });
    });
    let ways = region(move || {
        let settings = settings.get_clone();
        shared
            .get_clone()
            .map(|(session, packed)| ways(app, &session, packed, &settings).into())
            .unwrap_or_default()
    });
    el("div.stack")
        .child(title_field(app))
        .child(limits)
        .child(
            el("div.row.choices")
                .attr("role", "group")
                .label("Tabs to show")
                .child(el("span").text("Tabs:"))
                .children(tab_choices),
        )
        .child(el("div").live_state("aria-busy", move || is_packing.get()).with(ways))
}

fn pack(app: App, json: &str, done: impl FnOnce(Result<String>) + 'static) {
    if let Err(error) = link::require_packable(json) {
        return done(Err(error));
    }
    let finish = move |zlib: JsValue| done(Ok(link::pack(&zlib.unchecked_into::<Uint8Array>().to_vec())));
    app.host().compress(json, Lifetime::of_this_view().callback(finish));
}

fn way(app: App, heading: &str, advice: &str, text: Result<String>) -> El {
    let body = text
        .map_or_else(|error| el("p.error").text(&error.to_string()), |text| copyable(app, heading, &text));
    el("div.stack.way").child(el("h3").text(heading)).child(hint(advice)).child(body)
}

fn ways(app: App, session: &Session, packed: Result<String>, settings: &Settings) -> El {
    let (page, script) = (app.host().page_url(), app.host().script_url());
    let link = packed.clone().map(|packed| share::link(&page, &packed, settings));
    let advice = if page.starts_with("http") {
        "It holds the whole game; nothing is stored on a server."
    } else {
        "It points at this file, so it works only where the file is."
    };
    let code = link.as_deref().ok().map(|link| match qr::code(link) {
        Some(svg) => el("details.qr")
            .child(el("summary").text("QR code for the lecture hall"))
            .child(el("div").svg(&svg)),
        None => hint("This link is too long for a QR code."),
    });
    let element = script.map(|script| {
        way(
            app,
            "Custom element",
            "For pages that keep scripts and custom tags, such as Quarto and GitHub Pages.",
            Ok(share::element(&script, session, settings)),
        )
    });

    let (start, status, lifetime) =
        (share::standalone_start(session, settings), create_signal(String::new()), Lifetime::of_this_view());
    let download = move || {
        app.host().download_standalone(
            "game-changer.html",
            &start,
            lifetime.callback(move |error| status.set(error.as_string().unwrap_or_default())),
        )
    };
    let file = el("div.row")
        .child(button("Download the HTML file", download))
        .child(hint("Everything inlined, with this game in it. It needs no server."));
    let failure = el("p.error").attr("role", "alert").live_text(move || status.get_clone());
    el("div.stack")
        .child(way(app, "Link", advice, link).children(code))
        .child(way(
            app,
            "Iframe",
            "The first choice for a course page. In Canvas and Moodle use this one: their editors delete the custom element.",
            packed.map(|packed| share::iframe(&page, &packed, session.title(), settings)),
        ))
        .children(element)
        .child(el("div.stack.way").child(el("h3").text("One file")).child(file).child(failure))
}
