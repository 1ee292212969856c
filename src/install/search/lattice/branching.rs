//! Branch and bound (Land and Doig 1960) over the moves.

use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::rc::Rc;

use dashu_int::IBig;

use super::conditions::{Conditions, Remedies};
use super::moves::Moves;
use super::relaxation::{Cut, Relaxation, Vertex, relax};
use super::split::{Split, TOLERANCE, at_least, at_most, first_to_hold, on_a_fraction, rounded};
use crate::install::search::inequalities::Inequality;
use crate::install::search::score::Score;
use crate::install::search::space::{MixGoal, SearchSpace};
use crate::install::solution::Solution;
use crate::model::{Entry, Mix, Number, PerEntry, Target};

/// As many as an 8×8 game has. Each has a bit in a branch's `changed`.
const MAX_ENTRIES: usize = u128::BITS as usize;
/// Branches held in memory.
const MAX_OPEN: usize = 20_000;
/// A descent is left once its bound is this many times the least of the others, and `LEEWAY` steps more. Earlier
/// cuts can leave it a thin cone, along which it would go on for ever.
const MAX_DETOUR: u8 = 8;
const LEEWAY: u8 = 160;

/// The cheapest moves that make a mix an equilibrium, or the only one, and of those the fewest changes.
///
/// The relaxation is nearly tight, but splitting it on single moves would be hopeless where weights are large. So it
/// is split on a whole combination of moves in which the cheap games hardly vary (Lenstra 1983; Aardal, Hurkens and
/// Lenstra 2000). One part is followed down at once, and otherwise the branch with the least bound goes first.
///
/// It is exact, unless a general-sum game has another mixed equilibrium to be rid of. It then tries only the
/// remedies that are linear, and the branch's bound stays as the bound on the others.
///
/// # Example
///
/// For thirds in [[0, 59, 20], [24, 77, 32], [60, 78, 84]], all rows and columns are to have one sum. The rows have
/// 79, 133 and 222, so that costs at least 143, and on the integers just that. With no level under 0 it costs 146.
pub struct LatticeSearch {
    moves: Rc<Moves>,
    mix: Mix,
    conditions: Conditions,
    /// The cuts that every branch has. The first `ties` are equations' halves.
    shared_cuts: Vec<Cut>,
    ties: usize,
    next: Option<Branch>,
    open: BinaryHeap<Branch>,
    /// The least bound of the branches that were left unfinished.
    abandoned: Option<Score>,
    best: Option<(Score, PerEntry<i64>)>,
    /// Whether a second game with the best one's cost has been met.
    is_tied: bool,
}

#[derive(Clone, Default)]
struct Branch {
    least: Score,
    cuts: Vec<Rc<Cut>>,
    /// The entries that the cuts force off their payoffs.
    changed: u128,
}

impl LatticeSearch {
    /// `None` unless the target is a mix, Ω is long, and the game is small, with payoffs not too many steps apart.
    pub fn new(space: &Rc<SearchSpace>) -> Option<Self> {
        let (mix, goal) = space.mix()?;
        let is_suited = space.is_omega_long() && space.game.nearest.len() <= MAX_ENTRIES;
        let moves = is_suited.then(|| Moves::new(space.clone()))??;
        let conditions = Conditions::new(space.scaled.shape(), mix, goal);
        let (ties, margins) = (conditions.ties(), conditions.margins());
        Some(Self::within(Rc::new(moves), mix, conditions, &ties, &margins))
    }

    /// A search that asks of the played actions only that `player`'s earn what they do in the best game.
    pub fn for_one_side(&self, player: usize) -> Option<Self> {
        let conditions = Conditions::new(self.moves.space.scaled.shape(), &self.mix, MixGoal::Equilibrium);
        let earnings = conditions.earnings(player, &self.heights(&self.best.as_ref()?.1));
        Some(Self::within(self.moves.clone(), &self.mix, conditions, &earnings, &self.conditions.margins()))
    }

    /// `ties` and `margins` are between heights.
    fn within(
        moves: Rc<Moves>,
        mix: &Mix,
        conditions: Conditions,
        ties: &[Inequality],
        margins: &[Inequality],
    ) -> Self {
        Self {
            shared_cuts: ties.iter().chain(margins).map(|it| Cut::new(moves.of_heights(it))).collect(),
            ties: ties.len(),
            moves,
            mix: mix.clone(),
            conditions,
            next: Some(Branch::default()),
            open: BinaryHeap::new(),
            abandoned: None,
            best: None,
            is_tied: false,
        }
    }

    /// In the space's unit of cost.
    pub fn step(&self) -> &IBig {
        &self.moves.step
    }

    pub fn is_over(&self) -> bool {
        self.next.is_none() && self.open.is_empty()
    }

    /// Goes on until the search is over or has done `work`. Returns the work done.
    pub fn advance(&mut self, work: u64) -> u64 {
        let mut done = 0;
        while done < work
            && let Some(branch) = self.next.take().or_else(|| self.open.pop())
        {
            done += if self.is_of_interest(&branch.least) { self.explore(branch) } else { 1 };
        }
        done
    }

    /// Until a second game is as cheap as the best, any that is would be news.
    fn is_of_interest(&self, least: &Score) -> bool {
        let Some((best, _)) = &self.best else { return true };
        least < best || (!self.is_tied && least.extra == best.extra)
    }

    /// Returns the work done.
    fn explore(&mut self, mut branch: Branch) -> u64 {
        let relaxation = self.relax(&branch);
        let mut work = relaxation.work;
        let Some(least_extra) = relaxation.least_extra else { return work };
        branch.least.extra = branch.least.extra.max(least_extra);
        if !self.is_of_interest(&branch.least) {
            return work;
        }
        let limit = |least: &Branch| &least.least.extra * MAX_DETOUR + &self.moves.step * LEEWAY;
        if self.open.peek().is_some_and(|least| branch.least.extra > limit(least)) {
            self.open.push(branch);
            return work;
        }
        let Some(vertex) = relaxation.vertex.filter(|_| self.open.len() < MAX_OPEN) else {
            self.abandon(&branch);
            return work;
        };
        let split = self
            .out_of_holes(&vertex)
            .or_else(|| self.on_a_pure_equilibrium(&vertex))
            .or_else(|| {
                self.on_a_change(&branch, &vertex.moves).filter(|_| self.is_as_dear_as_the_best(&branch))
            })
            .or_else(|| on_a_fraction(&vertex, self.moves.space.scaled.shape().cell_count(), &mut work))
            .unwrap_or_else(|| self.at_whole_moves(&branch, &vertex, &mut work));
        work += split.iter().flatten().count() as u64 * 2;
        work + self.open_parts(&branch, split, &vertex)
    }

    fn cuts_of<'a>(&'a self, branch: &'a Branch) -> impl Iterator<Item = &'a Cut> {
        self.shared_cuts.iter().chain(branch.cuts.iter().map(Rc::as_ref))
    }

    fn relax(&self, branch: &Branch) -> Relaxation {
        relax(&self.moves, &self.cuts_of(branch).collect::<Vec<_>>(), self.ties)
    }

    fn abandon(&mut self, branch: &Branch) {
        self.abandoned = self.abandoned.take().into_iter().chain([branch.least.clone()]).min();
    }

    /// The part that is nearest to `vertex` goes next. Until there is a game the cheapest does, which takes more
    /// work to tell and seldom goes astray. Returns that work.
    fn open_parts(&mut self, branch: &Branch, split: Split, vertex: &Vertex) -> u64 {
        let mut work = 0;
        let mut parts: Vec<(f64, Branch)> = Vec::new();
        for inequalities in split {
            let mut part = self.part_of(branch, inequalities);
            if self.best.is_some() {
                let new_cuts = part.cuts[branch.cuts.len()..].iter();
                parts.push((new_cuts.map(|cut| cut.shortfall(&vertex.moves)).sum(), part));
                continue;
            }
            let relaxation = self.relax(&part);
            work += relaxation.work;
            if let Some(least_extra) = relaxation.least_extra {
                part.least.extra = part.least.extra.max(least_extra);
                parts.push((part.least.extra.to_f64().value(), part));
            }
        }
        let first = (0..parts.len()).min_by(|&one, &other| parts[one].0.total_cmp(&parts[other].0));
        self.next = first.map(|index| parts.remove(index).1);
        self.open.extend(parts.into_iter().map(|(_, part)| part));
        work
    }

    fn part_of(&self, branch: &Branch, inequalities: Vec<Inequality>) -> Branch {
        let mut part = branch.clone();
        for inequality in inequalities {
            if let [(entry, _)] = inequality.terms().collect::<Vec<_>>()[..]
                && *inequality.least() > IBig::ZERO
                && self.moves.space.game.is_on_level(entry)
            {
                part.changed |= 1 << entry.0;
            }
            part.cuts.push(Rc::new(Cut::new(inequality)));
        }
        part.least.changes = part.changed.count_ones() as usize;
        part
    }

    fn out_of_holes(&self, vertex: &Vertex) -> Option<Split> {
        let around = |(entry, &steps)| Some((entry, self.moves.around_hole(entry, steps, TOLERANCE)?));
        // An entry that is past an end has only one way to go.
        let holes = vertex.moves.iter_enumerated().filter_map(around);
        let (entry, [below, above]) = holes.min_by_key(|(_, ends)| ends.iter().flatten().count())?;
        let sides = below.map(|it| at_most(entry, it)).into_iter().chain(above.map(|it| at_least(entry, it)));
        Some(sides.map(|side| vec![side]).collect())
    }

    /// Most of the cost can lie in these, so they are seen to before the moves are whole.
    fn on_a_pure_equilibrium(&self, vertex: &Vertex) -> Option<Split> {
        let remedies = self.in_moves(self.conditions.pure_equilibrium(&self.heights(&rounded(vertex)))?);
        Some(first_to_hold(remedies))
    }

    fn is_as_dear_as_the_best(&self, branch: &Branch) -> bool {
        self.is_tied && self.best.as_ref().is_some_and(|(best, _)| best.extra == branch.least.extra)
    }

    /// Decides whether an entry that has moved must do so.
    fn on_a_change(&self, branch: &Branch, moves: &PerEntry<f64>) -> Option<Split> {
        let is_undecided = |&entry: &Entry| {
            moves[entry].abs() > TOLERANCE
                && self.moves.space.game.is_on_level(entry)
                && branch.changed >> entry.0 & 1 == 0
        };
        let entry = moves.keys().find(is_undecided)?;
        Some(vec![
            vec![at_least(entry, 1)],
            vec![at_most(entry, -1)],
            vec![at_least(entry, 0), at_most(entry, 0)],
        ])
    }

    /// Takes the game at `vertex` if it will do, and splits what is left of `branch`.
    fn at_whole_moves(&mut self, branch: &Branch, vertex: &Vertex, work: &mut u64) -> Split {
        let moves = rounded(vertex);
        if !self.cuts_of(branch).all(|cut| cut.exact.holds_at(&moves)) {
            self.abandon(branch);
            return Split::new();
        }
        *work += (self.moves.entries() + self.conditions.pair_count()) as u64;
        match self.conditions.flaw(&self.heights(&moves)) {
            Some(Remedies::Necessary(remedies)) => first_to_hold(self.in_moves(remedies)),
            Some(Remedies::Sufficient(remedies)) => {
                self.abandon(branch);
                remedies.into_iter().map(|remedy| self.in_moves(remedy)).collect()
            }
            None => {
                self.offer(&moves);
                let differ =
                    |(entry, &steps): (Entry, &i64)| [at_least(entry, steps + 1), at_most(entry, steps - 1)];
                let any_other_game = || first_to_hold(moves.iter_enumerated().flat_map(differ).collect());
                let fewer_changes = self.on_a_change(branch, &vertex.moves).filter(|_| self.is_tied);
                match fewer_changes {
                    _ if !self.is_of_interest(&branch.least) => Split::new(),
                    Some(split) => split,
                    None => any_other_game(),
                }
            }
        }
    }

    fn offer(&mut self, moves: &PerEntry<i64>) {
        let score = self.moves.score(moves);
        if let Some((best, best_moves)) = &self.best {
            match score.extra.cmp(&best.extra) {
                Ordering::Less => self.is_tied = false,
                Ordering::Equal => self.is_tied |= moves != best_moves,
                Ordering::Greater => {}
            }
        }
        if self.best.as_ref().is_none_or(|(best, _)| score < *best) {
            self.best = Some((score, moves.clone()));
        }
    }

    fn heights(&self, moves: &PerEntry<i64>) -> PerEntry<i128> {
        moves.iter_enumerated().map(|(entry, steps)| (self.moves.height(entry) + steps).into()).collect()
    }

    fn in_moves(&self, between_heights: Vec<Inequality>) -> Vec<Inequality> {
        between_heights.iter().map(|it| self.moves.of_heights(it)).collect()
    }

    /// The bounds of all that hasn't been searched.
    fn unsearched(&self) -> impl Iterator<Item = &Score> {
        self.next.iter().chain(self.open.peek()).map(|branch| &branch.least).chain(&self.abandoned)
    }

    /// No game scores less. `None` if there is no game.
    pub fn least_score(&self) -> Option<&Score> {
        self.unsearched().chain(self.best_score()).min()
    }

    pub fn best_score(&self) -> Option<&Score> {
        self.best.as_ref().map(|(best, _)| best)
    }

    /// The best game's score, once no game can cost less.
    pub fn proven_score(&self) -> Option<&Score> {
        self.best_score().filter(|best| self.unsearched().all(|least| least.extra >= best.extra))
    }

    /// Whether every other game is proven to be dearer than the best.
    pub fn has_sole_best(&self) -> bool {
        let is_ahead = |best: &Score| self.unsearched().all(|least| least.extra > best.extra);
        !self.is_tied && self.proven_score().is_some_and(is_ahead)
    }

    /// No game costs less. `None` if there is no game.
    pub fn least_cost(&self) -> Option<Number> {
        let space = &self.moves.space;
        Some(space.scaled.number(&self.least_score()?.extra + &space.game.rounding_cost))
    }

    /// The best game so far, with no proof.
    pub fn best_game(&self) -> Option<Solution> {
        Some(self.moves.solution(Target::Mix(self.mix.clone()), &self.best.as_ref()?.1))
    }
}

/// The least bound is the greatest, so that it leaves a heap first. Of equals, the deepest is.
impl Ord for Branch {
    fn cmp(&self, other: &Self) -> Ordering {
        (&other.least, self.cuts.len()).cmp(&(&self.least, other.cuts.len()))
    }
}

impl PartialOrd for Branch {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Branch {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Branch {}
