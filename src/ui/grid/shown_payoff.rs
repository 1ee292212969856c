//! A payoff that is read and not typed in.

use web_sys::Element;

use super::fit::fit_payoffs;
use super::marks::{draw_best_responses, draw_change};
use super::paint::{Nodes, paint};
use crate::editor::scene::{PayoffLook, Scene};
use crate::ui::dom::{El, el, set_attribute, set_flag, set_text};
use crate::ui::runtime::App;

pub struct ShownPayoff {
    whole: Element,
    before: Element,
    number: Element,
    remark: Element,
}

/// Fills `whole` as `player`'s payoff, and adds it to `shown`.
pub fn shown_payoff(whole: El, player: usize, shown: Nodes<ShownPayoff>) -> El {
    let [before, number, remark] = [el("span.before"), el("span.number").verbatim(), el("span.spoken")];
    shown.push(ShownPayoff {
        whole: whole.node(),
        before: before.node(),
        number: number.node(),
        remark: remark.node(),
    });
    whole.tint(player).children([before, number, remark])
}

/// `looks` come `layers` to a cell.
pub fn paint_payoffs(
    app: App,
    matrix: Element,
    shown: Nodes<ShownPayoff>,
    layers: usize,
    looks: impl Fn(&Scene) -> Vec<PayoffLook> + 'static,
) {
    let fitted_looks = move || {
        let scene = app.scene();
        let mut looks = looks(&scene);
        fit_payoffs(app, &matrix, &mut looks, layers);
        // While something is half typed, the changes on show are an earlier answer's.
        looks.into_iter().map(|look| (look, scene.answer.is_ok())).collect()
    };
    paint(shown, fitted_looks, |payoff, (look, is_current), earlier| {
        let earlier = earlier.map(|(look, _)| look);
        if earlier.map(|earlier| &earlier.change) != Some(&look.change) {
            draw_change(&payoff.whole, &payoff.before, look);
        }
        if earlier.map(|earlier| &earlier.numeral) != Some(&look.numeral) {
            // A new node starts the stylesheet's animation.
            let digits = el(if earlier.is_some() { "span.fresh" } else { "span" }).text(&look.numeral.shown);
            El::emptied(&payoff.number).child(digits);
            set_attribute(&payoff.number, "title", look.numeral.exact.as_deref());
        }
        set_flag(&payoff.whole, "data-changed", *is_current && look.change.is_some());
        draw_best_responses(&payoff.number, look.best_for);
        set_text(&payoff.remark, if look.best_for.is_anyone() { " best response, " } else { ", " });
    });
}
