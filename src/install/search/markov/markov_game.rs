//! What the searches for all of a Markov game's policies share: its numbers, exactly and as floats.

use std::cell::OnceCell;
use std::rc::Rc;

use dashu_int::IBig;
use dashu_int::ops::UnsignedAbs;

use crate::install::search::score::{ExactGame, Score};
use crate::model::{
    Cell, DenominatorTooLong, Dynamics, Entry, Level, Number, PerEntry, PerLevel, Scaled, Shape,
};

/// Entries times levels, past which their measures are worked out anew rather than kept.
const MAX_KEPT_MEASURES: usize = 1_000_000;

/// In floats, Ω is mapped onto [0, 1], and costs with it. A score's *measure* is its cost, plus `change_weight`
/// for each entry changed.
pub struct MarkovGame {
    pub exact: Rc<ExactGame>,
    pub shape: Shape,
    /// γ times each transition probability, `[cell][next state]`.
    pub flows: Scaled<usize>,
    /// From the lowest level to the highest.
    pub span: IBig,
    pub levels: PerLevel<f64>,
    /// So small that all the entries together weigh less than one unit of cost, and only break ties.
    pub change_weight: f64,
    kept_measures: PerEntry<OnceCell<Rc<PerLevel<f64>>>>,
}

impl MarkovGame {
    pub fn new(exact: Rc<ExactGame>, shape: &Shape, dynamics: &Dynamics) -> Result<Self, DenominatorTooLong> {
        let flows = dynamics.transitions.iter().flatten().map(|chance| chance * &dynamics.discount);
        let lowest = &exact.levels[Level::LOWEST];
        let span = (&exact.levels[exact.all_levels().end - 1] - lowest).max(IBig::ONE);
        let kept = shape.entry_count().min(MAX_KEPT_MEASURES / exact.levels.len());
        Ok(Self {
            shape: shape.clone(),
            flows: Scaled::from_numbers(&flows.collect::<Vec<Number>>())?,
            levels: exact.levels.iter().map(|level| quotient(&(level - lowest), &span)).collect(),
            change_weight: quotient(&IBig::ONE, &span) / (shape.entry_count() + 1) as f64,
            kept_measures: vec![OnceCell::new(); kept].into(),
            span,
            exact,
        })
    }

    /// γ·P(`next` | `cell`), in units of 1 over the denominator of the flows.
    pub fn flow(&self, cell: Cell, next: usize) -> IBig {
        self.flows.numerator(self.shape.transitions_from(cell).start + next)
    }

    pub fn measure(&self, score: &Score) -> f64 {
        quotient(&score.extra, &self.span) + self.change_weight * score.changes as f64
    }

    /// The measure of putting `entry` on each level.
    pub fn measures(&self, entry: Entry) -> Rc<PerLevel<f64>> {
        let measure_on = |level| self.measure(&Score::of(&self.exact, entry, level));
        let work_out = || Rc::new(self.levels.keys().map(measure_on).collect());
        match self.kept_measures.get(entry) {
            Some(kept) => kept.get_or_init(work_out).clone(),
            None => work_out(),
        }
    }

    /// The least extra cost of a game that measures `bound` or more.
    pub fn least_extra(&self, bound: f64) -> IBig {
        const FRACTION_BITS: usize = 40;
        let fixed_point = (bound.max(0.0) * (1u64 << FRACTION_BITS) as f64) as u64;
        (&self.span * fixed_point) >> FRACTION_BITS
    }
}

pub fn quotient(top: &IBig, bottom: &IBig) -> f64 {
    Number::ratio(top.clone(), bottom.unsigned_abs()).to_f64()
}
