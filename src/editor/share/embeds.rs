//! Links and embeds that carry a game or a lesson.

use std::net::IpAddr;

use serde::Serialize;

use crate::editor::gradebook::PackageOptions;
use crate::editor::pictures::escape;
use crate::editor::state::Settings;
use crate::formats::json;

/// `page` is the address of the playground's page, and `packed` the document as a link holds it.
pub fn link(page: &str, packed: &str, settings: &Settings) -> String {
    format!("{page}#{packed}{}", settings.parameters())
}

/// Whether `page` is an address that only this computer can open.
pub fn is_local(page: &str) -> bool {
    let Some(rest) = page.strip_prefix("http://").or(page.strip_prefix("https://")) else { return true };
    let authority = rest.split('/').next().unwrap_or_default();
    let host =
        authority.rsplit_once(':').filter(|(_, port)| !port.ends_with(']')).map_or(authority, |it| it.0);
    match host.trim_matches(['[', ']']).parse::<IpAddr>() {
        Ok(address) => address.is_loopback() || address.is_unspecified(),
        Err(_) => host == "localhost" || host.ends_with(".localhost"),
    }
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

pub fn element(script: &str, document: &str, settings: &Settings) -> String {
    let attributes: String =
        settings.pairs().iter().map(|(name, value)| format!(" {name}=\"{value}\"")).collect();
    format!(
        "<script src=\"{}\" defer></script>\n<game-changer{attributes}>\n<script type=\"application/json\">\n{document}</script>\n</game-changer>",
        escape(script)
    )
}

/// What the single file opens on, as JSON that can sit in a `<script>` element.
pub fn standalone_start(document: &str, settings: &Settings, package: Option<PackageOptions>) -> String {
    #[derive(Serialize)]
    struct Start<'a> {
        parameters: String,
        problem: &'a str,
        #[serde(skip_serializing_if = "Option::is_none")]
        package: Option<String>,
    }
    json::write(&Start {
        parameters: settings.parameters(),
        problem: document,
        package: package.as_ref().map(json::write),
    })
}

#[cfg(test)]
mod tests {
    use super::is_local;

    #[test]
    fn only_this_computer_is_local() {
        let hosts = [
            "127.0.0.1:8080",
            "127.9.9.9",
            "localhost",
            "games.localhost:80",
            "[::1]",
            "[::1]:8080",
            "0.0.0.0",
        ];
        assert!(hosts.iter().all(|host| is_local(&format!("http://{host}/games/"))));
        assert!(["file:///games/week-3.html", "about:srcdoc", "blob:null/1"].into_iter().all(is_local));
        let hosts = ["example.edu", "localhost.example.edu", "127.example.edu:8443", "192.168.1.7:8080"];
        assert!(!hosts.iter().any(|host| is_local(&format!("https://{host}/localhost/"))));
    }
}
