//! Matrices as Python, NumPy, MATLAB, Julia, R and Mathematica write and print them.
//!
//! Nothing is ever run. Literals are followed through names, minus signs and transposition into the call that
//! builds a game, and any other change to one is refused.
//!
//! | File | Job |
//! | --- | --- |
//! | `comments` | Takes out prompts and comments |
//! | `tree` | Parses brackets |
//! | `lists`, `r_calls` | Read a `literal` out of them |
//! | `statements`, `assignments`, `expressions`, `game_calls` | Follow the literals, into a `listing` of tables and games |

mod assignments;
mod comments;
mod expressions;
mod game_calls;
mod listing;
mod lists;
mod literal;
mod r_calls;
mod statements;
mod tree;

pub use listing::Setting;
pub use statements::read;
