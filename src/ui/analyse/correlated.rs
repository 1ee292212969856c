//! Correlated equilibria: the plane of payoffs where it can be drawn, and otherwise the best of them.

use std::rc::Rc;

use sycamore::prelude::*;
use wasm_bindgen::JsCast;

use super::lists::ShownGame;
use crate::analysis::{Deviation, best_correlated};
use crate::editor::explain::analyse::{equilibria, outcomes};
use crate::editor::pictures::plane::{self, Scales};
use crate::editor::scene::{Overlay, Plane, lottery};
use crate::model::Number;
use crate::ui::dom::{El, el, point_in_picture};
use crate::ui::kit::{Pending, hint, icon_button};
use crate::ui::runtime::App;

pub fn view(app: App, shown: ShownGame) -> El {
    let game = shown.get_clone();
    if !Plane::can_be_drawn(game.shape()) {
        return best(app, shown);
    }
    let work = async move { Plane::of(&game.game).await.map(Rc::new) };
    let found = Pending::start(app, work).view(move |plane| {
        let Ok(plane) = Result::clone(&plane) else { return hint(equilibria::TOO_HARD) };
        let (plane, chosen) = (*create_signal(plane), create_signal(0));
        el("div.stack.tight").child(picture(shown, plane, chosen)).child(chooser(app, shown, plane, chosen))
    });
    el("div.stack.tight").child(found).child(el("p.hint.aside").text(outcomes::ABOUT_CORRELATED))
}

fn best(app: App, shown: ShownGame) -> El {
    let game = shown.get_clone();
    let weights = vec![Number::ONE; game.shape().players()];
    let work = async move { best_correlated(&game.game, &weights, Deviation::AfterTheAdvice).await };
    let found = Pending::start(app, work).view(move |best| {
        let Ok(best) = &*best else { return hint(equilibria::TOO_HARD) };
        let overlay = Overlay::of_lottery(&lottery(&best.distribution));
        app.mark(move || overlay.clone());
        el("p").prose(&outcomes::best_correlated(best))
    });
    el("div.stack").child(found).child(hint(outcomes::ABOUT_CORRELATED)).child(hint(outcomes::PLANE_LIMIT))
}

/// `chosen` is the index of one of the plane's points.
fn picture(shown: ShownGame, plane: ReadSignal<Rc<Plane>>, chosen: Signal<usize>) -> El {
    let scales = Rc::new(Scales::of(&shown.get_clone()));
    let surface = el("div.plot.plane");
    let choose = {
        let (node, scales) = (surface.node(), scales.clone());
        move |event: web_sys::Event| {
            let place = point_in_picture(&node, plane::SIZE, event.unchecked_ref());
            chosen.set(scales.nearest(&plane.get_clone(), place).unwrap_or(0));
        }
    };
    surface
        .on("click", choose)
        .live_svg(move || plane::draw(&shown.get_clone().document, &plane.get_clone(), &scales, chosen.get()))
}

/// The chosen point in words and on the grid, between buttons that go round the points.
fn chooser(app: App, shown: ShownGame, plane: ReadSignal<Rc<Plane>>, chosen: Signal<usize>) -> El {
    let count = plane.get_clone().points.len();
    let step = |symbol, label, role, by: usize| {
        icon_button(symbol, label, move || chosen.set((chosen.get() + by) % count))
            .attr("class", "step")
            .attr("data-step", role)
    };
    app.mark(move || Overlay::of_lottery(&plane.get_clone().points[chosen.get()].lottery));
    let words = move || {
        let plane = plane.get_clone();
        outcomes::point(&shown.get_clone().document, &plane, &plane.points[chosen.get()])
    };
    el("div.chooser")
        .child(step("‹", "Previous point", "back", count - 1))
        .child(el("p").attr("role", "status").live_prose(words))
        .child(step("›", "Next point", "next", 1))
}
