//! What the Equilibria and Play tabs compute. They study the games and never change them, so all that they
//! get from the scene is an [`Exhibit`], and all that they send back is a [`Request`].

mod contest;
mod exhibit;
mod mixing;
mod plane;
mod request;

pub use contest::{Contest, ROUNDS};
pub use exhibit::Exhibit;
pub use mixing::{Mixing, PayoffLine};
pub use plane::{Plane, PlanePoint, lottery};
pub use request::Request;
