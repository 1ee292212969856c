//! Taking a game out, as a file or as text to copy.

use sycamore::prelude::*;

use super::parts::copyable;
use crate::editor::scene::Version;
use crate::editor::share::export::{EXPORTS, JSON};
use crate::ui::dom::{El, el, region};
use crate::ui::kit::{labelled, primary_button, select_for};
use crate::ui::runtime::App;

pub fn content(app: App) -> El {
    let export = create_signal(JSON);
    let version = create_signal(Version::Original);
    let formats = select_for(export, "Format", EXPORTS.map(|export| (export, export.label)));
    let versions = select_for(version, "Game", Version::ALL.map(|version| (version, version.name())));
    let preview = region(move || {
        let scene = app.scene();
        let export = export.get();
        let version = version.get();
        let text = match export.text(&scene, version) {
            Ok(text) => text,
            Err(error) => return el("p.error").attr("role", "alert").text(&error.to_string()).into(),
        };
        let preview = match export.format {
            Some(_) => copyable(app, export.label, &text),
            None => el("div.row").child(el("div.picture").svg(&text)),
        };
        let name = export.file_name(&scene.session, version);
        let download = primary_button(&format!("Download {name}"), move || app.host().download(&name, &text));
        el("div.preview").child(preview.child(download)).into()
    });
    let choices = el("div.row")
        .child(labelled("Format", formats))
        .child(labelled("Game", versions).shown_if(move || export.get().has_versions()));
    el("div.stack").child(choices).with(preview)
}
