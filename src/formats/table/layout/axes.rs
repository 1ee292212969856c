//! The players' names: over the columns' names, beside the rows', or in the corner.

use super::matrix::Matrix;
use crate::formats::table::cell::name;
use crate::formats::table::conventions::CORNER;
use crate::formats::table::grid::{GridCell, Row, with_columns};

/// Takes the players' names off `rows`, and gives them to `matrix`.
pub fn take_players(rows: &mut Vec<Row>, matrix: &mut Matrix) {
    let mut top_left = String::new();
    if let Some(column_player) = column_player(rows) {
        top_left = name(rows.remove(0).text(0));
        matrix.players[1] = column_player;
    }
    if let Some(row_player) = row_player(rows) {
        *rows = with_columns(rows, &|index| index > 0);
        matrix.players[0] = row_player;
        // `Carol plays Stay` may stand in the free corner.
        matrix.captions.extend(Some(top_left).filter(|text| !text.is_empty()));
    } else if !top_left.is_empty() {
        matrix.players[0] = top_left;
    }
}

/// The one text in `cells`, however often a span has repeated it.
fn only_text<'a>(cells: impl Iterator<Item = &'a GridCell>) -> Option<&'a GridCell> {
    let mut filled = cells.filter(|cell| !cell.is_empty());
    let first = filled.next()?;
    filled.all(|cell| cell.text == first.text).then_some(first)
}

/// A top row that says one thing, over a row of the actions' names.
fn column_player(rows: &[Row]) -> Option<String> {
    let [over, header, _, ..] = rows else { return None };
    let player = only_text(over.cells.iter().skip(1))?;
    let is_header = !header.has_payoffs() || header.indent() > 0 || header.has_split_corner();
    let names = header.cells.iter().skip(1);
    let has_one_action = names.clone().filter(|cell| !cell.is_empty()).count() == 1;
    let is_lone = over.filled().count() == 1;
    let is_name = player.is_name() || (is_lone && !has_one_action);
    (is_header && is_name && (only_text(names).is_none() || (is_lone && has_one_action)))
        .then(|| name(&player.text))
}

/// A first column that says one thing, beside a column of the actions' names.
fn row_player(rows: &[Row]) -> Option<String> {
    let player = only_text(rows.iter().map(|row| &row.cells[0]))?;
    let header = &rows[0];
    // A span may put the player's name on a row of its own.
    let body = || rows.iter().filter(|row| row.cells.len() > 1 && row.has_payoffs());
    let has_names_beside =
        body().any(|row| row.cells[1].is_name()) && !body().any(|row| row.cells[1].has_payoffs);
    let is_under_a_wide_corner =
        header.cells.len() > 2 && header.text(1).is_empty() && header.text(0).is_empty();
    let has_numbers_beside = is_under_a_wide_corner && body().skip(1).all(|row| !row.text(1).is_empty());
    let is_name = player.is_name() || is_under_a_wide_corner;
    (is_name && (has_names_beside || has_numbers_beside)).then(|| name(&player.text))
}

/// `Row \ Column`, `Ferry/Bridge`, or `Ferry ↓ Bridge →`.
pub fn players_in_corner(corner: &str) -> Option<[String; 2]> {
    if let Some((row, column)) = corner.split_once(CORNER).or_else(|| corner.split_once('\\')) {
        return Some([name(row.trim()), name(column.trim())]);
    }
    let (first, second) = ["/", " vs. ", " vs ", "↓ ", "→ "].iter().find_map(|mark| {
        let (first, second) = corner.split_at(corner.find(mark)? + mark.len());
        Some((first, second)).filter(|_| second.contains(char::is_alphanumeric))
    })?;
    let plain = |side: &str| {
        let side = side.trim().trim_end_matches(" vs.").trim_end_matches(" vs");
        name(side.trim_matches(['/', '↓', '→', ' ']))
    };
    let mut players = [plain(first), plain(second)];
    if first.contains('→') || second.contains('↓') {
        players.reverse();
    }
    Some(players)
}
