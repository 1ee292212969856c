//! Plots: best responses, expected payoffs and learning.

use super::axes::{
    Axis, BOTTOM, HALF_A_LETTER, LABEL_GAP, MAX_LEGEND_LETTERS, RIGHT, TOP, Ticks, WITH_LEGEND, at, frame,
    share, short,
};
use super::svg::{Point, Svg, clipped, tint};
use crate::analysis::{Indifference, learning};
use crate::api::equilibria_of;
use crate::editor::explain::{self, captions};
use crate::editor::scene::Mixing;
use crate::model::{Cell, Document, Game, Number};

fn legend(svg: &mut Svg, document: &Document) {
    const CORNER: Point = (RIGHT + 12, TOP + 8);
    const LINE_HEIGHT: i32 = 18;
    for player in 0..document.shape.players() {
        let name = clipped(&document.names().player(player), MAX_LEGEND_LETTERS);
        svg.text((CORNER.0, CORNER.1 + LINE_HEIGHT * player as i32), "start", &tint("label", player), &name);
    }
}

/// Both players' best responses in a 2×2 game. Equilibria are where the two paths meet.
pub fn best_responses(document: &Document, game: &Game) -> String {
    const DOT_RADIUS: i32 = 7;
    let mut svg = frame(
        WITH_LEGEND,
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

/// What each of the responder's actions earns, with a mark at the probability `chance`. The payoffs' axis
/// covers `range`.
pub fn payoff_lines(
    document: &Document,
    mixing: &Mixing,
    range: &(Number, Number),
    chance: &Number,
) -> String {
    const MIN_LABEL_SPACING: i32 = 14;
    const DOT_RADIUS: i32 = 4;
    let player = mixing.responder();
    let mut svg = frame(
        WITH_LEGEND,
        &captions::payoff_lines_description(document, player),
        Axis::of_probability(&explain::analyse::mixing::chance_axis(document, mixing)),
        Axis {
            name: &captions::expected_payoff_axis(document, player),
            low: &short(&range.0),
            high: &short(&range.1),
        },
    );

    let place = |(chance, payoff): &(Number, Number)| at(chance.to_f64(), share(range, payoff));
    svg.line(&mixing.envelope.iter().map(place).collect::<Vec<_>>(), &tint("envelope", player));
    let mut ticks = Ticks::default();
    for corner @ (chance, payoff) in mixing.switches() {
        ticks.mark(&mut svg, place(corner), chance, payoff);
        svg.circle(place(corner), DOT_RADIUS, r#"class="dot""#);
    }
    let across = chance.to_f64();
    svg.line(&[at(across, 0.0), at(across, 1.0)], &tint("cursor", mixing.mixer));

    let mut labelled_at: Vec<i32> = Vec::new();
    for (action, line) in mixing.lines.iter().enumerate() {
        let [start, end] = [&line.start, &line.end].map(|payoff| share(range, payoff));
        svg.circle(at(across, share(range, &line.at(chance))), DOT_RADIUS, &tint("filled", player));
        svg.line(&[at(0.0, start), at(1.0, end)], &tint("line", player));
        let is_free = |y: &i32| labelled_at.iter().all(|taken| (taken - y).abs() >= MIN_LABEL_SPACING);
        let y = (at(1.0, end).1 + HALF_A_LETTER..).find(is_free).unwrap_or(BOTTOM);
        let name = clipped(&document.names().action(player, action), MAX_LEGEND_LETTERS);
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
        WITH_LEGEND,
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
