//! Taking a game out, as a file or as text to copy.

use sycamore::prelude::*;

use super::{copyable, title_field};
use crate::editor::export::{EXPORTS, Version};
use crate::ui::app::App;
use crate::ui::dom::{El, el, region};
use crate::ui::widgets::{button, labelled, select};

pub fn content(app: App) -> El {
    let (chosen, version) = (create_signal(0), create_signal(Version::Original));
    let export = move || EXPORTS[chosen.get()];
    let formats = select(
        "Format",
        &EXPORTS.map(|export| export.label.into()),
        move || chosen.get(),
        move |index| chosen.set(index),
    );
    let versions = ["Original game", "Changed game"].map(String::from);
    let versions = select(
        "Game",
        &versions,
        move || version.get() as usize,
        move |index| version.set([Version::Original, Version::Changed][index]),
    );
    let preview = region(move || {
        let (scene, export, version) = (app.scene(), export(), version.get());
        let text = match export.text(&scene, version) {
            Ok(text) => text,
            Err(error) => return el("p.error").attr("role", "alert").text(&error.to_string()).into(),
        };
        let preview = match export.format {
            Some(_) => copyable(app, export.label, &text),
            None => el("div.row").child(el("div.picture").svg(&text)),
        };
        let name = export.file_name(&scene.session, version);
        let download = button(&format!("Download {name}"), move || app.host().download(&name, &text));
        el("div.preview").child(preview.child(download.attr("class", "primary"))).into()
    });
    let choices = el("div.row")
        .child(labelled("Format", formats))
        .child(labelled("Game", versions).shown_if(move || export().has_versions()));
    el("div.stack").child(title_field(app)).child(choices).with(preview)
}
