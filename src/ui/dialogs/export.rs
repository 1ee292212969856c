//! Taking a game or a plot out, as a file or as text to copy.

use sycamore::prelude::*;

use super::parts::copyable;
use crate::editor::pictures::slides::Plot;
use crate::editor::scene::Version;
use crate::editor::share::export::{Content, EXPORTS, Export, JSON, Request};
use crate::editor::state::PageView;
use crate::formats::{Format, Spelling};
use crate::ui::dom::{El, el, find, find_all, is_shown, region};
use crate::ui::kit::{checkbox, labelled, primary_button, select, select_for};
use crate::ui::runtime::{App, per};

pub fn content(app: App) -> El {
    let export = create_signal(JSON);
    let plots = *create_signal(open_plots(app));
    let contents = create_memo(move || on_offer(app, export.get(), plots.get_clone()));
    // By its name, which outlasts a change of format. Until one is chosen it is the first on offer.
    let wanted = create_signal("");
    let chosen = create_memo(move || {
        let contents = contents.get_clone();
        contents.iter().find(|(name, _)| *name == wanted.get()).unwrap_or(&contents[0]).clone()
    });
    let (has_marks, is_just_the_table) = (create_signal(true), create_signal(false));

    let formats = select_for(export, "Format", EXPORTS.map(|export| (export, export.label)));
    let names = move || contents.with(|contents| contents.iter().map(|&(name, _)| name).collect::<Vec<_>>());
    let what = per(names, move |names| {
        let options = names.into_iter().map(|name| (name, name));
        labelled(
            "Of",
            select("What to export", options, move || chosen.with(|it| it.0), move |it| wanted.set(it)),
        )
        .shown_if(move || export.get().has_versions())
    });
    let marks = checkbox("With marks", true, move |is_on| has_marks.set(is_on)).shown_if(move || {
        chosen.with(|(_, content)| export.get().can_mark(content)) && app.scene().shows_marks()
    });
    let table = checkbox("Just the table", false, move |is_on| is_just_the_table.set(is_on))
        .shown_if(move || export.get().format == Some(Format::Latex));
    let spelling = create_signal(Spelling::Value);
    let spell = move |is_on| spelling.set(if is_on { Spelling::Letters } else { Spelling::Value });
    let letters = checkbox("With letters", false, spell).shown_if(move || {
        export.get().format == Some(Format::Latex) && !app.scene().document().letters.is_empty()
    });
    let preview = region(move || {
        let (_, content) = chosen.get_clone();
        let request = Request {
            content,
            has_marks: has_marks.get(),
            is_just_the_table: is_just_the_table.get(),
            spelling: spelling.get(),
        };
        View::from(match export.get().text(&app.scene(), &request) {
            Ok(text) => file(app, export.get(), &request, text),
            Err(error) => el("p.error").attr("role", "alert").text(&error.to_string()),
        })
    });
    let choices =
        el("div.row.choices").child(labelled("Format", formats)).with(what).children([marks, table, letters]);
    el("div.stack").child(choices).with(preview)
}

/// The likeliest first, each with its name.
fn on_offer(app: App, export: Export, plots: Vec<Plot>) -> Vec<(&'static str, Content)> {
    let is_picture = export.format.is_none();
    let has_answer = app.scene().visible_answer().is_some();
    let game = |version: Version| (version.name(), Content::Game(version));
    // The plots of Change are of the change itself.
    let plotted = match app.view(&app.scene()) {
        PageView::Change => Version::Original,
        PageView::Analyse | PageView::Practise => app.scene().version_in_view(app.side.get()),
    };
    let contents = [
        (is_picture && has_answer).then_some(("Both games", Content::BothGames)),
        Some(game(Version::Original)),
        has_answer.then(|| game(Version::Changed)),
        (is_picture && !plots.is_empty()).then_some(("The open plot", Content::Plots(plotted, plots))),
    ];
    contents.into_iter().flatten().collect()
}

fn open_plots(app: App) -> Vec<Plot> {
    let painted = |plot: &web_sys::Element| {
        let svg = find(plot, "svg")?;
        let length = |name| svg.get_attribute(name)?.parse().ok();
        Some(Plot { size: (length("width")?, length("height")?), svg: app.host().painted_svg(plot) })
    };
    find_all(&app.root(), ".plot").iter().filter(|plot| is_shown(plot)).filter_map(painted).collect()
}

fn file(app: App, export: Export, request: &Request, text: String) -> El {
    let preview = match export.format {
        Some(_) => copyable(app, export.label, &text),
        None => el("div.row").child(el("div.picture").svg(&text)),
    };
    let name = export.file_name(&app.scene().session, request);
    let warning = export.warning(&app.scene(), request, &text).map(|words| el("p.notice").text(words));
    let download = primary_button(&format!("Download {name}"), move || app.host().download(&name, &text));
    el("div.preview").children(warning).child(preview.child(download))
}
