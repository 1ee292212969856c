//! What a first course says about a game: its Nash and correlated equilibria, its efficient outcomes and its maximin
//! strategies.

use crate::analysis::{
    Correlated, Deviation, Equilibrium, Extent, Maximin, NashList, TooHard, Unlistable, all_equilibria,
    all_or_some_equilibria, best_correlated, maximin, pareto_efficient,
};
use crate::model::{Error, Game, Kind, Number, Problem, Result, counted};
use crate::pausing::finish;

/// A game's equilibria, efficient outcomes and maximin strategies.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Analysis {
    /// Every extreme equilibrium, once, if `complete`. Otherwise every pure one and, with two players, perhaps
    /// a mixed one; two players always get at least one.
    pub equilibria: Vec<Equilibrium>,
    /// Indices into `equilibria`, grouped into connected sets. A set of several holds infinitely
    /// many equilibria. Empty unless `complete`.
    pub components: Vec<Vec<usize>>,
    /// Whether mixed equilibria were left out, as they are unless there are two players.
    pub pure_only: bool,
    /// Whether `equilibria` is known to hold every extreme equilibrium.
    pub complete: bool,
    /// The value of a zero-sum game to its row player.
    pub value: Option<Number>,
    /// The pure profiles that no other betters for one player without hurting another. `None` only in a
    /// very large game of three or more players.
    pub pareto: Option<Vec<Vec<usize>>>,
    /// One for each player. `None` if a player's linear program is past the limit.
    pub maximin: Option<Vec<Maximin>>,
}

/// Analyses the problem's game, exactly. It lists every extreme Nash equilibrium for two players, and the
/// pure ones for any other number.
pub fn analyze(problem: &Problem) -> Result<Analysis> {
    Ok(analysis(&problem.game, equilibria_of(&problem.game)?))
}

/// As [`analyze`], but a game that is too large to list all its equilibria gets some of them.
///
/// ```
/// use game_changer::{Problem, analyze, analyze_partial};
///
/// let row = |i| (0..20).map(|j| i64::from(i == j)).collect::<Vec<_>>();
/// let payoffs: Vec<_> = (0..20).map(row).collect();
/// let hide_and_seek = Problem::from_json(&format!(r#"{{"kind": "zero-sum", "payoffs": {payoffs:?}}}"#))?;
/// assert!(analyze(&hide_and_seek).is_err());
/// assert_eq!(analyze_partial(&hide_and_seek)?.value, Some("1/20".parse()?));
/// # Ok::<(), game_changer::Error>(())
/// ```
pub fn analyze_partial(problem: &Problem) -> Result<Analysis> {
    Ok(analysis(&problem.game, finish(all_or_some_equilibria(&problem.game))?))
}

pub fn equilibria_of(game: &Game) -> Result<NashList> {
    Ok(finish(all_equilibria(game))?)
}

fn analysis(game: &Game, NashList { equilibria, extent, value }: NashList) -> Analysis {
    let shape = &game.shape;
    let maximin = match equilibria.first() {
        Some(equilibrium) if shape.kind() == Kind::ZeroSum => Some(Maximin::in_zero_sum(equilibrium)),
        _ => finish(maximin(game)).ok(),
    };
    let efficient = finish(pareto_efficient(game));
    Analysis {
        equilibria,
        pure_only: extent == Extent::PureOnly,
        complete: matches!(extent, Extent::Complete { .. }),
        components: match extent {
            Extent::Complete { components } => components,
            Extent::PureOnly | Extent::Partial => Vec::new(),
        },
        value,
        pareto: efficient.map(|cells| cells.into_iter().map(|cell| shape.profile(cell)).collect()),
        maximin,
    }
}

/// A correlated equilibrium with the greatest weighted sum of the players' expected payoffs, exactly. There is
/// one weight for each player, of any sign; `None` weighs each by 1.
///
/// ```
/// use game_changer::{Problem, correlated};
///
/// let chicken = Problem::from_json(r#"{
///     "kind": "general-sum",
///     "payoffs": [[[6, 2], [7, 0]], [[6, 7], [2, 0]]]
/// }"#)?;
/// let best = correlated(&chicken, None)?;
/// assert_eq!(best.payoffs, ["21/4".parse()?, "21/4".parse()?]);
/// assert_eq!(best.distribution[0], "1/2".parse()?);
/// # Ok::<(), game_changer::Error>(())
/// ```
pub fn correlated(problem: &Problem, weights: Option<&[Number]>) -> Result<Correlated> {
    best(problem, weights, Deviation::AfterTheAdvice)
}

/// As [`correlated`], but a player has to commit to the advice before hearing it.
pub fn coarse_correlated(problem: &Problem, weights: Option<&[Number]>) -> Result<Correlated> {
    best(problem, weights, Deviation::BeforeTheAdvice)
}

fn best(problem: &Problem, weights: Option<&[Number]>, deviation: Deviation) -> Result<Correlated> {
    let shape = problem.shape();
    if shape.kind() == Kind::Markov {
        return Err(Unlistable::MarkovGame.into());
    }
    let weights = match weights {
        None => vec![Number::ONE; shape.players()],
        Some(weights) if weights.len() == shape.players() => weights.to_vec(),
        Some(weights) => {
            let found = counted(weights.len(), "item");
            let players = counted(shape.players(), "player");
            return Err(Error::invalid(format!("weights has {found}, but this game has {players}.")));
        }
    };
    finish(best_correlated(&problem.game, &weights, deviation)).map_err(|TooHard| {
        Error::too_large(
            "This game is too large to find a correlated equilibrium. The limit is 20×20, or a game of more \
             players that is no harder, and a program that takes too many pivots is given up.",
        )
    })
}
