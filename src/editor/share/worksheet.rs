//! A lesson on paper: its worksheet, and the key to that.

use super::embeds::is_local;
use crate::editor::explain::letters;
use crate::editor::explain::practise::{lesson::listed, worksheet as words};
use crate::editor::pictures::escape;
use crate::editor::pictures::slides::{self, Grid, Words};
use crate::editor::scene::{Findings, Scene, all_settled};
use crate::editor::state::{Assignment, Lesson};
use crate::formats::link;
use crate::model::{Document, Error, Result};

/// The key is a page of its own, so that it is never handed out with the sheet by mistake.
#[derive(Clone, Copy, PartialEq)]
pub enum Paper {
    Worksheet,
    Key,
}

impl Paper {
    pub fn name(self) -> &'static str {
        match self {
            Self::Worksheet => "worksheet",
            Self::Key => "key",
        }
    }

    /// A whole HTML page. On a worksheet, each game links to the playground at `page`, if students can reach that.
    /// A game that can't be printed says why, in its place.
    pub async fn html(self, lesson: &Lesson, page: &str) -> String {
        const STYLE: &str = include_str!("../../../static/worksheet.css");
        let lesson = lesson.without_attempts();
        let mut sections = String::new();
        for (index, scene) in all_settled(lesson.games().to_vec()).await.iter().enumerate() {
            let title = escape(&listed(index, scene.session.title(), false));
            let (heading, body) = match self {
                Self::Worksheet => (linked(title, scene, page), question(scene)),
                Self::Key => (title, answer(scene)),
            };
            sections += &format!("<section><h2>{heading}</h2>{}</section>\n", body.unwrap_or_else(paragraph));
        }
        let title = escape(lesson.title());
        let (title, preface) = match self {
            Self::Worksheet => (title, sheets_preface(&lesson)),
            Self::Key => (format!("Answer key: {title}"), legend(&[words::KEY_LEGEND, words::MARKS])),
        };
        format!(
            "<!doctype html>\n<html lang=\"en\"><meta charset=\"utf-8\"><title>{title}</title>\n\
             <style>{STYLE}</style>\n<h1>{title}</h1>\n{preface}\n{sections}</html>\n"
        )
    }
}

fn sheets_preface(lesson: &Lesson) -> String {
    let asks_for_a_change = lesson.games().iter().any(|game| game.attempt().is_some());
    let sentences: &[&str] = if asks_for_a_change {
        &[words::LEGEND, words::MARKS, words::HOW_TO_CHANGE]
    } else {
        &[words::LEGEND]
    };
    format!("<p class=\"blanks\"><span>Name</span><span>Date</span></p>\n{}", legend(sentences))
}

fn legend(sentences: &[&str]) -> String {
    format!("<p class=\"legend\">{}</p>", sentences.join(" "))
}

fn paragraph(text: impl ToString) -> String {
    format!("<p>{}</p>", escape(&text.to_string()))
}

fn list(lines: Vec<impl ToString>) -> String {
    let items: String = lines.iter().map(|line| format!("<li>{}</li>", escape(&line.to_string()))).collect();
    if items.is_empty() { items } else { format!("<ul>{items}</ul>") }
}

fn linked(title: String, scene: &Scene, page: &str) -> String {
    match link::pack(&scene.session.to_json()) {
        Ok(packed) if !is_local(page) => {
            format!("<a href=\"{}\">{title}</a>", escape(&format!("{page}#{packed}")))
        }
        Ok(_) | Err(_) => title,
    }
}

fn picture(document: &Document, grids: &[Grid], has_marks: bool) -> Result<String> {
    slides::of_games(document, grids, has_marks, Words::default())
}

fn question(scene: &Scene) -> Result<String> {
    let Some(original) = scene.original.as_deref() else { return answer(scene) };
    let bare =
        |document, game| picture(document, &[Grid { heading: "", game: Some(game), target: None }], false);
    let task = match (scene.session.assignment(), &scene.findings) {
        (_, Some(findings)) => format!(
            "{}{}<p class=\"blanks\"><span>Answer</span></p>",
            paragraph(words::find(findings.sought)),
            bare(&findings.document, &findings.game)?
        ),
        (Some(Assignment::Redesign), _) => {
            let target = &scene.answer.as_ref().map_err(Error::clone)?.solution.target;
            let grids = [("The game", Some(original)), ("Your game", None)].map(|(heading, game)| Grid {
                heading,
                game,
                target: Some(target),
            });
            format!(
                "{}{}<p class=\"blanks cost\"><span>Cost</span></p>",
                paragraph(words::change(scene, target)),
                picture(scene.document(), &grids, true)?
            )
        }
        (Some(Assignment::Find(_)) | None, None) => bare(scene.document(), original)?,
    };
    let note = Some(&scene.session.note).filter(|note| !note.is_empty()).map(paragraph);
    let beyond_the_grid = [letters::on_paper(scene.document()), words::dynamics(scene.document())].concat();
    Ok(note.unwrap_or_default() + &task + &list(beyond_the_grid))
}

fn answer(scene: &Scene) -> Result<String> {
    if let Some(solved) = Findings::worked_out(&scene.session) {
        let grid = Grid { heading: "", game: Some(&solved.game), target: None };
        return Ok(picture(&solved.document, &[grid], true)? + &list(words::found(&solved)));
    }
    let answer = scene.answer.as_ref().map_err(Error::clone)?;
    let grid = Grid { heading: "", game: Some(&answer.changed), target: Some(&answer.solution.target) };
    Ok(picture(scene.document(), &[grid], true)? + &paragraph(words::least_cost(scene, answer)))
}
