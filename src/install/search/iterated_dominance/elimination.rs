//! The cheapest order of elimination, by a beam search that widens until it drops nothing (Zhang 1998).

use std::collections::HashMap;
use std::rc::Rc;

use dashu_int::IBig;

use super::forest::{Dominators, Forest};
use super::player::EliminatingPlayer;
use crate::install::normal_form::OrderGoal;
use crate::install::search::score::{ExactGame, Score};
use crate::install::search::target_search::{Incumbent, Progress, TargetSearch};
use crate::install::targets::cost_map;
use crate::model::{Cell, Entry, PerEntry, Shape, Target};

/// Each pass keeps this many times as many positions of a layer as the last.
const WIDENING: usize = 16;
/// Positions and forests held in memory at once.
const MAX_REMEMBERED: usize = 1_000_000;
/// What a unit of work pays for: levels of one action in a forest, or look-ups of a known forest.
const LEVELS_PER_UNIT: usize = 8;
const LOOK_UPS_PER_UNIT: usize = 4;

/// The profiles that might survive elimination alone, each with a lower bound on its extra cost:
/// that of making it a strict equilibrium, which a lone survivor is.
pub fn profiles_worth_trying(game: &ExactGame, shape: &Shape) -> Vec<(Target, IBig)> {
    let costs = cost_map(game, shape, OrderGoal::StrictNash).into_iter_enumerated();
    costs.filter_map(|(cell, cost)| Some((Target::Profile(cell), cost? - &game.rounding_cost))).collect()
}

/// The cheapest game in Ω in which iterated strict dominance by pure actions leaves only the target.
///
/// Eliminating an action under a dominator adds that edge to the [`Forest`] of each of the player's
/// lines that is still in play. What remains to be paid depends only on each player's dominators so
/// far, so this is a shortest path through those positions, one elimination a layer. Each pass keeps
/// only the cheapest positions of a layer and the next pass keeps more; a pass that drops none is exact.
///
/// The positions are exponentially many in the number of actions, but the first pass is polynomial.
///
/// # Example
///
/// Cooperation in the prisoner's dilemma, with Ω = {0, …, 5}. Row goes first, and needs Cooperate to
/// be dominant, for 3 + 2. Column then has only Row's Cooperate left to answer, for 3. So the cost is
/// 8, where dominance for both takes 10.
pub struct EliminationSearch {
    game: Rc<ExactGame>,
    players: Vec<EliminatingPlayer>,
    /// The player of each action.
    owners: Vec<usize>,
    /// The score of each line, by its first entry, under each forest tried.
    scores: HashMap<(Entry, Vec<Option<u8>>), Option<Score>>,
    incumbent: Incumbent,
    start: Option<Position>,
    layer: Vec<Position>,
    /// Counts through every action of every position of the layer.
    cursor: usize,
    next_layer: HashMap<Vec<Option<u8>>, Position>,
    width: usize,
    cheapest_dropped: Option<Score>,
    lower_bound: IBig,
    work: u64,
}

/// One elimination.
#[derive(Clone, Copy)]
struct Move {
    action: usize,
    dominator: u8,
}

#[derive(Clone)]
struct Position {
    /// Each player's dominators in turn; `None` for an action still in play.
    dominators: Vec<Option<u8>>,
    score: Score,
    order: Vec<Move>,
}

impl EliminationSearch {
    pub fn new(game: Rc<ExactGame>, shape: &Shape, target: Cell, incumbent: Incumbent) -> Self {
        let mut search = Self {
            game,
            players: (0..shape.players())
                .map(|player| EliminatingPlayer::new(shape, player, target))
                .collect(),
            owners: (0..shape.players()).flat_map(|player| vec![player; shape.actions(player)]).collect(),
            scores: HashMap::new(),
            incumbent,
            start: None,
            layer: Vec::new(),
            cursor: 0,
            next_layer: HashMap::new(),
            width: 1,
            cheapest_dropped: None,
            lower_bound: IBig::ZERO,
            work: 0,
        };
        if let Some(start) = search.starting_position() {
            search.lower_bound = start.score.extra.clone();
            search.try_players_in_turn(&start);
            search.layer.push(start.clone());
            search.start = Some(start);
        }
        search
    }

    /// `None` if the target can't even be made a strict equilibrium.
    fn starting_position(&mut self) -> Option<Position> {
        let dominators = vec![None; self.owners.len()];
        let mut score = Score::default();
        for player in 0..self.players.len() {
            score = score.plus(&self.open_score(player, &dominators)?);
        }
        Some(Position { dominators, score, order: Vec::new() })
    }

    /// A first answer: one player after another drops everything for their target action.
    fn try_players_in_turn(&mut self, start: &Position) {
        for first in 0..self.players.len() {
            let mut moves = Vec::new();
            for player in self.players[first..].iter().chain(&self.players[..first]) {
                let rivals = player.actions.clone().filter(|&action| action != player.target_action());
                moves.extend(rivals.map(|action| Move { action, dominator: player.target }));
            }
            let end = moves.into_iter().try_fold(start.clone(), |position, next| self.play(&position, next));
            if let Some(end) = end {
                self.offer(&end);
            }
        }
    }

    /// The score of `player`'s lines that are still in play.
    fn open_score(&mut self, player: usize, dominators: &Dominators) -> Option<Score> {
        let player = &self.players[player];
        let game = &self.game;
        let mut total = Score::default();
        for choice in player.open_choices(dominators) {
            let key = (choice.line.first, player.forest(choice, dominators));
            let score = self.scores.entry(key).or_insert_with_key(|(_, dominators)| {
                self.work +=
                    (dominators.len() * (game.levels.len() + LEVELS_PER_UNIT) / LEVELS_PER_UNIT) as u64;
                Forest { game, line: choice.line, dominators }.score()
            });
            total = total.plus(score.as_ref()?);
        }
        self.work += (1 + player.choices.len() / LOOK_UPS_PER_UNIT) as u64;
        Some(total)
    }

    /// The position after `next`, if it can still beat the incumbent.
    fn play(&mut self, position: &Position, next: Move) -> Option<Position> {
        let player = self.owners[next.action];
        let mut dominators = position.dominators.clone();
        let before = self.open_score(player, &dominators)?;
        dominators[next.action] = Some(next.dominator);
        let score = position.score.minus(&before).plus(&self.open_score(player, &dominators)?);
        if !self.incumbent.is_beaten_by(&score) {
            return None;
        }
        Some(Position { dominators, score, order: [&position.order[..], &[next]].concat() })
    }

    /// Takes `end`, where only the target is left, as the incumbent if it is better.
    fn offer(&mut self, end: &Position) {
        if !self.incumbent.is_beaten_by(&end.score) {
            return;
        }
        // A line keeps the forest that it had when it left play.
        let mut forests = PerEntry::from(vec![None; self.game.nearest.len()]);
        let mut dominators = vec![None; self.owners.len()];
        for next in &end.order {
            dominators[next.action] = Some(next.dominator);
            let player = &self.players[self.owners[next.action]];
            for choice in player.open_choices(&dominators) {
                forests[choice.line.first] = Some((choice.line, player.forest(choice, &dominators)));
            }
        }
        let mut levels = self.game.nearest.clone();
        for (line, dominators) in forests.iter().flatten() {
            Forest { game: &self.game, line: *line, dominators }.place(&mut levels);
        }
        self.incumbent = Incumbent::Found(end.score.clone(), levels);
    }

    /// Tries every dominator of `action`.
    fn expand(&mut self, position: &Position, action: usize) {
        let player = &self.players[self.owners[action]];
        let is_in_play = |action: usize| position.dominators[action].is_none();
        if !is_in_play(action) || action == player.target_action() {
            return;
        }
        let own_actions = player.actions.clone();
        for other in own_actions.clone().filter(|&other| other != action && is_in_play(other)) {
            let dominator = (other - own_actions.start) as u8;
            if let Some(child) = self.play(position, Move { action, dominator })
                && self.next_layer.get(&child.dominators).is_none_or(|known| child.score < known.score)
            {
                self.next_layer.insert(child.dominators.clone(), child);
            }
        }
    }

    fn finish_layer(&mut self) {
        self.cursor = 0;
        self.layer = self.next_layer.drain().map(|(_, position)| position).collect();
        self.layer
            .sort_by(|one, other| (&one.score, &one.dominators).cmp(&(&other.score, &other.dominators)));
        self.work += self.layer.len() as u64;
        if let Some(dropped) = self.layer.get(self.width) {
            self.cheapest_dropped = self.cheapest_dropped.iter().chain([&dropped.score]).min().cloned();
            self.layer.truncate(self.width);
        }
        let eliminations = self.owners.len() - self.players.len();
        if self.layer.first().is_some_and(|position| position.order.len() == eliminations) {
            let end = std::mem::take(&mut self.layer).swap_remove(0);
            self.offer(&end);
        }
    }
}

impl TargetSearch for EliminationSearch {
    fn step(&mut self) -> Progress {
        if self.scores.len() + self.next_layer.len() > MAX_REMEMBERED {
            return Progress::GaveUp;
        }
        let position = self.cursor / self.owners.len();
        let action = self.cursor % self.owners.len();
        if position < self.layer.len() {
            let layer = std::mem::take(&mut self.layer);
            self.expand(&layer[position], action);
            self.layer = layer;
            self.cursor += 1;
        } else if !self.layer.is_empty() {
            self.finish_layer();
        } else {
            let open = self.cheapest_dropped.take().filter(|dropped| self.incumbent.is_beaten_by(dropped));
            let Some(dropped) = open else { return Progress::Proven };
            self.lower_bound = dropped.extra.max(self.lower_bound.clone());
            self.width = self.width.saturating_mul(WIDENING);
            self.layer.extend(self.start.clone());
        }
        Progress::Worked(std::mem::take(&mut self.work))
    }

    fn incumbent(&self) -> &Incumbent {
        &self.incumbent
    }

    fn lower_bound(&self) -> IBig {
        self.lower_bound.clone()
    }
}

#[cfg(test)]
mod tests {
    use crate::{Problem, solve};

    #[test]
    fn the_worked_example() {
        let json = r#"{"kind": "general-sum", "payoffs": [[[3, 0], [5, 1]], [[3, 5], [0, 1]]],
            "omega": "0..5", "target": [0, 0], "concept": "iterated-dominance"}"#;
        assert_eq!(solve(&Problem::from_json(json).unwrap()).unwrap().cost, 8.into());
    }
}
