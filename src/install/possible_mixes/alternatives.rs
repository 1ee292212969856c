//! What to offer in place of a mix that can't be installed. Each offer has been tried.

use super::nearest::NearestMixes;
use super::trial::Trial;
use crate::install::refusal::Refusal;
use crate::model::{Concept, Kind, Mix, Problem};

pub struct Alternatives {
    /// Around the mix itself, or if its supports are unequal, around one for each of their sizes.
    nearest: Vec<NearestMixes>,
    finished: usize,
    /// Of the same mix as one equilibrium among others.
    settling: Option<Trial>,
    pub can_settle: bool,
}

impl Alternatives {
    /// `None` unless `refusal` is of `problem`'s mix.
    pub fn new(problem: &Problem, refusal: &Refusal) -> Option<Self> {
        let (shape, mix) = (problem.shape(), problem.document.mix()?);
        let (centres, settling) = if let Refusal::UnequalSupports(sizes) = refusal {
            let fits = |&&size: &&usize| size <= shape.actions(0).min(shape.actions(1));
            let evened =
                |&size: &usize| Mix::of(shape, &[0, 1].map(|player| mix.strategy_of_size(player, size)));
            let settled = || Trial::new(&problem.with_concept(Concept::StrictNash), mix.clone());
            (
                sizes.iter().filter(fits).map(evened).collect(),
                (shape.kind() == Kind::GeneralSum).then(settled),
            )
        } else {
            (*refusal == Refusal::MixOutOfReach).then(|| (vec![mix.clone()], None))?
        };
        let nearest = centres.iter().filter_map(|centre| NearestMixes::new(problem, centre)).collect();
        Some(Self { nearest, finished: 0, settling, can_settle: false })
    }

    /// Does about `work` units of work, and says whether there is no more to do.
    pub fn advance(&mut self, mut work: u64) -> bool {
        while let Some(trial) = self.settling.as_mut().filter(|_| work > 0) {
            if let Some(verdict) = trial.step(&mut work) {
                (self.can_settle, self.settling) = (verdict, None);
            }
        }
        while self.nearest.get_mut(self.finished).is_some_and(|nearest| nearest.advance(work)) {
            self.finished += 1;
        }
        self.settling.is_none() && self.finished == self.nearest.len()
    }

    /// Where there are two sizes to choose from, only the nearest of each.
    pub fn mixes(&self) -> Vec<&Mix> {
        match &self.nearest[..] {
            [only] => only.found().collect(),
            several => several.iter().filter_map(|nearest| nearest.found().next()).collect(),
        }
    }
}
