//! The files that the Export dialog offers.

use super::explain::summary;
use super::pictures::games;
use super::rules_in_force::reminder;
use super::{Scene, Session};
use crate::model::{Error, Result};
use crate::{Format, api};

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

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Version {
    Original,
    Changed,
}

impl Export {
    /// The picture shows both games, and the program is always the original's.
    pub fn has_versions(self) -> bool {
        !matches!(self.format, None | Some(Format::Lp))
    }

    /// The file's text; for a picture, its SVG.
    pub fn text(self, scene: &Scene, version: Version) -> Result<String> {
        let answer = || match scene.is_exercise() {
            true => Err(Error::invalid("The answer stays hidden during an exercise.")),
            false => scene.answer.clone(),
        };
        let readable = || {
            scene.problem.clone().ok_or_else(|| {
                scene.answer.clone().err().unwrap_or(Error::invalid("The game can't be read."))
            })
        };
        match (self.format, version) {
            // Even half-typed work can be saved.
            (Some(Format::Json), Version::Original) => Ok(scene.session.to_json()),
            (Some(Format::Lp), _) => {
                let mut problem = (*readable()?).clone();
                problem.document.target = Some(match scene.known_target() {
                    Some(target) => target,
                    None => answer()?.solution.target.clone(),
                });
                api::format(&problem, Format::Lp)
            }
            (Some(format), Version::Original) => api::format(&*readable()?, format),
            (Some(format), Version::Changed) => api::format_changed(&answer()?.solution, format),
            (None, _) => {
                let answer = answer()?;
                let panels = [
                    ("Original game", scene.original.as_deref().unwrap_or(&answer.changed)),
                    ("Changed game", &answer.changed),
                ];
                let proof = if answer.solution.is_optimal() { "" } else { " (best found)" };
                let caption = format!(
                    "L1 cost {}{proof}. {}{}",
                    answer.solution.cost,
                    summary(scene).headline,
                    reminder(&scene.document().rules)
                );
                games::picture(scene.document(), &panels, scene.target(), &caption)
            }
        }
    }

    pub fn file_name(self, session: &Session, version: Version) -> String {
        let words = session
            .title()
            .split(|letter: char| letter.is_ascii() && !letter.is_ascii_alphanumeric() && letter != '\'');
        let stem = words
            .filter(|word| !word.is_empty())
            .take(8)
            .collect::<Vec<_>>()
            .join("-")
            .replace('\'', "")
            .to_ascii_lowercase();
        let suffix = if self.has_versions() && version == Version::Changed { "-changed" } else { "" };
        format!("{}{suffix}.{}", if stem.is_empty() { "game" } else { &stem }, self.extension)
    }
}
