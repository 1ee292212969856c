//! Random games.

use fastrand::Rng;

use crate::model::{Cell, Document, Kind, Result, Shape, Target};

/// Payoffs and Ω run from 0 to `highest`. Only 32-bit draws are made, so a seed means the same everywhere.
pub fn random_game(random: &mut Rng, kind: Kind, axes: [usize; 2], highest: u32) -> Result<Document> {
    let shape = Shape::new(kind, axes.into())?;
    let payoffs = shape.entries().map(|_| random.u32(..=highest).to_string().into()).collect();
    let omega: Vec<String> = (0..=highest).map(|level| level.to_string()).collect();
    let target = Cell(random.u32(..shape.cell_count() as u32) as usize);
    Ok(Document {
        omega: Some(omega.join(", ").into()),
        target: Some(Target::Profile(target)),
        ..Document::new(shape, payoffs)
    })
}
