//! Probabilities that must sum to 1.

use super::typed_number::read_probability;
use super::{Error, Number, Remedy, Result, Text};

/// `name` says what each probability is of. `scaling` is offered if only their sum is amiss.
pub fn read_distribution(
    texts: &[Text],
    name: &dyn Fn(usize) -> String,
    scaling: Remedy,
) -> Result<Vec<Number>> {
    let read = |(index, text): (usize, &Text)| {
        let place = || format!("the probability of {}", name(index));
        let probability = read_probability(text).map_err(|error| error.within(&place()))?;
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
    Err(if total.is_zero() { error } else { error.offering(scaling) })
}
