//! Matrices as Python, NumPy, MATLAB, Julia, R and Mathematica write and print them.
//!
//! Only literals are read. Code that would change one is refused, since nothing is ever run.

mod listing;
mod lists;
mod literal;
mod r_calls;
mod statements;
mod tree;

pub use statements::read;
