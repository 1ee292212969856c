//! The long work behind a scene: the search for its answer, and the prices of its other goals and cells.
//!
//! The work belongs to a problem, not to a session. An edit that leaves the problem alone, such as a new title, a
//! hint or a student's attempt, gets a new scene and keeps all that has been found. The cells' prices also outlast a
//! change of target, and a look at another goal.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use strum::IntoEnumIterator;

use super::snapshot::{ProblemKey, Scene};
use super::variant_cost::{
    Effort, MAX_ENTRIES_OF_A_SMALL_GAME, Quote, VariantCost, price_goals, wider_omega,
};
use super::wider_omega::WiderOmega;
use crate::api::{DEFAULT_WORK, SolverOutput};
use crate::editor::state::{Session, Stage};
use crate::install::{Allowance, Price, Refusal, Solution, Solver, price_cells};
use crate::model::{Cell, Concept, Document, ErrorCode, PerCell, Problem, Result, Value};
use crate::pausing::{Budget, Task, pause};

/// A job's steps before the first paint: enough for a classroom-sized search to finish.
const FIRST_STEPS: u64 = 2000 / Budget::WORK_PER_PAUSE + 1;
/// The cells share their work evenly, but in no more parts than this: it is better that some are priced than none.
const MAX_SHARES: u64 = 100;
/// A small game has its goals priced for the first paint too. A slider makes a new game for every frame, so under one
/// that is only done up to 3×3.
const MAX_ENTRIES_PRICED_UNDER_A_SLIDER: usize = 18;

/// A task, and what it has found so far.
struct Job<T> {
    so_far: Rc<RefCell<T>>,
    /// `None` once it has ended.
    task: Option<Task<'static, ()>>,
}

impl<T: 'static> Job<T> {
    /// `work` writes what it finds over `at_first`.
    fn new(at_first: T, work: impl AsyncFnOnce(&RefCell<T>) + 'static) -> Self {
        let so_far = Rc::new(RefCell::new(at_first));
        let written = so_far.clone();
        Self { so_far, task: Some(Task::new(async move { work(&written).await })) }
    }

    fn is_running(&self) -> bool {
        self.task.is_some()
    }

    fn step(&mut self) {
        self.task.take_if(|task| task.step().is_some());
    }

    fn after_steps(mut self, steps: u64) -> Self {
        (0..steps).for_each(|_| self.step());
        self
    }
}

/// The cells' prices in one problem, whatever its target.
struct CellPrices {
    /// What they depend on.
    document: Document,
    job: Job<PerCell<Price>>,
    effort: Effort,
    /// What the search for the answer proved while each of these was the target. It has no limit on its work.
    proven: Vec<(Cell, Price)>,
}

impl CellPrices {
    fn known(&self) -> PerCell<Price> {
        let mut prices = self.job.so_far.borrow().clone();
        for (cell, price) in &self.proven {
            prices.resize(prices.len().max(cell.index() + 1), Price::Unknown);
            prices[*cell] = price.clone();
        }
        prices
    }

    /// Whether the work has run out on some of a game's `cells`, and more can be asked for.
    fn are_rough(&self, cells: usize) -> bool {
        let known = self.known();
        let is_exact = |price: &Price| matches!(price, Price::Exactly(_) | Price::Impossible);
        // A refusal leaves every cell untried.
        let has_run = !self.job.is_running() && !self.job.so_far.borrow().is_empty();
        self.effort == Effort::Unasked && has_run && known.iter().filter(|it| is_exact(it)).count() < cells
    }
}

/// The answer is searched for first, then a wider Ω if there is none, then the goals are priced, and then the cells.
/// Each job is `None` unless the scene needs it.
#[derive(Default)]
pub struct Work {
    problem: Option<ProblemKey>,
    answer: Option<Job<SolverOutput>>,
    wider_omega: Option<Job<Option<WiderOmega>>>,
    goal_costs: Option<Job<Vec<(Concept, Quote)>>>,
    effort: Effort,
    prices: Option<CellPrices>,
    /// For the same game under its other goals.
    earlier_prices: Vec<CellPrices>,
    /// The user has stopped it, until their next edit.
    is_stopped: bool,
}

impl Work {
    /// The scene for `session` as far as it can be had at once. `previous` is the scene that it replaces.
    pub fn scene_for(&mut self, session: &Session, previous: Option<&Scene>) -> Scene {
        let problem = Problem::new(session.document.clone()).map(Rc::new);
        let key = problem.clone().ok().map(ProblemKey);
        if key != self.problem {
            let mut earlier_prices = std::mem::take(&mut self.earlier_prices);
            earlier_prices.extend(self.prices.take());
            *self = Self { problem: key, earlier_prices, ..Self::default() };
        }
        self.is_stopped = false;
        let solution = problem.clone().and_then(|problem| self.solution(&problem));
        let stage = previous.map_or(Stage::Answer, |previous| previous.stage);
        let mut scene = Scene::new(Rc::new(session.clone()), problem, solution, stage);
        if let Some(previous) = previous
            && scene.problem.is_none()
            && previous.session.id == session.id
            && previous.shape() == scene.shape()
        {
            scene.stale = previous.last_answer().cloned();
        }
        scene.is_sliding = previous.map(Scene::document).is_some_and(|before| {
            Arc::ptr_eq(&before.payoffs, &session.document.payoffs)
                && before.letters != session.document.letters
        });
        self.with_prices(scene)
    }

    /// `scene`, caught up with what has been found since it was made.
    pub fn caught_up(&mut self, scene: &Scene) -> Scene {
        let scene = match scene.problem.as_ref().filter(|_| scene.is_searching) {
            Some(problem) => {
                Scene::new(scene.session.clone(), Ok(problem.clone()), self.solution(problem), scene.stage)
            }
            None => scene.clone(),
        };
        self.with_prices(scene)
    }

    /// Does a little more, and says whether the job that it worked on is still running.
    pub fn step(&mut self) -> bool {
        fn step_if_running<T: 'static>(job: Option<&mut Job<T>>) -> Option<bool> {
            let job = job.filter(|job| job.is_running())?;
            job.step();
            Some(job.is_running())
        }
        step_if_running(self.answer.as_mut())
            .or_else(|| step_if_running(self.wider_omega.as_mut()))
            .or_else(|| step_if_running(self.goal_costs.as_mut()))
            .or_else(|| step_if_running(self.prices.as_mut().map(|prices| &mut prices.job)))
            .unwrap_or(false)
    }

    pub fn is_running(&self) -> bool {
        self.is_searching()
            || self.is_at_work_on(self.wider_omega.as_ref())
            || self.is_at_work_on(self.goal_costs.as_ref())
            || self.is_pricing_cells()
    }

    /// Keeps what has been found, and looks no further until the next edit.
    pub fn stop(&mut self) {
        self.is_stopped = true;
    }

    /// Starts again on those of `scene`'s prices that were rough, with more work.
    pub fn price_further(&mut self, scene: &Scene) {
        if scene.has_rough_goal_prices {
            self.goal_costs = None;
        }
        if scene.has_rough_cell_prices {
            self.prices = None;
        }
        (self.effort, self.is_stopped) = (Effort::Asked, false);
    }

    fn is_searching(&self) -> bool {
        self.is_at_work_on(self.answer.as_ref())
    }

    fn is_pricing_cells(&self) -> bool {
        self.is_at_work_on(self.prices.as_ref().map(|prices| &prices.job))
    }

    fn is_at_work_on<T: 'static>(&self, job: Option<&Job<T>>) -> bool {
        !self.is_stopped && job.is_some_and(Job::is_running)
    }

    fn solution(&mut self, problem: &Rc<Problem>) -> Result<Solution> {
        let job = self.answer.get_or_insert_with(|| solving(problem.clone()));
        job.so_far.borrow().clone().into_answer(problem)
    }

    /// Starts the jobs that `scene` now needs, and gives it the prices that are known.
    fn with_prices(&mut self, mut scene: Scene) -> Scene {
        scene.is_searching = self.is_searching();
        self.start_pricing(&scene);
        if let Some(prices) = &self.prices {
            scene.prices = Rc::new(prices.known());
        }
        let tried = self.prices.as_ref().map_or(0, |prices| prices.job.so_far.borrow().len());
        let is_to_start = scene.is_searching && self.prices.is_none();
        scene.next_to_price = (is_to_start || self.is_pricing_cells()).then_some(Cell(tried));
        scene.wider_omega = self.wider_omega.as_ref().and_then(|job| job.so_far.borrow().clone());
        scene.goal_costs = Concept::iter().map(|concept| self.goal_cost(&scene, concept)).collect();
        let is_rough = |job: &Job<Vec<(_, Quote)>>| job.so_far.borrow().iter().any(|(_, it)| it.is_rough);
        scene.has_rough_goal_prices =
            self.effort == Effort::Unasked && self.goal_costs.as_ref().is_some_and(is_rough);
        scene.has_rough_cell_prices =
            self.prices.as_ref().is_some_and(|prices| prices.are_rough(scene.shape().cell_count()));
        scene
    }

    fn start_pricing(&mut self, scene: &Scene) {
        let Some(problem) = scene.problem.as_ref().filter(|_| !scene.is_exercise()) else {
            (self.wider_omega, self.goal_costs, self.prices) = (None, None, None);
            return;
        };
        if scene.offers_goals() {
            self.goal_costs
                .get_or_insert_with(|| pricing_goals(problem.clone(), self.effort, scene.is_sliding));
        }
        let is_answered = self.answer.as_ref().is_some_and(|job| !job.is_running());
        let is_impossible = scene.answer.as_ref().is_err_and(|error| error.code() == ErrorCode::Infeasible);
        if is_answered && is_impossible {
            self.wider_omega.get_or_insert_with(|| widening(problem.clone()));
        }
        // A Markov game's prices depend on its policy, which may be the answer's.
        let policy = scene.target().filter(|_| scene.is_markov());
        if problem.document.mix().is_some() || (scene.is_markov() && !is_answered) {
            return;
        }
        let prices = self.prices.get_or_insert_with(|| {
            prices_for(problem.with_target(policy.cloned()), self.effort, &mut self.earlier_prices)
        });
        let solution = scene.answer.as_ref().ok().map(|answer| &answer.solution).filter(|it| it.is_optimal());
        if let Some(solution) = solution
            && let Some(cell) = solution.target.profile()
            && prices.proven.iter().all(|(proven, _)| *proven != cell)
        {
            prices.proven.push((cell, Price::Exactly(solution.cost.clone())));
        }
    }

    fn goal_cost(&self, scene: &Scene, concept: Concept) -> VariantCost {
        if concept == scene.document().concept {
            return match &scene.answer {
                Err(_) if scene.is_searching => VariantCost::Pending,
                Err(_) if scene.wider_omega.is_some() => VariantCost::NeedsWiderOmega,
                answer => VariantCost::of(answer.as_ref().map(|answer| &answer.solution)),
            };
        }
        let Some(job) = &self.goal_costs else { return VariantCost::Failed };
        match job.so_far.borrow().iter().find(|(priced, _)| *priced == concept) {
            Some((_, quote)) => quote.cost.clone(),
            None if self.is_stopped => VariantCost::Unknown,
            None => VariantCost::Pending,
        }
    }
}

/// The scene for `session` once its search has ended or run out of work, with no other prices. An exercise in
/// finding needs no answer, and gets none.
async fn settled(session: Session) -> Scene {
    let problem = Problem::new(session.document.clone()).map(Rc::new);
    let solution = match &problem {
        Ok(problem) if session.guessing().is_none() => {
            SolverOutput::find(problem, DEFAULT_WORK, |_| {}).await.into_answer(problem)
        }
        Ok(problem) => SolverOutput::from(Err(Refusal::Undecided)).into_answer(problem),
        Err(error) => Err(error.clone()),
    };
    pause().await;
    Scene::new(Rc::new(session), problem, solution, Stage::Answer)
}

/// [`settled`] for each of `games`.
pub async fn all_settled(games: Vec<Session>) -> Vec<Scene> {
    let mut scenes = Vec::new();
    for game in games {
        scenes.push(settled(game).await);
    }
    scenes
}

fn solving(problem: Rc<Problem>) -> Job<SolverOutput> {
    let job = Job::new(Err(Refusal::Undecided).into(), async move |so_far| {
        let show = |solver: &Solver| drop(so_far.replace(solver.answer().into()));
        so_far.replace(SolverOutput::find(&problem, u64::MAX, show).await);
    });
    job.after_steps(FIRST_STEPS)
}

fn pricing_goals(problem: Rc<Problem>, effort: Effort, is_sliding: bool) -> Job<Vec<(Concept, Quote)>> {
    let most = if is_sliding { MAX_ENTRIES_PRICED_UNDER_A_SLIDER } else { MAX_ENTRIES_OF_A_SMALL_GAME };
    let is_small = problem.shape().entry_count() <= most;
    let job = Job::new(Vec::new(), async move |costs| {
        price_goals(&problem, effort, |concept, quote| costs.borrow_mut().push((concept, quote))).await;
    });
    job.after_steps(if is_small { FIRST_STEPS * Concept::iter().len() as u64 } else { 0 })
}

fn widening(problem: Rc<Problem>) -> Job<Option<WiderOmega>> {
    Job::new(None, async move |found| drop(found.replace(wider_omega(&problem).await)))
        .after_steps(FIRST_STEPS)
}

/// Takes `problem`'s prices from among the `earlier` ones, or starts on them. Those of any other game are dropped.
fn prices_for(problem: Problem, effort: Effort, earlier: &mut Vec<CellPrices>) -> CellPrices {
    let document = Document { value: Value::None, ..problem.document.unnamed() };
    earlier.retain(|prices| {
        prices.document == Document { concept: prices.document.concept, ..document.clone() }
    });
    match earlier.iter().position(|prices| prices.document == document) {
        Some(index) => earlier.swap_remove(index),
        None => CellPrices { document, job: pricing_cells(problem, effort), effort, proven: Vec::new() },
    }
}

fn pricing_cells(problem: Problem, effort: Effort) -> Job<PerCell<Price>> {
    let in_all = effort.for_the_cells();
    let job = Job::new(PerCell::new(), async move |prices| {
        let work = Allowance { in_all, least_for_a_cell: in_all / MAX_SHARES };
        // A refusal leaves the cells unpriced, and the answer says why.
        let _ = price_cells(&problem, work, |price| prices.borrow_mut().push(price)).await;
    });
    job.after_steps(FIRST_STEPS)
}
