//! Analyse's headline, and the symmetric mixed equilibria that it may speak of.

use fastrand::Rng;
use serde_json::{Value, json};

use super::{example, opened, scene};
use crate::analysis::{Expectation, SymmetricMixes, pure_equilibria};
use crate::api::equilibria_of;
use crate::editor::explain::Prose;
use crate::editor::explain::analyse::{equilibria, headline::headline};
use crate::editor::library::random_game;
use crate::editor::scene::{GameInView, Version};
use crate::editor::state::Session;
use crate::model::{Kind, Mix, Number};
use crate::pausing::finish;

/// As it is shown, where plain text would have every number exact.
fn as_shown(prose: &Prose) -> String {
    prose.spans.iter().map(|span| span.text.replace('\u{202f}', "")).collect()
}

fn headline_of(session: &Session, version: Version) -> String {
    let game = GameInView::of(&scene(session), version).unwrap();
    as_shown(&headline(&game, finish(game.equilibria()).ok().as_ref()))
}

#[test]
fn it_sums_up_the_game_in_view() {
    let kicks = opened(
        r#"{"kind": "zero-sum", "payoffs": [[50, 80], [90, 20]], "omega": "0..99", "target": [1, 0]}"#,
    );
    assert_eq!(
        Version::BOTH.map(|version| headline_of(&kicks, version)),
        [
            "In the only equilibrium, Row plays R1 70% of the time, and Column plays C1 60% of the time.",
            "One equilibrium: (R2, C1), in which every action is dominant."
        ]
    );
    for (name, sentence) in [
        ("prisoners-dilemma", "One equilibrium: (Defect, Defect), in which every action is dominant."),
        ("stag-hunt", "3 equilibria: (Stag, Stag), (Hare, Hare) and a mixed one."),
        (
            "rock-paper-scissors",
            "In the only equilibrium, Row plays each action ≈33.33% of the time, and Column plays each action \
             ≈33.33% of the time.",
        ),
        (
            "volunteers-dilemma",
            "There are 3 pure equilibria, and in a mixed one each player plays Volunteer ≈42.26% of the time.",
        ),
    ] {
        assert_eq!(headline_of(&example(name), Version::Original), sentence);
    }
}

#[test]
fn its_counts_are_those_of_the_list() {
    let mut openings = std::collections::BTreeSet::new();
    for seed in 0..400 {
        let kind = [Kind::ZeroSum, Kind::GeneralSum][seed as usize % 2];
        let highest = [2, 30][seed as usize / 2 % 2];
        let session = Session::new(random_game(&mut Rng::with_seed(seed), kind, [3, 3], highest).unwrap());
        let game = GameInView::of(&scene(&session), Version::Original).unwrap().game;
        let (all, pure) = (equilibria_of(&game).unwrap(), pure_equilibria(&game));
        let count = all.equilibria.len();
        let shares_a_strategy = |player: usize| {
            let strategies: std::collections::BTreeSet<_> =
                all.equilibria.iter().map(|it| &it.strategies[player]).collect();
            strategies.len() < count
        };
        let sentence = headline_of(&session, Version::Original);
        let opening = sentence.split(' ').next().unwrap();
        let is_true = match opening {
            "One" => count == 1 && pure.len() == 1,
            "In" => count == 1 && pure.is_empty(),
            "No" => count > 1 && pure.is_empty(),
            "Infinitely" => shares_a_strategy(0) || shares_a_strategy(1),
            number => number.parse() == Ok(count) && !shares_a_strategy(0) && !shares_a_strategy(1),
        };
        assert!(is_true, "seed {seed}: {sentence}");
        let is_named = |&cell| sentence.contains(&session.document.names().profile(cell));
        assert!(pure.len() > 3 || pure.iter().all(is_named), "seed {seed}: {sentence}");
        openings.insert(opening.to_string());
    }
    assert!(
        ["One", "In", "No", "Infinitely", "3"].iter().all(|opening| openings.contains(*opening)),
        "{openings:?}"
    );
}

/// A player's first action pays `gains[k]` when k others play their first, and the second pays 0.
fn symmetric_game(gains: &[i64]) -> GameInView {
    fn table(gains: &[i64], player: usize, profile: &[usize]) -> Value {
        if profile.len() < gains.len() {
            return json!([0, 1].map(|action| table(gains, player, &[profile, &[action]].concat())));
        }
        let on_their_first = profile.iter().filter(|&&action| action == 0).count();
        json!(if profile[player] == 0 { gains[on_their_first - 1] } else { 0 })
    }
    let payoffs: Vec<Value> = (0..gains.len()).map(|player| table(gains, player, &[])).collect();
    let session = opened(&json!({"kind": "general-sum", "payoffs": payoffs}).to_string());
    GameInView::of(&scene(&session), Version::Original).unwrap()
}

#[test]
fn a_symmetric_mix_leaves_everyone_indifferent_and_none_is_missed() {
    const STEPS: i64 = 24;
    let mut found = 0;
    for seed in 0..60 {
        let mut random = Rng::with_seed(seed);
        let shown = symmetric_game(&(0..random.usize(3..6)).map(|_| random.i64(-4..5)).collect::<Vec<_>>());
        let Some(SymmetricMixes::These(roots)) = finish(shown.equilibria()).unwrap().symmetric else {
            continue;
        };
        let gain = |chance: &Number| {
            let mix = Mix::of(
                shown.shape(),
                &vec![vec![chance.clone(), &Number::ONE - chance]; shown.shape().players()],
            );
            let expected = Expectation::of_each_action(&shown.game, &mix, 0);
            &expected[0].total - &expected[1].total
        };
        for root in &roots {
            assert_eq!(gain(&root.value).is_zero(), root.is_rational, "seed {seed}");
            assert!(gain(&root.value).to_f64().abs() < 1e-12, "seed {seed}");
        }
        for step in 1..STEPS - 1 {
            let ends = [step, step + 1].map(|step| &Number::from(step) / &Number::from(STEPS));
            let has_root = roots.iter().any(|root| (&ends[0]..=&ends[1]).contains(&&root.value));
            assert!(has_root || &gain(&ends[0]) * &gain(&ends[1]) > Number::ZERO, "seed {seed}");
        }
        found += roots.len();
    }
    assert!(found > 30, "{found}");
}

#[test]
fn the_list_says_which_are_known_and_that_others_may_exist() {
    let overview = |shown: GameInView| {
        as_shown(&equilibria::overview(&shown.document, &finish(shown.equilibria()).unwrap()))
    };
    assert_eq!(
        overview(symmetric_game(&[3, -5, 3])),
        "4 pure equilibria. In the 2 symmetric mixed equilibria, each player plays A1 25% or 75% of the time. Others \
         may exist, in which the players mix differently."
    );
    let two = symmetric_game(&[3, -5, 3]);
    let sentence = headline(&two, finish(two.equilibria()).ok().as_ref());
    assert_eq!(sentence.to_string(), "There are 2 symmetric mixed equilibria, and 4 pure equilibria.");
    assert!(overview(symmetric_game(&[1, 1, 2])).contains("No mixed equilibrium is symmetric."));
    assert!(overview(symmetric_game(&[0, 0, 0])).contains("every mix is an equilibrium too"));
    let mut uneven = example("volunteers-dilemma");
    std::sync::Arc::make_mut(&mut uneven.document.payoffs).raw[0] = "1".into();
    assert!(
        overview(GameInView::of(&scene(&uneven), Version::Original).unwrap())
            .ends_with("so there may be more.")
    );
}
