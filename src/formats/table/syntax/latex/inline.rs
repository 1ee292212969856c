//! What a piece of LaTeX shows, as plain text.

use super::commands::{OVERLINE, accent, environment_arguments, symbol, takes_options, unseen_arguments};
use super::cursor::{Cursor, Token};
use crate::formats::table::cell::{COMBINING_UNDERLINE, looks_like_payoffs};
use crate::formats::table::conventions::CORNER;
use crate::formats::table::grid::GridCell;
use crate::formats::table::labels::BULLET;
use crate::formats::table::syntax::spans::literally;
use crate::model::{Error, Result, limits, quoted};

const BREAK: char = '\n';

#[derive(Default)]
struct Shown {
    text: String,
    /// The first command whose effect isn't known, with its backslash.
    unknown: Option<String>,
}

impl Shown {
    fn of(latex: &str) -> Result<Self> {
        let mut shown = Self::default();
        show(latex, 0, &mut shown)?;
        Ok(shown)
    }

    fn lines(&self) -> Vec<String> {
        let tidy = |line: &str| {
            line.split([' ', '\t']).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
        };
        self.text.split(BREAK).map(tidy).filter(|line| !line.is_empty()).collect()
    }

    /// Lines are kept only between payoffs. A macro that stands alone, as `\Coop` may, shows its own name.
    fn joined(&self) -> String {
        match (self.lines(), &self.unknown) {
            (lines, Some(unknown)) if lines.is_empty() => unknown[1..].into(),
            (lines, _) => {
                lines.join(if lines.iter().all(|line| looks_like_payoffs(line)) { "\n" } else { " " })
            }
        }
    }
}

pub fn cell(latex: &str) -> Result<GridCell> {
    let shown = Shown::of(&latex.replace('\n', " "))?;
    let cell = GridCell::new(literally(&shown.joined()));
    Ok(match shown.unknown {
        Some(unknown) => cell.refused_as_payoffs(format!(
            "what {} does to a payoff isn't known. Write the number out.",
            quoted(&unknown)
        )),
        None => cell,
    })
}

/// Numbers keep an unknown macro before them, so that they are refused.
pub fn plain_text(latex: &str) -> Result<String> {
    let shown = Shown::of(&latex.replace('\n', " "))?;
    let text = shown.joined();
    Ok(match shown.unknown.filter(|_| looks_like_payoffs(&text)) {
        Some(unknown) => format!("{}({text})", &unknown[1..]),
        None => text,
    })
}

/// The lines that hold anything. A displayed formula, or an environment, starts a new one.
pub fn lines(latex: &str) -> Result<Vec<String>> {
    Ok(Shown::of(latex)?.lines())
}

fn show(latex: &str, depth: usize, shown: &mut Shown) -> Result<()> {
    if depth > limits::NESTING {
        return Err(Error::too_large("Its commands nest too deeply."));
    }
    let mut cursor = Cursor::new(latex);
    while let Some(token) = cursor.next() {
        match token {
            Token::Letter('$') if cursor.rest.starts_with('$') && cursor.eat("$") => shown.text.push(BREAK),
            Token::Letter('{' | '}' | '$') => {}
            Token::Letter('~' | '&') => shown.text.push(' '),
            Token::Letter('-') if cursor.rest.starts_with('-') && cursor.eat("-") => shown.text.push('–'),
            Token::Letter('^') => {
                // A star marks a best response. Anything else is a power, which must not pass for digits.
                let raised = shown_argument(&mut cursor, depth, shown)?;
                if !raised.chars().all(|letter| "*†'".contains(letter)) {
                    shown.text.push('^');
                }
                shown.text += &raised;
            }
            Token::Letter(letter) => shown.text.push(letter),
            Token::Command(name) => command(name, &mut cursor, depth, shown)?,
        }
    }
    Ok(())
}

/// The next argument's text. `outer` learns of any unknown command in it.
fn shown_argument(cursor: &mut Cursor, depth: usize, outer: &mut Shown) -> Result<String> {
    let mut shown = Shown::default();
    show(cursor.argument(), depth + 1, &mut shown)?;
    outer.unknown = outer.unknown.take().or(shown.unknown);
    Ok(shown.text.trim().into())
}

/// A line under or over a payoff marks a best response, and one under a word stresses it. On a letter, as any
/// accent does, it makes another name.
fn accented(command: &str, mark: char, text: &str, shown: &mut Shown) {
    let is_word = text.chars().take(2).filter(|letter| letter.is_alphabetic()).count() == 2;
    if looks_like_payoffs(text) {
        // `0.\overline{3}` is a third.
        let is_within_a_number =
            shown.text.ends_with(|letter: char| letter.is_ascii_digit() || letter == '.');
        if mark != COMBINING_UNDERLINE && (mark != OVERLINE || is_within_a_number) {
            shown.unknown.get_or_insert_with(|| format!("\\{command}"));
        }
        shown.text += text;
    } else if is_word && mark == COMBINING_UNDERLINE {
        shown.text += text;
    } else {
        let marked = |letter: char| [letter].into_iter().chain(letter.is_alphabetic().then_some(mark));
        shown.text.extend(text.chars().flat_map(marked));
    }
}

fn command(name: &str, cursor: &mut Cursor, depth: usize, shown: &mut Shown) -> Result<()> {
    let is_digit = |letter: char| letter.is_ascii_digit();
    match name {
        "#" | "$" | "%" | "&" | "_" | "{" | "}" => shown.text += name,
        "," if shown.text.ends_with(is_digit) && cursor.rest.starts_with(is_digit) => {
            shown.text.push('\u{202f}')
        }
        "," | ";" | ":" | " " | "\n" | "(" | ")" | "enspace" | "thinspace" => shown.text.push(' '),
        "\\" | "[" | "]" | "par" | "quad" | "qquad" | "newline" | "medskip" | "bigskip" | "smallskip" => {
            shown.text.push(if name.ends_with("quad") && depth > 0 { ' ' } else { BREAK })
        }
        "begin" | "end" => {
            let environment = cursor.argument();
            if name == "begin" {
                cursor.option();
                cursor.skip_arguments(environment_arguments(environment));
            }
            shown.text.push(BREAK);
        }
        "item" | "question" | "part" | "section" | "subsection" | "subsubsection" | "paragraph" => {
            cursor.eat("*");
            cursor.option();
            shown.text += &format!("{BREAK}{BULLET} ");
        }
        "left" | "right" => drop(cursor.eat(".")),
        "over" => shown.text.push('/'),
        "cmidrule" => {
            cursor.option();
            cursor.between('(', ')');
            cursor.argument();
        }
        "frac" | "dfrac" | "tfrac" | "sfrac" | "nicefrac" | "cfrac" => {
            let part =
                |text: String| if text.contains(['/', ' ', '+', ',']) { format!("({text})") } else { text };
            let numerator = part(shown_argument(cursor, depth, shown)?);
            let denominator = part(shown_argument(cursor, depth, shown)?);
            // Digits on either side are numbers of their own.
            let before = if shown.text.ends_with(is_digit) { " " } else { "" };
            let after =
                if cursor.rest.trim_start_matches(['{', '}']).starts_with(is_digit) { " ·" } else { "" };
            shown.text += &format!("{before}{numerator}/{denominator}{after}");
        }
        "diagbox" | "backslashbox" | "slashbox" => {
            cursor.option();
            let lower = shown_argument(cursor, depth, shown)?;
            let upper = shown_argument(cursor, depth, shown)?;
            shown.text += &format!("{lower}{CORNER}{upper}");
        }
        _ => match (unseen_arguments(name), symbol(name), accent(name)) {
            (Some(count), ..) => {
                while takes_options(name) && cursor.option().is_some() {}
                cursor.skip_arguments(count);
                if name == "multirow" {
                    cursor.option();
                }
            }
            (_, Some(symbol), _) => shown.text += &symbol,
            (.., Some(mark)) => accented(name, mark, &shown_argument(cursor, depth, shown)?, shown),
            _ => drop(shown.unknown.get_or_insert_with(|| format!("\\{name}"))),
        },
    }
    Ok(())
}
