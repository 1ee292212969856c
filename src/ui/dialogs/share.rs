//! A link with its QR code, and the three ways to embed, and the course package.

use sycamore::prelude::*;

use super::course_package::{USUAL_OPTIONS, course_package};
use super::parts::{copyable, html_file, instead_of_a_link};
use crate::editor::explain::dialogs::sharing;
use crate::editor::explain::practise::homework;
use crate::editor::gradebook::PackageOptions;
use crate::editor::pictures::qr;
use crate::editor::scene::Scene;
use crate::editor::share::embeds;
use crate::editor::state::{Assignment, Lesson, Panel, Session, Settings, Shown};
use crate::formats::link;
use crate::model::Result;
use crate::ui::dom::{El, el, region};
use crate::ui::kit::{checkbox, hint, labelled, select_for};
use crate::ui::runtime::App;

/// What the student opens.
#[derive(Clone, Copy, PartialEq)]
enum Form {
    WholeLesson,
    /// But for the sender's attempt at an exercise.
    AsItIs,
    WithTheAttempt,
    JustTheGame,
    BareGame,
    Exercise(Assignment),
}

impl Form {
    /// The likeliest first.
    fn offered(app: App, scene: &Scene) -> Vec<(Self, String)> {
        let is_in_a_lesson = app.place.with(Option::is_some);
        let mut forms = if scene.session.is_attempted() {
            vec![(Self::AsItIs, sharing::FRESH_EXERCISE), (Self::WithTheAttempt, sharing::WITH_MY_ATTEMPT)]
        } else {
            vec![(Self::AsItIs, if is_in_a_lesson { "Just this game" } else { "As it is now" })]
        };
        if is_in_a_lesson {
            let rank = if app.place_in_a_teachers_lesson().is_some() { 0 } else { forms.len() };
            forms.insert(rank, (Self::WholeLesson, sharing::WHOLE_LESSON));
        }
        if scene.shows_answer() {
            forms.push((Self::JustTheGame, sharing::JUST_THE_GAME));
        }
        if scene.has_stages() {
            forms.push((Self::BareGame, sharing::BARE_GAME));
        }
        let can_be_set = |&assignment: &Assignment| match assignment {
            Assignment::Redesign => scene.visible_answer().is_some(),
            Assignment::Find(sought) => {
                !scene.is_exercise() && scene.problem.as_ref().is_some_and(|it| sought.can_be_asked_of(it))
            }
        };
        let exercises =
            Assignment::all().filter(can_be_set).map(|it| (Self::Exercise(it), sharing::as_an_exercise(it)));
        forms.into_iter().map(|(form, name)| (form, name.into())).chain(exercises).collect()
    }

    fn handout(self, app: App, scene: &Scene) -> Handout {
        let session = match (self, app.place.get_clone()) {
            (Self::WholeLesson, Some(place)) => return Handout::of_lesson(place.lesson.without_attempts()),
            (Self::WholeLesson | Self::AsItIs | Self::JustTheGame | Self::BareGame, _) => {
                scene.session.without_attempt()
            }
            (Self::WithTheAttempt, _) => Session::clone(&scene.session),
            (Self::Exercise(Assignment::Redesign), _) => scene.session.as_exercise(scene.target().cloned()),
            (Self::Exercise(Assignment::Find(sought)), _) => scene.session.as_exercise_to_find(sought),
        };
        // The name of the sender's file would go into an iframe's title.
        let session = Session { file: None, ..session };
        Handout::new(session.to_json(), Lesson::new(session.title(), [session.without_attempt()]))
    }
}

/// A game or a lesson, ready for each way of sharing it.
#[derive(Clone)]
struct Handout {
    json: String,
    packed: Result<String>,
    /// For a course package, in which a lone game is a lesson of one.
    lesson: Lesson,
}

impl Handout {
    fn new(json: String, lesson: Lesson) -> Self {
        Self { packed: link::pack(&json), json, lesson }
    }

    fn of_lesson(lesson: Lesson) -> Self {
        Self::new(lesson.to_json(), lesson)
    }
}

pub fn content(app: App) -> El {
    let forms = Form::offered(app, &app.scene());
    let (settings, form) = (create_signal(app.settings.get_clone()), create_signal(forms[0].0));
    let package = create_signal(USUAL_OPTIONS);
    let handout = create_memo(on(form, move || form.get().handout(app, &app.scene())));
    let ways = region(move || {
        let settings = settings.get_clone();
        let mut settings = untrack(|| app.opening_here(settings));
        match form.get() {
            Form::JustTheGame => settings.shown = Shown::JustTheGame,
            Form::BareGame => settings.shown = Shown::BareGame,
            Form::WholeLesson | Form::AsItIs | Form::WithTheAttempt | Form::Exercise(_) => {}
        }
        ways(app, handout.get_clone(), &settings, package).into()
    });
    el("div.stack")
        .child(labelled("Share it", select_for(form, "Share it", forms)))
        .child(
            el("details")
                .child(el("summary").text(sharing::LIMITS))
                .child(limits(settings))
                .child(panel_choices(settings)),
        )
        .with(ways)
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

fn panel_choices(settings: Signal<Settings>) -> El {
    let choice = |panel: Panel| {
        let show = move |is_shown: bool| {
            settings.update(|settings| {
                let stays = |&other: &Panel| if other == panel { is_shown } else { !settings.hides(other) };
                settings.panels = Panel::optional().filter(stays).collect();
            });
        };
        checkbox(panel.label(), settings.with(|settings| !settings.hides(panel)), show)
    };
    el("div.row.choices")
        .attr("role", "group")
        .label("Parts to show")
        .child(el("span").text("Show:"))
        .children(Panel::optional().map(choice))
}

fn ways(
    app: App,
    Handout { json, packed, lesson }: Handout,
    settings: &Settings,
    package: Signal<PackageOptions>,
) -> El {
    let page = app.host().page_url();
    let link = packed.clone().map(|packed| embeds::link(&page, &packed, settings));
    let iframe = packed.map(|packed| embeds::iframe(&page, &packed, lesson.title(), settings));
    let element = app.host().script_url().map(|script| embeds::element(&script, &json, settings));
    let code = link.as_deref().ok().map(qr_code);
    let instead = instead_of_a_link(app, &json, settings);
    let file =
        instead.is_none().then(|| way("One file", sharing::ABOUT_THE_FILE, html_file(app, &json, settings)));
    let text_way = |heading, advice, text: Result<String>| {
        let body = match text {
            Ok(text) => copyable(app, heading, &text),
            Err(error) => el("p.error").text(&error.to_string()),
        };
        way(heading, advice, body)
    };
    // Homework is mostly set for marks, so its package comes before the embeds.
    let (package, no_package) = if lesson.marks().next().is_some() {
        (Some(way("Course package", homework::ABOUT_THE_PACKAGE, course_package(app, lesson, package))), None)
    } else {
        (None, Some(way("Course package", homework::NEEDS_AN_EXERCISE, el("div"))))
    };
    el("div.stack")
        .children(instead)
        .child(text_way("Link", sharing::ABOUT_THE_LINK, link).children(code))
        .children(package)
        .child(text_way("Iframe", sharing::ABOUT_THE_IFRAME, iframe))
        .children(element.map(|element| text_way("Custom element", sharing::ABOUT_THE_ELEMENT, Ok(element))))
        .children(file)
        .children(no_package)
}

fn way(heading: &str, advice: &str, body: El) -> El {
    el("div.stack.way").child(el("h3").text(heading)).child(hint(advice)).child(body)
}

fn qr_code(link: &str) -> El {
    match qr::code(link) {
        Some(svg) => el("details.qr").child(el("summary").text(sharing::QR_CODE)).child(el("div").svg(&svg)),
        None => hint(sharing::TOO_LONG_FOR_A_QR_CODE),
    }
}
