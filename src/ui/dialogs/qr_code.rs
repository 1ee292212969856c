//! The open game's or lesson's link as a QR code that fills the screen, for the lecture hall.

use super::parts::{instead_of_a_link, with_the_file};
use crate::editor::explain::dialogs::sharing;
use crate::editor::pictures::qr;
use crate::editor::share::embeds;
use crate::editor::state::{PageView, Settings, Shown};
use crate::formats::link;
use crate::ui::dom::{El, el};
use crate::ui::runtime::App;

pub fn content(app: App) -> El {
    let scene = app.scene();
    let settings = Settings { is_embedded: false, ..app.settings.get_clone() };
    let view = app.view(&scene);
    // What is hidden from the class stays hidden on their phones, which get the same question.
    let settings = if scene.asks_the_class() {
        let first_view = Some(if view == PageView::Change { view } else { PageView::Analyse });
        Settings { shown: Shown::BareGame, first_view, first_panel: None, ..settings }
    } else {
        app.opening_here(settings)
    };
    let code_of = |document: &str, more: &str| {
        let link = embeds::link(&app.host().page_url(), &link::pack(document).ok()?, &settings);
        qr::code(&(link + more))
    };
    let game = scene.session.without_attempt().to_json();
    // A question about one game mustn't hide the marks of the lesson's others.
    let place = app.place_in_a_teachers_lesson().filter(|_| !scene.asks_the_class());
    let lesson =
        place.map(|place| (place.lesson.without_attempts().to_json(), format!("&game={}", place.index + 1)));
    let (document, more) = lesson.unwrap_or((game.clone(), String::new()));
    let (code, warning) = match code_of(&document, &more) {
        Some(code) => (Some(code), instead_of_a_link(app, &document, &settings)),
        None => {
            let code = code_of(&game, "");
            let warning = if code.is_some() {
                sharing::LESSON_TOO_LONG_FOR_A_QR_CODE
            } else {
                sharing::TOO_LONG_FOR_A_QR_CODE
            };
            (code, Some(with_the_file(app, warning, &document, &settings)))
        }
    };
    el("div.code").children(warning).children(code.map(|svg| el("div").svg(&svg)))
}
