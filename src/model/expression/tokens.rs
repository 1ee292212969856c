//! An expression's text, cut into numbers, words and signs.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token<'a> {
    /// Digits with the marks between them. They may not read as a number.
    Number(&'a str),
    /// A letter, or a run of them, with any subscript.
    Word(&'a str),
    /// Any other character, with the ways of writing an operator made one.
    Sign(char),
}

/// Every text has tokens, so the letters of a half-typed expression are known too.
pub fn tokens(text: &str) -> Vec<Token<'_>> {
    let mut tokens = Vec::new();
    for (first, piece) in pieces(text) {
        match first {
            '0'..='9' | '.' => tokens.push(Token::Number(piece)),
            _ if first.is_alphabetic() => tokens.push(Token::Word(piece)),
            '²' => tokens.extend([Token::Sign('^'), Token::Number("2")]),
            '³' => tokens.extend([Token::Sign('^'), Token::Number("3")]),
            '−' | '–' => tokens.push(Token::Sign('-')),
            '×' | '·' | '⋅' | '∗' => tokens.push(Token::Sign('*')),
            '÷' => tokens.push(Token::Sign('/')),
            _ => tokens.push(Token::Sign(first)),
        }
    }
    tokens
}

/// Reads no further than it is asked to, so the first word of a long text is had at once.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    pieces(text).filter_map(|(first, piece)| first.is_alphabetic().then_some(piece))
}

/// Each number, word and lone sign, after its first character.
fn pieces(mut rest: &str) -> impl Iterator<Item = (char, &str)> {
    std::iter::from_fn(move || {
        rest = rest.trim_start();
        let first = rest.chars().next()?;
        let length = match first {
            '0'..='9' | '.' => number_length(rest),
            _ if first.is_alphabetic() => word_length(rest),
            _ => first.len_utf8(),
        };
        let (piece, after) = rest.split_at(length);
        rest = after;
        Some((first, piece))
    })
}

/// `f`, `T`, `δ`, `c1`, `c₁` or `c_H`. One character of a script without capitals is a word, and no letter.
pub fn is_letter(text: &str) -> bool {
    let mut rest = text.chars();
    rest.next().is_some_and(|first| first.is_lowercase() || first.is_uppercase())
        && subscript_length(rest.as_str()) == rest.as_str().len()
}

/// `p` and `v`, of `pv`.
pub fn letters_of(word: &str) -> impl Iterator<Item = &str> {
    word.split_inclusive(|_| true)
}

fn length_while(text: &str, belongs: impl Fn(char) -> bool) -> usize {
    text.len() - text.trim_start_matches(belongs).len()
}

fn digits_length(text: &str) -> usize {
    length_while(text, |it| it.is_ascii_digit())
}

/// `2e3` and `2e-3` are numbers, as they are on their own, while `2e` and `2e - 3` have the letter e.
fn number_length(text: &str) -> usize {
    let mantissa = length_while(text, |it| it.is_ascii_digit() || it == '.' || it == ',');
    let power = text[mantissa..].strip_prefix(['e', 'E']).map(|it| it.strip_prefix(['+', '-']).unwrap_or(it));
    match power.filter(|power| digits_length(power) > 0) {
        Some(power) => text.len() - power.len() + digits_length(power),
        None => mantissa,
    }
}

fn word_length(text: &str) -> usize {
    let stem = length_while(text, char::is_alphabetic);
    stem + subscript_length(&text[stem..])
}

fn subscript_length(text: &str) -> usize {
    let Some(lowered) = text.strip_prefix('_') else {
        return digits_length(text).max(length_while(text, |it| ('₀'..='₉').contains(&it)));
    };
    match digits_length(lowered) {
        0 => lowered.chars().next().filter(|it| it.is_alphabetic()).map_or(0, |letter| 1 + letter.len_utf8()),
        digits => 1 + digits,
    }
}
