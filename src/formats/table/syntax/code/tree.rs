//! Brackets, and what is in them.

use crate::model::{Text, limits};

pub enum Node {
    /// A number, a name, or an operator.
    Word(Text),
    Quoted(Text),
    Group(Group),
}

pub struct Group {
    /// What stands right before the bracket: `np.array`, `c`.
    pub callee: Text,
    pub bracket: char,
    pub items: Vec<Item>,
}

pub struct Item {
    /// The `nrow` of `nrow = 2`, or a dictionary's key.
    pub key: Option<Box<Node>>,
    pub node: Node,
    pub line: usize,
    pub after: Separator,
}

/// The strongest mark between an item and the one before.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Separator {
    Nothing,
    Space,
    /// Only outside brackets. Inside them, it ends a key.
    Colon,
    Comma,
    Line,
    Semicolon,
}

pub enum Unreadable {
    Unclosed,
    TooDeep,
}

impl Group {
    /// `array`, for `np.array` and `-array`.
    pub fn function(&self) -> &str {
        self.callee.rsplit('.').next().unwrap_or_default().trim_start_matches('-')
    }

    pub fn named(&self, name: &str) -> Option<&Node> {
        self.items.iter().find(|item| item.name() == Some(name)).map(|item| &item.node)
    }

    pub fn unnamed(&self) -> impl Iterator<Item = &Item> {
        self.items.iter().filter(|item| item.key.is_none())
    }
}

impl Item {
    pub fn name(&self) -> Option<&str> {
        self.key.as_deref()?.text()
    }
}

impl Node {
    pub fn text(&self) -> Option<&str> {
        match self {
            Self::Word(text) | Self::Quoted(text) => Some(text),
            Self::Group(_) => None,
        }
    }

    /// A word, or what stands before a bracket.
    pub fn head(&self) -> &str {
        match self {
            Self::Word(text) | Self::Group(Group { callee: text, .. }) => text,
            Self::Quoted(_) => "",
        }
    }

    pub fn group(&self) -> Option<&Group> {
        if let Self::Group(group) = self { Some(group) } else { None }
    }
}

pub const ASSIGNMENT: &str = "=";
const OPENERS: [char; 3] = ['(', '[', '{'];
const CLOSERS: [char; 3] = [')', ']', '}'];

pub struct Parser<'a> {
    pub rest: &'a str,
    pub line: usize,
}

impl Parser<'_> {
    /// The items up to the next semicolon or line's end that is outside brackets. An assignment's sign is the
    /// word `=`. An unclosed bracket in prose is passed over, but not a matrix's.
    pub fn statement(&mut self) -> Result<Vec<Item>, Unreadable> {
        let mut items = Vec::new();
        let mut after = Separator::Comma;
        while let Some(letter) = self.rest.chars().next() {
            let line = self.line;
            if let Some(rest) = self.rest.strip_prefix("<-").or_else(|| self.rest.strip_prefix('=')) {
                self.rest = rest;
                items.push(Item {
                    key: None,
                    node: Node::Word(ASSIGNMENT.into()),
                    line,
                    after: Separator::Space,
                });
                after = Separator::Comma;
            } else if letter.is_whitespace() || ",;:\"`".contains(letter) || CLOSERS.contains(&letter) {
                self.take();
                match letter {
                    '\n' | ';' => break,
                    ',' => after = Separator::Comma,
                    ':' => after = after.max(Separator::Colon),
                    _ => after = after.max(Separator::Space),
                }
            } else {
                let start = self.rest;
                match self.node(Separator::Nothing, 0) {
                    Ok(node) => push(&mut items, Item { key: None, node, line, after }),
                    Err(unreadable) => {
                        let opened = start.trim_start_matches(|letter| !OPENERS.contains(&letter));
                        if opens_on_a_number(opened) {
                            return Err(unreadable);
                        }
                        (self.rest, self.line) = (&opened[1..], line);
                    }
                }
                after = Separator::Nothing;
            }
        }
        Ok(items)
    }

    /// The group whose opening bracket comes next.
    pub fn group(&mut self, callee: Text, depth: usize) -> Result<Group, Unreadable> {
        if depth > limits::NESTING {
            return Err(Unreadable::TooDeep);
        }
        let bracket = self.take().ok_or(Unreadable::Unclosed)?;
        let mut items: Vec<Item> = Vec::new();
        let mut key = None;
        let mut after = Separator::Comma;
        loop {
            let letter = self.rest.chars().next().ok_or(Unreadable::Unclosed)?;
            let separator = match letter {
                _ if CLOSERS.contains(&letter) => {
                    let is_matched = self.take() == Some(closer(bracket));
                    return if is_matched {
                        Ok(Group { callee, bracket, items })
                    } else {
                        Err(Unreadable::Unclosed)
                    };
                }
                '=' | ':' if key.is_none() && !items.is_empty() && after <= Separator::Space => {
                    let item = items.pop().ok_or(Unreadable::Unclosed)?;
                    key = Some(Box::new(item.node));
                    item.after
                }
                ';' => Separator::Semicolon,
                '\n' => Separator::Line,
                ',' => Separator::Comma,
                _ if letter.is_whitespace() => Separator::Space,
                _ => {
                    let line = self.line;
                    let node = self.node(after, depth)?;
                    push(&mut items, Item { key: key.take(), node, line, after });
                    after = Separator::Nothing;
                    continue;
                }
            };
            self.take();
            after = after.max(separator);
        }
    }

    fn take(&mut self) -> Option<char> {
        let letter = self.rest.chars().next()?;
        self.rest = &self.rest[letter.len_utf8()..];
        self.line += usize::from(letter == '\n');
        Some(letter)
    }

    fn node(&mut self, after: Separator, depth: usize) -> Result<Node, Unreadable> {
        // An apostrophe right after a matrix transposes it.
        if let Some(text) = Some(self.rest).filter(|_| after > Separator::Nothing).and_then(quoted_start) {
            self.rest = &self.rest[text.len() + 2..];
            return Ok(Node::Quoted(text.into()));
        }
        let ends_a_word = |&(at, letter): &(usize, char)| {
            letter.is_whitespace() || ",;=:()[]{}".contains(letter) || self.rest[at..].starts_with("<-")
        };
        let length = self.rest.char_indices().find(ends_a_word).map_or(self.rest.len(), |(at, _)| at);
        let length = if length == 0 && !self.rest.starts_with(OPENERS) { 1 } else { length };
        let (word, rest) = self.rest.split_at(length);
        self.rest = rest;
        if !rest.starts_with(OPENERS) {
            return Ok(Node::Word(number(word)));
        }
        let group = self.group(word.into(), depth + 1)?;
        Ok(wrapped_number(&group).map_or(Node::Group(group), Node::Word))
    }
}

/// `[[7` or `({-2`, but not an interval such as `[0, 1)`.
fn opens_on_a_number(text: &str) -> bool {
    /// A look ahead mustn't cost the whole of a long line.
    const LETTERS: usize = 80;
    let start = &text[..text.floor_char_boundary(LETTERS)];
    let inside = start.trim_start_matches(|it: char| OPENERS.contains(&it) || it.is_whitespace());
    let openers = &start[..start.len() - inside.len()];
    let is_an_interval =
        openers == "[" && inside.chars().find(|letter| CLOSERS.contains(letter)) == Some(')');
    openers.contains(['[', '{'])
        && !is_an_interval
        && inside.trim_start_matches('-').starts_with(|letter: char| letter.is_ascii_digit())
}

fn quoted_start(text: &str) -> Option<&str> {
    /// Longer than a name, or a small matrix in NumPy's text form.
    const LONGEST: usize = 1000;
    let quote = text.chars().next().filter(|&letter| letter == '"' || letter == '\'')?;
    let inside = &text[1..text.floor_char_boundary(LONGEST)];
    inside.split_once(quote).map(|(inside, _)| inside).filter(|inside| !inside.contains('\n'))
}

/// Python's `1_000`, Julia's `1//2` and R's `7L`, in plain digits.
fn number(word: &str) -> Text {
    let digits = word.trim_end_matches('L');
    if digits.contains(|it: char| it.is_ascii_digit()) && !digits.contains(|it: char| it.is_alphabetic()) {
        digits.replace('_', "").replace("//", "/").into()
    } else {
        word.into()
    }
}

/// `Fraction(1, 2)`, `np.float64(7.5)` or `sympy.S(1)`, as the number that it stands for.
fn wrapped_number(group: &Group) -> Option<Text> {
    let sign = if group.callee.starts_with('-') { "-" } else { "" };
    let function = group.function().trim_end_matches(|letter: char| letter.is_ascii_digit());
    let is_ratio = matches!(function, "Fraction" | "Rational" | "F");
    match &group.items[..] {
        [top, bottom] if is_ratio => {
            Some(format!("{sign}{}/{}", top.node.text()?, bottom.node.text()?).into())
        }
        [only] if is_ratio || matches!(function, "S" | "Integer" | "Decimal" | "float") => {
            Some(format!("{sign}{}", only.node.text()?).into())
        }
        [only] if function == "int" => {
            only.node.text().filter(|it| !it.contains(['.', '/'])).map(|it| format!("{sign}{it}").into())
        }
        _ => None,
    }
}

/// `1 / 2` is one number, and so is `- 1` after a comma.
fn push(items: &mut Vec<Item>, item: Item) {
    if let (Some(last), Node::Word(more)) = (items.last_mut(), &item.node)
        && let Node::Word(start) = &mut last.node
        && item.after <= Separator::Space
        && start.len() < limits::DIGITS
        && (start.ends_with('/') || more.starts_with('/') || (*start == "-" && last.after > Separator::Space))
    {
        *start = format!("{start}{more}").into();
    } else {
        items.push(item);
    }
}

pub fn is_operator(letter: char) -> bool {
    "+-*/@^%|&~<>".contains(letter)
}

/// Splits `items` into expressions: runs that no space, or an operator, holds together.
pub fn expressions(items: &[Item]) -> impl Iterator<Item = &[Item]> {
    items.chunk_by(|one, next| {
        let is_assignment = [one, next].iter().any(|item| item.node.head() == ASSIGNMENT);
        let has_operator = one.node.text().is_some_and(|word| word.ends_with(is_operator))
            || next.node.head().starts_with(|letter| is_operator(letter) || letter == '.');
        let is_joined = next.after == Separator::Nothing || (next.after == Separator::Space && has_operator);
        is_joined && !is_assignment && next.key.is_none()
    })
}

/// An expression as a message quotes it, without the insides of its brackets.
pub fn sketch(expression: &[Item]) -> String {
    /// More than a message shows.
    const MAX_ITEMS: usize = 20;
    let mut text = String::new();
    for item in expression.iter().take(MAX_ITEMS) {
        if item.after > Separator::Nothing && !text.is_empty() {
            text.push(' ');
        }
        match &item.node {
            Node::Word(word) | Node::Quoted(word) => text += word,
            Node::Group(group) => {
                text += &format!("{}{}…{}", group.callee, group.bracket, closer(group.bracket))
            }
        }
    }
    text
}

fn closer(opener: char) -> char {
    CLOSERS[OPENERS.iter().position(|&known| known == opener).unwrap_or(0)]
}
