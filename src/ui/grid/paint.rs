//! Keeping a grid's many nodes up to date.

use sycamore::prelude::create_effect;

/// `looks` gives one look for each of `nodes`, and only those whose look has changed are drawn, with the
/// look that they had. An effect for each node would make a keystroke quadratic in the size of the grid.
pub fn paint<Nodes: 'static, Look: PartialEq + 'static>(
    nodes: Vec<Nodes>,
    looks: impl Fn() -> Vec<Look> + 'static,
    draw: impl Fn(&Nodes, &Look, Option<&Look>) + 'static,
) {
    let mut drawn = Vec::new();
    create_effect(move || {
        let looks = looks();
        for (index, (nodes, look)) in nodes.iter().zip(&looks).enumerate() {
            if drawn.get(index) != Some(look) {
                draw(nodes, look, drawn.get(index));
            }
        }
        drawn = looks;
    });
}
