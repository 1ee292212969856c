//! One element type over Sycamore's nodes, and the few DOM calls that views make.

use sycamore::prelude::*;
use sycamore::web::{HtmlNode, ViewHtmlNode, ViewNode};
use wasm_bindgen::JsCast;
use web_sys::{
    ClipboardEvent, Element, Event, FocusOptions, HtmlElement, HtmlInputElement, KeyboardEvent, MouseEvent,
};

use crate::editor::explain::{Prose, Span};
use crate::editor::pictures::player_class;
use crate::editor::share::Clipboard;

pub struct El(HtmlNode);

/// From a tag and its classes: `el("p.hint.wide")`.
pub fn el(selector: &'static str) -> El {
    let (tag, classes) = selector.split_once('.').unwrap_or((selector, ""));
    let element = El(HtmlNode::create_element(tag.into()));
    if classes.is_empty() { element } else { element.attr("class", &classes.replace('.', " ")) }
}

impl El {
    pub fn around(element: &Element) -> Self {
        Self(HtmlNode::from_web_sys(element.clone().into()))
    }

    pub fn emptied(element: &Element) -> Self {
        element.set_text_content(None);
        Self::around(element)
    }

    pub fn node(&self) -> Element {
        self.0.as_web_sys().clone().unchecked_into()
    }

    pub fn attr(self, name: &str, value: &str) -> Self {
        // This fails only on a malformed name, and the names are ours.
        let _ = self.node().set_attribute(name, value);
        self
    }

    pub fn flag(self, name: &str, is_set: bool) -> Self {
        if is_set { self.attr(name, "") } else { self }
    }

    /// An ARIA state that is `true` or `false`.
    pub fn state(self, name: &str, is_true: bool) -> Self {
        set_state(&self.node(), name, is_true);
        self
    }

    pub fn label(self, label: &str) -> Self {
        self.attr("aria-label", label)
    }

    /// Names the element across redraws, so that it keeps the focus.
    pub fn key(self, key: &str) -> Self {
        self.attr("data-key", key)
    }

    /// For names and numbers, which a browser must not translate.
    pub fn verbatim(self) -> Self {
        self.attr("translate", "no")
    }

    pub fn tint(self, player: usize) -> Self {
        let classes = format!("{} {}", self.node().class_name(), player_class(player));
        self.attr("class", classes.trim_start())
    }

    pub fn text(self, text: &str) -> Self {
        self.with(View::from_node(HtmlNode::create_text_node(text.to_string().into())))
    }

    /// A rounded number in it is a button, which shows the exact one.
    pub fn prose(self, prose: &Prose) -> Self {
        let cells: Vec<String> = prose.cells.iter().map(|cell| cell.index().to_string()).collect();
        set_attribute(&self.node(), "data-cells", (!cells.is_empty()).then(|| cells.join(" ")).as_deref());
        self.spans(prose, || el("button.rounded").attr("type", "button"))
    }

    /// For inside a button, which can't hold another.
    pub fn inert_prose(self, prose: &Prose) -> Self {
        self.spans(prose, || el("span.rounded"))
    }

    fn spans(self, prose: &Prose, rounded: fn() -> Self) -> Self {
        prose.spans.iter().fold(self, |parent, Span { text, exact, player, is_verbatim }| {
            let span = match exact {
                Some(exact) => rounded().attr("title", exact).child(el("span").text(text)),
                None if *is_verbatim || player.is_some() => el("bdi").text(text),
                None => return parent.text(text),
            };
            let span = if *is_verbatim { span.verbatim() } else { span };
            parent.child(match player {
                Some(player) => span.tint(*player),
                None => span,
            })
        })
    }

    /// Only for pictures from the editor, which escapes users' text.
    pub fn svg(self, svg: &str) -> Self {
        self.node().set_inner_html(svg);
        self.verbatim()
    }

    pub fn with(mut self, view: View) -> Self {
        self.0.append_view(view);
        self
    }

    pub fn child(mut self, child: Self) -> Self {
        self.0.append_child(child.0);
        self
    }

    pub fn children(self, children: impl IntoIterator<Item = Self>) -> Self {
        children.into_iter().fold(self, Self::child)
    }

    pub fn on(mut self, event: &'static str, handler: impl Fn(Event) + 'static) -> Self {
        self.0.set_event_handler(event.into(), handler);
        self
    }

    /// Runs `update` now, and again whenever a signal that it reads changes.
    pub fn live(self, update: impl Fn(&Element) + 'static) -> Self {
        let node = self.node();
        create_effect(move || update(&node));
        self
    }

    pub fn live_text(self, text: impl Fn() -> String + 'static) -> Self {
        self.live_inert_prose(move || text().into())
    }

    pub fn live_prose(self, prose: impl Fn() -> Prose + 'static) -> Self {
        self.redrawn(prose, Self::prose)
    }

    pub fn live_inert_prose(self, prose: impl Fn() -> Prose + 'static) -> Self {
        self.redrawn(prose, Self::inert_prose)
    }

    /// Leaves equal prose alone, since a screen reader would announce it again, and a browser translate it again.
    fn redrawn(self, prose: impl Fn() -> Prose + 'static, draw: fn(Self, &Prose) -> Self) -> Self {
        let node = self.node();
        let mut drawn = Prose::default();
        create_effect(move || {
            let prose = prose();
            if prose != drawn {
                draw(Self::emptied(&node), &prose);
                drawn = prose;
            }
        });
        self
    }

    pub fn live_svg(self, svg: impl Fn() -> String + 'static) -> Self {
        self.live(move |node| drop(Self::around(node).svg(&svg())))
    }

    pub fn live_flag(self, name: &'static str, is_set: impl Fn() -> bool + 'static) -> Self {
        self.live(move |node| set_flag(node, name, is_set()))
    }

    pub fn live_state(self, name: &'static str, state: impl Fn() -> bool + 'static) -> Self {
        self.live(move |node| set_state(node, name, state()))
    }

    pub fn shown_if(self, is_shown: impl Fn() -> bool + 'static) -> Self {
        self.live_flag("hidden", move || !is_shown())
    }
}

impl From<El> for View {
    fn from(element: El) -> Self {
        Self::from_node(element.0)
    }
}

/// Drawn again whenever a signal that `draw` reads changes.
pub fn region(draw: impl FnMut() -> View + 'static) -> View {
    View::from(draw)
}

/// Leaves an equal value alone, since setting it again may lay the element out again.
pub fn set_attribute(node: &Element, name: &str, value: Option<&str>) {
    if node.get_attribute(name).as_deref() == value {
        return;
    }
    let _ = match value {
        Some(value) => node.set_attribute(name, value),
        None => node.remove_attribute(name),
    };
}

/// An attribute that says something just by being there.
pub fn set_flag(node: &Element, name: &str, is_set: bool) {
    set_attribute(node, name, is_set.then_some(""));
}

pub fn set_state(node: &Element, name: &str, is_true: bool) {
    set_attribute(node, name, Some(if is_true { "true" } else { "false" }));
}

/// Leaves equal text alone, since a screen reader would announce it again.
pub fn set_text(node: &Element, text: &str) {
    if node.text_content().as_deref() != Some(text) {
        node.set_text_content(Some(text));
    }
}

pub fn find(within: &Element, selector: &str) -> Option<HtmlElement> {
    within.query_selector(selector).ok().flatten().map(JsCast::unchecked_into)
}

pub fn find_all(within: &Element, selector: &str) -> Vec<Element> {
    let Ok(list) = within.query_selector_all(selector) else { return Vec::new() };
    (0..list.length()).filter_map(|index| list.item(index)).map(JsCast::unchecked_into).collect()
}

pub fn focus(element: &Element) {
    let _ = element.unchecked_ref::<HtmlElement>().focus();
}

/// Without scrolling to it.
pub fn focus_in_place(element: &Element) {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    let _ = element.unchecked_ref::<HtmlElement>().focus_with_options(&options);
}

/// If `change` redraws or hides the focused control, the new one takes the focus, or else a `control` near it.
pub fn keep_focus_within(root: &Element, control: &str, change: impl FnOnce()) {
    let Some(focused) = find(root, ":focus") else { return change() };
    let ancestors: Vec<Element> =
        std::iter::successors(focused.parent_element(), |element| element.parent_element()).collect();
    change();
    if focused.is_connected() && !focused.has_attribute("hidden") {
        return;
    }
    let key = focused.get_attribute("data-key");
    let twin = find_all(root, "[data-key]:not([hidden])")
        .into_iter()
        .find(|control| control.get_attribute("data-key") == key);
    let near = || {
        ancestors
            .iter()
            .filter(|element| element.is_connected())
            .find_map(|element| find_all(element, control).into_iter().find(is_shown))
    };
    if let Some(twin) = twin {
        focus(&twin);
    } else if let Some(near) = near() {
        focus_in_place(&near);
    }
}

/// Moves the focus from a text box to just outside it, so that keys are no longer typed and Tab goes on from there.
pub fn step_out_of(text_box: &Element) {
    if let Some(parent) = text_box.parent_element() {
        focus_in_place(&El::around(&parent).attr("tabindex", "-1").node());
    }
}

pub fn is_shown(element: &Element) -> bool {
    element.unchecked_ref::<HtmlElement>().offset_parent().is_some()
}

pub fn has_focus(element: &Element) -> bool {
    element.matches(":focus") == Ok(true)
}

pub fn put_caret_at_end(element: &Element) {
    // A position past the end means the end.
    let _ = input(element).set_selection_range(u32::MAX, u32::MAX);
}

/// The nearest element that matches `selector`, from the event's target outwards.
pub fn target(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// A text area and a select have `value` too.
pub fn input(element: &Element) -> &HtmlInputElement {
    element.unchecked_ref()
}

pub fn value(event: &Event) -> String {
    target(event, "input, select, textarea").map(|element| input(&element).value()).unwrap_or_default()
}

/// The number in the attribute `name` of the nearest element that has one, from the event's target outwards.
pub fn target_number(event: &Event, name: &str) -> Option<usize> {
    target(event, &format!("[{name}]"))?.get_attribute(name)?.parse().ok()
}

/// Where a pointer is, in the units of a picture that is centred in `surface`, as large as fits.
pub fn point_in_picture(surface: &Element, (width, height): (i32, i32), pointer: &MouseEvent) -> (i32, i32) {
    let scale = (f64::from(surface.client_width()) / f64::from(width))
        .min(f64::from(surface.client_height()) / f64::from(height));
    let from_centre = |offset: i32, length: i32| (f64::from(offset - length / 2) / scale) as i32;
    (
        width / 2 + from_centre(pointer.offset_x(), surface.client_width()),
        height / 2 + from_centre(pointer.offset_y(), surface.client_height()),
    )
}

pub fn key_of(event: &Event) -> String {
    event.unchecked_ref::<KeyboardEvent>().key()
}

pub fn pasted(event: &Event) -> Option<Clipboard> {
    let data = event.unchecked_ref::<ClipboardEvent>().clipboard_data()?;
    let [plain, html] = ["text/plain", "text/html"].map(|kind| data.get_data(kind).unwrap_or_default());
    Some(Clipboard { plain, html }).filter(|it| !it.plain.is_empty() || it.html_table().is_some())
}

/// `0,1,0`, as the page's hooks write an index path.
pub fn path(indices: &[usize]) -> String {
    indices.iter().map(usize::to_string).collect::<Vec<_>>().join(",")
}
