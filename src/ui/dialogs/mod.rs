//! The dialogs: New, Open, Export, Share, the guide, and a presenter's QR code.

mod export;
mod frame;
mod guide;
mod new;
mod open;
mod parts;
mod qr_code;
mod share;

pub use frame::dialog;
pub use open::open_chosen_file;
