//! The playground from top to bottom.

use sycamore::prelude::*;

use super::lesson_bar::lesson_bar;
use super::{header, lighting, notices, shortcuts};
use crate::editor::explain::dialogs::guide::PRESENTERS_KEYS;
use crate::editor::scene::{Scene, report};
use crate::editor::state::PageView;
use crate::ui::dialogs::dialog;
use crate::ui::dom::el;
use crate::ui::runtime::App;
use crate::ui::{analyse, change, practise};

pub fn page(app: App) -> View {
    shortcuts::listen(app);
    lighting::listen(app);
    let reported = create_selector(move || report(&app.scene()));
    create_effect(move || app.host().report(&reported.get_clone()));

    let main = el(if app.host().owns_document() { "main.content" } else { "div.content" })
        .child(notices::notices(app))
        .with(lesson_bar(app))
        .with(open_view(app));
    let key = |(key, meaning)| el("span").child(el("kbd").verbatim().text(key)).text(meaning);
    let main = main.child(el("p.keys").children(PRESENTERS_KEYS.map(key)));
    el("div.game-changer")
        .live_flag("data-presenting", move || app.is_presenting.get())
        .live_flag("data-embedded", move || app.is_embedded())
        .live_flag("data-exact", move || app.is_exact.get())
        .live_flag("data-lettered", move || !app.scene().document().letters.is_empty())
        .child(el("div.frame").with(header::header(app)).child(main))
        .with(dialog(app))
        .into()
}

fn open_view(app: App) -> View {
    let (topics, play) = (analyse::TopicState::new(), practise::PlayState::new());
    let key = move |scene: &Scene| {
        let exercise = scene.is_exercise().then(|| scene.findings.is_some());
        (app.view(scene), exercise, app.view(scene) == PageView::Practise && app.is_playing(scene))
    };
    app.keyed(key, move |app, scene| {
        Some(match app.view(scene) {
            PageView::Change | PageView::Analyse if scene.is_exercise() => practise::kept_back(app),
            PageView::Change => change::view(app),
            PageView::Analyse => analyse::view(app, topics),
            PageView::Practise => practise::view(app, scene, play),
        })
    })
}
