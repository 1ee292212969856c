//! The files that the Export dialog offers.

use crate::api;
use crate::editor::explain::dialogs::sharing;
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

    /// The file's text. For a picture, that is its SVG.
    pub fn text(self, scene: &Scene, version: Version) -> Result<String> {
        match (self.format, version) {
            // Even half-typed work can be saved.
            (Some(Format::Json), Version::Original) => Ok(scene.session.to_json()),
            (Some(Format::Lp), _) => {
                let problem = problem(scene)?;
                let target = match scene.target() {
                    Some(target) => target,
                    None => &answer(scene)?.solution.target,
                };
                api::format(&problem.with_target(Some(target.clone())), Format::Lp)
            }
            (Some(format), Version::Original) => api::format(&problem(scene)?, format),
            (Some(format), Version::Changed) => api::format_changed(&answer(scene)?.solution, format),
            (None, _) => picture(scene, answer(scene)?),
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
        const MAX_WORDS: usize = 8;
        let title = session.title();
        let is_files_name = session.file.as_deref() == Some(title);
        let title = title.rsplit_once('.').filter(|_| is_files_name).map_or(title, |(stem, _)| stem);
        let title = title.replace('\'', "").to_ascii_lowercase();
        let words = title.split(|letter: char| letter.is_ascii() && !letter.is_ascii_alphanumeric());
        let words: Vec<&str> = words.filter(|word| !word.is_empty()).take(MAX_WORDS).collect();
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
