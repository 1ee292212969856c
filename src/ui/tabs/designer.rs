//! The designer's rules: what the target must become, which way payoffs may move, and locks.

use sycamore::prelude::*;

use super::{equilibria, of_answer};
use crate::editor::designer::{
    QUOTE_WORK, Quote, Quoting, Variant, bound_on_uniqueness, terms_of_directions, terms_of_goals,
};
use crate::editor::explain::MOST_LINES;
use crate::editor::{Edit, Scene};
use crate::model::{Concept, Direction, Kind};
use crate::ui::app::{App, Same};
use crate::ui::background::{WORK_PER_STEP, in_slices};
use crate::ui::dom::{El, el};
use crate::ui::widgets::{button, clickable, hint};

pub fn panel(app: App) -> View {
    let prices = app.keyed(
        move |scene| (Same(scene.problem.clone()), scene.target().to_vec(), app.can_edit_game(scene)),
        |app, scene| Some(prices(app, scene)),
    );
    let is_strict = |scene: &Scene| {
        scene.shape().kind() == Kind::GeneralSum && scene.document().concept == Concept::StrictNash
    };
    let remaining = app.keyed(is_strict, move |app, scene| {
        let list = || {
            of_answer(app, |app, scene, answer| equilibria::list(app, scene.document(), &answer.changed.game))
        };
        is_strict(scene)
            .then(|| el("div.stack").child(el("h3").text("The equilibria that remain")).with(list()))
    });
    let locks = app.keyed(
        move |scene| (Same(Some(scene.session.clone())), app.can_edit_game(scene)),
        |app, scene| Some(locks(app, scene)),
    );
    el("div.stack").with(prices).with(remaining).with(locks).into()
}

fn prices(app: App, scene: &Scene) -> El {
    let document = scene.document();
    let offer = |variant: Variant| {
        let (quote, (name, meaning)) = (quote(app, scene, variant), variant.describe());
        let (is_chosen, edit) = match variant {
            Variant::Direction(direction) => {
                (document.rules.direction == direction, Edit::Direction(direction))
            }
            Variant::Concept(concept) => (document.concept == concept, Edit::Concept(concept)),
        };
        let card = el("button.offer")
            .key(name)
            .attr("aria-pressed", if is_chosen { "true" } else { "false" })
            .attr("aria-disabled", if app.allows(scene, &edit) { "false" } else { "true" })
            .child(el("strong").text(name))
            .child(el("span.quote").live_text(move || quote.with(Quote::to_string)))
            .child(el("span.hint").text(meaning));
        (clickable(card, Box::new(move || app.edit(edit.clone()))), quote)
    };
    let mut sections = el("div.stack");
    if scene.shape().kind() == Kind::GeneralSum {
        let (offers, quotes): (Vec<El>, Vec<_>) =
            Concept::ALL.map(Variant::Concept).map(offer).into_iter().unzip();
        let scene = scene.clone();
        let bound = el("p").live_text(move || {
            bound_on_uniqueness(&scene, &quotes[0].get_clone(), &quotes[1].get_clone()).unwrap_or_default()
        });
        sections = sections
            .child(heading("What must the target become?", &terms_of_goals(document)))
            .child(el("div.offers").children(offers))
            .child(bound);
    }
    let offers = Direction::ALL.map(Variant::Direction).map(|variant| offer(variant).0);
    sections
        .child(heading("Carrots or sticks?", &terms_of_directions(document)))
        .child(el("div.offers").children(offers))
}

fn heading(question: &str, terms: &str) -> El {
    el("div.row.subhead").child(el("h3").text(question)).child(hint(terms))
}

/// What the current target would cost under `variant`, worked out in the background.
fn quote(app: App, scene: &Scene, variant: Variant) -> Signal<Quote> {
    let quote = create_signal(Quote::Pending);
    if let Some(problem) = &scene.problem {
        let mut quoting = Quoting::new(problem, scene.target(), variant, QUOTE_WORK);
        in_slices(app, move |slice| {
            quote.set(quoting.advance_while(WORK_PER_STEP, &|| slice.has_time()));
            quote.with(|quote| *quote == Quote::Pending)
        });
    }
    quote
}

fn locks(app: App, scene: &Scene) -> El {
    let (locked, names) = (&scene.document().rules.locked, scene.document().names());
    let section = el("div.stack").child(el("h3").text("Locked payoffs"));
    let shown = locked.iter().copied().take(MOST_LINES);
    if !app.can_edit_game(scene) {
        return section
            .child(hint("The game is fixed here, and so are its locks and the way that payoffs may move."))
            .child(el("ul.reasons").children(shown.map(|entry| el("li").text(&names.entry(entry)))));
    }
    let unlock = |entry: usize| {
        el("li").child(button(&format!("Unlock {}", names.entry(entry)), move || {
            app.edit(Edit::ToggleLock(entry))
        }))
    };
    let all =
        (locked.len() > 1).then(|| el("li").child(button("Unlock all", move || app.edit(Edit::UnlockAll))));
    section
        .child(hint("Press the padlock by any payoff of the original game, above, and it keeps its value."))
        .children((!locked.is_empty()).then(|| el("ul.row.course").children(shown.map(unlock)).children(all)))
}
