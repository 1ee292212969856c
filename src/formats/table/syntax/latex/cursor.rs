//! LaTeX a token or an argument at a time.

#[derive(Clone, Copy, PartialEq)]
pub enum Token<'a> {
    /// Without its backslash: a word, or one other letter.
    Command(&'a str),
    Letter(char),
}

#[derive(Clone)]
pub struct Cursor<'a> {
    pub rest: &'a str,
}

impl<'a> Iterator for Cursor<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        let mut letters = self.rest.chars();
        let letter = letters.next()?;
        self.rest = letters.as_str();
        let Some(first) = letters.next().filter(|_| letter == '\\') else {
            return Some(Token::Letter(letter));
        };
        let word = self.rest.bytes().take_while(u8::is_ascii_alphabetic).count();
        let (name, rest) = self.rest.split_at(word.max(first.len_utf8()));
        self.rest = rest;
        Some(Token::Command(name))
    }
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text }
    }

    /// What was passed over since the cursor was at `earlier`.
    pub fn since(&self, earlier: &'a str) -> &'a str {
        &earlier[..earlier.len() - self.rest.len()]
    }

    /// Passes over `text`, if it comes next but for spaces.
    pub fn eat(&mut self, text: &str) -> bool {
        self.rest.trim_start().strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    /// The inside of the next braces, or else the next token.
    pub fn argument(&mut self) -> &'a str {
        self.rest = self.rest.trim_start();
        let start = self.rest;
        if self.next() != Some(Token::Letter('{')) {
            return self.since(start);
        }
        let inside = self.rest;
        let mut depth = 1usize;
        while let Some(token) = self.next() {
            depth += usize::from(token == Token::Letter('{'));
            depth -= usize::from(token == Token::Letter('}'));
            if depth == 0 {
                return &inside[..self.since(inside).len() - 1];
            }
        }
        inside
    }

    /// The inside of `[…]`, if that comes next.
    pub fn option(&mut self) -> Option<&'a str> {
        self.between('[', ']')
    }

    pub fn between(&mut self, open: char, close: char) -> Option<&'a str> {
        /// An option is short, and an unclosed one must not cost a look at all the rest.
        const LONGEST: usize = 200;
        let inside = self.rest.trim_start_matches(' ').strip_prefix(open)?;
        let end = inside[..inside.floor_char_boundary(LONGEST)].find(close)?;
        self.rest = &inside[end + close.len_utf8()..];
        Some(&inside[..end])
    }

    /// Passes over a star, any options, and `count` arguments with any options among them.
    pub fn skip_arguments(&mut self, count: usize) {
        self.rest = self.rest.strip_prefix('*').filter(|_| count > 0).unwrap_or(self.rest);
        for _ in 0..count {
            while self.option().is_some() {}
            self.argument();
        }
    }
}

/// Lines keep their numbers.
pub fn without_comments(text: &str) -> String {
    let line = |line: &str| {
        let mut cursor = Cursor::new(line);
        let has_comment = cursor.any(|token| token == Token::Letter('%'));
        let kept = cursor.since(line);
        format!("{}\n", &kept[..kept.len() - usize::from(has_comment)])
    };
    text.lines().map(line).collect()
}
