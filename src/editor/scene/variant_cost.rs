//! What the target would cost under each of the other rules and goals.

use strum::IntoEnumIterator;

use super::wider_omega::WiderOmega;
use crate::api::SolverOutput;
use crate::install::{self, Refusal, Solution};
use crate::model::{Concept, Direction, Error, ErrorCode, Number, Problem, Result};
use crate::pausing::pause;

/// The work that a search gets for one variant that the user has asked about.
pub const MAX_WORK: u64 = 2_000_000;
/// The goals of a larger game aren't priced: solving it directly has no pause, and would hold up the typing.
const MAX_ENTRIES: usize = 200_000;
/// As many as a general-sum 5×5 game has.
pub const MAX_ENTRIES_OF_A_SMALL_GAME: usize = 50;

/// How hard prices are looked for. Those that nobody has asked for are a courtesy, and not worth a warm phone.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Effort {
    #[default]
    Unasked,
    Asked,
}

impl Effort {
    /// A large game's search would seldom end, and its units of work take longer.
    fn for_a_goal(self, entries: usize) -> u64 {
        match self {
            Self::Unasked if entries > MAX_ENTRIES_OF_A_SMALL_GAME => 25_000,
            Self::Unasked => 150_000,
            Self::Asked => MAX_WORK,
        }
    }

    pub fn for_the_cells(self) -> u64 {
        match self {
            Self::Unasked => 400_000,
            Self::Asked => MAX_WORK,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Variant {
    Direction(Direction),
    Concept(Concept),
}

#[derive(Clone, Debug, PartialEq)]
pub enum VariantCost {
    Pending,
    Least(Number),
    /// The best found, not proven to be the least.
    AtMost(Number),
    Impossible,
    /// Impossible, but only because Ω ends where it does.
    NeedsWiderOmega,
    /// Past a limit, or out of work with no game found.
    Unknown,
    Failed,
}

impl VariantCost {
    pub fn of(answer: Result<&Solution, &Error>) -> Self {
        match answer {
            Ok(solution) if solution.is_optimal() => Self::Least(solution.cost.clone()),
            Ok(solution) => Self::AtMost(solution.cost.clone()),
            Err(error) => match error.code() {
                ErrorCode::Infeasible => Self::Impossible,
                ErrorCode::TooLarge => Self::Unknown,
                ErrorCode::Invalid | ErrorCode::Internal => Self::Failed,
            },
        }
    }

    /// The cost of what the solver found for `problem`, if the checker agrees.
    pub fn once_checked(found: Result<Solution, Refusal>, problem: &Problem) -> Self {
        Self::of(SolverOutput::from(found).into_answer(problem).as_ref())
    }

    pub fn amount(&self) -> Option<&Number> {
        match self {
            Self::Least(cost) | Self::AtMost(cost) => Some(cost),
            Self::Pending | Self::Impossible | Self::NeedsWiderOmega | Self::Unknown | Self::Failed => None,
        }
    }
}

impl Variant {
    /// The cost that choosing this variant would show for `problem`. With no target, that is the best one's.
    pub async fn cost(self, problem: &Problem) -> VariantCost {
        self.quote(problem, MAX_WORK).await.cost
    }

    async fn quote(self, problem: &Problem, work: u64) -> Quote {
        let mut problem = problem.clone();
        match self {
            Self::Direction(direction) => problem.document.rules.direction = direction,
            Self::Concept(concept) => problem.document.concept = concept,
        }
        let mut is_over = true;
        let found = install::solve(&problem, work, |solver| is_over = solver.is_over()).await;
        let mut cost = VariantCost::once_checked(found, &problem);
        if cost == VariantCost::Impossible && wider_omega(&problem).await.is_some() {
            cost = VariantCost::NeedsWiderOmega;
        }
        Quote { is_rough: !is_over && matches!(cost, VariantCost::AtMost(_) | VariantCost::Unknown), cost }
    }
}

pub struct Quote {
    pub cost: VariantCost,
    /// More work might better it.
    pub is_rough: bool,
}

/// For a `problem` that is impossible as it stands.
pub async fn wider_omega(problem: &Problem) -> Option<WiderOmega> {
    if problem.shape().entry_count() > MAX_ENTRIES {
        return None;
    }
    WiderOmega::find(problem, MAX_WORK).await
}

/// Hands `priced` the cost of each goal in turn, but for the problem's own.
pub async fn price_goals(problem: &Problem, effort: Effort, mut priced: impl FnMut(Concept, Quote)) {
    let work = effort.for_a_goal(problem.shape().entry_count());
    for concept in Concept::iter().filter(|&concept| concept != problem.document.concept) {
        let quote = if !problem.document.can_have(concept) {
            Quote { cost: VariantCost::Failed, is_rough: false }
        } else if problem.shape().entry_count() > MAX_ENTRIES {
            Quote { cost: VariantCost::Unknown, is_rough: false }
        } else {
            Variant::Concept(concept).quote(problem, work).await
        };
        priced(concept, quote);
        pause().await;
    }
}
