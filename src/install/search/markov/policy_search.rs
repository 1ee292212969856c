//! The search for one policy.

use std::rc::Rc;

use dashu_int::IBig;

use super::box_search::{BoxSearch, Order, PolicyProblem};
use super::constraints::Constraints;
use super::markov_game::MarkovGame;
use crate::install::search::target_search::{Incumbent, Progress, TargetSearch};
use crate::model::Cell;

/// For counting work: the Bellman equations take this many products of integers to a unit.
const PRODUCTS_PER_UNIT: usize = 4;

/// The cheapest game in Ω in which a policy is a strict equilibrium of every state's Q-values. This
/// solves the problem of the paper's §7.3 exactly, with no margin ι to choose.
///
/// Fixing the reward on the policy's own cell in each state fixes every state's value, and then each
/// rival goes to its nearest level on the right side, as in A-Zero. So the search is over one level for
/// each state: |Ω|^|S| choices at worst. Floats prune it, with a margin on the safe side, and every
/// answer is decided in integers.
///
/// The quick order finds and proves the least score. If several games have it, the plain order then runs
/// until it meets one of them.
///
/// # Example
///
/// Row can stay in a state for a reward of 0, or take 0 and move for good to one that pays 2 a round.
/// With γ = 1/2 and Ω = {−9, 0, 1, 2, 9}, staying must pay more than half as much as that state does.
/// So it must rise to 2, or rise to 1 as the other falls to 1. Both cost 2, and the first changes less.
pub struct PolicySearch {
    problem: Rc<PolicyProblem>,
    first_incumbent: Incumbent,
    /// Work that is done but not yet counted.
    set_up: u64,
    quick: BoxSearch,
    plain: Option<BoxSearch>,
}

impl PolicySearch {
    pub fn new(game: Rc<MarkovGame>, policy: &[Cell], incumbent: Incumbent) -> Self {
        let constraints = Constraints::new(&game, policy);
        let relaxation = constraints.relax(&game);
        let products = (relaxation.rival_count() + policy.len()) * (policy.len().pow(2) + game.levels.len());
        let problem = Rc::new(PolicyProblem { game, constraints, relaxation });
        Self {
            quick: BoxSearch::new(problem.clone(), Order::Quick, incumbent.clone()),
            problem,
            first_incumbent: incumbent,
            set_up: (products / PRODUCTS_PER_UNIT) as u64,
            plain: None,
        }
    }

    /// The plain order's game, once it is one of the best.
    fn settled(&self) -> Option<&Incumbent> {
        let incumbent = self.plain.as_ref()?.incumbent();
        (incumbent.score() == self.quick.incumbent().score()).then_some(incumbent)
    }
}

impl TargetSearch for PolicySearch {
    fn step(&mut self) -> Progress {
        if self.settled().is_some() {
            return Progress::Proven;
        }
        if let Some(plain) = &mut self.plain {
            return plain.step();
        }
        match self.quick.step() {
            Progress::Worked(work) => Progress::Worked(work + std::mem::take(&mut self.set_up)),
            Progress::Proven if self.quick.is_tied() => {
                self.plain =
                    Some(BoxSearch::new(self.problem.clone(), Order::Plain, self.first_incumbent.clone()));
                Progress::Worked(1)
            }
            Progress::Proven => Progress::Proven,
            Progress::GaveUp => Progress::GaveUp,
        }
    }

    fn incumbent(&self) -> &Incumbent {
        self.settled().unwrap_or(self.quick.incumbent())
    }

    fn lower_bound(&self) -> IBig {
        self.quick.lower_bound()
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;
    use crate::install::rounding::ScaledProblem;
    use crate::model::{Level, PerEntry};
    use crate::{Number, Problem, solve};

    /// Four states of 2×2, in small whole numbers so that many games tie.
    fn random_game(random: &mut fastrand::Rng) -> Rc<MarkovGame> {
        use std::array::from_fn;
        let payoffs: [[[i8; 2]; 2]; 4] = from_fn(|_| from_fn(|_| from_fn(|_| random.i8(0..6))));
        let mut chances = || {
            let mut chances = [0.0; 4];
            for _ in 0..2 {
                chances[random.usize(..4)] += 0.5;
            }
            chances
        };
        let transitions: [[[[f64; 4]; 2]; 2]; 4] = from_fn(|_| from_fn(|_| from_fn(|_| chances())));
        let document = json!({
            "kind": "markov", "payoffs": payoffs, "omega": "0..5", "transitions": transitions, "discount": 0.9
        });
        let problem = Problem::from_json(&document.to_string()).unwrap();
        let exact = ScaledProblem::new(&problem).unwrap().rounded_game().unwrap().into_owned();
        Rc::new(MarkovGame::new(Rc::new(exact), problem.shape(), problem.dynamics.as_ref().unwrap()).unwrap())
    }

    fn finish(mut search: impl TargetSearch) -> (IBig, usize, PerEntry<Level>) {
        while let Progress::Worked(_) = search.step() {}
        let Incumbent::Found(score, levels) = search.incumbent() else { panic!("six levels always do") };
        (score.extra.clone(), score.changes, levels.clone())
    }

    #[test]
    fn gives_just_what_the_plain_order_does() {
        let mut random = fastrand::Rng::with_seed(9);
        let mut ties_broken_otherwise = 0;
        for _ in 0..200 {
            let policy: Vec<Cell> = (0..4).map(|state| Cell(state * 4 + random.usize(..4))).collect();
            let search = PolicySearch::new(random_game(&mut random), &policy, Incumbent::None);
            let [quick, plain] = [Order::Quick, Order::Plain]
                .map(|order| finish(BoxSearch::new(search.problem.clone(), order, Incumbent::None)));
            assert_eq!((&quick.0, quick.1), (&plain.0, plain.1));
            assert_eq!(finish(search), plain);
            ties_broken_otherwise += usize::from(quick != plain);
        }
        assert!(ties_broken_otherwise > 0);
    }

    #[test]
    fn the_worked_example() {
        // The second state's other action is too poor to matter.
        let json = r#"{"kind": "markov", "payoffs": [[[0], [0]], [[2], [-9]]], "omega": [-9, 0, 1, 2, 9],
            "transitions": [[[[1, 0]], [[0, 1]]], [[[0, 1]], [[0, 1]]]], "discount": 0.5,
            "target": [[0, 0], [0, 0]]}"#;
        let solution = solve(&Problem::from_json(json).unwrap()).unwrap();
        assert!(solution.payoffs().eq([2, 0, 2, -9].map(Number::from)));
    }
}
