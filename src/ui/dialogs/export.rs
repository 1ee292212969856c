//! Taking a game out, as a file or as text to copy.

use sycamore::prelude::*;

use super::parts::copyable;
use crate::editor::scene::Version;
use crate::editor::share::export::{EXPORTS, Export, JSON};
use crate::ui::dom::{El, el, region};
use crate::ui::kit::{labelled, primary_button, select_for};
use crate::ui::runtime::App;

pub fn content(app: App) -> El {
    let export = create_signal(JSON);
    let version = create_signal(Version::Original);
    let formats = select_for(export, "Format", EXPORTS.map(|export| (export, export.label)));
    let versions = select_for(version, "Game", Version::BOTH.map(|version| (version, version.name())));
    let preview = region(move || {
        let (export, version) = (export.get(), version.get());
        View::from(match export.text(&app.scene(), version) {
            Ok(text) => file(app, export, version, text),
            Err(error) => el("p.error").attr("role", "alert").text(&error.to_string()),
        })
    });
    let choices = el("div.row")
        .child(labelled("Format", formats))
        .child(labelled("Game", versions).shown_if(move || export.get().has_versions()));
    el("div.stack").child(choices).with(preview)
}

fn file(app: App, export: Export, version: Version, text: String) -> El {
    let preview = match export.format {
        Some(_) => copyable(app, export.label, &text),
        None => el("div.row").child(el("div.picture").svg(&text)),
    };
    let name = export.file_name(&app.scene().session, version);
    let warning = export.warning(&app.scene(), version, &text).map(|words| el("p.notice").text(words));
    let download = primary_button(&format!("Download {name}"), move || app.host().download(&name, &text));
    el("div.preview").children(warning).child(preview.child(download))
}
