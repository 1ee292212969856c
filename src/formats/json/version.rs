//! The version of the problem document.

use crate::model::{Concept, Document};

/// This release reads every version up to this one.
pub const VERSION: usize = 2;

/// The oldest version that can hold `document`, so that an older release opens all that it understands.
pub fn version_of(document: &Document) -> usize {
    if document.mix().is_some() || document.concept == Concept::UniqueNash { 2 } else { 1 }
}
