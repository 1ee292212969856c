//! One player's duties, and the payoffs that have been found for them.

use std::collections::HashMap;

use super::dice::Dice;
use super::part::Candidate;
use super::player::Player;
use super::repair::{Repair, Step};
use super::supports::SupportPair;
use crate::install::search::weighing::Packed;

const PAIRS_PER_WORD: usize = u64::BITS as usize;

pub struct Side {
    pub player: Player,
    duties: Vec<Duty>,
    duties_by_pairs: HashMap<Vec<usize>, usize>,
    pub answers: Vec<Answer>,
    /// What the repairs hold between them.
    choices_held: usize,
}

/// Pairs of supports that the player must not go along with.
struct Duty {
    /// Their indices, ascending.
    pairs: Vec<usize>,
    /// Where each part's candidates start to be of use, for this duty and any that includes it.
    firsts: Vec<usize>,
    state: State,
}

enum State {
    Repairing(Repair),
    /// The index of its answer.
    Answered(usize),
}

/// All of the player's payoffs.
pub struct Answer {
    pub score: Packed,
    pub candidates: Vec<Candidate>,
    /// The pairs that the player goes along with, a bit each. It is worked out a word at a time.
    signature: Vec<u64>,
    pub is_signed: bool,
}

impl Answer {
    /// Where the two players' payoffs have an unwanted equilibrium, if they do. Both must be signed.
    pub fn first_pair_shared_with(&self, other: &Self) -> Option<usize> {
        let shared = self.signature.iter().zip(&other.signature).map(|(ours, theirs)| ours & theirs);
        let (word, bits) = shared.enumerate().find(|&(_, bits)| bits != 0)?;
        Some(word * PAIRS_PER_WORD + bits.trailing_zeros() as usize)
    }
}

impl Side {
    /// The index of the duty with no pairs.
    pub const NO_DUTY: usize = 0;

    pub fn new(player: Player) -> Self {
        let firsts = vec![0; player.parts.len()];
        let duty =
            Duty { pairs: Vec::new(), state: State::Repairing(Repair::new(Vec::new(), 0, &firsts)), firsts };
        Self {
            player,
            duties: vec![duty],
            duties_by_pairs: HashMap::new(),
            answers: Vec::new(),
            choices_held: 0,
        }
    }

    /// How many choices and candidates it holds.
    pub fn size(&self) -> usize {
        self.choices_held + self.player.parts.iter().map(|part| part.size()).sum::<usize>()
    }

    /// The duty that is `duty` and `pair` as well.
    pub fn duty_with(&mut self, duty: usize, pair: usize, all_pairs: &[SupportPair]) -> usize {
        let bound = self.bound(duty).unwrap_or_default();
        let mut pairs = self.duties[duty].pairs.clone();
        pairs.insert(pairs.partition_point(|&earlier| earlier < pair), pair);
        *self.duties_by_pairs.entry(pairs.clone()).or_insert_with(|| {
            let firsts = self.duties[duty].firsts.clone();
            let repair = Repair::new(pairs.iter().map(|&pair| all_pairs[pair]).collect(), bound, &firsts);
            self.choices_held += repair.size();
            self.duties.push(Duty { pairs, firsts, state: State::Repairing(repair) });
            self.duties.len() - 1
        })
    }

    /// No payoffs that do `duty` score less. `None` if there are none.
    pub fn bound(&self, duty: usize) -> Option<Packed> {
        match &self.duties[duty].state {
            State::Repairing(repair) => repair.bound(),
            State::Answered(answer) => Some(self.answers[*answer].score),
        }
    }

    pub fn answer_to(&self, duty: usize) -> Option<usize> {
        match self.duties[duty].state {
            State::Repairing(_) => None,
            State::Answered(answer) => Some(answer),
        }
    }

    /// Works on a duty that has no answer yet, and returns the work. `None` if memory has run out.
    pub fn repair(&mut self, duty: usize) -> Option<u64> {
        let State::Repairing(repair) = &mut self.duties[duty].state else { return Some(0) };
        self.choices_held = self.choices_held.saturating_sub(repair.size());
        match repair.step(&mut self.player) {
            Step::Worked(work) => {
                self.choices_held += repair.size();
                Some(work)
            }
            Step::OutOfMemory => None,
            Step::Found(candidates) => {
                self.duties[duty].firsts = repair.firsts();
                self.duties[duty].state = State::Answered(self.add(candidates));
                Some(1)
            }
        }
    }

    /// Adds payoffs that are partly random, if they score less than `limit`, and returns their index.
    pub fn guess(&mut self, dice: &mut Dice, limit: Packed) -> Option<usize> {
        /// How seldom a choice is random. Rare ones make cheap games, and frequent ones escape the original's equilibria.
        const ODDS: [usize; 5] = [1, 2, 4, 8, 16];
        let odds = ODDS[dice.roll(ODDS.len())];
        let guesses = self.player.parts.iter().map(|part| part.guess(&self.player.game, dice, odds));
        let candidates: Vec<Candidate> = guesses.collect::<Option<_>>()?;
        (total_score(&candidates) < limit).then(|| self.add(candidates))
    }

    fn add(&mut self, candidates: Vec<Candidate>) -> usize {
        let score = total_score(&candidates);
        let known =
            self.answers.iter().position(|answer| answer.score == score && answer.candidates == candidates);
        known.unwrap_or_else(|| {
            self.answers.push(Answer { score, candidates, signature: Vec::new(), is_signed: false });
            self.answers.len() - 1
        })
    }

    /// Works out one more word of an answer's signature, and returns the work.
    pub fn sign(&mut self, answer: usize, all_pairs: &[SupportPair]) -> u64 {
        let Answer { candidates, signature, is_signed, .. } = &mut self.answers[answer];
        let pairs = all_pairs.chunks(PAIRS_PER_WORD).nth(signature.len()).unwrap_or_default();
        let goes_along =
            |&pair: &SupportPair| self.player.goes_along(pair, &mut candidates.iter().enumerate());
        signature.push(pairs.iter().rev().fold(0, |word, pair| word << 1 | u64::from(goes_along(pair))));
        *is_signed = signature.len() * PAIRS_PER_WORD >= all_pairs.len();
        pairs.len() as u64
    }
}

fn total_score(candidates: &[Candidate]) -> Packed {
    candidates.iter().map(|candidate| candidate.score).sum()
}
