//! Rows of cells into a game: which are the title, which are names and which are payoffs.

use super::cell::{looks_like_payoffs, read_payoffs};
use super::options::{Comma, Headers};
use super::split::Row;
use super::write::PAYOFFS;
use crate::model::{Cell, Document, Error, Kind, Result, Shape, Text, counted, quoted};

/// Why a reading failed, and how far it got.
pub struct Fault {
    pub error: Error,
    pub cells_read: usize,
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self { error, cells_read: 0 }
    }
}

#[derive(Clone, Copy)]
struct Line<'a> {
    number: usize,
    cells: &'a [Text],
}

impl Line<'_> {
    fn filled(&self) -> impl Iterator<Item = &Text> {
        self.cells.iter().filter(|cell| !cell.is_empty())
    }

    /// Whether it starts with a corner such as `Row \ Column`.
    fn names_players(&self) -> bool {
        self.cells.len() > 1 && self.cells[0].contains(" \\ ")
    }

    /// Whether it is the players' names and then “Payoffs”.
    fn heads_profiles(&self) -> bool {
        let is_full = self.filled().count() == self.cells.len();
        matches!(self.cells, [_, .., last] if last == PAYOFFS) && is_full && !self.names_players()
    }

    fn has_payoffs(&self) -> bool {
        self.cells.iter().any(|cell| looks_like_payoffs(cell))
    }
}

/// A table without its title, notes and empty margins.
pub struct Table<'a> {
    title: String,
    /// At least one.
    lines: Vec<Line<'a>>,
    /// Empty columns left of the table.
    margin: usize,
}

pub fn no_payoffs() -> Error {
    Error::invalid(
        "No payoffs were found. Open JSON, a Gambit .nfg file, or a table of numbers such as “3, 5”.",
    )
}

impl<'a> Table<'a> {
    pub fn new(rows: &'a [Row]) -> Result<Self> {
        let trimmed = |row: &'a Row| {
            Some(Line {
                number: row.line,
                cells: &row.cells[..=row.cells.iter().rposition(|cell| !cell.is_empty())?],
            })
        };
        let mut lines: Vec<Line> = rows.iter().filter_map(trimmed).collect();
        // A note under the table stands apart from it.
        let last = lines.iter().rposition(|line| line.has_payoffs()).ok_or_else(no_payoffs)?;
        if lines
            .get(last + 1)
            .is_some_and(|note| note.number > lines[last].number + 1 && note.filled().count() == 1)
        {
            lines.truncate(last + 1);
        }

        let start = start_of_table(&lines, last);
        let title = lines[..start]
            .first()
            .map(|line| line.filled().map(|cell| name(cell)).collect::<Vec<_>>().join(" "));
        lines.drain(..start);

        let margin = lines
            .iter()
            .map(|line| line.cells.iter().take_while(|cell| cell.is_empty()).count())
            .min()
            .unwrap_or(0);
        for line in &mut lines {
            line.cells = &line.cells[margin..];
        }
        Ok(Self { title: title.unwrap_or_default(), lines, margin })
    }

    /// One layout, unless numbers along an edge could be names as well as payoffs.
    pub fn plausible_headers(&self) -> Vec<Headers> {
        let top = self.lines[0].cells;
        let below = &self.lines[1..];
        let corner = &top[0];
        let along = &top[1..];
        let down = || below.iter().map(|line| &line.cells[0]);
        let is_word = |cell: &Text| !looks_like_payoffs(cell);
        let Some(second) = below.first().map(|line| line.cells) else {
            return vec![if is_word(corner) { Headers::Side } else { Headers::None }];
        };
        let is_tuple = |cell: &Text| cell.starts_with('(') || cell.contains(", ") || cell.contains(';');
        let has_tuples = second.last().is_some_and(is_tuple);
        let has_side = down().all(is_word) || (has_tuples && !down().any(is_tuple));
        let has_top = top.iter().all(is_word) || (has_tuples && !top.iter().any(is_tuple));
        if corner.is_empty()
            || corner.contains('\\')
            || (has_top && (has_side || top.len() + 1 == second.len()))
        {
            return vec![Headers::Both];
        }
        let counts_down = counts_up(down());
        match (has_top, has_side && is_word(corner)) {
            (true, _) if counts_down && top.len() > 2 => vec![Headers::Top, Headers::Both],
            (true, _) => vec![Headers::Top],
            (_, true) => vec![Headers::Side],
            _ if counts_down && counts_up(along.iter()) => vec![Headers::None, Headers::Both],
            _ if is_word(corner) && corner.contains('/') => vec![Headers::Both],
            _ if is_word(corner) && !along.iter().any(is_word) => vec![Headers::None, Headers::Both],
            _ => vec![Headers::None],
        }
    }

    pub fn read(&self, headers: Headers, comma: Comma) -> Result<Document, Fault> {
        if let Some(document) = self.read_profiles(comma) {
            return document;
        }
        let (header_rows, side) = match headers {
            Headers::None => (0, 0),
            Headers::Top => (1, 0),
            Headers::Side => (0, 1),
            Headers::Both => (1, 1),
        };
        let (header, body) = self.lines.split_at(header_rows);
        let first = body.first().ok_or_else(no_payoffs)?;
        let (layers, payoffs) = self.read_body(body, side, comma)?;
        let axes = vec![body.len(), first.cells.len() - side];
        let kind = match layers {
            1 => Kind::ZeroSum,
            2 => Kind::GeneralSum,
            _ => {
                return Err(Error::invalid(format!(
                    "Line {}: a cell holds {layers} payoffs, but a table has two players.",
                    first.number
                ))
                .into());
            }
        };
        let mut document = self.document(Shape::new(kind, axes.clone())?, &payoffs);
        if side == 1 {
            document.labels[0] = body.iter().map(|line| name(&line.cells[0])).collect();
        }
        if let [header] = header {
            // The corner over the side names is often left out.
            let Some((corner, names)) = header
                .cells
                .len()
                .checked_sub(axes[1])
                .filter(|&corner| corner <= side)
                .map(|corner| header.cells.split_at(corner))
                .filter(|(_, names)| !names[0].is_empty())
            else {
                let names = counted(header.cells.len().saturating_sub(side), "column name");
                let columns = counted(axes[1], "payoff cell");
                return Err(Error::invalid(format!(
                    "Line {} has {names}, but line {} has {columns}.",
                    header.number, first.number
                ))
                .into());
            };
            document.labels[1] = names.iter().map(|cell| name(cell)).collect();
            if let Some((row, column)) = corner
                .first()
                .and_then(|corner| corner.split_once(" \\ ").or_else(|| corner.split_once('\\')))
            {
                document.players = vec![name(row.trim()), name(column.trim())];
            }
        }
        Ok(document)
    }

    /// The number of payoffs in each cell right of the first `side` columns, and all of them, cell by cell.
    fn read_body(&self, body: &[Line], side: usize, comma: Comma) -> Result<(usize, Vec<Text>), Fault> {
        let mut layers = None;
        let mut payoffs = Vec::new();
        let mut cells_read = 0;
        for line in body {
            let found = line.cells.len();
            let wanted = body[0].cells.len();
            if found != wanted {
                let message = format!(
                    "Line {} has {}, but line {} has {wanted}.",
                    line.number,
                    counted(found, "cell"),
                    body[0].number
                );
                return Err(Fault { error: Error::invalid(message), cells_read });
            }
            for (column, cell) in line.cells.iter().enumerate().skip(side) {
                let read =
                    read_payoffs(cell, comma).and_then(|read| match *layers.get_or_insert(read.len()) {
                        usual if usual == read.len() => Ok(read),
                        usual => Err(Error::invalid(format!(
                            "{} holds {}, but the first cell holds {usual}.",
                            quoted(cell),
                            counted(read.len(), "payoff")
                        ))),
                    });
                let place = || format!("Line {}, cell {}", line.number, self.margin + column + 1);
                payoffs.extend(read.map_err(|error| Fault { error: error.within(&place()), cells_read })?);
                cells_read += 1;
            }
        }
        Ok((layers.ok_or_else(no_payoffs)?, payoffs))
    }

    /// `payoffs` goes cell by cell, as a table does.
    fn document(&self, shape: Shape, payoffs: &[Text]) -> Document {
        let by_player = (0..shape.layers())
            .flat_map(|layer| payoffs[layer..].iter().step_by(shape.layers()).cloned())
            .collect();
        Document { title: self.title.clone(), ..Document::new(shape, by_player) }
    }

    /// A list of profiles under the players' names and “Payoffs”, which holds any number of players.
    fn read_profiles(&self, comma: Comma) -> Option<Result<Document, Fault>> {
        let (header, body) = self.lines.split_first()?;
        let (_, players) = header.cells.split_last()?;
        header.heads_profiles().then(|| {
            let (layers, listed) = self.read_body(body, players.len(), comma)?;
            if layers != players.len() || body[0].cells.len() != header.cells.len() {
                return Err(Error::invalid(format!(
                    "Line {}: each profile needs one cell with a payoff for each player.",
                    body[0].number
                ))
                .into());
            }
            let mut labels = vec![Vec::new(); players.len()];
            let mut known = std::collections::HashMap::new();
            let mut action = |player: usize, cell: &'a Text| {
                *known.entry((player, cell)).or_insert_with(|| {
                    labels[player].push(name(cell));
                    labels[player].len() - 1
                })
            };
            let profiles: Vec<Vec<usize>> = body
                .iter()
                .map(|line| (0..layers).map(|player| action(player, &line.cells[player])).collect())
                .collect();
            let shape = Shape::new(Kind::GeneralSum, labels.iter().map(Vec::len).collect())?;
            if shape.cell_count() > body.len() {
                return Err(Error::invalid(format!(
                    "Line {}: the list ends after {} of {} profiles.",
                    body[body.len() - 1].number,
                    body.len(),
                    shape.cell_count()
                ))
                .into());
            }
            let mut payoffs = vec![Text::default(); shape.entry_count()];
            for ((profile, line), own) in profiles.iter().zip(body).zip(listed.chunks(layers)) {
                let slot = &mut payoffs[shape.cell(profile).map_or(0, Cell::index) * layers..][..layers];
                if !slot[0].is_empty() {
                    return Err(Error::invalid(format!(
                        "Line {}: this profile is listed twice.",
                        line.number
                    ))
                    .into());
                }
                slot.clone_from_slice(own);
            }
            Ok(Document {
                players: players.iter().map(|cell| name(cell)).collect(),
                labels,
                ..self.document(shape, &payoffs)
            })
        })
    }
}

/// The first line that isn't a title. `last` is the last line with payoffs.
fn start_of_table(lines: &[Line], last: usize) -> usize {
    if let Some(header) = lines.iter().position(|line| line.names_players() || line.heads_profiles()) {
        return header;
    }
    let width = lines[last].filled().count();
    let reach = lines[last].cells.len();
    let is_set_apart = |index: usize| lines[index + 1].number > lines[index].number + 1;
    // A title may hold a number too, but then it holds several words, or a gap or a header follows it.
    let is_body = |&index: &usize| {
        let line = &lines[index];
        let words = line.filled().filter(|cell| !looks_like_payoffs(cell)).count();
        let is_lone = line.filled().count() == 1
            && width > 1
            && (is_set_apart(index) || !lines[index + 1].has_payoffs());
        line.has_payoffs() && !is_lone && (words <= 1 || line.filled().count() == width)
    };
    let first = (0..last).find(is_body).unwrap_or(last);
    let has_side = lines[first].filled().next().is_some_and(|cell| !looks_like_payoffs(cell));
    let is_header = |&index: &usize| {
        let line = &lines[index];
        let names = line.filled().count();
        let is_indented = line.cells[0].is_empty() && line.cells.len() >= reach;
        // A line as wide as the table belongs to it, even if what follows it is broken.
        let is_next =
            index + 1 == first && (!is_set_apart(index) || !line.cells.iter().any(|cell| cell.contains(' ')));
        match names {
            1 => is_next && is_indented && width <= 2,
            _ => is_indented || (is_next && (names == width || (names + 1 == width && has_side))),
        }
    };
    (0..first).find(is_header).unwrap_or(first)
}

fn name(cell: &str) -> String {
    cell.strip_prefix('\'').unwrap_or(cell).into()
}

/// 0, 1, 2… or 1, 2, 3…, as numbered actions are.
fn counts_up<'a>(cells: impl Iterator<Item = &'a Text> + Clone) -> bool {
    let from = |start: usize| cells.clone().zip(start..).all(|(cell, count)| cell.parse() == Ok(count));
    cells.clone().count() > 1 && (from(0) || from(1))
}
