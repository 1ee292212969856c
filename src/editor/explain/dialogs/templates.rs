//! The rules of each game that New can make.

use std::ops::RangeInclusive;

use crate::model::Error;

pub const BLANK: &str = "Two players, each with a payoff of their own in every cell. All start at 0.";
pub const BLANK_ZERO_SUM: &str =
    "One number in every cell, which Row wants high and Column wants low. All start at 0.";
pub const COURNOT: &str = "Two firms each choose a quantity q. The price is a minus the total quantity, but never \
    below 0, and each unit costs c to make.";
pub const BERTRAND: &str = "Two firms each choose a price p. The cheaper one sells a − p units, if that is above 0, \
    and equal prices share them. Each unit costs c to make.";
pub const PUBLIC_GOODS: &str = "Each player keeps their endowment e or gives all of it. Each gift pays the benefit b to every player, the giver too.";
pub const FIRST_PRICE: &str =
    "Two bidders each seal a bid b. The higher wins, and pays their own bid. A coin settles a tie.";
pub const SECOND_PRICE: &str =
    "Two bidders each seal a bid b. The higher wins, and pays the other's bid. A coin settles a tie.";

pub fn out_of_range(name: &str, range: &RangeInclusive<i64>) -> Error {
    Error::invalid(format!("“{name}” must be a whole number from {} to {}.", range.start(), range.end()))
}
