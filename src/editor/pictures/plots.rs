//! Plots: best responses, expected payoffs, learning, and cost against level.

use super::svg::{Point, Svg, clipped, player_class};
use crate::analysis::{Indifference, learning};
use crate::api::equilibria_of;
use crate::editor::explain::captions;
use crate::model::{Cell, Document, Game, Number, Text};

const SIZE: Point = (380, 260);
/// The edges of the plotted square.
const LEFT: i32 = 56;
const RIGHT: i32 = 290;
const TOP: i32 = 16;
const BOTTOM: i32 = 210;
/// Between an axis and the labels beside it.
const LABEL_GAP: i32 = 8;
/// From the middle of a line of text down to its baseline.
const HALF_A_LETTER: i32 = 4;
/// Letters that fit to the right of the square.
const MOST_LEGEND_LETTERS: usize = 11;
const AXIS: &str = r#"class="axis""#;
const NOTE: &str = r#"class="note""#;

/// An axis's name, and the labels at its two ends.
struct Axis<'a> {
    name: &'a str,
    low: &'a str,
    high: &'a str,
}

impl<'a> Axis<'a> {
    fn of_probability(name: &'a str) -> Self {
        Self { name, low: "0", high: "1" }
    }
}

/// Both coordinates run from 0 to 1.
fn at(x: f64, y: f64) -> Point {
    (LEFT + (x * f64::from(RIGHT - LEFT)) as i32, BOTTOM - (y * f64::from(BOTTOM - TOP)) as i32)
}

fn tint(class: &str, player: usize) -> String {
    format!(r#"class="{class} {}""#, player_class(player))
}

fn frame(description: &str, across: Axis, up: Axis) -> Svg {
    const END_LABELS_Y: i32 = BOTTOM + 20;
    const NAME_Y: i32 = BOTTOM + 42;
    const UPRIGHT_NAME_X: i32 = 22;
    const MOST_LETTERS_ACROSS: usize = 44;
    const MOST_LETTERS_UP: usize = 28;
    const MOST_END_LETTERS: usize = 6;
    let mut svg = Svg::new(SIZE, description);
    svg.line(&[at(0.0, 1.0), at(0.0, 0.0), at(1.0, 0.0)], AXIS);
    svg.text((LEFT, END_LABELS_Y), "middle", NOTE, across.low);
    svg.text((RIGHT, END_LABELS_Y), "middle", NOTE, across.high);
    svg.text(((LEFT + RIGHT) / 2, NAME_Y), "middle", NOTE, &clipped(across.name, MOST_LETTERS_ACROSS));
    svg.text((LEFT - LABEL_GAP, BOTTOM + HALF_A_LETTER), "end", NOTE, &clipped(up.low, MOST_END_LETTERS));
    svg.text((LEFT - LABEL_GAP, TOP + HALF_A_LETTER), "end", NOTE, &clipped(up.high, MOST_END_LETTERS));
    let upright = format!(r#"{NOTE} transform="rotate(-90)""#);
    svg.text((-(TOP + BOTTOM) / 2, UPRIGHT_NAME_X), "middle", &upright, &clipped(up.name, MOST_LETTERS_UP));
    svg
}

fn legend(svg: &mut Svg, document: &Document) {
    const CORNER: Point = (RIGHT + 12, TOP + 8);
    const LINE_HEIGHT: i32 = 18;
    for player in 0..document.shape.players() {
        let name = clipped(&document.names().player(player), MOST_LEGEND_LETTERS);
        svg.text((CORNER.0, CORNER.1 + LINE_HEIGHT * player as i32), "start", &tint("label", player), &name);
    }
}

/// Both players' best responses in a 2×2 game. Equilibria are where the two paths meet.
pub fn best_responses(document: &Document, game: &Game) -> String {
    const DOT_RADIUS: i32 = 7;
    let mut svg = frame(
        captions::BEST_RESPONSES_DESCRIPTION,
        Axis::of_probability(&captions::first_action_axis(document, 0)),
        Axis::of_probability(&captions::first_action_axis(document, 1)),
    );
    let of_mixes = |row: &Number, column: &Number| at(row.to_f64(), column.to_f64());
    for player in 0..2 {
        match Indifference::of(game, player) {
            Indifference::Always => {
                svg.rect((LEFT, TOP), (RIGHT - LEFT, BOTTOM - TOP), &tint("region", player))
            }
            Indifference::Along(corners) => {
                let place = |(other, own): &(Number, Number)| {
                    if player == 0 { of_mixes(own, other) } else { of_mixes(other, own) }
                };
                svg.line(&corners.iter().map(place).collect::<Vec<_>>(), &tint("path", player));
            }
        }
    }
    for equilibrium in equilibria_of(game).map(|analysis| analysis.equilibria).unwrap_or_default() {
        let strategies = &equilibrium.strategies;
        svg.circle(of_mixes(&strategies[0][0], &strategies[1][0]), DOT_RADIUS, r#"class="dot""#);
    }
    legend(&mut svg, document);
    svg.finish()
}

/// What each of `player`'s actions earns as the other player mixes their two.
pub fn payoff_lines(document: &Document, game: &Game, player: usize) -> String {
    const ENVELOPE_SEGMENTS: i32 = 39;
    const LEAST_LABEL_SPACING: i32 = 14;
    // The other player's first action is certain at the right end.
    let ends = |action: usize| [1, 0].map(|against| game.payoff_against(player, action, against));
    let lines: Vec<[Number; 2]> = (0..game.shape.actions(player)).map(ends).collect();
    let low = lines.iter().flatten().min().cloned().unwrap_or_default();
    let high = lines.iter().flatten().max().cloned().unwrap_or_default();
    let mut svg = frame(
        &captions::payoff_lines_description(document, player),
        Axis::of_probability(&captions::first_action_axis(document, 1 - player)),
        Axis {
            name: &captions::expected_payoff_axis(document, player),
            low: &low.to_string(),
            high: &high.to_string(),
        },
    );

    let height =
        |payoff: &Number| if low == high { 0.5 } else { (&(payoff - &low) / &(&high - &low)).to_f64() };
    let heights: Vec<[f64; 2]> = lines.iter().map(|ends| ends.each_ref().map(height)).collect();
    let highest =
        |x: f64| at(x, heights.iter().map(|[start, end]| start + (end - start) * x).fold(0.0, f64::max));
    let envelope =
        (0..=ENVELOPE_SEGMENTS).map(|step| highest(f64::from(step) / f64::from(ENVELOPE_SEGMENTS)));
    svg.line(&envelope.collect::<Vec<_>>(), &tint("envelope", player));

    let mut labelled_at: Vec<i32> = Vec::new();
    for (action, &[start, end]) in heights.iter().enumerate() {
        svg.line(&[at(0.0, start), at(1.0, end)], &tint("line", player));
        let is_free = |y: &i32| labelled_at.iter().all(|taken| (taken - y).abs() >= LEAST_LABEL_SPACING);
        let y = (at(1.0, end).1 + HALF_A_LETTER..).find(is_free).unwrap_or(BOTTOM);
        let name = clipped(&document.names().action(player, action), MOST_LEGEND_LETTERS);
        svg.text((RIGHT + LABEL_GAP, y), "start", &tint("label", player), &name);
        labelled_at.push(y);
    }
    svg.finish()
}

/// How often each learning player has lately played their action of `target`. The stylesheet draws it over time.
pub fn learning(document: &Document, game: &Game, target: Cell, seed: u64) -> String {
    const ROUNDS: usize = 200;
    /// Rounds over which each point is an average.
    const MEMORY: usize = 12;
    /// The last rounds, in which meeting on the target is counted.
    const FINALE: usize = 50;
    let shape = &game.shape;
    let plays = learning::play(game, ROUNDS, seed);
    let hits = plays[ROUNDS - FINALE..].iter().filter(|&&cell| cell == target).count();
    let mut svg = frame(
        &captions::learning_description(hits, FINALE),
        Axis { name: &captions::learning_round_axis(hits, FINALE), low: "1", high: &ROUNDS.to_string() },
        Axis { name: captions::LEARNING_SHARE_AXIS, low: "0%", high: "100%" },
    );
    for player in 0..shape.players() {
        let share = |round: usize| {
            let recent = &plays[round.saturating_sub(MEMORY - 1)..=round];
            let on_target =
                recent.iter().filter(|&&cell| shape.action(cell, player) == shape.action(target, player));
            at(round as f64 / (ROUNDS - 1) as f64, on_target.count() as f64 / recent.len() as f64)
        };
        svg.line(&(0..ROUNDS).map(share).collect::<Vec<_>>(), &tint("path trail", player));
    }
    legend(&mut svg, document);
    svg.finish()
}

/// `options` is each level's label and cost, ascending; `picked` is an index into it.
pub fn cost_by_level(options: &[(Text, Number)], picked: usize) -> String {
    const MOST_LABELLED: usize = 10;
    const MOST_POINTS: usize = 400;
    const MOST_LETTERS: usize = 8;
    /// With no legend, the plot runs on past the square.
    const WIDTH: f64 = 1.3;
    /// It leaves room for the highest point's label.
    const HEIGHT: f64 = 0.88;
    const RADIUS: i32 = 4;
    const COST_ABOVE_POINT: i32 = 13;
    const LEVELS_Y: i32 = BOTTOM + 22;
    let costs = || options.iter().map(|(_, cost)| cost);
    let least = costs().min().cloned().unwrap_or_default();
    let most = costs().max().cloned().unwrap_or_default();
    let place = |index: usize| {
        let height = if most.is_zero() { 0.0 } else { (&options[index].1 / &most).to_f64() };
        at((index as f64 + 0.5) / options.len() as f64 * WIDTH, height * HEIGHT)
    };
    let mut svg = frame(
        &captions::cost_by_level_description(&least),
        Axis { name: captions::LEVEL_AXIS, low: "", high: "" },
        Axis { name: "Cost", low: "0", high: "" },
    );
    svg.line(&[at(0.0, 0.0), at(WIDTH, 0.0)], AXIS);
    let sampled = (0..options.len()).step_by(options.len() / MOST_POINTS + 1);
    svg.line(&sampled.map(place).collect::<Vec<_>>(), r#"class="line""#);
    for (index, (label, cost)) in options.iter().enumerate() {
        if options.len() > MOST_LABELLED && index != picked {
            continue;
        }
        let (x, y) = place(index);
        let radius = if index == picked { 2 * RADIUS } else { RADIUS };
        svg.circle((x, y), radius, if *cost == least { r#"class="dot cheapest""# } else { r#"class="dot""# });
        svg.text(
            (x, y - COST_ABOVE_POINT),
            "middle",
            r#"class="label""#,
            &clipped(&cost.to_string(), MOST_LETTERS),
        );
        svg.text((x, LEVELS_Y), "middle", NOTE, &clipped(label, MOST_LETTERS));
    }
    svg.finish()
}
