//! Which pure equilibria hold where, as one letter moves and the others stand still.

use crate::analysis::{LinearPayoff, Threshold, Thresholds};
use crate::editor::state::Slider;
use crate::model::{Cell, Document, Kind, LetterPart, Linear, Number, Text, Vocabulary, limits};

/// Why a letter has no band.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NoBand {
    HalfTyped,
    NotLinear,
    /// One cell alone is no equilibrium there.
    Markov,
    TooLarge,
}

pub struct Band {
    pub letter: Text,
    thresholds: Thresholds,
}

/// The values strictly between two neighbouring thresholds. A missing end is infinite.
pub struct Stretch {
    pub from: Option<Number>,
    pub to: Option<Number>,
    pub equilibria: Vec<Cell>,
}

/// Where on the band a value is.
pub enum Standing<'a> {
    On(&'a Threshold, Vec<Cell>),
    Within(Stretch),
}

impl Band {
    /// For the letter at `index`, whatever its own value is.
    pub fn of(document: &Document, index: usize) -> Result<Self, NoBand> {
        if document.shape.kind() == Kind::Markov {
            return Err(NoBand::Markov);
        }
        if document.shape.entry_count() > limits::SEARCH_ENTRIES {
            return Err(NoBand::TooLarge);
        }
        let letter = document.letters.get(index).ok_or(NoBand::HalfTyped)?;
        let now = letter.read(LetterPart::Value).map_err(|_| NoBand::HalfTyped)?;
        let line = |words: Vocabulary, payoff: &Text| {
            let Linear { value, slope } =
                words.read_as_moving(payoff, Some(&letter.name)).map_err(|_| NoBand::HalfTyped)?;
            let slope = slope.ok_or(NoBand::NotLinear)?;
            Ok(LinearPayoff { intercept: &value - &(&slope * &now), slope })
        };
        let payoffs = document.with_vocabulary(|words| {
            document.payoffs.iter().map(|it| line(words, it)).collect::<Result<_, _>>()
        })?;
        Ok(Self { letter: letter.name.clone(), thresholds: Thresholds::new(&document.shape, &payoffs) })
    }

    /// Ascending.
    pub fn thresholds(&self) -> impl Iterator<Item = &Number> + Clone {
        self.thresholds.all.iter().map(|threshold| &threshold.at)
    }

    pub fn standing(&self, value: &Number) -> Standing<'_> {
        match self.thresholds.all.binary_search_by(|threshold| threshold.at.cmp(value)) {
            Ok(index) => Standing::On(&self.thresholds.all[index], self.thresholds.equilibria_at(value)),
            Err(index) => Standing::Within(self.stretch_before(index)),
        }
    }

    /// Those that `slider` runs through, each with its share of the slider's length.
    pub fn stretches_along(&self, slider: &Slider) -> Vec<(Stretch, f64)> {
        let is_reached = |stretch: &Stretch| {
            stretch.from.as_ref().is_none_or(|from| *from < slider.to)
                && stretch.to.as_ref().is_none_or(|to| *to > slider.from)
        };
        let with_share = |stretch: Stretch| {
            let share = |end: &Option<Number>, beyond| end.as_ref().map_or(beyond, |end| slider.share(end));
            let length = share(&stretch.to, 1.0) - share(&stretch.from, 0.0);
            (stretch, length)
        };
        (0..=self.thresholds.all.len())
            .map(|index| self.stretch_before(index))
            .filter(is_reached)
            .map(with_share)
            .collect()
    }

    fn stretch_before(&self, index: usize) -> Stretch {
        let at = |index: usize| self.thresholds.all.get(index).map(|threshold| threshold.at.clone());
        let (from, to) = (index.checked_sub(1).and_then(at), at(index));
        let inside = match (&from, &to) {
            (Some(from), Some(to)) => &(from + to) / &Number::from(2),
            (Some(from), None) => from + &Number::ONE,
            (None, Some(to)) => to - &Number::ONE,
            (None, None) => Number::ZERO,
        };
        Stretch { from, to, equilibria: self.thresholds.equilibria_at(&inside) }
    }
}
