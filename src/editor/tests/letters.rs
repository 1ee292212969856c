//! Typing letters, sliding them, and their thresholds.

use fastrand::Rng;

use super::{after, cost, example, lesson, open_file, opened, paste, scene, solving, typing};
use crate::analysis::pure_equilibria;
use crate::editor::explain::letters::at_value;
use crate::editor::scene::{Band, LevelChoice, NoBand, Standing, Work};
use crate::editor::state::{Edit, Field, History, Session, Slider, Variants};
use crate::model::{Document, Entry, Kind, Letter, Number, Problem, Remedy, Shape};

const FIRST: Field = Field::Payoff(Entry(0));

fn number(text: &str) -> Number {
    text.parse().unwrap()
}

fn letters(history: &History) -> String {
    let show = |Letter { name, value, .. }: &Letter| format!("{name}={value}");
    history.current().document.letters.iter().map(show).collect::<Vec<_>>().join(" ")
}

fn key_by_key(history: &mut History, field: Field, text: &str) {
    for (at, letter) in text.char_indices() {
        history.apply(typing(field, &text[..at + letter.len_utf8()])).unwrap();
    }
}

fn payoffs(session: &Session) -> String {
    scene(session).original.unwrap().texts.raw.join(" ")
}

#[test]
fn a_letter_comes_with_its_first_use_and_keeps_its_value_while_it_is_typed_again() {
    let mut history = after("prisoners-dilemma", []);
    key_by_key(&mut history, FIRST, "(v - c)/2");
    assert_eq!((letters(&history).as_str(), &payoffs(history.current())[..4]), ("v=1 c=2", "-0.5"));
    history.apply(Edit::Slide(0, 9.into())).unwrap();
    history.apply(typing(FIRST, "11 - 4")).unwrap();
    assert_eq!((letters(&history).as_str(), &payoffs(history.current())[..1]), ("", "7"));
    key_by_key(&mut history, FIRST, "v -");
    assert_eq!(letters(&history), "v=9");
    assert_eq!(opened(&history.current().to_json()).document, history.current().document);
}

#[test]
fn a_word_leaves_no_letters_behind_and_its_cell_is_named() {
    let mut history = after("prisoners-dilemma", []);
    key_by_key(&mut history, FIRST, "three");
    assert_eq!(letters(&history), "");
    assert!(
        cost(history.current())
            .starts_with("Row's payoff at (Cooperate, Cooperate): “three” is not a number")
    );
}

#[test]
fn a_levels_name_wins_and_becomes_a_letter_of_its_value_when_omega_loses_it() {
    let mut history =
        after("prisoners-dilemma", [Edit::Omega("F=0, B=3, A=4".into()), typing(FIRST, "A - f")]);
    assert_eq!((letters(&history).as_str(), &payoffs(history.current())[..1]), ("f=1", "B"));
    history.apply(Edit::Omega("0..5".into())).unwrap();
    assert_eq!((letters(&history).as_str(), &payoffs(history.current())[..1]), ("f=1 A=4", "3"));
}

#[test]
fn a_file_that_gives_a_letter_no_value_offers_a_slider() {
    let mut history = History::new(opened(r#"{"kind": "zero-sum", "payoffs": [["1/(1 - d)", 0]]}"#));
    assert_eq!(scene(history.current()).answer.err().unwrap().remedies, [Remedy::AddLetters]);
    history.apply(Edit::Remedy(Remedy::AddLetters)).unwrap();
    assert_eq!(letters(&history), "d=2");
}

#[test]
fn a_drag_is_one_step_that_keeps_the_note_and_moves_the_answer() {
    let mut history = after("pollution-fine", ["2", "3", "4"].map(|f| Edit::Slide(0, number(f))));
    assert_eq!((cost(history.current()).as_str(), history.current().note.is_empty()), ("0", false));
    history.undo();
    assert_eq!((history.current(), cost(history.current()).as_str()), (&example("pollution-fine"), "10"));
}

#[test]
fn a_slider_reaches_the_value_and_keeps_its_ends_under_a_drag() {
    for (value, from, to, expected) in [
        ("1", "", "", "0 0.1 10"),
        ("50", "", "", "0 1 100"),
        ("-3", "", "", "-10 -9 10"),
        ("9", "0", "6", "0 0.1 9"),
        ("1/2", "1/3", "1", "1/3 0.34 1"),
        ("10", "10", "", "10 11 100"),
        ("-10", "", "-10", "-100 -99 -10"),
        ("0", "", "0", "-10 -9.9 0"),
        ("x", "5", "5", "0 0.1 10"),
    ] {
        let letter = Letter { name: "f".into(), value: value.into(), from: from.into(), to: to.into() };
        let mut history = History::new(Session::new(Document {
            letters: vec![letter],
            ..example("pollution-fine").document
        }));
        let slider = |history: &History| Slider::of(&history.current().document.letters[0]);
        let before = slider(&history);
        let stops = [0, 1, before.last_position()].map(|position| before.value_at(position));
        assert_eq!(stops.each_ref().map(Number::to_string).join(" "), expected);
        assert_eq!(stops.each_ref().map(|stop| before.position_of(stop)), [0, 1, before.last_position()]);
        for stop in stops.into_iter().filter(|_| value != "x") {
            history.apply(Edit::Slide(0, stop)).unwrap();
            assert_eq!(slider(&history), before, "{value}");
        }
    }
}

#[test]
fn an_expression_is_not_dragged_through_omega_and_survives_a_change_of_kind() {
    assert!(LevelChoice::of(&example("hawk-dove"), FIRST).is_none());
    let mut history = History::new(opened(
        r#"{"kind": "zero-sum", "payoffs": [["f", "3 - f"]], "letters": {"f": {"value": 2}}}"#,
    ));
    history.apply(Edit::Become { kind: Kind::GeneralSum, players: 2 }).unwrap();
    assert_eq!(history.current().document.payoffs.raw, ["f", "3 - f", "-f", "-(3 - f)"]);
}

#[test]
fn a_pasted_table_says_that_its_values_are_guesses_and_a_block_takes_the_games_own() {
    let notice = open_file(b"R, R\tS, T\nT, S\tP, P").unwrap().notice.unwrap();
    assert!(notice.text.contains("starting guesses: R = 1, S = 2, T = 3, P = 4."), "{}", notice.text);
    let history = after("pollution-fine", [Edit::Slide(0, 5.into()), paste(Entry(0), "f, s\t2, 2f")]);
    assert_eq!(letters(&history), "f=5 s=1");
}

#[test]
fn a_letter_that_comes_back_with_its_value_is_not_called_a_guess() {
    let mut history =
        after("prisoners-dilemma", [typing(FIRST, "f"), Edit::Slide(0, 5.into()), typing(FIRST, "3")]);
    let before = history.current().clone();
    history.apply(paste(Entry(0), "f, s\t2, 2f")).unwrap();
    assert_eq!(letters(&history), "f=5 s=1");
    assert_eq!(history.current().letters_guessed_since(&before), [Letter::new("s", &1.into())]);
}

#[test]
fn a_file_with_a_game_in_numbers_and_one_in_letters_offers_both() {
    let table =
        |first: &str| format!("| | L | R |\n|-|-|-|\n| U | {first}, 1 | 0, 0 |\n| D | 0, 0 | 1, 2 |\n\n");
    let notice = open_file(format!("# Game 1\n\n{}# Game 2\n\n{}", table("x"), table("3")).as_bytes())
        .unwrap()
        .notice
        .unwrap();
    let firsts: Vec<&str> = notice.readings.iter().map(|it| it.document.payoffs[Entry(0)].as_str()).collect();
    assert_eq!(firsts, ["3", "x"]);
}

#[test]
fn an_exercise_in_a_lesson_keeps_its_letters_and_is_attempted_in_numbers() {
    let exercise = example("pollution-fine").as_exercise(example("pollution-fine").document.target);
    let lesson = lesson(&format!(r#"{{"kind": "lesson", "games": [{}]}}"#, exercise.to_json()));
    let game = &lesson.games()[0];
    assert_eq!(game.document, exercise.document);
    assert_eq!(game.attempt().unwrap().payoffs.raw.join(" "), "8 2 10 3 8 10 2 3");
    assert!(
        !game.is_attempted()
            && !game.can_edit(Edit::Slide(0, 4.into()).subject())
            && !solving(game).is_empty()
    );
    assert_eq!(cost(&Variants::All.for_student(&lesson, "ada").games()[0]), "10");
}

#[test]
fn the_fines_thresholds_are_2_and_3() {
    let document = example("pollution-fine").document;
    let band = Band::of(&document, 0).unwrap();
    assert!(band.thresholds().eq(&[2.into(), 3.into()]));
    assert_eq!(
        ["1", "2.5", "3", "4"].map(|value| at_value(&document, &band, &number(value)).to_string()),
        [
            "For f below 2, the only pure equilibrium is (Pollute, Pollute).",
            "For f strictly between 2 and 3, the pure equilibria are (Abate, Pollute) and (Pollute, Abate).",
            "At f = 3 exactly, Farm gets as much at (Abate, Abate) as at (Abate, Pollute), and the pure equilibria are \
             (Abate, Abate), (Abate, Pollute) and (Pollute, Abate).",
            "For f above 3, the only pure equilibrium is (Abate, Abate).",
        ]
    );
}

#[test]
fn a_band_needs_every_payoff_linear_in_its_own_letter_alone() {
    for (payoff, is_linear) in
        [("v*c^2", true), ("v/c", true), ("v^1", true), ("v*v", false), ("1/v", false), ("2^v", false)]
    {
        let document = after("hawk-dove", [typing(FIRST, payoff)]).current().document.clone();
        assert_eq!(Band::of(&document, 1).err(), (!is_linear).then_some(NoBand::NotLinear), "{payoff}");
    }
}

/// Small whole numbers, so that ties and coinciding thresholds are common.
fn random_game_in_x(random: &mut Rng) -> Document {
    let (kind, players) =
        [(Kind::ZeroSum, 2), (Kind::GeneralSum, 2), (Kind::GeneralSum, 3)][random.usize(..3)];
    let shape = Shape::new(kind, (0..players).map(|_| random.usize(1..=3)).collect()).unwrap();
    let payoff = |_| match random.u8(..3) {
        0 => random.i8(-3..=3).to_string().into(),
        _ => format!("{} + ({})x/y", random.i8(-3..=3), random.i8(-2..=2)).into(),
    };
    let payoffs = shape.entries().map(payoff).collect();
    Document {
        letters: vec![Letter::new("x", &number("1/7")), Letter::new("y", &2.into())],
        ..Document::new(shape, payoffs)
    }
}

#[test]
fn the_equilibria_change_at_each_threshold_and_nowhere_else() {
    let mut thresholds = 0;
    for seed in 0..150 {
        let mut document = random_game_in_x(&mut Rng::with_seed(seed));
        let band = Band::of(&document, 0).unwrap();
        // Every crossing is a multiple of 1/6 within ±12, so this grid has each, and a value on either side of it.
        let values: Vec<Number> = (-145..=145).map(|twelfths| &Number::from(twelfths) / &12.into()).collect();
        let mut equilibria = Vec::new();
        for value in &values {
            document.letters[0] = Letter::new("x", value);
            let game = Problem::new(document.clone()).unwrap().game;
            let claimed = match band.standing(value) {
                Standing::On(tie, equilibria) => {
                    assert_eq!(
                        game.payoff(tie.player, tie.cell),
                        game.payoff(tie.player, tie.rival),
                        "seed {seed}"
                    );
                    equilibria
                }
                Standing::Within(stretch) => stretch.equilibria,
            };
            assert_eq!(claimed, pure_equilibria(&game), "seed {seed} at {value}");
            equilibria.push(claimed);
        }
        // Just beside a threshold, its own equilibria are a change too, so only the multiples of 1/6 are asked.
        let changes_at =
            |&at: &usize| equilibria[at - 1] != equilibria[at] || equilibria[at] != equilibria[at + 1];
        let changes = (1..values.len() - 1).step_by(2).filter(changes_at).map(|at| &values[at]);
        assert!(changes.eq(band.thresholds()), "seed {seed}");
        thresholds += band.thresholds().count();
    }
    assert!(thresholds > 150);
}

#[test]
fn only_a_change_of_letters_counts_as_sliding() {
    let (mut history, mut work) = (after("hawk-dove", []), Work::default());
    let mut scene = work.scene_for(history.current(), None);
    for (edit, is_sliding) in
        [(Edit::Slide(0, 3.into()), true), (Edit::Install(None), false), (typing(FIRST, "k"), false)]
    {
        history.apply(edit).unwrap();
        scene = work.scene_for(history.current(), Some(&scene));
        assert_eq!(scene.is_sliding, is_sliding);
    }
}
