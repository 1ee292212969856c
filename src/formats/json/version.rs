//! The version of the problem document.

/// What this release writes. It reads every version up to this one.
pub const VERSION: usize = 1;
