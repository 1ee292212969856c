//! Mixing by hand: a slider for one player's probability, and what each of the other's actions then earns.

use std::rc::Rc;

use sycamore::prelude::*;

use super::lists::ShownGame;
use crate::editor::explain::analyse::mixing as words;
use crate::editor::pictures::plots;
use crate::editor::scene::Mixing;
use crate::model::{Number, Shape};
use crate::ui::dom::{El, el, input, set_attribute, value};
use crate::ui::kit::{clickable, live_lines, select};
use crate::ui::runtime::{App, per};

/// Each of the responder's is a line.
const MAX_ACTIONS: usize = 40;

/// The players who can be the one to mix.
pub fn mixers(shape: &Shape) -> Vec<usize> {
    let can_mix = |&player: &usize| shape.actions(player) > 1 && shape.actions(1 - player) <= MAX_ACTIONS;
    if shape.players() == 2 { (0..2).filter(can_mix).collect() } else { Vec::new() }
}

/// `wanted` is the player to mix, and `chance` their probability p.
pub fn view(app: App, shown: ShownGame, wanted: Signal<usize>, chance: Signal<Number>) -> El {
    let mixers = mixers(shown.get_clone().shape());
    let only = if let [only] = mixers[..] { Some(only) } else { None };
    let mixer = move || only.unwrap_or_else(|| wanted.get());
    el("div").with(per(mixer, move |player| {
        let game = shown.get_clone();
        let options = mixers.iter().map(|&player| (player, words::who_mixes(&game.document, player)));
        let menu = select("Who mixes", options, mixer, move |player| {
            app.keeping_focus_on_a_button(|| wanted.set(player))
        });
        mixed_by(app, shown, player, menu.verbatim().tint(player), chance)
    }))
}

fn mixed_by(app: App, shown: ShownGame, mixer: usize, menu: El, chance: Signal<Number>) -> El {
    let game = shown.get_clone();
    let pair = create_signal([0, 1]);
    let actions = game.shape().actions(mixer);
    let action_menu = |(place, label): (usize, &str)| {
        let names = (0..actions).map(|action| (action, game.document.names().action(mixer, action)));
        // Choosing the other one of the pair swaps the two.
        let choose = move |action| {
            let mut chosen = pair.get();
            if chosen[1 - place] == action {
                chosen[1 - place] = chosen[place];
            }
            chosen[place] = action;
            pair.set(chosen);
        };
        select(label, names, move || pair.get()[place], choose).verbatim().tint(mixer)
    };
    let action_menus = (actions > 2).then(|| [(0, "First action"), (1, "Second action")].map(action_menu));
    let row = el("div.row.mixers").child(menu).children(action_menus.into_iter().flatten());
    let lines = move |pair| lines(app, shown, Mixing::new(&shown.get_clone().game, mixer, pair), chance);
    el("div.stack.tight").child(row).with(per(move || pair.get(), lines))
}

fn lines(app: App, shown: ShownGame, mixing: Mixing, chance: Signal<Number>) -> El {
    let range = shown.get_clone().payoff_range(mixing.responder());
    let mixing = create_signal(Rc::new(mixing));
    let mixing = move || mixing.get_clone();
    app.mark(move || mixing().overlay(shown.get_clone().shape(), &chance.get_clone()));
    let plot = el("div.plot").live_svg(move || {
        plots::payoff_lines(&shown.get_clone().document, &mixing(), &range, &chance.get_clone())
    });
    let payoffs =
        move || words::expected_payoffs(&shown.get_clone().document, &mixing(), &chance.get_clone());
    let switch = move || mixing().nearest_switch(&chance.get_clone()).map(|(at, _)| at.clone());
    let go_to_switch =
        clickable(el("button").key("Indifference"), move || chance.set(switch().unwrap_or_default()))
            .live_inert_prose(move || words::go_to(&switch().unwrap_or_default()))
            .live_state("aria-disabled", move || switch() == Some(chance.get_clone()))
            .shown_if(move || switch().is_some());
    let readings =
        el("div.stack.tight.expected").child(live_lines(el("ul.reasons"), "li", payoffs)).child(go_to_switch);
    el("div.stack.tight")
        .child(slider(shown, mixing(), chance))
        .child(el("div.payoff-lines").child(plot).child(readings))
        .child(el("p").live_prose(move || {
            words::indifference(&shown.get_clone().document, &mixing(), &chance.get_clone())
        }))
}

fn slider(shown: ShownGame, mixing: Rc<Mixing>, chance: Signal<Number>) -> El {
    let control = el("input")
        .attr("type", "range")
        .attr("max", &Mixing::STEPS.to_string())
        .label(&words::chance_axis(&shown.get_clone().document, &mixing))
        .live(move |node| {
            let chance = chance.get_clone();
            set_attribute(node, "aria-valuetext", Some(&chance.to_string()));
            input(node).set_value(&Mixing::step_at(&chance).to_string());
        })
        .on("input", move |event| chance.set(mixing.chance_at(value(&event).parse().unwrap_or(0))));
    el("div.row.chance-slider")
        .child(el("strong").live_inert_prose(move || words::chance(&chance.get_clone())))
        .child(control)
}
