//! Where a row's name ends and its payoffs start.

use super::line::{CLEAR_GAP, Line};

/// What stands before a row's payoffs.
#[derive(Clone, Copy, PartialEq)]
pub enum RowNames {
    /// `Go up`
    Words,
    /// `Route 1`, in the rows where a wide gap follows the number.
    NumberedBeforeAGap,
    /// `Route 1`
    Numbered,
    /// `Up Left`, a word for each player.
    Profiles,
}

impl Line {
    pub fn first_payoff(&self, names: RowNames) -> usize {
        let first = self.first_number();
        let next_gap = self.words.get(first + 1).map(|word| word.gap);
        let is_part_of_the_name = self.is_attached(first)
            && match names {
                _ if self.starts_with_a_player()
                    && self.words.get(first + 1).is_some_and(|it| !it.is_payoffs) =>
                {
                    true
                }
                RowNames::Words | RowNames::Profiles => false,
                RowNames::NumberedBeforeAGap => next_gap.is_some_and(|gap| gap > 1),
                RowNames::Numbered => next_gap.is_some(),
            };
        let rest = &self.words[first + usize::from(is_part_of_the_name)..];
        self.words.len() - rest.iter().skip_while(|word| !word.is_payoffs).count()
    }
}

/// One way, or two if nothing tells.
pub fn plausible_row_names(lines: &[Line]) -> Vec<RowNames> {
    let rows: Vec<&Line> = lines.iter().filter(|line| line.is_of_payoffs()).collect();
    let header =
        lines.iter().take_while(|line| !line.is_of_payoffs()).filter(|line| !line.words.is_empty()).last();
    if are_profiles(&rows, header) {
        return vec![RowNames::Profiles];
    }
    let width = |row: &Line, names| row.words.len() - row.first_payoff(names);
    let is_even = |names| rows.iter().all(|row| width(row, names) == width(rows[0], names));
    if !is_even(RowNames::Words) && is_even(RowNames::NumberedBeforeAGap) {
        return vec![RowNames::NumberedBeforeAGap];
    }
    let is_numbered = |row: &&Line| row.first_payoff(RowNames::Numbered) > row.first_number();
    if rows.len() < 2 || !rows.iter().all(is_numbered) {
        return vec![RowNames::Words];
    }
    let number = |row: &Line| row.words[row.first_number()].text.clone();
    let name = |row: &Line| row.cells(&|index| index < row.first_number()).swap_remove(0);
    let is_one_name = rows.iter().all(|row| name(row) == name(rows[0]));
    let names_over = header.filter(|line| line.is_indented()).map(|line| line.names(None).len());
    let gap =
        |row: &&Line| row.words[row.first_number() + 1..].iter().map(|word| word.gap).min().unwrap_or(0);
    let narrowest = rows.iter().map(gap).min().unwrap_or(0);
    let counts_up = rows.iter().zip(1..).all(|(row, count)| number(row) == count.to_string());
    let columns = width(rows[0], RowNames::Numbered);
    if names_over == Some(columns + 1) {
        vec![RowNames::Words]
    } else if (is_one_name && number(rows[0]) != number(rows[1]))
        || (narrowest > 1 && names_over == Some(columns))
    {
        vec![RowNames::Numbered]
    } else if columns > 1 && (narrowest >= CLEAR_GAP || (narrowest > 1 && counts_up)) && !is_aligned(&rows) {
        vec![RowNames::Words, RowNames::Numbered]
    } else {
        vec![RowNames::Words]
    }
}

/// Whether the rows' words are taken from a few in each place, in as many ways as they can be combined.
fn are_profiles(rows: &[&Line], header: Option<&Line>) -> bool {
    /// Each word is held against those before it, and nobody types a longer list.
    const MAX_ROWS: usize = 200;
    let Some(first) = rows.first().filter(|_| rows.len() <= MAX_ROWS) else { return false };
    let players = first.first_number();
    let payoffs = first.words.len() - players;
    let has_column_names = header.is_some_and(|line| line.is_indented() || line.words.len() == payoffs);
    if has_column_names || players < 2 || rows.iter().any(|row| row.first_number() != players) {
        return false;
    }
    let actions = |player: usize| {
        let word = |at: usize| &rows[at].words[player].text;
        (0..rows.len()).filter(|&at| (0..at).all(|earlier| word(earlier) != word(at))).count()
    };
    let profiles = (0..players)
        .map(actions)
        .try_fold(1, |count: usize, actions| count.checked_mul(actions).filter(|_| actions > 1));
    [1, players].contains(&payoffs) && profiles == Some(rows.len())
}

/// Whether the numbers end at even steps, as a program prints them.
pub fn is_aligned(rows: &[&Line]) -> bool {
    rows.iter().all(|row| {
        let numbers = &row.words[row.first_number()..];
        let has_padding = numbers.iter().any(|word| word.text.len() != numbers[0].text.len());
        has_padding
            && numbers.windows(3).all(|three| three[1].end - three[0].end == three[2].end - three[1].end)
    })
}
