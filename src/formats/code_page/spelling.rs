//! Whether decoded text could be words in some language, or is what a wrong encoding makes of them.

use std::ops::RangeInclusive;

const BETWEEN_WORDS: &str = "\u{a0}\u{3000}’–—…×·、。，：（）・";
const AROUND_WORDS: &str = "‘“”„«»¿¡°€£¥½¼¾•§©®ºª±²†™";
const LAST_LATIN: char = '\u{2ff}';
const THAI: RangeInclusive<char> = '\u{e00}'..='\u{e7f}';
const FIRST_EAST_ASIAN: char = '\u{2e80}';
const KANA: RangeInclusive<char> = 'ぁ'..='ヶ';
const HANGUL: RangeInclusive<char> = '가'..='힣';
/// Shift-JIS has these for single bytes, so it makes them of any text.
const HALF_WIDTH_KANA: RangeInclusive<char> = '\u{ff61}'..='\u{ff9f}';

/// The words that have a letter past ASCII.
fn words(text: &str) -> impl Iterator<Item = Vec<char>> {
    let is_between =
        |letter: char| (letter.is_ascii() && !letter.is_ascii_alphabetic()) || BETWEEN_WORDS.contains(letter);
    let words = text.split(is_between).map(without_signs);
    words.filter(|word| !word.is_ascii()).map(|word| word.chars().collect())
}

/// Several signs with no word among them are left as they are, to be doubted.
fn without_signs(word: &str) -> &str {
    let bare = word.trim_matches(|letter| AROUND_WORDS.contains(letter));
    if bare.is_empty() && word.chars().count() > 2 { word } else { bare }
}

pub fn could_be_words(text: &str) -> bool {
    words(text).all(|word| is_a_word(&word))
}

/// Western European words also have only an accent or two at a time.
pub fn could_be_western(text: &str) -> bool {
    let has_a_run = |word: &[char]| word.windows(3).any(|run| !run.iter().any(char::is_ascii));
    could_be_words(text) && !words(text).any(|word| has_a_run(&word))
}

/// Whether a letter stands where Western words hardly have it, as in `Mlèet`, `Kamieñ` or `Aþaðý`,
/// which are Czech, Polish and Turkish in the wrong encoding.
pub fn has_odd_accents(western: &str) -> bool {
    let is_odd = |word: &[char], at: usize| {
        let next = word.get(at + 1).copied();
        let is_before = |letters: &str| next.is_some_and(|next| letters.contains(next));
        match word[at] {
            'ð' | 'þ' | 'ý' | 'Ð' | 'Þ' | 'Ý' | 'ƒ' => true,
            'ì' | 'ù' => next.is_some(),
            'æ' => next.is_none(),
            'è' => is_before("aeiouk"),
            'ø' => is_before("aiáí"),
            'ñ' => !is_before("aeiouáéíóú"),
            'õ' => !is_before("e"),
            'œ' => !is_before("uidn"),
            _ => false,
        }
    };
    words(western).any(|word| (0..word.len()).any(|at| is_odd(&word, at)))
}

pub fn has_kana(text: &str) -> bool {
    text.contains(|letter| KANA.contains(&letter))
}

fn is_a_word(word: &[char]) -> bool {
    const WORDS_OF_ONE_ACCENT: &str = "àÀéÉèÈåÅøØöÖŒ";
    let is_letter = |letter: &char| {
        (letter.is_alphabetic() || THAI.contains(letter)) && !HALF_WIDTH_KANA.contains(letter)
    };
    let has_a_capital_within = word
        .windows(2)
        .any(|it| it[0].is_lowercase() && it[1].is_uppercase() && !it.iter().all(char::is_ascii));
    let has = |range: RangeInclusive<char>| word.iter().any(|letter| range.contains(letter));
    let is_spelt_well = if has(FIRST_EAST_ASIAN..=char::MAX) {
        // Korean is hardly written with Chinese characters now.
        !has(HANGUL) || word.iter().all(|letter| letter.is_ascii() || HANGUL.contains(letter))
    } else if has(LAST_LATIN..=FIRST_EAST_ASIAN) {
        !has('\0'..=LAST_LATIN)
    } else {
        word.iter().any(char::is_ascii) || matches!(word, [only] if WORDS_OF_ONE_ACCENT.contains(*only))
    };
    word.iter().all(is_letter) && !has_a_capital_within && is_spelt_well
}
