//! Arrows, dragging, fitting Ω, the prices beside the result, and keeping the answer back.

use fastrand::Rng;
use strum::IntoEnumIterator;

use super::claims::random_session;
use super::{after, cost, example, opened, scene};
use crate::editor::explain::change::lead;
use crate::editor::explain::change::result::tally;
use crate::editor::library::random_game;
use crate::editor::scene::{LevelChoice, OmegaMisfit, Scene, ValueOffer, Version, report};
use crate::editor::share::export::{Content, EXPORTS, Request};
use crate::editor::state::{Edit, Field, Panel, Session, Settings, Stage, omega_edits};
use crate::model::{Concept, Entry, Kind, Number};

fn edited(session: &Session, edit: Edit) -> Session {
    let mut session = session.clone();
    edit.apply(&mut session).unwrap();
    session
}

#[test]
fn arrows_leave_just_the_cells_that_are_no_best_response_and_lead_to_one() {
    for seed in 0..300 {
        let kind = [Kind::ZeroSum, Kind::GeneralSum][seed as usize % 2];
        let document = random_game(&mut Rng::with_seed(seed), kind, [3, 3], 3).unwrap();
        let game = scene(&Session::new(document)).original.unwrap();
        let shape = &game.game.shape;
        for (player, cell) in (0..2).flat_map(|player| shape.cells().map(move |cell| (player, cell))) {
            let at = |action| shape.with_action(cell, player, action);
            let way_out = |action: usize| {
                let onwards = (action < 2).then(|| game.switch(player, at(action))).flatten();
                let back = action.checked_sub(1).and_then(|before| game.switch(player, at(before)));
                let onwards =
                    onwards.filter(|arrow| arrow.is_forward).map(|arrow| (action + 1, arrow.arrives));
                onwards.or(back.filter(|arrow| !arrow.is_forward).map(|arrow| (action - 1, arrow.arrives)))
            };
            let best = (0..3).map(|action| game.game.payoff(player, at(action))).max().unwrap();
            let mut action = shape.action(cell, player);
            while let Some((next, arrives)) = way_out(action) {
                assert!(game.game.payoff(player, at(action)) < best, "seed {seed}");
                assert_eq!(arrives, game.game.payoff(player, at(next)) == best, "seed {seed}");
                action = next;
            }
            assert_eq!(game.game.payoff(player, at(action)), best, "seed {seed}");
        }
    }
}

fn choice(omega: &str, payoff: &str) -> LevelChoice {
    let game = format!(r#"{{"kind": "zero-sum", "payoffs": [["{payoff}"]], "omega": "{omega}"}}"#);
    LevelChoice::of(&opened(&game), Field::Payoff(Entry(0))).unwrap()
}

#[test]
fn a_drag_goes_through_omega_from_wherever_the_payoff_is() {
    for (omega, payoff, wanted) in [
        ("0, 1, 5, 9", "1", "0 0 1 5 9"),
        ("0, 1, 5, 9", "2.5", "0 1 2.5 5 9"),
        ("0..10 step 2", "-7", "0 0 -7 0 2"),
        ("0..10 step 2", "11", "8 10 11 10 10"),
        ("0..10 step 2", "3", "0 2 3 4 6"),
        ("integers", "-1/2", "-2 -1 -1/2 0 1"),
        ("F=0, C=2, A=4", "c", "F F c A A"),
        ("-1, 0, 1", "-", "-1 -1 - 1 1"),
    ] {
        assert_eq!([-2, -1, 0, 1, 2].map(|steps| choice(omega, payoff).text_after(steps)).join(" "), wanted);
    }
}

#[test]
fn a_tap_offers_all_of_a_short_omega_and_the_nearest_of_a_long_one() {
    let offered = |omega, payoff| {
        let mark = |(text, is_current)| if is_current { format!("[{text}]") } else { format!("{text}") };
        choice(omega, payoff).offered().into_iter().map(mark).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(offered("0..11", "0"), "[0] 1 2 3 4 5 6 7 8 9 10 11");
    assert_eq!(offered("0..11", "99"), "0 1 2 3 4 5 6 7 8 9 10 11");
    assert_eq!(offered("integers", "5"), "0 1 2 3 4 [5] 6 7 8 9 10 11");
    assert_eq!(offered("F=0, A=4", "4"), "F [A]");
}

#[test]
fn an_omega_that_crushes_the_game_is_noticed_and_fitting_it_ends_that() {
    let warning = |session: &Session| {
        OmegaMisfit::of(&scene(session).problem.unwrap()).map(|it| lead::omega_misfit(&it).to_string())
    };
    let with_omega = |omega: &str| after("prisoners-dilemma", [Edit::Omega(omega.into())]).current().clone();
    for fine in ["0..5", "1..5", "integers", "0, 5", "-100..100 step 4"] {
        assert_eq!(warning(&with_omega(fine)), None, "{fine}");
    }
    for (omega, words) in [
        ("0, 1, 2", "squeezes them into 0 to 2."),
        ("3..9", "into 3 to 9."),
        ("0, 10, 20", "at most one level"),
    ] {
        let crushed = with_omega(omega);
        assert!(warning(&crushed).unwrap().contains(words), "{omega}");
        let fitted = edited(&crushed, Edit::Omega(omega_edits::fitted(&crushed.document)));
        assert_eq!((warning(&fitted), cost(&fitted)), (None, "10".into()));
    }
    assert_eq!(omega_edits::fitted(&example("team-project").document), "0, 1, 2, 3, 4, 5");
}

#[test]
fn a_goals_price_is_the_cost_that_choosing_it_shows() {
    for seed in 0..150 {
        let session = random_session(&mut Rng::with_seed(seed));
        let priced = scene(&session);
        for (concept, price) in Concept::iter().zip(&priced.goal_costs).filter(|_| priced.offers_goals()) {
            let chosen = scene(&edited(&session, Edit::Concept(concept))).answer.ok();
            assert_eq!(price.amount(), chosen.as_ref().map(|answer| &answer.solution.cost), "seed {seed}");
        }
    }
}

#[test]
fn the_v_on_offer_makes_the_best_target_cost_something() {
    let random = (0..400).map(|seed| random_session(&mut Rng::with_seed(seed)));
    let mut offers = Vec::new();
    for session in random.chain(["prisoners-dilemma", "stag-hunt", "fix-it-elsewhere"].map(example)) {
        let session = edited(&session, Edit::Install(None));
        let free = scene(&session);
        let Some(offer) = ValueOffer::of(&free) else {
            let can_pay = free.prices.iter().any(|price| price.amount().is_some_and(|cost| !cost.is_zero()));
            assert!(!free.is_best_free() || !can_pay);
            continue;
        };
        let valued = edited(&session, Edit::Value(offer.value(&free.problem.unwrap().game)));
        assert!(!scene(&valued).answer.unwrap().solution.cost.is_zero(), "{offer:?}");
        offers.push(offer);
    }
    assert!(offers.contains(&ValueOffer::Weight(Number::from(6))));
    assert!(offers.iter().any(|offer| matches!(offer, ValueOffer::Prize(..))));
}

#[test]
fn a_hidden_answer_shows_nowhere() {
    let hidden = |stage, settings| Scene {
        stage,
        ..scene(&Session { settings: Settings::parse(settings), ..example("stag-hunt") })
    };
    for (scene, has_marks, panels) in [
        (hidden(Stage::BareGame, ""), false, &[Panel::Exercises, Panel::Play][..]),
        (hidden(Stage::Marks, ""), true, &[Panel::Exercises, Panel::Play]),
        (hidden(Stage::Answer, "show=game"), true, &[Panel::Topics]),
        (hidden(Stage::Answer, "show=bare"), false, &[]),
    ] {
        assert!(
            report(&scene).contains(r#""cost": null"#) && !tally(&scene).amount.to_string().contains('6')
        );
        assert_eq!(Panel::iter().filter(|&panel| scene.offers(panel)).collect::<Vec<_>>(), panels);
        let changed = Request::of(Content::Game(Version::Changed));
        let mut changed_games = EXPORTS.iter().filter(|export| export.extension != "lp");
        assert!(changed_games.all(|export| export.text(&scene, &changed).is_err()));
        let picture = EXPORTS.iter().find(|export| export.extension == "svg").unwrap();
        assert_eq!(picture.text(&scene, &Request::ORIGINAL).unwrap().contains("Nash"), has_marks);
    }
}

#[test]
fn an_empty_omega_is_reported_and_offers_no_level() {
    let emptied = scene(&edited(&example("prisoners-dilemma"), Edit::Omega(String::new())));
    assert!(emptied.answer.is_err() && emptied.omega_misfit.is_some());
    assert!(LevelChoice::of(&emptied.session, Field::Payoff(Entry(0))).is_none());
}
