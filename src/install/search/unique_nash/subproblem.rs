//! One player's cheapest payoffs with which they [best-respond on](super) none of some forbidden pairs of supports.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::part::PartCandidate;
use super::player::PlayerParts;
use super::supports::SupportPair;
use crate::install::search::weighing::Packed;

/// A best-first search over *combinations*. The player's payoffs fall into independent parts, each of which lists its
/// candidates from the cheapest up, and a combination takes one candidate for each part.
///
/// If the player best-responds on a forbidden pair with some combination, then one of the parts that the pair uses
/// must move on to a dearer candidate. The search branches on which is the first such part to move, and holds the
/// ones before it still, so that no combination is met twice (Lawler 1972).
pub struct SubproblemSearch {
    /// The forbidden pairs, the smallest first.
    forbidden: Vec<SupportPair>,
    shortlists: Vec<Shortlist>,
    open: BinaryHeap<Reverse<Combination>>,
}

/// The candidates for one part that are worth combining. One is left out if it alone makes the player best-respond on
/// a forbidden pair, whatever the other parts are.
struct Shortlist {
    candidates: Vec<usize>,
    examined: usize,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Combination {
    bound: Packed,
    /// For each part, a place in its shortlist, which may not have got that far yet.
    places: Vec<usize>,
    /// The parts that may no longer move, a bit each.
    settled: u64,
}

pub enum SubproblemProgress {
    Worked(u64),
    /// A candidate for each part.
    Found(Vec<PartCandidate>),
    OutOfMemory,
}

impl SubproblemSearch {
    /// The answer is known to score at least `bound`, and to use no candidate before each part's in `firsts`.
    pub fn new(forbidden: Vec<SupportPair>, bound: Packed, firsts: &[usize]) -> Self {
        let cheapest = Combination { bound, places: vec![0; firsts.len()], settled: 0 };
        Self {
            forbidden,
            shortlists: firsts
                .iter()
                .map(|&examined| Shortlist { candidates: Vec::new(), examined })
                .collect(),
            open: BinaryHeap::from([Reverse(cheapest)]),
        }
    }

    /// No answer scores less. `None` if there is none.
    pub fn bound(&self) -> Option<Packed> {
        self.open.peek().map(|Reverse(combination)| combination.bound)
    }

    /// For each part, the first candidate that isn't ruled out all by itself.
    pub fn firsts(&self) -> Vec<usize> {
        self.shortlists
            .iter()
            .map(|shortlist| *shortlist.candidates.first().unwrap_or(&shortlist.examined))
            .collect()
    }

    /// How many combinations it holds.
    pub fn size(&self) -> usize {
        self.open.len()
    }

    pub fn step(&mut self, player: &mut PlayerParts) -> SubproblemProgress {
        let Some(Reverse(combination)) = self.open.pop() else { return SubproblemProgress::Worked(0) };
        if self.least_score(player, &combination.places).is_none_or(|score| score > combination.bound) {
            self.reopen(player, combination);
            return SubproblemProgress::Worked(0);
        }
        let candidate = |part: usize| self.shortlists[part].candidates.get(combination.places[part]).copied();
        if let Some(part) = (0..player.parts.len()).find(|&part| candidate(part).is_none()) {
            let work = self.lengthen_shortlist(player, part);
            self.reopen(player, combination);
            return work.map_or(SubproblemProgress::OutOfMemory, SubproblemProgress::Worked);
        }
        let listed = |part: usize| player.parts[part].listed.get(candidate(part)?);
        let candidates: Vec<&PartCandidate> = (0..player.parts.len()).filter_map(listed).collect();
        let mut work = 1;
        let is_broken = |&&pair: &&SupportPair| {
            // The shortlists have seen to a pair that lies within one part.
            let spans_parts = player.parts_in(pair).count() > 1;
            work += u64::from(spans_parts);
            spans_parts
                && player.best_responds_on(pair, player.parts_in(pair).map(|part| (part, candidates[part])))
        };
        let Some(&broken) = self.forbidden.iter().find(is_broken) else {
            return SubproblemProgress::Found(candidates.into_iter().cloned().collect());
        };
        let mut settled = combination.settled;
        for part in player.parts_in(broken).filter(|part| combination.settled >> part & 1 == 0) {
            let mut places = combination.places.clone();
            places[part] += 1;
            self.reopen(player, Combination { bound: combination.bound, places, settled });
            settled |= 1 << part;
        }
        SubproblemProgress::Worked(work)
    }

    fn least_score(&self, player: &PlayerParts, places: &[usize]) -> Option<Packed> {
        let least = |(part, shortlist): (usize, &Shortlist)| {
            player.parts[part]
                .least_from(*shortlist.candidates.get(places[part]).unwrap_or(&shortlist.examined))
        };
        self.shortlists.iter().enumerate().map(least).sum()
    }

    /// Drops `combination` if one of its parts has run out of candidates.
    fn reopen(&mut self, player: &PlayerParts, combination: Combination) {
        if let Some(score) = self.least_score(player, &combination.places) {
            self.open.push(Reverse(Combination { bound: score.max(combination.bound), ..combination }));
        }
    }

    /// Examines one more candidate, or works towards it. `None` if memory has run out.
    fn lengthen_shortlist(&mut self, player: &mut PlayerParts, part: usize) -> Option<u64> {
        let shortlist = &mut self.shortlists[part];
        let Some(candidate) = player.parts[part].listed.get(shortlist.examined) else {
            return player.parts[part].list_more(&player.game);
        };
        if !self
            .forbidden
            .iter()
            .any(|&pair| player.best_responds_on(pair, std::iter::once((part, candidate))))
        {
            shortlist.candidates.push(shortlist.examined);
        }
        shortlist.examined += 1;
        Some(1)
    }
}
