//! Which encodings some bytes could be in.
//!
//! chardetng is made for pages of text. A game has a few names, so its guess is held against what words
//! look like, and is only trusted once it has had enough to go by.

use std::collections::BTreeSet;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, SHIFT_JIS, UTF_8, WINDOWS_1252};

use super::spelling::{could_be_western, could_be_words, has_kana, has_odd_accents};

/// Told a country, chardetng gives that country's encoding if the bytes allow it.
const COUNTRIES: [&str; 11] = ["jp", "cn", "ru", "kr", "tw", "cz", "tr", "gr", "eg", "il", "th"];
/// With fewer different letters past ASCII, chardetng takes one script for another too often.
const ENOUGH_LETTERS: usize = 8;

pub struct EncodingGuess {
    pub encoding: &'static Encoding,
    pub text: String,
}

impl EncodingGuess {
    fn new(bytes: &[u8], encoding: &'static Encoding) -> Self {
        Self { encoding, text: encoding.decode_without_bom_handling(bytes).0.into() }
    }

    /// So often right that it needs no mention.
    pub fn is_usual(&self) -> bool {
        [UTF_8, WINDOWS_1252].contains(&self.encoding)
    }
}

pub struct EncodingGuesses {
    /// At least one, the likeliest first.
    pub all: Vec<EncodingGuess>,
    pub is_sure: bool,
}

pub fn guesses(bytes: &[u8]) -> EncodingGuesses {
    if let Some(text) = mostly_utf8(bytes) {
        return EncodingGuesses { all: vec![EncodingGuess { encoding: UTF_8, text }], is_sure: true };
    }
    let mut guesses = guesses_at(&lines_with_names(bytes));
    for guess in &mut guesses.all {
        *guess = EncodingGuess::new(bytes, guess.encoding);
    }
    guesses
}

/// The payoffs say nothing of the encoding, and would take most of the time.
fn lines_with_names(bytes: &[u8]) -> Vec<u8> {
    const MAX_BYTES: usize = 100_000;
    let mut sample = Vec::new();
    for line in bytes.split(|byte| b"\r\n".contains(byte)).filter(|line| !line.is_ascii()) {
        if sample.len() < MAX_BYTES {
            sample.extend_from_slice(line);
            sample.push(b'\n');
        }
    }
    sample
}

fn guesses_at(sample: &[u8]) -> EncodingGuesses {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, true);
    let guess = |country: Option<&str>| {
        EncodingGuess::new(sample, detector.guess(country.map(str::as_bytes), Utf8Detection::Deny))
    };
    let detected = guess(None);
    let western = EncodingGuess::new(sample, WINDOWS_1252);
    let is_odd = has_odd_accents(&western.text);
    let is_western = could_be_western(&western.text) && (!is_odd || detected.text == western.text);
    let countries = if is_western && !is_odd { &[] } else { &COUNTRIES[..] };
    let mut all = if is_western { vec![western] } else { Vec::new() };
    for guess in [None].into_iter().chain(countries.iter().copied().map(Some)).map(guess) {
        if could_be_words(&guess.text) && all.iter().all(|known| known.text != guess.text) {
            all.push(guess);
        }
    }
    if is_western {
        return EncodingGuesses { all, is_sure: true };
    }
    let Some(first) = all.first() else {
        return EncodingGuesses { is_sure: detected.is_usual(), all: vec![detected] };
    };
    let is_trusted = first.encoding == detected.encoding && has_enough_letters(&first.text);
    if is_trusted || (first.encoding == SHIFT_JIS && has_kana(&first.text)) {
        all.truncate(1);
    }
    EncodingGuesses { is_sure: all.len() == 1, all }
}

fn has_enough_letters(text: &str) -> bool {
    let letters: BTreeSet<char> = text.chars().filter(|letter| !letter.is_ascii()).collect();
    letters.len() >= ENOUGH_LETTERS
}

/// UTF-8 with stray bytes from an older editor.
fn mostly_utf8(bytes: &[u8]) -> Option<String> {
    let mut text = String::with_capacity(bytes.len());
    let mut continuation_bytes = 0;
    let mut strays = 0;
    for chunk in bytes.utf8_chunks() {
        continuation_bytes += chunk.valid().len() - chunk.valid().chars().count();
        strays += chunk.invalid().len();
        text += chunk.valid();
        text += &EncodingGuess::new(chunk.invalid(), WINDOWS_1252).text;
    }
    // Two-byte code pages often spell a valid letter by chance, but not twice as often as not.
    (continuation_bytes > 2 * strays).then_some(text)
}
