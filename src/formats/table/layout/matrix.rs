//! What has been made of a table so far, and the game that it becomes.

use crate::formats::table::conventions::out_of_a_corner;
use crate::formats::table::labels::{are_reversed, as_player};
use crate::formats::table::notes::{Fault, Notes};
use crate::model::{Document, Kind, Shape, Text};

#[derive(Clone)]
pub struct Game {
    pub document: Document,
    pub notes: Notes,
}

/// A table's payoffs and names. Unless it was a list of profiles, it has two axes.
#[derive(Clone, Default)]
pub struct Matrix {
    /// The number of actions along each axis.
    pub axes: Vec<usize>,
    /// The number of payoffs in each cell.
    pub layers: usize,
    /// Cell by cell, in reading order.
    pub payoffs: Vec<Text>,
    /// For each axis, no names or one for each action.
    pub actions: Vec<Vec<String>>,
    /// For each axis, a name that may be empty.
    pub players: Vec<String>,
    /// The lines above it, the nearest last.
    pub captions: Vec<String>,
    /// What the syntax calls it.
    pub label: String,
    /// A top left cell that doesn't name both players.
    pub corner: String,
    pub title: String,
    /// Which of a file's tables it is: `table 2`, or `the sheet “Bob”`.
    pub table: String,
    pub is_a_sheet: bool,
    /// Where its payoffs start, for messages.
    pub place: String,
    /// The text before it starts another exercise, or another part of one.
    pub starts_a_part: bool,
    /// It may be one block of a larger table, as our LaTeX and R's printouts set them.
    pub is_block: bool,
    /// Each cell of the game took two rows of the table, or two columns.
    pub is_in_twos: bool,
    pub notes: Notes,
}

impl Matrix {
    pub fn cell(&self, row: usize, column: usize) -> &[Text] {
        &self.payoffs[(row * self.axes[1] + column) * self.layers..][..self.layers]
    }

    pub fn transposed(&self) -> Self {
        let column = |column| (0..self.axes[0]).flat_map(move |row| self.cell(row, column)).cloned();
        let mut turned = Self { payoffs: (0..self.axes[1]).flat_map(column).collect(), ..self.clone() };
        turned.axes.reverse();
        turned.actions.reverse();
        turned.players.reverse();
        turned
    }

    /// Gives each of two players the other's payoffs.
    pub fn swap_layers(&mut self) {
        for pair in self.payoffs.chunks_mut(2) {
            pair.reverse();
        }
    }

    /// Gives each player the payoffs that `owners` says are theirs, and a name if they have none.
    pub fn credit(&mut self, mut owners: [&str; 2]) {
        if are_reversed(owners[0], owners[1], &self.players) {
            self.swap_layers();
            owners.reverse();
        }
        if let (Some(row), Some(column)) = (as_player(owners[0]), as_player(owners[1]))
            && self.players.iter().all(String::is_empty)
        {
            self.players = vec![row, column];
        }
    }

    pub fn into_game(mut self) -> Result<Game, Fault> {
        let kind = match self.layers {
            1 if self.axes.len() == 2 => Kind::ZeroSum,
            layers if layers == self.axes.len() => Kind::GeneralSum,
            layers => {
                return Err(Fault {
                    cells_read: self.payoffs.len() / layers,
                    ..Fault::invalid(format!(
                        "{}: a cell holds {layers} payoffs, but the table has {} players.",
                        self.place,
                        self.axes.len()
                    ))
                });
            }
        };
        let shape = Shape::new(kind, self.axes)?;
        let layer = |layer: usize| self.payoffs[layer..].iter().step_by(self.layers).cloned();
        let mut document = Document::new(shape, (0..self.layers).flat_map(layer).collect());
        let restored = |names: &Vec<String>| names.iter().map(|name| out_of_a_corner(name)).collect();
        document.labels = self.actions.iter().map(restored).collect();
        if self.players.iter().any(|name| !name.is_empty()) {
            document.players = restored(&self.players);
        }
        // `A =` only names a bare matrix.
        let is_bare = document.players.is_empty();
        let mut captions = self.captions.into_iter().filter(|caption| !(is_bare && caption.ends_with('=')));
        document.title = if self.title.is_empty() { captions.next().unwrap_or_default() } else { self.title };
        for text in captions.chain([self.corner]) {
            self.notes.leave_out_text(&text);
        }
        Ok(Game { document, notes: self.notes })
    }
}
