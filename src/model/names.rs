//! What messages and tables call players, actions, states and entries.

use super::{Document, Kind};

#[derive(Clone, Copy)]
pub struct Names<'a>(&'a Document);

impl<'a> Names<'a> {
    pub fn new(document: &'a Document) -> Self {
        Self(document)
    }

    pub fn player(self, player: usize) -> String {
        given(&self.0.players, player).unwrap_or_else(|| match (self.0.shape.players(), player) {
            (2, 0) => "Row".into(),
            (2, _) => "Column".into(),
            _ => format!("Player {}", player + 1),
        })
    }

    /// The state or action at `index` along `axis`.
    pub fn label(self, axis: usize, index: usize) -> String {
        given(&self.0.labels[axis], index).unwrap_or_else(|| {
            let shape = &self.0.shape;
            let prefix = match axis.checked_sub(shape.axis_of(0)) {
                None => "State ",
                Some(0) if shape.players() == 2 => "R",
                Some(1) if shape.players() == 2 => "C",
                Some(_) => "A",
            };
            format!("{prefix}{}", index + 1)
        })
    }

    pub fn action(self, player: usize, action: usize) -> String {
        self.label(self.0.shape.axis_of(player), action)
    }

    pub fn state(self, state: usize) -> String {
        self.label(0, state)
    }

    /// `(Cooperate, Defect)`
    pub fn profile(self, cell: usize) -> String {
        let shape = &self.0.shape;
        let actions = (0..shape.players()).map(|player| self.action(player, shape.action(cell, player)));
        format!("({})", actions.collect::<Vec<_>>().join(", "))
    }

    /// The profile, with its state if the game has states.
    pub fn cell(self, cell: usize) -> String {
        match self.0.shape.kind() {
            Kind::Markov => format!("{} in {}", self.profile(cell), self.state(self.0.shape.state(cell))),
            _ => self.profile(cell),
        }
    }

    /// `Row's payoff at (Cooperate, Defect)`
    pub fn entry(self, entry: usize) -> String {
        let cells = self.0.shape.cells();
        let noun = if self.0.shape.kind() == Kind::Markov { "reward" } else { "payoff" };
        format!("{}'s {noun} at {}", self.player(entry / cells), self.cell(entry % cells))
    }
}

fn given(names: &[String], index: usize) -> Option<String> {
    names.get(index).filter(|name| !name.trim().is_empty()).cloned()
}

/// `1 payoff`, `4 payoffs`
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
