//! How a Markov game moves between its states.

use super::distribution::read_distribution;
use super::typed_number::read_probability;
use super::{Document, Error, Number, PerCell, Place, Remedy, Result};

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
            let texts = &document.transitions[document.shape.transitions_from(cell)];
            read_distribution(texts, &|next| document.names().state(next), Remedy::Normalise(cell)).map_err(
                |error| {
                    error
                        .within(&format!("After {}", document.names().cell(cell)))
                        .at(Place::Transition(cell))
                },
            )
        });
        Ok(Self { discount, transitions: transitions.collect::<Result<_>>()? })
    }
}

fn read_discount(text: &str) -> Result<Number> {
    let discount = read_probability(text)?;
    if !(Number::ZERO..Number::ONE).contains(&discount) {
        return Err(Error::invalid(format!("it must be at least 0 and below 1, but it is {text}.")));
    }
    Ok(discount)
}
