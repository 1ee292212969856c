//! Gambit's normal-form files, in both variants: a list of payoffs, or outcomes and their indices.

use super::decode::line_after;
use super::writing::{plain_number, refuse_markov};
use crate::model::{
    Cell, Document, Error, Kind, Number, PerEntry, Problem, Result, Shape, Text, counted, quoted,
};

/// The comment that marks a game as ours and zero-sum, since the format itself has no such kind.
const ZERO_SUM_COMMENT: &str = "Game Changer: zero-sum";

#[derive(Clone, Copy, PartialEq)]
enum Token<'a> {
    Open,
    Close,
    /// Still escaped.
    Quoted(&'a str),
    Word(&'a str),
    End,
}

struct Parser<'a> {
    text: &'a str,
    /// Where `token` starts and ends.
    start: usize,
    end: usize,
    token: Token<'a>,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Result<Self> {
        let mut parser = Self { text, start: 0, end: 0, token: Token::End };
        parser.advance().map(|()| parser)
    }

    fn advance(&mut self) -> Result<()> {
        let rest = self.text[self.end..].trim_start_matches(is_separator);
        if !rest.is_empty() {
            self.start = self.text.len() - rest.len();
        }
        let (token, len) = match rest.chars().next() {
            None => (Token::End, 0),
            Some('{') => (Token::Open, 1),
            Some('}') => (Token::Close, 1),
            Some('"') => {
                let mut quotes = rest.match_indices('"').skip(1).map(|(index, _)| index);
                let close = quotes.find(|&index| !rest[..index].ends_with('\\'));
                let close = close
                    .ok_or_else(|| self.locate(Error::invalid("this quotation mark is never closed.")))?;
                (Token::Quoted(&rest[1..close]), close + 1)
            }
            Some(_) => {
                let len =
                    rest.find(|letter| is_separator(letter) || "{}\"".contains(letter)).unwrap_or(rest.len());
                (Token::Word(&rest[..len]), len)
            }
        };
        self.token = token;
        self.end = self.text.len() - rest.len() + len;
        Ok(())
    }

    fn locate(&self, error: Error) -> Error {
        error.within(&format!("Line {}", line_after(&self.text[..self.start])))
    }

    fn unexpected(&self, wanted: &str) -> Error {
        let found = if self.token == Token::End {
            "the file ends".into()
        } else {
            format!("found {}", quoted(&self.text[self.start..self.end]))
        };
        self.locate(Error::invalid(format!("expected {wanted}, but {found}.")))
    }

    fn accept(&mut self, token: Token) -> Result<bool> {
        if self.token == token { self.advance().map(|()| true) } else { Ok(false) }
    }

    fn expect(&mut self, token: Token, wanted: &str) -> Result<()> {
        if self.accept(token)? { Ok(()) } else { Err(self.unexpected(wanted)) }
    }

    fn string(&mut self, wanted: &str) -> Result<String> {
        let Token::Quoted(text) = self.token else { return Err(self.unexpected(wanted)) };
        self.advance().map(|()| text.replace("\\\"", "\""))
    }

    fn word<T>(&mut self, wanted: &str, read: impl FnOnce(&'a str) -> Result<T>) -> Result<T> {
        let Token::Word(word) = self.token else { return Err(self.unexpected(wanted)) };
        let value = read(word).map_err(|error| self.locate(error))?;
        self.advance().map(|()| value)
    }

    fn payoff(&mut self, wanted: &str) -> Result<Text> {
        self.word(wanted, |word| word.parse::<Number>().map(|_| word.into()))
    }

    /// Counts too large for a `usize` saturate, to be refused as too large rather than as malformed.
    fn count(word: &str) -> Result<usize> {
        if !word.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(Error::invalid(format!("{} is not a whole number.", quoted(word))));
        }
        Ok(word.parse().unwrap_or(usize::MAX))
    }

    /// `{ item … }`
    fn braced<T>(&mut self, wanted: &str, mut item: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        self.expect(Token::Open, &format!("“{{” before {wanted}"))?;
        let mut items = Vec::new();
        while !self.accept(Token::Close)? {
            items.push(item(self)?);
        }
        Ok(items)
    }

    fn names(&mut self, wanted: &str) -> Result<Vec<String>> {
        self.braced(wanted, |parser| parser.string("a name in quotation marks, or “}”"))
    }

    /// One player's number of actions, and their names if they are given.
    fn actions(&mut self) -> Result<(usize, Vec<String>)> {
        if self.token == Token::Open {
            let names = self.names("a player's actions")?;
            return Ok((names.len(), names));
        }
        Ok((self.word("a number of actions, or “}”", Self::count)?, Vec::new()))
    }

    /// Every payoff, in the file's order. Nothing is reserved on the header's word alone.
    fn body(&mut self, shape: &Shape) -> Result<Vec<Text>> {
        let players = shape.players();
        let mut payoffs = Vec::new();
        if self.token == Token::Open {
            let outcomes = self.braced("the outcomes", |parser| parser.outcome(players))?;
            let wanted = counted(shape.cell_count(), "outcome number");
            let nothing = vec![Text::from("0"); players];
            for _ in 0..shape.cell_count() {
                payoffs.extend_from_slice(self.word(&wanted, |word| {
                    match Self::count(word)?.checked_sub(1) {
                        None => Ok(&nothing),
                        Some(index) => outcomes
                            .get(index)
                            .ok_or_else(|| Error::invalid(format!("there is no outcome {}.", quoted(word)))),
                    }
                })?);
            }
        } else {
            let wanted = counted(shape.entry_count(), "payoff");
            for _ in 0..shape.entry_count() {
                payoffs.push(self.payoff(&wanted)?);
            }
        }
        self.expect(
            Token::End,
            &format!("no more after the last of {}", counted(shape.cell_count(), "cell")),
        )?;
        Ok(payoffs)
    }

    fn outcome(&mut self, players: usize) -> Result<Vec<Text>> {
        self.expect(Token::Open, "“{” before an outcome, or “}”")?;
        self.string("the outcome's name in quotation marks")?;
        let payoffs = (0..players).map(|_| self.payoff("a payoff for each player")).collect::<Result<_>>()?;
        self.expect(Token::Close, "“}” after a payoff for each player").map(|()| payoffs)
    }
}

fn is_separator(letter: char) -> bool {
    letter.is_whitespace() || letter == ','
}

pub fn is_nfg(text: &str) -> bool {
    let mut words = text.split_whitespace();
    matches!(words.next(), Some("NFG" | "EFG"))
        && words.next().is_none_or(|version| version.parse::<u8>().is_ok())
}

/// The cell at each place in a file, where the first player's action varies fastest.
fn file_order(shape: &Shape) -> impl Iterator<Item = Cell> {
    (0..shape.cell_count()).map(|mut place| {
        let mut cell = 0;
        for len in shape.axes() {
            cell = cell * len + place % len;
            place /= len;
        }
        Cell(cell)
    })
}

pub fn read(text: &str) -> Result<Document> {
    let mut parser = Parser::new(text)?;
    parser.expect(Token::Word("NFG"), "“NFG” (in Gambit, export a game tree in normal form)")?;
    parser.expect(Token::Word("1"), "version 1")?;
    if !parser.accept(Token::Word("D"))? {
        parser.expect(Token::Word("R"), "“R” or “D”")?;
    }
    let title = parser.string("the title in quotation marks")?;
    let players = parser.names("the players")?;
    let (axes, labels): (Vec<_>, Vec<_>) = parser.braced("the actions", Parser::actions)?.into_iter().unzip();
    if axes.len() != players.len() {
        let named = counted(players.len(), "player");
        let given = axes.len();
        return Err(parser
            .locate(Error::invalid(format!("the header names {named}, but gives actions for {given}."))));
    }
    let shape = Shape::new(Kind::GeneralSum, axes).map_err(|error| parser.locate(error))?;
    let comment =
        if let Token::Quoted(_) = parser.token { parser.string("a comment")? } else { String::new() };

    let listed = parser.body(&shape)?;
    let mut payoffs = PerEntry::from(vec![Text::default(); shape.entry_count()]);
    for (cell, outcome) in file_order(&shape).zip(listed.chunks(shape.players())) {
        for (player, payoff) in outcome.iter().enumerate() {
            payoffs[shape.entry(player, cell)] = payoff.clone();
        }
    }
    let cancels = |pair: &[Text]| pair[0].parse::<Number>().map(|payoff| -payoff) == pair[1].parse();
    let document = if comment == ZERO_SUM_COMMENT && shape.players() == 2 && listed.chunks(2).all(cancels) {
        payoffs.truncate(shape.cell_count());
        Document::new(Shape::new(Kind::ZeroSum, shape.axes().to_vec())?, payoffs)
    } else {
        Document::new(shape, payoffs)
    };
    Ok(Document { title, players, labels, ..document })
}

pub fn write_nfg(problem: &Problem) -> Result<String> {
    refuse_markov(problem, "An .nfg file")?;
    let shape = problem.shape();
    let names = problem.document.names();
    let braced = |items: Vec<String>| format!("{{ {} }}", items.join(" "));
    let players = (0..shape.players()).map(|player| quote(&names.player(player))).collect();
    let actions = |player| {
        braced((0..shape.actions(player)).map(|action| quote(&names.action(player, action))).collect())
    };
    let comment = if shape.kind() == Kind::ZeroSum { ZERO_SUM_COMMENT } else { "" };
    let mut text = format!(
        "NFG 1 R {} {}\n{}\n\"{comment}\"\n\n",
        quote(&problem.document.title),
        braced(players),
        braced((0..shape.players()).map(actions).collect())
    );
    for cell in file_order(shape) {
        let payoff = |player| {
            if shape.minimises(player) {
                problem.game.payoff(player, cell).to_string().into()
            } else {
                plain_number(problem, shape.entry(player, cell))
            }
        };
        text += &(0..shape.players()).map(payoff).collect::<Vec<Text>>().join(" ");
        text += "\n";
    }
    Ok(text)
}

/// Gambit takes no control characters and no stray spaces of any kind, and a last backslash would
/// escape the closing quote.
fn quote(name: &str) -> String {
    let mut tidy = String::new();
    let breaks_lines = |letter: char| letter.is_control() || matches!(letter, '\u{2028}' | '\u{2029}');
    for letter in name.chars().map(|letter| if breaks_lines(letter) { ' ' } else { letter }) {
        let is_stray = letter.is_whitespace() && tidy.chars().next_back().is_none_or(char::is_whitespace);
        if !is_stray {
            tidy.push(letter);
        }
    }
    let name = tidy.trim_end().replace('"', "\\\"");
    name.strip_suffix('\\').map_or_else(|| format!("\"{name}\""), |rest| format!("\"{rest}＼\""))
}
