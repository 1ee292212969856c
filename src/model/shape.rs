//! How a game's payoffs are laid out.
//!
//! A *cell* is one action profile (in one state, in a Markov game), and an *entry* is one payoff.
//! Both are numbered row-major, so entry `player * cells + cell` is that player's payoff in that cell.

use super::{Error, Result, limits};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    ZeroSum,
    GeneralSum,
    Markov,
}

impl Kind {
    pub const ALL: [Self; 3] = [Self::ZeroSum, Self::GeneralSum, Self::Markov];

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
    pub first: usize,
    pub stride: usize,
    pub len: usize,
}

impl Line {
    #[inline]
    pub fn entry(self, action: usize) -> usize {
        self.first + action * self.stride
    }

    pub fn entries(self) -> impl ExactSizeIterator<Item = usize> + Clone {
        (0..self.len).map(move |action| self.entry(action))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Shape {
    kind: Kind,
    /// The number of states, in a Markov game, then each player's number of actions.
    axes: Vec<usize>,
    cells: usize,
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
        let cells = axes.iter().fold(1usize, |cells, &len| cells.saturating_mul(len));
        let shape = Self { kind, axes, cells };
        if cells.saturating_mul(shape.layers() * shape.states()) > limits::ENTRIES {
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

    pub fn cells(&self) -> usize {
        self.cells
    }

    pub fn entries(&self) -> usize {
        self.cells * self.layers()
    }

    pub fn axis_of(&self, player: usize) -> usize {
        player + usize::from(self.kind == Kind::Markov)
    }

    pub fn actions(&self, player: usize) -> usize {
        self.axes[self.axis_of(player)]
    }

    pub fn stride(&self, axis: usize) -> usize {
        self.axes[axis + 1..].iter().product()
    }

    pub fn coordinate(&self, cell: usize, axis: usize) -> usize {
        cell / self.stride(axis) % self.axes[axis]
    }

    /// What `player` plays in `cell`.
    pub fn action(&self, cell: usize, player: usize) -> usize {
        self.coordinate(cell, self.axis_of(player))
    }

    pub fn profiles_per_state(&self) -> usize {
        self.cells / self.states()
    }

    pub fn state(&self, cell: usize) -> usize {
        cell / self.profiles_per_state()
    }

    pub fn coordinates(&self, cell: usize) -> Vec<usize> {
        Self::unflatten(cell, &self.axes)
    }

    pub fn cell(&self, coordinates: &[usize]) -> Option<usize> {
        flatten(coordinates, &self.axes)
    }

    /// The index path of `entry` in the nested `payoffs`.
    pub fn path(&self, entry: usize) -> Vec<usize> {
        Self::unflatten(entry, &self.dimensions())
    }

    pub fn entry_at(&self, path: &[usize]) -> Option<usize> {
        flatten(path, &self.dimensions())
    }

    /// The entry that `player` cares about in `cell`.
    pub fn entry(&self, player: usize, cell: usize) -> usize {
        if self.kind == Kind::GeneralSum { player * self.cells + cell } else { cell }
    }

    /// Whether `player` wants their entries low, as a zero-sum game's column player does.
    pub fn minimises(&self, player: usize) -> bool {
        self.kind != Kind::GeneralSum && player == 1
    }

    /// The choice that `player` faces in `cell`.
    pub fn line(&self, player: usize, cell: usize) -> Line {
        let (stride, len) = (self.stride(self.axis_of(player)), self.actions(player));
        Line { first: self.entry(player, cell) - cell / stride % len * stride, stride, len }
    }

    /// Every choice that `player` can face.
    pub fn lines(&self, player: usize) -> impl Iterator<Item = Line> + use<> {
        let Line { first, stride, len } = self.line(player, 0);
        let blocks = (first..first + self.cells).step_by(stride * len);
        blocks.flat_map(move |block| (block..block + stride).map(move |first| Line { first, stride, len }))
    }

    /// The index path of the `index`th leaf of nested lists with these dimensions.
    pub fn unflatten(mut index: usize, dimensions: &[usize]) -> Vec<usize> {
        let mut path = vec![0; dimensions.len()];
        for (step, len) in path.iter_mut().zip(dimensions).rev() {
            (index, *step) = (index / len, index % len);
        }
        path
    }
}

fn flatten(path: &[usize], dimensions: &[usize]) -> Option<usize> {
    let step = |index: usize, (&step, &len): (&usize, &usize)| (step < len).then(|| index * len + step);
    path.iter().zip(dimensions).try_fold(0, step).filter(|_| path.len() == dimensions.len())
}
