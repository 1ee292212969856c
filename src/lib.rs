//! The cheapest change to a game's payoffs that installs a chosen profile as its equilibrium, when
//! every payoff must come from a set Ω. It implements “The Game Changer Problem: Controlling
//! Equilibria with Discrete Rewards” by Han, Wu, Cheng and Zhu, in exact arithmetic.
//!
//! - [`Problem::from_json`] reads a problem document, and [`parse`] also Gambit files, workbooks and tables.
//! - [`solve`] installs a target, a mix or the best target, in a zero-sum, general-sum or Markov game.
//! - [`cost_map`] prices every profile.
//! - [`analyze`] lists a game's equilibria, efficient outcomes and maximin strategies.
//!   [`analyze_partial`] takes larger games.
//! - [`correlated`] and [`coarse_correlated`] find the best correlated equilibrium.
//! - [`format()`] writes JSON, `.nfg`, CSV, Markdown, LaTeX or the integer program.
//! - [`FloatProblem`] solves large generated games in floats.
//!
//! The default feature `all-formats` brings the libraries for workbooks, HTML and encodings other than Unicode.
//! Without it the crate compiles sooner, and [`parse`] refuses those files.
//!
//! ```
//! use game_changer::{Problem, solve};
//!
//! let dilemma = Problem::from_json(r#"{
//!     "kind": "general-sum",
//!     "payoffs": [[[3, 0], [5, 1]], [[3, 5], [0, 1]]],
//!     "omega": "0..5",
//!     "target": [0, 0]
//! }"#)?;
//! let solution = solve(&dilemma)?;
//! assert_eq!(solution.cost().to_string(), "10");
//! assert_eq!(solution.changes().count(), 4);
//! # Ok::<(), game_changer::Error>(())
//! ```
#![warn(missing_docs)]
// A catch-all arm would give a new goal, kind or target the answer that was meant for an old one. Another
// crate's enum does get one, since users build with that crate's newest version and not with our lock file's.
#![warn(clippy::wildcard_enum_match_arm)]
// Workbooks and HTML are the only users of some limits, and of some of what a grid of cells can hold.
#![cfg_attr(not(feature = "all-formats"), allow(dead_code, unused_imports))]

mod analysis;
mod api;
mod bareiss;
#[cfg(feature = "bindings")]
mod bindings;
#[cfg(feature = "ui")]
mod editor;
mod formats;
mod install;
mod model;
mod pausing;
#[cfg(feature = "ui")]
mod ui;

pub use analysis::{Correlated, Equilibrium, Maximin};
pub use api::{
    Analysis, FloatProblem, FloatSolution, Reading, analyze, analyze_partial, coarse_correlated, correlated,
    cost_map, format, format_changed, parse, parse_with, readings, solve, solve_within,
};
pub use formats::Format;
pub use formats::table::TableOptions;
pub use install::{Change, Solution};
pub use model::{Error, ErrorCode, Number, Problem};
// For the binaries in src/bin, and no part of the public API.
#[cfg(feature = "ui")]
#[doc(hidden)]
pub use {
    formats::{relay::read_to_json, table::is_plain_text_enough},
    ui::Playground,
};
