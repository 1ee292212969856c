//! An expression's tree, by recursive descent.
//!
//! ```text
//! sum      =  product, { ("+" | "-"), product }
//! product  =  signed, { ("*" | "/"), signed | power }      the last is 2c, and can't start with a digit
//! signed   =  { "+" | "-" }, power
//! power    =  atom, [ "^", signed ]
//! atom     =  number | word | "(", sum, ")"
//! ```

use std::iter::Peekable;
use std::vec::IntoIter;

use super::tokens::{Token, letters_of, tokens};
use crate::model::typed_number::{plainly_typed, read_number};
use crate::model::{Error, Number, Result, Text, limits, quoted};

#[derive(Clone, Debug, PartialEq)]
pub enum Expression {
    /// With its digits as they were typed, but for a decimal comma.
    Number(Number, Text),
    /// A letter, or the name of a level.
    Word(Text),
    Bracketed(Box<Self>),
    Negated(Box<Self>),
    Operation(Box<Self>, Operator, Box<Self>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Plus,
    Minus,
    Times,
    /// A product with no sign, as in `2c`.
    Beside,
    Over,
    Power,
}

impl Expression {
    /// A word that `is_a_product`, as `pv` may be, is taken a letter at a time.
    pub fn parse(text: &str, is_a_product: impl Fn(&str) -> bool) -> Result<Self> {
        let text = plainly_typed(text.trim());
        if text.chars().nth(limits::EXPRESSION_LENGTH).is_some() {
            let limit = limits::EXPRESSION_LENGTH;
            return Err(Error::too_large(format!("{} is longer than {limit} characters.", quoted(&text))));
        }
        let mut split = Vec::new();
        for token in tokens(&text) {
            match token {
                Token::Word(word) if is_a_product(word) => split.extend(letters_of(word).map(Token::Word)),
                Token::Word(_) | Token::Number(_) | Token::Sign(_) => split.push(token),
            }
        }
        let mut parser = Parser { text: &text, tokens: split.into_iter().peekable(), depth: 0 };
        let whole = parser.sum()?;
        match parser.tokens.next() {
            None => Ok(whole),
            Some(Token::Sign(')')) => Err(parser.refuse("closes a bracket that it never opened.")),
            Some(token) => Err(parser.out_of_place(token)),
        }
    }

    fn then(self, operator: Operator, right: Self) -> Self {
        Self::Operation(Box::new(self), operator, Box::new(right))
    }
}

struct Parser<'a> {
    text: &'a str,
    tokens: Peekable<IntoIter<Token<'a>>>,
    /// The brackets that are open.
    depth: usize,
}

impl Parser<'_> {
    fn takes(&mut self, sign: char) -> bool {
        self.tokens.next_if_eq(&Token::Sign(sign)).is_some()
    }

    fn sum(&mut self) -> Result<Expression> {
        let mut sum = self.product()?;
        loop {
            let operator = if self.takes('+') {
                Operator::Plus
            } else if self.takes('-') {
                Operator::Minus
            } else {
                return Ok(sum);
            };
            sum = sum.then(operator, self.product()?);
        }
    }

    fn product(&mut self) -> Result<Expression> {
        let mut product = self.signed()?;
        loop {
            let is_a_quotient = matches!(product, Expression::Operation(_, Operator::Over, _));
            let operator = match self.tokens.peek().copied() {
                // Textbooks disagree on whether 1/2c is half of c.
                Some(Token::Word(_) | Token::Sign('(')) if is_a_quotient => {
                    return Err(self.refuse("needs brackets, as in (1/2)c or 1/(2c)."));
                }
                Some(Token::Word(_) | Token::Sign('(')) => Operator::Beside,
                _ if self.takes('*') => Operator::Times,
                _ if self.takes('/') => Operator::Over,
                _ => return Ok(product),
            };
            product = product.then(operator, self.signed()?);
        }
    }

    fn signed(&mut self) -> Result<Expression> {
        while self.takes('+') {}
        if self.takes('-') { Ok(Expression::Negated(Box::new(self.signed()?))) } else { self.power() }
    }

    fn power(&mut self) -> Result<Expression> {
        let base = self.atom()?;
        Ok(if self.takes('^') { base.then(Operator::Power, self.signed()?) } else { base })
    }

    fn atom(&mut self) -> Result<Expression> {
        match self.tokens.next() {
            Some(Token::Number(digits)) => {
                Ok(Expression::Number(read_number(digits)?, digits.replace(',', ".").into()))
            }
            Some(Token::Word(word)) => Ok(Expression::Word(word.into())),
            Some(Token::Sign('(')) => self.bracketed(),
            Some(token) => Err(self.out_of_place(token)),
            None => Err(self.refuse("is unfinished: a number or a letter has to follow.")),
        }
    }

    fn bracketed(&mut self) -> Result<Expression> {
        if self.depth == limits::BRACKETS {
            let (text, limit) = (quoted(self.text), limits::BRACKETS);
            return Err(Error::too_large(format!("{text} has brackets more than {limit} deep.")));
        }
        self.depth += 1;
        let inner = self.sum()?;
        self.depth -= 1;
        match self.tokens.next() {
            Some(Token::Sign(')')) => Ok(Expression::Bracketed(Box::new(inner))),
            Some(token) => Err(self.out_of_place(token)),
            None => Err(self.refuse("opens a bracket that it never closes.")),
        }
    }

    fn out_of_place(&self, token: Token) -> Error {
        self.refuse(&match token {
            Token::Sign(sign @ ('*' | '/' | '^' | ')')) => {
                format!("needs a number or a letter before “{sign}”.")
            }
            Token::Sign(_) => "is not a number. Try 3, -2.5, 1/3 or 11 - f.".into(),
            Token::Number(piece) | Token::Word(piece) => {
                format!("is not a number. It needs +, -, * or / before {}.", quoted(piece))
            }
        })
    }

    fn refuse(&self, cause: &str) -> Error {
        Error::invalid(format!("{} {cause}", quoted(self.text)))
    }
}
