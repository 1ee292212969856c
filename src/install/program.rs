//! The paper's one-hot integer programs, as LP files.

use super::board::Side;
use super::normal_form::demands;
use super::setting::finite_levels;
use crate::model::{Concept, Direction, Dynamics, Error, Number, Problem, Result};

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
                demand.rivals().for_each(|(rival, side)| program.write_order("r", demand.hub, rival, side));
            }
        }
    }
    program.write_variables();
    Ok(program.text)
}

struct Program<'a> {
    problem: &'a Problem,
    levels: Vec<Number>,
    gap: Number,
    text: String,
}

impl Program<'_> {
    /// ι, in least gaps. Half a gap tells levels apart whatever the solver's tolerance.
    fn iota(&self) -> Number {
        &Number::ONE / &Number::from(if self.problem.dynamics.is_some() { MARKOV_GAP_DIVISOR } else { 2 })
    }

    fn name(&self, prefix: &str, entry: usize) -> String {
        self.problem.shape().path(entry).iter().fold(prefix.into(), |name, index| format!("{name}_{index}"))
    }

    fn binaries(&self, entry: usize) -> Vec<String> {
        let name = self.name("x", entry);
        (0..self.levels.len()).map(|level| format!("{name}_at_{level}")).collect()
    }

    fn write_header(&mut self) {
        let (lowest, gap, iota) = (decimal(&self.levels[0]), decimal(&self.gap), decimal(&self.iota()));
        self.text += &format!(
            "\\ Game Changer: the one-hot program for a {} game. Its optimum is the L1 cost.\n\
             \\ x_PATH_at_K is 1 if the payoff at PATH takes level K of sorted Omega.\n\
             \\ r_PATH is that payoff less the lowest level ({lowest}), in units of the least gap ({gap}).\n\
             \\ Strict inequalities hold by iota = {iota} of that gap.\n",
            self.problem.shape().kind().name()
        );
        if self.problem.dynamics.is_some() {
            self.text += "\\ q_PATH is the Q-value. A game in which two Q-values differ by less than iota is missed,\n\
                          \\ so this program can report too high a cost, or none.\n";
        }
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

        let heights: Vec<Number> =
            self.levels.iter().map(|level| &(level - &self.levels[0]) / &self.gap).collect();
        let reward = heights.into_iter().zip(binaries.clone()).chain([(-Number::ONE, self.name("r", entry))]);
        self.write_row(&self.name("payoff", entry), reward, "= 0");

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
            &format!(">= {}", decimal(&self.iota())),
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
        // r and q keep the format's default bound of 0, which holds as they are measured from the lowest level.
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
