//! A link with its QR code, and the three ways to embed.

use sycamore::prelude::*;

use super::parts::{copyable, pack};
use crate::editor::explain::sharing;
use crate::editor::pictures::qr;
use crate::editor::scene::Scene;
use crate::editor::share::embeds;
use crate::editor::state::{Session, Settings, Sought, Tab};
use crate::model::Result;
use crate::ui::dom::{El, el, region};
use crate::ui::kit::{button, checkbox, hint, labelled, select_for};
use crate::ui::runtime::{App, Lifetime};

/// What the student opens.
#[derive(Clone, Copy, PartialEq)]
enum Form {
    AsItIs,
    JustTheGame,
    Redesign,
    Find(Sought),
}

impl Form {
    fn offered(scene: &Scene) -> Vec<(Self, String)> {
        let mut forms = vec![(Self::AsItIs, "As it is now".to_string())];
        if scene.shows_answer() {
            forms.push((Self::JustTheGame, sharing::JUST_THE_GAME.into()));
        }
        if scene.visible_answer().is_some() {
            forms.push((Self::Redesign, sharing::AS_AN_EXERCISE.into()));
        }
        if scene.original.is_some() && Sought::can_be_asked_of(scene.shape()) && !scene.is_exercise() {
            forms.extend(
                Sought::ALL.map(|sought| (Self::Find(sought), sharing::as_an_exercise_to_find(sought))),
            );
        }
        forms
    }

    fn session(self, scene: &Scene) -> Session {
        match self {
            Self::AsItIs | Self::JustTheGame => Session::clone(&scene.session),
            Self::Redesign => scene.session.as_exercise(scene.target().cloned()),
            Self::Find(sought) => scene.session.as_exercise_to_find(sought),
        }
    }
}

pub fn content(app: App) -> El {
    let tab = app.open_tab(&app.scene()).unwrap_or(Tab::Why);
    let settings = create_signal(Settings { tab, ..app.settings.get_clone() });
    let form = create_signal(Form::AsItIs);
    let shared = create_signal(None);
    let is_packing = create_signal(false);
    create_effect(move || {
        let session = form.get().session(&untrack(|| app.scene()));
        is_packing.set(true);
        pack(app, &session.to_json(), move |packed| {
            shared.set(Some((session, packed)));
            is_packing.set(false);
        });
    });
    let ways = region(move || {
        let mut settings = settings.get_clone();
        settings.shows_just_the_game |= form.get() == Form::JustTheGame;
        match shared.get_clone() {
            Some((session, packed)) => ways(app, &session, packed, &settings).into(),
            None => View::default(),
        }
    });
    el("div.stack")
        .child(labelled("Share it", select_for(form, "Share it", Form::offered(&app.scene()))))
        .child(limits(settings))
        .child(tab_choices(settings))
        .child(el("div").live_state("aria-busy", move || is_packing.get()).with(ways))
}

fn limits(settings: Signal<Settings>) -> El {
    let Settings { fixes_game, fixes_omega, .. } = settings.get_clone();
    let fix_game = move |is_fixed| settings.update(|settings| settings.fixes_game = is_fixed);
    let fix_omega = move |is_fixed| settings.update(|settings| settings.fixes_omega = is_fixed);
    el("div.row.choices").child(checkbox("Fix the game", fixes_game, fix_game)).child(checkbox(
        "Fix Ω",
        fixes_omega,
        fix_omega,
    ))
}

fn tab_choices(settings: Signal<Settings>) -> El {
    let choice = |tab: Tab| {
        let show = move |is_shown: bool| {
            settings.update(|settings| {
                let stays =
                    |other: &Tab| if *other == tab { is_shown } else { settings.tabs.contains(other) };
                settings.tabs = Tab::OPTIONAL.into_iter().filter(stays).collect();
            });
        };
        checkbox(tab.label(), settings.with(|settings| settings.tabs.contains(&tab)), show)
    };
    el("div.row.choices")
        .attr("role", "group")
        .label("Tabs to show")
        .child(el("span").text("Tabs:"))
        .children(Tab::OPTIONAL.map(choice))
}

fn ways(app: App, session: &Session, packed: Result<String>, settings: &Settings) -> El {
    let page = app.host().page_url();
    let link = packed.clone().map(|packed| embeds::link(&page, &packed, settings));
    let iframe = packed.map(|packed| embeds::iframe(&page, &packed, session.title(), settings));
    let element = app.host().script_url().map(|script| embeds::element(&script, session, settings));
    let code = link.as_deref().ok().map(qr_code);
    el("div.stack")
        .child(way(app, "Link", sharing::about_the_link(&page), link).children(code))
        .child(way(app, "Iframe", sharing::ABOUT_THE_IFRAME, iframe))
        .children(element.map(|element| way(app, "Custom element", sharing::ABOUT_THE_ELEMENT, Ok(element))))
        .child(one_file(app, embeds::standalone_start(session, settings)))
}

fn way(app: App, heading: &str, advice: &str, text: Result<String>) -> El {
    let body = match text {
        Ok(text) => copyable(app, heading, &text),
        Err(error) => el("p.error").text(&error.to_string()),
    };
    el("div.stack.way").child(el("h3").text(heading)).child(hint(advice)).child(body)
}

fn qr_code(link: &str) -> El {
    match qr::code(link) {
        Some(svg) => el("details.qr").child(el("summary").text(sharing::QR_CODE)).child(el("div").svg(&svg)),
        None => hint(sharing::TOO_LONG_FOR_A_QR_CODE),
    }
}

/// `start` is what the file opens on.
fn one_file(app: App, start: String) -> El {
    let failure = create_signal("");
    let lifetime = Lifetime::of_this_view();
    let download = move || {
        let failed = lifetime.callback(move |_| failure.set(sharing::FILE_NOT_FETCHED));
        app.host().download_standalone("game-changer.html", &start, failed);
    };
    el("div.stack.way")
        .child(el("h3").text("One file"))
        .child(
            el("div.row")
                .child(button("Download the HTML file", download))
                .child(hint(sharing::ABOUT_THE_FILE)),
        )
        .child(el("p.error").attr("role", "alert").live_text(move || failure.get().into()))
}
