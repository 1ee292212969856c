//! Keeping a grid's many nodes up to date.

use std::rc::Rc;

use sycamore::prelude::*;

/// One kind of part of a grid's cells, in reading order. A large grid gets its cells a few at a time.
pub struct Nodes<T: 'static>(Signal<Vec<T>>);

impl<T> Clone for Nodes<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Nodes<T> {}

impl<T> Nodes<T> {
    pub fn new() -> Self {
        Self(create_signal(Vec::new()))
    }

    pub fn push(self, node: T) {
        self.0.update(|nodes| nodes.push(node));
    }

    pub fn all(self) -> Vec<T>
    where
        T: Clone,
    {
        self.0.get_clone_untracked()
    }
}

/// `looks` gives one look for each of `nodes`, and only those that are new or whose look has changed are drawn, with
/// the look that they had. An effect for each node would make a keystroke quadratic in the size of the grid.
pub fn paint<T, Look: PartialEq + 'static>(
    nodes: Nodes<T>,
    looks: impl Fn() -> Vec<Look> + 'static,
    draw: impl Fn(&T, &Look, Option<&Look>) + 'static,
) {
    let looks = create_memo(move || Rc::new(looks()));
    let mut earlier_looks = Rc::new(Vec::new());
    let mut drawn = 0;
    create_effect(move || {
        let looks = looks.get_clone();
        nodes.0.with(|nodes| {
            for (index, (node, look)) in nodes.iter().zip(looks.iter()).enumerate() {
                let earlier = earlier_looks.get(index).filter(|_| index < drawn);
                if earlier != Some(look) {
                    draw(node, look, earlier);
                }
            }
            drawn = nodes.len();
        });
        earlier_looks = looks;
    });
}
