//! The playground as Trunk builds it. All of it is in the library's `ui`; only a binary gets
//! whole-program optimisation when the library is an rlib too, and that saves a tenth of the code.

use game_changer as _;

fn main() {}
