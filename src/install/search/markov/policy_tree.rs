//! Branch and bound (Land and Doig 1960) over policies, one state at a time.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::rc::Rc;

use dashu_int::IBig;

use super::level_box::LevelBox;
use super::markov_game::MarkovGame;
use super::partial_policy::FloatFlows;
use super::relaxation::Bound;
use crate::install::normal_form::saddle_point_extra;
use crate::install::search::score::Score;
use crate::install::search::target_queue::{Next, TargetQueue};
use crate::model::{Cell, PerCell, Target};

/// Up to this many policies come in the order of their V, and then of their cells. That order settles which
/// of two equally good ones is the answer.
const MAX_IN_ORDER: usize = 20_000;
/// On each node's bound. A node that gets through has many children, or a search that is dear to set up.
const TIGHTENING_STEPS: usize = 10;
/// For counting work: setting up a bound takes this many products of floats to a unit.
const PRODUCTS_PER_UNIT: usize = 250;

/// The policies that may beat the best game so far. A node has cells for some of the states. It is dropped,
/// with every policy under it, when a [bound](super::partial_policy) on those states' cost, and the least
/// that each other state can cost, use up all that its V allows.
pub struct PolicyTree {
    game: Rc<MarkovGame>,
    flows: Option<FloatFlows>,
    value: PerCell<IBig>,
    /// The greatest V of each state.
    greatest_values: Vec<IBig>,
    /// With many policies, what each cell would gain if its state stood alone. The search is then depth
    /// first, and tries the most promising cell first.
    promise: Option<PerCell<Option<IBig>>>,
    /// In the order in which they get a cell.
    states: Vec<usize>,
    /// The least that each cell's state measures if the cell is played, for the cells bounded so far.
    floors: PerCell<f64>,
    /// For each state, the least of its cells' floors; zero until they are all known.
    state_floors: Vec<f64>,
    open: BinaryHeap<Node>,
    /// The first policy needs no bounds.
    has_begun: bool,
}

/// The greatest leaves the heap first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Node {
    rank: (usize, Option<IBig>),
    cells: Reverse<Vec<Cell>>,
    /// The greatest V of a policy under it.
    value: IBig,
    /// What is known of all but its last state.
    parent: Rc<LevelBox>,
}

impl PolicyTree {
    pub fn new(game: Rc<MarkovGame>, value: Option<&PerCell<IBig>>) -> Self {
        let shape = &game.shape;
        let value = value.cloned().unwrap_or_else(|| vec![IBig::ZERO; shape.cell_count()].into());
        let greatest_in = |state| shape.cells_in(state).map(|cell| &value[cell]).max().cloned();
        let greatest_values: Vec<IBig> = (0..shape.states()).filter_map(greatest_in).collect();
        let mut tree = Self {
            flows: FloatFlows::new(&game),
            value,
            greatest_values,
            promise: None,
            states: (0..shape.states()).collect(),
            floors: PerCell::new(),
            state_floors: vec![0.0; shape.states()],
            open: BinaryHeap::new(),
            has_begun: false,
            game: game.clone(),
        };
        if shape.profiles_per_state().saturating_pow(shape.states() as u32) > MAX_IN_ORDER {
            tree.order_by_promise();
        }
        tree.branch(&[], &tree.greatest_values.iter().sum(), LevelBox::default());
        tree
    }

    /// The dearest states go first, since a state that has no cell yet counts for little in a bound.
    fn order_by_promise(&mut self) {
        let MarkovGame { exact, shape, .. } = &*self.game;
        let promise_of = |cell| Some(&self.value[cell] - saddle_point_extra(exact, shape, cell)?);
        let promise: PerCell<Option<IBig>> = shape.cells().map(promise_of).collect();
        let shortfall = |state: usize| {
            let best = shape.cells_in(state).filter_map(|cell| promise[cell].as_ref()).max()?;
            Some(best - &self.greatest_values[state])
        };
        self.states = (0..shape.states()).collect();
        self.states.sort_by_cached_key(|&state| shortfall(state));
        self.promise = Some(promise);
    }

    fn branch(&mut self, cells: &[Cell], value: &IBig, known: LevelBox) {
        let parent = Rc::new(known);
        let state = self.states[cells.len()];
        for cell in self.game.shape.cells_in(state) {
            let value = value - &self.greatest_values[state] + &self.value[cell];
            let rank = match &self.promise {
                Some(promise) => (cells.len(), promise[cell].clone()),
                None => (0, Some(value.clone())),
            };
            self.open.push(Node {
                rank,
                cells: Reverse([cells, &[cell]].concat()),
                value,
                parent: parent.clone(),
            });
        }
    }

    /// The least that all but the first `fixed` states measure together.
    fn floor_after(&self, fixed: usize) -> f64 {
        self.states[fixed..].iter().map(|&state| self.state_floors[state]).sum()
    }

    /// Returns the work done.
    fn find_next_floor(&mut self) -> u64 {
        let shape = &self.game.shape;
        let cell = self.floors.next_key();
        let mut alone = self.extended(&LevelBox::default(), cell);
        let work = self.tighten(&[cell], &mut alone, f64::MAX);
        self.floors.push(alone.bound);
        let state = shape.state(cell);
        if self.floors.next_key() == shape.first_cell_in(state + 1) {
            let floors = &self.floors[shape.first_cell_in(state)..];
            self.state_floors[state] = floors.iter().copied().fold(f64::INFINITY, f64::min);
        }
        work
    }

    fn extended(&self, known: &LevelBox, cell: Cell) -> LevelBox {
        let mut extended = known.clone();
        extended.domains.push(self.game.exact.allowed(self.game.shape.entry(0, cell)));
        extended.bound += self.floors.get(cell).unwrap_or(&0.0);
        extended
    }

    /// Makes the bound infinite if it passes `cutoff`. Returns the work done.
    fn tighten(&self, cells: &[Cell], known: &mut LevelBox, cutoff: f64) -> u64 {
        if known.bound > cutoff {
            known.bound = f64::INFINITY;
            return 1;
        }
        let Some(flows) = &self.flows else { return 1 };
        let relaxation = flows.relax(&self.game, cells);
        let cutoff = cutoff + relaxation.tolerance;
        known.prices.resize(relaxation.rival_count(), 0.0);
        let work = known.tighten(&relaxation, TIGHTENING_STEPS, cutoff, &mut Bound::default());
        known.bound = if known.bound > cutoff { f64::INFINITY } else { known.bound - relaxation.tolerance };
        let states = self.states.len();
        let shifts = relaxation.rival_count() + (states - cells.len()) * self.game.shape.profiles_per_state();
        work + (shifts * (states * states + self.game.levels.len()) / PRODUCTS_PER_UNIT) as u64
    }

    /// The most that the node's own states can measure in a game that beats `gain`.
    fn cutoff(&self, node: &Node, gain: Option<&IBig>) -> f64 {
        let in_all = gain.map_or(f64::MAX, |gain| {
            self.game.measure(&Score { extra: &node.value - gain, changes: 0 }) - self.game.change_weight
        });
        in_all - self.floor_after(node.cells.0.len())
    }
}

impl TargetQueue for PolicyTree {
    fn next(&mut self, gain_to_beat: Option<&IBig>) -> Next {
        if self.has_begun && self.floors.len() < self.value.len() {
            return Next::Worked(self.find_next_floor());
        }
        while let Some(node) = self.open.pop() {
            let Reverse(cells) = &node.cells;
            let mut known = self.extended(&node.parent, cells[cells.len() - 1]);
            let work =
                self.has_begun.then(|| self.tighten(cells, &mut known, self.cutoff(&node, gain_to_beat)));
            if known.bound.is_finite() {
                if cells.len() == self.states.len() {
                    self.has_begun = true;
                    let Reverse(mut policy) = node.cells;
                    policy.sort();
                    return Next::Target(Target::Policy(policy));
                }
                self.branch(cells, &node.value, known);
            }
            if let Some(work) = work {
                return Next::Worked(work);
            }
        }
        Next::Empty
    }

    fn ceiling(&self, least_extra: &IBig) -> Option<IBig> {
        let ceiling_of = |node: &Node| {
            let bound = node.parent.bound + self.floor_after(node.parent.domains.len());
            &node.value - self.game.least_extra(bound).max(least_extra.clone())
        };
        self.open.iter().map(ceiling_of).max()
    }

    fn greatest_value(&self) -> Option<IBig> {
        Some(self.greatest_values.iter().sum())
    }
}
