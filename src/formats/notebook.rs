//! Jupyter notebooks, which are read as the text of their cells. What a cell printed is passed over.

use serde::Deserialize;

use crate::model::{Error, Result};

/// Said after a message that counts lines.
pub const HOW_IT_IS_READ: &str =
    "A notebook's lines are counted through all of its cells, with an empty one after each.";

#[derive(Deserialize)]
struct Notebook {
    cells: Vec<NotebookCell>,
}

#[derive(Deserialize)]
struct NotebookCell {
    source: CellSource,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum CellSource {
    Whole(String),
    Lines(Vec<String>),
}

pub fn is_notebook(json: &str) -> bool {
    json.contains("\"nbformat\":") && json.contains("\"cells\":")
}

pub fn text(json: &str) -> Result<String> {
    let notebook: Notebook = serde_json::from_str(json).map_err(|error| {
        Error::invalid(format!(
            "This Jupyter notebook is damaged at line {}, or is of an old version. Copy the cell that holds the game, and paste it.",
            error.line()
        ))
    })?;
    let text = |cell: NotebookCell| match cell.source {
        CellSource::Whole(text) => text,
        CellSource::Lines(lines) => lines.concat(),
    };
    Ok(notebook.cells.into_iter().map(|cell| format!("{}\n\n", text(cell).trim_end())).collect())
}
