//! The files that the Export dialog offers.

use crate::api;
use crate::editor::explain::sharing;
use crate::editor::pictures::games;
use crate::editor::scene::{Answer, Scene, Version};
use crate::editor::state::Session;
use crate::formats::{Format, needs_unicode_engine};
use crate::model::{Error, Problem, Result};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Export {
    pub label: &'static str,
    pub extension: &'static str,
    /// `None` for the before-and-after picture.
    pub format: Option<Format>,
}

/// A file on its way.
pub enum Draft {
    /// For a picture, its SVG.
    Text(String),
    /// To be sent to the module that writes text.
    Order(String),
}

pub const EXPORTS: [Export; 8] = [
    JSON,
    Export { label: "Gambit .nfg", extension: "nfg", format: Some(Format::Nfg) },
    Export { label: "CSV", extension: "csv", format: Some(Format::Csv) },
    Export { label: "Markdown", extension: "md", format: Some(Format::Markdown) },
    Export { label: "LaTeX", extension: "tex", format: Some(Format::Latex) },
    Export { label: "SVG picture", extension: "svg", format: None },
    Export { label: "PNG picture", extension: "png", format: None },
    LP,
];
pub const JSON: Export = Export { label: "JSON", extension: "json", format: Some(Format::Json) };
pub const LP: Export = Export { label: "Integer program (LP)", extension: "lp", format: Some(Format::Lp) };

impl Export {
    /// The picture shows both games, and the program is always the original's.
    pub fn has_versions(self) -> bool {
        !matches!(self.format, None | Some(Format::Lp))
    }

    pub fn draft(self, scene: &Scene, version: Version) -> Result<Draft> {
        let order = |shown: &Problem, original: &Problem, format| {
            Draft::Order(api::order_writing(shown, original, format))
        };
        Ok(match (self.format, version) {
            // Even half-typed work can be saved.
            (Some(Format::Json), Version::Original) => Draft::Text(scene.session.to_json()),
            (Some(Format::Lp), _) => {
                let problem = problem(scene)?;
                let target = match scene.target() {
                    Some(target) => target,
                    None => &answer(scene)?.solution.target,
                };
                order(&problem.with_target(Some(target.clone())), &problem, Format::Lp)
            }
            (Some(format), Version::Original) => {
                let problem = problem(scene)?;
                order(&problem, &problem, format)
            }
            (Some(format), Version::Changed) => {
                let solution = &answer(scene)?.solution;
                order(&solution.changed(), &solution.problem, format)
            }
            (None, _) => Draft::Text(picture(scene, answer(scene)?)?),
        })
    }

    /// The file's text, by way of the writer where the page would ask it.
    #[cfg(test)]
    pub fn text(self, scene: &Scene, version: Version) -> Result<String> {
        match self.draft(scene, version)? {
            Draft::Text(text) => Ok(text),
            Draft::Order(order) => api::hear_writing(&api::answer_for_writing(order.as_bytes())),
        }
    }

    /// What the user should know before they hand `text`, the file, to a program or to a class.
    pub fn warning(self, scene: &Scene, version: Version, text: &str) -> Option<&'static str> {
        match self.format? {
            Format::Json => (version == Version::Original && scene.session.is_attempted())
                .then_some(sharing::HOLDS_THE_ATTEMPT),
            Format::Nfg => (!text.is_ascii()).then_some(sharing::GAMBIT_16_NEEDS_ASCII),
            Format::Latex => needs_unicode_engine(text).then_some(sharing::NEEDS_A_UNICODE_ENGINE),
            Format::Csv | Format::Markdown | Format::Lp => None,
        }
    }

    pub fn file_name(self, session: &Session, version: Version) -> String {
        const MOST_WORDS: usize = 8;
        let title = session.title();
        let is_files_name = session.file.as_deref() == Some(title);
        let title = title.rsplit_once('.').filter(|_| is_files_name).map_or(title, |(stem, _)| stem);
        let title = title.replace('\'', "").to_ascii_lowercase();
        let words = title.split(|letter: char| letter.is_ascii() && !letter.is_ascii_alphanumeric());
        let words: Vec<&str> = words.filter(|word| !word.is_empty()).take(MOST_WORDS).collect();
        let stem = if words.is_empty() { "game".into() } else { words.join("-") };
        let suffix = if self.has_versions() && version == Version::Changed { "-changed" } else { "" };
        format!("{stem}{suffix}.{}", self.extension)
    }
}

/// While something is half typed, reading the document again says what.
fn problem(scene: &Scene) -> Result<Problem> {
    scene.problem.as_deref().cloned().map_or_else(|| Problem::new(scene.document().clone()), Ok)
}

fn answer(scene: &Scene) -> Result<&Answer> {
    if !scene.shows_answer() {
        return Err(sharing::answer_is_hidden());
    }
    scene.answer.as_deref().map_err(Error::clone)
}

fn picture(scene: &Scene, answer: &Answer) -> Result<String> {
    let original = scene.original.as_deref().unwrap_or(&answer.changed);
    let panels =
        [(Version::Original.name(), Some(original)), (Version::Changed.name(), Some(&answer.changed))];
    let caption = sharing::picture_caption(scene, answer).to_string();
    games::picture(scene.document(), &panels, &answer.solution.target, &caption)
}
