//! What a piece of LaTeX shows, as plain text.

use super::commands::{OVERLINE, accent, environment_arguments, symbol, takes_options, unseen_arguments};
use super::cursor::{Cursor, Token};
use crate::formats::table::cell::{COMBINING_UNDERLINE, looks_like_payoffs};
use crate::formats::table::conventions::CORNER;
use crate::formats::table::grid::GridCell;
use crate::formats::table::labels::BULLET;
use crate::formats::table::syntax::spans::literally;
use crate::model::{Error, Result, is_letter, limits, quoted, words};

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
                shown.text +=
                    &as_one_factor(raised, |rest| rest.contains(['+', '-']) || has_several_factors(rest));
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

/// `text` in brackets, if what follows any sign `is_compound`. Braces keep it together, and plain text has none.
fn as_one_factor(text: String, is_compound: impl Fn(&str) -> bool) -> String {
    let is_in_brackets = text.starts_with('(') && text.find(')') == Some(text.len() - 1);
    if !is_in_brackets && is_compound(text.trim_start_matches(['-', '−'])) {
        format!("({text})")
    } else {
        text
    }
}

/// `2c`, `a·b` or `2(a)`, but not `12`, `*` or the `th` of `4th`.
fn has_several_factors(text: &str) -> bool {
    let has_a_sign = text.contains(['*', '·', '×', '/', '(']) && text.contains(char::is_alphanumeric);
    has_a_sign || words(text).any(|word| word.len() < text.len())
}

/// Whether `latex` starts with a bracket or a lone letter.
fn starts_with_a_factor(latex: &str) -> bool {
    let latex = latex.trim_start();
    latex.starts_with('(')
        || latex.starts_with("\\left")
        || words(latex).next().is_some_and(|word| is_letter(word) && latex.starts_with(word))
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
            let has_terms = |rest: &str| rest.contains(['/', ' ', '+', '-', '−', ',']);
            let numerator = as_one_factor(shown_argument(cursor, depth, shown)?, has_terms);
            let denominator = shown_argument(cursor, depth, shown)?;
            let denominator = as_one_factor(denominator, |rest| has_terms(rest) || has_several_factors(rest));
            // Digits on either side are numbers of their own.
            let before = if shown.text.ends_with(is_digit) { " " } else { "" };
            let next = cursor.rest.trim_start_matches(['{', '}']);
            let after = if next.starts_with(is_digit) {
                " ·"
            } else if starts_with_a_factor(next) {
                "·"
            } else {
                ""
            };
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
