//! Total, min and max lines, under the last row and after the last column.

use crate::formats::table::cell::Notation;
use crate::formats::table::grid::{GridCell, Row, with_columns};
use crate::formats::table::labels::{has_word, words};
use crate::model::{Number, quoted};

/// A table has no more of these on one side: say min, max and mean.
const MAX_LINES: usize = 4;
const TOTALS: &str = "total totals sum sums σ";
const MINIMA: &str = "min mins minimum minima minimums worst maximin maxmin security";
const MAXIMA: &str = "max maxs maximum maxima maximums best minimax minmax worst";
const MEANS: &str = "mean average avg expected";
/// With one of the words above, these make a name that no action has.
const QUALIFIERS: &str = "row rows column columns col cols grand payoff payoffs value level";
const NEVER_ACTIONS: &str = "total totals sum sums σ minima maxima";

/// A table's summary lines, and the table without them.
pub struct Summaries {
    pub rest: Vec<Row>,
    /// `the row “Total”`
    pub names: Vec<String>,
    /// Both the names and the numbers say so.
    pub is_certain: bool,
}

pub fn is_summary_name(name: &str) -> bool {
    const MAX_WORDS: usize = 3;
    !name.starts_with('\'')
        && [TOTALS, MINIMA, MAXIMA, MEANS].iter().any(|list| has_word(name, list))
        && words(name).len() <= MAX_WORDS
}

/// The payoffs start at row `top` and column `side`. A name isn't enough: an action may be called Max.
pub fn find(rows: &[Row], top: usize, side: usize, notation: Notation) -> Option<Summaries> {
    let body = rows.get(top..).filter(|body| !body.is_empty())?;
    let width = body[0].cells.len();
    // A header without a corner is that much shorter.
    let shift = width.saturating_sub(rows[0].cells.len()).min(side);
    let row_names: Vec<&str> =
        body.iter().map(|row| if side > 0 { row.text(side - 1) } else { "" }).collect();
    let column_names: Vec<&str> =
        (side..width).map(|at| if top > 0 { rows[0].text(at - shift) } else { "" }).collect();
    let height = first_named(&row_names);
    let across = first_named(&column_names);

    let cell = |row: usize, column: usize| body[row].cells.get(side + column);
    let row_verdict = |row: usize| {
        let holds = |column| {
            summarises(cell(row, column), row_names[row], (0..height).map(|at| cell(at, column)), notation)
        };
        verdict(row_names[row], (0..across).all(holds))
    };
    let column_verdict = |column: usize| {
        let name = column_names[column];
        let holds = |row| summarises(cell(row, column), name, (0..across).map(|at| cell(row, at)), notation);
        verdict(name, (0..height).all(holds))
    };
    let last_rows: Vec<bool> = (height..body.len()).rev().map_while(row_verdict).collect();
    let last_columns: Vec<bool> = (across..column_names.len()).rev().map_while(column_verdict).collect();
    if last_rows.is_empty() && last_columns.is_empty() {
        return None;
    }

    let kept_rows = body.len() - last_rows.len();
    let kept_columns = column_names.len() - last_columns.len();
    let mut rest =
        with_columns(&rows[..top + kept_rows], &|index| index < side + kept_columns || index >= width);
    if shift > 0 {
        rest[0].cells.truncate(side + kept_columns - shift);
    }
    let rows_named = row_names[kept_rows..].iter().map(|name| format!("the row {}", quoted(name)));
    let columns_named =
        column_names[kept_columns..].iter().map(|name| format!("the column {}", quoted(name)));
    Some(Summaries {
        rest,
        names: rows_named.chain(columns_named).collect(),
        is_certain: last_rows.iter().chain(&last_columns).all(|&is_certain| is_certain),
    })
}

/// Where the closing run of summaries' names starts. At least two actions come before it.
fn first_named(names: &[&str]) -> usize {
    let run = names.iter().skip(2).rev().take(MAX_LINES).take_while(|name| is_summary_name(name)).count();
    names.len() - run
}

/// `None` for an action, and otherwise whether the line is certainly a summary.
fn verdict(name: &str, numbers_agree: bool) -> Option<bool> {
    let is_qualified = has_word(name, QUALIFIERS) || has_word(name, "maximin minimax maxmin minmax");
    match numbers_agree {
        true => Some(is_qualified || has_word(name, NEVER_ACTIONS)),
        false => is_qualified.then_some(false),
    }
}

/// Whether each number in `summary` is what `name` says of some player's payoffs in `line`.
fn summarises<'a>(
    summary: Option<&GridCell>,
    name: &str,
    line: impl Iterator<Item = Option<&'a GridCell>>,
    notation: Notation,
) -> bool {
    let read = |cell: Option<&GridCell>| -> Option<Vec<Number>> {
        cell?.payoffs(notation).ok()?.numbers.iter().map(|text| text.parse().ok()).collect()
    };
    let (Some(claims), Some(line)) = (read(summary), line.map(read).collect::<Option<Vec<_>>>()) else {
        return false;
    };
    let is_true_of = |claim: &Number, player: usize| {
        let payoffs = || line.iter().filter_map(|cell| cell.get(player));
        // A sum of many unlike fractions is slow, and a mean is shown rounded.
        let total: f64 = payoffs().map(Number::to_f64).sum();
        let is_near = |value: f64, tolerance: f64| (claim.to_f64() - value).abs() <= tolerance;
        (has_word(name, TOTALS) && is_near(total, 1e-9 * total.abs().max(1e-3)))
            || (has_word(name, MEANS) && is_near(total / line.len() as f64, 0.051))
            || (has_word(name, MINIMA) && payoffs().min() == Some(claim))
            || (has_word(name, MAXIMA) && payoffs().max() == Some(claim))
    };
    let players = line.first().map_or(0, Vec::len);
    claims.iter().all(|claim| (0..players).any(|player| is_true_of(claim, player)))
}
