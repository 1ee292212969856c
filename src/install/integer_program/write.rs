//! The paper's one-hot integer programs, as LP files.

use crate::install::method::Method;
use crate::install::normal_form::{OrderConstraint, OrderGoal};
use crate::install::refusal::Refusal;
use crate::install::rounding::{Side, finite_levels};
use crate::install::search::SearchGoal;
use crate::model::{Cell, Direction, Dynamics, Entry, Number, Omega, Problem, Target, limits};

/// In a Markov program ι is Ω's least gap over this.
pub const MARKOV_GAP_DIVISOR: i64 = 1000;

/// The program that installs `target` (the paper's §7.1 to §7.3). Its optimum is the L1 cost.
///
/// It has a binary for each entry and level, so its size is O(n·|A|·|Ω|).
///
/// # Example
///
/// For a zero-sum target at the top left, `x_1_0_at_2` is 1 if the entry under it takes ω₂, `k_1_0`
/// is then 2, and the row `strict_1_0` asks that `k_0_0 − k_1_0 ≥ 1`.
pub fn write_program(problem: &Problem, target: &Target) -> Result<String, Refusal> {
    let demand = Demand::of(problem, target)?;
    let levels: Vec<Number> = finite_levels(problem)?.levels.iter().collect();
    if levels.is_empty() {
        return Err(Refusal::ProgramWithoutLevels);
    }
    if levels.len().saturating_mul(problem.shape().entry_count()) > limits::BINARIES {
        return Err(Refusal::ProgramTooLarge);
    }
    let gap = levels.windows(2).map(|pair| &pair[1] - &pair[0]).min().unwrap_or(Number::ONE);
    let mut program = Program { problem, levels, gap, text: String::new() };
    program.write_header();
    program.write_objective();
    program.text += "Subject To\n";
    for entry in problem.shape().entries() {
        program.write_entry(entry);
    }
    match demand {
        Demand::OnLevels(goal, cell) => {
            for constraint in goal.constraints(problem.shape(), cell) {
                program.write_order("k", constraint);
            }
        }
        Demand::OnQValues(dynamics, policy) => program.write_policy(dynamics, policy),
    }
    program.write_variables();
    Ok(program.text)
}

#[cfg(feature = "ui")]
pub fn has_program(goal: crate::model::Goal) -> bool {
    match Method::of(goal) {
        Method::Direct(_) | Method::Search(SearchGoal::MarkovPerfect) => true,
        Method::Search(SearchGoal::IteratedDominance | SearchGoal::UniqueNash | SearchGoal::Mix(_)) => false,
    }
}

/// What the program's strict inequalities compare.
enum Demand<'a> {
    OnLevels(OrderGoal, Cell),
    OnQValues(&'a Dynamics, &'a [Cell]),
}

impl<'a> Demand<'a> {
    fn of(problem: &'a Problem, target: &'a Target) -> Result<Self, Refusal> {
        match Method::of(problem.document.goal()) {
            Method::Direct(goal) => {
                Ok(Self::OnLevels(goal, target.profile().ok_or(Refusal::WrongKindOfTarget)?))
            }
            Method::Search(SearchGoal::MarkovPerfect) => {
                let dynamics = problem.dynamics.as_deref().ok_or(Refusal::WrongKindOfTarget)?;
                Ok(Self::OnQValues(dynamics, target.cells()))
            }
            Method::Search(SearchGoal::IteratedDominance | SearchGoal::UniqueNash | SearchGoal::Mix(_)) => {
                Err(Refusal::NoProgram)
            }
        }
    }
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

    fn name(&self, prefix: &str, entry: Entry) -> String {
        self.problem.shape().path(entry).iter().fold(prefix.into(), |name, index| format!("{name}_{index}"))
    }

    fn binaries(&self, entry: Entry) -> Vec<String> {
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
        let lowest = decimal(&self.levels[0]);
        let gap = decimal(&self.gap);
        let iota = decimal(&self.margin());
        self.text += &format!(
            "\\ r_PATH is that payoff less the lowest level ({lowest}), in units of the least gap ({gap}).\n\
             \\ Strict inequalities hold by iota = {iota} of that gap.\n\
             \\ q_PATH is the Q-value. A game in which two Q-values differ by less than iota is missed,\n\
             \\ so this program can report too high a cost, or none.\n"
        );
    }

    fn write_objective(&mut self) {
        self.text += "Minimize\n cost:";
        for (entry, payoff) in self.problem.game.payoffs.indexed() {
            let costs = self.levels.iter().map(|level| level.distance(&payoff));
            self.text += &terms(costs.zip(self.binaries(entry)));
            self.text += "\n";
        }
    }

    fn write_row(&mut self, name: &str, row: impl Iterator<Item = (Number, String)>, relation: &str) {
        self.text += &format!(" {name}:{} {relation}\n", terms(row));
    }

    fn write_entry(&mut self, entry: Entry) {
        let binaries = self.binaries(entry);
        let payoff = self.problem.game.payoffs.get(entry);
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

    fn write_order(&mut self, variable: &str, constraint: OrderConstraint) {
        let relation = format!(">= {}", decimal(&self.margin()));
        for (rival, side) in constraint.rivals() {
            let (high, low) = match side {
                Side::Below => (constraint.target, rival),
                Side::Above => (rival, constraint.target),
            };
            let row = [(Number::ONE, self.name(variable, high)), (-Number::ONE, self.name(variable, low))];
            self.write_row(&self.name("strict", rival), row.into_iter(), &relation);
        }
    }

    fn write_policy(&mut self, dynamics: &Dynamics, policy: &[Cell]) {
        let shape = self.problem.shape();
        for (cell, chances) in dynamics.transitions.iter_enumerated() {
            let entry = shape.entry(0, cell);
            // An LP row names each variable once, so a cell that can lead back to itself merges two terms.
            let mut row = vec![(Number::ONE, self.name("q", entry)), (-Number::ONE, self.name("r", entry))];
            for (chance, &next) in chances.iter().zip(policy).filter(|(chance, _)| !chance.is_zero()) {
                let weight = chance * &dynamics.discount;
                if next == cell {
                    row[0].0 = &row[0].0 - &weight;
                } else {
                    row.push((-weight, self.name("q", shape.entry(0, next))));
                }
            }
            self.write_row(&self.name("bellman", entry), row.into_iter(), "= 0");
        }
        for &cell in policy {
            self.write_order("q", OrderConstraint::saddle_point(shape, cell));
        }
    }

    fn write_variables(&mut self) {
        // k, r and q keep the format's default bound of 0, which holds as they are measured from the lowest level.
        self.text += "Binary\n";
        for entry in self.problem.shape().entries() {
            for name in self.binaries(entry) {
                self.text += &format!(" {name}\n");
            }
        }
        self.text += "End\n";
    }
}

/// Wrapped, since some readers limit the length of a line.
fn terms(terms: impl Iterator<Item = (Number, String)>) -> String {
    const TERMS_PER_LINE: usize = 5;
    let mut text = String::new();
    for (count, (weight, name)) in (1..).zip(terms) {
        if count % TERMS_PER_LINE == 0 {
            text += "\n  ";
        }
        let sign = if weight < Number::ZERO { '-' } else { '+' };
        text += &format!(" {sign} {} {name}", decimal(&weight.abs()));
    }
    text
}

/// LP files have no fractions, so those are cut to more digits than a solver keeps.
fn decimal(number: &Number) -> String {
    const DIGITS: usize = 20;
    number.to_decimal(DIGITS)
}
