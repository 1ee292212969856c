//! The dialogs: My games, New, Open, Export, Share, those of a lesson, the guide, and a presenter's QR code.

mod course_package;
mod export;
mod frame;
mod guide;
mod hand_in;
mod lesson;
mod lesson_editor;
mod my_games;
mod my_lessons;
mod new;
mod open;
mod parts;
mod qr_code;
mod report;
mod share;

pub use frame::dialog;
pub use report::judging;
