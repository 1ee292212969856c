//! Plots: best responses, expected payoffs, learning, and cost against level.

use super::svg::{Point, Svg, clipped, tint};
use crate::analysis::{Indifference, learning};
use crate::api::equilibria_of;
use crate::editor::explain::captions;
use crate::editor::scene::Numeral;
use crate::model::{Cell, Document, Game, Number};

const SIZE: Point = (380, 260);
/// The edges of the plotted square.
const LEFT: i32 = 68;
const RIGHT: i32 = 290;
const TOP: i32 = 16;
const BOTTOM: i32 = 210;
/// Between an axis and the labels beside it.
const LABEL_GAP: i32 = 8;
/// From the middle of a line of text down to its baseline.
const HALF_A_LETTER: i32 = 4;
/// Letters that fit to the right of the square.
const MOST_LEGEND_LETTERS: usize = 11;
const END_LABELS_Y: i32 = BOTTOM + 20;
const MOST_END_LETTERS: usize = 7;
const AXIS: &str = r#"class="scale""#;
const NOTE: &str = r#"class="remark""#;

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

fn frame(description: &str, across: Axis, up: Axis) -> Svg {
    const NAME_Y: i32 = BOTTOM + 42;
    const UPRIGHT_NAME_X: i32 = 14;
    const MOST_LETTERS_ACROSS: usize = 44;
    const MOST_LETTERS_UP: usize = 28;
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

/// A number where it falls on a plot.
fn short(number: &Number) -> String {
    Numeral::written(&number.to_fraction(), || None).shown.into()
}

/// Labels the points at which something happens on their axes, with a dotted line to each.
#[derive(Default)]
struct Ticks {
    across: Vec<i32>,
    up: Vec<i32>,
}

impl Ticks {
    const STYLE: &str = r#"class="tick""#;

    /// A label that would cover an end's or an earlier one is left out.
    fn mark(&mut self, svg: &mut Svg, (x, y): Point, across: &Number, up: &Number) {
        const LEAST_SPACING: Point = (24, 13);
        if Self::claim(&mut self.across, [LEFT, RIGHT], x, LEAST_SPACING.0) {
            svg.line(&[(x, y), (x, BOTTOM)], r#"class="guide""#);
            svg.text((x, END_LABELS_Y), "middle", Self::STYLE, &short(across));
        }
        if Self::claim(&mut self.up, [TOP, BOTTOM], y, LEAST_SPACING.1) {
            svg.line(&[(x, y), (LEFT, y)], r#"class="guide""#);
            svg.text((LEFT - LABEL_GAP, y + HALF_A_LETTER), "end", Self::STYLE, &short(up));
        }
    }

    fn claim(taken: &mut Vec<i32>, ends: [i32; 2], place: i32, spacing: i32) -> bool {
        let is_free = taken.iter().chain(&ends).all(|other| (other - place).abs() >= spacing);
        if is_free {
            taken.push(place);
        }
        is_free
    }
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
    draw_best_responses(&mut svg, game, &of_mixes);
    let mut ticks = Ticks::default();
    for equilibrium in equilibria_of(game).map(|analysis| analysis.equilibria).unwrap_or_default() {
        let row = &equilibrium.strategies[0][0];
        let column = &equilibrium.strategies[1][0];
        ticks.mark(&mut svg, of_mixes(row, column), row, column);
        svg.circle(of_mixes(row, column), DOT_RADIUS, r#"class="dot""#);
    }
    legend(&mut svg, document);
    svg.finish()
}

/// `of_mixes` places the probabilities of the first row and the first column.
pub(super) fn draw_best_responses(svg: &mut Svg, game: &Game, of_mixes: &dyn Fn(&Number, &Number) -> Point) {
    for player in 0..2 {
        match Indifference::of(game, player) {
            Indifference::Always => {
                let (left, top) = of_mixes(&Number::ZERO, &Number::ONE);
                let (right, bottom) = of_mixes(&Number::ONE, &Number::ZERO);
                svg.rect((left, top), (right - left, bottom - top), &tint("region", player));
            }
            Indifference::Along(corners) => {
                let place = |(other, own): &(Number, Number)| {
                    if player == 0 { of_mixes(own, other) } else { of_mixes(other, own) }
                };
                svg.line(&corners.iter().map(place).collect::<Vec<_>>(), &tint("path", player));
            }
        }
    }
}

/// An action's expected payoff, as the chance of the other player's first action goes from 0 to 1.
struct PayoffLine {
    start: Number,
    end: Number,
}

impl PayoffLine {
    fn all(game: &Game, player: usize) -> Vec<Self> {
        let line = |action| Self {
            start: game.payoff_against(player, action, 1),
            end: game.payoff_against(player, action, 0),
        };
        (0..game.shape.actions(player)).map(line).collect()
    }

    fn slope(&self) -> Number {
        &self.end - &self.start
    }

    fn at(&self, chance: &Number) -> Number {
        &self.start + &(&self.slope() * chance)
    }
}

/// The corners of the highest of `lines`, from left to right, each as its chance and its payoff.
fn upper_envelope(lines: &[PayoffLine]) -> Vec<(Number, Number)> {
    let mut corners = Vec::new();
    let mut next = Some(Number::ZERO);
    while let Some(chance) = next {
        let Some(highest) = lines.iter().max_by_key(|line| (line.at(&chance), line.slope())) else { break };
        let steeper = lines.iter().filter(|line| line.slope() > highest.slope());
        let crossings =
            steeper.map(|line| &(&highest.start - &line.start) / &(&line.slope() - &highest.slope()));
        next = (chance < Number::ONE).then(|| crossings.fold(Number::ONE, Number::min));
        corners.push((chance.clone(), highest.at(&chance)));
    }
    corners
}

/// What each of `player`'s actions earns in `game` as the other player mixes their two. The scale holds
/// all of `games`, so that their plots can be compared.
pub fn payoff_lines(document: &Document, game: &Game, games: &[&Game], player: usize) -> String {
    const LEAST_LABEL_SPACING: i32 = 14;
    const DOT_RADIUS: i32 = 4;
    let lines = PayoffLine::all(game, player);
    let payoffs = || games.iter().flat_map(|game| game.shape.cells().map(|cell| game.payoff(player, cell)));
    let low = payoffs().min().unwrap_or_default();
    let high = payoffs().max().unwrap_or_default();
    let mut svg = frame(
        &captions::payoff_lines_description(document, player),
        Axis::of_probability(&captions::first_action_axis(document, 1 - player)),
        Axis {
            name: &captions::expected_payoff_axis(document, player),
            low: &short(&low),
            high: &short(&high),
        },
    );

    let height =
        |payoff: &Number| if low == high { 0.5 } else { (&(payoff - &low) / &(&high - &low)).to_f64() };
    let place = |(chance, payoff): &(Number, Number)| at(chance.to_f64(), height(payoff));
    let envelope = upper_envelope(&lines);
    svg.line(&envelope.iter().map(place).collect::<Vec<_>>(), &tint("envelope", player));
    let mut ticks = Ticks::default();
    for corner @ (chance, payoff) in &envelope[1..envelope.len() - 1] {
        ticks.mark(&mut svg, place(corner), chance, payoff);
        svg.circle(place(corner), DOT_RADIUS, r#"class="dot""#);
    }

    let heights: Vec<[f64; 2]> = lines.iter().map(|line| [height(&line.start), height(&line.end)]).collect();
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
