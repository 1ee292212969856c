//! The arrow keys.

use web_sys::Element;

#[derive(Clone, Copy, PartialEq)]
pub enum Arrow {
    Up,
    Down,
    Left,
    Right,
}

impl Arrow {
    pub fn from_key(key: &str) -> Option<Self> {
        match key {
            "ArrowUp" => Some(Self::Up),
            "ArrowDown" => Some(Self::Down),
            "ArrowLeft" => Some(Self::Left),
            "ArrowRight" => Some(Self::Right),
            _ => None,
        }
    }

    /// To the right, and down.
    pub fn direction(self) -> (i32, i32) {
        match self {
            Self::Up => (0, -1),
            Self::Down => (0, 1),
            Self::Left => (-1, 0),
            Self::Right => (1, 0),
        }
    }

    /// The neighbour of `here` among `nodes`, which lie `across` to a row.
    pub fn step<'a>(self, nodes: &'a [Element], here: &Element, across: usize) -> Option<&'a Element> {
        let position = nodes.iter().position(|node| node == here)?;
        let next = match self {
            Self::Up => position.checked_sub(across)?,
            Self::Down => position + across,
            Self::Left => position.checked_sub(1)?,
            Self::Right => position + 1,
        };
        nodes.get(next)
    }

    /// The neighbour of `index` in `0..count`, where the last is next to the first.
    pub fn cycle(self, index: usize, count: usize) -> usize {
        match self {
            Self::Up | Self::Left => (index + count - 1) % count,
            Self::Down | Self::Right => (index + 1) % count,
        }
    }
}
