//! Exercises in finding best responses, dominated actions and equilibria.

use fastrand::Rng;
use strum::IntoEnumIterator;

use super::{after, example, open_file, opened, scene};
use crate::editor::explain::change::result::summary;
use crate::editor::explain::practise::findings::reason;
use crate::editor::library::random_game;
use crate::editor::state::{Edit, Guess, Session, Sought};
use crate::model::{Cell, Game, Kind};

/// From the definitions, on the game as it was given.
fn is_right(game: &Game, guess: Guess) -> bool {
    let shape = &game.shape;
    let gets = |player, cell, action| game.payoff(player, shape.with_action(cell, player, action));
    let is_best = |player, cell| {
        (0..shape.actions(player)).all(|other| gets(player, cell, other) <= game.payoff(player, cell))
    };
    match guess {
        Guess::BestResponse { player, cell } => is_best(player, cell),
        Guess::Equilibrium(cell) => (0..shape.players()).all(|player| is_best(player, cell)),
        Guess::Dominated { player, action } => (0..shape.actions(player))
            .any(|other| shape.cells().all(|cell| gets(player, cell, other) > gets(player, cell, action))),
        Guess::ThereIsNone => unreachable!(),
    }
}

#[test]
fn every_guess_is_judged_by_the_definition_and_gets_a_reason() {
    let random = (0..200).map(|seed| {
        let random = &mut Rng::with_seed(seed);
        let kind = if random.bool() { Kind::ZeroSum } else { Kind::GeneralSum };
        let actions = [random.usize(1..4), random.usize(1..4)];
        Session::new(random_game(random, kind, actions, 3).unwrap())
    });
    for session in random.chain(["volunteers-dilemma", "team-project"].map(example)) {
        for sought in Sought::iter() {
            let scene = scene(&session.as_exercise_to_find(sought));
            let findings = scene.findings.as_ref().unwrap();
            let game = &scene.original.as_ref().unwrap().game;
            let candidates = sought.candidates(&game.shape);
            for &guess in &candidates {
                let is_right = is_right(game, guess);
                assert_eq!(findings.is_right(guess), is_right, "{guess:?} in {game:?}");
                let reason = reason(findings, guess).to_string();
                let refutes = ["would switch", "No action beats"].iter().any(|words| reason.contains(words));
                let confirms =
                    ["Nobody gains", "A tie for the best"].iter().any(|words| reason.contains(words));
                assert!(reason.ends_with('.') && !(if is_right { refutes } else { confirms }), "{reason}");
            }
            assert_eq!(
                findings.is_right(Guess::ThereIsNone),
                !candidates.iter().any(|&guess| is_right(game, guess))
            );
        }
    }
}

fn verdict(name: &str, sought: Sought, guesses: &[Guess]) -> String {
    let edits = [Edit::StartFinding(sought)].into_iter().chain(guesses.iter().copied().map(Edit::Guess));
    let summary = summary(&scene(after(name, edits).current()));
    format!("{} {}", summary.headline, summary.detail)
}

#[test]
fn a_student_is_told_why() {
    let dominated = |action| Guess::Dominated { player: 0, action };
    assert_eq!(
        verdict("prisoners-dilemma", Sought::DominatedActions, &[dominated(0)]),
        "Right, and there is more to find. Defect beats Cooperate in every case: 5 against 3 and 1 against 0."
    );
    assert_eq!(
        verdict("prisoners-dilemma", Sought::DominatedActions, &[dominated(1)]),
        "No. No action beats Defect in every case: it gets 5 where Cooperate gets 3."
    );
    assert_eq!(
        verdict("matching-pennies", Sought::Equilibria, &[Guess::Equilibrium(Cell(0))]),
        "No. At (Heads, Heads), Mismatcher would switch to Tails, for 1 in place of −1."
    );
    assert_eq!(
        verdict("matching-pennies", Sought::Equilibria, &[Guess::Equilibrium(Cell(0)), Guess::ThereIsNone]),
        "Solved, with 1 wrong guess. In every cell, someone gains by switching."
    );
}

#[test]
fn a_stored_exercise_opens_whole() {
    let stored = include_str!("../../../tests/fixtures/finding-v1.json");
    let session = opened(stored);
    let findings = scene(&session).findings.unwrap();
    assert_eq!((findings.found(), findings.mistakes(), findings.is_complete()), (1, 2, true));
    assert_eq!(opened(&session.to_json()).exercise, session.exercise);
    assert_eq!(opened(&session.to_json()).document, session.document);
}

#[test]
fn an_exercise_that_does_not_fit_its_game_is_refused_with_the_place() {
    let refusal = |name, exercise: &str| {
        let json = example(name).to_json().replacen('{', &format!(r#"{{"exercise": {exercise},"#), 1);
        open_file(json.as_bytes()).err().unwrap().to_string()
    };
    assert!(refusal("patrol", r#"{"find": "equilibria"}"#).contains("needs a zero-sum or general-sum game"));
    assert!(
        refusal("chicken", r#"{"find": "saddles"}"#)
            .contains("best-responses, dominated-actions or equilibria")
    );
    assert!(
        refusal("chicken", r#"{"find": "equilibria", "guesses": [[0, 0], [2, 0]]}"#)
            .contains("[1] must be something in this game")
    );
}
