//! All that follows from a session at one moment: the numbers read, the answer and the prices.

use std::rc::Rc;

use strum::IntoEnumIterator;

use super::annotated_game::{AnnotatedGame, Answer};
use super::findings::Findings;
use super::judgement::{Judgement, Verdict};
use super::omega_misfit::OmegaMisfit;
use super::variant_cost::VariantCost;
use super::wider_omega::WiderOmega;
use crate::editor::state::{Edit, PageView, Panel, Session, Shown, Stage, Subject, Vantage};
use crate::install::{Method, Price, Solution};
use crate::model::{
    Cell, Concept, Document, Kind, Letter, LetterPart, PerCell, Place, Problem, Result, Shape, Target,
    limits, read_number,
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Version {
    Original,
    Changed,
}

impl Version {
    pub const BOTH: [Self; 2] = [Self::Original, Self::Changed];

    pub fn name(self) -> &'static str {
        match self {
            Self::Original => "Original game",
            Self::Changed => "Changed game",
        }
    }
}

/// A problem as far as the solver is concerned: two are equal if they differ at most in their title and names.
#[derive(Clone)]
pub struct ProblemKey(pub Rc<Problem>);

impl PartialEq for ProblemKey {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0) || self.0.document.unnamed() == other.0.document.unnamed()
    }
}

#[derive(Clone)]
pub struct Scene {
    pub session: Rc<Session>,
    /// `None` while something is half typed.
    pub problem: Option<Rc<Problem>>,
    pub original: Option<Rc<AnnotatedGame>>,
    /// If little of the game survives rounding into Ω.
    pub omega_misfit: Option<OmegaMisfit>,
    pub answer: Result<Rc<Answer>>,
    /// While something is half typed, the answer from before, to show dimmed.
    pub stale: Option<Rc<Answer>>,
    /// The prices of the first cells; a search prices the rest as it goes.
    pub prices: Rc<PerCell<Price>>,
    /// From this cell on, a price that isn't known is still to come.
    pub next_to_price: Option<Cell>,
    /// If the target is impossible only because Ω ends where it does.
    pub wider_omega: Option<WiderOmega>,
    /// In a general-sum game, the cost that choosing each [`Concept`] would show.
    pub goal_costs: Vec<VariantCost>,
    /// Some of these prices ran out of work, and more can be asked for.
    pub has_rough_goal_prices: bool,
    pub has_rough_cell_prices: bool,
    pub is_searching: bool,
    /// It differs from the scene before only in its letters, so the next may be a frame away.
    pub is_sliding: bool,
    /// `None` unless this is an exercise that asks for a change, and has an answer.
    pub judgement: Option<Rc<Judgement>>,
    pub findings: Option<Rc<Findings>>,
    /// How much a lecturer has revealed.
    pub stage: Stage,
}

impl Scene {
    /// With no prices yet, and no search running.
    pub(super) fn new(
        session: Rc<Session>,
        problem: Result<Rc<Problem>>,
        solution: Result<Solution>,
        stage: Stage,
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
        let judgement = match (session.attempt(), &original, &answer) {
            (Some(attempt), Ok(original), Ok(answer)) => {
                Some(Rc::new(Judgement::of(attempt, original, &answer.solution)))
            }
            _ => None,
        };
        Self {
            findings: Findings::of(&session).map(Rc::new),
            session,
            omega_misfit: problem.as_deref().ok().and_then(OmegaMisfit::of),
            problem: problem.ok(),
            original: original.ok(),
            answer,
            stale: None,
            prices: Rc::default(),
            next_to_price: None,
            wider_omega: None,
            goal_costs: Concept::iter().map(|_| VariantCost::Pending).collect(),
            has_rough_goal_prices: false,
            has_rough_cell_prices: false,
            is_searching: false,
            is_sliding: false,
            judgement,
            stage,
        }
    }

    pub fn document(&self) -> &Document {
        &self.session.document
    }

    /// What long work on this scene is keyed by.
    pub fn problem_key(&self) -> Option<ProblemKey> {
        self.problem.clone().map(ProblemKey)
    }

    pub fn shape(&self) -> &Shape {
        &self.session.document.shape
    }

    pub fn is_markov(&self) -> bool {
        self.shape().kind() == Kind::Markov
    }

    /// A third player's switches would leave the table, and a larger grid has no room between its cells.
    pub fn has_arrows(&self) -> bool {
        const MAX_ACTIONS: usize = 3;
        let shape = self.shape();
        shape.players() == 2 && shape.actions(0).max(shape.actions(1)) <= MAX_ACTIONS
    }

    pub fn is_exercise(&self) -> bool {
        self.session.exercise.is_some()
    }

    pub fn is_solved_exercise(&self) -> bool {
        self.judgement.as_ref().is_some_and(|judgement| judgement.verdict == Verdict::Optimal)
            || self.findings.as_ref().is_some_and(|findings| findings.is_complete)
    }

    fn shown(&self) -> Shown {
        self.session.settings.shown
    }

    /// Whether a grid shows its best responses, arrows and equilibria. An exercise decides that for itself.
    pub fn shows_marks(&self) -> bool {
        self.is_exercise() || (self.stage >= Stage::Marks && self.shown() != Shown::BareGame)
    }

    /// Whether the answer and the analysis are hidden, for a class to work on.
    pub fn asks_the_class(&self) -> bool {
        (self.stage < Stage::Answer || self.shown() == Shown::BareGame) && !self.is_exercise()
    }

    /// Whether the user can hide the answer and reveal it.
    pub fn has_stages(&self) -> bool {
        self.shown() != Shown::BareGame && !self.is_exercise()
    }

    /// Whether the changed game is on show, as far as there is one.
    pub fn shows_answer(&self) -> bool {
        self.stage == Stage::Answer && self.shown() == Shown::Everything && !self.is_exercise()
    }

    pub fn shows_just_the_game(&self) -> bool {
        self.shown() == Shown::JustTheGame && !self.is_exercise()
    }

    /// Only a general-sum game has a choice of goals: in the others they are all one.
    pub fn offers_goals(&self) -> bool {
        self.shape().kind() == Kind::GeneralSum && !self.is_exercise()
    }

    /// The concepts that this game and target can have, from the weakest demand to the strongest.
    pub fn concepts(&self) -> Vec<Concept> {
        Concept::iter().filter(|&concept| self.document().can_have(concept)).collect()
    }

    pub fn goal_cost(&self, concept: Concept) -> &VariantCost {
        &self.goal_costs[concept as usize]
    }

    /// Whether the target can be made a mix, in which somebody has a choice.
    pub fn offers_mixes(&self) -> bool {
        let shape = self.shape();
        let choosers = shape.axes().iter().filter(|&&actions| actions > 1).count();
        let is_small = shape.entry_count() <= limits::SEARCH_ENTRIES
            && shape.axes().iter().all(|&actions| actions <= limits::SEARCH_ACTIONS);
        let is_worth_it = is_small && if shape.players() == 2 { choosers == 2 } else { choosers > 0 };
        !self.is_markov() && (is_worth_it || self.document().mix().is_some())
    }

    /// Whether the best target was asked for, and is proven to cost nothing.
    pub fn is_best_free(&self) -> bool {
        let is_free = |answer: &Rc<Answer>| answer.solution.cost.is_zero() && answer.solution.is_optimal();
        self.document().target.is_none() && self.visible_answer().is_some_and(is_free)
    }

    /// Whether the two differ at most in their prices. The games are compared by identity, which is quick.
    pub fn has_the_games_of(&self, other: &Self) -> bool {
        let games = |scene: &Self| Version::BOTH.map(|version| scene.game(version).map(std::ptr::from_ref));
        games(self) == games(other)
    }

    pub fn game(&self, version: Version) -> Option<&AnnotatedGame> {
        match version {
            Version::Original => self.original.as_deref(),
            Version::Changed => self.visible_answer().map(|answer| &answer.changed),
        }
    }

    /// The answer, unless it is being kept back.
    pub fn visible_answer(&self) -> Option<&Rc<Answer>> {
        self.answer.as_ref().ok().filter(|_| self.shows_answer())
    }

    /// The answer or, while something is half typed, the one from before.
    pub fn last_answer(&self) -> Option<&Rc<Answer>> {
        self.answer.as_ref().ok().or(self.stale.as_ref())
    }

    /// The one chosen, or else the best found.
    pub fn target(&self) -> Option<&Target> {
        self.document().target.as_ref().or(self.last_answer().map(|answer| &answer.solution.target))
    }

    pub fn allows(&self, edit: &Edit) -> bool {
        self.session.can_edit(edit.subject())
    }

    pub fn can_edit_game(&self) -> bool {
        self.session.can_edit(Subject::Game)
    }

    pub fn can_edit_omega(&self) -> bool {
        self.session.can_edit(Subject::Omega)
    }

    /// The target, unless showing it would give away a hidden answer, or there is just the game.
    pub fn visible_target(&self) -> Option<&Target> {
        let target = if self.asks_the_class() { self.document().target.as_ref() } else { self.target() };
        target.filter(|_| !self.shows_just_the_game())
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

    /// Whether `text` can be read. While Ω's names or a letter's value are half typed, any word may be one of them.
    pub fn reads_as_payoff(&self, text: &str) -> bool {
        let document = self.document();
        let has_no_value = |letter: &Letter| letter.read(LetterPart::Value).is_err();
        read_number(text).is_ok()
            || document.with_vocabulary(|words| {
                words.read(text).is_ok()
                    || (document.letters.iter().any(has_no_value) && words.expression(text).is_some())
            })
            || self.session.has_half_typed_names()
    }

    /// What the current error is about.
    pub fn fault(&self) -> Option<&Place> {
        let error = self.answer.as_ref().err().filter(|_| self.problem.is_none() || self.shows_answer())?;
        error.place.as_ref()
    }

    /// Whether `panel` has something to show for this problem, and the teacher allows it.
    pub fn offers(&self, panel: Panel) -> bool {
        /// All the players' actions together, since each is a button.
        const MAX_ACTIONS_TO_PLAY: usize = 40;
        if self.is_exercise() {
            return panel == Panel::Exercises || (panel == Panel::Transitions && self.is_markov());
        }
        let shape = self.shape();
        let has_something = match panel {
            Panel::Transitions => self.is_markov(),
            Panel::Topics => !self.is_markov() && !self.asks_the_class(),
            Panel::Why | Panel::Rules => self.shows_answer(),
            Panel::Steps => match Method::of(self.document().goal()) {
                Method::Direct(_) => self.shows_answer(),
                Method::Search(_) => false,
            },
            Panel::Exercises => self.shown() == Shown::Everything,
            Panel::Play => {
                let is_playable =
                    shape.players() > 1 && shape.axes().iter().sum::<usize>() <= MAX_ACTIONS_TO_PLAY;
                self.shown() == Shown::Everything && !self.is_markov() && is_playable
            }
        };
        has_something && !self.session.settings.hides(panel)
    }

    /// The views that the teacher allows. There is always one.
    pub fn views(&self) -> Vec<PageView> {
        let settings = &self.session.settings;
        let opens_on_analyse = Vantage::under(settings).view == PageView::Analyse;
        let is_allowed = |&view: &PageView| match (view, settings.shown) {
            (PageView::Practise, _) => self.offers(Panel::Exercises) || self.offers(Panel::Play),
            (PageView::Change, Shown::Everything) | (PageView::Analyse, Shown::JustTheGame) => true,
            (PageView::Change, Shown::JustTheGame) => false,
            (PageView::Analyse, Shown::Everything) => !settings.hides(Panel::Topics),
            (PageView::Change, Shown::BareGame) => !opens_on_analyse,
            (PageView::Analyse, Shown::BareGame) => opens_on_analyse,
        };
        PageView::iter().filter(is_allowed).collect()
    }
}
