//! A payoff's expression in LaTeX's maths mode.

use super::latex_symbols::command_for;
use crate::model::{Expression, Operator};

/// `level` writes a word if it is the name of one of Ω's levels.
pub fn in_latex(expression: &Expression, level: &impl Fn(&str) -> Option<String>) -> String {
    let part = |part: &Expression| in_latex(part, level);
    match expression {
        Expression::Number(_, digits) => match digits.split_once(['e', 'E']) {
            Some((mantissa, power)) => format!("({mantissa} \\cdot 10^{{{power}}})"),
            None => digits.to_string(),
        },
        Expression::Word(word) => level(word).unwrap_or_else(|| letter(word)),
        Expression::Bracketed(inner) => format!("({})", part(inner)),
        Expression::Negated(inner) => format!("-{}", part(inner)),
        Expression::Operation(left, operator, right) => {
            let (left, right) = (part(left), part(right));
            match operator {
                Operator::Plus => format!("{left} + {right}"),
                Operator::Minus => format!("{left} - {right}"),
                Operator::Times => format!("{left} \\cdot {right}"),
                Operator::Beside => format!("{left}{right}"),
                Operator::Over => format!("{left}/{right}"),
                Operator::Power => format!("{left}^{{{right}}}"),
            }
        }
    }
}

/// A letter, with its subscript.
pub fn letter(name: &str) -> String {
    let symbol = |letter: char| match (letter, command_for(letter)) {
        ('₀'..='₉', _) => (u32::from(letter) - u32::from('₀')).to_string(),
        (_, Some(command)) => format!("{{\\{command}}}"),
        _ if letter.is_ascii() => letter.into(),
        _ => format!("\\mbox{{{letter}}}"),
    };
    let mut symbols = name.chars().filter(|&letter| letter != '_').map(symbol);
    let (stem, subscript) = (symbols.next().unwrap_or_default(), symbols.collect::<String>());
    if subscript.is_empty() { stem } else { format!("{stem}_{{{subscript}}}") }
}
