//! Controls that several views share.

mod arrow;
mod comparison;
mod fields;
mod offers;
mod pending;
mod selection;
mod widgets;

pub use arrow::Arrow;
pub use comparison::{ShownGames, comparison, figure_for_each, section_for_each, version_on_show};
pub use fields::{field, fitted, number_input, show_in, text_input};
pub use offers::offer;
pub use pending::Pending;
pub use selection::select_on_focus;
pub use widgets::{
    button, card, checkbox, choices, clickable, either_length, figure, hint, icon_button, labelled, listing,
    live_lines, menu, option, primary_button, remove_button, scroller, select, select_for, stepper, story,
};
