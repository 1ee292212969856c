//! Adding and removing actions, states and players, with everything that is indexed by them.

use std::sync::Arc;

use crate::model::{Document, Kind, Number, Omega, Result, Shape, Text, Value, read_payoff};

/// Turns default names into given ones, so that they stay with their actions when those move.
pub fn spell_out_names(document: &mut Document) {
    let (shape, names) = (&document.shape, document.names());
    let labels = |(axis, given): (usize, &Vec<String>)| match given.len() {
        0 => (0..shape.axes()[axis]).map(|index| names.label(axis, index)).collect(),
        _ => given.clone(),
    };
    let (labels, players) = (
        document.labels.iter().enumerate().map(labels).collect(),
        (0..shape.players()).map(|player| names.player(player)).collect(),
    );
    document.labels = labels;
    if document.players.is_empty() {
        document.players = players;
    }
}

/// Moves `document` to `shape`. `source` gives, for a new cell's coordinates, the old ones to copy;
/// `layer` gives the old player whose payoffs a new player takes. Names are the caller's to move.
fn remap(
    document: &mut Document,
    shape: Shape,
    source: &dyn Fn(&[usize]) -> Vec<usize>,
    layer: &dyn Fn(usize) -> usize,
) {
    let old = document.clone();
    let sources: Vec<Option<usize>> =
        (0..shape.cells()).map(|cell| old.shape.cell(&source(&shape.coordinates(cell)))).collect();
    let old_entry = |entry: usize| {
        let layer = Some(layer(entry / shape.cells())).filter(|&layer| layer < old.shape.layers())?;
        Some(layer * old.shape.cells() + sources[entry % shape.cells()]?)
    };
    let filler = filler(&old);
    document.payoffs = Arc::new(
        (0..shape.entries())
            .map(|entry| old_entry(entry).map_or(&filler, |old_entry| &old.payoffs[old_entry]).clone())
            .collect(),
    );
    let is_locked = |&entry: &usize| old_entry(entry).is_some_and(|old_entry| old.rules.locks(old_entry));
    document.rules.locked = (0..shape.entries()).filter(is_locked).collect();
    if let Value::Cells(values) = &old.value {
        document.value = Value::Cells(Arc::new(
            sources.iter().map(|source| source.map_or("0".into(), |cell| values[cell].clone())).collect(),
        ));
    }
    let profiles = shape.profiles_per_state();
    document.target = old.target.as_ref().map(|targets| {
        let kept = |first: usize| {
            (first..first + profiles)
                .find(|&cell| sources[cell].is_some_and(|source| targets.contains(&source)))
                .unwrap_or(first)
        };
        (0..shape.states()).map(|state| kept(state * profiles)).collect()
    });
    document.transitions = Arc::new(match shape.kind() {
        Kind::Markov => {
            (0..shape.cells()).flat_map(|cell| transitions(&old, &shape, cell, &sources)).collect()
        }
        _ => Vec::new(),
    });
    document.shape = shape;
}

/// A new cell stays in its state, and so does whatever led to a state that is gone.
fn transitions(old: &Document, shape: &Shape, cell: usize, sources: &[Option<usize>]) -> Vec<Text> {
    let (state, states) = (shape.state(cell), 0..shape.states());
    let Some(source) = sources[cell].filter(|_| old.shape.kind() == Kind::Markov) else {
        return states.map(|next| if next == state { "1" } else { "0" }.into()).collect();
    };
    let row = &old.transitions[source * old.shape.states()..][..old.shape.states()];
    let old_states: Vec<Option<usize>> = states
        .map(|next| sources[next * shape.profiles_per_state()].map(|cell| old.shape.state(cell)))
        .collect();
    let mut chances: Vec<Text> =
        old_states.iter().map(|next| next.map_or("0".into(), |next| row[next].clone())).collect();
    let lost: Number = (0..row.len())
        .filter(|&next| !old_states.contains(&Some(next)))
        .filter_map(|next| row[next].parse().ok())
        .sum();
    if !lost.is_zero()
        && let Ok(staying) = chances[state].parse()
    {
        chances[state] = (&lost + &staying).to_fraction().into();
    }
    chances
}

/// 0 if Ω allows it, and otherwise a level, so that a new action costs nothing to round.
fn filler(document: &Document) -> Text {
    let omega = document
        .omega
        .as_deref()
        .and_then(|text| Omega::parse(text).ok())
        .filter(|omega| !omega.levels.contains(&Number::ZERO));
    omega.and_then(|omega| Some(omega.spell(&omega.levels.list(1000)?.iter().next()?))).unwrap_or("0".into())
}

fn resized(shape: &Shape, axis: usize, len: usize) -> Result<Shape> {
    let mut axes = shape.axes().to_vec();
    axes[axis] = len;
    Shape::new(shape.kind(), axes)
}

/// Adds actions or states along `axis` until there are `len`.
pub fn grow(document: &mut Document, axis: usize, len: usize) -> Result<()> {
    let old_len = document.shape.axes()[axis];
    if len > old_len {
        let shape = resized(&document.shape, axis, len)?;
        spell_out_names(document);
        remap(document, shape, &<[usize]>::to_vec, &|layer| layer);
        // After a removal, the next default name may be in use already.
        let labels = document.labels[axis].clone();
        let unused = (old_len..)
            .map(|index| document.names().label(axis, index))
            .filter(|label| !labels.contains(label));
        let added: Vec<String> = unused.take(len - old_len).collect();
        document.labels[axis].extend(added);
    }
    Ok(())
}

pub fn remove(document: &mut Document, axis: usize, index: usize) -> Result<()> {
    let shape = resized(&document.shape, axis, document.shape.axes()[axis] - 1)?;
    spell_out_names(document);
    let source = |coordinates: &[usize]| {
        let mut source = coordinates.to_vec();
        source[axis] += usize::from(source[axis] >= index);
        source
    };
    remap(document, shape, &source, &|layer| layer);
    document.labels[axis].remove(index);
    Ok(())
}

/// The others keep the payoffs that they had against this player's target action.
pub fn remove_player(document: &mut Document, player: usize) -> Result<()> {
    let mut axes = document.shape.axes().to_vec();
    axes.remove(player);
    let shape = Shape::new(Kind::GeneralSum, axes)?;
    let action = document.target.as_ref().map_or(0, |target| document.shape.action(target[0], player));
    spell_out_names(document);
    remap(document, shape, &|rest| [&rest[..player], &[action], &rest[player..]].concat(), &|layer| {
        layer + usize::from(layer >= player)
    });
    document.labels.remove(player);
    document.players.remove(player);
    Ok(())
}

/// The new player has two actions, which make no difference to anyone yet.
fn add_player(document: &mut Document) -> Result<()> {
    let shape = Shape::new(Kind::GeneralSum, [document.shape.axes(), &[2]].concat())?;
    spell_out_names(document);
    remap(document, shape, &|all| all[..all.len() - 1].to_vec(), &|layer| layer);
    document.labels.push(Vec::new());
    document.players.push(document.names().player(document.players.len()));
    Ok(())
}

/// Keeps what the new kind of game can hold. Every conversion passes through a general-sum game.
pub fn convert(document: &mut Document, kind: Kind, players: usize) -> Result<()> {
    if document.shape.kind() == kind && document.shape.players() == players {
        return Ok(());
    }
    if document.shape.kind() != Kind::GeneralSum {
        to_general_sum(document)?;
    }
    while document.shape.players() > players {
        remove_player(document, document.shape.players() - 1)?;
    }
    while document.shape.players() < players {
        add_player(document)?;
    }
    let axes = document.shape.axes().to_vec();
    match kind {
        Kind::GeneralSum => {}
        Kind::ZeroSum => remap(document, Shape::new(kind, axes)?, &<[usize]>::to_vec, &|_| 0),
        Kind::Markov => {
            remap(document, Shape::new(kind, [&[2], &axes[..]].concat())?, &|all| all[1..].to_vec(), &|_| 0);
            document.labels.insert(0, Vec::new());
            document.discount = "0.9".into();
        }
    }
    Ok(())
}

/// Of a Markov game, the first state is kept. The column player's payoffs are the row player's, negated.
fn to_general_sum(document: &mut Document) -> Result<()> {
    let states = document.shape.axis_of(0);
    let shape = Shape::new(Kind::GeneralSum, document.shape.axes()[states..].to_vec())?;
    remap(document, shape, &|profile| [&[0][..states], profile].concat(), &|_| 0);
    document.labels.drain(..states);
    document.discount = Text::default();
    let omega = document.omega.as_deref().and_then(|text| Omega::parse(text).ok());
    for text in &mut Arc::make_mut(&mut document.payoffs)[document.shape.cells()..] {
        if let Ok(payoff) = read_payoff(text, omega.as_ref()) {
            *text = (-payoff).to_string().into();
        }
    }
    Ok(())
}
