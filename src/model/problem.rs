//! A problem document whose every number has been read.

use std::sync::Arc;

use super::typed_number::read_number;
use super::{
    Cell, Concept, Document, Dynamics, Entry, Game, Kind, LetterPart, Number, Omega, Place, Result, Scaled,
    Shape, Target, Text, Value, Vocabulary,
};

/// A game, with the allowed payoffs Ω, the target and the designer's rules where they are given.
///
/// Make one with [`Problem::from_json`] or [`parse`](crate::parse).
#[derive(Clone, Debug)]
pub struct Problem {
    pub(crate) document: Document,
    pub(crate) game: Game,
    pub(crate) omega: Option<Arc<Omega>>,
    /// V of each cell, unless it is zero everywhere.
    pub(crate) value: Option<Arc<Scaled<Cell>>>,
    pub(crate) dynamics: Option<Arc<Dynamics>>,
}

impl Problem {
    pub(crate) fn new(document: Document) -> Result<Self> {
        let omega = document.omega.as_deref().map(Omega::parse).transpose()?;
        for letter in &document.letters {
            letter.read(LetterPart::Value).and(letter.ends())?;
        }
        let words = Vocabulary { omega: omega.as_ref(), letters: &document.letters };
        let payoffs = Scaled::parse(&document.payoffs, |entry| {
            words
                .read(&document.payoffs[entry])
                .map_err(|error| error.within(&document.names().entry(entry)).at(Place::Entries(vec![entry])))
        })?;
        let game = Game { shape: document.shape.clone(), payoffs: Arc::new(payoffs) };
        let value = read_value(&document, &game)?.map(Arc::new);
        if let Some(mix) = document.mix() {
            mix.check(document.names())?;
        }
        let dynamics = (game.shape.kind() == Kind::Markov).then(|| Dynamics::read(&document)).transpose()?;
        Ok(Self { document, game, omega: omega.map(Arc::new), value, dynamics: dynamics.map(Arc::new) })
    }

    /// The dimensions of the document's nested `payoffs`.
    pub fn dimensions(&self) -> Vec<usize> {
        self.shape().dimensions()
    }

    /// The payoffs, flattened row-major.
    pub fn payoffs(&self) -> impl Iterator<Item = Number> {
        self.game.payoffs.iter()
    }

    pub(crate) fn shape(&self) -> &Shape {
        &self.game.shape
    }

    pub(crate) fn vocabulary(&self) -> Vocabulary<'_> {
        Vocabulary { omega: self.omega.as_deref(), letters: &self.document.letters }
    }

    /// V of a target; of a mix, its expectation.
    pub(crate) fn value_of(&self, target: &Target) -> Number {
        let Some(value) = &self.value else { return Number::ZERO };
        match target.proper_mix() {
            Some(mix) => {
                value.indexed().map(|(cell, worth)| &worth * &mix.chance_of(self.shape(), cell, None)).sum()
            }
            None => target.cells().iter().map(|&cell| value.get(cell)).sum(),
        }
    }

    /// This problem with another target; `None` asks for the best one.
    pub(crate) fn with_target(&self, target: Option<Target>) -> Self {
        Self { document: Document { target, ..self.document.clone() }, ..self.clone() }
    }

    pub(crate) fn with_concept(&self, concept: Concept) -> Self {
        Self { document: Document { concept, ..self.document.clone() }, ..self.clone() }
    }

    /// This problem with other payoffs, written as they are in Ω where they differ.
    pub(crate) fn with_game(&self, game: Game) -> Self {
        let text_of = |(entry, payoff): (Entry, Number)| match &self.omega {
            _ if payoff == self.game.payoffs.get(entry) => self.document.payoffs[entry].clone(),
            Some(omega) => omega.text_of(&payoff),
            None => Text::from(payoff.to_string()),
        };
        let payoffs = Arc::new(game.payoffs.indexed().map(text_of).collect());
        Self { document: Document { payoffs, ..self.document.clone() }, game, ..self.clone() }
    }
}

fn read_value(document: &Document, game: &Game) -> Result<Option<Scaled<Cell>>> {
    let shape = &game.shape;
    match &document.value {
        Value::Cells(texts) => Scaled::parse(texts, |cell| {
            read_number(&texts[cell]).map_err(|error| {
                error
                    .within(&format!("The value V of {}", document.names().cell(cell)))
                    .at(Place::Value(cell))
            })
        })
        .map(Some),
        Value::Sum if shape.kind() == Kind::GeneralSum => {
            let numerator = |player, cell| game.payoffs.numerator(shape.entry(player, cell));
            let sums =
                shape.cells().map(|cell| (0..shape.players()).map(|player| numerator(player, cell)).sum());
            Ok(Some(Scaled::new(sums.collect(), game.payoffs.denominator().clone())))
        }
        Value::Sum | Value::None => Ok(None),
    }
}
