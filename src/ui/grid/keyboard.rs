//! Moving among a grid's inputs by keyboard, as in a spreadsheet.

use web_sys::{Element, KeyboardEvent};

use crate::ui::dom::{find, find_all, input};
use crate::ui::kit::Arrow;

/// Where a key moves the focus from `here`, one of `inputs`, which lie `across` to a row.
pub fn destination(
    event: &KeyboardEvent,
    here: &Element,
    inputs: &[Element],
    across: usize,
) -> Option<Element> {
    if event.alt_key() || event.ctrl_key() || event.meta_key() || event.is_composing() {
        return None;
    }
    let step = |arrow: Arrow| arrow.step(inputs, here, across).cloned();
    let has_locks = here.closest(".lockable").is_ok_and(|payoff| payoff.is_some());
    match (event.key().as_str(), event.shift_key()) {
        // Tab has to stop at the padlocks.
        ("Tab", _) if has_locks => None,
        ("Tab", false) => step(Arrow::Right),
        ("Tab", true) => step(Arrow::Left),
        ("Enter", false) => step(Arrow::Down),
        ("Enter", true) => step(Arrow::Up),
        (key, false) => {
            let arrow = Arrow::from_key(key).filter(|&arrow| leaves_the_text(arrow, here))?;
            name_beyond_the_edge(arrow, here).or_else(|| step(arrow))
        }
        (_, true) => None,
    }
}

/// Left and Right move the caret until it reaches that end, unless all of the text is selected.
fn leaves_the_text(arrow: Arrow, here: &Element) -> bool {
    let text_box = input(here);
    let (Ok(Some(start)), Ok(Some(end))) = (text_box.selection_start(), text_box.selection_end()) else {
        return false;
    };
    let len = text_box.value().encode_utf16().count() as u32;
    let is_all_selected = start == 0 && end == len;
    match arrow {
        Arrow::Up | Arrow::Down => true,
        Arrow::Left => is_all_selected || end == 0,
        Arrow::Right => is_all_selected || start == len,
    }
}

/// Off the top and the left edge are the actions' names.
fn name_beyond_the_edge(arrow: Arrow, here: &Element) -> Option<Element> {
    let row = here.closest("tr").ok()??;
    match arrow {
        Arrow::Left if *find(&row, "[data-index]")? == *here => find(&row, "th input").map(Element::from),
        Arrow::Up if row.previous_element_sibling().is_none() => {
            let cell = here.closest("td").ok()??;
            let column = find_all(&row, "td").iter().position(|other| *other == cell)?;
            find_all(&row.closest("table").ok()??, "thead input").into_iter().nth(column)
        }
        Arrow::Up | Arrow::Down | Arrow::Left | Arrow::Right => None,
    }
}
