//! Mixed targets and uniqueness on the page: typing, dragging, what is said, and the exercises.

use std::collections::BTreeSet;
use std::rc::Rc;

use strum::IntoEnumIterator;

use super::{after, cost, example, opened, scene, typing};
use crate::api::{equilibria_of, solve_within};
use crate::editor::explain::change::result::{summary, task};
use crate::editor::explain::change::{prices, reasons};
use crate::editor::pictures::pads;
use crate::editor::scene::{Pad, Scene, Stop, StopBasis, Verdict, report};
use crate::editor::state::{Edit, Field, History, Session, mix_edits};
use crate::install;
use crate::model::{Concept, Entry, Kind, Mix, Number, Problem, Remedy, Target};
use crate::pausing::{Budget, finish};

fn chance(player: usize, action: usize, text: &str) -> Edit {
    typing(Field::Chance { player, action }, text)
}

fn typed(session: &Session) -> String {
    session.document.mix().unwrap().typed().iter().map(|own| own.join(" ")).collect::<Vec<_>>().join("; ")
}

fn remedies(session: &Session) -> Vec<Remedy> {
    scene(session).answer.err().unwrap().remedies
}

fn stops(scene: &Scene, pad: Pad) -> Vec<Stop> {
    let mut stops = Vec::new();
    finish(StopBasis::of(scene.problem.as_ref().unwrap(), pad).find_stops(|found| stops = found.to_vec()));
    stops
}

fn can_install(problem: &Problem, stop: &Stop) -> bool {
    solve_within(&problem.with_target(Some(Target::Mix(Mix::of(problem.shape(), stop)))), 2000).is_ok()
}

#[test]
fn the_examples_notes_are_true() {
    let original_mix = |name| {
        let analysis = equilibria_of(&scene(&example(name)).original.unwrap().game).unwrap();
        analysis.equilibria.iter().map(|it| it.strategies[0][0].to_fraction()).collect::<Vec<_>>()
    };
    assert_eq!([original_mix("inspection-game"), original_mix("penalty-kicks")], [["1/2"], ["1/3"]]);
    for name in ["inspection-game", "penalty-kicks", "rock-paper-scissors-mixed"] {
        assert_eq!(cost(&example(name)), "2");
    }
    let scene = scene(&example("only-equilibrium"));
    assert_eq!(
        Concept::iter().map(|concept| prices::goal_price(&scene, concept).to_string()).collect::<Vec<_>>(),
        ["1", "2", "4", "12"]
    );
}

#[test]
fn the_inspection_game_is_explained_by_the_bosss_payoffs() {
    let scene = scene(&example("inspection-game"));
    let summary = summary(&scene);
    assert_eq!(
        summary.headline.to_string(),
        "In the only equilibrium, Worker now plays Work 3/4 of the time and Boss plays Inspect 1/2 of the time."
    );
    assert!(summary.detail.to_string().starts_with("None of Worker's payoffs changed."));
    let lines = reasons::comparisons(scene.document(), scene.answer.as_ref().unwrap());
    assert_eq!(
        lines[2..].iter().map(|line| line.to_string().replace('\u{a0}', " ")).collect::<Vec<_>>(),
        [
            "Boss expects 3/4 × 2 + 1/4 × 3 = 9/4 from Inspect.",
            "Boss expects 3/4 × 3 + 1/4 × 0 = 9/4 from Trust too, and so is indifferent."
        ]
    );
    assert!(report(&scene).replace([' ', '\n'], "").contains(r#""mix":[["3/4","1/4"],["1/2","1/2"]]"#));
}

#[test]
fn the_surprise_is_told_only_when_one_players_payoffs_alone_moved() {
    let detail =
        |name, edits: &[Edit]| summary(&scene(after(name, edits.to_vec()).current())).detail.to_string();
    assert!(
        detail("inspection-game", &[chance(0, 0, "1/2"), chance(1, 0, "1/3")]).starts_with("None of Boss's")
    );
    for detail in [
        detail("inspection-game", &[chance(1, 0, "1/3")]),
        detail("inspection-game", &[chance(0, 0, "1/2")]),
        detail("penalty-kicks", &[]),
    ] {
        assert_eq!(detail, "");
    }
}

#[test]
fn the_second_of_two_probabilities_follows_the_first() {
    let after_typing = |text| typed(after("inspection-game", [chance(0, 1, text)]).current());
    assert_eq!(after_typing("0.4"), "0.6 0.4; 1/2 1/2");
    assert_eq!(after_typing("1/3"), "2/3 1/3; 1/2 1/2");
    assert_eq!(after_typing("1/"), "3/4 1/; 1/2 1/2");
    assert_eq!(after_typing("7"), "3/4 7; 1/2 1/2");
}

#[test]
fn thirds_that_were_cut_short_are_scaled_in_one_click() {
    let mut history = after("rock-paper-scissors-mixed", [0, 1, 2].map(|action| chance(1, action, "0.33")));
    assert_eq!(remedies(history.current()), [Remedy::NormaliseMix(1)]);
    history.apply(Edit::Remedy(Remedy::NormaliseMix(1))).unwrap();
    assert_eq!(typed(history.current()), "1/4 1/2 1/4; 1/3 1/3 1/3");
}

#[test]
fn each_nearest_mix_can_be_installed() {
    for (name, edits, nearest) in [
        ("inspection-game", vec![chance(0, 0, "0.9")], "5/6 1/6; 1/2 1/2"),
        (
            "rock-paper-scissors-mixed",
            vec![chance(0, 0, "0.26"), chance(0, 2, "0.24")],
            "1/4 1/2 1/4; 1/4 1/2 1/4",
        ),
    ] {
        let history = after(name, edits);
        let take = |remedy| {
            let mut history = History::new(history.current().clone());
            history.apply(Edit::Remedy(remedy)).unwrap();
            assert!(scene(history.current()).answer.is_ok());
            typed(history.current())
        };
        let offered: Vec<String> = remedies(history.current()).into_iter().map(take).collect();
        assert_eq!((offered.len(), offered[0].as_str()), (3, nearest));
    }
}

#[test]
fn the_squares_stops_are_just_the_mixes_that_can_be_installed() {
    let fractions = (2..=12).flat_map(|denominator| {
        (1..denominator).map(move |part| &Number::from(part) / &Number::from(denominator))
    });
    let strategies: BTreeSet<Vec<Number>> =
        fractions.map(|first| vec![first.clone(), &Number::ONE - &first]).collect();
    for name in ["inspection-game", "penalty-kicks"] {
        let scene = scene(after(name, [Edit::Omega("0, 1, 3, 6".into())]).current());
        let problem = scene.problem.as_ref().unwrap();
        let mut possible = Vec::new();
        for row in &strategies {
            possible.extend(strategies.iter().map(|column| [row.clone(), column.clone()]));
        }
        possible.retain(|stop| {
            finish(install::can_install(problem, &Mix::of(problem.shape(), stop), &mut Budget::new(u64::MAX)))
        });
        assert_eq!(BTreeSet::from_iter(stops(&scene, Pad::Square)), BTreeSet::from_iter(possible), "{name}");
    }
}

#[test]
fn a_triangles_stops_can_be_installed_and_the_arrows_reach_them_all() {
    let scene = scene(&example("rock-paper-scissors-mixed"));
    let pad = Pad::Simplex(0);
    let stops = stops(&scene, pad);
    // The corners, the middles of the edges, and a half for any one action with quarters for the others.
    assert_eq!(stops.len(), 9);
    assert!(stops.iter().all(|stop| can_install(scene.problem.as_ref().unwrap(), stop)));
    let mut reached = vec![&stops[0]];
    for index in 0..stops.len() {
        let from = pads::place(pad, reached[index]);
        for direction in [(1, 0), (-1, 0), (0, 1), (0, -1)] {
            let next =
                pads::stop_towards(pad, &stops, from, direction).filter(|next| !reached.contains(next));
            reached.extend(next);
        }
    }
    assert_eq!(reached.len(), stops.len());
}

#[test]
fn stops_are_sought_again_only_when_they_may_have_changed() {
    let basis = |name, edits: Vec<Edit>, pad| {
        StopBasis::of(&Rc::new(Problem::new(after(name, edits).current().document.clone()).unwrap()), pad)
    };
    let square = |edits| basis("inspection-game", edits, Pad::Square);
    assert!(square(vec![]) == square(vec![chance(0, 0, "1/2")]));
    assert!(square(vec![]) != square(vec![Edit::Omega("0..2".into())]));
    let moved = || vec![chance(0, 0, "1/2"), chance(0, 1, "1/4")];
    let triangle = |edits, player| basis("rock-paper-scissors-mixed", edits, Pad::Simplex(player));
    assert!(triangle(vec![], 0) == triangle(moved(), 0) && triangle(vec![], 1) != triangle(moved(), 1));
}

#[test]
fn a_whole_drag_undoes_at_once() {
    let start = example("inspection-game");
    let drag = |stop: &Stop| Edit::Drag(Mix::of(&start.document.shape, stop));
    let mut history = after("inspection-game", stops(&scene(&start), Pad::Square)[..5].iter().map(drag));
    history.undo();
    assert!(*history.current() == start && !history.can_undo());
}

#[test]
fn a_mix_follows_its_actions_and_its_concept_follows_the_game() {
    let state = |name, edit| {
        let history = after(name, [edit]);
        (typed(history.current()), history.current().document.concept)
    };
    let three_players = Edit::Become { kind: Kind::GeneralSum, players: 3 };
    assert_eq!(
        state("inspection-game", Edit::Add { axis: 1 }),
        ("3/4 1/4; 1/2 1/2 0".into(), Concept::UniqueNash)
    );
    assert_eq!(
        state("inspection-game", three_players.clone()),
        ("3/4 1/4; 1/2 1/2; 1/2 1/2".into(), Concept::StrictNash)
    );
    assert_eq!(
        state("rock-paper-scissors-mixed", Edit::Remove { axis: 0, index: 0 }).0,
        "2/3 1/3; 1/4 1/2 1/4"
    );
    assert_eq!(
        state("penalty-kicks", Edit::Become { kind: Kind::GeneralSum, players: 2 }).1,
        Concept::UniqueNash
    );
    let even = Target::Mix(mix_edits::even_mix(&example("chicken").document.shape));
    assert_eq!(state("chicken", Edit::Install(Some(even))), ("1/2 1/2; 1/2 1/2".into(), Concept::UniqueNash));
    assert_eq!(
        after("only-equilibrium", [three_players]).current().document.concept,
        Concept::IteratedDominance
    );
}

#[test]
fn an_exercise_names_the_sums_that_differ_and_then_the_other_equilibrium() {
    let attempt = |name, moves: &[(usize, &str)]| {
        scene(
            after(name, moves.iter().map(|&(entry, text)| typing(Field::Attempt(Entry(entry)), text)))
                .current(),
        )
    };
    let detail = |scene: &Scene| summary(scene).detail.to_string().replace('\u{a0}', " ");
    let untouched = attempt("keep-them-working", &[]);
    assert!(task(&untouched).unwrap().to_string().contains("Worker must play Work 3/4 of the time"));
    assert_eq!(
        detail(&untouched),
        "Boss expects 3/4 × 2 + 1/4 × 1 = 7/4 from Inspect, and 3/4 × 3 + 1/4 × 0 = 9/4 from Trust. They must tie."
    );
    // The boss no longer cares at all.
    assert_eq!(
        detail(&attempt("keep-them-working", &[(4, "3"), (6, "0")])),
        "(Work, Inspect) is an equilibrium too."
    );
    assert_eq!(attempt("keep-them-working", &[(6, "3")]).judgement.unwrap().verdict, Verdict::Optimal);
    let strict_only = attempt("no-other-way", &[(11, "2")]);
    assert_eq!(detail(&strict_only), "(Middle, Right) is an equilibrium too.");
}

#[test]
fn only_what_needs_version_2_is_written_as_it() {
    let version = |session: &Session| session.to_json().contains(r#""version": 2"#);
    assert!(version(&example("penalty-kicks")) && version(&example("only-equilibrium")));
    assert!(!version(after("only-equilibrium", [Edit::Concept(Concept::Dominant)]).current()));
    assert!(!version(after("penalty-kicks", [Edit::Install(None)]).current()));
    assert!(version(&opened(r#"{"kind": "zero-sum", "payoffs": [[1]], "mix": [[1], [1]]}"#)));
}

#[test]
fn every_offer_for_unequal_supports_can_be_had() {
    let chances = [(0, "1/2"), (1, "1/2"), (2, "0")];
    let typed = chances.map(|(action, chance)| typing(Field::Chance { player: 1, action }, chance));
    let zero_sum = after("rock-paper-scissors-mixed", typed).current().clone();
    let general = |rules: &str| {
        opened(&format!(
            r#"{{"kind": "general-sum", "payoffs": [[[1, 1], [0, 0]], [[0, 1], [1, 0]]], "omega": "0..2",
                "mix": [["1/7", "6/7"], [1, 0]]{rules}}}"#
        ))
    };
    for session in [zero_sum, general(""), general(r#", "locked": [[0, 0, 0], [0, 1, 0]]"#)] {
        let Err(error) = scene(&session).answer else { panic!("{}", session.to_json()) };
        assert!(error.to_string().contains("unequal size") && !error.remedies.is_empty(), "{error}");
        for remedy in error.remedies {
            let mut remedied = session.clone();
            Edit::Remedy(remedy.clone()).apply(&mut remedied).unwrap();
            assert!(scene(&remedied).answer.is_ok(), "{remedy:?} for {}", session.to_json());
        }
    }
}
