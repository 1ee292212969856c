//! The cheapest general-sum game with just one equilibrium.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashSet};
use std::rc::Rc;

use dashu_int::IBig;

use super::dice::Dice;
use super::part::LEVELS_PER_UNIT;
use super::player::PlayerParts;
use super::player_search::{PlayerPayoffs, PlayerSearch};
use super::supports::{SupportPair, unwanted_pairs};
use crate::install::search::target_search::{Incumbent, Progress, TargetSearch};
use crate::install::search::weighing::{MachineGame, Packed};
use crate::model::{Mix, Shape};

/// Combinations, candidates and branches held in memory at once.
const MAX_REMEMBERED: usize = 1_500_000;
/// The work that the branching has to itself, which is enough for most small games.
const HEAD_START: i64 = 5000;
/// After that, its work for each unit of guessing: while there is no game, and once there is one.
const BRANCHING_SHARES: (i64, i64) = (1, 8);
/// Answers tried together for a unit of work.
const JOINS_PER_UNIT: usize = 100;

/// The cheapest game in Ω of which `target`, pure or mixed, is the only equilibrium.
///
/// It is a branch and bound (Land and Doig 1960). A branch gives each player a *subproblem*: to find their cheapest
/// payoffs with which they [best-respond on](super) none of some forbidden pairs of supports. If both players still
/// best-respond on another pair, the branch splits in two: that pair is forbidden to one player, or to the other.
/// The cheapest branch goes first, so its cost is a lower bound.
///
/// The payoffs that solve a subproblem are its *answer*. Each new answer is tested on every pair, and then tried with
/// all of the other player's. So that a large game has something to show early, some answers are guesses.
///
/// The time is exponential in the number of actions, and in how far the cost is above that of merely
/// making the target an equilibrium.
///
/// # Example
///
/// Two players gain by matching: Row 1 or 2, and Column 1 either way. On {0, 1, 2}, an even mix is an
/// equilibrium once Row's 2 falls to 1. But both best-respond on (R1, C1), so one of them must come to gain
/// by differing instead. That takes 4 more, and leaves no other equilibrium, so the cost is 5.
pub struct UniquenessSearch {
    game: Rc<MachineGame>,
    players: [PlayerSearch; 2],
    pairs: Vec<SupportPair>,
    open: BinaryHeap<Reverse<Branch>>,
    seen: HashSet<[usize; 2]>,
    dice: Dice,
    /// A player, and their guessed answer that is being tested.
    guess: Option<(usize, usize)>,
    work_until_guess: i64,
    incumbent: Incumbent,
    to_beat: Packed,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Branch {
    bound: Packed,
    /// For each player, the index of their subproblem.
    subproblems: [usize; 2],
}

impl UniquenessSearch {
    pub fn new(game: Rc<MachineGame>, shape: &Shape, target: &Mix, incumbent: Incumbent) -> Self {
        Self {
            players: [0, 1]
                .map(|player| PlayerSearch::new(PlayerParts::new(game.clone(), shape, target, player))),
            pairs: unwanted_pairs(shape, target),
            open: BinaryHeap::from([Reverse(Branch {
                bound: 0,
                subproblems: [PlayerSearch::UNCONSTRAINED; 2],
            })]),
            seen: HashSet::new(),
            dice: Dice::default(),
            guess: None,
            work_until_guess: HEAD_START,
            to_beat: game.to_beat(&incumbent),
            incumbent,
            game,
        }
    }

    /// Takes a game, if it is better.
    pub fn offer(&mut self, found: &Incumbent) {
        if found.score().is_some_and(|score| self.incumbent.is_beaten_by(score)) {
            self.to_beat = self.game.to_beat(found);
            self.incumbent = found.clone();
        }
    }

    fn bound(&self, subproblems: [usize; 2]) -> Option<Packed> {
        Some(self.players[0].bound(subproblems[0])? + self.players[1].bound(subproblems[1])?)
    }

    /// Queues a branch with its bound as it stands, unless it can't beat the incumbent.
    fn open(&mut self, subproblems: [usize; 2]) {
        if let Some(bound) = self.bound(subproblems).filter(|&bound| bound < self.to_beat) {
            self.open.push(Reverse(Branch { bound, subproblems }));
        }
    }

    /// Works on the cheapest branch, and returns the work. `None` if memory has run out.
    fn branch(&mut self, bound: Packed, subproblems: [usize; 2]) -> Option<u64> {
        if self.bound(subproblems) != Some(bound) {
            self.open.pop();
            self.open(subproblems);
            return Some(1);
        }
        let mut answers = [0; 2];
        for player in 0..2 {
            match self.players[player].answer_to(subproblems[player]) {
                None => return self.players[player].search(subproblems[player]),
                Some(answer) if !self.players[player].answers[answer].is_tested => {
                    return Some(self.test_more_pairs(player, answer));
                }
                Some(answer) => answers[player] = answer,
            }
        }
        self.open.pop();
        // Had they shared no pair, joining them would have made them the incumbent.
        if let Some(pair) =
            self.players[0].answers[answers[0]].first_pair_shared_with(&self.players[1].answers[answers[1]])
        {
            for player in 0..2 {
                let mut child = subproblems;
                child[player] = self.players[player].also_forbidding(subproblems[player], pair, &self.pairs);
                if self.seen.insert(child) {
                    self.open(child);
                }
            }
        }
        Some(2)
    }

    /// Makes a guess, or goes on testing the last one, and returns the work.
    fn guess(&mut self) -> u64 {
        match self.guess {
            Some((player, answer)) if !self.players[player].answers[answer].is_tested => {
                self.test_more_pairs(player, answer)
            }
            _ => {
                let player = self.dice.roll(2);
                let limit = self.to_beat
                    - self.players[1 - player].bound(PlayerSearch::UNCONSTRAINED).unwrap_or_default();
                self.guess = self.players[player].guess(&mut self.dice, limit).map(|answer| (player, answer));
                (self.game.exact.nearest.len() * (1 + self.game.heights.len() / LEVELS_PER_UNIT)) as u64
            }
        }
    }

    /// Tests an answer on more pairs and, once it has met them all, tries it with each of the other player's.
    fn test_more_pairs(&mut self, player: usize, answer: usize) -> u64 {
        let work = self.players[player].test_more_pairs(answer, &self.pairs);
        let [own, other] = [player, 1 - player].map(|player| &self.players[player]);
        let answer = &own.answers[answer];
        if !answer.is_tested {
            return work;
        }
        let joining = (other.answers.len() / JOINS_PER_UNIT) as u64;
        let will_do = |partner: &&PlayerPayoffs| {
            answer.score + partner.score < self.to_beat
                && partner.is_tested
                && answer.first_pair_shared_with(partner).is_none()
        };
        if let Some(partner) = other.answers.iter().filter(will_do).min_by_key(|partner| partner.score) {
            let mut levels = self.game.exact.nearest.clone();
            own.player.place(&answer.candidates, &mut levels);
            other.player.place(&partner.candidates, &mut levels);
            self.offer(&Incumbent::Found(self.game.unpack(answer.score + partner.score), levels));
        }
        work + joining
    }
}

impl TargetSearch for UniquenessSearch {
    fn step(&mut self) -> Progress {
        let cheapest = self.open.peek().filter(|Reverse(branch)| branch.bound < self.to_beat);
        let Some(&Reverse(Branch { bound, subproblems })) = cheapest else { return Progress::Proven };
        if self.players[0].size() + self.players[1].size() + self.seen.len() > MAX_REMEMBERED {
            return Progress::GaveUp;
        }
        if self.work_until_guess <= 0 {
            let work = self.guess();
            let (without_a_game, with_one) = BRANCHING_SHARES;
            self.work_until_guess +=
                work as i64 * if self.incumbent.score().is_some() { with_one } else { without_a_game };
            return Progress::Worked(work);
        }
        let Some(work) = self.branch(bound, subproblems) else { return Progress::GaveUp };
        self.work_until_guess -= work.max(1) as i64;
        Progress::Worked(work)
    }

    fn incumbent(&self) -> &Incumbent {
        &self.incumbent
    }

    fn lower_bound(&self) -> IBig {
        let least_open = self.open.peek().map_or(self.to_beat, |Reverse(branch)| branch.bound);
        self.game.unpack(least_open).extra
    }

    /// On the branches that forbid pairs to one player alone, that player's payoffs must be listed until they make up
    /// the rest of the cost. Where they are all one part, it is plain how far that part's list must go.
    fn foresee_work(&mut self, extra: &IBig) -> u64 {
        let least = self.game.least_score(extra);
        let of_player = |player: usize| {
            let other = &self.players[1 - player];
            let rest = least - other.answers[other.answer_to(PlayerSearch::UNCONSTRAINED)?].score;
            let [part] = &mut self.players[player].player.parts[..] else { return None };
            Some(part.foresee_work(&self.game, rest))
        };
        (0..2).filter_map(of_player).sum()
    }
}

#[cfg(test)]
mod tests {
    use crate::{Problem, solve};

    #[test]
    fn the_worked_example() {
        let json = r#"{"kind": "general-sum", "payoffs": [[[1, 0], [0, 2]], [[1, 0], [0, 1]]], "omega": "0..2",
            "mix": [[0.5, 0.5], [0.5, 0.5]]}"#;
        assert_eq!(solve(&Problem::from_json(json).unwrap()).unwrap().cost, 5.into());
    }
}
