//! A matrix that is written out in code.

use crate::formats::table::grid::{Context, Grid, Numbering};
use crate::formats::table::options::Headers;
use crate::formats::table::syntax::matrices::named;
use crate::model::Text;

/// Each row's line, or 0 if it has none of its own, and its cells.
pub type Rows = Vec<(usize, Vec<Text>)>;

#[derive(Clone, Default)]
pub struct Literal {
    pub rows: Rows,
    /// For each axis, no names or its actions'.
    pub actions: [Vec<Text>; 2],
    pub players: [String; 2],
    /// Lists that nest three deep are read as pairs. This is the same lists read as two players' matrices.
    pub player_first: Option<Box<Literal>>,
}

impl From<Rows> for Literal {
    fn from(rows: Rows) -> Self {
        Self { rows, ..Self::default() }
    }
}

impl Literal {
    fn cells(&self) -> impl Iterator<Item = &Text> {
        self.rows.iter().flat_map(|(_, cells)| cells)
    }

    pub fn cell_count(&self) -> usize {
        self.rows.iter().map(|(_, cells)| cells.len().max(1)).sum()
    }

    /// The literal's numbers of rows and columns, if it has one payoff in each cell and nothing else.
    pub fn size(&self) -> Option<[usize; 2]> {
        let width = self.rows.first()?.1.len();
        let is_even = self.rows.iter().all(|(_, cells)| cells.len() == width);
        (is_even && !self.has_names_inside() && !self.cells().any(|cell| cell.starts_with('(')))
            .then_some([self.rows.len(), width])
    }

    /// A literal may be a whole table, with its names in quotation marks.
    fn has_names_inside(&self) -> bool {
        self.cells().any(|cell| cell.is_empty() || cell.starts_with('\''))
    }

    /// It must have a [`size`](Self::size).
    pub fn negate(&mut self) {
        for cell in self.rows.iter_mut().flat_map(|(_, cells)| cells) {
            *cell = match cell.strip_prefix('-') {
                Some(magnitude) => magnitude.into(),
                None if cell.trim_matches(['0', '.']).is_empty() => continue,
                None => format!("-{}", cell.trim_start_matches('+')).into(),
            };
        }
    }

    /// It must have a [`size`](Self::size).
    pub fn transpose(&mut self) {
        let column = |column: usize| (0, self.rows.iter().map(|(_, cells)| cells[column].clone()).collect());
        self.rows = (0..self.rows[0].1.len()).map(column).collect();
        self.actions.reverse();
        self.players.reverse();
    }

    /// With the payoffs of `second`, which has the same size, after its own in each cell.
    pub fn paired_with(mut self, second: Self) -> Self {
        for ((line, cells), (_, others)) in self.rows.iter_mut().zip(second.rows) {
            // A cell is now on two lines.
            *line = 0;
            for (cell, other) in cells.iter_mut().zip(others) {
                *cell = format!("({cell}, {other})").into();
            }
        }
        if self.actions.iter().all(Vec::is_empty) {
            self.actions = second.actions;
        }
        self
    }

    pub fn into_grid(self, context: Context) -> Grid {
        let rows = &self.rows;
        let shares_lines =
            rows.windows(2).any(|two| two[0].0 == two[1].0) || rows.first().is_some_and(|row| row.0 == 0);
        let mut grid = Grid::new(Context {
            numbering: if shares_lines { Numbering::Rows } else { Numbering::Lines },
            headers: (!self.has_names_inside()).then_some(Headers::None),
            players: self.players,
            ..context
        });
        for (count, (line, cells)) in (1..).zip(self.rows) {
            // An empty row must not vanish as a gap would.
            let cells = if cells.is_empty() { vec!["[]".into()] } else { cells };
            grid.push(if shares_lines { count } else { line }, cells);
        }
        let [side, top] = &self.actions;
        if side.is_empty() && top.is_empty() { grid } else { named(&grid, side, top) }
    }
}
