//! Places in a file, for messages.

/// The number of the line on which `before` ends, whatever its line endings.
pub fn line_after(before: &str) -> usize {
    before.replace("\r\n", "\n").matches(['\n', '\r']).count() + 1
}
