//! What messages and tables call players, actions, states and entries.

use super::{Cell, Entry, Kind, Shape};

/// The names that a document gives, with a default for each one that it doesn't.
#[derive(Clone, Copy)]
pub struct Names<'a> {
    pub(super) shape: &'a Shape,
    pub(super) players: &'a [String],
    pub(super) labels: &'a [Vec<String>],
}

impl Names<'_> {
    pub fn player(self, player: usize) -> String {
        given(self.players, player).unwrap_or_else(|| match (self.shape.players(), player) {
            (2, 0) => "Row".into(),
            (2, _) => "Column".into(),
            _ => format!("Player {}", player + 1),
        })
    }

    /// The state or action at `index` along `axis`.
    pub fn label(self, axis: usize, index: usize) -> String {
        given(&self.labels[axis], index).unwrap_or_else(|| {
            let prefix = match self.shape.player_along(axis) {
                None => "State ",
                Some(0) if self.shape.players() == 2 => "R",
                Some(1) if self.shape.players() == 2 => "C",
                Some(_) => "A",
            };
            format!("{prefix}{}", index + 1)
        })
    }

    pub fn action(self, player: usize, action: usize) -> String {
        self.label(self.shape.axis_of(player), action)
    }

    /// What `player` plays in `cell`.
    pub fn action_in(self, cell: Cell, player: usize) -> String {
        self.action(player, self.shape.action(cell, player))
    }

    pub fn state(self, state: usize) -> String {
        self.label(0, state)
    }

    /// `(Cooperate, Defect)`
    pub fn profile(self, cell: Cell) -> String {
        let actions: Vec<String> =
            (0..self.shape.players()).map(|player| self.action_in(cell, player)).collect();
        format!("({})", actions.join(", "))
    }

    /// The profile, with its state if the game has states.
    pub fn cell(self, cell: Cell) -> String {
        match self.shape.kind() {
            Kind::Markov => format!("{} in {}", self.profile(cell), self.state(self.shape.state(cell))),
            Kind::ZeroSum | Kind::GeneralSum => self.profile(cell),
        }
    }

    /// What one of the game's numbers is called.
    pub fn payoff_noun(self) -> &'static str {
        match self.shape.kind() {
            Kind::Markov => "reward",
            Kind::ZeroSum | Kind::GeneralSum => "payoff",
        }
    }

    /// `Row's payoff at (Cooperate, Defect)`
    pub fn entry(self, entry: Entry) -> String {
        let owner = self.player(self.shape.owner(entry));
        format!("{owner}'s {} at {}", self.payoff_noun(), self.cell(self.shape.cell_of(entry)))
    }
}

fn given(names: &[String], index: usize) -> Option<String> {
    names.get(index).filter(|name| !name.trim().is_empty()).cloned()
}

/// `1 payoff`, `4 payoffs`
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
