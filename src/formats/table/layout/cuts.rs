//! Several tables in one grid: under lrsnash's size line, stacked, or side by side.

use super::captions::set_apart;
use super::profiles;
use crate::formats::table::grid::{Grid, Row, filled_columns, with_columns};
use crate::formats::table::options::Delimiter;

pub struct Cut {
    /// At least one.
    pub parts: Vec<Grid>,
    /// A gap lies between the parts, so they may be games that have nothing to do with each other.
    pub has_gaps: bool,
    pub has_a_size_line: bool,
}

/// The way to cut `grid` that its looks suggest, if they suggest one.
pub fn cut(grid: &Grid) -> Option<Cut> {
    if grid.context.headers.is_some() || grid.context.fault.is_some() {
        return None;
    }
    under_a_size_line(grid).or_else(|| stacked(grid)).or_else(|| side_by_side(grid))
}

fn into_parts(grid: &Grid, starts: &[usize]) -> Vec<Grid> {
    let ends = starts.iter().skip(1).copied().chain([grid.rows.len()]);
    starts.iter().zip(ends).map(|(&start, end)| grid.part(grid.rows[start..end].into())).collect()
}

/// `2 3`, and then one matrix of that size or two.
fn under_a_size_line(grid: &Grid) -> Option<Cut> {
    let at = grid.rows.iter().position(Row::has_payoffs)?;
    let [height, width] = &grid.rows[at].cells[..] else { return None };
    let height: usize = height.text.parse().ok()?;
    let width: usize = width.text.parse().ok()?;
    let body = &grid.rows[at + 1..];
    let starts: Vec<usize> = match body.len().checked_div(height)? {
        count @ (1 | 2) if body.len() == count * height => {
            (0..count).map(|part| at + 1 + part * height).collect()
        }
        _ => return None,
    };
    // Two numbers over rows of two are just another row, unless the gaps fall as the size says.
    let gaps_agree = height > 1
        && body[0].is_set_apart
        && body.iter().enumerate().all(|(index, row)| !row.is_set_apart || index % height == 0);
    let is_matrix =
        body.iter().all(|row| row.cells.len() == width && row.cells.iter().all(|cell| cell.has_payoffs));
    let is_telling = gaps_agree || (width != 2 && (starts.len() == 2 || body[0].is_set_apart));
    (is_matrix && is_telling).then(|| {
        let mut parts = into_parts(grid, &starts);
        parts[0].context.title = grid.rows[..at].first().map(Row::joined).unwrap_or_default();
        Cut { parts, has_gaps: true, has_a_size_line: true }
    })
}

/// The name that each row of payoffs has, or an empty one.
fn side_names(rows: &[Row]) -> Vec<&str> {
    fn last_name(row: &Row) -> &str {
        let names = row.cells.iter().take_while(|cell| !cell.has_payoffs);
        names.last().map_or("", |cell| &cell.text)
    }
    rows.iter().filter(|row| row.has_payoffs()).map(last_name).collect()
}

fn is_said_twice(names: &[&str]) -> bool {
    let (first, second) = names.split_at(names.len() / 2);
    first == second && first.iter().any(|name| *name != first[0]) && !first.contains(&"")
}

fn stacked(grid: &Grid) -> Option<Cut> {
    let rows = &grid.rows;
    let last = rows.iter().rposition(Row::has_payoffs)?;
    let mut later_payoffs = rows.iter().filter(|row| row.has_payoffs()).skip(1);
    let is_double_spaced = later_payoffs.all(|row| row.is_set_apart);
    let mut starts = vec![0];
    let mut payoff_rows = 0;
    for (index, row) in rows[..=last].iter().enumerate() {
        let follows_a_gap = row.is_set_apart && !is_double_spaced;
        let is_new_table = if row.has_payoffs() { follows_a_gap && payoff_rows > 1 } else { payoff_rows > 0 };
        if is_new_table {
            starts.push(index);
            payoff_rows = 0;
        }
        // A number alone, over longer rows, is a title.
        payoff_rows += usize::from(row.has_payoffs() && (row.cells.len() > 1 || rows[last].cells.len() == 1));
    }
    if starts.len() == 1 {
        let second_half = || rows[..=last].len() - side_names(rows).len() / 2;
        let is_list = || set_apart(rows, &grid.context).is_some_and(|it| profiles::is_list(it.table));
        return (is_said_twice(&side_names(rows)) && !is_list()).then(|| Cut {
            parts: into_parts(grid, &[0, second_half()]),
            has_gaps: false,
            has_a_size_line: false,
        });
    }
    let parts = into_parts(grid, &starts);
    let has_headings = starts[1..].iter().any(|&start| !rows[start].has_payoffs());
    // Empty rows may fall anywhere in one table, so gaps alone must part it into tables that look whole.
    let first_names = side_names(&parts[0].rows);
    let are_alike = parts.iter().all(|part| side_names(&part.rows) == first_names);
    let are_unlike_in_width = parts.iter().all(|part| side_names(&part.rows).len() > 1)
        && parts[0].rows.last().map(|row| row.cells.len()) != Some(rows[last].cells.len());
    let has_gaps = starts[1..].iter().all(|&start| rows[start].is_set_apart);
    (has_headings || are_alike || are_unlike_in_width).then_some(Cut {
        parts,
        has_gaps,
        has_a_size_line: false,
    })
}

fn side_by_side(grid: &Grid) -> Option<Cut> {
    let table = set_apart(&grid.rows, &grid.context)?.table;
    let sample = table.iter().rfind(|row| row.has_payoffs())?;
    let first = sample.cells.iter().position(|cell| cell.has_payoffs)?;
    let is_filled = filled_columns(table);
    let run_end = (first..is_filled.len()).find(|&index| !is_filled[index]);
    let after_a_gap = run_end.filter(|&end| end - first > 1);
    let second_names = (first..sample.cells.len()).find(|&index| sample.cells[index].is_name());
    let repeated_header = || {
        let header = table.iter().rfind(|row| !row.has_payoffs())?;
        let names: Vec<&str> = header.cells.iter().map(|cell| cell.text.as_str()).collect();
        let width = sample.cells.len() - first;
        is_said_twice(names.get(names.len().checked_sub(width)?..)?).then_some(first + width / 2)
    };
    let at = after_a_gap.or(second_names).or_else(repeated_header)?;

    // The right half shares the rows' names, unless it has its own.
    let shared = if second_names.is_some() { 0 } else { first };
    let mut halves = [Vec::new(), Vec::new()];
    for row in &grid.rows {
        // Spaces don't keep a header's cells over their columns.
        let is_loose = grid.context.delimiter == Some(Delimiter::Space) && !row.has_payoffs();
        let at = if is_loose { row.indent() + row.filled().count().div_ceil(2) } else { at };
        let row = std::slice::from_ref(row);
        halves[0].extend(with_columns(row, &|index| index < at));
        halves[1].extend(with_columns(row, &|index| index < shared || index >= at));
    }
    let parts = halves.into_iter().map(|rows| grid.part(rows)).collect();
    Some(Cut { parts, has_gaps: after_a_gap.is_some(), has_a_size_line: false })
}
