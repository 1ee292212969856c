//! Links and embeds that carry a session.

use serde::Serialize;

use crate::editor::pictures::escape;
use crate::editor::state::{Session, Settings};
use crate::formats::json;

/// `page` is the address of the playground's page, and `packed` the session as a link holds it.
pub fn link(page: &str, packed: &str, settings: &Settings) -> String {
    format!("{page}#{packed}{}", parameters(settings))
}

fn parameters(settings: &Settings) -> String {
    let mut parameters = String::from(if settings.is_embedded { "&embed" } else { "" });
    for (name, value) in settings.pairs() {
        parameters += &format!("&{name}={value}");
    }
    parameters
}

/// Uses only attributes that Canvas keeps.
pub fn iframe(page: &str, packed: &str, title: &str, settings: &Settings) -> String {
    let source = link(page, packed, &Settings { is_embedded: true, ..settings.clone() });
    format!(
        "<iframe src=\"{}\" title=\"Game Changer: {}\" width=\"100%\" height=\"720\" style=\"border: 0\" allow=\"clipboard-write; fullscreen\"></iframe>",
        escape(&source),
        escape(title)
    )
}

pub fn element(script: &str, session: &Session, settings: &Settings) -> String {
    let attributes: String =
        settings.pairs().iter().map(|(name, value)| format!(" {name}=\"{value}\"")).collect();
    format!(
        "<script src=\"{}\" defer></script>\n<game-changer{attributes}>\n<script type=\"application/json\">\n{}</script>\n</game-changer>",
        escape(script),
        session.to_json()
    )
}

/// What the single file opens on, as JSON that can sit in a `<script>` element.
pub fn standalone_start(session: &Session, settings: &Settings) -> String {
    #[derive(Serialize)]
    struct Start {
        parameters: String,
        problem: String,
    }
    json::write(&Start { parameters: parameters(settings), problem: session.to_json() })
}
