//! What the words around a table say: whose payoffs it holds, or that it is a game of its own.

/// Words that set two tables apart as two games.
const GAMES: &str = "game games example exercise problem question round stage period state case scenario version \
    before after old new original changed modified week lecture lesson g";
/// Words that only count tables, whatever those hold.
const COUNTERS: &str = "table figure fig sheet";
/// With a number or a letter after it, one of these starts another exercise.
const EXERCISES: &str = "exercise problem question example game part task";
/// How a syntax shows an item of a list, whose number it doesn't know.
pub const BULLET: &str = "•";
/// The players of a formula or of code, which have no names to go by.
pub const UNNAMED: &[String] = &[String::new(), String::new()];
const PLAYERS: &str = "player firm agent company country team";
/// What numbered matrices of one game are called: `U1` and `U2`.
const PAYOFFS: &str = "u p pi π r v payoff payoffs utility utilities reward rewards";
const ROW_PLAYER: &str = "row rows r a 1 i one first x";
const COLUMN_PLAYER: &str = "column columns col cols c b 2 ii two second y";
/// What the first of a player's actions is so often called that it is no heading, and no player.
const FIRST_ACTIONS: &str = "left up top low high rock heads cooperate north red small one first yes";

/// In lower case, with `u_row`, `P1` and `rowPayoffs` as two words each.
pub fn words(text: &str) -> Vec<String> {
    /// Past this, a text is no name or caption.
    const MAX_LETTERS: usize = 200;
    let mut words: Vec<String> = Vec::new();
    let mut previous = ' ';
    for letter in text.chars().take(MAX_LETTERS) {
        let continues = previous.is_alphanumeric()
            && previous.is_ascii_digit() == letter.is_ascii_digit()
            && !(previous.is_ascii_lowercase() && letter.is_ascii_uppercase());
        let small = if letter == 'Σ' { 'σ' } else { letter.to_ascii_lowercase() };
        match words.last_mut() {
            _ if !letter.is_alphanumeric() => {}
            Some(word) if continues => word.push(small),
            _ => words.push(small.into()),
        }
        previous = letter;
    }
    words
}

/// `list` is words in lower case, with spaces between.
pub fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|listed| listed.eq_ignore_ascii_case(word))
}

pub fn has_word(text: &str, list: &str) -> bool {
    words(text).iter().any(|word| is_among(word, list))
}

pub fn first_word_is(text: &str, list: &str) -> bool {
    words(text).first().is_some_and(|word| is_among(word, list))
}

pub fn is_usual_action(name: &str) -> bool {
    first_word_is(name, FIRST_ACTIONS)
}

/// Whether two names are plainly of players or their payoffs, and not of actions.
pub fn are_players(first: &str, second: &str) -> bool {
    [PLAYERS, "u p payoff payoffs utility", "row column col"]
        .iter()
        .any(|list| has_word(first, list) && has_word(second, list))
}

/// Longer than an action's name, or punctuated as a sentence is.
pub fn is_prose(text: &str) -> bool {
    text.split_whitespace().nth(2).is_some() || text.contains(':') || text.ends_with('.')
}

/// The words of `one` that `other` lacks.
fn own_words(one: &str, other: &str) -> Vec<String> {
    let others = words(other);
    words(one).into_iter().filter(|word| !others.contains(word)).collect()
}

/// Which player `label` points to and `other` doesn't, given the players' names so far.
fn seat(label: &str, other: &str, players: &[String]) -> Option<usize> {
    let own = own_words(label, other);
    let is_named = |player: usize| {
        let name = own_words(&players[player], &players[1 - player]);
        // An initial stands for a name.
        let fits = |word: &String| {
            name.iter().any(|part| part == word || (own.len() == 1 && part.starts_with(word)))
        };
        own.iter().any(fits)
    };
    let is_called = |list: &str| own.iter().any(|word| is_among(word, list));
    let only = |row: bool, column: bool| (row != column).then_some(usize::from(column));
    only(is_named(0), is_named(1)).or_else(|| only(is_called(ROW_PLAYER), is_called(COLUMN_PLAYER)))
}

/// Whether the first label is the column player's and the second the row player's.
pub fn are_reversed(first: &str, second: &str, players: &[String]) -> bool {
    seat(first, second, players) == Some(1) && seat(second, first, players) == Some(0)
}

/// `b)`, `(ii)`, `3.` or `Problem 2`, and perhaps more.
pub fn starts_a_part(line: &str) -> bool {
    let is_count = |word: &str| {
        word.chars().count() == 1
            || word.chars().all(|letter| letter.is_ascii_digit() || "ivx.".contains(letter))
    };
    let mut written = line.split_whitespace().map(|word| word.trim_start_matches('('));
    let first = written.next().unwrap_or_default();
    let is_mark = first.strip_suffix([')', '.']).is_some_and(|count| !count.is_empty() && is_count(count));
    let is_counted = written.next().is_some_and(|word| is_count(word.trim_end_matches([')', '.', ':'])));
    first == BULLET || is_mark || (is_counted && first_word_is(first, EXERCISES))
}

/// `Game 1` and `Game 2`, or `Before` and `After`.
pub fn are_two_games(first: &str, second: &str) -> bool {
    first != second && has_word(first, GAMES) && has_word(second, GAMES)
}

/// Whether each label points to a player of its own: `A` and `B`, or `u_col` and `u_row`.
fn are_seated(first: &str, second: &str, players: &[String]) -> bool {
    matches!(
        (seat(first, second, players), seat(second, first, players)),
        (Some(0), Some(1)) | (Some(1), Some(0))
    )
}

/// Whether two labels say in words that they are two players': `Player 1` and `Player 2`, or `Ann's …` and `Bob's …`.
pub fn are_two_players(first: &str, second: &str, players: &[String]) -> bool {
    let both_have = |list: &str| has_word(first, list) && has_word(second, list);
    let is_possessive = |label: &str| label.contains("'s ") || label.contains("’s ");
    let is_about_a_player =
        both_have(PLAYERS) || both_have("row column col") || (is_possessive(first) && is_possessive(second));
    let differ = !own_words(first, second).is_empty() && !own_words(second, first).is_empty();
    is_about_a_player
        && differ
        && (are_seated(first, second, players) || !(both_have(GAMES) || both_have(COUNTERS)))
}

/// Whether two labels plainly mark the two players' payoffs in one game.
pub fn are_one_game(first: &str, second: &str, players: &[String]) -> bool {
    let own = [own_words(first, second), own_words(second, first)];
    let is_number = |word: &String| word.starts_with(|letter: char| letter.is_ascii_digit());
    let are_symbols = own.iter().all(|own| matches!(&own[..], [word] if word.chars().count() == 1));
    if are_two_players(first, second, players) {
        return true;
    }
    let is_set_apart = |label: &&str| has_word(label, GAMES) || has_word(label, COUNTERS);
    if own.iter().any(Vec::is_empty) || [first, second].iter().any(is_set_apart) {
        return false;
    }
    let are_seated = are_seated(first, second, players);
    if own.iter().flatten().any(is_number) {
        are_seated && has_word(first, PAYOFFS) && has_word(second, PAYOFFS)
    } else {
        are_seated || are_symbols
    }
}

/// Whether `name`, in a formula or in code, is what the other player's matrix would be called: `B` after `A`, but
/// not `b`, `n` or `A_shifted`.
pub fn names_the_other_matrix(matrix: &str, name: &str) -> bool {
    matrix.starts_with(char::is_uppercase) == name.starts_with(char::is_uppercase)
        && are_seated(matrix, name, UNNAMED)
        && are_one_game(matrix, name, UNNAMED)
}

/// A sentence that speaks neither of payoffs nor of a player, and so doesn't say whose a table is.
pub fn is_about_something_else(heading: &str) -> bool {
    heading.split_whitespace().nth(2).is_some()
        && ![PLAYERS, "row column pay pays payoff payoffs utility profit profits"]
            .iter()
            .any(|list| has_word(heading, list))
}

/// `label` as a player's name, if it is one: `Ferry` or `Player 1:`, but not `A` or `Payoffs to Ann`.
pub fn as_player(label: &str) -> Option<String> {
    const MAX_WORDS: usize = 2;
    let name = label.trim_end_matches([':', '=', ' ']);
    let is_symbol = words(name).iter().all(|word| word.chars().count() == 1) || name.contains(['_', '.']);
    let is_name = words(name).len() <= MAX_WORDS && !has_word(name, PAYOFFS) && !has_word(name, "matrix");
    (is_name && !is_symbol).then(|| name.into())
}
