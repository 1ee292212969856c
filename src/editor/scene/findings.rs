//! Judging a student's guesses at the best responses, the dominated actions or the equilibria.

use super::annotated_game::AnnotatedGame;
use crate::analysis::Condition;
use crate::editor::state::{Edit, Exercise, Guess, Session, Sought};
use crate::model::{Cell, Document, Kind, Problem, Target};

pub struct Findings {
    pub sought: Sought,
    /// With a payoff for each player, even if the game is zero-sum, so that each can be clicked.
    pub document: Document,
    pub game: AnnotatedGame,
    pub guesses: Vec<Guess>,
    answers: Vec<Guess>,
}

impl Findings {
    /// `None` unless `session` is such an exercise, on a game that can be read.
    pub fn of(session: &Session) -> Option<Self> {
        let Some(Exercise::Find { sought, guesses }) = session.exercise.clone() else { return None };
        let mut general_sum = session.clone();
        let players = session.document.shape.players();
        Edit::Become { kind: Kind::GeneralSum, players }.apply(&mut general_sum).ok()?;
        let problem = Problem::new(general_sum.document).ok()?;
        let game = AnnotatedGame::original(&problem, &Target::first_of(problem.shape())).ok()?;
        let mut findings = Self { sought, document: problem.document, game, guesses, answers: Vec::new() };
        let mut answers = sought.candidates(&findings.document.shape);
        answers.retain(|&guess| findings.is_right(guess));
        findings.answers = if answers.is_empty() { vec![Guess::ThereIsNone] } else { answers };
        Some(findings)
    }

    pub fn is_right(&self, guess: Guess) -> bool {
        match guess {
            Guess::BestResponse { player, cell } => self.game.responses.is_best(player, cell),
            Guess::Dominated { player, action } => self.dominator(player, action).is_some(),
            Guess::Equilibrium(cell) => self.game.responses.is_equilibrium(cell),
            Guess::ThereIsNone => self.answers == [Guess::ThereIsNone],
        }
    }

    /// Whether `guess` was right, if it has been made.
    pub fn outcome(&self, guess: Guess) -> Option<bool> {
        self.guesses.contains(&guess).then(|| self.answers.contains(&guess))
    }

    pub fn found(&self) -> usize {
        let is_found = |answer: &&Guess| **answer != Guess::ThereIsNone && self.guesses.contains(answer);
        self.answers.iter().filter(is_found).count()
    }

    pub fn mistakes(&self) -> usize {
        self.guesses.iter().filter(|guess| !self.answers.contains(guess)).count()
    }

    pub fn is_complete(&self) -> bool {
        self.answers.iter().all(|answer| self.guesses.contains(answer))
    }

    /// An action that pays `player` more than `action`, whatever the others do.
    pub fn dominator(&self, player: usize, action: usize) -> Option<usize> {
        let beats =
            |&other: &usize| self.cases(player, other, action).all(|case| case.holds(&self.game.game));
        (0..self.document.shape.actions(player)).find(beats)
    }

    /// `chosen` against `rival`, for each choice of the other players.
    pub fn cases(
        &self,
        player: usize,
        chosen: usize,
        rival: usize,
    ) -> impl Iterator<Item = Condition> + use<> {
        let lines = self.document.shape.lines(player);
        lines.map(move |line| Condition { player, chosen: line.entry(chosen), rival: line.entry(rival) })
    }

    /// What `player` has in `cell`, against the best of their other actions, if they have any.
    pub fn best_switch(&self, player: usize, cell: Cell) -> Option<Condition> {
        let game = &self.game.game;
        let chosen = game.shape.entry(player, cell);
        let rivals = game.shape.line(player, cell).entries().filter(|&rival| rival != chosen);
        let rival = rivals.max_by(|&one, &other| game.ranks(player, one, other))?;
        Some(Condition { player, chosen, rival })
    }
}
