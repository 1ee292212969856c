//! A small problem in plain integers, and the definitions written out again.

use fastrand::Rng;
use game_changer::{Number, Problem, Solution, analyze};
use serde_json::{Value, json};

#[derive(Clone, Debug)]
pub struct Case {
    pub kind: &'static str,
    /// States first, in a Markov game.
    pub axes: Vec<usize>,
    pub payoffs: Vec<i64>,
    pub omega: Vec<i64>,
    pub value: Vec<i64>,
    pub locked: Vec<usize>,
    pub direction: &'static str,
    pub concept: &'static str,
    /// In quarters, `[cell][next state]`. The discount is 3/4.
    pub transitions: Vec<i64>,
}

pub fn nest(flat: &[Value], dimensions: &[usize]) -> Value {
    match dimensions {
        [] => flat[0].clone(),
        [len, inner @ ..] => flat.chunks(flat.len() / len).map(|chunk| nest(chunk, inner)).collect(),
    }
}

fn unflatten(index: usize, dimensions: &[usize]) -> Vec<usize> {
    let stride = |axis: usize| dimensions[axis + 1..].iter().product::<usize>();
    (0..dimensions.len()).map(|axis| index / stride(axis) % dimensions[axis]).collect()
}

pub fn integer(number: &Number) -> i64 {
    number.to_string().parse().unwrap()
}

impl Case {
    /// Payoffs and levels lie in `0..span`, and about half of the payoffs are on a level.
    pub fn random(random: &mut Rng, kind: &'static str, axes: &[usize], levels: usize, span: i64) -> Self {
        let mut omega: Vec<i64> = (0..levels).map(|_| random.i64(0..span)).collect();
        omega.sort_unstable();
        omega.dedup();
        let cells: usize = axes.iter().product();
        let entries = cells * if kind == "general-sum" { axes.len() } else { 1 };
        let payoff =
            |_| if random.bool() { omega[random.usize(..omega.len())] } else { random.i64(-1..=span) };
        let payoffs = (0..entries).map(payoff).collect();
        let mut transitions = vec![0; if kind == "markov" { cells * axes[0] } else { 0 }];
        for chances in transitions.chunks_mut(axes[0]) {
            for _ in 0..2 {
                chances[random.usize(..axes[0])] += 2;
            }
        }
        let value = (0..cells).map(|_| random.i64(0..4)).collect();
        let concept = if kind == "general-sum" { "dominant" } else { "strict-nash" };
        Self {
            kind,
            axes: axes.into(),
            payoffs,
            omega,
            value,
            locked: Vec::new(),
            direction: "any",
            concept,
            transitions,
        }
    }

    pub fn with_random_rules(mut self, random: &mut Rng) -> Self {
        self.direction = ["any", "any", "raise", "lower"][random.usize(..4)];
        if self.direction != "any" {
            for payoff in &mut self.payoffs {
                *payoff = (*payoff).clamp(self.omega[0], self.omega[self.omega.len() - 1])
            }
        }
        let lockable = (0..self.payoffs.len()).filter(|&entry| self.omega.contains(&self.payoffs[entry]));
        self.locked = lockable.filter(|_| random.usize(..self.payoffs.len()) < 3).collect();
        self
    }

    pub fn cells(&self) -> usize {
        self.value.len()
    }

    pub fn dimensions(&self) -> Vec<usize> {
        (self.kind == "general-sum").then_some(self.axes.len()).into_iter().chain(self.axes.clone()).collect()
    }

    /// What `player` gets in `cell`, in a game that isn't Markov.
    pub fn utility(&self, player: usize, cell: usize) -> i64 {
        match (self.kind, player) {
            ("zero-sum", 1) => -self.payoffs[cell],
            _ => self.payoffs[player * self.cells() + cell],
        }
    }

    pub fn profile(&self, cell: usize) -> Vec<usize> {
        unflatten(cell, &self.axes)
    }

    /// Every profile, or every policy, as cells.
    pub fn targets(&self) -> Vec<Vec<usize>> {
        let states = if self.kind == "markov" { self.axes[0] } else { 1 };
        let profiles = self.cells() / states;
        let policy = |index| {
            unflatten(index, &vec![profiles; states])
                .iter()
                .zip(0..)
                .map(|(at, state)| state * profiles + at)
                .collect()
        };
        (0..profiles.pow(states as u32)).map(policy).collect()
    }

    pub fn document(&self, target: Option<&[usize]>) -> Value {
        let numbers = |flat: &[i64], dimensions: &[usize]| {
            nest(&flat.iter().map(|&number| number.into()).collect::<Vec<_>>(), dimensions)
        };
        let mut document = json!({
            "kind": self.kind,
            "payoffs": numbers(&self.payoffs, &self.dimensions()),
            "omega": self.omega,
            "value": numbers(&self.value, &self.axes),
            "locked": self.locked.iter().map(|&entry| unflatten(entry, &self.dimensions())).collect::<Vec<_>>(),
            "direction": self.direction,
            "concept": self.concept,
            "target": target.map(|cells| self.profile(cells[0])),
        });
        if self.kind == "markov" {
            let chances: Vec<Value> =
                self.transitions.iter().map(|quarters| format!("{quarters}/4").into()).collect();
            document["transitions"] = nest(&chances, &[&self.axes[..], &self.axes[..1]].concat());
            document["discount"] = "3/4".into();
            document["target"] = json!(target.map(|cells| {
                cells.iter().map(|&cell| self.profile(cell)[1..].to_vec()).collect::<Vec<_>>()
            }));
        }
        document
    }

    pub fn problem(&self, target: Option<&[usize]>) -> Problem {
        Problem::from_json(&self.document(target).to_string()).unwrap()
    }

    /// The levels that `entry` may take.
    pub fn options(&self, entry: usize) -> Vec<i64> {
        let allows = |level: &i64| match self.direction {
            _ if self.locked.contains(&entry) => *level == self.payoffs[entry],
            "raise" => *level >= self.payoffs[entry],
            "lower" => *level <= self.payoffs[entry],
            _ => true,
        };
        self.omega.iter().copied().filter(allows).collect()
    }

    /// The L1 cost of `game`, and how many entries it changes.
    pub fn score(&self, game: &[i64]) -> (i64, usize) {
        let moves = || self.payoffs.iter().zip(game).map(|(old, new)| (old - new).abs());
        (moves().sum(), moves().filter(|&distance| distance > 0).count())
    }

    pub fn action(&self, cell: usize, axis: usize) -> usize {
        cell / self.axes[axis + 1..].iter().product::<usize>() % self.axes[axis]
    }

    /// `cell`, with `action` played along `axis`.
    pub fn switch(&self, cell: usize, axis: usize, action: usize) -> usize {
        let stride: usize = self.axes[axis + 1..].iter().product();
        cell - self.action(cell, axis) * stride + action * stride
    }

    pub fn deviations(&self, cell: usize, axis: usize) -> impl Iterator<Item = usize> {
        (0..self.axes[axis])
            .map(move |action| self.switch(cell, axis, action))
            .filter(move |&other| other != cell)
    }

    pub fn installs(&self, game: &[i64], target: &[usize]) -> bool {
        if self.kind != "general-sum" {
            let worth = self.worth(game, target);
            let rows = self.axes.len() - 2;
            return target.iter().all(|&cell| {
                self.deviations(cell, rows).all(|other| worth[other] < worth[cell] - 1e-9)
                    && self.deviations(cell, rows + 1).all(|other| worth[other] > worth[cell] + 1e-9)
            });
        }
        let is_best = |player: usize, cell: usize| {
            let own = &game[player * self.cells()..];
            self.deviations(cell, player).all(|other| own[other] < own[cell])
        };
        let mut players = 0..self.axes.len();
        match self.concept {
            "strict-nash" => players.all(|player| is_best(player, target[0])),
            "unique-nash" => {
                players.all(|player| is_best(player, target[0])) && self.has_one_equilibrium(game)
            }
            "dominant" => players.all(|player| {
                (0..self.cells())
                    .all(|cell| is_best(player, self.switch(cell, player, self.action(target[0], player))))
            }),
            _ => players.all(|player| is_best(player, target[0])) && self.survivors(game) == target,
        }
    }

    pub fn has_one_equilibrium(&self, game: &[i64]) -> bool {
        analyze(&Self { payoffs: game.into(), ..self.clone() }.problem(None)).unwrap().equilibria.len() == 1
    }

    /// Calls `visit` with every game that the rules allow.
    pub fn for_each_game(&self, visit: &mut impl FnMut(&[i64])) {
        fn extend(options: &[Vec<i64>], game: &mut Vec<i64>, visit: &mut impl FnMut(&[i64])) {
            let Some(levels) = options.get(game.len()) else { return visit(game) };
            for &level in levels {
                game.push(level);
                extend(options, game, visit);
                game.pop();
            }
        }
        let options: Vec<_> = (0..self.payoffs.len()).map(|entry| self.options(entry)).collect();
        extend(&options, &mut Vec::new(), visit);
    }

    /// `solution`'s game, once it is seen to be proven, allowed and priced rightly.
    pub fn game_of(&self, solution: &Solution) -> Vec<i64> {
        let game: Vec<i64> = solution.payoffs().map(|payoff| integer(&payoff)).collect();
        assert!(solution.is_optimal());
        assert!(game.iter().enumerate().all(|(entry, payoff)| self.options(entry).contains(payoff)));
        assert_eq!(self.score(&game), (integer(solution.cost()), solution.changes().count()));
        game
    }

    /// With `game` as its payoffs, all locked but for up to `free` that get new ones.
    pub fn nearly_locked_at(mut self, game: Vec<i64>, free: usize, random: &mut Rng) -> Self {
        self.payoffs = game;
        let free: Vec<usize> = (0..free).map(|_| random.usize(..self.payoffs.len())).collect();
        for &entry in &free {
            self.payoffs[entry] = random.i64(0..5);
        }
        self.locked = (0..self.payoffs.len()).filter(|entry| !free.contains(entry)).collect();
        self
    }

    /// Q-values, in floats: the denominators here are so small that no true gap is near 1e-9.
    fn worth(&self, game: &[i64], policy: &[usize]) -> Vec<f64> {
        let q_value = |cell: usize, values: &[f64]| {
            let chances = self.transitions.iter().skip(cell * policy.len());
            game[cell] as f64
                + 0.75
                    * chances.zip(values).map(|(&quarters, value)| quarters as f64 / 4.0 * value).sum::<f64>()
        };
        let mut values = vec![0.0; policy.len()];
        for _ in 0..if self.kind == "markov" { 100 } else { 0 } {
            for (state, &cell) in policy.iter().enumerate() {
                values[state] = q_value(cell, &values);
            }
        }
        (0..self.cells()).map(|cell| q_value(cell, &values)).collect()
    }

    /// The cells that survive iterated strict dominance.
    fn survivors(&self, game: &[i64]) -> Vec<usize> {
        let mut cells: Vec<usize> = (0..self.cells()).collect();
        loop {
            let is_dominated = |player: usize, action: usize| {
                let own = &game[player * self.cells()..];
                let beats = |better| {
                    cells.iter().all(|&cell| {
                        own[self.switch(cell, player, better)] > own[self.switch(cell, player, action)]
                    })
                };
                (0..self.axes[player]).any(beats)
            };
            let is_safe = |&cell: &usize| {
                (0..self.axes.len()).all(|player| !is_dominated(player, self.action(cell, player)))
            };
            let left: Vec<usize> = cells.iter().copied().filter(is_safe).collect();
            if left == cells {
                return left;
            }
            cells = left;
        }
    }
}
