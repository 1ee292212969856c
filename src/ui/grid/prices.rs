//! The price at the foot of each cell of the changed game.

use std::rc::Rc;

use web_sys::Element;

use super::fit::{set_width, width};
use super::paint::{Nodes, paint};
use crate::editor::explain::grid::{self, Offer};
use crate::editor::scene::Numeral;
use crate::install::Price;
use crate::model::Cell;
use crate::ui::dom::{El, el, set_attribute, set_flag, set_state, set_text};
use crate::ui::runtime::App;

/// The words keep their elements, whose sizes are slow to work out again.
pub struct PriceTag {
    button: Element,
    pill: Element,
    verb: Element,
    link: Element,
    amount: Element,
}

/// Gives a cell's `button` its price, and adds that to `tags`.
pub fn priced(button: El, tags: Nodes<PriceTag>) -> El {
    let pill = el("span.price");
    let [verb, link, amount] = ["span.verb", "span.link", "span"].map(el);
    tags.push(PriceTag {
        button: button.node(),
        pill: pill.node(),
        verb: verb.node(),
        link: link.node(),
        amount: amount.node(),
    });
    button.child(pill.children([verb, link, amount]))
}

pub fn paint_prices(app: App, matrix: Element, tags: Nodes<PriceTag>, cells: Rc<[Cell]>) {
    let looks = move || {
        let offers = offers(app, &cells);
        let is_exact = app.is_exact.get();
        let amounts = || offers.iter().filter_map(Offer::amount);
        let has_bounds = offers.iter().any(|offer| matches!(offer, Offer::AtMost(_)));
        let sign = if has_bounds { width("≤ ") } else { 0.0 };
        let widths =
            amounts().map(|amount| sign + width(if is_exact { amount.in_full() } else { &amount.shown }));
        set_width(app, &matrix, "--amount", widths.fold(width("0"), f64::max));
        set_flag(&matrix, "data-has-rounded-price", amounts().any(|amount| amount.exact.is_some()));
        let scene = app.scene();
        offers.into_iter().zip(cells.iter().map(|&cell| scene.is_target(cell))).collect()
    };
    paint(tags, looks, |tag, (offer, is_target), _| {
        let (verb, link, amount) = grid::offer(offer);
        set_state(&tag.button, "aria-pressed", *is_target);
        set_attribute(&tag.pill, "data-price", standing(offer));
        set_attribute(&tag.pill, "title", grid::about_offer(offer));
        set_text(&tag.verb, verb);
        set_text(&tag.link, link);
        El::emptied(&tag.amount).inert_prose(&amount);
    });
}

/// For the stylesheet, if there is no exact price to show.
fn standing(offer: &Offer) -> Option<&'static str> {
    match offer {
        Offer::Install(_) | Offer::Installed(_) | Offer::Target => None,
        Offer::AtMost(_) | Offer::NotPriced => Some("unproven"),
        Offer::OnItsWay => Some("on its way"),
        Offer::Impossible => Some("impossible"),
    }
}

fn offers(app: App, cells: &[Cell]) -> Vec<Offer> {
    let scene = app.scene();
    let is_mid_walk = app.frame(&scene).is_some_and(|frame| frame.game.is_some());
    // In a large grid, telling each price from every other would take quadratic time.
    let compared = if app.viewport(&scene).is_large() { &[scene.leading_cell()] } else { cells };
    let prices = || compared.iter().filter_map(|&cell| scene.prices.get(cell)?.amount());
    let offer = |&cell: &Cell| match (scene.prices.get(cell), &scene.answer) {
        (_, Ok(answer)) if scene.is_target(cell) && !is_mid_walk => {
            Offer::Installed(Numeral::among(&answer.solution.cost, prices()))
        }
        (Some(Price::Impossible), _) => Offer::Impossible,
        _ if scene.is_target(cell) => Offer::Target,
        (Some(Price::Exactly(cost)), _) => Offer::Install(Numeral::among(cost, prices())),
        (Some(Price::AtMost(cost)), _) => Offer::AtMost(Numeral::among(cost, prices())),
        _ if scene.problem.is_none() || scene.next_to_price.is_some_and(|next| next <= cell) => {
            Offer::OnItsWay
        }
        (Some(Price::Unknown) | None, _) => Offer::NotPriced,
    };
    cells.iter().map(offer).collect()
}
