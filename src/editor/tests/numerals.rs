//! How numbers are shown.

use fastrand::Rng;

use super::{after, cost, example, opened, scene, typing};
use crate::editor::explain::change::reasons;
use crate::editor::explain::change::result::tally;
use crate::editor::pictures::plots;
use crate::editor::scene::{GameInView, Mixing, Numeral, Version};
use crate::editor::state::Field;
use crate::model::{Entry, Number};

fn number(text: &str) -> Number {
    text.parse().unwrap()
}

fn shown(text: &str) -> String {
    Numeral::written(text, || None).shown.replace('\u{202f}', " ")
}

#[test]
fn only_unwieldy_numbers_are_rounded_and_a_minus_is_a_minus() {
    for (text, wanted) in [
        ("44/3", "44/3"),
        ("-10/11", "−10/11"),
        ("1466/100", "14.66"),
        ("1026/70", "≈ 14.66"),
        ("-2000/3", "≈ −666.67"),
        ("1/70000", "≈ 0.000014"),
        ("0.99999999", "≈ 1.00"),
        ("1e-3", "1e-3"),
        ("123456789012345678", "123456789012345678"),
        ("A-", "A-"),
        ("pass/fail", "pass/fail"),
        ("-10..-2", "−10..−2"),
    ] {
        assert_eq!(shown(text), wanted);
    }
    assert_eq!(Numeral::of(&number("-2000/3")).exact.unwrap(), "−2000/3");
}

#[test]
fn numbers_that_are_compared_are_seen_in_their_true_order() {
    let read = |numeral: Numeral| number(numeral.shown.trim_start_matches(['≈', '\u{202f}']));
    let mut rounded = 0;
    for seed in 0..2000 {
        let random = &mut Rng::with_seed(seed);
        let low = &Number::from(random.i64(-5000..5000)) / &Number::from(random.i64(1..300));
        let gap = &Number::from(random.i64(1..10)) / &Number::from(10i64.pow(random.u32(..16)));
        let high = &low + &gap;
        let [one, other] = [&low, &high].map(|number| Numeral::among(number, [&low, &high]));
        rounded += usize::from(one.exact.is_some());
        assert_eq!(number(one.in_full()), low);
        assert!(read(one) < read(other), "seed {seed}");
    }
    assert!(rounded > 1000);
}

#[test]
fn close_q_values_are_decimals_that_differ() {
    let game = r#"{"kind": "markov", "payoffs": [[[1], [1.001]]], "transitions": [[[[1]], [[1]]]], "discount": "4/7",
        "omega": [1, 1.001, 2], "target": [[1, 0]]}"#;
    let scene = scene(&opened(game));
    let answer = scene.answer.clone().unwrap();
    let q_value = |entry| answer.changed.q_look(Entry(entry), &answer.changed).numeral;
    assert_eq!([0, 1].map(|entry| q_value(entry).shown), ["≈\u{202f}2.3347", "≈\u{202f}2.3357"]);
    assert!(reasons::comparisons(scene.document(), &answer)[0].to_string().contains("7007/3000"));
}

#[test]
fn the_cost_shows_its_sum_while_that_is_short() {
    let terms = |name| tally(&scene(&example(name))).terms.to_string();
    assert_eq!(terms("prisoners-dilemma"), "2 + 3 + 3 + 2");
    assert_eq!(terms("fix-it-elsewhere"), "1 reward moved");
    assert_eq!(terms("volunteers-dilemma"), "9 payoffs moved");
}

#[test]
fn plots_label_the_mix() {
    let scene = scene(&example("matching-pennies"));
    assert_eq!(
        plots::best_responses(scene.document(), &scene.original.as_ref().unwrap().game)
            .matches(">1/2<")
            .count(),
        2
    );

    let scene = self::scene(&example("chicken"));
    let plot = |version| {
        let shown = GameInView::of(&scene, version).unwrap();
        let mixing = Mixing::new(&shown.game, 0, [0, 1]);
        plots::payoff_lines(scene.document(), &mixing, &shown.payoff_range(1), &Number::ONE)
    };
    let [before, after] = Version::BOTH.map(plot);
    assert!(before.contains(">3/4<") && before.contains(">−1/4<") && !after.contains("tick"));
}

#[test]
fn a_share_is_never_rounded_to_none_or_all() {
    let share = |text: &str| {
        let Numeral { shown, exact } = Numeral::per_cent(&text.parse().unwrap());
        format!("{shown} {}", exact.unwrap_or_default()).replace('\u{202f}', "")
    };
    assert_eq!(
        ["7/10", "1/8", "2/3", "1/300000", "299999/300000"].map(share),
        ["70% ", "12.5% ", "≈66.67% 2/3", "≈0.00033% 1/300000", "≈99.9997% 299999/300000"]
    );
}

#[test]
fn a_fraction_that_is_longer_than_any_that_can_be_typed_is_still_rounded() {
    let long = number(&format!("{}1", "3".repeat(700)));
    let longer = number(&format!("1{}3", "0".repeat(700)));
    assert_eq!(Numeral::fraction(&(&long / &longer)).shown, "≈\u{202f}0.33");
}

#[test]
fn a_number_on_a_plot_is_shortened_but_never_cut_off() {
    for (number, shown) in
        [("1000000", "1000000"), ("-1000000", "−1e6"), ("123456789", "≈1.2e8"), ("25e30", "2.5e31")]
    {
        let number = number.parse().unwrap();
        assert_eq!(Numeral::of(&number).within(&number, 7).shown, shown);
    }
}

#[test]
fn a_decimal_comma_and_per_cent_cost_what_their_numbers_do() {
    let typed = |payoff, chance| {
        let edits =
            [typing(Field::Payoff(Entry(0)), payoff), typing(Field::Chance { player: 0, action: 0 }, chance)];
        cost(after("inspection-game", edits).current())
    };
    assert_eq!(typed("2,5", "50%"), typed("5/2", "1/2"));
    assert_eq!(typed("2,5", "0,5").parse::<f64>().ok(), Some(typed("5/2", "1/2").parse().unwrap()));
    assert!(typed("1,000", "50%").contains("could be 1000 or 1.000"));
}
