//! Making and changing a mixed target.

use super::edit_error::EditError;
use crate::model::{
    Cell, Document, Kind, Mix, Number, PerCell, Result, Shape, Target, Text, read_probability,
};

/// Each player plays their first few actions evenly. Two players play equally many, as uniqueness needs.
pub fn even_mix(shape: &Shape) -> Mix {
    const MAX_PLAYED: usize = 3;
    let strategy = |player: usize| {
        let rival = if shape.players() == 2 { 1 - player } else { player };
        let played = shape.actions(player).min(shape.actions(rival)).min(MAX_PLAYED);
        let mut chances = vec![&Number::ONE / &Number::from(played as i64); played];
        chances.resize(shape.actions(player), Number::ZERO);
        chances
    };
    Mix::of(shape, &(0..shape.players()).map(strategy).collect::<Vec<_>>())
}

/// The cell in which each player plays their likeliest action.
pub(super) fn likeliest_cell(shape: &Shape, mix: &Mix) -> Cell {
    (0..shape.players())
        .fold(Cell(0), |cell, player| shape.with_action(cell, player, mix.likeliest(player)[0]))
}

pub(super) fn type_chance(document: &mut Document, player: usize, action: usize, text: &str) {
    let Some(mut typed) = document.mix().map(|mix| mix.typed().to_vec()) else { return };
    type_into_strategy(&mut typed[player], action, text);
    set_typed(document, typed);
}

/// With two actions, the other one gets what is left.
pub(super) fn type_into_strategy(strategy: &mut [Text], action: usize, text: &str) {
    strategy[action] = text.into();
    if strategy.len() == 2
        && let Ok(chance) = read_probability(text)
        && (Number::ZERO..=Number::ONE).contains(&chance)
    {
        strategy[1 - action] = written_like(text, &(&Number::ONE - &chance)).into();
    }
}

fn written_like(typed: &str, chance: &Number) -> String {
    let (number, unit) =
        if typed.contains('%') { (chance * &Number::from(100), "%") } else { (chance.clone(), "") };
    let digits = if typed.contains('/') { number.to_fraction() } else { number.to_string() };
    (if typed.contains(',') { digits.replace('.', ",") } else { digits }) + unit
}

pub(super) fn set_typed(document: &mut Document, typed: Vec<Vec<Text>>) {
    document.target = Some(Target::Mix(Mix::new(&document.shape, typed)));
}

pub(super) fn normalise_mix(document: &mut Document, player: usize) -> Result<(), EditError> {
    if let Some(mut typed) = document.mix().map(|mix| mix.typed().to_vec()) {
        normalise(&mut typed[player])?;
        set_typed(document, typed);
    }
    Ok(())
}

/// Scales probabilities so that they sum to 1.
pub(super) fn normalise(texts: &mut [Text]) -> Result<(), EditError> {
    let chances = texts.iter().map(|text| read_probability(text)).collect::<Result<Vec<Number>>>()?;
    let total: Number = chances.iter().cloned().sum();
    if total.is_zero() {
        return Err(EditError::ProbabilitiesSumToZero);
    }
    for (text, chance) in texts.iter_mut().zip(chances) {
        *text = (&chance / &total).to_fraction().into();
    }
    Ok(())
}

/// `mix` for a game that has been reshaped: each new cell is as likely as its source, in proportion. `None`
/// if nothing that was played is left.
pub(super) fn moved_mix(
    mix: &Mix,
    old: &Shape,
    shape: &Shape,
    sources: &PerCell<Option<Cell>>,
) -> Option<Mix> {
    let mut weights: Vec<Vec<Number>> = shape.axes().iter().map(|&len| vec![Number::ZERO; len]).collect();
    for (cell, source) in sources.iter_enumerated() {
        let chance = source.map_or(Number::ZERO, |source| mix.chance_of(old, source, None));
        for (own, action) in weights.iter_mut().zip(shape.coordinates(cell)) {
            own[action] = &own[action] + &chance;
        }
    }
    let total: Number = weights[0].iter().cloned().sum();
    (shape.kind() != Kind::Markov && !total.is_zero()).then(|| {
        let scaled = |own: &Vec<Number>| own.iter().map(|weight| weight / &total).collect();
        Mix::of(shape, &weights.iter().map(scaled).collect::<Vec<_>>())
    })
}
