//! Adding and removing actions, states and players, with everything that is indexed by them.

use std::sync::Arc;

use super::mix_edits::moved_mix;
use crate::model::{
    Cell, Document, Entry, Expression, Kind, Number, Omega, PerCell, Result, Shape, Target, Text, Value,
    Vocabulary, read_probability,
};

const NEW_PLAYERS_ACTIONS: usize = 2;
const NEW_MARKOV_GAMES_STATES: usize = 2;
const NEW_MARKOV_GAMES_DISCOUNT: &str = "0.9";

/// Turns default names into given ones, so that they stay with their actions when those move.
pub fn fill_in_default_names(document: &mut Document) {
    for (axis, &len) in document.shape.axes().iter().enumerate() {
        if document.labels[axis].is_empty() {
            document.labels[axis] = (0..len).map(|index| document.names().label(axis, index)).collect();
        }
    }
    if document.players.is_empty() {
        document.players =
            (0..document.shape.players()).map(|player| document.names().player(player)).collect();
    }
}

/// Moves `document` to `shape`. `old_coordinates` gives, for a new cell's coordinates, the old ones to
/// copy; `old_owner` gives the old player whose payoffs a new player takes. Names are the caller's to move.
fn remap(
    document: &mut Document,
    shape: Shape,
    old_coordinates: &dyn Fn(&[usize]) -> Vec<usize>,
    old_owner: &dyn Fn(usize) -> usize,
) {
    let old = document.clone();
    let sources: PerCell<Option<Cell>> =
        shape.cells().map(|cell| old.shape.cell(&old_coordinates(&shape.coordinates(cell)))).collect();
    let source_of = |entry: Entry| {
        let owner = Some(old_owner(shape.owner(entry))).filter(|&owner| owner < old.shape.layers())?;
        Some(old.shape.entry(owner, sources[shape.cell_of(entry)]?))
    };
    let filler = filler(&old);
    let payoff = |entry| source_of(entry).map_or(&filler, |source| &old.payoffs[source]).clone();
    document.payoffs = Arc::new(shape.entries().map(payoff).collect());
    let is_locked = |&entry: &Entry| source_of(entry).is_some_and(|source| old.rules.locks(source));
    document.rules.locked = shape.entries().filter(is_locked).collect();
    if let Value::Cells(values) = &old.value {
        let value = |source: &Option<Cell>| source.map_or("0".into(), |source| values[source].clone());
        document.value = Value::Cells(Arc::new(sources.iter().map(value).collect()));
    }
    document.target = old.target.as_ref().map(|target| moved_target(target, &old.shape, &shape, &sources));
    document.transitions = Arc::new(match shape.kind() {
        Kind::Markov => shape.cells().flat_map(|cell| transitions(&old, &shape, cell, &sources)).collect(),
        Kind::ZeroSum | Kind::GeneralSum => Vec::new(),
    });
    document.shape = shape;
}

/// What is left of a mix. Otherwise, in each state, the first cell that came from one of the old target's, or
/// else the first of all.
fn moved_target(old: &Target, old_shape: &Shape, shape: &Shape, sources: &PerCell<Option<Cell>>) -> Target {
    match old {
        Target::Mix(mix) if let Some(moved) = moved_mix(mix, old_shape, shape, sources) => Target::Mix(moved),
        Target::Profile(_) | Target::Policy(_) | Target::Mix(_) => {
            let was_played = |&cell: &Cell| sources[cell].is_some_and(|source| old.cells().contains(&source));
            Target::playing(shape, |state| {
                shape.cells_in(state).find(was_played).unwrap_or(shape.first_cell_in(state))
            })
        }
    }
}

/// A new cell stays in its state, and so does whatever led to a state that is gone.
fn transitions(old: &Document, shape: &Shape, cell: Cell, sources: &PerCell<Option<Cell>>) -> Vec<Text> {
    let state = shape.state(cell);
    let states = 0..shape.states();
    let Some(source) = sources[cell].filter(|_| old.shape.kind() == Kind::Markov) else {
        return states.map(|next| if next == state { "1" } else { "0" }.into()).collect();
    };
    let row = &old.transitions[old.shape.transitions_from(source)];
    let old_states: Vec<Option<usize>> =
        states.map(|next| sources[shape.first_cell_in(next)].map(|cell| old.shape.state(cell))).collect();
    let mut chances: Vec<Text> =
        old_states.iter().map(|next| next.map_or("0".into(), |next| row[next].clone())).collect();
    let lost: Number = (0..row.len())
        .filter(|&next| !old_states.contains(&Some(next)))
        .filter_map(|next| read_probability(&row[next]).ok())
        .sum();
    if !lost.is_zero()
        && let Ok(staying) = read_probability(&chances[state])
    {
        chances[state] = (&lost + &staying).to_fraction().into();
    }
    chances
}

/// 0 if Ω allows it, and otherwise a level, so that a new action costs nothing to round.
fn filler(document: &Document) -> Text {
    const MAX_LISTED: usize = 1000;
    let omega = document
        .omega
        .as_deref()
        .and_then(|text| Omega::parse(text).ok())
        .filter(|omega| !omega.levels.contains(&Number::ZERO));
    omega
        .and_then(|omega| Some(omega.text_of(&omega.levels.list(MAX_LISTED)?.iter().next()?)))
        .unwrap_or("0".into())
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
        fill_in_default_names(document);
        remap(document, shape, &<[usize]>::to_vec, &|owner| owner);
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
    fill_in_default_names(document);
    let source = |coordinates: &[usize]| {
        let mut source = coordinates.to_vec();
        if source[axis] >= index {
            source[axis] += 1;
        }
        source
    };
    remap(document, shape, &source, &|owner| owner);
    document.labels[axis].remove(index);
    Ok(())
}

/// Puts the actions along `axis` in this `order`, with all that belongs to them.
pub fn reorder(document: &mut Document, axis: usize, order: &[usize]) {
    let source = |coordinates: &[usize]| {
        let mut source = coordinates.to_vec();
        source[axis] = order[source[axis]];
        source
    };
    remap(document, document.shape.clone(), &source, &|owner| owner);
    let labels = &mut document.labels[axis];
    if !labels.is_empty() {
        *labels = order.iter().map(|&index| labels[index].clone()).collect();
    }
}

/// The others keep the payoffs that they had against this player's target action, or their likeliest.
pub fn remove_player(document: &mut Document, player: usize) -> Result<()> {
    let mut axes = document.shape.axes().to_vec();
    axes.remove(player);
    let shape = Shape::new(Kind::GeneralSum, axes)?;
    let action = match &document.target {
        Some(Target::Profile(cell)) => document.shape.action(*cell, player),
        Some(Target::Mix(mix)) => mix.likeliest(player)[0],
        Some(Target::Policy(_)) | None => 0,
    };
    fill_in_default_names(document);
    let old_coordinates = |others: &[usize]| [&others[..player], &[action], &others[player..]].concat();
    let old_owner = |owner: usize| if owner < player { owner } else { owner + 1 };
    remap(document, shape, &old_coordinates, &old_owner);
    document.labels.remove(player);
    document.players.remove(player);
    Ok(())
}

/// The new player's actions make no difference to anyone yet.
fn add_player(document: &mut Document) -> Result<()> {
    let shape = Shape::new(Kind::GeneralSum, [document.shape.axes(), &[NEW_PLAYERS_ACTIONS]].concat())?;
    fill_in_default_names(document);
    remap(document, shape, &|all| all[..all.len() - 1].to_vec(), &|owner| owner);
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
            remap(
                document,
                Shape::new(kind, [&[NEW_MARKOV_GAMES_STATES], &axes[..]].concat())?,
                &|all| all[1..].to_vec(),
                &|_| 0,
            );
            document.labels.insert(0, Vec::new());
            document.discount = NEW_MARKOV_GAMES_DISCOUNT.into();
        }
    }
    Ok(())
}

/// Gives the column player the row player's payoffs, negated. A Markov game keeps only its first state.
fn to_general_sum(document: &mut Document) -> Result<()> {
    let state_axes = document.shape.axis_of(0);
    let shape = Shape::new(Kind::GeneralSum, document.shape.axes()[state_axes..].to_vec())?;
    remap(document, shape, &|profile| [&vec![0; state_axes], profile].concat(), &|_| 0);
    document.labels.drain(..state_axes);
    document.discount = Text::default();
    let first = document.shape.entry(1, Cell(0));
    let negated: Vec<Text> = document
        .with_vocabulary(|words| document.payoffs[first..].iter().map(|it| negated(it, words)).collect());
    Arc::make_mut(&mut document.payoffs).raw[first.index()..].clone_from_slice(&negated);
    Ok(())
}

/// What is half typed stays as it is.
fn negated(payoff: &Text, words: Vocabulary) -> Text {
    match (words.read_plain(payoff), words.expression(payoff)) {
        (Ok(number), _) => (-number).to_string().into(),
        (_, Some(Expression::Word(_))) => format!("-{}", payoff.trim()).into(),
        (_, Some(_)) => format!("-({})", payoff.trim()).into(),
        (Err(_), None) => payoff.clone(),
    }
}
