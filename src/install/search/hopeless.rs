//! Targets that the designer's rules forbid, however far Ω reaches. On a long range no search could show that,
//! since it sees only a window of the levels.

use std::collections::BTreeSet;

use dashu_int::IBig;

use super::inequalities::{Inequality, ahead, are_contradictory, prefers};
use super::score::ExactGame;
use crate::install::rounding::ScaledProblem;
use crate::model::{Cell, Direction, Entry, Levels, Mix, Shape};

/// Terms handled for one problem: some tens of milliseconds.
const MAX_WORK: usize = 200_000;

/// Tries inequalities between payoffs, which are scaled as the levels are, against the rules.
pub struct RuleCheck<'a> {
    scaled: &'a ScaledProblem,
    game: &'a ExactGame,
    /// What every move is a multiple of.
    step: IBig,
    work: usize,
}

impl<'a> RuleCheck<'a> {
    /// Where all of Ω is searched anyway, it spends no work, and so sees only what is wholly locked.
    pub fn new(scaled: &'a ScaledProblem, game: &'a ExactGame, step: IBig) -> Option<Self> {
        let rules = &scaled.problem.document.rules;
        let work = if scaled.reach.is_some() && !rules.restrict_nothing() { MAX_WORK } else { 0 };
        (work > 0 || !rules.locked.is_empty()).then_some(Self { scaled, game, step, work })
    }

    pub fn has_work_left(&self) -> bool {
        self.work > 0
    }

    pub fn forbids(&mut self, wanted: &[Inequality]) -> bool {
        let rules = &self.scaled.problem.document.rules;
        let levels = &self.game.levels;
        // Each unknown is the number of steps that its entry moves from its nearest level.
        let in_steps = |inequality: &Inequality| {
            let at_rest: IBig =
                inequality.terms().map(|(entry, weight)| weight * &levels[self.game.nearest[entry]]).sum();
            let free = inequality.terms().filter(|&(entry, _)| !rules.locks(entry));
            Inequality::new(
                free.map(|(entry, weight)| (entry, weight * &self.step)),
                inequality.least() - at_rest,
            )
        };
        self.work = self.work.saturating_sub(wanted.iter().map(|it| it.terms().count()).sum());
        let mut system: BTreeSet<Inequality> = wanted.iter().map(in_steps).collect();
        if self.has_work_left() {
            let unknowns: BTreeSet<Entry> =
                system.iter().flat_map(|it| it.terms().map(|(entry, _)| entry)).collect();
            system.extend(unknowns.into_iter().flat_map(|entry| self.limits_on(entry)));
        }
        are_contradictory(system, &mut self.work)
    }

    /// How far the direction, and the ends of Ω, let `entry` move down and up.
    fn limits_on(&self, entry: Entry) -> impl Iterator<Item = Inequality> + use<> {
        let problem = &self.scaled.problem;
        let nearest = self.scaled.number(self.game.levels[self.game.nearest[entry]].clone());
        let (lowest, highest) = match problem.omega.as_ref().map(|omega| &omega.levels) {
            Some(Levels::Grid { start, step, count: Some(count) }) => {
                let lowest = (&(start - &nearest) / step).numerator().clone();
                (Some(lowest.clone()), Some(lowest + count - 1))
            }
            Some(Levels::Grid { count: None, .. } | Levels::Listed(_)) | None => (None, None),
        };
        let (down, up) = match problem.document.rules.direction {
            Direction::Any => (lowest, highest),
            Direction::Raise => (Some(IBig::ZERO), highest),
            Direction::Lower => (lowest, Some(IBig::ZERO)),
        };
        let floor = down.map(|down| Inequality::new([(entry, IBig::ONE)], down));
        floor.into_iter().chain(up.map(|up| Inequality::new([(entry, IBig::NEG_ONE)], -up)))
    }

    /// Each pair of a player's actions is tried alone, which keeps in view that weighted sums which are to tie
    /// may never meet. Then all are tried together.
    pub fn forbids_mix(&mut self, mix: &Mix, must_be_unique: bool) -> bool {
        let shape = self.scaled.shape();
        let mut together = Vec::new();
        for player in 0..shape.players() {
            let lines = mix.weighted_lines(shape, player);
            let support = mix.support(player);
            for &played in &support {
                for other in (0..shape.actions(player)).filter(|&it| it > played || !mix.plays(player, it)) {
                    let pair = if mix.plays(player, other) {
                        vec![
                            ahead(&lines, played, other, IBig::ZERO),
                            ahead(&lines, other, played, IBig::ZERO),
                        ]
                    } else {
                        vec![ahead(&lines, played, other, IBig::ONE)]
                    };
                    if self.forbids(&pair) {
                        return true;
                    }
                    if played == support[0] {
                        together.extend(pair);
                    }
                }
            }
        }
        if !self.has_work_left() {
            return false;
        }
        if !must_be_unique {
            return self.forbids(&together);
        }
        let mut cases = cycles(shape, mix).into_iter();
        cases.all(|cycle| self.leaves_another_equilibrium(&[cycle, together.clone()].concat(), None))
    }

    pub fn forbids_uniqueness(&mut self, target: Cell) -> bool {
        let shape = self.scaled.shape();
        let strict: Vec<_> =
            switches(shape, target).map(|(player, to)| prefers(shape, player, target, to)).collect();
        self.has_work_left() && self.leaves_another_equilibrium(&strict, Some(target))
    }

    /// Whether, given `wanted`, there is a cell other than `target` that nobody can be made to leave.
    fn leaves_another_equilibrium(&mut self, wanted: &[Inequality], target: Option<Cell>) -> bool {
        let shape = self.scaled.shape();
        let mut is_ruled_out = |gain| self.has_work_left() && self.forbids(&[wanted, &[gain]].concat());
        let mut others = shape.cells().filter(|&cell| Some(cell) != target);
        others.any(|cell| {
            switches(shape, cell).all(|(player, to)| is_ruled_out(prefers(shape, player, to, cell)))
        })
    }
}

/// Each player, with each cell that they alone can move to from `cell`.
fn switches(shape: &Shape, cell: Cell) -> impl Iterator<Item = (usize, Cell)> {
    let of = move |player| {
        (0..shape.actions(player)).map(move |action| (player, shape.with_action(cell, player, action)))
    };
    (0..shape.players()).flat_map(of).filter(move |&(_, other)| other != cell)
}

/// Cases, of which one holds if `mix` is the only equilibrium. Such an equilibrium is regular and has index +1,
/// so with two actions each, the players' preferences go round its four cells one way or the other.
fn cycles(shape: &Shape, mix: &Mix) -> Vec<Vec<Inequality>> {
    let (&[up, down], &[left, right]) = (&mix.support(0)[..], &mix.support(1)[..]) else {
        return vec![Vec::new()];
    };
    let cell = |row, column| shape.cell_against(0, row, column);
    let round = |(up, down)| {
        vec![
            prefers(shape, 0, cell(down, left), cell(up, left)),
            prefers(shape, 1, cell(down, right), cell(down, left)),
        ]
    };
    vec![round((up, down)), round((down, up))]
}
