//! All that follows from a session at one moment: the numbers read, the answer and the prices.

use std::rc::Rc;

use super::annotated_game::{AnnotatedGame, Answer};
use super::judgement::{Judgement, Verdict};
use crate::editor::state::{Session, Tab};
use crate::install::{Method, Price, Solution};
use crate::model::{Cell, Document, Kind, Number, Omega, PerCell, Place, Problem, Result, Shape, Target};

#[derive(Clone)]
pub struct Scene {
    pub session: Rc<Session>,
    /// `None` while something is half typed.
    pub problem: Option<Rc<Problem>>,
    pub original: Option<Rc<AnnotatedGame>>,
    pub answer: Result<Rc<Answer>>,
    /// While something is half typed, the answer from before, to show dimmed.
    pub stale: Option<Rc<Answer>>,
    /// Of the first cells; a search prices the rest as it goes.
    pub prices: Rc<PerCell<Price>>,
    pub is_searching: bool,
    /// `None` unless this is an exercise that has an answer.
    pub judgement: Option<Rc<Judgement>>,
}

impl Scene {
    /// With no prices yet, and no search running.
    pub(super) fn new(
        session: Rc<Session>,
        problem: Result<Rc<Problem>>,
        solution: Result<Solution>,
    ) -> Self {
        let document = &session.document;
        let found = solution.as_ref().ok().map(|solution| &solution.target);
        let target =
            found.or(document.target.as_ref()).cloned().unwrap_or_else(|| Target::first_of(&document.shape));
        let original =
            problem.clone().and_then(|problem| AnnotatedGame::original(&problem, &target)).map(Rc::new);
        let answer = solution.and_then(|solution| {
            let Solution { problem, levels, chosen, .. } = &solution;
            let changed = original.clone()?.moved_to(problem, levels, chosen, &target)?;
            Ok(Rc::new(Answer { solution, changed }))
        });
        let judgement = match (&session.attempt, &answer) {
            (Some(attempt), Ok(answer)) => Some(Rc::new(Judgement::of(attempt, &answer.solution))),
            _ => None,
        };
        Self {
            session,
            problem: problem.ok(),
            original: original.ok(),
            answer,
            stale: None,
            prices: Rc::default(),
            is_searching: false,
            judgement,
        }
    }

    pub fn document(&self) -> &Document {
        &self.session.document
    }

    pub fn shape(&self) -> &Shape {
        &self.session.document.shape
    }

    pub fn is_markov(&self) -> bool {
        self.shape().kind() == Kind::Markov
    }

    pub fn is_exercise(&self) -> bool {
        self.session.attempt.is_some()
    }

    pub fn is_solved_exercise(&self) -> bool {
        self.judgement.as_ref().is_some_and(|judgement| judgement.verdict == Verdict::Optimal)
    }

    /// The answer, unless an exercise is keeping it back.
    pub fn visible_answer(&self) -> Option<&Rc<Answer>> {
        self.answer.as_ref().ok().filter(|_| !self.is_exercise())
    }

    /// The answer or, while something is half typed, the one from before.
    pub fn last_answer(&self) -> Option<&Rc<Answer>> {
        self.answer.as_ref().ok().or(self.stale.as_ref())
    }

    /// The one chosen, or else the best found.
    pub fn target(&self) -> Option<&Target> {
        self.document().target.as_ref().or(self.last_answer().map(|answer| &answer.solution.target))
    }

    pub fn is_target(&self, cell: Cell) -> bool {
        self.target().is_some_and(|target| target.cells().contains(&cell))
    }

    /// The cell to look at, and to move the target from: the target's first, or else the game's.
    pub fn leading_cell(&self) -> Cell {
        self.target().and_then(|target| target.cells().first().copied()).unwrap_or(Cell(0))
    }

    /// The target once `cell` is clicked.
    pub fn target_with(&self, cell: Cell) -> Target {
        let shape = self.shape();
        self.target().unwrap_or(&Target::first_of(shape)).with_cell(shape, cell)
    }

    /// Whether `text` is a number or a level's name. While Ω itself is half typed, any word may be one.
    pub fn reads_as_payoff(&self, text: &str) -> bool {
        let omega = self.session.omega_text();
        let is_name = || Omega::parse(omega).ok().is_none_or(|omega| omega.level_named(text).is_some());
        text.parse::<Number>().is_ok() || (omega.contains('=') && is_name())
    }

    /// What the current error is about.
    pub fn fault(&self) -> Option<&Place> {
        self.answer.as_ref().err()?.place.as_ref()
    }

    /// The tabs that have something to show for this kind of problem.
    pub fn offers(&self, tab: Tab) -> bool {
        if self.is_exercise() {
            return tab == Tab::Try;
        }
        match tab {
            Tab::Equilibria => !self.is_markov(),
            Tab::Steps => match Method::of(self.document().goal()) {
                Method::Direct(_) => true,
                Method::Search(_) => false,
            },
            Tab::Why | Tab::Try | Tab::Designer => true,
        }
    }
}
