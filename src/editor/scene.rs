//! All that follows from a session: the numbers read, the answer and the prices.

use std::rc::Rc;

use super::exercise::{Judgement, Verdict};
use super::{Marked, Session, Tab};
use crate::api::checked;
use crate::formats::json;
use crate::install::{Price, Pricer, Solution, Solver};
use crate::model::{Concept, Document, Error, Kind, Number, Omega, Place, Problem, Result, Shape};

/// Enough for a classroom-sized search to finish before the first paint.
const FIRST_WORK: u64 = 2000;
/// The prices of other targets are a courtesy, and not worth a warm phone.
const MOST_PRICING_WORK: u64 = 2_000_000;

pub struct Answer {
    pub solution: Solution,
    pub changed: Marked,
}

#[derive(Clone)]
pub struct Scene {
    pub session: Rc<Session>,
    /// `None` while something is half typed.
    pub problem: Option<Rc<Problem>>,
    pub original: Option<Rc<Marked>>,
    pub answer: Result<Rc<Answer>>,
    /// While something is half typed, the answer from before, to show dimmed.
    pub stale: Option<Rc<Answer>>,
    /// Of the first cells; a search prices the rest as it goes.
    pub prices: Rc<Vec<Price>>,
    pub is_searching: bool,
    pub judgement: Option<Rc<Judgement>>,
}

/// The searches behind a scene that are still to finish.
#[derive(Default)]
pub struct Work {
    solver: Option<Solver>,
    is_solved: bool,
    pricer: Option<Pricer>,
    pricing_work: u64,
}

impl Scene {
    pub fn new(session: &Session, previous: Option<&Self>) -> (Self, Work) {
        let problem = Problem::new(session.document.clone()).map(Rc::new);
        let solver = problem.as_ref().map_err(Error::clone).and_then(|problem| Solver::new(problem));
        let earlier =
            previous.filter(|previous| problem.is_err() && *previous.shape() == session.document.shape);
        let mut scene = Self {
            session: Rc::new(session.clone()),
            problem: problem.ok(),
            original: None,
            answer: Err(solver.as_ref().err().cloned().unwrap_or_else(|| Error::invalid("Solving…"))),
            stale: earlier.and_then(|earlier| earlier.answer.clone().ok().or(earlier.stale.clone())),
            prices: Rc::default(),
            is_searching: false,
            judgement: None,
        };
        let mut work = Work { is_solved: solver.is_err(), solver: solver.ok(), ..Work::default() };
        work.advance(&scene, FIRST_WORK);
        scene.take_in(&mut work);
        if !scene.is_searching {
            work.advance(&scene, FIRST_WORK);
            scene.take_prices(&work);
        }
        (scene, work)
    }

    /// Catches up with what `work` has found.
    pub fn take_in(&mut self, work: &mut Work) {
        self.is_searching = !work.is_solved;
        self.take_prices(work);
        let solution = work.solver.as_ref().map(|solver| solver.answer().and_then(checked));
        if work.is_solved {
            work.solver = None;
        }
        let Some(problem) = self.problem.clone().filter(|_| solution.is_some() || self.original.is_none())
        else {
            return;
        };
        let found = solution
            .as_ref()
            .and_then(|solution| solution.as_ref().ok())
            .map(|solution| solution.target.clone());
        let policy = found.unwrap_or_else(|| self.policy());
        let original = Marked::original(&problem, &policy).map(Rc::new);
        self.original = original.clone().ok();
        if let Some(solution) = solution {
            self.answer = solution.and_then(|solution| {
                let changed = original?.moved_to(&problem, &solution.levels, &solution.chosen, &policy)?;
                Ok(Rc::new(Answer { solution, changed }))
            });
        }
        self.judgement = Judgement::of(self).map(Rc::new);
    }

    fn take_prices(&mut self, work: &Work) {
        if let Some(pricer) = &work.pricer {
            self.prices = Rc::new(pricer.prices.clone());
        }
    }

    pub fn document(&self) -> &Document {
        &self.session.document
    }

    pub fn shape(&self) -> &Shape {
        &self.session.document.shape
    }

    pub fn is_exercise(&self) -> bool {
        self.session.attempt.is_some()
    }

    /// The answer, unless an exercise is keeping it back.
    pub fn visible_answer(&self) -> Option<&Rc<Answer>> {
        self.answer.as_ref().ok().filter(|_| !self.is_exercise())
    }

    /// The target's cells: the ones chosen, or else the best found.
    pub fn target(&self) -> &[usize] {
        let found = self.answer.as_ref().ok().or(self.stale.as_ref()).map(|answer| &answer.solution.target);
        self.document().target.as_ref().or(found).map_or(&[], Vec::as_slice)
    }

    /// The same, unless there is none: no target was chosen, and no best one has been found.
    pub fn known_target(&self) -> Option<Vec<usize>> {
        Some(self.target().to_vec()).filter(|target| !target.is_empty())
    }

    /// The target, or the first cell of each state if there is none.
    fn policy(&self) -> Vec<usize> {
        let first = |state| state * self.shape().profiles_per_state();
        (0..self.shape().states())
            .map(|state| self.target().get(state).copied().unwrap_or(first(state)))
            .collect()
    }

    /// The target once `cell` is clicked.
    pub fn target_with(&self, cell: usize) -> Vec<usize> {
        let mut target = self.policy();
        target[self.shape().state(cell)] = cell;
        target
    }

    /// The result as an element's `result` event carries it, in JSON.
    pub fn report(&self) -> String {
        let exact = |number: Option<&Number>| {
            number.map_or("null".into(), |number| json::string(&number.to_string()))
        };
        let target =
            if self.target().is_empty() { "null".into() } else { json::target(self.shape(), self.target()) };
        let (cost, optimal) = match (&self.judgement, self.visible_answer()) {
            (Some(judgement), _) => (judgement.cost.as_ref(), judgement.verdict == Verdict::Optimal),
            (None, answer) => (
                answer.map(|answer| &answer.solution.cost),
                answer.is_some_and(|answer| answer.solution.is_optimal()),
            ),
        };
        json::write(&vec![("target", target), ("cost", exact(cost)), ("optimal", optimal.to_string())])
    }

    /// Whether `text` is a number or a level's name. While Ω itself is half typed, any word may be one.
    pub fn reads_as_payoff(&self, text: &str) -> bool {
        let is_name = || {
            self.document().omega.as_deref().is_some_and(|omega| {
                omega.contains('=')
                    && Omega::parse(omega).ok().is_none_or(|omega| omega.level_named(text).is_some())
            })
        };
        text.parse::<Number>().is_ok() || is_name()
    }

    /// What the current error is about.
    pub fn fault(&self) -> Option<&Place> {
        self.answer.as_ref().err()?.place.as_ref()
    }

    /// The tabs that have something to show for this kind of problem.
    pub fn offers(&self, tab: Tab) -> bool {
        let is_markov = self.shape().kind() == Kind::Markov;
        match tab {
            _ if self.is_exercise() => tab == Tab::Try,
            Tab::Equilibria => !is_markov,
            Tab::Steps => !is_markov && self.document().goal() != Concept::IteratedDominance,
            Tab::Why | Tab::Try | Tab::Designer => true,
        }
    }
}

impl Work {
    pub fn is_finished(&self) -> bool {
        self.is_solved && self.pricing_work >= MOST_PRICING_WORK
    }

    /// Whether the search has ended, and the scene has yet to hear of it.
    pub fn has_news(&self) -> bool {
        self.is_solved && self.solver.is_some()
    }

    /// Does about `work` more: on the answer until that is taken into `scene`, and then on the prices.
    pub fn advance(&mut self, scene: &Scene, work: u64) {
        if let Some(solver) = &mut self.solver {
            self.is_solved = solver.advance(work);
            return;
        }
        if self.pricing_work == 0
            && let Some(problem) = scene.problem.as_deref().filter(|_| !scene.is_exercise())
        {
            let mut problem = problem.clone();
            problem.document.target = Some(scene.policy());
            self.pricer = Pricer::new(&problem).ok();
        }
        let is_unfinished = self.pricer.as_mut().is_some_and(|pricer| pricer.advance(work) == Ok(false));
        self.pricing_work = if is_unfinished { self.pricing_work + work } else { MOST_PRICING_WORK };
    }

    /// Keeps what has been found, and looks no further.
    pub fn stop(&mut self) {
        (self.is_solved, self.pricing_work) = (true, MOST_PRICING_WORK);
    }
}
