//! The main search, and two helpers that work beside it on a long Ω.
//!
//! The main search tries every level, so it slows down as Ω grows. The `lattice` doesn't, but is only for mixes. The
//! search of a `coarser` Ω is for any goal, but proves nothing. The helpers take turns, with as much work as the main
//! search does. Theirs isn't counted until that has stopped, so a limit reaches as far as it would without them.
//!
//! Among equally cheap games, releases have promised the one that the main search proves. So it is waited for
//! even once the cost is proven, unless there is only one such game or it has no `prospects` of a proof.

use std::rc::Rc;

use super::coarser::CoarserSearch;
use super::driver::Search;
use super::lattice::LatticeSearch;
use super::prospects::Prospects;
use super::space::{MixGoal, SearchSpace};
use crate::install::refusal::Refusal;
use crate::install::solution::{Proof, Solution};
use crate::model::limits;

/// The work that the main search has to itself, which is enough for most small games.
const HEAD_START: u64 = 400;
/// Each helper gets one part in this many of the work, unless it is the only hope of a proof.
const PARTS: u64 = 32;

pub struct Portfolio {
    main: Search,
    is_main_dropped: bool,
    main_work: u64,
    helpers: Option<Helpers>,
}

struct Helpers {
    space: Rc<SearchSpace>,
    prospects: Prospects,
    lattice: Option<LatticeSearch>,
    lattice_work_left: u64,
    coarser: CoarserSearch,
}

impl Portfolio {
    /// For the problem's target, or else for the best one. `work` is the most that it will be given.
    pub fn new(space: Rc<SearchSpace>, work: u64) -> Result<Self, Refusal> {
        // With no limit, there would be no end to the wait.
        let patience = if work == u64::MAX { limits::DEFAULT_WORK } else { work.max(limits::DEFAULT_WORK) };
        let main = Search::new(space.clone(), space.scaled.problem.document.target.clone())?;
        let helpers = (!main.is_conclusive()).then(|| Helpers {
            prospects: Prospects::new(space.clone(), patience),
            lattice: LatticeSearch::new(&space),
            lattice_work_left: patience / PARTS,
            coarser: CoarserSearch::new(space.clone(), patience / PARTS),
            space,
        });
        Ok(Self { helpers, ..Self::of(main) })
    }

    /// With no helpers.
    pub fn of(main: Search) -> Self {
        Self { main, is_main_dropped: false, main_work: 0, helpers: None }
    }

    fn is_main_running(&self) -> bool {
        !self.is_main_dropped && !self.main.is_over()
    }

    pub fn is_over(&self) -> bool {
        !self.is_main_running() && self.helpers.as_ref().is_none_or(|it| it.is_over() && !it.is_last_hope())
    }

    /// Goes on until the search is over or has done `work`. Returns the work done, which its last step may put higher.
    pub fn advance(&mut self, work: u64) -> u64 {
        if !self.is_main_running() {
            return self.helpers.as_mut().map_or(0, |helpers| helpers.advance_alone(work));
        }
        let done = self.main.advance(work);
        self.main_work += done;
        if self.main.is_conclusive() {
            self.helpers = None;
        }
        if let Some(helpers) = self.helpers.as_mut().filter(|_| self.main_work >= HEAD_START) {
            helpers.advance(done);
            let proven = helpers.lattice.as_ref().and_then(LatticeSearch::proven_score);
            let foreseen = proven.map_or(0, |score| self.main.foresee_work(&score.extra));
            self.is_main_dropped = helpers.can_do_without(&self.main, self.main_work.max(foreseen));
        }
        done
    }

    /// The best game so far, with what is proven about it.
    pub fn answer(&self) -> Result<Solution, Refusal> {
        let own = self.main.answer();
        let Some(helpers) = self.helpers.as_ref().filter(|_| !own.as_ref().is_ok_and(Solution::is_optimal))
        else {
            return own;
        };
        let lattice = helpers.lattice.as_ref();
        let least_cost = match lattice.map(LatticeSearch::least_cost) {
            Some(None) => return Err(Refusal::MixOutOfReach),
            least_cost => least_cost.flatten(),
        };
        let found = lattice.and_then(LatticeSearch::best_game).into_iter().chain(helpers.coarser.best_game());
        let Some(best) = own.clone().into_iter().chain(found).reduce(Solution::or_better) else {
            return if self.is_over() { own } else { Err(Refusal::Undecided) };
        };
        let mut proof = self.main.proof_for(&best);
        if let Some(lower_bound) = least_cost.filter(|least| *least > proof.lower_bound) {
            proof = Proof { is_optimal: lower_bound == best.cost, lower_bound };
        }
        Ok(Solution { proof: Some(proof), ..best })
    }
}

impl Helpers {
    fn is_lattice_running(&self) -> bool {
        self.lattice_work_left > 0 && self.lattice.as_ref().is_some_and(|it| !it.is_over())
    }

    fn is_cost_known(&self) -> bool {
        self.lattice.as_ref().is_some_and(|it| it.proven_score().is_some() || it.least_score().is_none())
    }

    fn is_over(&self) -> bool {
        !self.is_lattice_running() && (self.is_cost_known() || self.coarser.is_over())
    }

    /// Whether more work on the lattice may yet bring a proof. Of uniqueness in a general-sum game it seldom does.
    fn is_last_hope(&self) -> bool {
        let is_exact = matches!(self.space.mix(), Some((_, MixGoal::Equilibrium | MixGoal::ZeroSum)));
        is_exact && !self.is_cost_known() && self.lattice.as_ref().is_some_and(|it| !it.is_over())
    }

    /// Returns the work done.
    fn advance(&mut self, work: u64) -> u64 {
        match (self.is_lattice_running(), self.is_over(), &mut self.lattice) {
            (true, _, Some(lattice)) => {
                let done = lattice.advance(work);
                self.lattice_work_left = self.lattice_work_left.saturating_sub(done);
                done
            }
            (_, true, _) => 0,
            (_, false, _) => self.coarser.advance(work),
        }
    }

    fn advance_alone(&mut self, work: u64) -> u64 {
        if self.is_over() && self.is_last_hope() {
            self.lattice_work_left = work;
        }
        self.advance(work)
    }

    /// Whether going on with `main`, which takes at least `work` in all, wouldn't change the answer.
    fn can_do_without(&self, main: &Search, work: u64) -> bool {
        let Some(lattice) = &self.lattice else { return false };
        let Some(least) = lattice.least_score() else { return true };
        let has_last_word = main.best_score().is_some_and(|own| own <= least);
        let is_behind =
            lattice.best_score().is_some_and(|best| main.best_score().is_none_or(|own| best <= own));
        has_last_word || lattice.has_sole_best() || (is_behind && !self.prospects.may_prove(lattice, work))
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;
    use serde_json::{Value, json};

    use super::*;
    use crate::Problem;
    use crate::api::checked;
    use crate::install::method::Method;
    use crate::install::rounding::ScaledProblem;

    const WORK: u64 = 100_000;

    /// A mix on an Ω that is long enough for the lattice, and short enough for the main search.
    fn random_mix(seed: u64) -> Value {
        let random = &mut Rng::with_seed(seed);
        let (kind, concept, size, played) = [
            ("zero-sum", "dominant", 3, 3),
            ("zero-sum", "dominant", 3, 2),
            ("general-sum", "strict-nash", 3, 2),
            ("general-sum", "unique-nash", 3, 3),
            ("general-sum", "unique-nash", 3, 2),
        ][seed as usize % 5];
        // Some payoffs lie between levels, and some past the ends of Ω.
        let thirds = [1, 3][random.usize(..2)];
        let mut table = || -> Vec<Vec<String>> {
            let mut payoff = |_| format!("{}/{thirds}", random.i64(-2 * thirds..32 * thirds));
            (0..size).map(|_| (0..size).map(&mut payoff).collect()).collect()
        };
        let payoffs = if kind == "zero-sum" { json!(table()) } else { json!([table(), table()]) };
        let mix = [(); 2].map(|()| {
            let weights: Vec<u8> =
                (0..size).map(|it| if it < played { random.u8(1..4) } else { 0 }).collect();
            weights.iter().map(|it| format!("{it}/{}", weights.iter().sum::<u8>())).collect::<Vec<_>>()
        });
        let uneven: Vec<i64> = (-10..40).filter(|level| level % 2 == 0 || random.bool()).collect();
        let omega = [json!("0..30"), json!("integers"), json!(uneven)][random.usize(..3)].clone();
        let direction = ["any", "any", "raise", "lower"][random.usize(..4)];
        json!({"kind": kind, "concept": concept, "payoffs": payoffs, "mix": mix, "omega": omega, "direction": direction})
    }

    /// Both players gain by matching, so one must be made to gain by differing. About half of the steps are `levels`.
    fn uneven_two_by_two(seed: u64, levels: i64) -> Value {
        let random = &mut Rng::with_seed(seed);
        let omega: Vec<i64> = (0..2 * levels).filter(|_| random.bool()).collect();
        let mut payoff = |is_match| random.i64(0..levels) + if is_match { levels } else { 0 };
        let payoffs = [(); 2].map(|()| [[true, false], [false, true]].map(|row| row.map(&mut payoff)));
        json!({"kind": "general-sum", "concept": "unique-nash", "payoffs": payoffs, "omega": omega,
            "mix": [["1/3", "2/3"], ["1/2", "1/2"]]})
    }

    /// `None` if the rules leave some payoff no level at all.
    fn space_of(problem: &Problem) -> Option<Rc<SearchSpace>> {
        let Method::Search(goal) = Method::of(problem.document.goal()) else {
            panic!("a mix needs a search")
        };
        SearchSpace::new(ScaledProblem::new(problem).unwrap(), goal).ok()
    }

    fn outcome(mut portfolio: Portfolio, work: u64) -> Option<Result<Vec<crate::Number>, Refusal>> {
        let mut done = 0;
        while done < work && !portfolio.is_over() {
            done += portfolio.advance(200);
        }
        portfolio.is_over().then(|| portfolio.answer().map(|it| it.payoffs().collect()))
    }

    #[test]
    fn the_lattice_agrees_with_the_main_search_and_leaves_it_the_choice_of_game() {
        let (mut proven, mut chosen_otherwise) = (0, 0);
        for document in (0..120).map(random_mix) {
            let problem = Problem::from_json(&document.to_string()).unwrap();
            let Some(space) = space_of(&problem) else { continue };
            let mut main = Search::new(space.clone(), problem.document.target.clone()).unwrap();
            main.advance(WORK);
            let mut lattice = LatticeSearch::new(&space).unwrap();
            lattice.advance(WORK / 10);
            let found = lattice.best_game().map(|game| checked(game).unwrap());
            if !main.is_conclusive() {
                continue;
            }
            let released = main.answer();
            match &released {
                Ok(released) => assert!(lattice.least_cost().unwrap() <= released.cost, "{document}"),
                Err(_) => assert!(found.is_none(), "{document}"),
            }
            let released = released.map(|it| it.payoffs().collect::<Vec<_>>());
            if let Some(score) = lattice.proven_score() {
                assert_eq!(score.extra, main.best_score().unwrap().extra, "{document}");
                proven += 1;
                chosen_otherwise +=
                    usize::from(found.map(|it| it.payoffs().collect()) != released.clone().ok());
            }
            assert_eq!(outcome(Portfolio::new(space, WORK).unwrap(), WORK), Some(released), "{document}");
        }
        assert!(proven > 40 && chosen_otherwise > 10, "{proven} {chosen_otherwise}");
    }

    #[test]
    fn the_main_search_never_foresees_more_work_than_it_does() {
        let mut kinds_foreseen = Vec::new();
        for document in (0..120).map(random_mix).chain((0..30).map(|seed| uneven_two_by_two(seed, 40))) {
            let problem = Problem::from_json(&document.to_string()).unwrap();
            let Some(space) = space_of(&problem) else { continue };
            let start = || Search::new(space.clone(), problem.document.target.clone()).unwrap();
            let (mut alone, mut asked) = (start(), start());
            let work = alone.advance(WORK);
            let Some(best) = alone.best_score().filter(|_| alone.is_conclusive()) else { continue };
            let (mut done, mut foreseen) = (0, 0);
            while !asked.is_over() {
                foreseen = foreseen.max(asked.foresee_work(&best.extra));
                done += asked.advance(1);
            }
            assert!(done == work && foreseen <= work, "{document}");
            kinds_foreseen.extend((foreseen > work / 10).then(|| document["kind"].clone()));
        }
        for kind in ["zero-sum", "general-sum"] {
            assert!(kinds_foreseen.iter().filter(|it| *it == kind).count() > 3, "{kind}");
        }
    }

    #[test]
    fn a_search_that_could_never_finish_is_not_waited_for() {
        let rock_paper_scissors = json!({"kind": "zero-sum", "payoffs": [[0, -100, 100], [100, 0, -100], [-100, 100, 0]],
            "omega": "integers", "mix": [[0.25, 0.5, 0.25], [0.25, 0.5, 0.25]]});
        for document in (0..3).map(|seed| uneven_two_by_two(seed, 1000)).chain([rock_paper_scissors]) {
            let space = space_of(&Problem::from_json(&document.to_string()).unwrap()).unwrap();
            let portfolio = Portfolio::new(space, limits::DEFAULT_WORK).unwrap();
            assert!(outcome(portfolio, limits::DEFAULT_WORK / 10).is_some_and(|it| it.is_ok()), "{document}");
        }
    }
}
