//! The paper's algorithms on plain floats, for large generated games.

use typed_index_collections::TiSlice;

use super::messages::unnamed_conflict_error;
use crate::install::{
    Conflict, Method, OrderGoal, RoundedGame, a_general_fast, best_target, cost_map_fast, install_profile,
    require_room, round_fast,
};
use crate::model::{
    Cell, Concept, Entry, Error, ErrorCode, Goal, Kind, Level, PerEntry, PerLevel, Result, Rules, Shape,
    counted, limits,
};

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
    shape: Shape,
    payoffs: &'a TiSlice<Entry, f64>,
    levels: PerLevel<f64>,
    value: Option<&'a TiSlice<Cell, f64>>,
    rules: Rules,
    goal: OrderGoal,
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
    levels: PerLevel<f64>,
    chosen: PerEntry<Level>,
}

impl FloatSolution {
    /// The changed payoffs, in the order of the original ones.
    pub fn payoffs(&self) -> impl ExactSizeIterator<Item = f64> {
        self.chosen.iter().map(|&level| self.levels[level])
    }

    /// Writes the changed payoffs into a slice of the same length, which may serve call after call.
    // A wasm engine optimises a small function sooner.
    #[inline(never)]
    pub fn write_payoffs(&self, into: &mut [f64]) -> Result<()> {
        require_length("into", into.len(), self.chosen.len())?;
        for (slot, payoff) in into.iter_mut().zip(self.payoffs()) {
            *slot = payoff;
        }
        Ok(())
    }
}

impl<'a> FloatProblem<'a> {
    /// `dimensions` is `[rows, columns]`.
    pub fn zero_sum(dimensions: &[usize], payoffs: &'a [f64], omega: &[f64]) -> Result<Self> {
        Self::new(
            Shape::from_dimensions(Kind::ZeroSum, dimensions)?,
            payoffs,
            omega,
            Rules::default(),
            Concept::default(),
        )
    }

    /// `dimensions` is the number of players, then each one's number of actions.
    pub fn general_sum(dimensions: &[usize], payoffs: &'a [f64], omega: &[f64]) -> Result<Self> {
        Self::new(
            Shape::from_dimensions(Kind::GeneralSum, dimensions)?,
            payoffs,
            omega,
            Rules::default(),
            Concept::default(),
        )
    }

    pub(crate) fn new(
        shape: Shape,
        payoffs: &'a [f64],
        omega: &[f64],
        rules: Rules,
        concept: Concept,
    ) -> Result<Self> {
        let goal = Self::order_goal(shape.kind(), concept)?;
        require_length("payoffs", payoffs.len(), shape.entry_count())?;
        if omega.len() > limits::LEVELS {
            return Err(Error::too_large(format!("Ω lists more than {} levels.", limits::LEVELS)));
        }
        require_finite("omega", omega)?;
        let mut levels = PerLevel::from(omega.to_vec());
        levels.sort_unstable_by(f64::total_cmp);
        levels.dedup();
        Ok(Self { shape, payoffs: TiSlice::from_ref(payoffs), levels, value: None, rules, goal })
    }

    /// Searches are exact, so their goals can't be had in floats.
    pub(crate) fn order_goal(kind: Kind, concept: Concept) -> Result<OrderGoal> {
        match Method::of(Goal::of(kind, concept)) {
            Method::Direct(goal) => Ok(goal),
            Method::Search(_) => Err(Error::invalid(
                "Markov games, iterated dominance and unique-nash need nested payoffs, not a Float64Array.",
            )),
        }
    }

    /// Sets the designer's value V of each profile, flattened row-major.
    pub fn with_value(self, value: &'a [f64]) -> Result<Self> {
        require_length("value", value.len(), self.shape.cell_count())?;
        require_finite("value", value)?;
        Ok(Self { value: Some(TiSlice::from_ref(value)), ..self })
    }

    /// Installs `target`, an action for each player, or else the profile with the greatest V − cost.
    pub fn solve(&self, target: Option<&[usize]>) -> Result<FloatSolution> {
        let given = target.map(|actions| self.cell_of(actions)).transpose()?;
        let game = self.rounded_game()?;
        // Where no profile can be installed, the first one's conflict shows why.
        let cell =
            given.or_else(|| best_target(&game, &self.shape, self.goal, self.value)).unwrap_or(Cell(0));
        let changed = match self.goal {
            OrderGoal::Dominant => a_general_fast(game, &self.shape, cell),
            OrderGoal::SaddlePoint | OrderGoal::StrictNash => {
                install_profile(game, &self.shape, self.goal, cell)
            }
        };
        let changed = changed.map_err(|conflict| self.error(&conflict))?;
        Ok(FloatSolution {
            target: self.shape.profile(cell),
            cost: changed.cost,
            objective: self.value.map_or(0.0, |value| value[cell]) - changed.cost,
            levels: self.levels.clone(),
            chosen: changed.levels,
        })
    }

    /// The cost of installing each profile, flattened row-major; NaN where it can't be done.
    pub fn cost_map(&self) -> Result<Vec<f64>> {
        match self.rounded_game() {
            Ok(game) => Ok(cost_map_fast(&game, &self.shape, self.goal)),
            Err(error) if error.code() == ErrorCode::Infeasible => {
                Ok(vec![f64::NAN; self.shape.cell_count()])
            }
            Err(error) => Err(error),
        }
    }

    fn cell_of(&self, actions: &[usize]) -> Result<Cell> {
        self.shape.cell(actions).ok_or_else(|| {
            let axes = self.shape.axes();
            Error::invalid(format!("target {actions:?} is not a profile of a game with {axes:?} actions."))
        })
    }

    fn rounded_game(&self) -> Result<RoundedGame<'a, f64>> {
        require_room(&self.shape, self.levels.len())?;
        if !self.rules.restrict_nothing() {
            require_finite("payoffs", &self.payoffs.raw)?;
        }
        let game = round_fast(self.payoffs, self.levels.clone(), &self.rules)
            .map_err(|conflict| self.error(&conflict))?;
        // A bad payoff shows in the rounding cost, which saves a pass over the good ones.
        if game.rounding_cost.is_nan() || game.rounding_cost > LARGEST {
            require_finite("payoffs", &self.payoffs.raw)?;
        }
        Ok(game)
    }

    fn error(&self, conflict: &Conflict) -> Error {
        let paths: Vec<_> = conflict.entries().iter().map(|&entry| self.shape.path(entry)).collect();
        unnamed_conflict_error(&paths)
    }
}

pub fn require_length(field: &str, length: usize, expected: usize) -> Result<()> {
    if length == expected {
        return Ok(());
    }
    let found = counted(length, "number");
    Err(Error::invalid(format!("{field} has {found}, but the shape needs {expected}.")))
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
