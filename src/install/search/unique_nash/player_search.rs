//! One player's subproblems, and the payoffs that have been found for them.

use std::collections::HashMap;

use super::dice::Dice;
use super::part::PartCandidate;
use super::player::PlayerParts;
use super::subproblem::{SubproblemProgress, SubproblemSearch};
use super::supports::SupportPair;
use crate::install::search::weighing::Packed;

const PAIRS_PER_WORD: usize = u64::BITS as usize;

pub struct PlayerSearch {
    pub player: PlayerParts,
    subproblems: Vec<Subproblem>,
    subproblems_by_pairs: HashMap<Vec<usize>, usize>,
    pub answers: Vec<PlayerPayoffs>,
    /// The combinations that the subproblems' searches hold between them.
    combinations_held: usize,
}

/// To find the cheapest payoffs with which the player best-responds on none of some pairs of supports.
struct Subproblem {
    /// The indices of the forbidden pairs, ascending.
    pairs: Vec<usize>,
    /// Where each part's candidates start to be of use, for this subproblem and any that forbids more.
    firsts: Vec<usize>,
    state: State,
}

enum State {
    Searching(SubproblemSearch),
    /// The index of its answer.
    Answered(usize),
}

/// All of the player's payoffs.
pub struct PlayerPayoffs {
    pub score: Packed,
    pub candidates: Vec<PartCandidate>,
    /// The pairs on which the player best-responds, a bit each. They are tested a word at a time.
    best_responses: Vec<u64>,
    pub is_tested: bool,
}

impl PlayerPayoffs {
    /// Where the two players' payoffs have an unwanted equilibrium, if they do. Both must be fully tested.
    pub fn first_pair_shared_with(&self, other: &Self) -> Option<usize> {
        let shared =
            self.best_responses.iter().zip(&other.best_responses).map(|(ours, theirs)| ours & theirs);
        let (word, bits) = shared.enumerate().find(|&(_, bits)| bits != 0)?;
        Some(word * PAIRS_PER_WORD + bits.trailing_zeros() as usize)
    }
}

impl PlayerSearch {
    /// The index of the subproblem that forbids no pair.
    pub const UNCONSTRAINED: usize = 0;

    pub fn new(player: PlayerParts) -> Self {
        let firsts = vec![0; player.parts.len()];
        let subproblem = Subproblem {
            pairs: Vec::new(),
            state: State::Searching(SubproblemSearch::new(Vec::new(), 0, &firsts)),
            firsts,
        };
        Self {
            player,
            subproblems: vec![subproblem],
            subproblems_by_pairs: HashMap::new(),
            answers: Vec::new(),
            combinations_held: 0,
        }
    }

    /// How many combinations and candidates it holds.
    pub fn size(&self) -> usize {
        self.combinations_held + self.player.parts.iter().map(|part| part.size()).sum::<usize>()
    }

    /// The index of the subproblem that forbids `pair` as well as all that `subproblem` does.
    pub fn also_forbidding(&mut self, subproblem: usize, pair: usize, all_pairs: &[SupportPair]) -> usize {
        let bound = self.bound(subproblem).unwrap_or_default();
        let mut pairs = self.subproblems[subproblem].pairs.clone();
        pairs.insert(pairs.partition_point(|&earlier| earlier < pair), pair);
        *self.subproblems_by_pairs.entry(pairs.clone()).or_insert_with(|| {
            let firsts = self.subproblems[subproblem].firsts.clone();
            let search =
                SubproblemSearch::new(pairs.iter().map(|&pair| all_pairs[pair]).collect(), bound, &firsts);
            self.combinations_held += search.size();
            self.subproblems.push(Subproblem { pairs, firsts, state: State::Searching(search) });
            self.subproblems.len() - 1
        })
    }

    /// No payoffs that solve `subproblem` score less. `None` if there are none.
    pub fn bound(&self, subproblem: usize) -> Option<Packed> {
        match &self.subproblems[subproblem].state {
            State::Searching(search) => search.bound(),
            State::Answered(answer) => Some(self.answers[*answer].score),
        }
    }

    pub fn answer_to(&self, subproblem: usize) -> Option<usize> {
        match self.subproblems[subproblem].state {
            State::Searching(_) => None,
            State::Answered(answer) => Some(answer),
        }
    }

    /// Works on a subproblem that has no answer yet, and returns the work. `None` if memory has run out.
    pub fn search(&mut self, subproblem: usize) -> Option<u64> {
        let State::Searching(search) = &mut self.subproblems[subproblem].state else { return Some(0) };
        self.combinations_held = self.combinations_held.saturating_sub(search.size());
        match search.step(&mut self.player) {
            SubproblemProgress::Worked(work) => {
                self.combinations_held += search.size();
                Some(work)
            }
            SubproblemProgress::OutOfMemory => None,
            SubproblemProgress::Found(candidates) => {
                self.subproblems[subproblem].firsts = search.firsts();
                self.subproblems[subproblem].state = State::Answered(self.add(candidates));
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
        let candidates: Vec<PartCandidate> = guesses.collect::<Option<_>>()?;
        (total_score(&candidates) < limit).then(|| self.add(candidates))
    }

    fn add(&mut self, candidates: Vec<PartCandidate>) -> usize {
        let score = total_score(&candidates);
        let known =
            self.answers.iter().position(|answer| answer.score == score && answer.candidates == candidates);
        known.unwrap_or_else(|| {
            self.answers.push(PlayerPayoffs {
                score,
                candidates,
                best_responses: Vec::new(),
                is_tested: false,
            });
            self.answers.len() - 1
        })
    }

    /// Tests an answer on the next 64 pairs, and returns the work.
    pub fn test_more_pairs(&mut self, answer: usize, all_pairs: &[SupportPair]) -> u64 {
        let PlayerPayoffs { candidates, best_responses, is_tested, .. } = &mut self.answers[answer];
        let pairs = all_pairs.chunks(PAIRS_PER_WORD).nth(best_responses.len()).unwrap_or_default();
        let best_responds_on =
            |&pair: &SupportPair| self.player.best_responds_on(pair, candidates.iter().enumerate());
        best_responses
            .push(pairs.iter().rev().fold(0, |word, pair| word << 1 | u64::from(best_responds_on(pair))));
        *is_tested = best_responses.len() * PAIRS_PER_WORD >= all_pairs.len();
        pairs.len() as u64
    }
}

fn total_score(candidates: &[PartCandidate]) -> Packed {
    candidates.iter().map(|candidate| candidate.score).sum()
}
