//! The paper's own examples and claims.

use game_changer::{ErrorCode, Problem, analyze, solve};

fn problem(kind: &str, payoffs: &str, omega: &str) -> Problem {
    Problem::from_json(&format!(
        r#"{{"kind": "{kind}", "payoffs": {payoffs}, "omega": "{omega}", "target": [0, 0]}}"#
    ))
    .unwrap()
}

fn answer(problem: &Problem) -> String {
    let solution = solve(problem).unwrap();
    format!("{:?} for {}", solution.payoffs().collect::<Vec<_>>(), solution.cost())
}

#[test]
fn the_zero_sum_example_gives_one_of_its_two_answers() {
    assert_eq!(answer(&problem("zero-sum", "[[0, 2], [0, 0]]", "-1..2")), "[0, 2, -1, 0] for 1");
}

#[test]
fn a_unique_equilibrium_need_not_be_dominant() {
    let example = problem("general-sum", "[[[1, 0], [0, 0]], [[1, 0], [3, 2]]]", "0..3");
    assert_eq!(analyze(&example).unwrap().equilibria.len(), 1);
    assert_eq!(answer(&example), "[1, 1, 0, 0, 1, 0, 3, 2] for 1");
}

#[test]
fn a_lone_pure_equilibrium_can_still_cost_to_make_strict() {
    assert!(answer(&problem("zero-sum", "[[0, 0], [-1, 1]]", "integers")).ends_with("for 1"));
}

#[test]
fn zero_sum_needs_three_levels_and_general_sum_two() {
    let code = |kind, payoffs, omega| solve(&problem(kind, payoffs, omega)).err().map(|error| error.code());
    let matrix = "[[0, 0], [0, 0]]";
    let pair = "[[[0, 0], [0, 0]], [[0, 0], [0, 0]]]";
    assert_eq!(
        [code("zero-sum", matrix, "0, 1"), code("general-sum", pair, "0")],
        [Some(ErrorCode::Infeasible); 2]
    );
    assert_eq!([code("zero-sum", matrix, "0..2"), code("general-sum", pair, "0, 1")], [None; 2]);
}

#[test]
fn far_apart_payoffs_do_not_enumerate_the_integers() {
    assert!(answer(&problem("zero-sum", "[[0, 5], [1e12, 0]]", "integers")).ends_with("for 1000000000001"));
    assert!(answer(&problem("zero-sum", "[[0, 5], [1e12, 0]]", "0..1e15")).ends_with("for 1000000000001"));
}

#[test]
fn the_dilemma_has_three_prices() {
    let price = |concept: &str| {
        let fields = format!(r#"[[[3, 0], [5, 1]], [[3, 5], [0, 1]]], "concept": "{concept}""#);
        solve(&problem("general-sum", &fields, "0..5")).unwrap().cost().to_string()
    };
    assert_eq!(["strict-nash", "iterated-dominance", "dominant"].map(price), ["6", "8", "10"]);
}
