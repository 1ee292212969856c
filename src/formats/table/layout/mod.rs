//! The second stage: grids of cells into the games that they could be.
//!
//! A reading must account for every cell: as a payoff, an action's name, a player's name, a caption or
//! a summary. From the outside in:
//!
//! | File | Finds |
//! | --- | --- |
//! | `games` | The games in all the grids |
//! | `cuts` | Two matrices that share a grid |
//! | `several` | Which tables belong together |
//! | `unread` | What a table that can't be read takes with it |
//! | `joining` | What several tables make together |
//! | `table` | The readings of one table, by way of the rest |
//! | `captions` | The lines above and below |
//! | `profiles` | A list of profiles |
//! | `axes`, `edges` | The players' names and the actions' |
//! | `summaries` | Total, min and max lines |
//! | `division` | Whether an action takes one row or column, or two |
//! | `body` | The payoffs |

mod axes;
mod body;
mod captions;
mod cuts;
mod division;
mod edges;
mod games;
mod joining;
mod matrix;
mod profiles;
mod several;
mod summaries;
mod table;
mod unread;

pub use games::games;
pub use matrix::Game;
pub use summaries::is_summary_name;
