//! How our JSON files are laid out: one field to a line, so that a matrix stays in one piece.

use std::io::{Result, Write};

use serde::Serialize;
use serde_json::ser::Formatter;

/// `<` is escaped too, so that the JSON can sit in a `<script>` element whatever its names hold.
pub fn write(object: &impl Serialize) -> String {
    let mut bytes = Vec::new();
    let mut serializer = serde_json::Serializer::with_formatter(&mut bytes, FieldPerLine::default());
    object.serialize(&mut serializer).expect("our types have only text as keys, and memory takes any write");
    String::from_utf8(bytes).expect("serde_json writes UTF-8")
}

#[derive(Default)]
struct FieldPerLine {
    /// How many objects are open. Only the outermost is broken into lines.
    depth: usize,
}

impl Formatter for FieldPerLine {
    fn begin_object<W: ?Sized + Write>(&mut self, writer: &mut W) -> Result<()> {
        self.depth += 1;
        writer.write_all(b"{")
    }

    fn end_object<W: ?Sized + Write>(&mut self, writer: &mut W) -> Result<()> {
        self.depth -= 1;
        writer.write_all(if self.depth == 0 { b"\n}\n" } else { b"}" })
    }

    fn begin_object_key<W: ?Sized + Write>(&mut self, writer: &mut W, is_first: bool) -> Result<()> {
        if self.depth > 1 {
            return self.begin_array_value(writer, is_first);
        }
        writer.write_all(if is_first { b"\n  " } else { b",\n  " })
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, writer: &mut W) -> Result<()> {
        writer.write_all(b": ")
    }

    fn begin_array_value<W: ?Sized + Write>(&mut self, writer: &mut W, is_first: bool) -> Result<()> {
        writer.write_all(if is_first { b"" } else { b", " })
    }

    fn write_string_fragment<W: ?Sized + Write>(&mut self, writer: &mut W, text: &str) -> Result<()> {
        writer.write_all(text.replace('<', r"\u003c").as_bytes())
    }
}
