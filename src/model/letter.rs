//! A letter in the payoffs, such as the fine f: its value, and the ends of its slider.

use super::typed_number::read_number;
use super::{Error, Number, Result, Text};

/// As typed. An end that isn't given is empty.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Letter {
    pub name: Text,
    pub value: Text,
    pub from: Text,
    pub to: Text,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LetterPart {
    Value,
    From,
    To,
}

impl Letter {
    pub fn new(name: &str, value: &Number) -> Self {
        Self { name: name.into(), value: value.to_string().into(), ..Self::default() }
    }

    pub fn typed(&self, part: LetterPart) -> &Text {
        match part {
            LetterPart::Value => &self.value,
            LetterPart::From => &self.from,
            LetterPart::To => &self.to,
        }
    }

    pub fn name_of(&self, part: LetterPart) -> String {
        let name = &self.name;
        match part {
            LetterPart::Value => format!("The value of {name}"),
            LetterPart::From => format!("The lowest {name}"),
            LetterPart::To => format!("The highest {name}"),
        }
    }

    pub fn read(&self, part: LetterPart) -> Result<Number> {
        read_number(self.typed(part)).map_err(|error| error.within(&self.name_of(part)))
    }

    /// The ends that are given. They bound only the slider, so the value may lie beyond them.
    pub fn ends(&self) -> Result<(Option<Number>, Option<Number>)> {
        let end = |part| (!self.typed(part).trim().is_empty()).then(|| self.read(part)).transpose();
        match (end(LetterPart::From)?, end(LetterPart::To)?) {
            (Some(from), Some(to)) if from >= to => {
                let error = Error::invalid(format!("it must be above the lowest, {from}, but it is {to}."));
                Err(error.within(&self.name_of(LetterPart::To)))
            }
            ends => Ok(ends),
        }
    }
}
