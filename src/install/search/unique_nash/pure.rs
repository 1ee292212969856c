//! A pure target as the only equilibrium, by two searches side by side.

use std::rc::Rc;

use dashu_int::IBig;

use super::branching::UniquenessSearch;
use crate::install::search::iterated_dominance::EliminationSearch;
use crate::install::search::score::ExactGame;
use crate::install::search::target_search::{Incumbent, Progress, TargetSearch};
use crate::install::search::weighing::MachineGame;
use crate::model::{Cell, Mix, Number, Shape, limits, support_pairs};

/// Iterated dominance has a game from the start, at any size, and that game has one equilibrium. The
/// [`UniquenessSearch`] looks for a cheaper one, and proves the cost.
pub struct PureSearch {
    elimination: EliminationSearch,
    is_eliminating: bool,
    /// `None` where the game is too large for it, or its numbers too long.
    branching: Option<UniquenessSearch>,
    /// How much more work the elimination has had than the branching.
    lead: i64,
    /// The extra cost of a strict equilibrium, which a pure profile that is the only one always is.
    least_extra: IBig,
}

impl PureSearch {
    pub fn new(game: Rc<ExactGame>, shape: &Shape, target: Cell, incumbent: Incumbent) -> Self {
        let elimination = EliminationSearch::new(game.clone(), shape, target, incumbent);
        let certain = |player: usize| {
            let chance =
                |action| if action == shape.action(target, player) { Number::ONE } else { Number::ZERO };
            (0..shape.actions(player)).map(chance).collect()
        };
        let is_small = support_pairs(shape.actions(0), shape.actions(1)) <= limits::UNIQUE_SUPPORTS;
        let branching = is_small.then(|| MachineGame::new(game, None).ok()).flatten().map(|game| {
            let mix = Mix::of(shape, &[0, 1].map(certain));
            UniquenessSearch::new(Rc::new(game), shape, &mix, elimination.incumbent().clone())
        });
        Self { least_extra: elimination.lower_bound(), elimination, is_eliminating: true, branching, lead: 0 }
    }
}

impl TargetSearch for PureSearch {
    fn step(&mut self) -> Progress {
        if self.is_eliminating && (self.lead <= 0 || self.branching.is_none()) {
            let work = match self.elimination.step() {
                Progress::Worked(work) => work.max(1),
                Progress::Proven | Progress::GaveUp => {
                    self.is_eliminating = false;
                    0
                }
            };
            self.lead += work as i64;
            if let Some(branching) = &mut self.branching {
                branching.offer(self.elimination.incumbent());
            }
            return Progress::Worked(work);
        }
        let progress = self.branching.as_mut().map_or(Progress::GaveUp, UniquenessSearch::step);
        if let Progress::Worked(work) = progress {
            self.lead -= work.max(1) as i64;
        }
        progress
    }

    fn incumbent(&self) -> &Incumbent {
        self.branching.as_ref().map_or(self.elimination.incumbent(), UniquenessSearch::incumbent)
    }

    fn lower_bound(&self) -> IBig {
        self.branching.iter().map(UniquenessSearch::lower_bound).fold(self.least_extra.clone(), IBig::max)
    }
}
