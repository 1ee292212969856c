//! A game as a LaTeX document. Its tables need no package, so they can be pasted into any other.

use std::collections::HashSet;
use std::ops::Range;

use super::latex_expression::{in_latex, letter};
use super::latex_symbols::{command_for, definitions, in_maths};
use super::table::conventions::{CHANGE, FITTED, LEVEL, PAYOFFS, within_a_corner, within_a_heading};
use super::table::distinct_actions;
use super::writing::plain_number;
use crate::formats::table_layout::TableLayout;
use crate::model::{Cell, Document, Entry, Kind, Letter, LetterPart, Mix, Problem, Target};

/// A larger table is set in blocks: it would be taller than a page, or shrink past reading.
const MAX_ROWS: usize = 30;
const MAX_COLUMNS: usize = 8;
const FITTING: &str = r"\usepackage[margin=2cm]{geometry}
\usepackage{graphicx}
% Shrinks a table that is wider than the page.
\newcommand{\fitted}[1]{\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{#1}}
";

/// Many editors choose the engine by this line.
const UNICODE_ENGINE: &str = "% !TeX program = xelatex\n";

/// How a payoff that is an expression is written.
#[derive(Clone, Copy, PartialEq)]
pub enum Spelling {
    Value,
    Letters,
}

/// Writes `shown` as a whole document, marking where it differs from `original` and boxing its target.
pub fn write_latex(shown: &Problem, original: &Problem, spelling: Spelling) -> String {
    let document = &shown.document;
    let mut body = String::new();
    if !document.title.is_empty() {
        body += &format!("\\textbf{{{}}}\n\n\\medskip\n", escape(&document.title));
    }
    for (heading, table) in tables(shown, original, spelling) {
        body += &format!("{heading}\\par\\nopagebreak\n{FITTED}%\n{table}}}\n\n\\medskip\n");
    }
    body += &key_to_levels(shown);
    if spelling == Spelling::Letters {
        body += &key_to_letters(shown);
    }
    if shown.shape().entries().any(|entry| is_changed(shown, original, entry)) {
        body += "A change reads (old $\\to$ \\textbf{new}).\n";
    }
    match document.target.as_ref().map(Target::proper_mix) {
        Some(Some(mix)) => body += &target_mix(document, mix),
        Some(None) => body += "The target is boxed.\n",
        None => {}
    }
    let (program, font) = match body.chars().filter(|&letter| !is_in_every_engine(letter)).max() {
        Some(letter) => (UNICODE_ENGINE, font_for(letter)),
        None => ("", String::new()),
    };
    format!(
        "{program}\\documentclass{{article}}\n{FITTING}\\usepackage{{iftex}}\n\\ifPDFTeX\n\\usepackage[T1]{{fontenc}}\n{font}\\fi\n\
         {}\\renewcommand{{\\arraystretch}}{{1.5}}\n\\begin{{document}}\n\\begin{{center}}\n{body}\\end{{center}}\n\\end{{document}}\n",
        definitions(&body)
    )
}

/// Just the tables of [`write_latex`], to paste into another document.
#[cfg(feature = "ui")]
pub fn write_latex_tables(shown: &Problem, original: &Problem, spelling: Spelling) -> String {
    let with_heading = |(heading, table): (String, String)| {
        if heading.is_empty() {
            format!("{table}\n")
        } else {
            format!("{heading}\\par\\nopagebreak\n{table}\n")
        }
    };
    let body = tables(shown, original, spelling).into_iter().map(with_heading).collect::<Vec<_>>().join("\n");
    definitions(&body) + &body
}

fn is_changed(shown: &Problem, original: &Problem, entry: Entry) -> bool {
    shown.game.payoffs.get(entry) != original.game.payoffs.get(entry)
}

/// Each table, with the heading of its slice.
fn tables(shown: &Problem, original: &Problem, spelling: Spelling) -> Vec<(String, String)> {
    let document = &shown.document;
    let shape = &document.shape;
    let layout = TableLayout::whole(shape);
    let label = |problem, entry| {
        let in_letters = (spelling == Spelling::Letters).then(|| in_letters(problem, entry));
        in_letters.flatten().unwrap_or_else(|| label(problem, entry))
    };
    let payoff = |entry| {
        if is_changed(shown, original, entry) {
            format!("({}{CHANGE}{{{}}})", label(original, entry), label(shown, entry))
        } else {
            label(shown, entry)
        }
    };
    let cell = |cell: Cell| {
        let payoffs: Vec<String> =
            (0..shape.layers()).map(|player| payoff(shape.entry(player, cell))).collect();
        let maths = format!("${}$", payoffs.join(",\\ "));
        if document.target.as_ref().is_some_and(|target| target.cells().contains(&cell)) {
            format!("\\fbox{{{maths}}}")
        } else {
            maths
        }
    };
    let mut tables = Vec::new();
    for (&slice, heading) in layout.slices.iter().zip(headings(document, &layout)) {
        for rows in blocks(&layout.rows, MAX_ROWS) {
            for columns in blocks(&layout.columns, MAX_COLUMNS) {
                let in_slice = |row, column| cell(layout.cell(slice, row, column));
                tables.push((heading.clone(), table(document, rows.clone(), columns, in_slice)));
            }
        }
    }
    tables
}

/// Whether `latex` that we wrote has letters that only XeLaTeX and LuaLaTeX can set.
#[cfg(feature = "ui")]
pub fn needs_unicode_engine(latex: &str) -> bool {
    !latex.chars().all(is_in_every_engine)
}

fn target_mix(document: &Document, mix: &Mix) -> String {
    let names = document.names();
    let strategy = |player: usize| {
        let played = |action: usize| {
            let chance = mix.chances()[player][action].to_fraction();
            format!("{} with probability {chance}", escape(&names.action(player, action)))
        };
        let played: Vec<String> = mix.support(player).into_iter().map(played).collect();
        format!("{} plays {}.\n", escape(&names.player(player)), played.join(", "))
    };
    format!("The target is a mix.\n{}", (0..document.shape.players()).map(strategy).collect::<String>())
}

/// For each slice, its state or what the further players choose in it.
fn headings(document: &Document, layout: &TableLayout) -> Vec<String> {
    let shape = &document.shape;
    let names = document.names();
    let further: Vec<_> =
        (2..shape.players()).map(|player| (player, distinct_actions(document, player))).collect();
    let heading = |&slice: &Cell| {
        let choice = |(player, actions): &(usize, Vec<String>)| {
            let action = &actions[shape.action(slice, *player)];
            format!("{}: {}", within_a_heading(&names.player(*player)), within_a_heading(action))
        };
        match shape.kind() {
            Kind::Markov => escape(&names.state(shape.state(slice))),
            Kind::ZeroSum | Kind::GeneralSum => {
                escape(&further.iter().map(choice).collect::<Vec<_>>().join(", "))
            }
        }
    };
    layout.slices.iter().map(heading).collect()
}

/// What each name among the payoffs stands for.
fn key_to_levels(problem: &Problem) -> String {
    let mut seen = HashSet::new();
    let explain = |entry| {
        let shown = Some(label(problem, entry))
            .filter(|shown| shown.starts_with(LEVEL) && seen.insert(shown.clone()))?;
        Some(format!("${shown} = {{{}}}$", plain_number(problem, entry)))
    };
    let levels: Vec<String> = problem.shape().entries().filter_map(explain).collect();
    if levels.is_empty() { String::new() } else { format!("{}.\n\n", levels.join(", ")) }
}

fn key_to_letters(problem: &Problem) -> String {
    let explain =
        |it: &Letter| Some(format!("${} = {{{}}}$", letter(&it.name), it.read(LetterPart::Value).ok()?));
    let letters: Vec<String> = problem.document.letters.iter().filter_map(explain).collect();
    if letters.is_empty() { String::new() } else { format!("Here {}.\n\n", letters.join(", ")) }
}

fn blocks(all: &Range<usize>, most: usize) -> impl Iterator<Item = Range<usize>> {
    let size = all.len().div_ceil(all.len().div_ceil(most));
    all.clone().step_by(size).map(move |start| start..all.end.min(start + size))
}

fn table(
    document: &Document,
    rows: Range<usize>,
    columns: Range<usize>,
    cell: impl Fn(usize, usize) -> String,
) -> String {
    let names = document.names();
    let in_a_cell = |name: &str| escape(&within_a_corner(name));
    let players: Vec<String> =
        (0..document.shape.players().min(2)).map(|player| in_a_cell(&names.player(player))).collect();
    let column_name =
        |column| if players.len() > 1 { in_a_cell(&names.action(1, column)) } else { PAYOFFS.into() };
    let head = columns.clone().map(|column| format!(" & {}", column_name(column)));
    let mut table = format!("\\begin{{tabular}}{{r|*{{{}}}{{c}}}}\n", columns.len());
    table += &format!("{}{} \\\\ \\hline\n", players.join(" $\\backslash$ "), head.collect::<String>());
    for row in rows {
        let cells = columns.clone().map(|column| format!(" & {}", cell(row, column)));
        // The braces keep a name that starts with * or [ from joining the line break before it.
        table += &format!("{{{}}}{} \\\\\n", in_a_cell(&names.action(0, row)), cells.collect::<String>());
    }
    table + "\\end{tabular}"
}

/// For maths mode.
fn label(problem: &Problem, entry: Entry) -> String {
    let name = problem.omega.as_ref().and_then(|omega| omega.name_of(&problem.game.payoffs.get(entry)));
    name.map_or_else(
        || format!("{{{}}}", plain_number(problem, entry)),
        |name| format!("{LEVEL}{{{}}}", escape(name)),
    )
}

/// For maths mode, if the payoff has a letter.
fn in_letters(problem: &Problem, entry: Entry) -> Option<String> {
    let (words, payoff) = (problem.vocabulary(), &problem.document.payoffs[entry]);
    let expression = words.expression(payoff).filter(|_| !words.letters_in([payoff]).is_empty())?;
    let level =
        |word: &str| problem.omega.as_ref()?.named(word).map(|_| format!("{LEVEL}{{{}}}", escape(word)));
    Some(format!("{{{}}}", in_latex(&expression, &level)))
}

fn escape(text: &str) -> String {
    // A word in Greek, with its accents, is text for a font to set, and no row of symbols.
    let has_greek_words =
        text.chars().any(|it| ('\u{370}'..'\u{400}').contains(&it) && command_for(it).is_none());
    let letter = |letter: char| match letter {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{letter}"),
        '\\' => "\\textbackslash{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '"' => "\\textquotedbl{}".into(),
        // Each of these can start a ligature.
        '-' | '<' | '>' | ',' | '`' | '\'' | '!' | '?' => format!("{letter}{{}}"),
        _ if letter.is_control() => " ".into(),
        '−' => "\\textminus{}".into(),
        _ => match in_maths(letter).filter(|_| !(has_greek_words && letter.is_alphabetic())) {
            Some(maths) => format!("\\ensuremath{{{maths}}}"),
            None => letter.into(),
        },
    };
    text.chars().map(letter).collect()
}

/// Latin letters and common punctuation, but for the few that pdfLaTeX's T1 encoding lacks.
fn is_in_every_engine(letter: char) -> bool {
    (letter <= 'ž' && !"ĦħĸĿŀŉŦŧ".contains(letter)) || "ȘșȚț–—‘’‚“”„†‡•…‰‹›€™".contains(letter)
}

/// LaTeX's own font has only Latin letters, and leaves a gap for any other.
fn font_for(letter: char) -> String {
    const FIRST_OF_EAST_ASIA: char = '\u{2e80}';
    let is_east_asian = letter >= FIRST_OF_EAST_ASIA && letter.is_alphabetic();
    let font = if is_east_asian { "Noto Serif CJK SC" } else { "DejaVu Sans" };
    format!(
        "\\else\n\\usepackage{{fontspec}}\n% Name a font that you have, and that has your letters.\n\
         \\newcommand{{\\gamefont}}{{{font}}}\n\\IfFontExistsTF{{\\gamefont}}{{\\setmainfont{{\\gamefont}}}}{{}}\n\
         \\tracinglostchars=2\n"
    )
}
