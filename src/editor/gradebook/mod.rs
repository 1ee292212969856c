//! A lesson inside a course site, which knows the student and keeps their mark. They speak SCORM 1.2.

mod in_memory;
mod progress;
mod visit;

pub use in_memory::InMemory;
pub use progress::Progress;
pub use visit::{CourseSite, PackageOptions, Recording, Visit};
