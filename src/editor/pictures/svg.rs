//! SVG text, a shape at a time.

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

/// The stylesheet's class for a player's colour. The colours repeat.
pub fn player_class(player: usize) -> &'static str {
    const CLASSES: [&str; 6] = ["p0", "p1", "p2", "p3", "p4", "p5"];
    CLASSES[player % CLASSES.len()]
}

/// The style of something of `class` in `player`'s colour.
pub fn tint(class: &str, player: usize) -> String {
    format!(r#"class="{class} {}""#, player_class(player))
}

/// In whole pixels.
pub type Point = (i32, i32);

pub struct Svg(String);

impl Svg {
    pub fn new((width, height): Point, description: &str) -> Self {
        Self(format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" aria-label="{}">"#,
            escape(description)
        ))
    }

    /// `style` is attributes, such as `class="scale"`.
    pub fn text(&mut self, (x, y): Point, anchor: &str, style: &str, text: &str) {
        if !text.is_empty() {
            self.0 +=
                &format!(r#"<text x="{x}" y="{y}" text-anchor="{anchor}" {style}>{}</text>"#, escape(text));
        }
    }

    pub fn rect(&mut self, (x, y): Point, (width, height): Point, style: &str) {
        self.0 += &format!(r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" {style}/>"#);
    }

    pub fn circle(&mut self, (x, y): Point, radius: i32, style: &str) {
        self.0 += &format!(r#"<circle cx="{x}" cy="{y}" r="{radius}" {style}/>"#);
    }

    pub fn line(&mut self, points: &[Point], style: &str) {
        self.0 += &format!(r#"<polyline points="{}" fill="none" {style}/>"#, listed(points));
    }

    pub fn polygon(&mut self, corners: &[Point], style: &str) {
        self.0 += &format!(r#"<polygon points="{}" {style}/>"#, listed(corners));
    }

    /// Thousands of dots as one element. Its style must give it round line caps.
    pub fn dots(&mut self, points: &[Point], style: &str) {
        let moves: String = points.iter().map(|(x, y)| format!("M{x},{y}h0")).collect();
        self.0 += &format!(r#"<path d="{moves}" {style}/>"#);
    }

    /// A cubic Bézier curve.
    pub fn curve(&mut self, points: [Point; 4], style: &str) {
        let [start, first, second, end] = points.map(|(x, y)| format!("{x},{y}"));
        self.0 += &format!(r#"<path d="M{start} C{first} {second} {end}" fill="none" {style}/>"#);
    }

    /// Our own markup, never a user's text.
    pub fn markup(&mut self, markup: &str) {
        self.0 += markup;
    }

    pub fn finish(self) -> String {
        self.0 + "</svg>"
    }
}

fn listed(points: &[Point]) -> String {
    points.iter().map(|(x, y)| format!("{x},{y} ")).collect()
}

/// At most `most` letters of `text`.
pub fn clipped(text: &str, most: usize) -> String {
    if text.chars().count() <= most {
        text.into()
    } else {
        text.chars().take(most - 1).chain(['…']).collect()
    }
}
