//! The JavaScript API. `types.d.ts` documents it.

mod calls;
mod floats;
mod input;
mod objects;
mod output;
