//! The play that the designer wants to see: the paper's a†.

use super::index::Cell;
use super::mix::Mix;
use super::shape::{Kind, Shape};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Target {
    /// An action for each player of a zero-sum or general-sum game.
    Profile(Cell),
    /// A cell of each state of a Markov game, in the order of the states.
    Policy(Vec<Cell>),
    /// A mixed strategy for each player of a zero-sum or general-sum game.
    Mix(Mix),
}

impl Target {
    /// The target that plays `cell_in(state)` in each state. A game that isn't Markov has one state.
    pub fn playing(shape: &Shape, cell_in: impl Fn(usize) -> Cell) -> Self {
        match shape.kind() {
            Kind::ZeroSum | Kind::GeneralSum => Self::Profile(cell_in(0)),
            Kind::Markov => Self::Policy((0..shape.states()).map(cell_in).collect()),
        }
    }

    /// Everyone's first action, in every state.
    pub fn first_of(shape: &Shape) -> Self {
        Self::playing(shape, |state| shape.first_cell_in(state))
    }

    /// The cells that are played for certain. A mix has none, unless it is in fact pure.
    pub fn cells(&self) -> &[Cell] {
        match self {
            Self::Profile(cell) => std::slice::from_ref(cell),
            Self::Policy(cells) => cells,
            Self::Mix(mix) => mix.pure().map_or(&[], std::slice::from_ref),
        }
    }

    /// This target with `cell` played in its state.
    pub fn with_cell(&self, shape: &Shape, cell: Cell) -> Self {
        match self {
            Self::Profile(_) | Self::Mix(_) => Self::Profile(cell),
            Self::Policy(cells) => {
                let mut cells = cells.clone();
                cells[shape.state(cell)] = cell;
                Self::Policy(cells)
            }
        }
    }

    /// The target's one cell, if it is a pure profile or a mix that is in fact pure.
    pub fn profile(&self) -> Option<Cell> {
        match self {
            Self::Profile(cell) => Some(*cell),
            Self::Policy(_) => None,
            Self::Mix(mix) => mix.pure().copied(),
        }
    }

    /// The target's probabilities, if it was given by them.
    pub fn mix(&self) -> Option<&Mix> {
        match self {
            Self::Profile(_) | Self::Policy(_) => None,
            Self::Mix(mix) => Some(mix),
        }
    }

    /// The target's probabilities, if somebody really mixes.
    pub fn proper_mix(&self) -> Option<&Mix> {
        self.mix().filter(|mix| mix.pure().is_none())
    }
}
