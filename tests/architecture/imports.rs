//! Imports point one way: down the layers, and never round in a circle.

use std::collections::{BTreeMap, BTreeSet};

use syn::visit::{self, Visit};
use syn::{File, Item, ItemUse, UseTree, Visibility};

use crate::source::{ModulePath, modules};

/// The folders of a folder, from the bottom up. One may import only from the rows before its own.
const LAYERS: [(&[&str], &[&[&str]]); 3] = [
    (
        &[],
        &[
            &["model", "pausing", "bareiss"],
            &["install", "analysis", "formats"],
            &["api"],
            &["editor"],
            &["ui", "bindings"],
        ],
    ),
    (&["editor"], &[&["state"], &["scene", "gradebook"], &["explain"], &["pictures", "library"], &["share"]]),
    (
        &["ui"],
        &[
            &["dom"],
            &["runtime"],
            &["kit"],
            &["grid"],
            &["change", "analyse", "practise", "dialogs"],
            &["page"],
            &["playground"],
        ],
    ),
];

type Graph = BTreeMap<ModulePath, BTreeSet<ModulePath>>;

/// For each file, the files that define what it imports. Passing a name on with `pub use` doesn't count.
fn graph() -> Graph {
    let modules = modules();
    let imports_of = |(path, file): (&ModulePath, &File)| {
        let mut imports = Imports::default();
        imports.visit_file(file);
        let defining = imports.0.iter().filter_map(|import| definer(&modules, path, import));
        (path.clone(), defining.filter(|other| other != path).collect())
    };
    modules.iter().map(imports_of).collect()
}

#[derive(Default)]
struct Imports(Vec<Vec<String>>);

impl Visit<'_> for Imports {
    fn visit_item_use(&mut self, item: &ItemUse) {
        if matches!(item.vis, Visibility::Inherited) {
            self.0.extend(paths(&item.tree));
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.len() > 1 {
            self.0.push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        }
        visit::visit_path(self, path);
    }
}

fn paths(tree: &UseTree) -> Vec<Vec<String>> {
    match tree {
        UseTree::Path(step) => {
            paths(&step.tree).into_iter().map(|rest| [vec![step.ident.to_string()], rest].concat()).collect()
        }
        UseTree::Name(name) => vec![vec![name.ident.to_string()]],
        UseTree::Rename(rename) => vec![vec![rename.ident.to_string()]],
        UseTree::Glob(_) => vec![Vec::new()],
        UseTree::Group(group) => group.items.iter().flat_map(paths).collect(),
    }
}

/// The module that defines what `import` names, as seen `from` a module. `None` outside the crate.
fn definer(modules: &BTreeMap<ModulePath, File>, from: &ModulePath, import: &[String]) -> Option<ModulePath> {
    let mut here = from.clone();
    for (depth, name) in import.iter().enumerate() {
        let child = [&here[..], std::slice::from_ref(name)].concat();
        match name.as_str() {
            "crate" => here.clear(),
            "super" => here.truncate(here.len() - 1),
            "self" => {}
            _ if modules.contains_key(&child)
                && (depth + 1 < import.len() || passed_on(&modules[&here], name).is_none()) =>
            {
                here = child;
            }
            _ if depth == 0 => return None,
            _ => {
                return match passed_on(&modules[&here], name) {
                    Some(source) => definer(modules, &here, &source),
                    None => Some(here),
                };
            }
        }
    }
    Some(here)
}

/// Where `file` gets a `name` that it passes on.
fn passed_on(file: &File, name: &str) -> Option<Vec<String>> {
    let public_uses = file.items.iter().filter_map(|item| match item {
        Item::Use(item) if !matches!(item.vis, Visibility::Inherited) => Some(paths(&item.tree)),
        _ => None,
    });
    public_uses.flatten().find(|path| path.last().is_some_and(|last| last == name))
}

/// The files that lie on a cycle or lead to one.
fn tangled(mut graph: Graph) -> Vec<String> {
    loop {
        let imports_nothing_left =
            |imports: &BTreeSet<ModulePath>| imports.iter().all(|other| !graph.contains_key(other));
        let leaves: Vec<ModulePath> = graph
            .iter()
            .filter(|(_, imports)| imports_nothing_left(imports))
            .map(|(path, _)| path.clone())
            .collect();
        if leaves.is_empty() {
            return graph.keys().map(|path| path.join("/")).collect();
        }
        graph.retain(|path, _| !leaves.contains(path));
    }
}

fn module(path: &str) -> ModulePath {
    path.split('/').map(String::from).collect()
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    assert_eq!(tangled(graph()), [""; 0]);
}

#[test]
fn a_circle_would_be_found_even_through_a_folders_exports() {
    let mut graph = graph();
    assert!(graph[&module("install/solver")].contains(&module("install/normal_form/order_goal")));
    graph.get_mut(&module("install/normal_form/a_zero")).unwrap().insert(module("install/solver"));
    assert!(tangled(graph).contains(&"install/solver".into()));
}

#[test]
fn each_layer_imports_only_from_those_below_it() {
    for (importer, imports) in graph() {
        for (folder, rows) in LAYERS {
            let part_of = |path: &ModulePath| {
                path.get(folder.len()).filter(|_| path[..folder.len()] == *folder).cloned()
            };
            let height = |part: &str| rows.iter().position(|row| row.contains(&part)).expect(part);
            for imported in &imports {
                if let (Some(from), Some(to)) = (part_of(&importer), part_of(imported)) {
                    assert!(from == to || height(&to) < height(&from), "{importer:?} imports {imported:?}");
                }
            }
        }
    }
}
