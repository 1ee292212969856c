//! What formulas and code have in common: vectors beside a matrix, and names given apart.

use crate::formats::table::grid::{Context, Grid, GridCell, Row};
use crate::formats::table::notes::Notes;
use crate::formats::table::options::Headers;
use crate::model::Text;

fn is_vector(grid: &Grid) -> bool {
    grid.rows.len() == 1 || grid.rows.iter().all(|row| row.cells.len() == 1)
}

/// Beside a matrix, a lone row or column is a strategy, or a list of results.
pub fn keep_matrices(mut grids: Vec<Grid>, notes: &mut Notes) -> Vec<Grid> {
    let count = grids.len();
    if grids.iter().any(|grid| !is_vector(grid)) {
        grids.retain(|grid| !is_vector(grid));
    }
    if grids.len() < count {
        notes.leave_out("the vectors beside the matrix");
    }
    grids
}

fn texts(row: &Row) -> Vec<Text> {
    row.cells.iter().map(|cell| cell.text.clone()).collect()
}

/// A bare `matrix` with the row or the column of names that ends `earlier`, which loses them.
pub fn with_names(matrix: Grid, earlier: &mut Vec<Grid>) -> Grid {
    let width = matrix.rows.first().map_or(0, |row| row.cells.len());
    let mut names = [Vec::new(), Vec::new()];
    while let Some(list) = earlier.last().filter(|list| is_vector(list) && !list.has_payoffs()) {
        let axis = usize::from(list.rows.len() == 1);
        let listed: Vec<Text> = list.rows.iter().flat_map(texts).collect();
        if listed.len() != [matrix.rows.len(), width][axis] || !names[axis].is_empty() {
            break;
        }
        names[axis] = listed;
        earlier.pop();
    }
    if names.iter().all(Vec::is_empty) { matrix } else { named(&matrix, &names[0], &names[1]) }
}

/// `matrix`, if it is bare, with names along the edges for which there are any.
pub fn named(matrix: &Grid, rows: &[Text], columns: &[Text]) -> Grid {
    if matrix.context.headers.is_some_and(|headers| headers != Headers::None) {
        return matrix.clone();
    }
    let headers = match (columns.is_empty(), rows.is_empty()) {
        (true, true) => Headers::None,
        (false, true) => Headers::Top,
        (true, false) => Headers::Side,
        (false, false) => Headers::Both,
    };
    let as_text = |name: &Text| Text::from(format!("'{name}"));
    let mut grid = Grid::new(Context { headers: Some(headers), ..matrix.context.clone() });
    let corner = rows.first().map(|_| Text::default());
    grid.push(
        matrix.rows.first().map_or(0, |row| row.number),
        corner.into_iter().chain(columns.iter().map(as_text)).collect(),
    );
    for (index, row) in matrix.rows.iter().enumerate() {
        let name = rows.get(index).map(|name| GridCell::new(as_text(name)));
        grid.push_cells(row.number, name.into_iter().chain(row.cells.iter().cloned()).collect());
    }
    grid
}
