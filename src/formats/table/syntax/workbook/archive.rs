//! The zip file around a workbook, and the XML in it. A few kilobytes can claim gigabytes.

use std::borrow::Cow;
use std::collections::HashMap;
use std::io::{BufReader, Cursor, Read};

use quick_xml::XmlVersion;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use crate::model::{Error, Result, limits};

const ODS_TYPE: &str = "application/vnd.oasis.opendocument.spreadsheet";
/// Each is known by a part that it holds.
const OTHER_DOCUMENTS: [(&str, &str); 3] = [
    ("xl/workbook.bin", "a binary Excel workbook"),
    ("word/document.xml", "a Word document"),
    ("ppt/presentation.xml", "a PowerPoint presentation"),
];

#[derive(Clone, Copy)]
pub enum Dialect {
    Xlsx,
    Ods,
}

pub fn damaged() -> Error {
    Error::invalid("This workbook is damaged or cut short. Save it again, or copy its cells and paste them.")
}

pub fn too_many_bytes() -> Error {
    Error::too_large(format!("This workbook unpacks to more than {} MB.", limits::WORKBOOK_MEGABYTES))
}

/// A step through an XML file. Names are without their prefixes.
pub enum Xml<'a> {
    Open(&'a str, Attributes<'a>),
    Text(&'a str),
    Close(&'a str),
}

pub struct Attributes<'a>(&'a BytesStart<'a>);

impl Attributes<'_> {
    pub fn get(&self, name: &str) -> Option<Cow<'_, str>> {
        let mut attributes = self.0.attributes();
        let found =
            attributes.with_checks(false).flatten().find(|it| it.key.local_name().as_ref() == name)?;
        found.normalized_value(XmlVersion::Implicit1_0).ok()
    }

    /// One that doesn't parse is past every limit.
    pub fn count(&self, name: &str) -> Option<usize> {
        self.get(name).map(|value| value.parse().unwrap_or(usize::MAX))
    }

    pub fn is_on(&self, name: &str) -> bool {
        matches!(self.get(name).as_deref(), Some("1" | "true"))
    }
}

pub struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// By their names in lower case, since programs differ in that.
    parts: HashMap<String, usize>,
}

impl<'a> Archive<'a> {
    /// Opens a workbook that is within the limits, and says which kind it is.
    pub fn open(bytes: &'a [u8]) -> Result<(Self, Dialect)> {
        let zip = ZipArchive::new(Cursor::new(bytes)).map_err(|_| damaged())?;
        let mut archive = Self { zip, parts: HashMap::new() };
        archive.list_parts()?;
        let other =
            |what: &str| Err(Error::invalid(format!("This is {what}. Copy its table, and paste it.")));
        if let Some((_, what)) = OTHER_DOCUMENTS.iter().find(|(part, _)| archive.has(part)) {
            return other(what);
        }
        if archive.has("[Content_Types].xml") {
            return Ok((archive, Dialect::Xlsx));
        }
        let mut kind = String::new();
        match archive.zip.by_name("mimetype") {
            Ok(mut file) => file.read_to_string(&mut kind).map_err(|_| damaged())?,
            Err(_) => return other("a zip file with no workbook in it"),
        };
        if kind.starts_with(ODS_TYPE) {
            Ok((archive, Dialect::Ods))
        } else {
            other("a document, and not a spreadsheet")
        }
    }

    /// The sizes that the parts declare are added up first, so that an honest giant is refused at once.
    fn list_parts(&mut self) -> Result<()> {
        let mut total = 0u64;
        for index in 0..self.zip.len() {
            let part = self.zip.by_index_raw(index).map_err(|_| damaged())?;
            total = total.saturating_add(part.size());
            self.parts.insert(
                String::from_utf8_lossy(part.name_raw()).to_ascii_lowercase().replace('\\', "/"),
                index,
            );
        }
        if total > limits::WORKBOOK_BYTES as u64 {
            return Err(too_many_bytes());
        }
        for index in 0..self.zip.len() {
            let part = self.zip.by_index(index).map_err(|_| damaged())?;
            let declared = part.size();
            if std::io::copy(&mut part.take(declared + 1), &mut std::io::sink()).ok() != Some(declared) {
                return Err(damaged());
            }
        }
        Ok(())
    }

    pub fn has(&self, part: &str) -> bool {
        self.parts.contains_key(&part.to_ascii_lowercase())
    }

    #[expect(clippy::wildcard_enum_match_arm, reason = "no other kind of XML holds anything of a sheet")]
    pub fn walk(&mut self, part: &str, step: &mut dyn FnMut(Xml) -> Result<()>) -> Result<()> {
        let index = *self.parts.get(&part.to_ascii_lowercase()).ok_or_else(damaged)?;
        let mut xml =
            quick_xml::Reader::from_reader(BufReader::new(self.zip.by_index(index).map_err(|_| damaged())?));
        xml.config_mut().expand_empty_elements = true;
        let mut buffer = Vec::new();
        let mut depth = 0usize;
        loop {
            buffer.clear();
            match xml.read_event_into(&mut buffer).map_err(|_| damaged())? {
                Event::Start(tag) => {
                    depth += 1;
                    step(Xml::Open(tag.local_name().as_ref(), Attributes(&tag)))?;
                }
                Event::End(tag) => {
                    depth = depth.saturating_sub(1);
                    step(Xml::Close(tag.local_name().as_ref()))?;
                }
                Event::Text(text) => step(Xml::Text(&text.xml10_content()))?,
                Event::CData(text) => step(Xml::Text(&text))?,
                Event::GeneralRef(name) => {
                    step(Xml::Text(&unescape(&format!("&{};", &*name)).map_err(|_| damaged())?))?
                }
                // A sheet that is cut short would pass for a smaller game.
                Event::Eof => return if depth == 0 { Ok(()) } else { Err(damaged()) },
                _ => {}
            }
        }
    }
}
