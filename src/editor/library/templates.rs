//! New games: a blank one, and the textbook's families, each from a few whole numbers.

use std::cmp::Ordering;
use std::ops::RangeInclusive;

use crate::editor::explain::dialogs::templates as words;
use crate::editor::state::{Session, omega_edits};
use crate::model::{Cell, Document, Entry, Game, Kind, Letter, Number, Problem, Result, Shape, Target};

const AMOUNTS: RangeInclusive<i64> = 0..=1000;
const POSITIVE_AMOUNTS: RangeInclusive<i64> = 1..=1000;
const CHOICES: RangeInclusive<i64> = 2..=10;
const BLANK_SIZES: RangeInclusive<i64> = 1..=30;

pub struct Parameter {
    pub name: &'static str,
    pub range: RangeInclusive<i64>,
    pub usual: i64,
}

pub struct Template {
    pub title: &'static str,
    pub rules: &'static str,
    pub parameters: &'static [Parameter],
    /// It gets a value for each parameter, within its range.
    build: fn(&[i64]) -> Result<Document>,
}

const fn parameter(name: &'static str, range: RangeInclusive<i64>, usual: i64) -> Parameter {
    Parameter { name, range, usual }
}

const BLANK: &[Parameter] = &[parameter("Rows", BLANK_SIZES, 2), parameter("Columns", BLANK_SIZES, 2)];
const AUCTION: &[Parameter] = &[
    parameter("First bidder's value", AMOUNTS, 4),
    parameter("Second bidder's value", AMOUNTS, 2),
    parameter("Highest bid", 1..=9, 3),
];

pub static TEMPLATES: [Template; 7] = [
    Template {
        title: "Blank game",
        rules: words::BLANK,
        parameters: BLANK,
        build: |values| blank(Kind::GeneralSum, values[0], values[1]),
    },
    Template {
        title: "Blank zero-sum game",
        rules: words::BLANK_ZERO_SUM,
        parameters: BLANK,
        build: |values| blank(Kind::ZeroSum, values[0], values[1]),
    },
    Template {
        title: "Cournot duopoly",
        rules: words::COURNOT,
        parameters: &[
            parameter("Demand a", POSITIVE_AMOUNTS, 30),
            parameter("Unit cost c", AMOUNTS, 6),
            parameter("Lowest quantity", AMOUNTS, 4),
            parameter("Step", POSITIVE_AMOUNTS, 2),
            parameter("Quantities", CHOICES, 4),
        ],
        build: |values| cournot(values[0], values[1], &ladder(values[2], values[3], values[4])),
    },
    Template {
        title: "Bertrand duopoly",
        rules: words::BERTRAND,
        parameters: &[
            parameter("Demand a", POSITIVE_AMOUNTS, 20),
            parameter("Unit cost c", AMOUNTS, 2),
            parameter("Lowest price", AMOUNTS, 4),
            parameter("Step", POSITIVE_AMOUNTS, 2),
            parameter("Prices", CHOICES, 4),
        ],
        build: |values| bertrand(values[0], values[1], &ladder(values[2], values[3], values[4])),
    },
    Template {
        title: "Public goods",
        rules: words::PUBLIC_GOODS,
        parameters: &[
            parameter("Players", 2..=4, 2),
            parameter("Endowment", POSITIVE_AMOUNTS, 4),
            parameter("Benefit", AMOUNTS, 3),
        ],
        build: |values| public_goods(values[0] as usize, values[1], values[2]),
    },
    Template {
        title: "First-price auction",
        rules: words::FIRST_PRICE,
        parameters: AUCTION,
        build: |values| auction([values[0], values[1]], values[2], |own_bid, _| own_bid),
    },
    Template {
        title: "Second-price auction",
        rules: words::SECOND_PRICE,
        parameters: AUCTION,
        build: |values| auction([values[0], values[1]], values[2], |_, other_bid| other_bid),
    },
];

impl Template {
    /// `typed` is the text of each parameter. The game gets an Ω that fits it.
    pub fn game(&self, typed: &[String]) -> Result<Session> {
        let read = |(parameter, text): (&Parameter, &String)| {
            let value = text.trim().parse().ok().filter(|value| parameter.range.contains(value));
            value.ok_or_else(|| words::out_of_range(parameter.name, &parameter.range))
        };
        let values: Vec<i64> = self.parameters.iter().zip(typed).map(read).collect::<Result<_>>()?;
        let Problem { document, game, .. } = Problem::new((self.build)(&values)?)?;
        let target = document.target.clone().or_else(|| best_for_all(&game));
        Ok(Session::new(Document { title: self.title.into(), target, ..document }).with_omega())
    }
}

fn blank(kind: Kind, rows: i64, columns: i64) -> Result<Document> {
    let shape = Shape::new(kind, vec![rows as usize, columns as usize])?;
    let payoffs = shape.entries().map(|_| "0".into()).collect();
    Ok(Document {
        omega: Some(omega_edits::PRESETS[0].1.into()),
        target: Some(Target::first_of(&shape)),
        ..Document::new(shape, payoffs)
    })
}

fn ladder(lowest: i64, step: i64, count: i64) -> Vec<i64> {
    (0..count).map(|index| lowest + index * step).collect()
}

/// It is in numbers, since no expression stops the price at 0.
fn cournot(demand: i64, cost: i64, quantities: &[i64]) -> Result<Document> {
    let profit = |_, own: i64, other: i64| (((demand - own - other).max(0) - cost) * own).to_string();
    duel("Firm", "q", quantities, &profit)
}

/// It is in numbers, since no expression stops the sales at 0.
fn bertrand(demand: i64, cost: i64, prices: &[i64]) -> Result<Document> {
    let profit =
        |_, own: i64, other: i64| share(((own - cost) * (demand - own).max(0)).to_string(), other.cmp(&own));
    duel("Firm", "p", prices, &profit)
}

/// `price` is what the winner pays, given their own bid and the other's.
fn auction(values: [i64; 2], highest_bid: i64, price: fn(i64, i64) -> i64) -> Result<Document> {
    const VALUES: [&str; 2] = ["v₁", "v₂"];
    let payoff = |bidder: usize, own, other| match price(own, other) {
        0 => share(VALUES[bidder].into(), own.cmp(&other)),
        price => share(format!("{} - {price}", VALUES[bidder]), own.cmp(&other)),
    };
    let document = duel("Bidder", "b", &ladder(0, 1, highest_bid + 1), &payoff)?;
    Ok(Document { letters: letters(VALUES, values), ..document })
}

/// All of `prize` for a win, and half of it for a tie.
fn share(prize: String, standing: Ordering) -> String {
    match standing {
        Ordering::Greater => prize,
        Ordering::Equal if let Ok(prize) = prize.parse::<Number>() => (&prize / &Number::from(2)).to_string(),
        Ordering::Equal if prize.contains(' ') => format!("({prize})/2"),
        Ordering::Equal => format!("{prize}/2"),
        Ordering::Less => "0".into(),
    }
}

/// Two players who each choose one of `amounts`. `payoff` gets a player, their amount and the other's.
fn duel(
    role: &str,
    symbol: &str,
    amounts: &[i64],
    payoff: &dyn Fn(usize, i64, i64) -> String,
) -> Result<Document> {
    let actions: Vec<String> = amounts.iter().map(|amount| format!("{symbol}={amount}")).collect();
    let mut document = tabulate(2, &actions, &|player, profile| {
        payoff(player, amounts[profile[player]], amounts[profile[1 - player]])
    })?;
    document.players = vec![format!("{role} 1"), format!("{role} 2")];
    Ok(document)
}

fn public_goods(players: usize, endowment: i64, benefit: i64) -> Result<Document> {
    const GIVE: usize = 0;
    let document = tabulate(players, &["Give".into(), "Keep".into()], &|player, profile| {
        let from_gifts = match profile.iter().filter(|&&action| action == GIVE).count() {
            0 => return "e".into(),
            1 => "b".into(),
            gifts => format!("{gifts}b"),
        };
        if profile[player] == GIVE { from_gifts } else { format!("e + {from_gifts}") }
    })?;
    Ok(Document { letters: letters(["b", "e"], [benefit, endowment]), ..document })
}

fn letters(names: [&str; 2], values: [i64; 2]) -> Vec<Letter> {
    names.into_iter().zip(values).map(|(name, value)| Letter::new(name, &value.into())).collect()
}

fn tabulate(
    players: usize,
    actions: &[String],
    payoff: &dyn Fn(usize, &[usize]) -> String,
) -> Result<Document> {
    let shape = Shape::new(Kind::GeneralSum, vec![actions.len(); players])?;
    let text = |entry: Entry| payoff(shape.owner(entry), &shape.profile(shape.cell_of(entry))).into();
    let payoffs = shape.entries().map(text).collect();
    Ok(Document { labels: vec![actions.to_vec(); players], ..Document::new(shape, payoffs) })
}

/// The profile with the greatest total, and of those the one whose worst-off player gets most.
fn best_for_all(game: &Game) -> Option<Target> {
    let merit = |&cell: &Cell| {
        let each = (0..game.shape.players()).map(|player| game.payoff(player, cell));
        (each.clone().sum::<Number>(), each.min())
    };
    game.shape.cells().max_by_key(merit).map(Target::Profile)
}
