//! How an element looks, as far as that changes what its text says.

use std::collections::HashMap;

use crate::formats::table::cell::Script;

const UNSEEN: [&str; 6] = ["script", "style", "title", "template", "annotation", "xml"];
const BLOCKS: [&str; 13] =
    ["br", "hr", "p", "div", "li", "h1", "h2", "h3", "h4", "h5", "h6", "figcaption", "pre"];

#[derive(Clone, Copy, Default)]
pub struct Look {
    pub is_hidden: bool,
    pub is_struck: bool,
    pub script: Option<Script>,
    /// Whether it is set to the right, if a style says where it is.
    pub is_right: Option<bool>,
    /// The element's text is on a line of its own.
    pub is_block: bool,
    /// A line runs from its top left to its bottom right.
    pub has_a_diagonal: bool,
}

impl Look {
    pub fn of_tag(name: &str) -> Self {
        Self {
            is_hidden: UNSEEN.contains(&name),
            is_struck: matches!(name, "s" | "del" | "strike"),
            script: match name {
                "sup" => Some(Script::Raised),
                "sub" => Some(Script::Lowered),
                _ => None,
            },
            is_block: BLOCKS.contains(&name),
            ..Self::default()
        }
    }

    /// From declarations such as `vertical-align: super; color: red`.
    pub fn of_style(declarations: &str) -> Self {
        let declarations = declarations.to_ascii_lowercase();
        let properties = || {
            declarations
                .split(';')
                .filter_map(|it| it.split_once(':'))
                .map(|(key, value)| (key.trim(), value.trim()))
        };
        let is_positioned =
            |how: &str| properties().any(|(key, value)| key == "position" && value.starts_with(how));
        let (is_relative, is_absolute) = (is_positioned("relative"), is_positioned("absolute"));
        let mut look = Self { is_block: is_absolute, ..Self::default() };
        for (key, value) in properties() {
            match key {
                "display" => {
                    look.is_hidden = value.starts_with("none");
                    look.is_block |= ["block", "flex"].iter().any(|kind| value.starts_with(kind));
                }
                "visibility" => look.is_hidden |= value.starts_with("hidden"),
                "text-decoration" | "text-decoration-line" => {
                    look.is_struck |= value.contains("line-through")
                }
                "vertical-align" if value == "top" && declarations.contains("font-size") => {
                    look.script = Some(Script::Raised)
                }
                "vertical-align" | "font-variant-position" | "mso-text-raise" => {
                    look.script = raised_by(value)
                }
                "bottom" if is_relative => look.script = raised_by(value).or(look.script),
                "top" if is_relative && value.starts_with('-') => look.script = Some(Script::Raised),
                "top" if is_relative && raised_by(value).is_some() => look.script = Some(Script::Lowered),
                "text-align" => look.is_right = Some(value.starts_with("right")),
                "float" if !value.starts_with("none") => {
                    (look.is_right, look.is_block) = (Some(value.starts_with("right")), true)
                }
                "left" | "right" if is_absolute && value != "auto" => look.is_right = Some(key == "right"),
                "background" | "background-image" => {
                    look.has_a_diagonal |=
                        value.contains("gradient(to top right") || value.contains("gradient(to right top")
                }
                "mso-diagonal-down" => look.has_a_diagonal = !value.contains("none"),
                _ => {}
            }
        }
        look
    }

    /// This look with `other`'s on top of it.
    pub fn and(self, other: Self) -> Self {
        Self {
            is_hidden: self.is_hidden || other.is_hidden,
            is_struck: self.is_struck || other.is_struck,
            script: other.script.or(self.script),
            is_right: other.is_right.or(self.is_right),
            is_block: self.is_block || other.is_block,
            has_a_diagonal: self.has_a_diagonal || other.has_a_diagonal,
        }
    }

    /// What an element's children take over.
    pub fn inherited(self) -> Self {
        Self { is_block: false, has_a_diagonal: false, ..self }
    }

    pub fn is_unseen(self) -> bool {
        self.is_hidden || self.is_struck
    }
}

/// `super`, `sub`, or a length such as `-0.4em`.
fn raised_by(value: &str) -> Option<Script> {
    let length = value.split(|letter: char| letter.is_alphabetic() || letter == '%').next()?.parse::<f64>();
    match length {
        Ok(length) if length != 0.0 => Some(if length > 0.0 { Script::Raised } else { Script::Lowered }),
        _ if value.starts_with("super") || value.starts_with("text-top") => Some(Script::Raised),
        _ => value.starts_with("sub").then_some(Script::Lowered),
    }
}

/// The looks that a page's style sheets give its classes, which is how office programs save them.
#[derive(Default)]
pub struct Classes(HashMap<String, Look>);

impl Classes {
    pub fn add(&mut self, sheet: &str) {
        let mut depth = 0usize;
        for rule in sheet.split_inclusive('}') {
            depth += rule.matches('{').count();
            // A rule within `@media` may not apply.
            if let Some((selectors, declarations)) = rule.split_once('{').filter(|_| depth == 1) {
                let look = Look::of_style(declarations.trim_end_matches('}'));
                selectors
                    .split(',')
                    .for_each(|selector| self.add_rule(selector.trim_start_matches("<!--").trim(), look));
            }
            depth = depth.saturating_sub(1);
        }
    }

    fn add_rule(&mut self, selector: &str, mut look: Look) {
        let last = selector.rsplit([' ', '>', '\n', '\t', '/']).next().unwrap_or_default();
        let Some((_, class)) = last.split_once('.') else { return };
        // Whether `.folded .row` hides a row depends on what it is in.
        look.is_hidden &= !selector.contains([' ', '>']);
        let known = self.0.entry(class.into()).or_default();
        *known = known.and(look);
    }

    /// `classes` has spaces between them.
    pub fn look(&self, classes: &str) -> Look {
        classes
            .split_whitespace()
            .filter_map(|class| self.0.get(class))
            .fold(Look::default(), |all, look| all.and(*look))
    }
}
