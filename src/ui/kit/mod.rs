//! Controls that several views share.

mod arrow;
mod fields;
mod selection;
mod widgets;

pub use arrow::Arrow;
pub use fields::{field, field_with, fitted, number_input, show_in, text_input};
pub use selection::select_on_focus;
pub use widgets::{
    button, card, checkbox, clickable, figure, hint, icon_button, labelled, live_lines, menu, option,
    paragraphs, primary_button, remove_button, select, select_for, stepper,
};
