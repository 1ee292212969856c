//! Correlated equilibria: the plane of payoffs where it can be drawn, and otherwise the best of them.

use std::rc::Rc;

use sycamore::prelude::*;
use wasm_bindgen::JsCast;

use super::desk::{Desk, per};
use super::pending::Pending;
use crate::analysis::{Deviation, TooHard, best_correlated};
use crate::editor::explain::{equilibria, outcomes};
use crate::editor::explore::{Plane, lottery};
use crate::editor::pictures::plane::{self, Scales};
use crate::editor::scene::{Overlay, Version};
use crate::model::Number;
use crate::ui::dom::{El, el, point_in_picture, region};
use crate::ui::kit::{hint, icon_button};

pub fn view(desk: Desk) -> El {
    if Plane::can_be_drawn(desk.exhibit().shape()) { planes(desk) } else { best(desk) }
}

fn best(desk: Desk) -> El {
    let games = desk.each_game(&|version| {
        let exhibit = desk.exhibit();
        let weights = vec![Number::ONE; exhibit.shape().players()];
        let work =
            async move { best_correlated(exhibit.game(version), &weights, Deviation::AfterTheAdvice).await };
        Pending::start(desk, work).view(move |best| {
            let Ok(best) = &*best else { return hint(equilibria::TOO_HARD) };
            let overlay = Overlay::of_lottery(&lottery(&best.distribution));
            desk.mark(version, move || overlay.clone());
            el("p").prose(&outcomes::best_correlated(best))
        })
    });
    games.child(hint(outcomes::ABOUT_CORRELATED)).child(hint(outcomes::PLANE_LIMIT))
}

/// One game's plane, and the index of the point that is chosen in it.
#[derive(Clone, Copy)]
struct Chart {
    version: Version,
    plane: Pending<Result<Rc<Plane>, TooHard>>,
    chosen: Signal<usize>,
}

fn planes(desk: Desk) -> El {
    let chart = |&version: &Version| {
        let exhibit = desk.exhibit();
        let work = async move { Plane::of(exhibit.game(version)).await.map(Rc::new) };
        Chart { version, plane: Pending::start(desk, work), chosen: create_signal(0) }
    };
    let charts: Vec<Chart> = desk.exhibit().versions().iter().map(chart).collect();
    let entry = |(class, name): (&str, &str)| {
        el("li").child(el("span").attr("class", &format!("swatch {class}"))).text(name)
    };
    el("div.stack.tight.planes")
        .child(desk.figures(&|version| picture(desk, charts[version as usize])))
        .child(el("ul.plane-key").children(outcomes::PLANE_KEY.map(entry)))
        .with(per(move || desk.version.get(), move |version| chooser(desk, charts[version as usize])))
        .child(el("p.hint.aside").text(outcomes::ABOUT_CORRELATED))
}

fn picture(desk: Desk, Chart { version, plane, chosen }: Chart) -> El {
    plane.view(move |plane| {
        let Ok(plane) = Result::clone(&plane) else { return hint(equilibria::TOO_HARD) };
        let exhibit = desk.exhibit();
        let scales = Rc::new(Scales::of(&exhibit));
        let surface = el("div.plot.plane");
        let choose = {
            let node = surface.node();
            let plane = plane.clone();
            let scales = scales.clone();
            move |event: web_sys::Event| {
                let place = point_in_picture(&node, plane::SIZE, event.unchecked_ref());
                chosen.set(scales.nearest(&plane, place).unwrap_or(0));
                desk.show(version);
            }
        };
        surface.on("click", choose).live(move |node| {
            let ringed = (desk.version.get() == version).then(|| chosen.get());
            El::around(node).svg(&plane::draw(&exhibit.document, &plane, &scales, ringed));
        })
    })
}

/// The chosen point in words and on the grid, between buttons that go round the points.
fn chooser(desk: Desk, Chart { version, plane, chosen }: Chart) -> El {
    el("div").with(region(move || {
        let Some(Ok(plane)) = plane.result().as_deref().cloned() else { return View::default() };
        let count = plane.points.len();
        let step = |symbol, label, role, by: usize| {
            icon_button(symbol, label, move || chosen.set((chosen.get() + by) % count))
                .attr("class", "step")
                .attr("data-step", role)
        };
        let marked = plane.clone();
        desk.mark(version, move || Overlay::of_lottery(&marked.points[chosen.get()].lottery));
        let words = move || outcomes::point(&desk.exhibit().document, &plane, &plane.points[chosen.get()]);
        el("div.chooser")
            .child(step("‹", "Previous point", "back", count - 1))
            .child(el("p").attr("role", "status").live_prose(words))
            .child(step("›", "Next point", "next", 1))
            .into()
    }))
}
