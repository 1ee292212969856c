//! The games in a text's grids: each grid whole or cut, and several apart or together.

use super::cuts::{Cut, cut};
use super::joining::{TABLES, join_blocks, pair, slices};
use super::matrix::{Game, Matrix};
use super::table::{Given, matrices};
use crate::formats::table::cell::Notation;
use crate::formats::table::grid::{Grid, Numbering, Row};
use crate::formats::table::notes::{Attempts, Fault, Notes, no_payoffs};
use crate::formats::table::options::Headers;
use crate::model::quoted;

/// At least one, the likeliest first.
pub fn games(grids: &[Grid], notation: Notation, headers: Option<Headers>) -> Result<Vec<Game>, Fault> {
    let given = Given { notation, headers };
    let is_workbook = grids.iter().any(|grid| grid.context.numbering == Numbering::Sheet);
    let found = match grids {
        _ if is_workbook => in_sheets(grids, given)?,
        [grid] => whole_or_cut(grid, given)?,
        _ => in_several(grids, given, false)?.matrices,
    };
    let mut attempts = Attempts::new();
    for matrix in found {
        // Where the further players have one action each, their game is one table.
        let matrix = slices(std::slice::from_ref(&matrix)).unwrap_or(matrix);
        attempts.add(matrix.into_game().map(|game| vec![game]));
    }
    attempts.finish()
}

fn whole_or_cut(grid: &Grid, given: Given) -> Result<Vec<Matrix>, Fault> {
    let whole = matrices(grid, given);
    let Some(cut) = cut(grid) else { return whole };
    match (whole, in_several(&cut.parts, given, cut.has_a_size_line)) {
        (Ok(whole), Ok(parts)) => Ok(weigh(whole, parts, &cut)),
        (Err(_), Ok(parts)) if cut.has_gaps || parts.is_joined => Ok(parts.matrices),
        // A gap between the parts says that they were meant as tables.
        (Err(first), Err(second)) if cut.has_gaps => Err(first.or_further(second)),
        (whole, _) => whole,
    }
}

/// The readings of a grid that reads both whole and cut.
fn weigh(mut whole: Vec<Matrix>, parts: Several, cut: &Cut) -> Vec<Matrix> {
    const ONE_TABLE: &str = "it is all one table";
    let mut found = parts.matrices;
    if cut.parts.len() == 1 {
        found =
            found.into_iter().map(|it| guessing(it, "the first line is the matrix's size".into())).collect();
    } else if !parts.is_joined && !cut.has_gaps {
        return whole;
    } else if whole[0].is_in_twos && !whole[0].notes.has_doubt() {
        found.retain(|matrix| matrix.payoffs.len() == whole[0].payoffs.len());
        for matrix in &mut found {
            matrix.notes.is_unlikely = true;
        }
        for matrix in &mut whole {
            matrix.notes.assume(TABLES.answer(ONE_TABLE));
        }
        return [whole, found].concat();
    } else if parts.is_joined && cut.has_gaps && !found.iter().any(|matrix| matrix.notes.has_doubt()) {
        return found;
    } else if parts.is_joined {
        // Parts that make one game together are no more likely to be games of their own.
        let all = &whole[0].payoffs;
        found
            .retain(|it| it.payoffs.len() == all.len() && (it.layers, &it.payoffs) != (whole[0].layers, all));
        if found.is_empty() {
            return whole;
        }
    }
    found.extend(whole.into_iter().map(|matrix| guessing(matrix, ONE_TABLE.into())));
    found
}

fn guessing(mut matrix: Matrix, meaning: String) -> Matrix {
    matrix.notes.assumptions.retain(|assumption| assumption.question != TABLES || assumption.is_doubtful);
    matrix.notes.assumptions.insert(0, TABLES.guess(meaning));
    matrix
}

/// Each sheet is a game of its own, though two may be the two players' payoffs.
fn in_sheets(sheets: &[Grid], given: Given) -> Result<Vec<Matrix>, Fault> {
    let mut attempts = Attempts::new();
    let mut notes = Notes::default();
    let with_payoffs = sheets.iter().filter(|sheet| sheet.has_payoffs()).count();
    for sheet in sheets {
        let name = format!("the sheet {}", quoted(&sheet.context.label));
        let read = whole_or_cut(sheet, given)
            .map_err(|fault| Fault { error: fault.error.within(&format!("In {name}")), ..fault });
        if read.is_err() {
            notes.leave_out(&name);
        }
        let choose = |matrix| {
            if with_payoffs > 1 { guessing(matrix, format!("the game is on {name}")) } else { matrix }
        };
        attempts.add(read.map(|found| found.into_iter().map(choose).collect()));
    }
    let mut found = attempts.finish()?;
    if let [first, second] = &found[..]
        && let Some(mut both) = pair(first, second, true)
    {
        both.notes.assumptions.retain(|assumption| assumption.question != TABLES);
        found.push(guessing(both, "the two sheets are the two players' payoffs".into()));
    }
    for matrix in &mut found {
        matrix.notes.add(&notes);
    }
    Ok(found)
}

struct Several {
    matrices: Vec<Matrix>,
    /// The first is made of all the tables.
    is_joined: bool,
}

fn in_several(grids: &[Grid], given: Given, is_announced: bool) -> Result<Several, Fault> {
    let mut notes = Notes::default();
    let mut tables: Vec<Vec<Matrix>> = Vec::new();
    let mut first_fault = None;
    let with_payoffs = grids.iter().filter(|grid| grid.has_payoffs()).count();
    for (index, grid) in grids.iter().enumerate() {
        if with_payoffs > 0 && !grid.has_payoffs() {
            notes.leave_out_text(&grid.rows.iter().map(Row::joined).collect::<Vec<_>>().join(" "));
            continue;
        }
        match matrices(grid, given) {
            Ok(found) => tables.push(found),
            Err(fault) => {
                notes.leave_out(format!("table {}, which doesn't read as a game", index + 1));
                first_fault.get_or_insert_with(|| placed(fault, grid, index, &tables));
            }
        }
    }
    // Of two tables, the one that is left may be only half of the game.
    if let Some(fault) = first_fault.take_if(|_| tables.len() < 2) {
        return Err(fault);
    }
    let mut several = combine(tables, is_announced).ok_or_else(no_payoffs)?;
    for matrix in &mut several.matrices {
        matrix.notes.add(&notes);
        if first_fault.is_some() {
            matrix.notes.assume(TABLES.guess("a table that doesn't read is no part of the game"));
        }
    }
    Ok(several)
}

/// Rows are counted within a table, so a message must say which.
fn placed(fault: Fault, grid: &Grid, index: usize, before: &[Vec<Matrix>]) -> Fault {
    let cells_read =
        fault.cells_read + before.iter().map(|found| found[0].payoffs.len() / found[0].layers).sum::<usize>();
    match grid.context.numbering {
        Numbering::Rows => {
            Fault { error: fault.error.within(&format!("In table {}", index + 1)), cells_read }
        }
        Numbering::Lines | Numbering::Sheet => Fault { cells_read, ..fault },
    }
}

/// `tables` has the readings of each table.
fn combine(mut tables: Vec<Vec<Matrix>>, is_announced: bool) -> Option<Several> {
    if tables.len() < 2 {
        return Some(Several { matrices: tables.pop()?, is_joined: is_announced });
    }
    // Tables that belong together are written alike, so their first readings go together, and so on.
    let alternatives = tables.iter().map(Vec::len).min()?;
    let mut several = Several { matrices: Vec::new(), is_joined: false };
    for alternative in 0..alternatives {
        let tables = join_blocks(tables.iter().map(|found| found[alternative].clone()).collect());
        let joined = match &tables[..] {
            [only] if only.layers <= 2 => Some(only.clone()),
            [first, second] if first.layers == 1 => pair(first, second, is_announced),
            all => slices(all),
        };
        several.is_joined |= joined.is_some();
        match joined {
            Some(joined)
                if joined.notes.assumptions.iter().all(|it| it.question != TABLES || !it.is_doubtful) =>
            {
                several.matrices.push(joined);
            }
            Some(joined) => several.matrices.extend([joined].into_iter().chain(apart(tables))),
            None => several.matrices.extend(apart(tables)),
        }
    }
    Some(several)
}

/// Each table as a game of its own, but for neighbours whose headings make them one.
fn apart(tables: Vec<Matrix>) -> Vec<Matrix> {
    let mut found = Vec::new();
    let mut tables = tables.into_iter().enumerate().peekable();
    while let Some((index, table)) = tables.next() {
        let is_sure = |both: &Matrix| !both.notes.has_doubt();
        let number = index + 1;
        if let Some(both) = tables.peek().and_then(|(_, next)| pair(&table, next, false)).filter(is_sure) {
            tables.next();
            found.push(guessing(both, format!("the game is tables {number} and {}", number + 1)));
        } else {
            let heading = table.heading().trim_end_matches([':', '=', ' ']);
            let named = if heading.is_empty() { String::new() } else { format!(" ({})", quoted(heading)) };
            found.push(guessing(table, format!("the game is table {number} alone{named}")));
        }
    }
    found
}
