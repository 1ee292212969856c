//! The paper's one-hot integer programs, as LP files.

use super::board::Side;
use super::normal_form::demands;
use super::setting::finite_levels;
use super::solution::Solution;
use crate::model::{Concept, Direction, Dynamics, Error, Number, Omega, Problem, Result};

const MOST_BINARIES: usize = 2_000_000;
/// In a Markov program ι is Ω's least gap over this.
pub const MARKOV_GAP_DIVISOR: i64 = 1000;

/// The program that installs `target`. Its optimum is the L1 cost.
pub fn write_program(problem: &Problem, target: &[usize]) -> Result<String> {
    let goal = problem.document.goal();
    if goal == Concept::IteratedDominance {
        return Err(Error::invalid(
            "Iterated dominance has no integer program here. Choose dominant or strict-nash.",
        ));
    }
    let levels: Vec<Number> = finite_levels(problem)?.iter().collect();
    if levels.is_empty() {
        return Err(Error::invalid("Ω has no levels."));
    }
    if levels.len().saturating_mul(problem.shape().entries()) > MOST_BINARIES {
        return Err(Error::too_large(format!(
            "The program would have more than {MOST_BINARIES} binary variables."
        )));
    }
    let gap = levels.windows(2).map(|pair| &pair[1] - &pair[0]).min().unwrap_or(Number::ONE);
    let mut program = Program { problem, levels, gap, text: String::new() };
    program.write_header();
    program.write_objective();
    program.text += "Subject To\n";
    (0..problem.shape().entries()).for_each(|entry| program.write_entry(entry));
    match &problem.dynamics {
        Some(dynamics) => program.write_policy(dynamics, target),
        None => {
            for demand in demands(problem.shape(), goal, target[0]) {
                demand.rivals().for_each(|(rival, side)| program.write_order("k", demand.hub, rival, side));
            }
        }
    }
    program.write_variables();
    Ok(program.text)
}

/// The game in which the binaries named in `ones` are 1, with its exact cost. It is not yet checked.
/// `None` unless they give each entry just one level.
pub fn read_program_answer(problem: &Problem, target: &[usize], ones: &[String]) -> Option<Solution> {
    let levels = finite_levels(problem).ok()?;
    let mut chosen = vec![None; problem.shape().entries()];
    for name in ones {
        let (path, level) = name.strip_prefix("x_")?.split_once("_at_")?;
        let path: Vec<usize> = path.split('_').map(|index| index.parse().ok()).collect::<Option<_>>()?;
        let level = level.parse().ok().filter(|&level: &u32| (level as usize) < levels.len())?;
        if chosen[problem.shape().entry_at(&path)?].replace(level).is_some() {
            return None;
        }
    }
    let chosen: Vec<u32> = chosen.into_iter().collect::<Option<_>>()?;
    let distance = |(payoff, &level): (Number, &u32)| (&levels.get(level as usize) - &payoff).abs();
    let cost = problem.payoffs().zip(&chosen).map(distance).sum();
    Some(Solution { problem: problem.clone(), target: target.to_vec(), levels, chosen, cost, bound: None })
}

struct Program<'a> {
    problem: &'a Problem,
    levels: Vec<Number>,
    gap: Number,
    text: String,
}

impl Program<'_> {
    fn is_markov(&self) -> bool {
        self.problem.dynamics.is_some()
    }

    /// By how much a strict inequality holds: ι, in least gaps, between Q-values, and 1 between the
    /// indices of levels.
    fn margin(&self) -> Number {
        if self.is_markov() { &Number::ONE / &Number::from(MARKOV_GAP_DIVISOR) } else { Number::ONE }
    }

    fn name(&self, prefix: &str, entry: usize) -> String {
        self.problem.shape().path(entry).iter().fold(prefix.into(), |name, index| format!("{name}_{index}"))
    }

    fn binaries(&self, entry: usize) -> Vec<String> {
        let name = self.name("x", entry);
        (0..self.levels.len()).map(|level| format!("{name}_at_{level}")).collect()
    }

    fn write_header(&mut self) {
        self.text += &format!(
            "\\ Game Changer: the one-hot program for a {} game. Its optimum is the L1 cost.\n\
             \\ x_PATH_at_K is 1 if the payoff at PATH takes level K of sorted Omega.\n",
            self.problem.shape().kind().name()
        );
        let is_whole = |omega: &Omega| omega.levels.count() == Some(self.levels.len());
        if !self.problem.omega.as_deref().is_some_and(is_whole) {
            self.text += "\\ Only the levels near a payoff can matter, so only these are counted:\n";
            for (index, level) in self.levels.iter().enumerate() {
                self.text += &format!("\\ level {index} is {}\n", decimal(level));
            }
        }
        if !self.is_markov() {
            self.text +=
                "\\ k_PATH is that K. Comparing these needs no margin, however far apart the levels lie.\n";
            return;
        }
        let (lowest, gap, iota) = (decimal(&self.levels[0]), decimal(&self.gap), decimal(&self.margin()));
        self.text += &format!(
            "\\ r_PATH is that payoff less the lowest level ({lowest}), in units of the least gap ({gap}).\n\
             \\ Strict inequalities hold by iota = {iota} of that gap.\n\
             \\ q_PATH is the Q-value. A game in which two Q-values differ by less than iota is missed,\n\
             \\ so this program can report too high a cost, or none.\n"
        );
    }

    fn write_objective(&mut self) {
        self.text += "Minimize\n cost:";
        for (entry, payoff) in self.problem.payoffs().enumerate() {
            let costs = self.levels.iter().map(|level| (level - &payoff).abs());
            self.text += &terms(costs.zip(self.binaries(entry)));
            self.text += "\n";
        }
    }

    fn write_row(&mut self, name: &str, row: impl Iterator<Item = (Number, String)>, relation: &str) {
        self.text += &format!(" {name}:{} {relation}\n", terms(row));
    }

    fn write_entry(&mut self, entry: usize) {
        let (binaries, payoff) = (self.binaries(entry), self.problem.game.payoffs.get(entry));
        let ones = |names: Vec<String>| names.into_iter().map(|name| (Number::ONE, name));
        self.write_row(&self.name("one", entry), ones(binaries.clone()), "= 1");

        let (variable, heights): (_, Vec<Number>) = if self.is_markov() {
            ("r", self.levels.iter().map(|level| &(level - &self.levels[0]) / &self.gap).collect())
        } else {
            ("k", (0..self.levels.len() as i64).map(Number::from).collect())
        };
        let height =
            heights.into_iter().zip(binaries.clone()).chain([(-Number::ONE, self.name(variable, entry))]);
        self.write_row(&self.name("payoff", entry), height, "= 0");

        let rules = &self.problem.document.rules;
        let is_barred = |level: &Number| match rules.direction {
            _ if rules.locks(entry) => *level != payoff,
            Direction::Any => false,
            Direction::Raise => *level < payoff,
            Direction::Lower => *level > payoff,
        };
        let barred: Vec<String> = self
            .levels
            .iter()
            .zip(binaries)
            .filter(|(level, _)| is_barred(level))
            .map(|(_, name)| name)
            .collect();
        if !barred.is_empty() {
            self.write_row(&self.name("rule", entry), ones(barred), "= 0");
        }
    }

    fn write_order(&mut self, variable: &str, hub: usize, rival: usize, side: Side) {
        let (high, low) = if side == Side::Below { (hub, rival) } else { (rival, hub) };
        let row = [(Number::ONE, self.name(variable, high)), (-Number::ONE, self.name(variable, low))];
        self.write_row(
            &self.name("strict", rival),
            row.into_iter(),
            &format!(">= {}", decimal(&self.margin())),
        );
    }

    fn write_policy(&mut self, dynamics: &Dynamics, policy: &[usize]) {
        let shape = self.problem.shape();
        for (cell, chances) in dynamics.transitions.iter().enumerate() {
            // An LP row names each variable once, so a cell that can lead back to itself merges two terms.
            let mut row = vec![(Number::ONE, self.name("q", cell)), (-Number::ONE, self.name("r", cell))];
            for (chance, &next) in chances.iter().zip(policy).filter(|(chance, _)| !chance.is_zero()) {
                let weight = chance * &dynamics.discount;
                if next == cell {
                    row[0].0 = &row[0].0 - &weight;
                } else {
                    row.push((-weight, self.name("q", next)));
                }
            }
            self.write_row(&self.name("bellman", cell), row.into_iter(), "= 0");
        }
        for demand in policy.iter().flat_map(|&cell| demands(shape, Concept::StrictNash, cell)) {
            demand.rivals().for_each(|(rival, side)| self.write_order("q", demand.hub, rival, side));
        }
    }

    fn write_variables(&mut self) {
        // k, r and q keep the format's default bound of 0, which holds as they are measured from the lowest level.
        self.text += "Binary\n";
        for name in
            (0..self.problem.shape().entries()).flat_map(|entry| self.binaries(entry)).collect::<Vec<_>>()
        {
            self.text += &format!(" {name}\n");
        }
        self.text += "End\n";
    }
}

/// Wrapped, since some readers limit the length of a line.
fn terms(terms: impl Iterator<Item = (Number, String)>) -> String {
    let term = |(index, (weight, name)): (usize, (Number, String))| {
        let (wrap, sign) =
            (if index % 5 == 4 { "\n  " } else { "" }, if weight < Number::ZERO { '-' } else { '+' });
        format!("{wrap} {sign} {} {name}", decimal(&weight.abs()))
    };
    terms.enumerate().map(term).collect()
}

/// LP files have no fractions, so those are cut to more digits than a solver keeps.
fn decimal(number: &Number) -> String {
    number.to_decimal(20)
}
