//! The files that the Export dialog offers.

use crate::api;
use crate::editor::explain::dialogs::sharing;
use crate::editor::pictures::slides::{self, Grid, Plot, Words};
use crate::editor::scene::{Answer, Scene, Version};
use crate::editor::state::Session;
use crate::formats::{Format, Spelling, needs_unicode_engine, write_latex, write_latex_tables};
use crate::model::{Error, Problem, Result};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Export {
    pub label: &'static str,
    pub extension: &'static str,
    /// `None` for a picture.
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

/// What is to go into the file.
#[derive(Clone, PartialEq)]
pub struct Request {
    pub content: Content,
    /// The best responses, the equilibria, the target and the changes, as far as the format shows them.
    pub has_marks: bool,
    /// LaTeX without a document around it.
    pub is_just_the_table: bool,
    /// For LaTeX.
    pub spelling: Spelling,
}

#[derive(Clone, PartialEq)]
pub enum Content {
    Game(Version),
    /// Only a picture holds these two.
    BothGames,
    /// Of this version of the game.
    Plots(Version, Vec<Plot>),
}

impl Request {
    pub const ORIGINAL: Self = Self::of(Content::Game(Version::Original));

    pub const fn of(content: Content) -> Self {
        Self { content, has_marks: true, is_just_the_table: false, spelling: Spelling::Value }
    }

    fn version(&self) -> Version {
        if let Content::Game(version) = self.content { version } else { Version::Original }
    }
}

impl Export {
    /// The program is always the original's.
    pub fn has_versions(self) -> bool {
        self.format != Some(Format::Lp)
    }

    /// Whether `content` has marks in this format, which can be left out.
    pub fn can_mark(self, content: &Content) -> bool {
        match content {
            Content::Game(Version::Changed) => {
                matches!(self.format, None | Some(Format::Latex | Format::Markdown))
            }
            Content::Game(Version::Original) | Content::BothGames => self.format.is_none(),
            Content::Plots(..) => false,
        }
    }

    /// The file's text. For a picture, that is its SVG.
    pub fn text(self, scene: &Scene, request: &Request) -> Result<String> {
        match (self.format, request.version()) {
            (None, _) => picture(scene, request),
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
            (Some(format), version) => {
                let original = problem(scene)?;
                let game = if version == Version::Changed {
                    answer(scene)?.solution.changed()
                } else {
                    original.clone()
                };
                // Nothing is installed in the original game, so it has no target to box.
                let is_plain =
                    version == Version::Original || (self.can_mark(&request.content) && !request.has_marks);
                let (game, original) =
                    if is_plain { (game.with_target(None), game) } else { (game, original) };
                if format == Format::Latex {
                    let write = if request.is_just_the_table { write_latex_tables } else { write_latex };
                    return Ok(write(&game, &original, request.spelling));
                }
                api::write(&game, &original, format)
            }
        }
    }

    /// What the user should know before they hand `text`, the file, to a program or to a class.
    pub fn warning(self, scene: &Scene, request: &Request, text: &str) -> Option<&'static str> {
        match self.format? {
            Format::Json => (request.version() == Version::Original && scene.session.is_attempted())
                .then_some(sharing::HOLDS_THE_ATTEMPT),
            Format::Nfg => (!text.is_ascii()).then_some(sharing::GAMBIT_16_NEEDS_ASCII),
            Format::Latex | Format::LatexLetters => {
                needs_unicode_engine(text).then_some(sharing::NEEDS_A_UNICODE_ENGINE)
            }
            Format::Csv | Format::Markdown | Format::Lp => None,
        }
    }

    pub fn file_name(self, session: &Session, request: &Request) -> String {
        let title = session.title();
        let is_files_name = session.file.as_deref() == Some(title);
        let title = title.rsplit_once('.').filter(|_| is_files_name).map_or(title, |(stem, _)| stem);
        let stem = file_stem(title);
        let suffix = match request.content {
            Content::Game(Version::Changed) if self.has_versions() => "-changed",
            Content::Plots(..) => "-plot",
            Content::Game(_) | Content::BothGames => "",
        };
        format!("{stem}{suffix}.{}", self.extension)
    }
}

/// `Prisoner's dilemma` as `prisoners-dilemma`.
pub fn file_stem(title: &str) -> String {
    const MAX_WORDS: usize = 8;
    let title = title.replace('\'', "").to_ascii_lowercase();
    let words = title.split(|letter: char| letter.is_ascii() && !letter.is_ascii_alphanumeric());
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).take(MAX_WORDS).collect();
    if words.is_empty() { "game".into() } else { words.join("-") }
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

fn picture(scene: &Scene, request: &Request) -> Result<String> {
    let title = scene.document().title.trim();
    let versions: &[Version] = match &request.content {
        Content::Plots(version, plots) => {
            let caption = if *version == Version::Changed { version.name() } else { "" };
            return Ok(slides::of_plots(plots, Words { title, caption }));
        }
        Content::Game(version) => std::slice::from_ref(version),
        Content::BothGames => &Version::BOTH,
    };
    problem(scene)?;
    let answer = versions.contains(&Version::Changed).then(|| answer(scene)).transpose()?;
    let grid = |&version: &Version| Grid {
        heading: if answer.is_some() { version.name() } else { "" },
        game: scene.game(version),
        target: scene.target().filter(|_| version == Version::Changed),
    };
    let has_marks = request.has_marks && scene.shows_marks() && scene.findings.is_none();
    let caption =
        answer.filter(|_| has_marks).map(|answer| sharing::picture_caption(scene, answer).to_string());
    let words = Words { title, caption: &caption.unwrap_or_default() };
    slides::of_games(scene.document(), &versions.iter().map(grid).collect::<Vec<_>>(), has_marks, words)
}
