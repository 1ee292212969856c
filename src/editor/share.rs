//! Links and embeds that carry a session.

use super::pictures::escape;
use super::{Session, Settings};
use crate::formats::json::string;

/// `page` is the address of the playground's page, and `packed` the session as a link holds it.
pub fn link(page: &str, packed: &str, settings: &Settings) -> String {
    format!("{page}#{packed}{}", parameters(settings))
}

fn parameters(settings: &Settings) -> String {
    let embed = if settings.is_embedded { "&embed" } else { "" };
    settings.pairs().iter().fold(embed.into(), |all, (name, value)| format!("{all}&{name}={value}"))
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
    format!(
        r#"{{"parameters": {}, "problem": {}}}"#,
        string(&parameters(settings)),
        string(&session.to_json())
    )
}
