//! Tables that can't be read, and which of their neighbours they take with them.
//!
//! A table of pairs is a whole game, and so are two matrices whose headings make them one. But a lone matrix may be
//! one player's half, and a table for one choice of a third player is a slice. Beside a table that could be the
//! rest of it, that would open as another game.

use super::captions::set_apart;
use super::joining::sure_pair;
use super::matrix::Matrix;
use crate::formats::table::grid::{Grid, GridCell, Numbering, Row};
use crate::formats::table::labels::{
    are_one_game, are_two_games, are_two_players, is_about_something_else, starts_a_part,
};
use crate::formats::table::notes::{Fault, Notes, no_payoffs};

/// One table's readings, the likeliest first, or why it has none.
pub type MatrixReadings = Result<Vec<Matrix>, Fault>;

/// The readings of the tables that stand without the unread ones: at least one table's. `notes` learns of the rest.
pub fn readable(
    grids: &[Grid],
    tables: Vec<MatrixReadings>,
    notes: &mut Notes,
) -> Result<Vec<Vec<Matrix>>, Fault> {
    let mut is_spoilt = vec![false; grids.len()];
    // The first of a table that was meant as a game, and the first of any other.
    let mut faults = [None, None];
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
        for &(neighbour, matrix) in &spoilt {
            // Slices and blocks come in runs, of which the rest would pass for a smaller game.
            if matrix.layers > 1 || matrix.is_block {
                return Err(fault);
            }
            is_spoilt[neighbour] = true;
            notes.leave_out(format!("{} (which may be half of a game)", grids[neighbour].name(neighbour)));
        }
        // A table of words, such as a page's menu, was never meant as a game.
        let was_meant = grid.has_payoffs() || grid.context.fault.is_some() || !spoilt.is_empty();
        if was_meant || grid.is_a_sheet() {
            notes.leave_out(format!("{} (which doesn't read as a game)", grid.name(index)));
        } else {
            notes.leave_out_text(&grid.rows.iter().map(Row::joined).collect::<Vec<_>>().join(" "));
        }
        faults[usize::from(!was_meant)].get_or_insert(fault);
    }
    let kept =
        tables.into_iter().zip(is_spoilt).filter_map(|(table, is_spoilt)| table.ok().filter(|_| !is_spoilt));
    let kept: Vec<_> = kept.collect();
    if kept.is_empty() {
        Err(faults.into_iter().flatten().next().unwrap_or_else(no_payoffs))
    } else {
        Ok(kept)
    }
}

/// Rows are counted within a table, so a message must say which.
fn placed(fault: Fault, grid: &Grid, index: usize) -> Fault {
    if grid.context.numbering == Numbering::Rows && grid.context.fault.is_none() {
        Fault { error: fault.error.within(&format!("In {}", grid.name(index))), ..fault }
    } else {
        fault
    }
}

/// The neighbours of the table at `unread` that it may belong with.
fn spoilt_by<'a>(unread: usize, grids: &[Grid], tables: &'a [MatrixReadings]) -> Vec<(usize, &'a Matrix)> {
    let at = |index: Option<usize>| Some((index?, &tables.get(index?)?.as_ref().ok()?[0]));
    let are_a_pair = |first: Option<usize>| {
        at(first)
            .zip(at(first.map(|first| first + 1)))
            .is_some_and(|((_, one), (_, other))| sure_pair(one, other).is_some())
    };
    let table = Unread::of(&grids[unread]);
    let before = at(unread.checked_sub(1)).filter(|(_, matrix)| {
        !are_a_pair(unread.checked_sub(2))
            && table.may_belong_with(matrix, table.starts_a_part, &table.heading)
    });
    let after = at(Some(unread + 1)).filter(|(_, matrix)| {
        !are_a_pair(Some(unread + 1)) && table.may_belong_with(matrix, matrix.starts_a_part, matrix.heading())
    });
    before.into_iter().chain(after).collect()
}

struct Unread<'a> {
    grid: &'a Grid,
    heading: String,
    starts_a_part: bool,
}

impl<'a> Unread<'a> {
    fn of(grid: &'a Grid) -> Self {
        let captions = set_apart(&grid.rows, &grid.context).map_or(&[][..], |captioned| captioned.above);
        Self {
            grid,
            heading: captions.last().map_or_else(|| grid.context.label.clone(), Row::joined),
            starts_a_part: grid.context.starts_a_part
                || captions.iter().any(|row| starts_a_part(&row.joined())),
        }
    }

    /// `between` is the heading of whichever comes second, and `are_parts` says that it starts a part.
    fn may_belong_with(&self, matrix: &Matrix, are_parts: bool, between: &str) -> bool {
        let (own, other) = (self.heading.as_str(), matrix.heading());
        match matrix.layers {
            _ if matrix.axes.len() != 2 => false,
            _ if matrix.is_block => true,
            1 if are_two_players(own, other, &matrix.players) => true,
            1 if are_parts || are_two_games(own, other) => false,
            1 if are_one_game(own, other, &matrix.players) => true,
            1 => self.is_shaped_like(matrix) && !self.restates(matrix) && !is_about_something_else(between),
            2 => false,
            _ => self.is_shaped_like(matrix),
        }
    }

    fn payoff_cells(&self) -> impl Iterator<Item = &GridCell> {
        self.grid.rows.iter().flat_map(|row| &row.cells).filter(|cell| cell.has_payoffs)
    }

    /// Whether it has payoffs of the same kind as `matrix`, in about as many rows, upright or transposed.
    fn is_shaped_like(&self, matrix: &Matrix) -> bool {
        const MAX_ROWS_OF_NAMES: usize = 3;
        let [shorter, longer] = [matrix.axes[0].min(matrix.axes[1]), matrix.axes[0].max(matrix.axes[1])];
        let is_of_its_kind = |cell: &GridCell| matrix.layers > 1 || !cell.text.contains(", ");
        self.payoff_cells().any(is_of_its_kind)
            && (shorter - 1..=longer + MAX_ROWS_OF_NAMES).contains(&self.grid.rows.len())
    }

    /// Whether it is `matrix` again, as in a product.
    fn restates(&self, matrix: &Matrix) -> bool {
        self.payoff_cells().map(GridCell::written).eq(matrix.payoffs.iter().map(|payoff| payoff.as_str()))
    }
}
