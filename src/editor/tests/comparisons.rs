//! What the topics of Analyse and the rounds of Play say, held against the definitions.

use fastrand::Rng;
use serde_json::json;

use super::{example, opened, scene};
use crate::analysis::hull::distance_outside;
use crate::analysis::{
    Deviation, Dominance, EliminationStep, best_correlated, eliminate, eliminate_with_mixes,
    pareto_efficient, pure_equilibria,
};
use crate::api::equilibria_of;
use crate::editor::explain::analyse::{elimination, equilibria, mixing, outcomes};
use crate::editor::explain::practise::play;
use crate::editor::scene::{Contest, GameInView, Games, Matches, Mixing, Overlay, Plane, ROUNDS, Version};
use crate::editor::state::Session;
use crate::model::{Cell, Concept, Game, Number};
use crate::pausing::finish;

fn games_of(session: &Session) -> Games {
    Games::of(&scene(session)).unwrap()
}

fn of_payoffs(kind: &str, payoffs: serde_json::Value) -> Games {
    games_of(&opened(&json!({"kind": kind, "payoffs": payoffs, "omega": "0..9"}).to_string()))
}

/// Two players with up to four actions. Few levels make many ties.
fn random_games() -> impl Iterator<Item = Game> {
    (0..150).map(|seed| {
        let mut random = Rng::with_seed(seed);
        let [rows, columns] = [(); 2].map(|()| random.usize(1..5));
        let span = if seed % 2 == 0 { 3 } else { 20 };
        let mut table = || -> Vec<Vec<i64>> {
            (0..rows).map(|_| (0..columns).map(|_| random.i64(0..span)).collect()).collect()
        };
        let games = if seed % 5 == 0 {
            of_payoffs("zero-sum", json!(table()))
        } else {
            of_payoffs("general-sum", json!([table(), table()]))
        };
        games.original
    })
}

fn number(text: &str) -> Number {
    text.parse().unwrap()
}

#[test]
fn installing_a_target_shrinks_chickens_region_to_a_point() {
    let chicken = games_of(&example("correlated-chicken"));
    let [before, after] = Version::BOTH.map(|version| finish(Plane::of(chicken.game(version))).unwrap());
    assert_eq!(format!("{:?}", before.region), "[[2, 7], [3.6, 3.6], [7, 2], [5.25, 5.25]]");
    assert_eq!(format!("{:?}", before.frontier), "[[7, 2], [6, 6], [2, 7]]");
    let words = |plane: &Plane, index: usize| {
        outcomes::point(&chicken.document, plane, &plane.points[index]).to_string()
    };
    assert_eq!(
        words(&before, 0),
        "This correlated equilibrium pays 21/4, 21/4. No correlated equilibrium pays more in total."
    );
    assert_eq!(words(&before, 1), "This mixed Nash equilibrium pays 14/3, 14/3.");
    assert_eq!(
        words(&before, 5),
        "(Swerve, Swerve) pays 6, 6, but is no equilibrium. No other outcome Pareto-dominates it."
    );
    assert!(
        after.region.len() == 1 && words(&after, 0).ends_with("Every correlated equilibrium pays just that.")
    );
}

#[test]
fn the_region_reaches_as_far_as_any_correlated_equilibrium_and_holds_every_nash_one() {
    let mut random = Rng::with_seed(0);
    for game in random_games() {
        let plane = finish(Plane::of(&game)).unwrap();
        for _ in 0..6 {
            let weights = [(); 2].map(|()| Number::from(random.i64(-9..10)));
            let worth = |payoffs: &[Number]| {
                weights.iter().zip(payoffs).map(|(weight, payoff)| weight * payoff).sum::<Number>()
            };
            let best = finish(best_correlated(&game, &weights, Deviation::AfterTheAdvice)).unwrap();
            assert_eq!(plane.region.iter().map(|corner| worth(corner)).max(), Some(worth(&best.payoffs)));
        }
        for nash in equilibria_of(&game).unwrap().equilibria {
            assert!(plane.points.iter().any(|point| point.is_nash && point.payoffs[..] == nash.payoffs));
        }
        let pure = pure_equilibria(&game);
        for point in &plane.points {
            assert!(point.outcome().is_none_or(|cell| point.is_nash == pure.contains(&cell)));
            let is_inside = |hull: &[[Number; 2]]| {
                hull.iter()
                    .zip(hull.iter().cycle().skip(1))
                    .all(|(from, to)| distance_outside(from, to, &point.payoffs) <= Number::ZERO)
            };
            assert!(
                is_inside(&plane.feasible)
                    && (!point.is_correlated_equilibrium() || is_inside(&plane.region))
            );
            let dominates = |corner: &[Number; 2]| {
                point.payoffs != *corner && point.payoffs.iter().zip(corner).all(|(own, other)| own >= other)
            };
            assert!(!plane.frontier.iter().any(dominates));
        }
    }
}

#[test]
fn a_dominating_mix_is_named_and_the_goal_of_iterated_dominance_ignores_it() {
    let games = games_of(&example("dominated-by-a-mix"));
    let game = &games.original;
    assert!(eliminate(game).is_empty());
    let found = finish(eliminate_with_mixes(game, Dominance::Strict));
    let words = |done| {
        elimination::step_with_mixes(&games.document, game, &found, done).to_string().replace('\u{a0}', " ")
    };
    assert_eq!(
        words(1),
        "Row drops Middle: the mix 1/2 Top + 1/2 Bottom is strictly better in every case that is left. On average it \
         pays 3/2 against 1, and 3/2 against 1."
    );
    assert!(words(3).ends_with("One profile is left."));
}

#[test]
fn a_mix_that_only_ties_in_some_case_dominates_weakly() {
    let game = of_payoffs("zero-sum", json!([[4, 0, 2], [2, 2, 1], [0, 4, 2]])).original;
    let is_by_mix = |step: &EliminationStep| matches!(step, EliminationStep::ByMix(removal) if (removal.player, removal.action) == (0, 1));
    assert!(finish(eliminate_with_mixes(&game, Dominance::Strict)).steps.is_empty());
    assert!(is_by_mix(&finish(eliminate_with_mixes(&game, Dominance::Weak)).steps[0]));
}

#[test]
fn every_removal_by_a_mix_is_sound_and_what_survives_is_a_best_response_to_something() {
    let mut by_mix = 0;
    for (game, weakest) in
        random_games().flat_map(|game| [(game.clone(), Dominance::Strict), (game, Dominance::Weak)])
    {
        let mut in_play = [0, 1].map(|player| (0..game.shape.actions(player)).collect::<Vec<_>>());
        for step in finish(eliminate_with_mixes(&game, weakest)).steps {
            let (player, action) = step.dropped();
            in_play[player].retain(|&other| other != action);
            let EliminationStep::ByMix(removal) = step else { continue };
            by_mix += 1;
            assert_eq!(
                in_play[player].iter().map(|&own| removal.mix[own].clone()).sum::<Number>(),
                Number::ONE
            );
            let gain = |&against: &usize| {
                let earned: Number = removal
                    .mix
                    .iter()
                    .zip(0..)
                    .map(|(chance, own)| chance * &game.payoff_against(player, own, against))
                    .sum();
                &earned - &game.payoff_against(player, action, against)
            };
            let gains: Vec<Number> = in_play[1 - player].iter().map(gain).collect();
            assert!(
                gains.iter().all(|gain| *gain >= Number::ZERO) && gains.iter().any(|gain| !gain.is_zero())
            );
            assert_eq!(removal.by == Dominance::Strict, !gains.contains(&Number::ZERO));
        }
        // An action is undominated just if the gains of the other actions over it have a value of at most 0.
        for (player, &action) in
            (0..2).flat_map(|player| in_play[player].iter().map(move |action| (player, action)))
        {
            let gain = |own, against| {
                (&game.payoff_against(player, own, against) - &game.payoff_against(player, action, against))
                    .to_string()
            };
            let gains: Vec<Vec<_>> = in_play[player]
                .iter()
                .map(|&own| in_play[1 - player].iter().map(|&against| gain(own, against)).collect())
                .collect();
            assert_eq!(
                equilibria_of(&of_payoffs("zero-sum", json!(gains)).original).unwrap().value,
                Some(Number::ZERO)
            );
        }
    }
    assert!(by_mix > 10, "{by_mix}");
}

#[test]
fn the_slider_stops_exactly_on_the_point_of_indifference() {
    let games = of_payoffs("zero-sum", json!([[2, 0], [0, 1]]));
    let mixed = Mixing::new(&games.original, 0, [0, 1]);
    assert_eq!([32, 33, 34].map(|step| mixed.chance_at(step)), ["0.32", "1/3", "0.34"].map(number));
    assert_eq!(mixed.best_responses(&number("1/3")), [0, 1]);
    assert_eq!(
        mixing::indifference(&games.document, &mixed, &number("0.9")).to_string().replace('\u{a0}', " "),
        "Column is indifferent between C1 and C2 when −2·p + 0·(1 − p) = 0·p − 1·(1 − p). That is at p = 1/3, where both \
         pay −2/3."
    );
}

#[test]
fn the_best_response_changes_just_at_the_switches() {
    for game in random_games().filter(|game| game.shape.actions(1) > 1) {
        let mixed = Mixing::new(&game, 1, [1, 0]);
        let between = |pair: &[(Number, Number)]| {
            mixed.best_responses(&(&(&pair[0].0 + &pair[1].0) / &Number::from(2)))
        };
        let stretches: Vec<Vec<usize>> = mixed.envelope.windows(2).map(between).collect();
        for (stretch, ends) in stretches.iter().zip(mixed.envelope.windows(2)) {
            assert!(ends.iter().all(|(chance, payoff)| mixed.lines[stretch[0]].at(chance) == *payoff
                && mixed.best_responses(chance).contains(&stretch[0])));
        }
        for ((switch, _), sides) in mixed.switches().iter().zip(stretches.windows(2)) {
            assert_eq!(mixed.sides_of(switch), [sides[0][0], sides[1][0]]);
            assert_ne!(sides[0], sides[1]);
        }
    }
}

#[test]
fn the_opponent_learns_to_defect_before_and_to_cooperate_after() {
    let dilemma = games_of(&example("prisoners-dilemma"));
    for seed in 0..20 {
        let [before, after] = Version::BOTH.map(|version| {
            let mut contest = Contest::new(dilemma.game(version), vec![0], seed);
            for _ in 0..ROUNDS + 1 {
                contest.choose(0, 0);
            }
            contest
        });
        assert!(
            before.is_over()
                && before.times_played(Cell(1)) >= ROUNDS - 1
                && after.times_played(Cell(0)) >= ROUNDS - 1
        );
        assert_eq!(before.score(0), Number::from(3 * before.times_played(Cell(0)) as i64));
        assert_eq!(
            play::what_happened(&dilemma.document, &before).to_string(),
            "You played Cooperate and got 0. Column played Defect and got 5. Defect would have paid you 1."
        );
    }
}

/// Two people play these cells in every round of the original game, and of the changed one.
fn ending(games: &Games, cells: [Option<[usize; 2]>; 2]) -> String {
    let contests = [0, 1].map(|index| {
        let mut contest = Contest::new(games.game(Version::BOTH[index]), vec![0, 1], 0);
        for [row, column] in cells[index].into_iter().cycle().take(ROUNDS) {
            contest.choose(0, row);
            contest.choose(1, column);
        }
        contest
    });
    play::ending(games, &contests.each_ref()).to_string()
}

#[test]
fn a_match_ends_with_who_won_and_what_the_change_did() {
    let dilemma = games_of(&example("prisoners-dilemma"));
    assert_eq!(ending(&dilemma, [None, None]), "");
    assert_eq!(ending(&dilemma, [Some([0, 1]), None]), "Column won the original game, 50 to 0.");
    assert_eq!(
        ending(&dilemma, [Some([1, 0]), Some([0, 0])]),
        "Row won the original game, 50 to 0. Nobody won the changed game: each scored 30. With the change, \
         (Cooperate, Cooperate) came up in 10 of the 10 rounds, against 0 without it."
    );
    let free = of_payoffs("zero-sum", json!([[1, 2], [0, 3]]));
    assert_eq!(
        ending(&free, [Some([0, 0]), Some([0, 1])]),
        "Row won the original game, 10 to −10. Row won the changed game, 20 to −20. No payoff had to change, so \
         the two games were the same."
    );
}

#[test]
fn revealing_the_changed_game_keeps_the_rounds_of_the_original() {
    let revealed = games_of(&example("prisoners-dilemma"));
    let hidden = Games { changed: None, target: None, ..games_of(&example("prisoners-dilemma")) };
    let mut matches = Matches::default();
    matches.move_to(&hidden.into(), 0);
    matches.choose(&[0], Version::Original, 0, 1);
    let mut rounds_after = |games: Games| {
        matches.move_to(&games.into(), 0);
        Version::BOTH.map(|version| matches.contest(&[0], version).played.len())
    };
    assert_eq!([rounds_after(revealed), rounds_after(games_of(&example("chicken")))], [[1, 0], [0, 0]]);
}

#[test]
fn neither_of_two_people_is_shown_or_can_change_a_choice_until_both_have_chosen() {
    let mut contest = Contest::new(&games_of(&example("prisoners-dilemma")).original, vec![0, 1], 0);
    contest.choose(1, 1);
    contest.choose(1, 0);
    assert!(contest.overlay() == Overlay::default() && contest.awaits(0) && !contest.awaits(1));
    contest.choose(0, 0);
    assert!(contest.played == [Cell(1)] && contest.awaits(0) && contest.awaits(1));
}

#[test]
fn a_partial_list_and_a_wasteful_equilibrium_are_called_so() {
    let identity: Vec<Vec<u8>> =
        (0..16).map(|row| (0..16).map(|column| u8::from(row == column)).collect()).collect();
    let overview = |session: &Session, version| {
        let game = GameInView::of(&scene(session), version).unwrap();
        equilibria::overview(&game.document, &finish(game.equilibria()).unwrap()).to_string()
    };
    let large = opened(&json!({"kind": "zero-sum", "payoffs": identity, "omega": "0..9"}).to_string());
    assert_eq!(
        overview(&large, Version::Original),
        "No pure equilibrium. A mixed one was found by linear programming. This is a partial list: the game is too \
         large to look for every mixed one. The game's value to Row is 1/16."
    );
    assert!(overview(&large, Version::Changed).starts_with("Exactly one equilibrium."));
    let mut volunteers = example("volunteers-dilemma");
    volunteers.document.concept = Concept::StrictNash;
    assert!(overview(&volunteers, Version::Changed).contains("may exist"));
    let Games { document, original, .. } = games_of(&example("prisoners-dilemma"));
    let efficient = finish(pareto_efficient(&original)).unwrap();
    let words = outcomes::efficient_outcomes(&document, &efficient, &pure_equilibria(&original)).to_string();
    assert!(words.ends_with("and (Defect, Cooperate). The equilibrium (Defect, Defect) is not."), "{words}");
}
