//! The sweeps on plain floats, for large generated games.

use super::board::Board;
use super::normal_form::{demands, install};
use super::prices::{best_target, price_all};
use super::setting::require_room;
use crate::model::{Concept, Error, ErrorCode, Kind, Result, Rules, Shape, limits};

/// Sums of ten million such numbers stay finite.
const LARGEST: f64 = 1e290;

/// A zero-sum or general-sum game whose payoffs are a flat, row-major slice of floats.
///
/// The target is still exactly strict, since the solver picks indices into sorted Ω. Only the costs
/// are subject to rounding.
///
/// ```
/// use game_changer::FloatProblem;
/// let problem = FloatProblem::zero_sum(&[2, 2], &[0.0, 2.0, 0.0, 0.0], &[-1.0, 0.0, 1.0, 2.0])?;
/// assert_eq!(problem.solve(Some(&[0, 0]))?.cost, 1.0);
/// # Ok::<(), game_changer::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct FloatProblem<'a> {
    pub(crate) shape: Shape,
    payoffs: &'a [f64],
    levels: Vec<f64>,
    value: Option<&'a [f64]>,
    pub(crate) rules: Rules,
    pub(crate) goal: Concept,
}

/// The answer to a [`FloatProblem`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FloatSolution {
    /// Each player's action.
    pub target: Vec<usize>,
    /// The L1 distance from the original game.
    pub cost: f64,
    /// V(target) − cost.
    pub objective: f64,
    pub(crate) levels: Vec<f64>,
    pub(crate) chosen: Vec<u32>,
}

impl FloatSolution {
    /// The changed payoffs, in the order of the original ones.
    pub fn payoffs(&self) -> impl ExactSizeIterator<Item = f64> {
        self.chosen.iter().map(|&level| self.levels[level as usize])
    }
}

impl<'a> FloatProblem<'a> {
    /// `dimensions` is `[rows, columns]`.
    pub fn zero_sum(dimensions: &[usize], payoffs: &'a [f64], omega: &[f64]) -> Result<Self> {
        Self::new(Shape::from_dimensions(Kind::ZeroSum, dimensions)?, payoffs, omega)
    }

    /// `dimensions` is the number of players, then each one's number of actions.
    pub fn general_sum(dimensions: &[usize], payoffs: &'a [f64], omega: &[f64]) -> Result<Self> {
        Self::new(Shape::from_dimensions(Kind::GeneralSum, dimensions)?, payoffs, omega)
    }

    pub(crate) fn new(shape: Shape, payoffs: &'a [f64], omega: &[f64]) -> Result<Self> {
        require_length("payoffs", payoffs, shape.entries())?;
        if omega.len() > limits::LEVELS {
            return Err(Error::too_large(format!("Ω lists more than {} levels.", limits::LEVELS)));
        }
        require_finite("omega", omega)?;
        let mut levels = omega.to_vec();
        levels.sort_unstable_by(f64::total_cmp);
        levels.dedup();
        let goal = if shape.kind() == Kind::GeneralSum { Concept::Dominant } else { Concept::StrictNash };
        Ok(Self { shape, payoffs, levels, value: None, rules: Rules::default(), goal })
    }

    /// Sets the designer's value V of each profile, flattened row-major.
    pub fn with_value(self, value: &'a [f64]) -> Result<Self> {
        require_length("value", value, self.shape.cells())?;
        require_finite("value", value)?;
        Ok(Self { value: Some(value), ..self })
    }

    fn board(&self) -> Result<Board<'a, f64>> {
        require_room(&self.shape, self.levels.len())?;
        if !self.rules.restrict_nothing() {
            require_finite("payoffs", self.payoffs)?;
        }
        let board = Board::new(self.payoffs.into(), self.levels.clone(), &self.rules)
            .map_err(|conflict| self.explain(&conflict.entries()))?;
        // A bad payoff shows in the rounding cost, which saves a pass over the good ones.
        if board.rounding_cost.is_nan() || board.rounding_cost > LARGEST {
            require_finite("payoffs", self.payoffs)?;
        }
        Ok(board)
    }

    fn explain(&self, entries: &[usize]) -> Error {
        let paths: Vec<_> = entries.iter().map(|&entry| self.shape.path(entry)).collect();
        Error::infeasible(format!(
            "The rules leave no levels of Ω that would do for the payoffs at {paths:?}."
        ))
    }

    /// Installs `target`, an action for each player, or else the profile with the greatest V − cost.
    pub fn solve(&self, target: Option<&[usize]>) -> Result<FloatSolution> {
        let given = target.map(|actions| {
            let axes = self.shape.axes();
            self.shape.cell(actions).ok_or_else(|| {
                Error::invalid(format!(
                    "target {actions:?} is not a profile of a game with {axes:?} actions."
                ))
            })
        });
        let (given, board) = (given.transpose()?, self.board()?);
        let cell = given.or_else(|| best_target(&board, &self.shape, self.goal, self.value)).unwrap_or(0);
        let (chosen, cost) = install(board, &demands(&self.shape, self.goal, cell))
            .map_err(|conflict| self.explain(&conflict.entries()))?;
        let objective = self.value.map_or(0.0, |value| value[cell]) - cost;
        Ok(FloatSolution {
            target: self.shape.coordinates(cell),
            cost,
            objective,
            levels: self.levels.clone(),
            chosen,
        })
    }

    /// The cost of installing each profile, flattened row-major; NaN where it can't be done.
    pub fn cost_map(&self) -> Result<Vec<f64>> {
        match self.board() {
            Ok(board) => Ok(price_all(&board, &self.shape, self.goal)
                .iter()
                .map(|cost| cost.unwrap_or(f64::NAN))
                .collect()),
            Err(error) if error.code() == ErrorCode::Infeasible => Ok(vec![f64::NAN; self.shape.cells()]),
            Err(error) => Err(error),
        }
    }
}

fn require_length(field: &str, numbers: &[f64], expected: usize) -> Result<()> {
    if numbers.len() == expected {
        return Ok(());
    }
    Err(Error::invalid(format!("{field} has {} numbers, but the shape needs {expected}.", numbers.len())))
}

fn require_finite(field: &str, numbers: &[f64]) -> Result<()> {
    match numbers.iter().position(|number| !(-LARGEST..=LARGEST).contains(number)) {
        None => Ok(()),
        Some(index) if numbers[index].is_finite() => {
            Err(Error::too_large(format!("{field}[{index}] is beyond ±1e290.")))
        }
        Some(index) => Err(Error::invalid(format!(
            "{field}[{index}] is {}, which is not a finite number.",
            numbers[index]
        ))),
    }
}
