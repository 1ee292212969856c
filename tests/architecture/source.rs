//! The crate's modules, parsed, without their tests.

use std::collections::BTreeMap;
use std::path::Path;

use syn::{File, Item};

/// `["install", "rounding", "side"]`; empty for the crate itself.
pub type ModulePath = Vec<String>;

pub fn modules() -> BTreeMap<ModulePath, File> {
    let mut modules = BTreeMap::new();
    read(Vec::new(), &mut modules);
    modules
}

fn read(path: ModulePath, modules: &mut BTreeMap<ModulePath, File>) {
    let stem = Path::new("src").join(path.join("/"));
    let places = [stem.join("lib.rs"), stem.join("mod.rs"), stem.with_extension("rs")];
    let text = places.iter().find_map(|place| std::fs::read_to_string(place).ok()).unwrap();
    let mut file = syn::parse_file(&text).unwrap();
    file.items.retain(|item| !matches!(item, Item::Mod(module) if module.ident == "tests"));
    for item in &file.items {
        if let Item::Mod(module) = item {
            read([&path[..], &[module.ident.to_string()]].concat(), modules);
        }
    }
    modules.insert(path, file);
}
