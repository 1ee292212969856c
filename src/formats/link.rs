//! A page's state in the fragment of its address.
//!
//! `problem=` holds URL-encoded JSON. `s=1.` holds the same JSON deflated, in base64url; the digit is
//! the version of that packing.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::{CompressionLevel, compress_to_vec_zlib};
use miniz_oxide::inflate::TINFLStatus;
use serde::de::IgnoredAny;

use crate::model::{Error, Result};

/// A link unpacks to no more than this, however well it was compressed.
const MAX_UNPACKED_BYTES: usize = 4_000_000;

/// The value of `name` in `name=value&…`, still encoded.
pub fn parameter<'a>(fragment: &'a str, name: &str) -> Option<&'a str> {
    let mut pairs = fragment
        .trim_start_matches(['#', '?'])
        .split('&')
        .map(|pair| pair.split_once('=').unwrap_or((pair, "")));
    pairs.find(|(key, _)| *key == name).map(|(_, value)| value)
}

/// zlib's checksum tells a damaged link from a different game.
pub fn pack(json: &str) -> Result<String> {
    if json.len() > MAX_UNPACKED_BYTES {
        return Err(Error::too_large("This game is too large for a link. Export it as JSON instead."));
    }
    Ok(packed_at_any_size(json))
}

fn packed_at_any_size(json: &str) -> String {
    let zlib = compress_to_vec_zlib(json.as_bytes(), CompressionLevel::DefaultLevel as u8);
    format!("s=1.{}", URL_SAFE_NO_PAD.encode(zlib))
}

/// The JSON that `fragment` carries, if it carries any.
pub fn unpack(fragment: &str) -> Option<Result<String>> {
    let bytes = match parameter(fragment, "problem") {
        Some(encoded) => Ok(decode(encoded)),
        None => inflate(parameter(fragment, "s")?),
    };
    Some(bytes.and_then(|bytes| String::from_utf8(bytes).map_err(|_| damaged())))
}

/// A `+` is a space in what a form's encoder wrote, and is itself otherwise.
fn decode(encoded: &str) -> Vec<u8> {
    let decoded = |text: &str| percent_encoding::percent_decode_str(text).collect::<Vec<u8>>();
    let literal = decoded(encoded);
    // A form's encoder never writes `%20`, and escapes every `+`, `:` and `,`. The address bar leaves those alone.
    let could_be_a_form = !encoded.contains("%20") && !encoded.contains([':', ',', ' ']);
    let is_form = could_be_a_form
        && encoded.contains('+')
        && (encoded.contains("%2B")
            || serde_json::from_slice::<IgnoredAny>(&literal).is_err()
            || !has_a_plus_sign(&literal));
    if is_form { decoded(&encoded.replace('+', " ")) } else { literal }
}

/// Whether a `+` stands where no space would: as in `"A+"`, `"+2"`, `A+=4`, `C++` or `1e+3`.
fn has_a_plus_sign(json: &[u8]) -> bool {
    json.windows(4).any(|letters| {
        matches!(
            letters,
            [_, _, b'+', b'"' | b'+' | b',']
                | [_, b'"', b'+', _]
                | [b'0'..=b'9', b'e' | b'E', b'+', b'0'..=b'9']
                | [_, b'+', b'=', b'0'..=b'9' | b'-']
        )
    })
}

fn inflate(packed: &str) -> Result<Vec<u8>> {
    let (version, digits) = packed.split_once('.').ok_or_else(damaged)?;
    if version != "1" {
        return Err(Error::invalid(
            "It was made by a newer Game Changer, or is damaged. Reload the page to update.",
        ));
    }
    let deflated = URL_SAFE_NO_PAD.decode(digits).map_err(|_| damaged())?;
    miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&deflated, MAX_UNPACKED_BYTES).map_err(|error| {
        if error.status == TINFLStatus::HasMoreOutput {
            Error::too_large("It unpacks to more than 4 MB.")
        } else {
            damaged()
        }
    })
}

fn damaged() -> Error {
    Error::invalid("It is damaged, or was cut short when it was copied. Ask for it again.")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ErrorCode;

    #[test]
    fn a_link_unpacks_whole_or_not_at_all() {
        let json = r#"{"title": "Žluťoučký 囚徒 & co", "payoffs": [[1, 2], [3, 4]]}"#;
        let link = pack(json).unwrap();
        assert_eq!(unpack(&format!("#embed&{link}")), Some(Ok(json.into())));
        for end in 2..link.len() {
            assert!(unpack(&link[..end]).unwrap().is_err(), "cut at {end}");
        }
        assert_eq!(unpack("#heading"), None);
    }

    #[test]
    fn a_plus_is_a_space_only_from_a_form() {
        for (encoded, json) in [
            ("%7B%22title%22%3A+%22A%2B+or+B%22%7D", r#"{"title": "A+ or B"}"#),
            ("%7B%22title%22%3A%22Week+3%22%7D", r#"{"title":"Week 3"}"#),
            ("%7B%22title%22:%22A+%22,%22discount%22:1e+0%7D", r#"{"title":"A+","discount":1e+0}"#),
            ("%7B%22title%22%3A+%22A+%22%7D", r#"{"title": "A "}"#),
            ("%7B%22omega%22%3A%22A+%3D4%22%7D", r#"{"omega":"A+=4"}"#),
            ("%7B%22title%22%3A%22C++%22%7D", r#"{"title":"C++"}"#),
            ("%7B%22payoffs%22%3A%5B1e+3%5D%7D", r#"{"payoffs":[1e+3]}"#),
            ("%7B%22title%22%3A%20%22A+%22%7D", r#"{"title": "A+"}"#),
        ] {
            assert_eq!(unpack(&format!("problem={encoded}")), Some(Ok(json.into())));
        }
    }

    #[test]
    fn a_bomb_is_refused() {
        let json = " ".repeat(MAX_UNPACKED_BYTES + 1);
        assert!(pack(&json).is_err());
        let error = unpack(&packed_at_any_size(&json)).unwrap().unwrap_err();
        assert_eq!(error.code(), ErrorCode::TooLarge);
    }
}
