//! The one-screen guide.

use crate::editor::explain::dialogs::guide::{GLOSSARY, HOW_TO, PAPER};
use crate::ui::dom::{El, el};
use crate::ui::kit::hint;
use crate::ui::runtime::App;

pub fn content(_: App) -> El {
    let step = |(opening, rest)| el("li").child(el("strong").text(opening)).text(" ").text(rest);
    let entry = |(term, meaning)| el("div").child(el("dt").text(term)).child(el("dd").text(meaning));
    el("div.stack")
        .child(el("ol.how-to").children(HOW_TO.map(step)))
        .child(el("dl.glossary").children(GLOSSARY.map(entry)))
        .child(hint(PAPER))
}
