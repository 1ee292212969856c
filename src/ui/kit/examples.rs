//! The examples, as groups of options for a menu.

use super::widgets::option;
use crate::editor::library::{self, Shelf};
use crate::ui::dom::{El, el};

/// Each option's value is the example's name.
pub fn shelf_group(label: &str, shelf: Shelf) -> El {
    let options = library::on_shelf(shelf).map(|example| option(example.name, example.session.title()));
    el("optgroup").attr("label", label).children(options)
}

/// The classics come first.
pub fn example_groups() -> [El; 5] {
    [
        ("Classics", Shelf::Classics),
        ("With sliders", Shelf::Letters),
        ("The designer's rules", Shelf::Rules),
        ("Mixed equilibria", Shelf::Mixes),
        ("Markov games", Shelf::Markov),
    ]
    .map(|(label, shelf)| shelf_group(label, shelf))
}
