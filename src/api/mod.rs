//! The calls that join the layers: solve and then check, read and then validate. The solver's and the
//! checker's findings are put into words here, as the library's errors.

mod equilibria;
mod files;
mod floats;
mod messages;
mod solving;

pub use equilibria::{Analysis, analyze, analyze_partial, coarse_correlated, correlated};
#[cfg(feature = "bindings")]
pub use files::read;
pub use files::{Reading, format, format_changed, parse, parse_with, readings};
#[cfg(feature = "bindings")]
pub use floats::require_length;
pub use floats::{FloatProblem, FloatSolution};
#[cfg(any(feature = "ui", feature = "bindings"))]
pub use solving::DEFAULT_WORK;
#[cfg(feature = "bindings")]
pub use solving::cost_map_within;
pub use solving::{cost_map, solve, solve_within};
#[cfg(feature = "ui")]
pub use {
    equilibria::equilibria_of,
    files::write,
    messages::{mix_text, refusal_error},
    solving::{SolverOutput, checked},
};
