//! The open game's link as a QR code that fills the screen, for the lecture hall.

use super::parts::instead_of_a_link;
use crate::editor::explain::dialogs::sharing;
use crate::editor::pictures::qr;
use crate::editor::share::embeds;
use crate::editor::state::{PageView, Settings, Shown};
use crate::formats::link;
use crate::ui::dom::{El, el};
use crate::ui::kit::hint;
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
    let session = scene.session.without_attempt();
    let packed = link::pack(&session.to_json()).ok();
    let code = packed.and_then(|packed| qr::code(&embeds::link(&app.host().page_url(), &packed, &settings)));
    el("div.code")
        .children(instead_of_a_link(app, &session, &settings))
        .child(code.map_or_else(|| hint(sharing::TOO_LONG_FOR_A_QR_CODE), |svg| el("div").svg(&svg)))
}
