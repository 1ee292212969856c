//! Dates, which is what a spreadsheet makes of a fraction.

use crate::model::quoted;

pub fn date_among_payoffs(date: &str) -> String {
    format!(
        "{} is a date. A spreadsheet has probably turned a fraction into it: format the cells as text, and type the fraction again.",
        quoted(date)
    )
}

/// `2-Jan`, `02. Mai`, `Jan-02`, `1/2/2024` or `2024-01-02`.
pub fn is_date(cell: &str) -> bool {
    const MONTHS: &str =
        "jan feb mar apr may jun jul aug sep oct nov dec mär mrz mai okt dez fév avr ene abr ago dic";
    /// `2024-01-02T00:00:00.000Z`
    const LONGEST_DATE: usize = 24;
    const YEAR_DIGITS: usize = 4;
    const LONGEST_SHORT_MONTH: usize = 5;
    // Every cell is asked, so plain numbers and pairs are let go at once.
    let marks = cell.bytes().filter(|byte| b"-/.".contains(byte)).count();
    let has_enough_marks = marks > 1 || (marks == 1 && cell.contains(char::is_alphabetic));
    if cell.len() > LONGEST_DATE || !has_enough_marks || cell.contains(',') {
        return false;
    }
    let date = cell
        .split_once(':')
        .and_then(|(stamp, _)| stamp.rsplit_once([' ', 'T']))
        .map_or(cell, |(date, _)| date);
    let is_digits = |part: &str| {
        (1..=YEAR_DIGITS).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit())
    };
    let is_month = |part: &str| {
        part.len() <= LONGEST_SHORT_MONTH
            && MONTHS.split(' ').any(|month| part.to_ascii_lowercase().starts_with(month))
    };
    let is_numeric = |mark| {
        date.split(mark).count() == 3
            && date.split(mark).all(is_digits)
            && date.split(mark).nth(1).is_some_and(|middle| middle.len() <= 2)
    };
    let parts = || date.split(['-', '/', '.', ' ']).filter(|part| !part.is_empty());
    ['-', '/', '.'].into_iter().any(is_numeric)
        || (parts().any(is_month)
            && parts().any(is_digits)
            && parts().all(|part| is_digits(part) || is_month(part)))
}
