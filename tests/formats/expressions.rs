//! Letters and arithmetic in payoffs.

use fastrand::Rng;
use game_changer::{
    ErrorCode, Format, Number, Problem, TableOptions, format, format_changed, parse, readings, solve,
};
use serde_json::json;

use crate::{document, rounds};

const ENTRY: &str = include_str!("../fixtures/letters-v3.json");

fn with_payoff(payoff: &str) -> Result<Problem, game_changer::Error> {
    let letters = json!({"v": {"value": 4}, "c": {"value": "-1/2"}, "e": {"value": 3}, "A": {"value": 9}, "δ₁": {"value": 5}});
    let problem =
        json!({"kind": "zero-sum", "payoffs": [[payoff]], "letters": letters, "omega": "A=7, High=8"});
    Problem::from_json(&problem.to_string())
}

fn value(payoff: &str) -> Result<Number, game_changer::Error> {
    Ok(with_payoff(payoff)?.payoffs().next().unwrap())
}

#[test]
fn an_expression_has_its_exact_value() {
    for (payoff, expected) in [
        ("11 - 4", "7"),
        ("(v - c)/2", "2.25"),
        ("2c", "-1"),
        ("2vc + v c", "-6"),
        ("3(v + 1)(v - 1)", "45"),
        ("1 - 2 - 3", "-4"),
        ("12/3/2", "2"),
        ("-v^2", "-16"),
        ("vc^2", "1"),
        ("2^-v", "0.0625"),
        ("2^3^2", "512"),
        ("v² − ２×c ÷ 3", "49/3"),
        ("v - -c", "3.5"),
        ("0.1 + 0,2", "0.3"),
        ("2e-3", "0.002"),
        ("2e - 3", "3"),
        ("2δ₁", "10"),
        // A level's name wins.
        ("A", "7"),
        ("High - A", "1"),
    ] {
        assert_eq!(value(payoff).unwrap().to_string(), expected, "{payoff}");
    }
}

#[test]
fn what_is_past_a_limit_is_refused_as_too_large() {
    let nested = |depth| format!("{}v{}", "(".repeat(depth), ")".repeat(depth));
    assert!([nested(20), "v^100".into()].iter().all(|payoff| value(payoff).is_ok()));
    for payoff in [
        nested(21),
        nested(100_000),
        "v^101".into(),
        "9^9^9".into(),
        "(99^99)^99".into(),
        "v+".repeat(100) + "v",
    ] {
        assert_eq!(value(&payoff).unwrap_err().code(), ErrorCode::TooLarge, "{payoff}");
    }
}

/// An expression with no more brackets than it needs, its value unless it divides by zero, and how tightly it binds.
fn random_expression(random: &mut Rng, depth: usize) -> (String, Option<Number>, u8) {
    if depth == 0 || random.u8(..5) == 0 {
        let (text, value) =
            [("v", "4"), ("c", "-1/2"), ("0", "0"), ("3", "3"), ("2.5", "2.5")][random.usize(..5)];
        return (text.into(), value.parse().ok(), 3);
    }
    let (operator, binding) = [('+', 0), ('-', 0), ('*', 1), ('/', 1), ('^', 2)][random.usize(..5)];
    let mut operand = |least| match random_expression(random, depth - 1) {
        (text, value, own) if own < least => (format!("({text})"), value),
        (text, value, _) => (text, value),
    };
    let (left, one) = operand(binding + u8::from(operator == '^'));
    let (right, other) = if operator == '^' { ("2".into(), Some(2.into())) } else { operand(binding + 1) };
    let value = one.zip(other).and_then(|(one, other)| match operator {
        '+' => Some(&one + &other),
        '-' => Some(&one - &other),
        '*' => Some(&one * &other),
        '/' => (other != 0.into()).then(|| &one / &other),
        _ => Some(&one * &one),
    });
    (format!("{left}{}{operator}{right}", " ".repeat(random.usize(..2))), value, binding)
}

#[test]
fn a_random_expression_has_the_value_that_it_was_built_with() {
    for seed in 0..rounds() / 10 {
        let (text, expected, _) = random_expression(&mut Rng::with_seed(seed), 4);
        match (value(&text), expected) {
            (Ok(found), expected) => assert_eq!(Some(found), expected, "{text}"),
            (Err(error), expected) => assert!(
                expected.is_none() && error.to_string().contains("divides by zero"),
                "{text}: {error}"
            ),
        }
    }
}

#[test]
fn random_text_is_read_or_is_refused_by_its_cell() {
    let pieces: Vec<&str> =
        "v|c|e|x|A|High|δ₁|_|₁|0|1|99|1e300|.|,|+|-|−|*|/|^|²|(|)|(|)| |\u{200b}|\\|{|𝑥|囚|alert"
            .split('|')
            .collect();
    let mut read = 0;
    for seed in 0..rounds() {
        let random = &mut Rng::with_seed(seed);
        let text: String = (0..random.usize(..9)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        match with_payoff(&text) {
            Ok(problem) => {
                read += 1;
                for written in [Format::Json, Format::Nfg].map(|to| format(&problem, to).unwrap()) {
                    assert!(parse(written.as_bytes()).unwrap().payoffs().eq(problem.payoffs()), "{text}");
                }
                let latex = format(&problem, Format::LatexLetters).unwrap();
                assert_eq!(latex.matches('{').count(), latex.matches('}').count(), "{text}");
            }
            Err(error) => {
                assert!(error.to_string().starts_with("Row's payoff at (R1, C1): "), "{text}: {error}")
            }
        }
    }
    assert!(read > rounds() / 20);
}

#[test]
fn json_keeps_the_expressions_and_other_formats_get_the_numbers() {
    let problem = Problem::from_json(ENTRY).unwrap();
    let numbers = "4 -2 0 0 5 -1/3 10 7";
    let payoffs =
        |problem: &Problem| problem.payoffs().map(|it| it.to_string()).collect::<Vec<_>>().join(" ");
    assert_eq!(payoffs(&problem), numbers);
    assert_eq!(format(&problem, Format::Json).unwrap(), ENTRY);
    for to in [Format::Nfg, Format::Csv, Format::Markdown, Format::Latex] {
        let again = parse(format(&problem, to).unwrap().as_bytes()).unwrap();
        assert_eq!((payoffs(&again).as_str(), &document(&again)["version"]), (numbers, &json!(1)), "{to:?}");
    }
    let solution = solve(&problem).unwrap();
    let changed = Problem::from_json(&format_changed(&solution, Format::Json).unwrap()).unwrap();
    assert!(changed.payoffs().eq(solution.payoffs()));
}

#[test]
fn only_letters_and_arithmetic_need_version_3() {
    for (payoff, version) in [("11 - 4", 3), ("1/3", 1), ("-2e3", 1), ("A", 1), ("B-C", 1)] {
        let text = json!({"kind": "zero-sum", "payoffs": [[payoff]], "omega": "A=1, B-C=2"}).to_string();
        assert_eq!(document(&Problem::from_json(&text).unwrap())["version"], version, "{payoff}");
    }
}

#[test]
fn latex_can_have_the_letters_and_reads_back_with_them() {
    let latex = format(&Problem::from_json(ENTRY).unwrap(), "latex-letters".parse().unwrap()).unwrap();
    assert!(latex.contains(r"${(m - k)/2},\ {m/2}$ & ${-k},\ {2{\delta} - 1}$"), "{latex}");
    assert!(latex.contains(r"Here $k = {2}$, $m = {10}$, ${\delta} = {1/3}$."), "{latex}");
    let again = document(&readings(latex.as_bytes(), &TableOptions::default()).unwrap()[0].problem);
    assert_eq!(again["payoffs"][0], json!([["(m - k)/2", "-k"], [0, 0]]));
}
