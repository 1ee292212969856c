//! The three doubts about a table that an option can settle.

use strum::VariantArray;

use crate::model::{Error, Result, quoted};

/// Settles how a table is read. Whatever is left unset is worked out from the table.
///
/// ```
/// use game_changer::{TableOptions, parse_with};
/// let options = TableOptions::default().with("comma", "decimal")?;
/// assert_eq!(parse_with(b"3,5;1\n0;2,5", &options)?.dimensions(), [2, 2]);
/// # Ok::<(), game_changer::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct TableOptions {
    pub(super) delimiter: Option<Delimiter>,
    pub(super) comma: Option<Comma>,
    pub(super) names: Option<Headers>,
}

impl TableOptions {
    /// Sets `delimiter` to `tab`, `semicolon`, `comma` or `space`; `comma`, the meaning of one inside a
    /// cell, to `pair`, `decimal` or `thousands`; or `names` to `none`, `top`, `side` or `both`.
    pub fn with(mut self, option: &str, value: &str) -> Result<Self> {
        match option {
            Delimiter::OPTION => self.delimiter = Some(Delimiter::named(value)?),
            Comma::OPTION => self.comma = Some(Comma::named(value)?),
            Headers::OPTION => self.names = Some(Headers::named(value)?),
            _ => {
                let option = quoted(option);
                return Err(Error::invalid(format!(
                    "{option} is not an option. Use delimiter, comma or names."
                )));
            }
        }
        Ok(self)
    }
}

/// The values of one of the options.
pub trait OptionValue: Copy + PartialEq + 'static {
    const OPTION: &str;
    /// Why it may be in doubt.
    const DOUBT: &str;
    /// Each value, with its name as an option and what it means.
    const VALUES: &[(Self, &str, &str)];

    fn named(name: &str) -> Result<Self> {
        let found = Self::VALUES.iter().find(|(_, own, _)| *own == name);
        let unknown =
            || Error::invalid(format!("{} is not a value of the option {}.", quoted(name), Self::OPTION));
        found.map(|&(value, ..)| value).ok_or_else(unknown)
    }

    fn name(self) -> &'static str {
        Self::VALUES.iter().find(|(value, ..)| *value == self).map_or("", |(_, name, _)| name)
    }

    fn meaning(self) -> &'static str {
        Self::VALUES.iter().find(|(value, ..)| *value == self).map_or("", |(.., meaning)| meaning)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Delimiter {
    Tab,
    Semicolon,
    Comma,
    Space,
}

impl OptionValue for Delimiter {
    const OPTION: &str = "delimiter";
    const DOUBT: &str = "Either commas or semicolons could be what separates its cells.";
    const VALUES: &[(Self, &str, &str)] = &[
        (Self::Tab, "tab", "tabs between cells"),
        (Self::Semicolon, "semicolon", "semicolons between cells"),
        (Self::Comma, "comma", "commas between cells"),
        (Self::Space, "space", "spaces between cells"),
    ];
}

/// What a comma between two digits means. Its meanings are tried in this order.
#[derive(Clone, Copy, Debug, PartialEq, VariantArray)]
pub enum Comma {
    Pair,
    Thousands,
    Decimal,
}

impl OptionValue for Comma {
    const OPTION: &str = "comma";
    const DOUBT: &str = "A comma in a cell, as in “3,5”, could mean more than one thing.";
    const VALUES: &[(Self, &str, &str)] = &[
        (Self::Pair, "pair", "a comma separates two players' payoffs"),
        (Self::Decimal, "decimal", "a comma is a decimal point"),
        (Self::Thousands, "thousands", "a comma marks thousands"),
    ];
}

/// Where the actions' names are.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Headers {
    None,
    Top,
    Side,
    Both,
}

impl OptionValue for Headers {
    const OPTION: &str = "names";
    const DOUBT: &str = "The numbers along its edge could be payoffs or the names of actions.";
    const VALUES: &[(Self, &str, &str)] = &[
        (Self::None, "none", "every cell is a payoff"),
        (Self::Top, "top", "the top row holds names"),
        (Self::Side, "side", "the first column holds names"),
        (Self::Both, "both", "the top row and the first column hold names"),
    ];
}
