//! Messages above the grids: how something was read or why it failed, and work that isn't saved.

use std::rc::Rc;

use sycamore::prelude::*;

use super::readings;
use crate::editor::explain::dialogs::saving;
use crate::editor::share::Notice;
use crate::editor::share::export::{JSON, Request};
use crate::editor::state::Session;
use crate::ui::dom::{El, el, region};
use crate::ui::kit::{button, icon_button};
use crate::ui::runtime::App;

pub fn notices(app: App) -> El {
    let passing = region(move || app.notice.get_clone().map(|it| notice(app, it).into()).unwrap_or_default());
    el("div.notices").attr("role", "alert").with(unsaved_work(app)).with(passing)
}

fn notice(app: App, Notice { text, readings, open, file }: Notice) -> El {
    let download =
        |file: Rc<str>| button("Download the file", move || app.host().download("game-changer.json", &file));
    el("div.row.notice")
        .child(el("p").text(&text))
        .children(file.map(download))
        .child(icon_button("×", "Dismiss", move || app.keeping_focus(|| app.notice.set(None))))
        .children((readings.len() > 1).then(|| readings::picker(app, &readings, open)))
        .children((readings.len() > 1).then(|| readings::keep_all(app, &readings, open)).flatten())
}

/// Stays through further edits, until the games are saved or the user has heard enough of them.
fn unsaved_work(app: App) -> View {
    let dismissed = create_signal(Vec::<u64>::new());
    let unsaved = move || {
        app.shelf.track();
        let is_news = |session: &&Session| dismissed.with(|ids| !ids.contains(&session.id));
        app.in_workspace(|workspace| {
            workspace.unsaved().into_iter().filter(is_news).cloned().collect::<Vec<_>>()
        })
    };
    app.keyed(
        move |_| {
            unsaved().iter().map(|session| (session.id, session.title().to_string())).collect::<Vec<_>>()
        },
        move |app, _| {
            let warning = |session: &Session| {
                let id = session.id;
                let name = JSON.file_name(session, &Request::ORIGINAL);
                let download = move || {
                    if let Some(latest) = unsaved().iter().find(|session| session.id == id) {
                        app.host().download(&name, &latest.to_json());
                    }
                };
                let dismiss = move || app.keeping_focus(|| dismissed.update(|ids| ids.push(id)));
                el("div.row.notice")
                    .child(el("p").text(&saving::unsaved(session)))
                    .child(button("Download the file", download))
                    .child(icon_button("×", "Dismiss", dismiss))
            };
            let warnings: Vec<El> = unsaved().iter().map(warning).collect();
            (!warnings.is_empty()).then(|| el("div").children(warnings))
        },
    )
}
