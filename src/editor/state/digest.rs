//! Short names for long texts.

use std::hash::Hasher;

/// A hash of `text` that is the same in every release, as the standard library's is not.
pub fn hash(text: &str) -> u64 {
    let mut hasher = fnv::FnvHasher::default();
    hasher.write(text.as_bytes());
    hasher.finish()
}

pub fn digest(text: &str) -> String {
    format!("{:016x}", hash(text))
}
