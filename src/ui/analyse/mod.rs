//! Analyse: what will the players do in this game?

mod correlated;
mod elimination;
mod lists;
mod mixing;
mod topics;
mod view;

pub use topics::TopicState;
pub use view::view;
