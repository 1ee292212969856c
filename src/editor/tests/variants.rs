//! Each student's own variant of an exercise.

use std::collections::BTreeSet;

use super::{WEEK_3, cost, example, lesson, opened, scene, solving};
use crate::editor::library::EXAMPLES;
use crate::editor::scene::Findings;
use crate::editor::state::{Assignment, Lesson, Session, Variants};

fn variant(game: &Session, student: usize) -> Session {
    Variants::All.for_student(&Lesson::new("", [game.clone()]), &student.to_string()).games()[0].clone()
}

#[test]
fn a_variant_costs_what_its_exercise_does() {
    let omegas = ["-1..2 step 1/2", "integers", "-1, 0, 0.5, 7/3"];
    let own = omegas.map(|omega| {
        opened(&format!(r#"{{"kind": "zero-sum", "payoffs": [["1/3", 2.5], [0, -1]], "omega": "{omega}", "target": [1, 1]}}"#))
    });
    for game in EXAMPLES.iter().map(|example| &example.session).chain(&own) {
        let game = game.with_assignment(Some(Assignment::Redesign));
        for student in 0..4 {
            assert_eq!(cost(&variant(&game, student)), cost(&game), "{} for {student}", game.title());
        }
    }
}

#[test]
fn a_variant_has_the_same_things_to_find_by_name() {
    let found = |game: &Session| {
        let solved = Findings::worked_out(game).unwrap();
        let names = solved.document.names();
        let gone: BTreeSet<String> =
            solved.removed.iter().map(|&(player, action)| names.action(player, action)).collect();
        let mixed = solved.equilibrium.iter().flat_map(|mix| mix.fractions().into_iter().enumerate());
        let chances: BTreeSet<(String, String)> = mixed
            .flat_map(|(player, own)| {
                own.into_iter().enumerate().map(move |(action, it)| (names.action(player, action), it))
            })
            .collect();
        (solving(game).len(), gone, chances)
    };
    for game in EXAMPLES.iter().map(|example| &example.session).filter(|game| game.guessing().is_some()) {
        assert!((0..6).all(|student| found(&variant(game, student)) == found(game)), "{}", game.title());
    }
}

#[test]
fn students_get_different_games_and_each_always_the_same() {
    let game = example("no-regrets");
    let all: BTreeSet<String> = (0..30).map(|student| variant(&game, student).fingerprint()).collect();
    assert!(all.len() > 15);
    // Students' stored work is on this very game.
    assert_eq!(variant(&game, 1).document.payoffs.raw.join(" "), "11 8 12 10 10 10 8 11");
}

#[test]
fn named_levels_keep_their_values_and_a_note_its_game() {
    let graded = example("team-project").as_exercise(None);
    let grades = |game: &Session| {
        let original = scene(game).original.unwrap();
        let shape = &game.document.shape;
        shape
            .entries()
            .map(|entry| (game.document.names().entry(entry), original.texts[entry].clone()))
            .collect::<BTreeSet<_>>()
    };
    for student in 0..8 {
        let own = variant(&graded, student);
        assert_eq!((own.omega_text(), grades(&own)), (graded.omega_text(), grades(&graded)));
    }
    let week = lesson(WEEK_3);
    let own = Variants::WithoutNotes.for_student(&week, "ada");
    let is_the_same: Vec<bool> =
        week.games().iter().zip(own.games()).map(|(one, other)| one == other).collect();
    assert_eq!(is_the_same, [true, false, true, false]);
}
