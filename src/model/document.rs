//! The problem document: everything as it was typed, whether or not it reads as numbers yet.

use std::sync::Arc;

use super::names::Names;
use super::{
    Concept, Goal, Kind, Letter, Mix, Omega, PerCell, PerEntry, Rules, Shape, Target, Text, Vocabulary,
};

/// The designer's value V of each cell.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Value {
    #[default]
    None,
    /// The sum of all players' original payoffs.
    Sum,
    Cells(Arc<PerCell<Text>>),
}

/// The lists always fit `shape`. They are shared, so that a copy for undo is cheap.
#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    pub shape: Shape,
    pub title: String,
    /// Empty, or a name for each player; an empty name stands for the default.
    pub players: Vec<String>,
    /// For each axis of `shape`, no names or one for each of its states or actions.
    pub labels: Vec<Vec<String>>,
    /// Numbers, names of Ω's levels, or expressions in those and the `letters`.
    pub payoffs: Arc<PerEntry<Text>>,
    pub letters: Vec<Letter>,
    pub omega: Option<Arc<str>>,
    /// `None` asks for the best one.
    pub target: Option<Target>,
    pub value: Value,
    /// Markov games: `[cell][next state]`, flattened. See [`Shape::transitions_from`].
    pub transitions: Arc<Vec<Text>>,
    pub discount: Text,
    pub rules: Rules,
    pub concept: Concept,
}

impl Document {
    pub fn new(shape: Shape, payoffs: PerEntry<Text>) -> Self {
        debug_assert_eq!(payoffs.len(), shape.entry_count());
        Self {
            title: String::new(),
            players: Vec::new(),
            labels: vec![Vec::new(); shape.axes().len()],
            payoffs: Arc::new(payoffs),
            letters: Vec::new(),
            omega: None,
            target: None,
            value: Value::None,
            transitions: Arc::default(),
            discount: Text::default(),
            rules: Rules::default(),
            concept: Concept::default(),
            shape,
        }
    }

    pub fn names(&self) -> Names<'_> {
        Names { shape: &self.shape, players: &self.players, labels: &self.labels }
    }

    /// Without its title and names, on which no answer depends.
    #[cfg(feature = "ui")]
    pub fn unnamed(&self) -> Self {
        let labels = vec![Vec::new(); self.labels.len()];
        Self { title: String::new(), players: Vec::new(), labels, ..self.clone() }
    }

    /// Lends `look` the payoffs' vocabulary as far as it can be read: while Ω is half typed, its levels have no names.
    pub fn with_vocabulary<T>(&self, look: impl FnOnce(Vocabulary) -> T) -> T {
        let named = self.omega.as_deref().filter(|text| text.contains('='));
        let omega = named.and_then(|text| Omega::parse(text).ok());
        look(Vocabulary { omega: omega.as_ref(), letters: &self.letters })
    }

    /// Whether it has letters, or arithmetic in a payoff.
    pub fn has_expressions(&self) -> bool {
        let in_a_payoff = |words: Vocabulary| self.payoffs.iter().any(|it| words.expression(it).is_some());
        !self.letters.is_empty() || self.with_vocabulary(in_a_payoff)
    }

    /// The payoffs as typed, but with each expression's value in its place.
    #[cfg(feature = "ui")]
    pub fn plain_payoffs(&self) -> Arc<PerEntry<Text>> {
        if !self.has_expressions() {
            return self.payoffs.clone();
        }
        let plain = |words: Vocabulary, typed: &Text| match words.read_plain(typed) {
            Ok(_) => typed.clone(),
            Err(_) => words.read(typed).map_or(typed.clone(), |value| value.to_string().into()),
        };
        Arc::new(self.with_vocabulary(|words| self.payoffs.iter().map(|typed| plain(words, typed)).collect()))
    }

    pub fn goal(&self) -> Goal {
        match self.target.as_ref().and_then(Target::proper_mix) {
            Some(_) => Goal::of_mix(self.shape.kind(), self.concept),
            None => Goal::of(self.shape.kind(), self.concept),
        }
    }

    pub fn mix(&self) -> Option<&Mix> {
        self.target.as_ref()?.mix()
    }

    /// The concept that goes without saying.
    pub fn default_concept(&self) -> Concept {
        let is_general_mix = self.mix().is_some() && self.shape.kind() == Kind::GeneralSum;
        if is_general_mix { Concept::UniqueNash } else { Concept::default() }
    }

    /// Whether `concept` can be asked of this game and target. Only a general-sum game heeds it at all.
    pub fn can_have(&self, concept: Concept) -> bool {
        self.shape.kind() != Kind::GeneralSum
            || match concept {
                Concept::StrictNash => true,
                Concept::UniqueNash => self.shape.players() == 2,
                Concept::IteratedDominance | Concept::Dominant => self.mix().is_none(),
            }
    }
}
