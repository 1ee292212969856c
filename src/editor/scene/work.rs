//! Making a scene, and the searches behind it that are still to finish.

use std::rc::Rc;

use super::goal_pricing::GoalPricing;
use super::snapshot::{Scene, Showing};
use crate::api::Solving;
use crate::editor::state::Session;
use crate::install::Pricer;
use crate::model::{Concept, Error, Problem};

/// Enough for a classroom-sized search to finish before the first paint.
const FIRST_WORK: u64 = 2000;
/// The prices of other targets are a courtesy, and not worth a warm phone.
const MOST_PRICING_WORK: u64 = 2_000_000;

/// A game of up to this many payoffs has its goals priced for the first paint too.
const MOST_ENTRIES_PRICED_AT_ONCE: usize = 50;

/// First the answer, then the prices of the goals, and then those of the cells.
pub struct Work {
    /// Until the scene has been given its last answer.
    solving: Option<Solving>,
    is_solved: bool,
    pricer: Option<Pricer>,
    pricing_work: u64,
    goals: GoalPricing,
}

impl Work {
    /// The scene for `session` as far as it can be had at once, and the rest of the work on it.
    pub fn start(session: &Session, previous: Option<&Scene>) -> (Scene, Self) {
        let mut work = Self {
            solving: None,
            is_solved: true,
            pricer: None,
            pricing_work: 0,
            goals: GoalPricing::default(),
        };
        let problem = Problem::new(session.document.clone()).map(Rc::new);
        let solution = problem.as_ref().map_err(Error::clone).and_then(|problem| {
            let mut solving = Solving::new(problem)?.offering_alternatives();
            work.is_solved = solving.advance(FIRST_WORK);
            let solution = solving.answer();
            work.solving = (!work.is_solved).then_some(solving);
            solution
        });
        let showing = previous.map_or(Showing::Answer, |previous| previous.showing);
        let mut scene = Scene::new(Rc::new(session.clone()), problem, solution, showing);
        if let Some(previous) = previous
            && scene.problem.is_none()
            && previous.shape() == scene.shape()
        {
            scene.stale = previous.last_answer().cloned();
        }
        if work.is_solved {
            work.price(&scene, FIRST_WORK);
        }
        if !scene.offers_goals() || scene.shape().entry_count() <= MOST_ENTRIES_PRICED_AT_ONCE {
            for _ in Concept::ALL {
                work.goals.advance(&scene, FIRST_WORK);
            }
        }
        (work.with_progress(scene), work)
    }

    pub fn is_finished(&self) -> bool {
        self.is_solved && self.goals.is_finished() && self.pricing_work >= MOST_PRICING_WORK
    }

    /// Whether the search has ended, and the scene has yet to hear of it.
    pub fn has_news(&self) -> bool {
        self.is_solved && self.solving.is_some()
    }

    /// Does about `work` more: on the answer until the scene has that, and then on the prices.
    pub fn advance(&mut self, scene: &Scene, work: u64) {
        match &mut self.solving {
            Some(solving) => self.is_solved = solving.advance(work),
            None if !self.goals.is_finished() => self.goals.advance(scene, work),
            None => self.price(scene, work),
        }
    }

    fn price(&mut self, scene: &Scene, work: u64) {
        if self.pricing_work == 0
            && !scene.is_exercise()
            && scene.document().mix().is_none()
            && let Some(problem) = &scene.problem
        {
            self.pricer = Pricer::new(&problem.with_target(scene.target().cloned())).ok();
        }
        let is_unfinished = self.pricer.as_mut().is_some_and(|pricer| pricer.advance(work) == Ok(false));
        self.pricing_work = if is_unfinished { self.pricing_work + work } else { MOST_PRICING_WORK };
    }

    /// `scene`, caught up with what has been found.
    pub fn update(&mut self, scene: &Scene) -> Scene {
        let updated = match (&self.solving, &scene.problem) {
            (Some(solving), Some(problem)) => {
                Scene::new(scene.session.clone(), Ok(problem.clone()), solving.answer(), scene.showing)
            }
            _ => scene.clone(),
        };
        if self.is_solved {
            self.solving = None;
        }
        self.with_progress(updated)
    }

    fn with_progress(&self, mut scene: Scene) -> Scene {
        scene.is_searching = !self.is_solved;
        scene.goal_costs = self.goals.costs(&scene);
        if let Some(pricer) = &self.pricer {
            scene.prices = Rc::new(pricer.prices.clone());
        }
        scene
    }

    /// Keeps what has been found, and looks no further.
    pub fn stop(&mut self) {
        self.is_solved = true;
        self.pricing_work = MOST_PRICING_WORK;
        self.goals.stop();
    }
}
