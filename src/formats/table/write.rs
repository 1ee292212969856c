//! A game as CSV or Markdown, in a form that the reader takes back without a question.

use std::collections::HashSet;

use super::cell::{looks_like_payoffs, needs_text_mark};
use super::conventions::{CORNER, PAYOFFS, within_a_corner};
use super::layout::is_summary_name;
use crate::formats::table_layout::TableLayout;
use crate::formats::writing::{plain_number, refuse_markov};
use crate::model::{Cell, Document, Entry, Problem, Result};

/// A list or a heading knows actions by name alone, so a repeated name gets its number.
pub fn distinct_actions(document: &Document, player: usize) -> Vec<String> {
    let mut seen = HashSet::new();
    let label = |action| match document.names().action(player, action) {
        label if seen.insert(label.trim().to_string()) => label,
        label => format!("{label} ({})", action + 1),
    };
    (0..document.shape.actions(player)).map(label).collect()
}

/// How a format writes a name.
struct Naming {
    plain: fn(&str) -> String,
    /// So that it is taken for nothing but an action's name.
    marked: fn(&str) -> String,
}

impl Naming {
    /// A name that is repeated might pass for the second of two rows, and `Total` for a summary.
    fn along_an_edge(&self, document: &Document, player: usize) -> Vec<String> {
        let mut seen = HashSet::new();
        let label = |action| match document.names().action(player, action) {
            label if seen.insert(label.clone()) && !is_summary_name(&label) => (self.plain)(&label),
            label => (self.marked)(&label),
        };
        (0..document.shape.actions(player)).map(label).collect()
    }
}

/// A matrix for two players, and a list of profiles for any other number.
fn rows(problem: &Problem, naming: &Naming, payoff: impl Fn(Entry) -> String) -> Vec<Vec<String>> {
    let shape = problem.shape();
    let names = problem.document.names();
    let name = naming.plain;
    let player_name = |player| name(&within_a_corner(&names.player(player)));
    let cell = |cell: Cell| {
        let payoffs: Vec<String> =
            (0..shape.layers()).map(|player| payoff(shape.entry(player, cell))).collect();
        // In brackets, a pair that starts with a minus sign is no formula to a spreadsheet.
        if let [only] = &payoffs[..] { only.clone() } else { format!("({})", payoffs.join(", ")) }
    };
    let players = 0..shape.players();
    if shape.players() == 2 {
        let layout = TableLayout::whole(shape);
        let [side, top] = [0, 1].map(|player| naming.along_an_edge(&problem.document, player));
        let corner = format!("{}{CORNER}{}", player_name(0), player_name(1));
        let header = [corner].into_iter().chain(top).collect();
        let row = |(row, name)| {
            let cells = layout.columns.clone().map(|column| cell(layout.cell(Cell(0), row, column)));
            [name].into_iter().chain(cells).collect()
        };
        return [header].into_iter().chain(side.into_iter().enumerate().map(row)).collect();
    }
    let distinct = |player| distinct_actions(&problem.document, player).iter().map(|it| name(it)).collect();
    let labels: Vec<Vec<String>> = players.clone().map(distinct).collect();
    let header = players.clone().map(player_name).chain([PAYOFFS.into()]).collect();
    let row = |at| {
        players
            .clone()
            .map(|player| labels[player][shape.action(at, player)].clone())
            .chain([cell(at)])
            .collect()
    };
    [header].into_iter().chain(shape.cells().map(row)).collect()
}

/// The apostrophe tells a spreadsheet, and our reader, that this is neither a formula nor a value.
fn name_as_text(name: &str) -> String {
    const STARTS_OF_OTHER_FILES: [&str; 7] = ["NFG", "sep=", "```", "<?xml", "<gte", "%PDF", "GIF8"];
    let trimmed = name.trim();
    let needs_mark = looks_like_payoffs(trimmed)
        || trimmed.strip_prefix('[').is_some_and(looks_like_payoffs)
        || looks_like_a_value(trimmed)
        || trimmed.starts_with(['\'', '=', '+', '-', '@', '(', '{'])
        || trimmed.chars().all(|letter| ":|+-= ".contains(letter))
        || STARTS_OF_OTHER_FILES.iter().any(|start| trimmed.starts_with(start));
    if needs_mark { format!("'{name}") } else { name.into() }
}

/// What a spreadsheet would rewrite: `May 5`, `2 pm`, `12:30`, `50%`, `$5` and `true`.
fn looks_like_a_value(name: &str) -> bool {
    const MONTHS: [&str; 12] = [
        "january",
        "february",
        "march",
        "april",
        "may",
        "june",
        "july",
        "august",
        "september",
        "october",
        "november",
        "december",
    ];
    const SHORTEST_MONTH: usize = 3;
    let name = name.to_ascii_lowercase();
    let is_calendar_word = |word: &str| {
        matches!(word, "" | "am" | "pm")
            || (word.len() >= SHORTEST_MONTH && MONTHS.iter().any(|month| month.starts_with(word)))
    };
    let mut words = name.split(|letter: char| !letter.is_alphabetic());
    let has_digits = name.contains(|letter: char| letter.is_ascii_digit());
    (has_digits && words.all(is_calendar_word)) || name == "true" || name == "false"
}

pub fn write_csv(problem: &Problem) -> Result<String> {
    refuse_markov(problem, "CSV")?;
    // Several payoffs in brackets are text already.
    let stands_alone = problem.shape().layers() == 1;
    let payoff = |entry| match plain_number(problem, entry) {
        number if stands_alone && needs_text_mark(&number) => format!("'{number}"),
        number => number.into(),
    };
    let field = |text: &String| {
        if text.contains([',', ';', '"', '\t', '\n', '\r', '|']) {
            format!("\"{}\"", text.replace('"', "\"\""))
        } else {
            text.clone()
        }
    };
    let title = Some(&problem.document.title)
        .filter(|title| !title.trim().is_empty())
        .map(|title| vec![name_as_text(title)]);
    let naming = Naming { plain: name_as_text, marked: |name| format!("'{name}") };
    let rows = title.into_iter().chain(rows(problem, &naming, payoff));
    Ok(rows.map(|row| row.iter().map(field).collect::<Vec<_>>().join(",") + "\r\n").collect())
}

/// Writes `shown`, in bold where it differs from `original`.
pub fn write_markdown(shown: &Problem, original: &Problem) -> Result<String> {
    refuse_markov(shown, "A Markdown table")?;
    let payoff = |entry| match plain_number(shown, entry) {
        text if shown.game.payoffs.get(entry) == original.game.payoffs.get(entry) => text.into(),
        text => format!("**{text}**"),
    };
    let mut rows = rows(shown, &Naming { plain: name_in_markdown, marked: with_an_entity }, payoff);
    rows.insert(1, vec![":-:".into(); rows[0].len()]);
    let title = Some(&shown.document.title)
        .filter(|title| !title.trim().is_empty())
        .map(|title| format!("### {}\n\n", in_markdown(title)));
    Ok(title.into_iter().chain(rows.iter().map(|row| format!("| {} |\n", row.join(" | ")))).collect())
}

/// `1,000` or `7\6` among the names would have a say in how the payoffs are read.
fn name_in_markdown(name: &str) -> String {
    let is_like_a_pair = looks_like_payoffs(name) && name.contains([',', '，', '\\', ' ']);
    if is_like_a_pair { with_an_entity(name) } else { in_markdown(name) }
}

fn in_markdown(name: &str) -> String {
    let letter = |letter: char| match letter {
        '\\' | '|' | '*' | '_' | '`' | '$' | '[' | ']' | '<' | '>' | '&' | '#' | '~' => format!("\\{letter}"),
        _ if letter.is_control() => " ".into(),
        _ => letter.into(),
    };
    let escaped: String = name.chars().map(letter).collect();
    if escaped.trim_start().starts_with('\'') { format!("'{escaped}") } else { escaped }
}

/// `&#84;otal` shows as `Total`, where an apostrophe would show too.
fn with_an_entity(name: &str) -> String {
    let mut letters = name.chars();
    match letters.next() {
        Some(first) if first.is_alphanumeric() && !letters.as_str().trim_start().starts_with('\'') => {
            format!("&#{};{}", u32::from(first), in_markdown(letters.as_str()))
        }
        _ if name.starts_with('\'') => in_markdown(name),
        _ => format!("'{}", in_markdown(name)),
    }
}
