//! How a table's rows and columns are divided among the actions: one line for each, or two.

use crate::formats::table::cell::{is_placeholder, name};
use crate::formats::table::grid::{GridCell, Row};
use crate::formats::table::labels::{are_players, is_usual_action};
use crate::model::Text;

#[derive(Clone)]
pub struct Division {
    /// The rows or the columns that each action takes.
    pub each: usize,
    pub names: Vec<String>,
    /// Whose payoffs the first and the second of two hold, if they are named.
    pub owners: Vec<Text>,
    pub is_doubtful: bool,
}

impl Division {
    pub fn new(each: usize, names: &[&str]) -> Self {
        let has_names = !names.iter().all(|text| text.is_empty() || is_placeholder(text));
        let named = if has_names { names.iter().map(|text| name(text)).collect() } else { Vec::new() };
        Self { each, names: named, owners: Vec::new(), is_doubtful: false }
    }

    /// `Wait, –, Rush, –` or `Wait, Wait, Rush, Rush`, as two lines for each action.
    pub fn in_twos(names: &[&str]) -> Option<Self> {
        let (pairs, []) = names.as_chunks::<2>() else { return None };
        let merged = |&[one, other]: &[&'_ str; 2]| match (one.is_empty(), other.is_empty()) {
            (true, true) => None,
            (true, false) => Some(name(other)),
            (false, _) => (other.is_empty() || one == other).then(|| name(one)),
        };
        let names: Vec<String> = pairs.iter().map(merged).collect::<Option<_>>()?;
        let is_varied = names.iter().any(|other| *other != names[0]);
        is_varied.then_some(Self { names, ..Self::new(2, &[]) })
    }

    /// With two actions, the names could be the players' and the owners the actions, as when two
    /// matrices share a header. Only the words can tell, or the names on the `other` axis.
    pub fn could_be_inside_out(&self, other: &Self) -> bool {
        let (2, [first, second]) = (self.each, &self.names[..]) else { return false };
        match &self.owners[..] {
            [one, two] if are_players(one, two) => false,
            [one, two] if is_usual_action(one) || other.names == [one.as_str(), two.as_str()] => true,
            _ => are_players(first, second),
        }
    }
}

/// The two names that `names` repeats in turn.
pub fn alternating(names: &[&str]) -> Option<Vec<Text>> {
    let (pairs, []) = names.as_chunks::<2>() else { return None };
    let first = pairs.first().filter(|[one, other]| one != other && !one.is_empty() && !other.is_empty())?;
    pairs.iter().all(|pair| pair == first).then(|| first.iter().map(|text| name(text).into()).collect())
}

/// How many of a header's cells stand over the side's names. The corner is often left out.
pub fn corner_width(header: &Row, side: usize, width: usize) -> usize {
    let count = header.cells.len();
    if header.indent() > 0 || count > width || header.has_split_corner() {
        return side;
    }
    let starts_with_an_action = if header.cells.iter().any(GridCell::is_empty) {
        header.text(1).is_empty()
    } else {
        count == width || (count - 1) * 2 != width
    };
    if starts_with_an_action { 0 } else { side }
}

/// At least `width` names, the last ones perhaps empty.
pub fn names_over(header: &Row, side: usize, width: usize) -> Vec<&str> {
    let corner = corner_width(header, side, width);
    (corner..header.cells.len().max(corner + width)).map(|index| header.text(index)).collect()
}
