//! The Open, Export and Share dialogs.

mod export;
mod frame;
mod open;
mod parts;
mod share;

pub use frame::dialog;
pub use open::open_chosen_file;
