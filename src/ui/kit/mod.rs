//! Controls that several views share.

mod arrow;
mod examples;
mod fields;
mod lead;
pub mod lesson;
pub mod omega;
mod outcome;
mod pending;
mod selection;
mod widgets;

pub use arrow::Arrow;
pub use examples::{example_groups, shelf_group};
pub use fields::{field, fitted, number_input, show_in, text_input};
pub use lead::{headline, note, while_unreadable};
pub use outcome::outcome;
pub use pending::Pending;
pub use selection::select_on_focus;
pub use widgets::{
    button, card, checkbox, choices, clickable, either_length, figure, hint, icon_button, labelled, listing,
    live_lines, menu, option, part_button, primary_button, remove_button, scroller, select, select_for,
    stepper, story,
};
