//! Correlated equilibria: the plane of payoffs where it can be drawn, and otherwise the best of them.

use std::rc::Rc;

use sycamore::prelude::*;
use wasm_bindgen::JsCast;

use crate::analysis::{Deviation, TooHard, best_correlated};
use crate::editor::explain::analyse::{equilibria, outcomes};
use crate::editor::pictures::plane::{self, Scales};
use crate::editor::scene::{Overlay, Plane, Version, lottery};
use crate::model::Number;
use crate::ui::dom::{El, el, point_in_picture, region};
use crate::ui::kit::{
    Pending, ShownGames, figure_for_each, hint, icon_button, section_for_each, version_on_show,
};
use crate::ui::runtime::{App, per};

pub fn view(app: App, shown: ShownGames) -> El {
    if Plane::can_be_drawn(shown.get_clone().shape()) { planes(app, shown) } else { best(app, shown) }
}

fn best(app: App, shown: ShownGames) -> El {
    let sections = section_for_each(shown, |version| {
        let games = shown.get_clone();
        let weights = vec![Number::ONE; games.shape().players()];
        let work =
            async move { best_correlated(games.game(version), &weights, Deviation::AfterTheAdvice).await };
        Pending::start(app, work).view(move |best| {
            let Ok(best) = &*best else { return hint(equilibria::TOO_HARD) };
            let overlay = Overlay::of_lottery(&lottery(&best.distribution));
            app.mark(version, move || overlay.clone());
            el("p").prose(&outcomes::best_correlated(best))
        })
    });
    sections.child(hint(outcomes::ABOUT_CORRELATED)).child(hint(outcomes::PLANE_LIMIT))
}

/// One game's plane, and the index of the point that is chosen in it.
#[derive(Clone, Copy)]
struct Chart {
    version: Version,
    plane: Pending<Result<Rc<Plane>, TooHard>>,
    chosen: Signal<usize>,
}

fn planes(app: App, shown: ShownGames) -> El {
    let chart = |&version: &Version| {
        let games = shown.get_clone();
        let work = async move { Plane::of(games.game(version)).await.map(Rc::new) };
        Chart { version, plane: Pending::start(app, work), chosen: create_signal(0) }
    };
    let charts: Vec<Chart> = shown.get_clone().versions().iter().map(chart).collect();
    let entry = |(class, name): (&str, &str)| {
        el("li").child(el("span").attr("class", &format!("swatch {class}"))).text(name)
    };
    el("div.stack.tight.planes")
        .child(figure_for_each(app, shown, |version| picture(app, shown, charts[version as usize])))
        .child(el("ul.plane-key").children(outcomes::PLANE_KEY.map(entry)))
        .with(per(
            move || version_on_show(app, shown),
            move |version| chooser(app, shown, charts[version as usize]),
        ))
        .child(el("p.hint.aside").text(outcomes::ABOUT_CORRELATED))
}

fn picture(app: App, shown: ShownGames, Chart { version, plane, chosen }: Chart) -> El {
    plane.view(move |plane| {
        let Ok(plane) = Result::clone(&plane) else { return hint(equilibria::TOO_HARD) };
        let games = shown.get_clone();
        let scales = Rc::new(Scales::of(&games));
        let surface = el("div.plot.plane");
        let choose = {
            let node = surface.node();
            let plane = plane.clone();
            let scales = scales.clone();
            move |event: web_sys::Event| {
                let place = point_in_picture(&node, plane::SIZE, event.unchecked_ref());
                chosen.set(scales.nearest(&plane, place).unwrap_or(0));
                app.keeping_focus_on_a_button(|| app.side.set(version));
            }
        };
        surface.on("click", choose).live(move |node| {
            let ringed = (version_on_show(app, shown) == version).then(|| chosen.get());
            El::around(node).svg(&plane::draw(&games.document, &plane, &scales, ringed));
        })
    })
}

/// The chosen point in words and on the grid, between buttons that go round the points.
fn chooser(app: App, shown: ShownGames, Chart { version, plane, chosen }: Chart) -> El {
    el("div").with(region(move || {
        let Some(Ok(plane)) = plane.result().as_deref().cloned() else { return View::default() };
        let count = plane.points.len();
        let step = |symbol, label, role, by: usize| {
            icon_button(symbol, label, move || chosen.set((chosen.get() + by) % count))
                .attr("class", "step")
                .attr("data-step", role)
        };
        let marked = plane.clone();
        app.mark(version, move || Overlay::of_lottery(&marked.points[chosen.get()].lottery));
        let words = move || outcomes::point(&shown.get_clone().document, &plane, &plane.points[chosen.get()]);
        el("div.chooser")
            .child(step("‹", "Previous point", "back", count - 1))
            .child(el("p").attr("role", "status").live_prose(words))
            .child(step("›", "Next point", "next", 1))
            .into()
    }))
}
