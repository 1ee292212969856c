//! Whether a table's top row and first column hold names or payoffs.
//!
//! | Outcome | Example | Why |
//! | --- | --- | --- |
//! | Both | `· 1 2 / 1 7 2 / 2 9 4` | The corner is empty, or names the players. |
//! | Both | `Firm Wait Rush / Hold 7 2 / Cut 9 4` | Both edges are words. |
//! | Both | `Firm (L,l) (L,r) / (U,u) (7,6) (2,8) / (U,d) (9,1) (4,3)` | Beside a word, both edges are strategies. |
//! | Both | `Wait Rush / Hold 7 2 / Cut 9 4` | The top row is short of a corner. |
//! | Both | `Firm 10 20 / 10 (7,6) (2,8) / 20 (9,1) (4,3)` | Single numbers, in order, stand beside pairs. |
//! | Both | `Price 10 20 / 10 7 2 / 20 9 4` | A word is no payoff, and both edges are in order. |
//! | Both | `Firm Wait Rush / $1 7 2 / $5 9 4` | The first column has a unit of its own, and rises. |
//! | Top | `Wait Rush / 7 2 / 9 4` | Only the top row is words. |
//! | Top or Both | `Bid Wait Rush / 1 7 2 / 2 9 4` | The first column could number the actions. |
//! | Side | `Hold 7 2 / Cut 9 4` | Only the first column is words. |
//! | Both or Side | `Bid 1 2 / Hold 7 2 / Cut 9 4` | The top row could number the actions. |
//! | Both or Side | `A/B 1 2 / Hold 7 2 / Cut 9 4` | The corner could name the players. |
//! | Side or Both | `Hold $7 $2 / Cut 9 4` | Accountants give only the first row its currency. |
//! | None or Top | `$7 $2 / 9 4` | The first row has its currency, or is of prices. |
//! | None or Both | `0 1 2 / 1 7 2 / 2 9 4` | Both edges count up. |
//! | None | `7 2 / 9 4` | Every cell is a number. |
//! | None | `(k,k) (m,2) / (2,m) (4,3)` | Formulas are payoffs. |
//! | None | `a b / 9 4` | As names, letters or `5 years` would leave a player one action. |
//!
//! A slash starts a row, and a dot is an empty cell. The test below reads this table.

use crate::formats::table::cell::{Notation, has_unit, is_date, is_formula, is_labelled, is_symbolic};
use crate::formats::table::grid::{GridCell, Row};
use crate::formats::table::labels::{has_word, is_usual_action};
use crate::formats::table::options::Headers;
use crate::model::Number;

/// What heads a column of actions, and is no action itself.
const HEADINGS: &str = "action actions amount bid bids choice count effort index level move number option output \
    plan player price quantity qty row rows stake strategy strategies time unit units year";

/// One layout, unless numbers along an edge could be names as well as payoffs. The first is the likeliest.
pub fn plausible_headers(rows: &[Row], notation: Notation) -> Vec<Headers> {
    let corner = &rows[0].cells[0];
    if rows.len() == 1 {
        return vec![if corner.has_payoffs || is_formula(&corner.text) {
            Headers::None
        } else {
            Headers::Side
        }];
    }
    if corner.is_empty() || rows[0].has_split_corner() {
        return vec![Headers::Both];
    }
    let edges = Edges::of(rows, notation);
    match (edges.top_is_names(), edges.side_is_names()) {
        (true, true) => vec![Headers::Both],
        (true, false) => edges.headers_with_names_on_top(),
        (false, true) => edges.headers_with_names_at_the_side(),
        (false, false) => edges.headers_with_numbers_all_round(),
    }
}

/// The edges of a table of two rows or more, and how the cells within them are written.
struct Edges<'a> {
    /// With the corner.
    top: Vec<&'a GridCell>,
    /// Without the corner.
    side: Vec<&'a GridCell>,
    lacks_a_corner: bool,
    /// The corner is a word such as `Price`, or `Ann/Bob`.
    has_a_heading: bool,
    inside_are_tuples: bool,
    inside_have_commas: bool,
    inside_have_units: bool,
    inside_are_labelled: bool,
}

impl<'a> Edges<'a> {
    fn of(rows: &'a [Row], notation: Notation) -> Self {
        let corner = &rows[0].cells[0];
        let below = &rows[1..];
        let mut inside = below.iter().flat_map(|row| row.cells.iter().skip(usize::from(row.cells.len() > 1)));
        let sample = &below[0].cells[below[0].cells.len() - 1];
        // `A/B` names the players, where `v/2` and `n/a` don't.
        let names_players = corner
            .text
            .split_once('/')
            .is_some_and(|(_, second)| !is_symbolic(&corner.text) || second.contains(char::is_uppercase));
        let has_a_heading = corner.is_name() && (has_word(&corner.text, HEADINGS) || names_players);
        // A bare `3,5` or `1 500` could be one number, beside whole numbers that are payoffs too.
        let could_be_one_number =
            !has_a_heading && !sample.text.contains(['(', '[', ';', '\\']) && !sample.text.contains(", ");
        Self {
            top: rows[0].cells.iter().collect(),
            side: below.iter().map(|row| &row.cells[0]).collect(),
            lacks_a_corner: rows[0].cells.len() + 1 == below[0].cells.len(),
            has_a_heading,
            inside_are_tuples: !could_be_one_number
                && sample.payoffs(notation).is_ok_and(|payoffs| payoffs.numbers.len() > 1),
            inside_have_commas: sample.text.contains(','),
            inside_have_units: inside.any(|cell| has_unit(&cell.text)),
            inside_are_labelled: is_labelled(&sample.text),
        }
    }

    fn corner(&self) -> &GridCell {
        self.top[0]
    }

    /// The top row without the corner.
    fn along(&self) -> &[&GridCell] {
        &self.top[1..]
    }

    /// The top row is names, so what is in doubt is whether the numbers in the first column are too.
    fn headers_with_names_on_top(&self) -> Vec<Headers> {
        if self.lacks_a_corner {
            vec![Headers::Both]
        } else if self.side_could_be_numbered() {
            vec![Headers::Top, Headers::Both]
        } else {
            vec![Headers::Top]
        }
    }

    /// The first column is names, so what is in doubt is whether the numbers in the top row are too.
    fn headers_with_names_at_the_side(&self) -> Vec<Headers> {
        if self.lacks_a_corner && counts_up(&self.top) {
            vec![Headers::Both]
        } else if !self.corner().is_name() {
            // The top row would be the only one without a name.
            self.headers_with_numbers_all_round()
        } else if self.top_could_be_numbered() {
            vec![Headers::Both, Headers::Side]
        } else if self.has_own_units(self.along()) {
            vec![Headers::Side, Headers::Both]
        } else {
            vec![Headers::Side]
        }
    }

    /// Neither edge is plainly names, though numbers that are in order may stand for the actions.
    fn headers_with_numbers_all_round(&self) -> Vec<Headers> {
        if self.corner().is_name() && self.are_both_numbered() {
            vec![Headers::Both]
        } else if self.has_own_units(&self.top) {
            vec![Headers::None, Headers::Top]
        } else if counts_up(self.along()) && counts_up(&self.side) {
            vec![Headers::None, Headers::Both]
        } else {
            vec![Headers::None]
        }
    }

    fn top_is_names(&self) -> bool {
        if self.lacks_a_corner {
            return self.are_unlike_payoffs(&self.top, true);
        }
        if self.top_could_be_the_first_of_two_rows() {
            return false;
        }
        if self.corner().has_payoffs {
            return self.are_singles_beside_tuples(&self.top);
        }
        let may_be_formulas =
            self.has_a_word_in_the_corner() && self.side.iter().all(|cell| is_formula(&cell.text));
        self.are_unlike_payoffs(self.along(), may_be_formulas) && !self.has_currency_as_in_accounts()
    }

    /// In `a b / 9 4`, taking the letters for names would leave the row player one action.
    fn top_could_be_the_first_of_two_rows(&self) -> bool {
        let could_be_payoffs =
            |cell: &&GridCell| is_symbolic(&cell.text) || cell.text.starts_with(char::is_numeric);
        self.side.len() == 1 && !self.has_a_heading && self.along().iter().all(could_be_payoffs)
    }

    /// Accountants write the currency in the first row alone, as in `Hold $7 $2 / Cut 9 4`.
    fn has_currency_as_in_accounts(&self) -> bool {
        let has_a_currency = self.has_own_units(self.along()) && !self.along()[0].text.contains('%');
        has_a_currency && !self.has_a_heading && !self.has_own_units(&self.side)
    }

    fn side_is_names(&self) -> bool {
        let may_be_formulas = self.has_a_word_in_the_corner() && self.has_several_columns();
        let could_be_payoffs_with_a_unit = self.has_own_units(&self.side) && !self.side_could_be_prices();
        self.are_unlike_payoffs(&self.side, may_be_formulas) && !could_be_payoffs_with_a_unit
    }

    /// Whether amounts such as `$1` and `$5` in the first column are likely to be what the row player chooses.
    fn side_could_be_prices(&self) -> bool {
        self.has_a_heading
            || self.has_own_units(self.along())
            || (rises(&self.side) && self.has_several_columns())
    }

    /// Whether the column player would still have a choice if the first column were names.
    fn has_several_columns(&self) -> bool {
        self.top.len() > 2
    }

    fn has_a_word_in_the_corner(&self) -> bool {
        self.corner().is_name() && !is_symbolic(&self.corner().text)
    }

    /// An edge that is written otherwise than the inside holds names. Strategies such as `(L, r)` look like
    /// payoffs in letters, so the rest of the table must say that the names `may_be_formulas`.
    fn are_unlike_payoffs(&self, edge: &[&GridCell], may_be_formulas: bool) -> bool {
        let is_name = |cell: &&GridCell| {
            let text = &cell.text;
            if !cell.has_payoffs {
                let has_a_comma_of_its_own = text.contains(',') && !self.inside_have_commas;
                has_a_comma_of_its_own || may_be_formulas || self.has_a_heading || !is_formula(text)
            } else if is_date(text) {
                self.has_a_heading
            } else if has_unit(text) {
                !self.inside_have_units
            } else {
                is_labelled(text) && !self.inside_are_labelled
            }
        };
        edge.iter().all(is_name) || self.are_singles_beside_tuples(edge)
    }

    /// Whether `edge` has one number in each cell while the inside has pairs. Repeats are more likely to be payoffs.
    fn are_singles_beside_tuples(&self, edge: &[&GridCell]) -> bool {
        let is_single = |cell: &&GridCell| !cell.text.contains([',', ';', '\\']) && !is_formula(&cell.text);
        let is_repeated = edge.windows(2).any(|two| two[0].has_payoffs && two[0].text == two[1].text);
        self.inside_are_tuples && edge.iter().all(is_single) && (self.has_a_heading || !is_repeated)
    }

    /// Whether each cell of `edge` has a unit, while none inside has.
    fn has_own_units(&self, edge: &[&GridCell]) -> bool {
        !self.inside_have_units
            && edge.len() > 1
            && edge.iter().all(|cell| cell.has_payoffs && has_unit(&cell.text))
    }

    /// Whether the first column could number the actions, as 1, 2, 3 or as 10, 20, 30.
    fn side_could_be_numbered(&self) -> bool {
        let is_graded = (self.has_a_heading && rises(&self.side)) || rises_evenly(&self.side);
        let is_numbered =
            counts_up(&self.side) || (is_graded && !starts_a_series(self.corner(), self.along()));
        is_numbered && self.has_several_columns()
    }

    /// Whether the top row could be rising amounts to choose from, after a heading such as `Bid`.
    fn top_could_be_numbered(&self) -> bool {
        (self.has_a_heading || self.has_own_units(self.along()))
            && rises(self.along())
            && !starts_a_series(self.corner(), &self.side[..1])
    }

    /// A letter in the corner is more likely the first payoff, unless both edges start alike.
    fn are_both_numbered(&self) -> bool {
        let is_in_order = |edge: &[&GridCell]| rises(edge) || falls(edge);
        is_in_order(self.along())
            && is_in_order(&self.side)
            && (!is_symbolic(&self.corner().text) || self.along()[0].text == self.side[0].text)
    }
}

/// At least two, without their units.
fn numbers<T: std::str::FromStr>(edge: &[&GridCell]) -> Option<Vec<T>> {
    let number = |cell: &&GridCell| match &cell.payoffs(Notation::PLAIN).ok()?.numbers[..] {
        [only] => only.parse().ok(),
        _ => None,
    };
    edge.iter().map(number).collect::<Option<Vec<T>>>().filter(|all| all.len() > 1)
}

/// 0, 1, 2… or 1, 2, 3…, as numbered actions are.
fn counts_up(edge: &[&GridCell]) -> bool {
    numbers::<u32>(edge)
        .is_some_and(|all| all[0] <= 1 && all.iter().zip(all[0]..).all(|(&one, count)| one == count))
}

fn rises(edge: &[&GridCell]) -> bool {
    numbers::<Number>(edge).is_some_and(|all| all.is_sorted_by(|one, next| one < next))
}

fn falls(edge: &[&GridCell]) -> bool {
    numbers::<Number>(edge).is_some_and(|all| all.is_sorted_by(|one, next| one > next))
}

/// 10, 20, 30…, as prices and quantities do.
fn rises_evenly(edge: &[&GridCell]) -> bool {
    const ROUND: u32 = 5;
    numbers::<u32>(edge).is_some_and(|all| {
        let step = all[1].saturating_sub(all[0]);
        let is_even = all.windows(2).all(|pair| pair[1].checked_sub(pair[0]) == Some(step));
        // Any two numbers are evenly spaced.
        let is_a_series = is_even && (all.len() > 2 || step == all[0]);
        step > 0 && is_a_series && all[0] > 0 && all[0].is_multiple_of(ROUND) && step.is_multiple_of(ROUND)
    })
}

/// `A, B, C`, `C1, C2, C3` or `Left, Middle, Right`: the corner is the first of the actions.
fn starts_a_series(corner: &GridCell, others: &[&GridCell]) -> bool {
    let stem = |cell: &GridCell| {
        let mut letters = cell.text.trim_end_matches(|letter: char| letter.is_ascii_digit()).chars();
        letters.next_back();
        letters.as_str().to_string()
    };
    is_usual_action(&corner.text) || others.iter().all(|other| stem(other) == stem(corner))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::table::grid::Grid;

    #[test]
    fn each_example_above_has_its_outcome() {
        let examples = include_str!("edges.rs").lines().filter(|line| line.starts_with("//! |")).skip(2);
        let mut count = 0;
        for line in examples {
            let columns: Vec<&str> = line.split('|').map(|column| column.trim_matches([' ', '`'])).collect();
            let mut grid = Grid::default();
            for row in columns[2].split(" / ") {
                grid.push(0, row.split(' ').map(|cell| cell.trim_matches('·').into()).collect());
            }
            let found = plausible_headers(&grid.rows, Notation::PLAIN);
            let found: Vec<String> = found.iter().map(|headers| format!("{headers:?}")).collect();
            assert_eq!(found.join(" or "), columns[1], "{line}");
            count += 1;
        }
        assert!(count > 0);
    }
}
