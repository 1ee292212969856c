//! The panels of the Equilibria and Play tabs. They are built into a wasm module of their own, which the page
//! fetches when one of them is first opened, since the first answer needs none of it.

mod correlated;
mod desk;
mod elimination;
mod lists;
mod mixing;
mod mount;
mod pending;
mod play;
mod rounds;
mod topics;

pub use mount::Explorer;
