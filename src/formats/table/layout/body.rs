//! The payoffs, where a cell of the game takes one or two rows, and one or two columns, of the table.

use super::division::{Division, alternating, names_over};
use super::matrix::Matrix;
use crate::formats::table::cell::{Notation, Payoffs, is_placeholder};
use crate::formats::table::grid::{Numbering, Row};
use crate::formats::table::notes::{Fault, Question};
use crate::model::{Error, Result, counted, quoted};

const PAIRED: Question = Question::because("Its rows or columns may go in twos, one for each player.");
const ORDER: Question =
    Question::because("Of two payoffs, one above the other, either could be the row player's.");

/// A table whose names have been told from its payoffs.
pub struct Body<'a> {
    pub numbering: Numbering,
    pub notation: Notation,
    /// The columns' names, and a second row of them.
    pub header: Option<&'a Row>,
    pub subheader: Option<&'a Row>,
    /// At least one.
    pub rows: &'a [Row],
    /// The columns left of the payoffs: none, the actions' names, or those and whose payoffs follow.
    pub side: usize,
}

impl Body<'_> {
    /// Fills in `matrix`, which has the table's other names already. The first is the likeliest.
    pub fn read(&self, mut matrix: Matrix) -> Result<Vec<Matrix>, Fault> {
        let rows = self.rows_division()?;
        let width = self.width(&rows)?;
        // A fault among the payoffs says more than the header that then doesn't fit them.
        let columns = self.columns_division(width, &mut matrix);
        let assumed = columns.clone().unwrap_or_else(|_| Division::new(1, &[]));
        let first = self.read_cells(&rows, &assumed, width, &mut matrix)?;
        let columns = columns.map_err(|fault| Fault { cells_read: self.rows.len() * width, ..fault })?;

        for (division, other, meaning) in [
            (&columns, &rows, "each name stands over two columns, one for each player"),
            (&rows, &columns, "each action has two rows, one for each player"),
        ] {
            if division.is_doubtful || division.could_be_inside_out(other) {
                matrix.notes.assume(PAIRED.guess(meaning));
            }
        }
        matrix.is_in_twos = rows.each * columns.each > 1;
        let owners = [first.owners, rows.owners, columns.owners].into_iter().find(|owners| owners.len() == 2);
        let is_order_open = owners.is_none() && (first.is_stacked || (rows.each, columns.each) == (2, 1));
        if let Some(owners) = owners {
            matrix.credit([&owners[0], &owners[1]]);
        }
        matrix.actions = vec![rows.names, columns.names];
        matrix.place = self.numbering.at_row(&self.rows[0]);
        if !is_order_open || matrix.layers != 2 {
            return Ok(vec![matrix]);
        }
        let mut swapped = matrix.clone();
        swapped.swap_layers();
        matrix.notes.assume(ORDER.answer("the upper payoff is the row player's"));
        swapped.notes.assume(ORDER.answer("the lower payoff is the row player's"));
        Ok(vec![matrix, swapped])
    }

    fn rows_division(&self) -> Result<Division, Fault> {
        let column = |index: usize| self.rows.iter().map(|row| row.text(index)).collect::<Vec<_>>();
        if self.side == 0 {
            return Ok(Division::new(1, &[]));
        }
        let in_twos = Division::in_twos(&column(0));
        if self.side == 1 {
            return Ok(in_twos.unwrap_or_else(|| Division::new(1, &column(0))));
        }
        match (in_twos, alternating(&column(1))) {
            (Some(in_twos), Some(owners)) => Ok(Division { owners, ..in_twos }),
            _ => Err(Fault::invalid(format!(
                "{}: {} is not a number.",
                self.numbering.at_cell(&self.rows[0], 1),
                quoted(self.rows[0].text(1))
            ))),
        }
    }

    /// The number of columns of payoffs. Of two rows that are staggered, one ends early.
    fn width(&self, rows: &Division) -> Result<usize, Fault> {
        let longest = self.rows[..rows.each].iter().map(|row| row.cells.len()).max().unwrap_or(0);
        match longest.checked_sub(self.side) {
            Some(width @ 1..) => Ok(width),
            _ => Err(Fault::invalid(format!(
                "{}: {} has no payoffs after it.",
                self.numbering.at_row(&self.rows[0]),
                quoted(self.rows[0].text(0))
            ))),
        }
    }

    fn columns_division(&self, width: usize, matrix: &mut Matrix) -> Result<Division, Fault> {
        let Some(header) = self.header else { return Ok(Division::new(1, &[])) };
        let over_payoffs = |row| names_over(row, self.side, width);
        let names = over_payoffs(header);
        let given = names.iter().rposition(|text| !text.is_empty()).map_or(0, |last| last + 1);
        let below = self.subheader.map(over_payoffs).unwrap_or_default();
        let owners = alternating(&below).unwrap_or_default();

        let mut division = match Division::in_twos(&names).filter(|_| names.len() == width) {
            Some(in_twos) => Division { owners, ..in_twos },
            None if given == width && !names[0].is_empty() => Division::new(1, &names[..width]),
            // `Up,7,6,2,8` under `,Wait,Rush` is pairs that nobody quoted.
            None if given * 2 == width && !names[..given].contains(&"") => {
                Division { is_doubtful: owners.is_empty(), owners, ..Division::new(2, &names[..given]) }
            }
            None => {
                return Err(Fault::invalid(format!(
                    "{} has {}, but {} has {}.",
                    self.numbering.at_row(header),
                    counted(names.iter().filter(|text| !text.is_empty()).count(), "column name"),
                    self.numbering.row(&self.rows[0]),
                    counted(width, "payoff cell")
                )));
            }
        };
        if let Some(subheader) = self.subheader.filter(|_| division.owners.is_empty()) {
            division.is_doubtful = false;
            matrix.notes.leave_out(format!("the row of {}", quoted(self.units(subheader)?)));
        }
        matrix.is_block |= names.iter().any(|text| is_placeholder(text));
        Ok(division)
    }

    /// A second row of names that names no players must say the same over every column.
    fn units<'r>(&self, subheader: &'r Row) -> Result<&'r str, Fault> {
        let start = subheader.indent();
        let units = subheader.text(start);
        if start >= self.side
            && subheader.filled().count() > 1
            && subheader.filled().all(|cell| cell.text == units)
        {
            return Ok(units);
        }
        let place = self.numbering.at_cell(subheader, start.max(self.side));
        let cause = subheader.payoffs(start.max(self.side), self.notation).err();
        Err(cause.unwrap_or_else(|| Error::invalid("it is among the names.")).within(&place).into())
    }

    /// Puts every payoff into `matrix`, and returns the first cell's.
    fn read_cells(
        &self,
        rows: &Division,
        columns: &Division,
        width: usize,
        matrix: &mut Matrix,
    ) -> Result<Payoffs, Fault> {
        let mut first: Option<Payoffs> = None;
        let mut cells_read = 0;
        for band in self.rows.chunks(rows.each) {
            self.check_length(band, width).map_err(|error| Fault { error, cells_read })?;
            for start in (self.side..self.side + width).step_by(columns.each) {
                let block = self.read_block(band, start, columns.each);
                let block = block.and_then(|block| match &first {
                    Some(first) => self.in_line_with(first, block, &band[0], start),
                    None => Ok(block),
                });
                let block = block.map_err(|error| Fault { error, cells_read })?;
                matrix.payoffs.extend_from_slice(&block.numbers);
                first.get_or_insert(block);
                cells_read += 1;
            }
        }
        let first = first.unwrap_or_default();
        matrix.axes = vec![self.rows.len() / rows.each, width / columns.each];
        matrix.layers = first.numbers.len();
        Ok(first)
    }

    fn check_length(&self, band: &[Row], width: usize) -> Result<()> {
        let Some(longest) = band.iter().max_by_key(|row| row.cells.len()) else { return Ok(()) };
        if longest.cells.len() == self.side + width {
            return Ok(());
        }
        Err(Error::invalid(format!(
            "{} has {}, but {} has {}.",
            self.numbering.at_row(longest),
            counted(longest.cells.len(), "cell"),
            self.numbering.row(&self.rows[0]),
            self.side + width
        )))
    }

    /// The payoffs of one cell of the game, from left to right. A block of four has them on a diagonal.
    fn read_block(&self, band: &[Row], start: usize, across: usize) -> Result<Payoffs> {
        let read = |row: &Row, index: usize| {
            row.payoffs(index, self.notation)
                .map_err(|error| error.within(&self.numbering.at_cell(row, index)))
        };
        let spots = match (band, across) {
            ([row], 1) => return read(row, start),
            ([row], _) => [(row, start), (row, start + 1)],
            ([upper, lower], 1) => [(upper, start), (lower, start)],
            ([upper, lower], _) => self.diagonal(upper, lower, start)?,
            _ => unreachable!("an action takes one row or two"),
        };
        let mut block = Payoffs::default();
        for (row, index) in spots {
            let [number] = &read(row, index)?.numbers[..] else {
                let cause =
                    format!("{} shares its cell, so it should be one payoff.", quoted(row.text(index)));
                return Err(Error::invalid(cause).within(&self.numbering.at_cell(row, index)));
            };
            block.numbers.push(number.clone());
        }
        Ok(block)
    }

    fn diagonal<'r>(&self, upper: &'r Row, lower: &'r Row, start: usize) -> Result<[(&'r Row, usize); 2]> {
        let (left, right) = if upper.text(start).is_empty() { (lower, upper) } else { (upper, lower) };
        match [(right, start), (left, start + 1)].into_iter().find(|(row, at)| !row.text(*at).is_empty()) {
            None => Ok([(left, start), (right, start + 1)]),
            Some((row, index)) => Err(Error::invalid(format!(
                "{}: {} is a third payoff in a cell of two rows and two columns.",
                self.numbering.at_cell(row, index),
                quoted(row.text(index))
            ))),
        }
    }

    /// `block`, if it has as many payoffs as the `first`, and with the same owners in the same order.
    fn in_line_with(&self, first: &Payoffs, mut block: Payoffs, row: &Row, index: usize) -> Result<Payoffs> {
        if block.owners != first.owners {
            block.owners.reverse();
            block.numbers.reverse();
        }
        let cause = if block.numbers.len() != first.numbers.len() {
            let count = counted(block.numbers.len(), "payoff");
            format!("holds {count}, but the first cell holds {}.", first.numbers.len())
        } else if block.owners != first.owners {
            "doesn't name the players that the first cell does.".into()
        } else {
            return Ok(block);
        };
        Err(Error::invalid(format!("{} {cause}", quoted(row.text(index))))
            .within(&self.numbering.at_cell(row, index)))
    }
}
