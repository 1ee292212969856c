//! The calls that build a game.
//!
//! | Call | The game |
//! | --- | --- |
//! | Nashpy's `Game(A, B)`, pygambit's `from_arrays(A, B)`, Sage's `NormalFormGame([A, B])` | (A, B) |
//! | The same with `A` alone | Zero-sum |
//! | QuantEcon's and GameTheory.jl's `NormalFormGame(Player(A), Player(B))` | (A, Bᵀ): each player's own actions are the rows |
//! | Their `NormalFormGame(A)` | (A, Aᵀ), or `A` itself if its cells are pairs |
//! | Any other | Each game that its matrices could make is offered. |

use super::listing::{Call, Certainty, Listing, Matrices, Matrix, Value};
use super::tree::{Item, Node, is_operator, sketch};
use crate::formats::table::syntax::source::WHICH_GAME;
use crate::model::{Error, Result, quoted};

pub struct Argument<'a> {
    pub expression: &'a [Item],
    pub value: Value,
}

pub fn is_numpy(callee: &str) -> bool {
    ["np.", "numpy.", "jnp."].iter().any(|module| callee.starts_with(module))
}

/// The value of a call that has a matrix among its `arguments`, or `None` if only running it would tell. The
/// literals from `first_literal` on are written out in the call itself.
pub fn follow(
    listing: &mut Listing,
    callee: &str,
    function: &str,
    arguments: &[Argument],
    first_literal: usize,
) -> Option<Value> {
    let unnamed: Vec<&Argument> = arguments.iter().filter(|it| it.expression[0].key.is_none()).collect();
    let has_named_matrices =
        arguments.iter().any(|it| it.expression[0].key.is_some() && !matches!(it.value, Value::Other));
    let matrices = match (function, &unnamed[..]) {
        ("Player", [Argument { value: Value::Matrix(matrix), .. }, ..]) if matrix.size.is_some() => {
            listing.players.push(*matrix);
            return Some(Value::Player(*matrix));
        }
        ("Player", [Argument { value: Value::Changed(error), .. }, ..]) => Err((**error).clone()),
        ("Player", _) => Err(not_two_players(listing, callee)),
        ("Game" | "from_arrays" | "NormalFormGame", _) if !has_named_matrices => {
            built(listing, function, &unnamed)
        }
        _ if is_numpy(callee) => return None,
        _ => {
            guess(listing, callee, arguments, first_literal);
            return None;
        }
    };
    add_game(listing, matrices);
    Some(Value::Game(listing.calls.len() - 1))
}

fn add_game(listing: &mut Listing, matrices: Result<Matrices>) {
    let assumption = WHICH_GAME
        .answer(format!("the game is the one built on line {}", listing.line))
        .picking(format!("line {}", listing.line));
    listing.calls.push(Call { matrices, assumption, certainty: Certainty::Builds });
}

/// Two players that were never passed to a game are one all the same.
pub fn pair_the_players(listing: &mut Listing) {
    let has_a_game = listing.calls.iter().any(|call| call.certainty == Certainty::Builds);
    if let ([first, second], false) = (&listing.players[..], has_a_game) {
        let matrices = both(listing, *first, second.transposed());
        let assumption = WHICH_GAME.answer("the game is that of its two players");
        listing.calls.push(Call { matrices, assumption, certainty: Certainty::Builds });
    }
}

fn built(listing: &Listing, function: &str, arguments: &[&Argument]) -> Result<Matrices> {
    let is_a_list = matches!(arguments, [Argument { value: Value::List(_), .. }]);
    let values = parts(arguments.iter().map(|argument| &argument.value));
    if let Some(Value::Changed(error)) = values.iter().find(|value| matches!(value, Value::Changed(_))) {
        return Err((**error).clone());
    }
    if let Some(argument) = arguments.iter().find(|argument| matches!(argument.value, Value::Other)) {
        return Err(not_written_out(listing, &sketch(argument.expression)));
    }
    let is_quantecon = function == "NormalFormGame" && !is_a_list;
    match values[..] {
        [Value::Matrix(only)] if is_quantecon && only.size.is_some() => {
            both(listing, *only, only.transposed())
        }
        [Value::Matrix(only)] if is_quantecon || listing.literals[only.literal].player_first.is_none() => {
            Ok((*only, None))
        }
        [Value::Matrix(first), Value::Matrix(second)] if !is_quantecon => {
            both(listing, *first, Some(*second))
        }
        [Value::Player(first), Value::Player(second)] => both(listing, *first, second.transposed()),
        _ => Err(not_two_players(listing, function)),
    }
}

/// The `values`, with each list's items in its place.
fn parts<'a>(values: impl Iterator<Item = &'a Value>) -> Vec<&'a Value> {
    values
        .flat_map(|value| if let Value::List(items) = value { items } else { std::slice::from_ref(value) })
        .collect()
}

/// `A` and `-A` are a zero-sum game.
fn both(listing: &Listing, first: Matrix, second: Option<Matrix>) -> Result<Matrices> {
    match second.filter(|second| first.size.is_some() && second.size == first.size) {
        Some(second) if second.negated() == Some(first) => Ok((first, None)),
        Some(second) => Ok((first, Some(second))),
        None => Err(listing.placed(Error::invalid(
            "the two players' matrices must each have one number for every row and column of the game.",
        ))),
    }
}

pub fn not_written_out(listing: &Listing, code: &str) -> Error {
    listing.placed(Error::invalid(format!(
        "{} is not a matrix that is written out here, and code is never run. Paste both players' payoffs as numbers.",
        quoted(code)
    )))
}

fn not_two_players(listing: &Listing, callee: &str) -> Error {
    listing.placed(Error::invalid(format!(
        "{} is read only with the matrices of two players. Paste the game as a table.",
        quoted(callee)
    )))
}

/// Offers the games that an unknown function could make of its `arguments`.
fn guess(listing: &mut Listing, callee: &str, arguments: &[Argument], first_literal: usize) {
    let values = parts(arguments.iter().map(|argument| &argument.value));
    let matrix = |value: &&Value| if let Value::Matrix(matrix) = value { Some(*matrix) } else { None };
    let is_a_table = |matrix: &Matrix| matrix.size.is_some_and(|[rows, columns]| rows > 1 && columns > 1);
    let matrices: Vec<Matrix> = values.iter().filter_map(matrix).filter(is_a_table).collect();
    let name = callee.rsplit('.').next().unwrap_or_default().to_ascii_lowercase();
    let is_of_games = name.contains("game");
    // `solve(A, 1 - A)` is given another game than `A`, but `payoff(A, x @ A)` may not be.
    let is_reckoned = |argument: &Argument| {
        let is_plain = |item: &Item| matches!(&item.node, Node::Word(word) if !word.contains('@'));
        argument.expression.iter().all(is_plain) && sketch(argument.expression).contains(is_operator)
    };
    let is_two_matrices =
        matches!(arguments, [one, other] if one.value.has_a_matrix() && other.value.has_a_matrix());
    let matters = |argument: &&Argument| {
        (is_of_games && matrices.is_empty()) || (is_two_matrices && is_reckoned(argument))
    };
    for argument in arguments.iter().filter(matters).take(2) {
        if let Value::Changed(error) = &argument.value {
            return add_game(listing, Err((**error).clone()));
        }
    }
    let (certainty, readings) = match matrices[..] {
        [only] if name.contains("zero") => (Certainty::MayBuild, vec![(Ok((only, None)), "a zero-sum game")]),
        [only] if is_of_games || only.literal >= first_literal => {
            let mut readings = vec![
                (Ok((only, None)), "a zero-sum game"),
                (both(listing, only, only.transposed()), "a symmetric game"),
                (Ok((only.negated().unwrap_or(only), None)), "the row player's costs in a zero-sum game"),
            ];
            readings.swap(0, usize::from(name.contains("symmetric")));
            (Certainty::BuildsSomehow, readings)
        }
        [first, second] if is_of_games => {
            let readings = vec![
                (both(listing, first, Some(second)), "the two players' payoffs"),
                (
                    both(listing, first, second.transposed()),
                    "the two players' payoffs, the second transposed",
                ),
                (both(listing, second, Some(first)), "the column player's payoffs first"),
            ];
            (Certainty::BuildsSomehow, readings)
        }
        [first, second] => {
            (Certainty::MayBuild, vec![(both(listing, first, Some(second)), "the two players' payoffs")])
        }
        _ => return,
    };
    for (matrices, game) in readings.into_iter().filter(|(matrices, _)| matrices.is_ok()) {
        let assumption =
            WHICH_GAME.answer(format!("{} on line {} is given {game}", quoted(callee), listing.line));
        listing.calls.push(Call { matrices, assumption, certainty });
    }
}
