//! Pictures, as SVG text. Those for the page take their colours from its stylesheet, by class.

pub mod games;
pub mod plots;
pub mod qr;
pub mod states;

/// Users' text as the content of an element or a quoted attribute, in SVG or HTML.
pub fn escape(text: &str) -> String {
    let letter = |letter: char| match letter {
        '&' => "&amp;".into(),
        '<' => "&lt;".into(),
        '>' => "&gt;".into(),
        '"' => "&quot;".into(),
        // XML has no way to write these.
        '\0'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => " ".into(),
        _ => String::from(letter),
    };
    text.chars().map(letter).collect()
}

/// Whole units keep float formatting out of the download.
type Point = (i32, i32);

struct Svg(String);

impl Svg {
    fn new((width, height): Point, description: &str) -> Self {
        Self(format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" aria-label="{}">"#,
            escape(description)
        ))
    }

    /// `style` is attributes, such as `class="axis"`.
    fn text(&mut self, (x, y): Point, anchor: &str, style: &str, text: &str) {
        self.0 += &format!(r#"<text x="{x}" y="{y}" text-anchor="{anchor}" {style}>{}</text>"#, escape(text));
    }

    fn rect(&mut self, (x, y): Point, (width, height): Point, style: &str) {
        self.0 += &format!(r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" {style}/>"#);
    }

    fn circle(&mut self, (x, y): Point, radius: i32, style: &str) {
        self.0 += &format!(r#"<circle cx="{x}" cy="{y}" r="{radius}" {style}/>"#);
    }

    fn line(&mut self, points: &[Point], style: &str) {
        let points: String = points.iter().map(|(x, y)| format!("{x},{y} ")).collect();
        self.0 += &format!(r#"<polyline points="{points}" fill="none" {style}/>"#);
    }

    fn finish(self) -> String {
        self.0 + "</svg>"
    }
}

/// At most `most` letters of `text`.
fn clipped(text: &str, most: usize) -> String {
    if text.chars().count() <= most {
        text.into()
    } else {
        text.chars().take(most - 1).chain(['…']).collect()
    }
}
