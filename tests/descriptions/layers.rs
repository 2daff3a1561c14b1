//! The modules of the reader, and those of the tool, depend on each other in one direction only.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// What each module, such as `input::tree`, imports.
type Graph = BTreeMap<String, BTreeSet<String>>;

fn sources(folder: &Path, parent: &str) -> BTreeMap<String, String> {
    let mut found = BTreeMap::new();
    for path in fs::read_dir(folder).unwrap().map(|file| file.unwrap().path()) {
        let module = match path.file_stem().unwrap().to_str().unwrap() {
            "mod" | "lib" => parent.to_owned(),
            name => format!("{parent}::{name}"),
        };
        match path.is_dir() {
            true => found.extend(sources(&path, &module)),
            false => drop(found.insert(module, fs::read_to_string(path).unwrap())),
        }
    }
    found
}

/// The full paths that the `use` and `mod` lines of `module` name.
fn imports(module: &str, text: &str) -> Vec<String> {
    let parent = module.rsplit_once("::").map_or("", |(parent, _)| parent);
    let code: Vec<&str> = text.lines().filter(|line| !line.starts_with("//")).collect();
    let mut paths = Vec::new();
    for statement in code.concat().split(';') {
        let statement = statement.trim().trim_start_matches("pub ");
        if let Some(child) = statement.strip_prefix("mod ") {
            paths.push(format!("{module}::{child}"));
        } else if let Some(path) = statement.strip_prefix("use ") {
            let path = path.replacen("self::", &format!("{module}::"), 1);
            let path = path.replacen("super::", &format!("{parent}::"), 1);
            let (start, items) = path.split_once('{').unwrap_or(("", &path));
            paths.extend(items.split([',', '}']).map(|item| format!("{start}{}", item.trim())));
        }
    }
    paths
}

/// With a `depth` of 2, a folder counts as one module.
fn graph(sources: &BTreeMap<String, String>, depth: usize) -> Graph {
    let cut = |path: &str| path.split("::").take(depth).collect::<Vec<_>>().join("::");
    let mut graph = Graph::new();
    for (module, text) in sources {
        for path in imports(module, text).iter().filter(|path| !path.ends_with("::")) {
            let holds = |file: &&String| format!("{path}::").starts_with(&format!("{file}::"));
            let file = sources.keys().rfind(holds).map(|file| cut(file));
            let other = file.filter(|file| *file != cut(module));
            graph.entry(cut(module)).or_default().extend(other);
        }
    }
    graph
}

/// Takes away modules that import nothing that is left. Only circles, and their users, stay.
fn circles(mut graph: Graph) -> Graph {
    loop {
        let left: BTreeSet<String> = graph.keys().cloned().collect();
        graph.retain(|_, imports| !imports.is_disjoint(&left));
        if graph.len() == left.len() {
            return graph;
        }
    }
}

#[test]
fn no_files_or_folders_import_each_other_in_a_circle() {
    let sources = sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../chips/src"), "crate");
    assert!(graph(&sources, 2)["crate::panel"].contains("crate::chip"));
    for depth in [2, usize::MAX] {
        assert_eq!(circles(graph(&sources, depth)), Graph::new());
    }
}

#[test]
fn nor_do_the_tools() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../tm16xx/cli/src");
    let mut sources = sources(&folder, "crate");
    sources.retain(|module, _| !module.contains("::tests"));
    sources
        .values_mut()
        .for_each(|text| text.truncate(text.find("mod tests {").unwrap_or(text.len())));
    assert!(graph(&sources, 2)["crate::find_bus"].contains("crate::formats"));
    for depth in [2, usize::MAX] {
        assert_eq!(circles(graph(&sources, depth)), Graph::new());
    }
}

#[test]
fn a_circle_is_noticed() {
    let files = [
        ("crate::a::x", "use super::y::Y;"),
        ("crate::a::y", "//! Text.\nuse crate::{\n    b,\n    c,\n};"),
        ("crate::b", "use std::fmt;\npub use crate::a::x::{One, Two};"),
    ];
    let sources = files.map(|(module, text)| (module.to_owned(), text.to_owned())).into();
    assert_eq!(circles(graph(&sources, usize::MAX)).len(), 3);
}
