//! The dialogs: My games, New, Open, Export, Share, the guide, and a presenter's QR code.

mod export;
mod frame;
mod guide;
mod my_games;
mod new;
mod open;
mod parts;
mod qr_code;
mod share;

pub use frame::dialog;
