//! The open game's link as a QR code that fills the screen, for the lecture hall.

use sycamore::prelude::*;

use super::parts::{instead_of_a_link, pack};
use crate::editor::explain::sharing;
use crate::editor::pictures::qr;
use crate::editor::scene::Showing;
use crate::editor::share::embeds;
use crate::editor::state::Settings;
use crate::ui::dom::{El, el, region};
use crate::ui::kit::hint;
use crate::ui::runtime::App;

pub fn content(app: App) -> El {
    let scene = app.scene();
    // An answer that is hidden from the class stays hidden on their phones.
    let shows_just_the_game = scene.showing != Showing::Answer;
    let settings = Settings { is_embedded: false, shows_just_the_game, ..app.settings.get_clone() };
    let packed = create_signal(None);
    let session = scene.session.without_attempt();
    pack(app, &session.to_json(), move |result| packed.set(Some(result)));
    el("div.code").children(instead_of_a_link(app, &session, &settings)).with(region(move || {
        let Some(packed) = packed.get_clone() else { return View::default() };
        let code = packed
            .ok()
            .and_then(|packed| qr::code(&embeds::link(&app.host().page_url(), &packed, &settings)));
        code.map_or_else(|| hint(sharing::TOO_LONG_FOR_A_QR_CODE), |svg| el("div").svg(&svg)).into()
    }))
}
