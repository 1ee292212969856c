//! Whether a table's top row and first column hold names or payoffs.

use super::labels::{has_word, is_usual_action};
use crate::formats::table::cell::{has_unit, is_labelled, is_tuple};
use crate::formats::table::grid::{GridCell, Row};
use crate::formats::table::options::Headers;
use crate::model::Number;

/// What heads a column of numbered actions, and is no action itself.
const HEADINGS: &str = "action actions amount bid bids choice count effort index level move number option output \
    plan player price quantity qty row rows stake strategy strategies unit units year";
/// One layout, unless numbers along an edge could be names as well as payoffs. The first is the likeliest.
pub fn plausible_headers(rows: &[Row]) -> Vec<Headers> {
    let top = &rows[0].cells;
    let below = &rows[1..];
    let corner = &top[0];
    let along = &top[1..];
    let Some(second) = below.first() else {
        return vec![if corner.has_payoffs { Headers::None } else { Headers::Side }];
    };
    let down = || below.iter().map(|row| &row.cells[0]);
    let interior = Interior::of(below);
    let has_side = interior.is_bounded_by(down());
    let has_top = interior.is_bounded_by(top.iter());
    let lacks_a_corner = top.len() + 1 == second.cells.len();
    if corner.is_empty() || corner.text.contains('\\') || (has_top && (has_side || lacks_a_corner)) {
        return vec![Headers::Both];
    }
    let is_heading = corner.is_name() && (has_word(&corner.text, HEADINGS) || corner.text.contains('/'));
    if has_top {
        let is_graded = (is_heading && rises(down())) || rises_evenly(down());
        let could_be_names = counts_up(down()) || (is_graded && !starts_a_series(corner, along));
        return if could_be_names && top.len() > 2 {
            vec![Headers::Top, Headers::Both]
        } else {
            vec![Headers::Top]
        };
    }
    if has_side && !corner.has_payoffs {
        let could_be_names =
            is_heading && rises(along.iter()) && !starts_a_series(corner, &second.cells[..1]);
        return if could_be_names { vec![Headers::Both, Headers::Side] } else { vec![Headers::Side] };
    }
    if has_side && lacks_a_corner && counts_up(top.iter()) {
        return vec![Headers::Both];
    }
    if counts_up(down()) && counts_up(along.iter()) {
        return vec![Headers::None, Headers::Both];
    }
    if corner.is_name() && corner.text.contains('/') {
        vec![Headers::Both]
    } else if corner.is_name() && along.iter().all(|cell| cell.has_payoffs) {
        vec![Headers::None, Headers::Both]
    } else {
        vec![Headers::None]
    }
}

/// How the cells away from the edges are written. An edge that is written otherwise holds names.
struct Interior {
    has_tuples: bool,
    has_units: bool,
    has_labels: bool,
}

impl Interior {
    fn of(below: &[Row]) -> Self {
        let cells = || below.iter().flat_map(|row| row.cells.iter().skip(usize::from(row.cells.len() > 1)));
        let sample = below[0].cells.last().map_or("", |cell| &cell.text);
        Self {
            has_tuples: is_tuple(sample),
            has_units: cells().any(|cell| has_unit(&cell.text)),
            has_labels: is_labelled(sample),
        }
    }

    fn is_bounded_by<'a>(&self, edge: impl Iterator<Item = &'a GridCell> + Clone) -> bool {
        let is_name = |cell: &GridCell| {
            !cell.has_payoffs
                || (!self.has_units && has_unit(&cell.text))
                || (!self.has_labels && is_labelled(&cell.text))
        };
        edge.clone().all(is_name) || (self.has_tuples && !edge.clone().any(|cell| is_tuple(&cell.text)))
    }
}

/// At least two whole numbers, none below 0.
fn naturals<'a>(cells: impl Iterator<Item = &'a GridCell>) -> Option<Vec<u32>> {
    cells.map(|cell| cell.text.parse().ok()).collect::<Option<Vec<u32>>>().filter(|all| all.len() > 1)
}

/// 0, 1, 2… or 1, 2, 3…, as numbered actions are.
fn counts_up<'a>(cells: impl Iterator<Item = &'a GridCell>) -> bool {
    naturals(cells)
        .is_some_and(|all| all[0] <= 1 && all.iter().zip(all[0]..).all(|(&one, count)| one == count))
}

fn rises<'a>(cells: impl Iterator<Item = &'a GridCell>) -> bool {
    let values: Option<Vec<_>> = cells.map(|cell| cell.text.parse::<Number>().ok()).collect();
    values.is_some_and(|all| all.len() > 1 && all.is_sorted_by(|one, next| one < next))
}

/// 10, 20, 30…, as prices and quantities do.
fn rises_evenly<'a>(cells: impl Iterator<Item = &'a GridCell>) -> bool {
    const ROUND: u32 = 5;
    naturals(cells).is_some_and(|all| {
        let step = all[1].saturating_sub(all[0]);
        let is_even = all.windows(2).all(|pair| pair[1].checked_sub(pair[0]) == Some(step));
        // Any two numbers are evenly spaced.
        let is_a_series = is_even && (all.len() > 2 || step == all[0]);
        step > 0 && is_a_series && all[0] > 0 && all[0].is_multiple_of(ROUND) && step.is_multiple_of(ROUND)
    })
}

/// `A, B, C`, `C1, C2, C3` or `Left, Middle, Right`: the corner is the first of the actions.
fn starts_a_series(corner: &GridCell, others: &[GridCell]) -> bool {
    let stem = |cell: &GridCell| {
        let mut letters = cell.text.trim_end_matches(|letter: char| letter.is_ascii_digit()).chars();
        letters.next_back();
        letters.as_str().to_string()
    };
    is_usual_action(&corner.text) || others.iter().all(|other| stem(other) == stem(corner))
}
