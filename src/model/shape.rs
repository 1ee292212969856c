//! How a game's cells and entries are laid out.

use std::ops::Range;
use strum::EnumIter;

use super::{Cell, Entry, Error, Result, limits};

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumIter)]
pub enum Kind {
    ZeroSum,
    GeneralSum,
    Markov,
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Self::ZeroSum => "zero-sum",
            Self::GeneralSum => "general-sum",
            Self::Markov => "markov",
        }
    }
}

/// The entries among which one player chooses while the others stand still.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line {
    pub first: Entry,
    stride: usize,
    pub len: usize,
}

impl Line {
    #[inline]
    pub fn entry(self, action: usize) -> Entry {
        Entry(self.first.index() + action * self.stride)
    }

    pub fn entries(self) -> impl ExactSizeIterator<Item = Entry> + Clone {
        (0..self.len).map(move |action| self.entry(action))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Shape {
    kind: Kind,
    /// The number of states, in a Markov game, then each player's number of actions.
    axes: Vec<usize>,
    cell_count: usize,
}

impl Shape {
    pub fn new(kind: Kind, axes: Vec<usize>) -> Result<Self> {
        if axes.is_empty() || axes.contains(&0) {
            return Err(Error::invalid("A game needs players, and each player needs at least one action."));
        }
        if axes.len() > limits::PLAYERS {
            return Err(Error::too_large(format!("A game can have at most {} players.", limits::PLAYERS)));
        }
        if kind == Kind::Markov && axes[0] > limits::STATES {
            return Err(Error::too_large(format!(
                "A Markov game can have at most {} states.",
                limits::STATES
            )));
        }
        let cell_count = axes.iter().fold(1usize, |count, &len| count.saturating_mul(len));
        let shape = Self { kind, axes, cell_count };
        if cell_count.saturating_mul(shape.layers() * shape.states()) > limits::ENTRIES {
            return Err(Error::too_large(format!("A game can have at most {} entries.", limits::ENTRIES)));
        }
        Ok(shape)
    }

    /// The shape whose `payoffs`, as nested lists, have these dimensions.
    pub fn from_dimensions(kind: Kind, dimensions: &[usize]) -> Result<Self> {
        match (kind, dimensions) {
            (Kind::ZeroSum, [_, _]) | (Kind::Markov, [_, _, _]) => Self::new(kind, dimensions.to_vec()),
            (Kind::GeneralSum, [players, axes @ ..]) if *players == axes.len() => {
                Self::new(kind, axes.to_vec())
            }
            (Kind::ZeroSum, _) => {
                Err(Error::invalid("A zero-sum game's payoffs are nested as [row][column]."))
            }
            (Kind::Markov, _) => {
                Err(Error::invalid("A Markov game's payoffs are nested as [state][row][column]."))
            }
            (Kind::GeneralSum, _) => Err(Error::invalid(
                "A general-sum game's payoffs are one table for each player, with one level of nesting for \
                 each player's action: [player][a1]…[an].",
            )),
        }
    }

    /// The dimensions of `payoffs` as nested lists.
    pub fn dimensions(&self) -> Vec<usize> {
        let players = (self.kind == Kind::GeneralSum).then_some(self.players());
        players.into_iter().chain(self.axes.iter().copied()).collect()
    }

    pub fn kind(&self) -> Kind {
        self.kind
    }

    pub fn axes(&self) -> &[usize] {
        &self.axes
    }

    pub fn players(&self) -> usize {
        self.axes.len() - self.axis_of(0)
    }

    /// One, unless the game is Markov.
    pub fn states(&self) -> usize {
        if self.kind == Kind::Markov { self.axes[0] } else { 1 }
    }

    /// Payoffs in each cell.
    pub fn layers(&self) -> usize {
        if self.kind == Kind::GeneralSum { self.axes.len() } else { 1 }
    }

    pub fn cell_count(&self) -> usize {
        self.cell_count
    }

    pub fn entry_count(&self) -> usize {
        self.cell_count * self.layers()
    }

    pub fn cells(&self) -> impl ExactSizeIterator<Item = Cell> + use<> {
        (0..self.cell_count).map(Cell)
    }

    pub fn entries(&self) -> impl ExactSizeIterator<Item = Entry> + use<> {
        (0..self.entry_count()).map(Entry)
    }

    pub fn axis_of(&self, player: usize) -> usize {
        if self.kind == Kind::Markov { player + 1 } else { player }
    }

    /// Whose actions lie along `axis`; `None` for a Markov game's states.
    pub fn player_along(&self, axis: usize) -> Option<usize> {
        axis.checked_sub(self.axis_of(0))
    }

    pub fn actions(&self, player: usize) -> usize {
        self.axes[self.axis_of(player)]
    }

    /// How far apart the numbers of neighbouring cells are along `axis`.
    pub fn stride(&self, axis: usize) -> usize {
        self.axes[axis + 1..].iter().product()
    }

    pub fn coordinate(&self, cell: Cell, axis: usize) -> usize {
        cell.index() / self.stride(axis) % self.axes[axis]
    }

    /// `cell`, moved to `index` along `axis`.
    pub fn with_coordinate(&self, cell: Cell, axis: usize, index: usize) -> Cell {
        let stride = self.stride(axis);
        Cell(cell.index() - self.coordinate(cell, axis) * stride + index * stride)
    }

    /// What `player` plays in `cell`.
    pub fn action(&self, cell: Cell, player: usize) -> usize {
        self.coordinate(cell, self.axis_of(player))
    }

    /// The cell in which `player` plays `action`, and the others play as in `cell`.
    pub fn with_action(&self, cell: Cell, player: usize, action: usize) -> Cell {
        self.with_coordinate(cell, self.axis_of(player), action)
    }

    /// The cell in which `player`, one of two, plays `action` and the other plays `against`.
    pub fn cell_against(&self, player: usize, action: usize, against: usize) -> Cell {
        self.with_action(self.with_action(Cell(0), player, action), 1 - player, against)
    }

    /// What each player plays in `cell`.
    pub fn profile(&self, cell: Cell) -> Vec<usize> {
        (0..self.players()).map(|player| self.action(cell, player)).collect()
    }

    pub fn profiles_per_state(&self) -> usize {
        self.cell_count / self.states()
    }

    pub fn state(&self, cell: Cell) -> usize {
        cell.index() / self.profiles_per_state()
    }

    pub fn first_cell_in(&self, state: usize) -> Cell {
        Cell(state * self.profiles_per_state())
    }

    pub fn cells_in(&self, state: usize) -> impl Iterator<Item = Cell> + use<> {
        (self.first_cell_in(state).index()..self.first_cell_in(state + 1).index()).map(Cell)
    }

    /// Where, in a document's `transitions`, the probabilities that leave `cell` are.
    pub fn transitions_from(&self, cell: Cell) -> Range<usize> {
        let first = cell.index() * self.states();
        first..first + self.states()
    }

    /// The dimensions of `transitions` as nested lists.
    pub fn transition_dimensions(&self) -> Vec<usize> {
        [self.axes(), &[self.states()]].concat()
    }

    #[cfg(feature = "ui")]
    pub fn coordinates(&self, cell: Cell) -> Vec<usize> {
        unflatten(cell.index(), &self.axes)
    }

    pub fn cell(&self, coordinates: &[usize]) -> Option<Cell> {
        flatten(coordinates, &self.axes).map(Cell)
    }

    /// The index path of `entry` in the nested `payoffs`.
    pub fn path(&self, entry: Entry) -> Vec<usize> {
        unflatten(entry.index(), &self.dimensions())
    }

    pub fn entry_at(&self, path: &[usize]) -> Option<Entry> {
        flatten(path, &self.dimensions()).map(Entry)
    }

    /// The entry that `player` cares about in `cell`. A zero-sum game's two players share one.
    #[inline]
    pub fn entry(&self, player: usize, cell: Cell) -> Entry {
        let layer = if self.kind == Kind::GeneralSum { player } else { 0 };
        Entry(layer * self.cell_count + cell.index())
    }

    #[inline]
    pub fn cell_of(&self, entry: Entry) -> Cell {
        // Spares a zero-sum game's hot loops the division.
        let index = entry.index();
        Cell(if index < self.cell_count { index } else { index % self.cell_count })
    }

    /// Whose payoff `entry` is. In a zero-sum game, that is the row player.
    pub fn owner(&self, entry: Entry) -> usize {
        entry.index() / self.cell_count
    }

    /// Whether `player` wants their entries low, as a zero-sum game's column player does.
    pub fn minimises(&self, player: usize) -> bool {
        self.kind != Kind::GeneralSum && player == 1
    }

    /// Whether a pure profile of two players is the only equilibrium just if it survives iterated dominance
    /// alone. In a 2×2 game, if neither action is dominant then the opposite corner is an equilibrium too.
    pub fn is_uniqueness_elimination(&self) -> bool {
        self.axes == [2, 2] || self.axes.contains(&1)
    }

    /// The choice that `player` faces in `cell`.
    pub fn line(&self, player: usize, cell: Cell) -> Line {
        Line {
            first: self.entry(player, self.with_action(cell, player, 0)),
            stride: self.stride(self.axis_of(player)),
            len: self.actions(player),
        }
    }

    /// Every choice that `player` can face: one for each a₋ᵢ of the paper.
    pub fn lines(&self, player: usize) -> impl Iterator<Item = Line> + use<> {
        let Line { first: Entry(start), stride, len } = self.line(player, Cell(0));
        let blocks = (start..start + self.cell_count).step_by(stride * len);
        let firsts = blocks.flat_map(move |block| block..block + stride);
        firsts.map(move |first| Line { first: Entry(first), stride, len })
    }
}

/// The ways to choose as many rows as columns. A huge count is only roughly right.
pub fn support_pairs(rows: usize, columns: usize) -> u128 {
    (1..=rows as u128).fold(1, |count, row| count.saturating_mul(columns as u128 + row) / row)
}

/// The index path of the `index`th leaf of nested lists with these dimensions.
pub fn unflatten(mut index: usize, dimensions: &[usize]) -> Vec<usize> {
    let mut path = vec![0; dimensions.len()];
    for (step, len) in path.iter_mut().zip(dimensions).rev() {
        *step = index % len;
        index /= len;
    }
    path
}

fn flatten(path: &[usize], dimensions: &[usize]) -> Option<usize> {
    let step = |index: usize, (&step, &len): (&usize, &usize)| (step < len).then(|| index * len + step);
    path.iter().zip(dimensions).try_fold(0, step).filter(|_| path.len() == dimensions.len())
}
