//! Judging a student's guesses at the best responses, the dominated actions or the equilibria.

use super::annotated_game::AnnotatedGame;
use crate::analysis::{Condition, mixed_equilibrium};
use crate::editor::state::{Edit, Guess, Guessing, Session, Sought};
use crate::model::{Cell, Document, Kind, Mix, Number, Problem, Result, Target, Text};

pub struct Findings {
    pub sought: Sought,
    /// With a payoff for each player, even if the game is zero-sum, so that each can be clicked.
    pub document: Document,
    pub game: AnnotatedGame,
    /// In the order in which they were made.
    pub guesses: Vec<JudgedGuess>,
    /// Each player and action that the student has eliminated, in order.
    pub removed: Vec<(usize, usize)>,
    /// If a mix is sought: the right one, and the one in the boxes unless they are all empty.
    pub equilibrium: Option<Mix>,
    pub typed_mix: Option<Result<Mix>>,
    pub mistakes: usize,
    pub is_complete: bool,
}

pub struct JudgedGuess {
    pub guess: Guess,
    pub is_right: bool,
    /// How many actions had been eliminated when it was made.
    pub round: usize,
}

impl Findings {
    /// `None` unless `session` is such an exercise, on a game that can be read.
    pub fn of(session: &Session) -> Option<Self> {
        let guessing = session.guessing()?;
        let mut general_sum = session.clone();
        let players = session.document.shape.players();
        Edit::Become { kind: Kind::GeneralSum, players }.apply(&mut general_sum).ok()?;
        let problem = Problem::new(general_sum.document).ok()?;
        let is_mixed = guessing.sought == Sought::MixedEquilibrium;
        let mut findings = Self {
            sought: guessing.sought,
            game: AnnotatedGame::original(&problem, &Target::first_of(problem.shape())).ok()?,
            guesses: Vec::new(),
            removed: Vec::new(),
            equilibrium: is_mixed.then(|| mixed_equilibrium(&problem.game)).flatten(),
            typed_mix: guessing.has_chances().then(|| typed_mix(guessing, &problem.document)),
            document: problem.document,
            mistakes: 0,
            is_complete: false,
        };
        for guess in &guessing.guesses {
            findings.take(guess.clone());
        }
        // An attempt that an early release stored has no count of its own.
        findings.mistakes = guessing.wrong.max(findings.guesses.len() - findings.right().count());
        findings.is_complete = findings.has_found_all();
        Some(findings)
    }

    /// As a student would leave it who made no mistake.
    pub fn worked_out(session: &Session) -> Option<Self> {
        let mut findings = Self::of(&session.without_attempt())?;
        while !findings.is_complete {
            let mix = findings.equilibrium.clone().map(Guess::Mix);
            let next = mix.or_else(|| findings.answers().find(|answer| findings.outcome(answer).is_none()));
            findings.take(next.unwrap_or(Guess::ThereIsNone));
            findings.is_complete = findings.has_found_all();
        }
        Some(findings)
    }

    fn has_found_all(&self) -> bool {
        self.right().next().is_some() && self.answers().all(|answer| self.outcome(&answer) == Some(true))
    }

    fn take(&mut self, guess: Guess) {
        let (is_right, round) = (self.is_right(&guess), self.removed.len());
        if let (Sought::Elimination, &Guess::Dominated { player, action }, true) =
            (self.sought, &guess, is_right)
        {
            self.removed.push((player, action));
        }
        self.guesses.push(JudgedGuess { guess, is_right, round });
    }

    /// The edit that makes `guess`. There is none once all is found, or for an action that is gone, so that a stray
    /// click is no mistake.
    pub fn making(&self, guess: Guess) -> Option<Edit> {
        let outcome = self.outcome(&guess);
        let is_gone = self.sought == Sought::Elimination && outcome == Some(true);
        let is_a_new_mistake = outcome.is_none() && !self.is_right(&guess);
        let wrong = self.mistakes.saturating_add(is_a_new_mistake.into());
        (!self.is_complete && !is_gone).then_some(Edit::Guess { guess, wrong })
    }

    /// Whether `guess` would be right now.
    pub fn is_right(&self, guess: &Guess) -> bool {
        match *guess {
            Guess::BestResponse { player, cell } => self.game.responses.is_best(player, cell),
            Guess::Dominated { player, action } => {
                self.dominator(player, action, self.removed.len()).is_some()
            }
            Guess::Equilibrium(cell) => self.game.responses.is_equilibrium(cell),
            Guess::ThereIsNone => self.removed.is_empty() && self.answers().next().is_none(),
            Guess::Mix(ref mix) => (0..2).all(|player| self.is_right_strategy(mix, player)),
        }
    }

    /// All that it would be right to click now.
    pub fn answers(&self) -> impl Iterator<Item = Guess> {
        self.sought.candidates(&self.document.shape).into_iter().filter(|guess| self.is_right(guess))
    }

    /// Whether `guess` was right, if it has been made. One that was wrong may not be so after an elimination.
    pub fn outcome(&self, guess: &Guess) -> Option<bool> {
        let judged = self.guesses.iter().find(|judged| judged.guess == *guess)?;
        (judged.is_right || judged.round == self.removed.len()).then_some(judged.is_right)
    }

    fn right(&self) -> impl Iterator<Item = &Guess> {
        self.guesses.iter().filter(|judged| judged.is_right).map(|judged| &judged.guess)
    }

    /// The guess that the verdict is on. A mix that has been typed over is no longer that.
    pub fn latest(&self) -> Option<&JudgedGuess> {
        let in_the_boxes = self.typed_mix.as_ref().and_then(|typed| typed.as_ref().ok());
        self.guesses.last().filter(|latest| {
            self.is_complete || !matches!(&latest.guess, Guess::Mix(mix) if Some(mix) != in_the_boxes)
        })
    }

    /// Of a mix, how many players' strategies the last guess had right.
    pub fn found(&self) -> usize {
        match self.guesses.last() {
            Some(JudgedGuess { guess: Guess::Mix(mix), .. }) => {
                (0..2).filter(|&player| self.is_right_strategy(mix, player)).count()
            }
            _ => self.right().filter(|&guess| *guess != Guess::ThereIsNone).count(),
        }
    }

    /// A fraction must be exact. A decimal or a per cent may be rounded to a hundredth, though not to or from 0.
    pub fn is_right_strategy(&self, mix: &Mix, player: usize) -> bool {
        let Some(equilibrium) = &self.equilibrium else { return false };
        let half_a_hundredth = &Number::ONE / &Number::from(200);
        (0..self.document.shape.actions(player)).all(|action| {
            let [guessed, exact] = [mix, equilibrium].map(|it| &it.chances()[player][action]);
            let may_be_rounded =
                !mix.typed()[player][action].contains('/') && guessed.is_zero() == exact.is_zero();
            guessed == exact || (may_be_rounded && guessed.distance(exact) <= half_a_hundredth)
        })
    }

    /// `player`'s actions that are left after this many eliminations.
    pub fn in_play(&self, player: usize, round: usize) -> Vec<usize> {
        let actions = 0..self.document.shape.actions(player);
        actions.filter(|&action| !self.removed[..round].contains(&(player, action))).collect()
    }

    /// An action that pays `player` more than `action`, in every case that is left in this `round`.
    pub fn dominator(&self, player: usize, action: usize, round: usize) -> Option<usize> {
        let in_play = Some(self.in_play(player, round)).filter(|actions| actions.contains(&action))?;
        let beats =
            |&other: &usize| self.cases(player, other, action, round).all(|case| case.holds(&self.game.game));
        in_play.into_iter().find(beats)
    }

    /// `chosen` against `rival`, for each choice that the other players have left in this `round`.
    pub fn cases(
        &self,
        player: usize,
        chosen: usize,
        rival: usize,
        round: usize,
    ) -> impl Iterator<Item = Condition> {
        let shape = &self.document.shape;
        let is_left = move |cell: Cell| {
            self.removed[..round]
                .iter()
                .all(|&(other, action)| other == player || shape.action(cell, other) != action)
        };
        let lines = shape.lines(player).filter(move |line| is_left(shape.cell_of(line.first)));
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

/// An empty box is 0.
fn typed_mix(guessing: &Guessing, document: &Document) -> Result<Mix> {
    let filled = |chance: &Text| if chance.trim().is_empty() { "0".into() } else { chance.clone() };
    let typed = guessing.chances.iter().map(|own| own.iter().map(filled).collect()).collect();
    let mix = Mix::new(&document.shape, typed);
    mix.check(document.names())?;
    Ok(mix)
}
