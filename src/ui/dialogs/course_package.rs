//! In Share: the course package's options, and its download.

use sycamore::prelude::*;

use super::parts::fetching_button;
use crate::editor::explain::practise::homework;
use crate::editor::gradebook::PackageOptions;
use crate::editor::share::export::file_stem;
use crate::editor::share::{embeds, package};
use crate::editor::state::{Lesson, Variants};
use crate::ui::dom::{El, el};
use crate::ui::kit::{checkbox, hint, labelled, select};
use crate::ui::runtime::App;

pub const USUAL_OPTIONS: PackageOptions = PackageOptions { allows_hints: false, variants: Variants::None };

/// `options` outlast a change in what is shared.
pub fn course_package(app: App, lesson: Lesson, options: Signal<PackageOptions>) -> El {
    let choices = homework::variants(&lesson);
    let offered: Vec<Variants> = choices.iter().map(|&(variants, _)| variants).collect();
    let chosen = create_memo(move || {
        Some(options.get().variants).filter(|it| offered.contains(it)).unwrap_or(Variants::None)
    });
    let variants = select(
        "Exercises",
        choices,
        move || chosen.get(),
        move |it| options.update(|options| options.variants = it),
    );
    let allow = move |is_allowed| options.update(|options| options.allows_hints = is_allowed);
    let has_hints = lesson.games().iter().any(|game| game.attempt().is_some());
    let hints =
        has_hints.then(|| checkbox(homework::ALLOW_HINTS, options.get_untracked().allows_hints, allow));
    let about_variants =
        hint(&homework::about_variants(&lesson)).shown_if(move || chosen.get() != Variants::None);
    let download = async move || {
        let options = PackageOptions { variants: chosen.get(), ..options.get() };
        let start = embeds::standalone_start(&lesson.to_json(), &package::settings(), Some(options));
        let name = format!("{}-scorm.zip", file_stem(lesson.title()));
        app.host().download_package(&name, &start, &package::manifest(&lesson)).await
    };
    let (button, failure) = fetching_button(homework::DOWNLOAD_THE_PACKAGE, download);
    el("div.stack.tight")
        .child(el("div.row.choices").child(labelled("Exercises", variants)).children(hints))
        .child(about_variants)
        .child(el("div.row").children([button.attr("data-export", "scorm"), failure]))
}
