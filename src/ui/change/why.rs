//! What shows that the target is installed, and what that guarantees.

use sycamore::prelude::*;

use super::program_check::program_check;
use crate::editor::explain::Prose;
use crate::editor::explain::analyse::elimination::step_by_actions;
use crate::editor::explain::change::goals::{Evidence, evidence, reason};
use crate::editor::explain::change::reasons::{comparisons, guarantee};
use crate::editor::explain::change::result::NO_ANSWER_YET;
use crate::editor::scene::{Answer, Playback, Scene, Version};
use crate::model::Document;
use crate::ui::dom::{El, el};
use crate::ui::grid::legend;
use crate::ui::kit::{hint, live_lines, stepper, story};
use crate::ui::runtime::{App, Same};

/// Comparisons on a projector at once.
const LINES_PER_PAGE: usize = 4;

type Write = fn(&Document, &Answer) -> Vec<Prose>;

pub fn panel(app: App) -> View {
    let shown = |scene: &Scene| scene.visible_answer().map(|_| evidence(scene.document().goal()));
    let key = move |scene: &Scene| (shown(scene), app.is_presenting.get(), app.viewport(scene).is_large());
    app.keyed(key, move |app, scene| {
        // Under a large grid it is off the screen, and can wait.
        let unhurried = app.lagging_if_large();
        let listed =
            |list, tag, write: Write| live_lines(list, tag, move || lines(&unhurried.scene(), write));
        let conclusion = || listed(el("div.stack"), "p", guarantee);
        let in_a_line =
            || listed(el("div"), "p", |document, answer| vec![reason(document, &answer.solution.target)]);
        let reasons = match shown(scene) {
            Some(Evidence::Comparisons) if app.is_presenting.get() => page_by_page(app),
            Some(Evidence::Comparisons) => el("div.stack")
                .child(in_a_line())
                .child(listed(el("ul.reasons"), "li", comparisons))
                .child(conclusion()),
            Some(Evidence::OrderOfElimination) => el("div.stack").with(elimination(app)).child(conclusion()),
            None => el("div.stack").child(hint(NO_ANSWER_YET)),
        };
        let legend = (!app.is_presenting.get()).then(|| legend(app, Version::Changed));
        Some(reasons.children(legend).with(program_check(unhurried)))
    })
}

fn lines(scene: &Scene, write: Write) -> Vec<Prose> {
    scene.visible_answer().map(|answer| write(scene.document(), answer)).unwrap_or_default()
}

/// The comparisons a few at a time, and then what they guarantee.
fn page_by_page(app: App) -> El {
    let position = app.playing.position;
    let pages = |scene: &Scene| lines(scene, comparisons).len().div_ceil(LINES_PER_PAGE);
    let page = move || {
        let scene = app.scene();
        let page =
            lines(&scene, comparisons).chunks(LINES_PER_PAGE).nth(position.get()).map(<[Prose]>::to_vec);
        page.unwrap_or_else(|| lines(&scene, guarantee))
    };
    el("div.stack")
        .with(app.keyed(pages, move |_, scene| Some(stepper(position, pages(scene)))))
        .child(live_lines(el("ul.reasons"), "li", page))
}

/// The order of elimination that leaves only the target, which is played in the changed game's grid.
fn elimination(app: App) -> View {
    app.keyed(
        move |_| Same(app.playing.playback.get_clone()),
        |app, scene| {
            let Playback::Elimination(removals) = &*app.playing.playback.get_clone()? else { return None };
            let document = scene.document().clone();
            let removals = removals.clone();
            Some(story(app.playing.position, removals.len(), move |done| {
                step_by_actions(&document, &removals, done)
            }))
        },
    )
}
