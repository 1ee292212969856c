//! Where an unwanted equilibrium could lie, as in support enumeration (Dickhaut and Kaplan 1991).

use crate::install::search::weighing::has_nonpositive_mix;
use crate::model::{Mix, Shape};

/// Some of one player's actions, a bit each.
pub type Actions = u64;

/// Rows and columns. They hold an equilibrium just if some mix of the columns makes all of the rows best
/// responses, and some mix of the rows makes all of the columns best responses.
pub type SupportPair = [Actions; 2];

pub fn members(actions: Actions) -> impl Iterator<Item = usize> + Clone {
    let rests = std::iter::successors(Some(actions), |rest| Some(rest & rest.wrapping_sub(1)));
    rests.take_while(|&rest| rest != 0).map(|rest| rest.trailing_zeros() as usize)
}

pub fn support_of(mix: &Mix, player: usize) -> Actions {
    mix.support(player).into_iter().fold(0, |actions, action| actions | 1 << action)
}

/// Whether some mix of the `columns` makes all of `support` best responses, among so many `actions`.
#[inline]
pub fn best_responds(
    support: Actions,
    actions: usize,
    columns: usize,
    height: impl Fn(usize, usize) -> i128,
) -> bool {
    // No action may gain over the first of the support, nor the first over the rest of the support.
    let first = support.trailing_zeros() as usize;
    let rivals = (0..actions).filter(|&action| action != first).map(|action| (action, first));
    let mut gains = Vec::with_capacity(2 * actions * columns);
    for (action, over) in rivals.chain(members(support).skip(1).map(|action| (first, action))) {
        gains.extend((0..columns).map(|column| height(action, column) - height(over, column)));
    }
    has_nonpositive_mix(&gains, columns)
}

/// Every pair of equal size but the target's own, the smallest first.
///
/// Equal sizes are enough even in a degenerate game. At an extreme equilibrium neither player plays more
/// actions than either has best responses, so the smaller support can be padded with those.
pub fn unwanted_pairs(shape: &Shape, target: &Mix) -> Vec<SupportPair> {
    let own = [0, 1].map(|player| support_of(target, player));
    let mut pairs = Vec::new();
    let mut of_one_size: [Vec<Actions>; 2] = [vec![0], vec![0]];
    for _ in 0..shape.actions(0).min(shape.actions(1)) {
        of_one_size = [0, 1].map(|player| one_larger(&of_one_size[player], shape.actions(player)));
        let [rows, columns] = &of_one_size;
        pairs.extend(rows.iter().flat_map(|&rows| columns.iter().map(move |&columns| [rows, columns])));
    }
    pairs.retain(|&pair| pair != own);
    pairs
}

/// Each of `sets` with one later action added.
fn one_larger(sets: &[Actions], count: usize) -> Vec<Actions> {
    let grown = |&set: &Actions| {
        (0..count).map(|action| 1 << action).filter(move |&bit| bit > set).map(move |bit| set | bit)
    };
    sets.iter().flat_map(grown).collect()
}
