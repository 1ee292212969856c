//! What the dialogs and the notices say: opening, saving and sharing games, and the guide.

pub mod guide;
pub mod notices;
pub mod saving;
pub mod sharing;
pub mod templates;
