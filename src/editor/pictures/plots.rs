//! Plots: best responses, expected payoffs, learning, and cost against level.

use super::{Point, Svg, clipped};
use crate::analysis::{Indifference, learning};
use crate::model::{Document, Game, Number, Text};

const SIZE: Point = (380, 260);
const LEFT: i32 = 56;
const RIGHT: i32 = 290;
const TOP: i32 = 16;
const BOTTOM: i32 = 210;
const AXIS: &str = r#"class="axis""#;
const NOTE: &str = r#"class="note""#;

/// Both coordinates run from 0 to 1.
fn at(x: f64, y: f64) -> Point {
    (LEFT + (x * f64::from(RIGHT - LEFT)) as i32, BOTTOM - (y * f64::from(BOTTOM - TOP)) as i32)
}

fn tint(class: &str, player: usize) -> String {
    format!(r#"class="{class} p{}""#, player % 6)
}

/// Axes, each with its name and the labels at its two ends.
fn frame(description: &str, across: [&str; 3], up: [&str; 3]) -> Svg {
    let mut svg = Svg::new(SIZE, description);
    svg.line(&[at(0.0, 1.0), at(0.0, 0.0), at(1.0, 0.0)], AXIS);
    svg.text((LEFT, BOTTOM + 20), "middle", NOTE, across[1]);
    svg.text((RIGHT, BOTTOM + 20), "middle", NOTE, across[2]);
    svg.text(((LEFT + RIGHT) / 2, BOTTOM + 42), "middle", NOTE, &clipped(across[0], 44));
    svg.text((LEFT - 8, BOTTOM + 4), "end", NOTE, &clipped(up[1], 6));
    svg.text((LEFT - 8, TOP + 4), "end", NOTE, &clipped(up[2], 6));
    svg.text(
        (-(TOP + BOTTOM) / 2, 22),
        "middle",
        &format!(r#"{NOTE} transform="rotate(-90)""#),
        &clipped(up[0], 28),
    );
    svg
}

fn chance_of_first(document: &Document, player: usize) -> String {
    format!("P({} plays {})", document.names().player(player), document.names().action(player, 0))
}

fn legend(svg: &mut Svg, document: &Document) {
    for player in 0..document.shape.players() {
        svg.text(
            (RIGHT + 12, TOP + 8 + 18 * player as i32),
            "start",
            &tint("label", player),
            &clipped(&document.names().player(player), 11),
        );
    }
}

/// Both players' best responses in a 2×2 game. Equilibria are where the two paths meet.
pub fn best_responses(document: &Document, game: &Game) -> String {
    let description =
        "Each player's best response to every mix of the other. The two paths meet at the equilibria.";
    let mut svg = frame(
        description,
        [&chance_of_first(document, 0), "0", "1"],
        [&chance_of_first(document, 1), "0", "1"],
    );
    for player in 0..2 {
        match Indifference::of(game, player) {
            Indifference::Always => {
                svg.rect((LEFT, TOP), (RIGHT - LEFT, BOTTOM - TOP), &tint("region", player))
            }
            Indifference::Along(corners) => {
                let place = |(other, own): &(Number, Number)| {
                    if player == 0 {
                        at(own.to_f64(), other.to_f64())
                    } else {
                        at(other.to_f64(), own.to_f64())
                    }
                };
                svg.line(&corners.iter().map(place).collect::<Vec<_>>(), &tint("path", player));
            }
        }
    }
    for equilibrium in crate::api::equilibria_of(game).iter().flat_map(|analysis| &analysis.equilibria) {
        svg.circle(
            at(equilibrium.strategies[0][0].to_f64(), equilibrium.strategies[1][0].to_f64()),
            7,
            r#"class="dot""#,
        );
    }
    legend(&mut svg, document);
    svg.finish()
}

/// What each of `player`'s actions earns as the other player mixes their two.
pub fn payoff_lines(document: &Document, game: &Game, player: usize) -> String {
    let (shape, other) = (&game.shape, 1 - player);
    let ends = |action: usize| {
        [1, 0]
            .map(|against| game.payoff(player, action * shape.stride(player) + against * shape.stride(other)))
    };
    let lines: Vec<[Number; 2]> = (0..shape.actions(player)).map(ends).collect();
    let (low, high) = (
        lines.iter().flatten().min().cloned().unwrap_or_default(),
        lines.iter().flatten().max().cloned().unwrap_or_default(),
    );
    let height =
        |payoff: &Number| if low == high { 0.5 } else { (&(payoff - &low) / &(&high - &low)).to_f64() };
    let name = format!("{}'s expected payoff", document.names().player(player));
    let description = format!("{name} from each action. The highest line is the best response.");
    let mut svg = frame(
        &description,
        [&chance_of_first(document, other), "0", "1"],
        [&name, &low.to_string(), &high.to_string()],
    );
    let heights: Vec<[f64; 2]> = lines.iter().map(|ends| [height(&ends[0]), height(&ends[1])]).collect();
    let highest =
        |x: f64| at(x, heights.iter().map(|[start, end]| start + (end - start) * x).fold(0.0, f64::max));
    svg.line(
        &(0..=39).map(|step| highest(f64::from(step) / 39.0)).collect::<Vec<_>>(),
        &tint("envelope", player),
    );
    let mut label_rows: Vec<i32> = Vec::new();
    for (action, &[start, end]) in heights.iter().enumerate() {
        svg.line(&[at(0.0, start), at(1.0, end)], &tint("line", player));
        let is_free = |row: &i32| label_rows.iter().all(|taken| (taken - row).abs() >= 14);
        let row = (at(1.0, end).1 + 4..).find(is_free).unwrap_or(BOTTOM);
        svg.text(
            (RIGHT + 8, row),
            "start",
            &tint("label", player),
            &clipped(&document.names().action(player, action), 11),
        );
        label_rows.push(row);
    }
    svg.finish()
}

/// How often each learning player has lately played their action of `target`. The stylesheet draws it over time.
pub fn learning(document: &Document, game: &Game, target: usize, seed: u64) -> String {
    const ROUNDS: usize = 200;
    const MEMORY: usize = 12;
    let (shape, plays) = (&game.shape, learning::play(game, ROUNDS, seed));
    let hits = plays[ROUNDS - 50..].iter().filter(|&&cell| cell == target).count();
    let description = format!("Learning players met on the target in {hits} of the last 50 rounds.");
    let mut svg = frame(
        &description,
        [&format!("Round (on target in {hits} of the last 50)"), "1", &ROUNDS.to_string()],
        ["Plays the target action", "0%", "100%"],
    );
    for player in 0..shape.players() {
        let share = |round: usize| {
            let recent = &plays[round.saturating_sub(MEMORY - 1)..=round];
            let count = recent
                .iter()
                .filter(|&&cell| shape.action(cell, player) == shape.action(target, player))
                .count();
            at(round as f64 / (ROUNDS - 1) as f64, count as f64 / recent.len() as f64)
        };
        svg.line(&(0..ROUNDS).map(share).collect::<Vec<_>>(), &tint("path trail", player));
    }
    legend(&mut svg, document);
    svg.finish()
}

/// `options` is each level's label and cost, ascending; `picked` is an index into it.
pub fn cost_by_level(options: &[(Text, Number)], picked: usize) -> String {
    const MOST_LABELLED: usize = 10;
    let costs = || options.iter().map(|(_, cost)| cost);
    let (least, most) =
        (costs().min().cloned().unwrap_or_default(), costs().max().cloned().unwrap_or_default());
    let place = |index: usize| {
        at(
            (index as f64 + 0.5) / options.len() as f64 * 1.3,
            if most.is_zero() { 0.0 } else { (&options[index].1 / &most).to_f64() * 0.88 },
        )
    };
    let mut svg = frame(
        &format!("The cost at each level. The least is {least}."),
        ["Level of the target's payoff", "", ""],
        ["Cost", "0", ""],
    );
    svg.line(&[at(0.0, 0.0), at(1.3, 0.0)], AXIS);
    svg.line(
        &(0..options.len()).step_by(options.len() / 400 + 1).map(place).collect::<Vec<_>>(),
        r#"class="line""#,
    );
    for (index, (label, cost)) in
        options.iter().enumerate().filter(|&(index, _)| options.len() <= MOST_LABELLED || index == picked)
    {
        let (x, y) = place(index);
        svg.circle(
            (x, y),
            if index == picked { 8 } else { 4 },
            if *cost == least { r#"class="dot cheapest""# } else { r#"class="dot""# },
        );
        svg.text((x, y - 13), "middle", r#"class="label""#, &clipped(&cost.to_string(), 8));
        svg.text((x, BOTTOM + 22), "middle", NOTE, &clipped(label, 8));
    }
    svg.finish()
}
