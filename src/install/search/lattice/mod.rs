//! Installs a mix on a long Ω, as a small integer program. Its time hardly depends on how many levels there are.
//!
//! Read `branching` first. The unknowns are the `moves`, which must meet the mix's `conditions`. The `relaxation`
//! gives each branch its bound, and `reduction` a good place to `split` it. Floats only suggest: every bound is
//! proven, and every game decided, in integers.

mod branching;
mod conditions;
mod moves;
mod reduction;
mod relaxation;
mod split;

pub use branching::LatticeSearch;
