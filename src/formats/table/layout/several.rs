//! The games in several tables: which of them belong together.

use super::joining::{TABLES, join_blocks, pair, slices, sure_pair};
use super::matrix::Matrix;
use super::unread::{MatrixReadings, readable};
use crate::formats::table::grid::Grid;
use crate::formats::table::labels::are_two_games;
use crate::formats::table::notes::{Fault, Notes};
use crate::model::quoted;

pub struct Several {
    /// At least one, the likeliest first.
    pub matrices: Vec<Matrix>,
    /// One of them is made of all the tables.
    pub is_joined: bool,
}

/// `read` reads one table. `is_announced` says that two matrices are one game.
pub fn in_several(
    grids: &[Grid],
    read: &dyn Fn(&Grid) -> MatrixReadings,
    is_announced: bool,
) -> Result<Several, Fault> {
    let named = |(index, grid): (usize, &Grid)| {
        Ok(read(grid)?
            .into_iter()
            .map(|matrix| Matrix { table: grid.name(index), is_a_sheet: grid.is_a_sheet(), ..matrix })
            .collect())
    };
    let mut notes = Notes::default();
    let mut tables = readable(grids, grids.iter().enumerate().map(named).collect(), &mut notes)?;
    let mut several = match tables.len() {
        1 => Several { matrices: tables.swap_remove(0), is_joined: is_announced },
        _ => combine(tables, is_announced),
    };
    // Beside a game, a lone row of numbers is a note.
    let is_a_line = |matrix: &Matrix| matrix.axes.contains(&1);
    let has_a_game = !several.matrices.iter().all(is_a_line);
    several.matrices.sort_by_key(is_a_line);
    for matrix in &mut several.matrices {
        matrix.notes.is_unlikely |= has_a_game && is_a_line(matrix);
        matrix.notes.add(&notes);
    }
    Ok(several)
}

/// `tables` has the readings of each of two or more tables.
fn combine(tables: Vec<Vec<Matrix>>, is_announced: bool) -> Several {
    let are_apart = |first: &Matrix, second: &Matrix| {
        second.is_a_sheet || second.starts_a_part || are_two_games(first.heading(), second.heading())
    };
    // Tables that belong together are written alike, so their first readings go together, and so on.
    let alternatives = tables.iter().map(Vec::len).min().unwrap_or(0);
    let mut matrices = Vec::new();
    let mut is_joined = false;
    for alternative in 0..alternatives {
        let games = grouped(&join_blocks(tables.iter().map(|found| found[alternative].clone()).collect()));
        let both = if let [first, second] = &games[..] { pair(first, second, is_announced) } else { None };
        is_joined |= games.len() == 1 || both.is_some();
        match both {
            None if games.len() == 1 => matrices.extend(games),
            None => matrices.extend(games.into_iter().map(alone)),
            Some(both) if !both.notes.has_doubt() => matrices.push(both),
            Some(both) if are_apart(&games[0], &games[1]) => {
                matrices.extend(games.into_iter().map(alone).chain([both]))
            }
            Some(both) => matrices.extend([both].into_iter().chain(games.into_iter().map(alone))),
        }
    }
    matrices.extend(tables.into_iter().flat_map(|found| found.into_iter().skip(alternatives)).map(alone));
    Several { matrices, is_joined }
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
            let link = if count > 2 { "to" } else { "and" };
            game.table = format!("{} {link} {}", first.table, tables[count - 1].table);
            // Among other games, it is told apart by its tables.
            game.notes.assumptions.retain(|assumption| assumption.question != TABLES || rest.len() < count);
        }
        games.push(game);
        tables = &tables[count..];
    }
    games
}

/// `matrix` as one of several games that a file could be.
fn alone(mut matrix: Matrix) -> Matrix {
    let heading = matrix.heading().trim_end_matches([':', '=', ' ']);
    let meaning = match heading {
        _ if matrix.is_a_sheet => format!("the game is on {}", matrix.table),
        "" => format!("the game is {} alone", matrix.table),
        _ => format!("the game is {} alone ({})", matrix.table, quoted(heading)),
    };
    let part = if heading.is_empty() { &matrix.table } else { heading }.to_string();
    matrix.notes.assumptions.insert(0, TABLES.answer(meaning).picking(part));
    matrix
}
