//! The page's claims (only, already, cheapest), held against the list of equilibria of random games.
//! Each is recognised by its words, so a sentence that claims more than it should is caught as written.

use std::collections::BTreeSet;

use fastrand::Rng;
use strum::IntoEnumIterator;

use super::{after, example, scene, target_cell};
use crate::api::equilibria_of;
use crate::editor::explain::change::goals::reason;
use crate::editor::explain::change::prices;
use crate::editor::explain::change::reasons;
use crate::editor::explain::change::result::{summary, task};
use crate::editor::explain::change::steps::narration;
use crate::editor::library::random_game;
use crate::editor::scene::{Scene, Walk, WalkStep};
use crate::editor::share::export::{Content, EXPORTS, Request};
use crate::editor::state::{Edit, Field, Session};
use crate::model::{Cell, Concept, Direction, Entry, Game, Kind, Level, Number, Scaled, Target};

const HIGHEST_LEVEL: u32 = 2;

/// Small enough to try every game in Ω = {0, 1, 2}.
pub fn random_session(random: &mut Rng) -> Session {
    let (kind, axes) = if random.u8(..3) == 0 { (Kind::ZeroSum, [2, 3]) } else { (Kind::GeneralSum, [2, 2]) };
    let mut document = random_game(random, kind, axes, HIGHEST_LEVEL).unwrap();
    document.concept = random.choice(Concept::iter()).unwrap();
    document.rules.direction =
        [Direction::Any, Direction::Any, Direction::Raise, Direction::Lower][random.usize(..4)];
    if random.u8(..4) == 0 {
        document.rules.toggle_lock(Entry(random.usize(..document.shape.entry_count())));
    }
    if random.u8(..3) == 0 {
        document.target = None;
    }
    if random.u8(..3) == 0 {
        std::sync::Arc::make_mut(&mut document.payoffs)[Entry(0)] =
            ["-1", "3", "0.25"][random.usize(..3)].into();
    }
    Session::new(document)
}

fn is_only_equilibrium(game: &Game, cell: Cell) -> bool {
    let is_played =
        |player: usize, strategy: &[Number]| strategy[game.shape.action(cell, player)] == Number::ONE;
    matches!(&equilibria_of(game).unwrap().equilibria[..],
        [only] if is_played(0, &only.strategies[0]) && is_played(1, &only.strategies[1]))
}

/// Whether `player` does worse by leaving their action of `target`, against what the other plays in `cell`.
fn prefers(game: &Game, player: usize, target: Cell, cell: Cell) -> bool {
    let line = game.shape.line(player, cell);
    let chosen = line.entry(game.shape.action(target, player));
    line.entries().all(|rival| rival == chosen || game.ranks(player, chosen, rival).is_gt())
}

fn is_strict(game: &Game, target: Cell) -> bool {
    (0..2).all(|player| prefers(game, player, target, target))
}

fn has_dominant_action(game: &Game, player: usize, target: Cell) -> bool {
    game.shape.cells().all(|cell| prefers(game, player, target, cell))
}

type Property = fn(&Game, Cell) -> bool;

/// What each headline says of its target.
const STATUSES: [(&str, Property); 4] = [
    ("the only equilibrium.", is_only_equilibrium),
    ("a strict equilibrium.", is_strict),
    ("dominant for both players.", |game, target| {
        (0..2).all(|player| has_dominant_action(game, player, target))
    }),
    // In a 2×2 game one player must go first, and the other then has one case left.
    ("all that survives iterated dominance.", |game, target| {
        is_strict(game, target) && (0..2).any(|player| has_dominant_action(game, player, target))
    }),
];

/// Every game in Ω that costs less than `bound`, under the rules that `sentence` names and no others.
fn cheaper_games(scene: &Scene, sentence: &str, bound: &Number) -> Vec<Game> {
    let problem = scene.problem.as_ref().unwrap();
    let levels: Scaled<Level> =
        Scaled::from_numbers(&(0..=HIGHEST_LEVEL).map(|level| i64::from(level).into()).collect::<Vec<_>>())
            .unwrap();
    let mut partial = vec![(Vec::new(), Number::ZERO)];
    for (entry, old) in problem.game.payoffs.indexed() {
        let is_locked = sentence.contains("locked") && problem.document.rules.locks(entry);
        let is_barred = |new: &Number| {
            (is_locked && *new != old)
                || (sentence.contains("may only rise") && *new < old)
                || (sentence.contains("may only fall") && *new > old)
        };
        let mut longer = Vec::new();
        for (level, new) in levels.indexed().filter(|(_, new)| !is_barred(new)) {
            let step = (&new - &old).abs();
            longer.extend(
                partial.iter().map(|(chosen, cost)| ([&chosen[..], &[level]].concat(), cost + &step)),
            );
        }
        longer.retain(|(_, cost)| cost < bound);
        partial = longer;
    }
    partial
        .iter()
        .map(|(chosen, _)| Game::on_levels(problem.shape(), &levels, &chosen.clone().into()))
        .collect()
}

#[test]
fn only_already_and_cheapest_are_true_of_random_games() {
    let mut tested = BTreeSet::new();
    for seed in 0..600 {
        let scene = scene(&random_session(&mut Rng::with_seed(seed)));
        let Ok(answer) = &scene.answer else { continue };
        let before = &scene.original.as_ref().unwrap().game;
        let after = &answer.changed.game;
        let target = target_cell(&scene);
        let cost = &answer.solution.cost;
        let summary = summary(&scene);
        let headline = summary.headline.to_string();
        let detail = format!(
            "{} {} {}",
            summary.rules,
            summary.detail,
            reason(scene.document(), &answer.solution.target)
        );
        let (status, has_status) =
            STATUSES.into_iter().find(|(status, _)| headline.ends_with(status)).unwrap();
        let mut check = |sentence: &str, words: &'static str, is_true: &dyn Fn() -> bool| {
            if sentence.contains(words) {
                assert!(is_true(), "seed {seed}: {sentence}");
                tested.insert(words);
            }
        };
        let none_cheaper = |sentence: &str, bound: &Number, property: &dyn Fn(&Game) -> bool| {
            !cheaper_games(&scene, sentence, bound).iter().any(property)
        };

        check(&headline, status, &|| has_status(after, target));
        check(&headline, " is now ", &|| !has_status(before, target));
        check(&headline, " is still ", &|| has_status(before, target));
        check(&headline, " is already ", &|| {
            has_status(before, target) && before.payoffs.iter().eq(after.payoffs.iter())
        });
        check(&detail, "no other equilibrium", &|| is_only_equilibrium(after, target));
        check(&detail, "it is the equilibrium already", &|| is_only_equilibrium(before, target));
        check(&detail, "no target costs less", &|| {
            none_cheaper(&detail, cost, &|game| game.shape.cells().any(|cell| has_status(game, cell)))
        });
        // The result as a whole ties the cost to the status.
        check(&format!("{headline} {detail}"), " is ", &|| {
            none_cheaper(&detail, cost, &|game| has_status(game, target))
        });

        for line in reasons::guarantee(scene.document(), answer).iter().map(ToString::to_string) {
            check(&line, "the only Nash equilibrium", &|| is_only_equilibrium(after, target));
            check(&line, "has no other", &|| is_only_equilibrium(after, target));
            check(&line, "It isn't the only one", &|| !is_only_equilibrium(after, target));
            check(&line, "No cheaper game", &|| none_cheaper(&line, cost, &|game| has_status(game, target)));
        }
    }
    assert_eq!(tested.len(), 15, "some claim was never shown: {tested:?}");
}

#[test]
fn every_claim_of_optimality_names_the_rules_in_force() {
    let sticks = [Edit::Direction(Direction::Lower), Edit::ToggleLock(Entry(0))];
    let history = after("carrots-only", sticks.clone());
    let scene = scene(history.current());
    let answer = scene.answer.clone().unwrap();
    let walk = Walk::new(&scene).unwrap();
    let solve = answer
        .changed
        .texts
        .iter_enumerated()
        .map(|(entry, text)| Edit::Type(Field::Attempt(entry), text.to_string()));
    let solved = after(
        "carrots-only",
        sticks.into_iter().chain([Edit::StartExercise(Some(Target::Profile(Cell(0))))]).chain(solve),
    );
    let solved = self::scene(solved.current());
    let picture = EXPORTS.iter().find(|export| export.extension == "svg").unwrap();
    for sentence in [
        summary(&scene).rules.to_string(),
        reasons::guarantee(scene.document(), &answer)[1].to_string(),
        narration(&walk, WalkStep::Try(0), &walk.picks(0)).1.to_string(),
        narration(&walk, WalkStep::Finish, &walk.picks(0)).1.to_string(),
        task(&solved).unwrap().to_string(),
        summary(&solved).detail.to_string(),
        picture.text(&scene, &Request::of(Content::BothGames)).unwrap(),
    ] {
        assert!(sentence.contains("payoffs may only fall and 1 payoff is locked"), "{sentence}");
    }
}

#[test]
fn the_headline_names_what_the_cost_bought() {
    let headline = |name| summary(&scene(&example(name))).headline.to_string();
    assert_eq!(headline("prisoners-dilemma"), "(Cooperate, Cooperate) is now dominant for both players.");
    assert_eq!(headline("unique-but-not-dominant"), "(R1, C1) is now dominant for both players.");
}

#[test]
fn three_levels_are_promised_to_be_enough_only_without_rules() {
    let refusal = |edits: &[Edit]| {
        let history = after("patrol", [Edit::Omega("0".into())].into_iter().chain(edits.to_vec()));
        scene(history.current()).answer.err().unwrap().to_string()
    };
    assert!(refusal(&[]).contains("Three are enough"));
    assert!(!refusal(&[Edit::Direction(Direction::Lower)]).contains("Three are enough"));
}

#[test]
fn where_players_share_one_grid_a_direction_says_whose_payoffs_move() {
    let raising = |name| after(name, [Edit::Direction(Direction::Raise)]).current().document.clone();
    let words = |name| prices::describe(&raising(name), Direction::Raise).1.to_string();
    assert_eq!(words("prisoners-dilemma"), "Payoffs may only rise.");
    assert_eq!(words("rock-paper-scissors"), "Row's payoffs may only rise, so Column's may only fall.");
}
