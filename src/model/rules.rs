//! What the designer may change, and what they must achieve.

/// The way each payoff may move.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Direction {
    #[default]
    Any,
    Raise,
    Lower,
}

impl Direction {
    pub const ALL: [Self; 3] = [Self::Any, Self::Raise, Self::Lower];

    pub fn name(self) -> &'static str {
        match self {
            Self::Any => "any",
            Self::Raise => "raise",
            Self::Lower => "lower",
        }
    }
}

/// What the target must become. Zero-sum and Markov games always ask for a strict equilibrium.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Concept {
    StrictNash,
    IteratedDominance,
    #[default]
    Dominant,
}

impl Concept {
    /// From the weakest demand to the strongest.
    pub const ALL: [Self; 3] = [Self::StrictNash, Self::IteratedDominance, Self::Dominant];

    pub fn name(self) -> &'static str {
        match self {
            Self::StrictNash => "strict-nash",
            Self::IteratedDominance => "iterated-dominance",
            Self::Dominant => "dominant",
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Rules {
    /// Entries that keep their value, ascending and distinct.
    pub locked: Vec<usize>,
    pub direction: Direction,
}

impl Rules {
    #[inline]
    pub fn locks(&self, entry: usize) -> bool {
        self.locked.binary_search(&entry).is_ok()
    }

    pub fn toggle_lock(&mut self, entry: usize) {
        match self.locked.binary_search(&entry) {
            Ok(place) => drop(self.locked.remove(place)),
            Err(place) => self.locked.insert(place, entry),
        }
    }

    pub fn restrict_nothing(&self) -> bool {
        self.locked.is_empty() && self.direction == Direction::Any
    }
}
