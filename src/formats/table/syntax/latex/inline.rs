//! What a piece of LaTeX shows, as plain text.

use super::commands::{accent, environment_arguments, symbol, takes_options, unseen_arguments};
use super::cursor::{Cursor, Token};
use crate::formats::table::cell::looks_like_payoffs;
use crate::model::{Error, Result, limits};

const BREAK: char = '\n';

/// Lines are kept only between payoffs.
pub fn plain_text(latex: &str) -> Result<String> {
    let lines = lines(&latex.replace('\n', " "))?;
    Ok(lines.join(if lines.iter().all(|line| looks_like_payoffs(line)) { "\n" } else { " " }))
}

/// The lines that hold anything. A displayed formula, or an environment, starts a new one.
pub fn lines(latex: &str) -> Result<Vec<String>> {
    let mut shown = String::new();
    show(latex, 0, &mut shown)?;
    let tidy =
        |line: &str| line.split([' ', '\t']).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ");
    Ok(shown.split(BREAK).map(tidy).filter(|line| !line.is_empty()).collect())
}

fn show(latex: &str, depth: usize, shown: &mut String) -> Result<()> {
    if depth > limits::NESTING {
        return Err(Error::too_large("Its commands nest too deeply."));
    }
    let mut cursor = Cursor::new(latex);
    while let Some(token) = cursor.next() {
        match token {
            Token::Letter('$') if cursor.rest.starts_with('$') && cursor.eat("$") => shown.push(BREAK),
            Token::Letter('{' | '}' | '$') => {}
            Token::Letter('~' | '&') => shown.push(' '),
            Token::Letter('-') if cursor.rest.starts_with('-') && cursor.eat("-") => shown.push('–'),
            Token::Letter('^') => {
                // A star marks a best response. Anything else is a power, which must not pass for digits.
                let raised = shown_argument(&mut cursor, depth)?;
                if !raised.chars().all(|letter| "*†'".contains(letter)) {
                    shown.push('^');
                }
                *shown += &raised;
            }
            Token::Letter(letter) => shown.push(letter),
            Token::Command(name) => command(name, &mut cursor, depth, shown)?,
        }
    }
    Ok(())
}

fn shown_argument(cursor: &mut Cursor, depth: usize) -> Result<String> {
    let mut shown = String::new();
    show(cursor.argument(), depth + 1, &mut shown)?;
    Ok(shown.trim().into())
}

fn command(name: &str, cursor: &mut Cursor, depth: usize, shown: &mut String) -> Result<()> {
    let is_digit = |letter: char| letter.is_ascii_digit();
    match name {
        "#" | "$" | "%" | "&" | "_" | "{" | "}" => *shown += name,
        "," if shown.ends_with(is_digit) && cursor.rest.starts_with(is_digit) => shown.push('\u{202f}'),
        "," | ";" | ":" | " " | "\n" | "(" | ")" | "enspace" | "thinspace" => shown.push(' '),
        "\\" | "[" | "]" | "par" | "quad" | "qquad" | "newline" | "medskip" | "bigskip" | "smallskip"
        | "section" | "subsection" | "paragraph" => {
            shown.push(if name.ends_with("quad") && depth > 0 { ' ' } else { BREAK })
        }
        "begin" | "end" => {
            let environment = cursor.argument();
            if name == "begin" {
                cursor.option();
                cursor.skip_arguments(environment_arguments(environment));
            }
            shown.push(BREAK);
        }
        "left" | "right" => drop(cursor.eat(".")),
        "over" => shown.push('/'),
        "cmidrule" => {
            cursor.option();
            cursor.between('(', ')');
            cursor.argument();
        }
        "frac" | "dfrac" | "tfrac" | "sfrac" | "nicefrac" | "cfrac" => {
            let part =
                |text: String| if text.contains(['/', ' ', '+', ',']) { format!("({text})") } else { text };
            let numerator = part(shown_argument(cursor, depth)?);
            let denominator = part(shown_argument(cursor, depth)?);
            // Digits on either side are numbers of their own.
            let before = if shown.ends_with(is_digit) { " " } else { "" };
            let after =
                if cursor.rest.trim_start_matches(['{', '}']).starts_with(is_digit) { " ·" } else { "" };
            *shown += &format!("{before}{numerator}/{denominator}{after}");
        }
        "diagbox" | "backslashbox" | "slashbox" => {
            cursor.option();
            let lower = shown_argument(cursor, depth)?;
            let upper = shown_argument(cursor, depth)?;
            let are_payoffs = looks_like_payoffs(&lower) && looks_like_payoffs(&upper);
            *shown += &format!("{lower}{}{upper}", if are_payoffs { ", " } else { " \\ " });
        }
        _ => match (unseen_arguments(name), symbol(name), accent(name)) {
            (Some(count), ..) => {
                while takes_options(name) && cursor.option().is_some() {}
                cursor.skip_arguments(count);
                if name == "multirow" {
                    cursor.option();
                }
            }
            (_, Some(symbol), _) => *shown += &symbol,
            (.., Some(mark)) => *shown += &format!("{}{mark}", shown_argument(cursor, depth)?),
            _ => *shown += &format!("\\{name} "),
        },
    }
    Ok(())
}
