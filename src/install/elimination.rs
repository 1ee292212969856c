//! Installs a target by iterated strict dominance, over all orders of elimination.
//!
//! Eliminating an action under a dominator adds that edge to the forest of each of the player's
//! lines that is still in play. What remains to be paid depends only on each player's dominators so
//! far, so this is a shortest path through those positions, one elimination a layer. Each pass keeps
//! only the cheapest positions of a layer and the next pass keeps more; a pass that drops none is exact.

use std::collections::HashMap;
use std::rc::Rc;

use dashu_int::IBig;

use super::forest::{Dominators, Forest};
use super::search::{Attempt, Incumbent, Progress, Score, SearchSpace};
use crate::model::{Line, sort_by};

const WIDENING: usize = 16;
/// Positions and forests held in memory at once.
const MOST_REMEMBERED: usize = 1_000_000;

/// One elimination, with actions numbered across all players.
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

/// One of a player's lines, with the other players' actions that it needs in play.
struct Choice {
    line: Line,
    against: Vec<usize>,
    is_target: bool,
}

struct Player {
    actions: std::ops::Range<usize>,
    target: u8,
    choices: Vec<Choice>,
}

pub struct Elimination {
    space: Rc<SearchSpace>,
    players: Vec<Player>,
    /// The player of each action.
    owners: Vec<usize>,
    /// The score of each line, by its first entry, under each forest tried.
    scores: HashMap<(usize, Vec<Option<u8>>), Option<Score>>,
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

impl Elimination {
    pub fn new(space: Rc<SearchSpace>, target: usize, incumbent: Incumbent) -> Self {
        let shape = space.setting.shape();
        let owners: Vec<usize> =
            (0..shape.players()).flat_map(|player| vec![player; shape.actions(player)]).collect();
        let first_action = |player| owners.partition_point(|&owner| owner < player);
        let player = |player: usize| {
            let choice = |line: Line| {
                let others = (0..shape.players()).filter(|&other| other != player);
                let against =
                    others.map(|other| first_action(other) + shape.action(line.first % shape.cells(), other));
                Choice { line, against: against.collect(), is_target: line == shape.line(player, target) }
            };
            Player {
                actions: first_action(player)..first_action(player + 1),
                target: shape.action(target, player) as u8,
                choices: shape.lines(player).map(choice).collect(),
            }
        };
        let players = (0..shape.players()).map(player).collect();
        let mut search = Self {
            space,
            players,
            owners,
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
        search.start = search.starting_position();
        search.try_players_in_turn();
        search.layer.extend(search.start.clone());
        search
    }

    fn starting_position(&mut self) -> Option<Position> {
        let dominators = vec![None; self.owners.len()];
        let mut score = Score::default();
        for player in 0..self.players.len() {
            score = score.plus(&self.open_score(player, &dominators)?);
        }
        self.lower_bound = score.extra.clone();
        Some(Position { dominators, score, order: Vec::new() })
    }

    /// A first answer: one player after another drops everything for their target action.
    fn try_players_in_turn(&mut self) {
        for first in 0..self.players.len() {
            let turns = self.players[first..].iter().chain(&self.players[..first]);
            let moves: Vec<Move> = turns
                .flat_map(|player| {
                    let rivals = player
                        .actions
                        .clone()
                        .filter(|action| action - player.actions.start != usize::from(player.target));
                    rivals.map(|action| Move { action, dominator: player.target })
                })
                .collect();
            let Some(start) = self.start.clone() else { return };
            if let Some(end) = moves.into_iter().try_fold(start, |position, next| self.play(&position, next))
            {
                self.offer(&end);
            }
        }
    }

    /// The forest on `choice`. Against the others' targets, whatever is still in play must end up
    /// under the target too; charging for that from the start prunes far more.
    fn forest(player: &Player, choice: &Choice, dominators: &Dominators) -> Vec<Option<u8>> {
        let mut forest = dominators[player.actions.clone()].to_vec();
        if choice.is_target {
            forest.iter_mut().for_each(|dominator| *dominator = dominator.or(Some(player.target)));
            forest[usize::from(player.target)] = None;
        }
        forest
    }

    fn open_choices<'a>(player: &'a Player, dominators: &'a Dominators) -> impl Iterator<Item = &'a Choice> {
        player
            .choices
            .iter()
            .filter(|choice| choice.against.iter().all(|&action| dominators[action].is_none()))
    }

    /// The score of `player`'s lines that are still in play.
    fn open_score(&mut self, player: usize, dominators: &Dominators) -> Option<Score> {
        let (player, board) = (&self.players[player], &self.space.board);
        let mut total = Score::default();
        for choice in Self::open_choices(player, dominators) {
            let key = (choice.line.first, Self::forest(player, choice, dominators));
            let score = self.scores.entry(key).or_insert_with_key(|(_, dominators)| {
                self.work += (dominators.len() * (board.levels.len() + 8) / 8) as u64;
                Forest { board, line: choice.line, dominators }.score()
            });
            total = total.plus(score.as_ref()?);
        }
        self.work += 1 + player.choices.len() as u64 / 4;
        Some(total)
    }

    /// The position after `next`, if it can still beat the incumbent.
    fn play(&mut self, position: &Position, next: Move) -> Option<Position> {
        let player = self.owners[next.action];
        let mut dominators = position.dominators.clone();
        let before = self.open_score(player, &dominators)?;
        dominators[next.action] = Some(next.dominator);
        let score = position.score.minus(&before).plus(&self.open_score(player, &dominators)?);
        let order = || position.order.iter().copied().chain([next]).collect();
        self.incumbent.is_beaten_by(&score).then(|| Position { dominators, score, order: order() })
    }

    /// Takes `end`, where only the target is left, as the incumbent if it is better.
    fn offer(&mut self, end: &Position) {
        if !self.incumbent.is_beaten_by(&end.score) {
            return;
        }
        // A line keeps the forest that it had when it left play.
        let board = &self.space.board;
        let mut forests = vec![None; board.rounded.len()];
        let mut dominators = vec![None; self.owners.len()];
        for next in &end.order {
            dominators[next.action] = Some(next.dominator);
            let player = &self.players[self.owners[next.action]];
            for choice in Self::open_choices(player, &dominators) {
                forests[choice.line.first] = Some((choice.line, Self::forest(player, choice, &dominators)));
            }
        }
        let mut chosen = board.rounded.clone();
        for (line, dominators) in forests.iter().flatten() {
            Forest { board, line: *line, dominators }.place(&mut chosen);
        }
        self.incumbent = Incumbent { to_beat: Some(end.score.clone()), chosen: Some(chosen) };
    }

    /// Tries every dominator of `action`.
    fn expand(&mut self, position: &Position, action: usize) {
        let Player { actions, target, .. } = &self.players[self.owners[action]];
        if position.dominators[action].is_some() || action == actions.start + usize::from(*target) {
            return;
        }
        let first = actions.start;
        for other in actions.clone().filter(|&other| other != action && position.dominators[other].is_none())
        {
            let Some(child) = self.play(position, Move { action, dominator: (other - first) as u8 }) else {
                continue;
            };
            if self.next_layer.get(&child.dominators).is_none_or(|known| child.score < known.score) {
                self.next_layer.insert(child.dominators.clone(), child);
            }
        }
    }

    fn finish_layer(&mut self) {
        self.cursor = 0;
        self.layer = self.next_layer.drain().map(|(_, position)| position).collect();
        sort_by(&mut self.layer, |one, other| {
            (&one.score, &one.dominators).cmp(&(&other.score, &other.dominators))
        });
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

impl Attempt for Elimination {
    fn step(&mut self) -> Progress {
        let (index, action) = (self.cursor / self.owners.len(), self.cursor % self.owners.len());
        if self.scores.len() + self.next_layer.len() > MOST_REMEMBERED {
            return Progress::GaveUp;
        }
        if index < self.layer.len() {
            let layer = std::mem::take(&mut self.layer);
            self.expand(&layer[index], action);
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
