//! The games in several tables: which of them belong together, and what one that can't be read takes with it.

use super::captions::set_apart;
use super::joining::{TABLES, join_blocks, pair, slices};
use super::matrix::Matrix;
use crate::formats::table::grid::{Grid, GridCell, Numbering, Row};
use crate::formats::table::labels::{
    are_one_game, are_two_games, are_two_players, is_about_something_else, starts_a_part,
};
use crate::formats::table::notes::{Fault, Notes, no_payoffs};
use crate::model::quoted;

pub struct Several {
    /// At least one, the likeliest first.
    pub matrices: Vec<Matrix>,
    /// One of them is made of all the tables.
    pub is_joined: bool,
}

/// `read` gives one table's readings. `is_announced` says that two matrices are one game.
pub fn in_several(
    grids: &[Grid],
    read: &dyn Fn(&Grid) -> Result<Vec<Matrix>, Fault>,
    is_announced: bool,
) -> Result<Several, Fault> {
    let mut tables: Vec<_> = grids.iter().map(read).collect();
    let mut notes = Notes::default();
    let mut is_lost = vec![false; grids.len()];
    let mut first_fault: Option<(bool, Fault)> = None;
    let mut cells_read = 0;
    for (index, (grid, table)) in grids.iter().zip(&tables).enumerate() {
        let fault = match table {
            Ok(found) => {
                cells_read += found[0].payoffs.len() / found[0].layers;
                continue;
            }
            Err(fault) => {
                placed(Fault { cells_read: cells_read + fault.cells_read, ..fault.clone() }, grid, index)
            }
        };
        let spoilt = spoilt_by(index, grids, &tables);
        for &neighbour in &spoilt {
            // Slices and blocks come in runs, of which the rest would pass for a smaller game.
            if tables[neighbour].as_ref().is_ok_and(|found| found[0].layers > 1 || found[0].is_block) {
                return Err(fault);
            }
            is_lost[neighbour] = true;
            notes.leave_out(format!("{}, which may be half of a game", name(&grids[neighbour], neighbour)));
        }
        // A table of words, such as a page's menu, was never meant as a game.
        let was_meant = grid.has_payoffs() || grid.context.fault.is_some() || !spoilt.is_empty();
        if was_meant || is_a_sheet(grid) {
            notes.leave_out(format!("{}, which doesn't read as a game", name(grid, index)));
        } else {
            notes.leave_out_text(&grid.rows.iter().map(Row::joined).collect::<Vec<_>>().join(" "));
        }
        if first_fault.as_ref().is_none_or(|(first_was_meant, _)| was_meant && !first_was_meant) {
            first_fault = Some((was_meant, fault));
        }
    }
    for (index, (grid, found)) in grids.iter().zip(&mut tables).enumerate() {
        for matrix in found.iter_mut().flatten() {
            matrix.table = name(grid, index);
        }
    }
    let are_sheets = grids.iter().all(is_a_sheet);
    let kept = tables.into_iter().zip(is_lost).filter_map(|(table, is_lost)| table.ok().filter(|_| !is_lost));
    let mut several = combine(kept.collect(), is_announced, are_sheets)
        .ok_or_else(|| first_fault.map_or_else(no_payoffs, |(_, fault)| fault))?;
    for matrix in &mut several.matrices {
        matrix.notes.add(&notes);
    }
    Ok(several)
}

/// `table 2`, or `the sheet “Bob”`.
fn name(grid: &Grid, index: usize) -> String {
    if is_a_sheet(grid) {
        format!("the sheet {}", quoted(&grid.context.label))
    } else {
        format!("table {}", index + 1)
    }
}

/// A part of a sheet has no label.
fn is_a_sheet(grid: &Grid) -> bool {
    grid.context.numbering == Numbering::Sheet && !grid.context.label.is_empty()
}

/// Rows are counted within a table, so a message must say which.
fn placed(fault: Fault, grid: &Grid, index: usize) -> Fault {
    match grid.context.numbering {
        Numbering::Rows if grid.context.fault.is_none() => {
            Fault { error: fault.error.within(&format!("In {}", name(grid, index))), ..fault }
        }
        Numbering::Rows | Numbering::Lines | Numbering::Sheet => fault,
    }
}

/// The neighbours of the table at `unread` that it may belong with. Without it they would be another game.
fn spoilt_by(unread: usize, grids: &[Grid], tables: &[Result<Vec<Matrix>, Fault>]) -> Vec<usize> {
    let matrix = |index: usize| tables.get(index)?.as_ref().ok().map(|found| &found[0]);
    let are_paired = |first: usize| Some(sure_pair(matrix(first)?, matrix(first.wrapping_add(1))?).is_some());
    let grid = &grids[unread];
    let captions = set_apart(&grid.rows, &grid.context).map_or(&[][..], |captioned| captioned.above);
    let heading = captions.last().map_or_else(|| grid.context.label.clone(), Row::joined);
    let starts_a_part = grid.context.starts_a_part || captions.iter().any(|row| starts_a_part(&row.joined()));

    let may_belong = |&index: &usize| {
        let Some(matrix) = matrix(index) else { return false };
        let is_in_a_pair = are_paired(index.wrapping_sub(1)) == Some(true) || are_paired(index) == Some(true);
        let (are_parts, later_heading) = if index < unread {
            (starts_a_part, heading.as_str())
        } else {
            (matrix.starts_a_part, matrix.heading())
        };
        match matrix.layers {
            _ if matrix.axes.len() != 2 => false,
            _ if matrix.is_block => true,
            1 if is_in_a_pair => false,
            1 if are_two_players(matrix.heading(), &heading, &matrix.players) => true,
            1 if are_parts || are_two_games(matrix.heading(), &heading) => false,
            1 if are_one_game(matrix.heading(), &heading, &matrix.players) => true,
            1 => {
                !is_about_something_else(later_heading)
                    && is_of_its_size(grid, matrix)
                    && !restates(grid, matrix)
            }
            2 => false,
            _ => is_of_its_size(grid, matrix),
        }
    };
    [unread.wrapping_sub(1), unread + 1].into_iter().filter(may_belong).collect()
}

fn payoff_cells(grid: &Grid) -> impl Iterator<Item = &GridCell> {
    grid.rows.iter().flat_map(|row| &row.cells).filter(|cell| cell.has_payoffs)
}

/// Whether `grid` has some payoffs, and as many rows as `matrix` but for its names and captions.
fn is_of_its_size(grid: &Grid, matrix: &Matrix) -> bool {
    const MAX_ROWS_OF_NAMES: usize = 3;
    let [shorter, longer] = [matrix.axes[0].min(matrix.axes[1]), matrix.axes[0].max(matrix.axes[1])];
    let are_pairs = matrix.layers == 1 && payoff_cells(grid).all(|cell| cell.text.contains(", "));
    let has_payoffs = grid.has_payoffs() && !are_pairs;
    has_payoffs && (shorter - 1..=longer + MAX_ROWS_OF_NAMES).contains(&grid.rows.len())
}

/// Whether `grid` is `matrix` again, as in a product.
fn restates(grid: &Grid, matrix: &Matrix) -> bool {
    payoff_cells(grid).map(GridCell::written).eq(matrix.payoffs.iter().map(|payoff| payoff.as_str()))
}

fn sure_pair(first: &Matrix, second: &Matrix) -> Option<Matrix> {
    let is_sure =
        |both: &Matrix| both.notes.assumptions.iter().all(|it| it.question != TABLES || !it.is_doubtful);
    pair(first, second, false).filter(is_sure)
}

/// `tables` has the readings of each table.
fn combine(mut tables: Vec<Vec<Matrix>>, is_announced: bool, are_sheets: bool) -> Option<Several> {
    if tables.len() < 2 {
        return Some(Several { matrices: tables.pop()?, is_joined: is_announced });
    }
    let alone = |matrix| picked(matrix, are_sheets);
    // Tables that belong together are written alike, so their first readings go together, and so on.
    let alternatives = tables.iter().map(Vec::len).min()?;
    let mut several = Several { matrices: Vec::new(), is_joined: false };
    for alternative in 0..alternatives {
        let games = grouped(&join_blocks(tables.iter().map(|found| found[alternative].clone()).collect()));
        let both = if let [first, second] = &games[..] { pair(first, second, is_announced) } else { None };
        several.is_joined |= games.len() == 1 || both.is_some();
        match both {
            None if games.len() == 1 => several.matrices.extend(games),
            None => several.matrices.extend(games.into_iter().map(alone)),
            Some(both) if !both.notes.has_doubt() => several.matrices.push(both),
            Some(both)
                if are_sheets
                    || games[1].starts_a_part
                    || are_two_games(games[0].heading(), games[1].heading()) =>
            {
                several.matrices.extend(games.into_iter().map(alone).chain([both]));
            }
            Some(both) => several.matrices.extend([both].into_iter().chain(games.into_iter().map(alone))),
        }
    }
    several
        .matrices
        .extend(tables.into_iter().flat_map(|found| found.into_iter().skip(alternatives)).map(alone));
    // Beside a game, a lone row of numbers is a note.
    let is_a_line = |matrix: &Matrix| matrix.axes.contains(&1);
    if !several.matrices.iter().all(is_a_line) {
        let (mut lines, games): (Vec<_>, Vec<_>) = several.matrices.into_iter().partition(is_a_line);
        lines.iter_mut().for_each(|line| line.notes.is_unlikely = true);
        several.matrices = games.into_iter().chain(lines).collect();
    }
    Some(several)
}

/// Each table, but with those neighbours joined whose headings make them one game.
fn grouped(mut tables: &[Matrix]) -> Vec<Matrix> {
    let mut games = Vec::new();
    while let [first, rest @ ..] = tables {
        // Slices may be lettered (a), (b), but one game's don't start again, nor run on into the next exercise.
        let is_slice = |(table, before): &(&Matrix, &Matrix)| {
            (table.layers, &table.axes) == (first.layers, &first.axes)
                && (table.heading().is_empty() || table.heading() != first.heading())
                && (!table.starts_a_part || before.starts_a_part)
        };
        let run = if first.layers > 2 { 1 + rest.iter().zip(tables).take_while(is_slice).count() } else { 1 };
        let (mut game, count) = match rest.first().and_then(|second| sure_pair(first, second)) {
            Some(both) => (both, 2),
            None => (slices(&tables[..run]).unwrap_or_else(|| first.clone()), run),
        };
        if count > 1 {
            game.table = format!(
                "{} {} {}",
                first.table,
                if count > 2 { "to" } else { "and" },
                tables[count - 1].table
            );
            game.notes.assumptions.retain(|assumption| assumption.question != TABLES || rest.len() < count);
        }
        games.push(game);
        tables = &tables[count..];
    }
    games
}

/// `matrix` as one of several games that a file could be.
fn picked(mut matrix: Matrix, are_sheets: bool) -> Matrix {
    let heading = matrix.heading().trim_end_matches([':', '=', ' ']);
    let meaning = match heading {
        _ if are_sheets => format!("the game is on {}", matrix.table),
        "" => format!("the game is {} alone", matrix.table),
        _ => format!("the game is {} alone ({})", matrix.table, quoted(heading)),
    };
    matrix.notes.assumptions.insert(0, TABLES.answer(meaning));
    matrix
}
