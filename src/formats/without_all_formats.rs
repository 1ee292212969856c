//! What stands in for the readers that need the feature `all-formats`, when it is turned off.

use super::reading::{Contents, Readings};
use super::table::TableOptions;
use crate::model::{Error, Result};

pub fn read_html(_: &str, _: &TableOptions) -> Result<Readings> {
    Err(turned_off("HTML"))
}

pub fn read_workbook(_: &[u8], _: &TableOptions) -> Result<Readings> {
    Err(turned_off("a workbook"))
}

pub fn read_code_page(_: &[u8], _: &dyn Fn(&str) -> Result<Contents>) -> Result<Contents> {
    Err(turned_off("text that isn't Unicode"))
}

fn turned_off(what: &str) -> Error {
    Error::invalid(format!("Reading {what} needs the crate's feature “all-formats”, which is turned off."))
}
