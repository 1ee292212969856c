//! Exercises in finding best responses, dominated actions and equilibria, pure and mixed.

use fastrand::Rng;

use super::{after, example, guess, open_file, opened, scene, typing};
use crate::analysis::{all_equilibria, eliminate};
use crate::editor::explain::change::result::summary;
use crate::editor::explain::practise::findings::reason;
use crate::editor::library::random_game;
use crate::editor::scene::JudgedGuess;
use crate::editor::state::{Edit, Field, Guess, History, Session, Sought};
use crate::model::{Cell, Game, Kind};
use crate::pausing::finish;

/// From the definitions, on the game as it was given.
fn is_right(game: &Game, guess: &Guess) -> bool {
    let shape = &game.shape;
    let gets = |player, cell, action| game.payoff(player, shape.with_action(cell, player, action));
    let is_best = |player, cell| {
        (0..shape.actions(player)).all(|other| gets(player, cell, other) <= game.payoff(player, cell))
    };
    match *guess {
        Guess::BestResponse { player, cell } => is_best(player, cell),
        Guess::Equilibrium(cell) => (0..shape.players()).all(|player| is_best(player, cell)),
        Guess::Dominated { player, action } => (0..shape.actions(player))
            .any(|other| shape.cells().all(|cell| gets(player, cell, other) > gets(player, cell, action))),
        Guess::ThereIsNone | Guess::Mix(_) => unreachable!(),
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
        for sought in [Sought::BestResponses, Sought::DominatedActions, Sought::Equilibria] {
            let scene = scene(&session.as_exercise_to_find(sought));
            let findings = scene.findings.as_ref().unwrap();
            let game = &scene.original.as_ref().unwrap().game;
            let candidates = sought.candidates(&game.shape);
            for guess in &candidates {
                let is_right = is_right(game, guess);
                assert_eq!(findings.is_right(guess), is_right, "{guess:?} in {game:?}");
                let reason =
                    reason(findings, &JudgedGuess { guess: guess.clone(), is_right, round: 0 }).to_string();
                let refutes = ["would switch", "No action beats"].iter().any(|words| reason.contains(words));
                let confirms =
                    ["Nobody gains", "A tie for the best"].iter().any(|words| reason.contains(words));
                assert!(reason.ends_with('.') && !(if is_right { refutes } else { confirms }), "{reason}");
            }
            assert_eq!(
                findings.is_right(&Guess::ThereIsNone),
                !candidates.iter().any(|guess| is_right(game, guess))
            );
        }
    }
}

fn said(history: &History) -> String {
    let summary = summary(&scene(history.current()));
    format!("{} {}", summary.headline, summary.detail)
}

fn verdict(name: &str, sought: Sought, guesses: &[Guess]) -> String {
    let mut history = after(name, [Edit::StartFinding(sought)]);
    for made in guesses {
        guess(&mut history, made.clone());
    }
    said(&history)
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
        "Solved, with 1 wrong guess. In every cell, someone gains by switching. There is an equilibrium, but someone must mix in it."
    );
}

#[test]
fn a_stored_exercise_opens_whole() {
    let stored = include_str!("../../../tests/fixtures/finding-v1.json");
    let session = opened(stored);
    let findings = scene(&session).findings.unwrap();
    assert_eq!((findings.found(), findings.mistakes, findings.is_complete), (1, 2, true));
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
            .contains("dominated-actions, elimination, equilibria or mixed-equilibrium")
    );
    assert!(
        refusal("chicken", r#"{"find": "equilibria", "guesses": [[0, 0], [2, 0]]}"#)
            .contains("[1] must be something in this game")
    );
}

fn random_session(random: &mut Rng, most_actions: usize) -> Session {
    let kind = if random.bool() { Kind::ZeroSum } else { Kind::GeneralSum };
    let actions = [random.usize(2..=most_actions), random.usize(2..=most_actions)];
    Session::new(random_game(random, kind, actions, 9).unwrap())
}

#[test]
fn elimination_in_any_order_ends_where_the_analysis_does() {
    let mut longest = 0;
    for seed in 0..150 {
        let random = &mut Rng::with_seed(seed);
        let mut history = History::new(random_session(random, 4).as_exercise_to_find(Sought::Elimination));
        let game = scene(history.current()).original.unwrap().game.clone();
        let choices = [Sought::Elimination.candidates(&game.shape), vec![Guess::ThereIsNone]].concat();
        while !scene(history.current()).is_solved_exercise() {
            guess(&mut history, random.choice(&choices).unwrap().clone());
            assert!(said(&history).ends_with('.'));
        }
        let mut removed = scene(&opened(&history.current().to_json())).findings.unwrap().removed.clone();
        let mut expected: Vec<_> = eliminate(&game).iter().map(|it| (it.player, it.action)).collect();
        removed.sort();
        expected.sort();
        assert_eq!(removed, expected, "seed {seed}");
        longest = longest.max(removed.len());
    }
    assert!(longest >= 4);
}

#[test]
fn an_action_that_was_picked_too_soon_can_be_picked_again() {
    let mut history = History::new(example("eliminate-in-turn"));
    let [down, right] = [0, 1].map(|player| Guess::Dominated { player, action: 2 });
    guess(&mut history, down.clone());
    assert!(said(&history).starts_with("No. No action beats Down in every case: it gets 5 where Up gets 0"));
    guess(&mut history, right);
    assert_eq!(scene(history.current()).findings.unwrap().outcome(&down), None);
    guess(&mut history, down);
    assert!(
        said(&history).ends_with("Up beats Down in every case that is left: 3 against 2 and 2 against 0.")
    );
    assert_eq!(scene(history.current()).findings.unwrap().mistakes, 1);
}

#[test]
fn neither_starting_over_nor_undo_clears_the_wrong_guesses() {
    let mistakes =
        |history: &History| scene(&opened(&history.current().to_json())).findings.unwrap().mistakes;
    let mut history = History::new(example("find-equilibria"));
    for _ in 0..2 {
        guess(&mut history, Guess::Equilibrium(Cell(0)));
    }
    history.undo();
    assert_eq!((history.current().guessing().unwrap().guesses.len(), mistakes(&history)), (0, 1));
    history.redo();
    history.apply(Edit::StartOver { wrong: mistakes(&history) }).unwrap();
    guess(&mut history, Guess::ThereIsNone);
    assert_eq!(mistakes(&history), 2);
}

/// Types each player's first probabilities, and presses Check if it can be pressed.
fn answer(session: Session, typed: [&[&str]; 2]) -> String {
    let mut history = History::new(session.as_exercise_to_find(Sought::MixedEquilibrium));
    for (player, own) in typed.into_iter().enumerate() {
        for (action, text) in own.iter().enumerate() {
            history.apply(typing(Field::GuessedChance { player, action }, text)).unwrap();
        }
    }
    if let Some(Ok(mix)) = scene(history.current()).findings.unwrap().typed_mix.clone() {
        guess(&mut history, Guess::Mix(mix));
    }
    assert_eq!(opened(&history.current().to_json()).exercise, history.current().exercise);
    said(&history)
}

#[test]
fn a_mix_may_be_a_fraction_or_rounded_to_a_hundredth() {
    let kicks = |kicker, keeper| answer(example("penalty-kicks"), [&[kicker], &[keeper]]);
    for typed in ["1/3", "2/6", "0.33", "0,333", "33%", "33.3 %"] {
        assert_eq!(
            kicks(typed, "50%"),
            "Solved, with no wrong guess! Kicker plays Left 1/3 and Right 2/3 of the time. \
             Keeper plays Left 1/2 and Right 1/2 of the time."
        );
    }
    for typed in ["0.3", "0.34", "33/100", "1", "2/3"] {
        assert!(kicks(typed, "1/2").starts_with("No. Against Kicker's mix, Keeper wouldn't"), "{typed}");
    }
    assert_eq!(
        kicks("1/3", "0.6"),
        "No. Against Keeper's mix, Kicker wouldn't be indifferent: Right pays 0.6 more than Left, 7.2 against 6.6."
    );
    assert!(
        kicks("1/3", "half").contains("Keeper's mix: the probability of Left: “half” is not a probability")
    );
}

#[test]
fn a_game_that_elimination_reduces_is_asked_about_whole() {
    let game = opened(r#"{"kind": "zero-sum", "payoffs": [[5, 9], [0, 0], [8, 6]]}"#);
    assert!(answer(game.clone(), [&["0.33", "", "0.67"], &["0.5"]]).starts_with("Solved"));
    assert!(answer(game.clone(), [&["0.33", "0.33"], &["0.5"]]).ends_with("sum to 0.66, not 1."));
    assert_eq!(
        answer(game, [&["0.33", "0.002", "0.668"], &["0.5"]]),
        "No. Row never plays R2 in an equilibrium, since elimination removes it."
    );
    let dilemma = example("prisoners-dilemma").to_json().replacen(
        '{',
        r#"{"exercise": {"find": "mixed-equilibrium"},"#,
        1,
    );
    assert!(
        open_file(dilemma.as_bytes()).err().unwrap().to_string().contains("find needs a game that is 2×2")
    );
}

#[test]
fn the_mix_that_is_asked_for_is_the_only_listed_equilibrium_in_which_both_mix() {
    let mut asked = 0;
    for seed in 0..300 {
        let session = random_session(&mut Rng::with_seed(seed), 3);
        let problem = scene(&session).problem.unwrap();
        if Sought::MixedEquilibrium.can_be_asked_of(&problem) {
            let findings = scene(&session.as_exercise_to_find(Sought::MixedEquilibrium)).findings.unwrap();
            let listed = finish(all_equilibria(&problem.game)).unwrap();
            let both_mix = |strategies: &&Vec<Vec<_>>| strategies.iter().all(|own| !own.contains(&1.into()));
            let mixed: Vec<_> = listed.equilibria.iter().map(|it| &it.strategies).filter(both_mix).collect();
            assert_eq!(mixed, [findings.equilibrium.as_ref().unwrap().chances()], "seed {seed}");
            asked += 1;
        }
    }
    assert!(asked > 30);
}

#[test]
fn only_the_new_exercises_need_version_3() {
    for (name, version) in [("find-equilibria", 1), ("eliminate-in-turn", 3), ("find-the-mix", 3)] {
        assert!(example(name).to_json().contains(&format!("\"version\": {version},")), "{name}");
    }
}
