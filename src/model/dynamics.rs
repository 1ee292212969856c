//! How a Markov game moves between its states.

use super::{Cell, Document, Error, Number, PerCell, Place, Remedy, Result, Text};

#[derive(Clone, Debug, PartialEq)]
pub struct Dynamics {
    pub discount: Number,
    /// For each cell, the probability of each next state.
    pub transitions: PerCell<Vec<Number>>,
}

impl Dynamics {
    pub fn read(document: &Document) -> Result<Self> {
        let discount = read_discount(&document.discount)
            .map_err(|error| error.within("The discount γ").at(Place::Discount))?;
        let transitions = document.shape.cells().map(|cell| {
            read_distribution(document, cell).map_err(|error| {
                error.within(&format!("After {}", document.names().cell(cell))).at(Place::Transition(cell))
            })
        });
        Ok(Self { discount, transitions: transitions.collect::<Result<_>>()? })
    }
}

fn read_discount(text: &str) -> Result<Number> {
    let discount = text.parse()?;
    if !(Number::ZERO..Number::ONE).contains(&discount) {
        return Err(Error::invalid(format!("it must be at least 0 and below 1, but it is {text}.")));
    }
    Ok(discount)
}

fn read_distribution(document: &Document, cell: Cell) -> Result<Vec<Number>> {
    let texts = &document.transitions[document.shape.transitions_from(cell)];
    let read = |(next, text): (usize, &Text)| {
        let place = || format!("the probability of {}", document.names().state(next));
        let probability: Number = text.parse().map_err(|error: Error| error.within(&place()))?;
        if probability < Number::ZERO {
            return Err(Error::invalid(format!("{} is {text}, but it can't be negative.", place())));
        }
        Ok(probability)
    };
    let probabilities = texts.iter().enumerate().map(read).collect::<Result<Vec<_>>>()?;
    let total: Number = probabilities.iter().cloned().sum();
    if total == Number::ONE {
        return Ok(probabilities);
    }
    let error = Error::invalid(format!("the probabilities sum to {total}, not 1."));
    Err(if total.is_zero() { error } else { error.offering(Remedy::Normalise(cell)) })
}
