//! The page's reader of workbooks, HTML and code pages, as Trunk builds it. It is the library's `reader`.

use game_changer as _;

fn main() {}
