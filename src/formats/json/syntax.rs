//! JSON taken apart as text, so that numbers keep their digits.
//!
//! serde_json could do this with raw values, but its float printer would add 5% to the download. The
//! tests hold this module to serde_json's verdicts.

use crate::formats::line_after;
use crate::model::{Error, Result, Text};

/// What may come next.
#[derive(Clone, Copy, PartialEq)]
enum Expect {
    Value,
    ValueOrClose,
    Key,
    KeyOrClose,
    Colon,
    CommaOrClose,
}

fn skip_space(text: &str) -> &str {
    text.trim_start_matches([' ', '\t', '\n', '\r'])
}

/// The one value that `text` holds.
pub fn validated(text: &str) -> Result<&str> {
    let (mut rest, mut closers, mut expect) = (skip_space(text), Vec::new(), Expect::Value);
    while !(rest.is_empty() && closers.is_empty() && expect == Expect::CommaOrClose) {
        let Some((len, next)) = advance(rest, expect, &mut closers) else {
            let before = &text[..text.len() - rest.len()];
            let (line, column) = (
                line_after(before),
                before.chars().rev().take_while(|letter| !matches!(letter, '\n' | '\r')).count() + 1,
            );
            let cause = match expect {
                _ if rest.is_empty() => "it ends too soon",
                Expect::Value | Expect::ValueOrClose => "expected a number, a list, or text in double quotes",
                Expect::Key | Expect::KeyOrClose => "expected a field's name in double quotes",
                Expect::Colon => "expected a colon",
                Expect::CommaOrClose if closers.is_empty() => "there is more after its end",
                Expect::CommaOrClose => "expected a comma or a closing bracket",
            };
            return Err(Error::invalid(format!(
                "The JSON is broken at line {line}, column {column}: {cause}."
            )));
        };
        (rest, expect) = (skip_space(&rest[len..]), next);
    }
    Ok(skip_space(text))
}

/// The length of the next token and what may follow it, if it is allowed here.
fn advance(rest: &str, expect: Expect, closers: &mut Vec<u8>) -> Option<(usize, Expect)> {
    use Expect::{Colon, CommaOrClose, Key, KeyOrClose, Value, ValueOrClose};
    Some(match (*rest.as_bytes().first()?, expect) {
        (byte, ValueOrClose | KeyOrClose | CommaOrClose)
            if closers.pop_if(|closer| *closer == byte).is_some() =>
        {
            (1, CommaOrClose)
        }
        (b',', CommaOrClose) => (1, if *closers.last()? == b'}' { Key } else { Value }),
        (b':', Colon) => (1, Value),
        (b'"', Key | KeyOrClose) => (string_len(rest.as_bytes())?, Colon),
        (b'"', Value | ValueOrClose) => (string_len(rest.as_bytes())?, CommaOrClose),
        (opener @ (b'[' | b'{'), Value | ValueOrClose) => {
            closers.push(if opener == b'[' { b']' } else { b'}' });
            (1, if opener == b'[' { ValueOrClose } else { KeyOrClose })
        }
        (_, Value | ValueOrClose) => (literal_len(rest.as_bytes())?, CommaOrClose),
        _ => return None,
    })
}

fn string_len(bytes: &[u8]) -> Option<usize> {
    let mut len = 1;
    loop {
        len += match bytes.get(len..)? {
            [b'"', ..] => return Some(len + 1),
            [b'\\', b'u', digits @ ..] if digits.get(..4)?.iter().all(u8::is_ascii_hexdigit) => 6,
            [b'\\', b'"' | b'\\' | b'/' | b'b' | b'f' | b'n' | b'r' | b't', ..] => 2,
            [] | [b'\\' | ..b' ', ..] => return None,
            _ => 1,
        };
    }
}

/// Of a number, `true`, `false` or `null`.
fn literal_len(bytes: &[u8]) -> Option<usize> {
    let after_digits = |start: usize| {
        Some(start + bytes[start..].iter().take_while(|byte| byte.is_ascii_digit()).count())
            .filter(|&end| end > start)
    };
    let mut len = match bytes {
        [b't', b'r', b'u', b'e', ..] | [b'n', b'u', b'l', b'l', ..] => return Some(4),
        [b'f', b'a', b'l', b's', b'e', ..] => return Some(5),
        [b'0', ..] => 1,
        [b'-', b'0', ..] => 2,
        _ => after_digits(usize::from(bytes.first() == Some(&b'-')))?,
    };
    if bytes.get(len) == Some(&b'.') {
        len = after_digits(len + 1)?;
    }
    match bytes[len..] {
        [b'e' | b'E', b'+' | b'-', ..] => after_digits(len + 2),
        [b'e' | b'E', ..] => after_digits(len + 1),
        _ => Some(len),
    }
}

/// The items of a valid list, or the keys and values, in turn, of a valid object.
pub fn parts(container: &str) -> impl Iterator<Item = &str> {
    let mut rest = container.get(1..).unwrap_or_default();
    std::iter::from_fn(move || {
        let (mut len, mut depth) = (0, 0usize);
        loop {
            match rest.as_bytes().get(len)? {
                b',' | b':' | b']' | b'}' if depth == 0 => break,
                b'[' | b'{' => depth += 1,
                b']' | b'}' => depth -= 1,
                b'"' => len += string_len(&rest.as_bytes()[len..])? - 1,
                _ => {}
            }
            len += 1;
        }
        let part = rest[..len].trim_ascii();
        rest = &rest[len + 1..];
        (!part.is_empty()).then_some(part)
    })
}

/// A valid string's content, or a number's digits.
pub fn scalar(value: &str) -> Option<Text> {
    match value.as_bytes().first()? {
        b'-' | b'0'..=b'9' => Some(value.into()),
        b'"' if !value.contains('\\') => Some(value[1..value.len() - 1].into()),
        b'"' => unescape(&value[1..value.len() - 1]).map(Text::from),
        _ => None,
    }
}

fn unescape(text: &str) -> Option<String> {
    let (mut units, mut letters) = (Vec::new(), text.encode_utf16().map(u32::from));
    while let Some(unit) = letters.next() {
        let escaped = if unit == u32::from('\\') { char::from_u32(letters.next()?) } else { None };
        units.push(match escaped {
            None => unit,
            Some('u') => letters
                .by_ref()
                .take(4)
                .try_fold(0, |code, digit| Some(code * 16 + char::from_u32(digit)?.to_digit(16)?))?,
            Some(letter) => "bfnrt".find(letter).map_or(letter.into(), |index| [8, 12, 10, 13, 9][index]),
        } as u16);
    }
    Some(String::from_utf16_lossy(&units))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn strings_read_as_serde_json_reads_them() {
        let text = r#""a\"\\\/\b\f\n\r\t\u00e9\ud83c\udfb2 é🎲""#;
        assert_eq!(scalar(text).unwrap(), serde_json::from_str::<String>(text).unwrap());
    }

    #[test]
    fn accepts_just_what_serde_json_accepts() {
        let tokens = [
            "[", "]", "{", "}", ",", ":", " ", "\"a\"", "\"", "\\", "\\u00e9", "0", "1", "-", ".", "e", "+",
            "null", "true", "\n", "é",
        ];
        let (mut random, mut accepted) = (fastrand::Rng::with_seed(6), 0);
        for _ in 0..100_000 {
            let mut text = String::from(["", "[1, 2]", r#"{"a": [-1.5e1], "b": {}}"#][random.usize(..3)]);
            for _ in 0..random.usize(..4) {
                text.insert_str(
                    text.floor_char_boundary(random.usize(..=text.len())),
                    tokens[random.usize(..tokens.len())],
                );
            }
            let is_valid = serde_json::from_str::<&serde_json::value::RawValue>(&text).is_ok();
            assert_eq!(validated(&text).is_ok(), is_valid, "{text}");
            accepted += usize::from(is_valid);
        }
        assert!(accepted > 10_000);
    }

    #[test]
    fn parts_are_found_past_nesting_and_strings() {
        let found: Vec<&str> =
            parts(validated(r#" { "a,]" : [1, {"b": "}"}] , "c":-1.50e3,"d":null} "#).unwrap()).collect();
        assert_eq!(found, [r#""a,]""#, r#"[1, {"b": "}"}]"#, r#""c""#, "-1.50e3", r#""d""#, "null"]);
    }
}
