//! The reader's modules import one way, so that each can be understood from those below it.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

type Module = Vec<String>;

/// Each module below `folder` with its code, less the comments and the unit tests.
fn gather(folder: &Path, parent: &Module, modules: &mut BTreeMap<Module, String>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let stem = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let module: Module = parent.iter().cloned().chain((stem != "mod").then_some(stem)).collect();
        if path.is_dir() {
            gather(&path, &module, modules);
            continue;
        }
        let text = fs::read_to_string(&path).unwrap();
        let lines = text.lines().take_while(|line| *line != "#[cfg(test)]");
        modules.insert(module, lines.filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join(" "));
    }
}

/// The paths in `code`, with `a::{b, c}` as `a::b` and `a::c`.
fn paths(code: &str) -> Vec<Module> {
    let spaced = code.replace("::{", " ⟨ ").replace('}', " ⟩ ");
    let words = spaced.split(|c: char| !c.is_alphanumeric() && !"_:⟨⟩".contains(c)).filter(|word| !word.is_empty());
    let (mut paths, mut prefixes) = (Vec::<Module>::new(), Vec::new());
    for word in words {
        match word {
            "⟨" => prefixes.extend(paths.pop()),
            "⟩" => _ = prefixes.pop(),
            _ => paths
                .push(prefixes.last().into_iter().flatten().cloned().chain(word.split("::").map(Into::into)).collect()),
        }
    }
    paths
}

/// The module that defines what `path` names in `module`, if that is in the reader.
fn target(module: &Module, path: &[String], modules: &BTreeMap<Module, String>) -> Option<Module> {
    let supers = path.iter().take_while(|part| *part == "super").count();
    let start = if path[0] == "crate" { Vec::new() } else { module[..module.len() - supers].to_vec() };
    let rest = &path[supers.max(usize::from(path[0] == "crate"))..];
    let whole = [&start, rest].concat();
    let found = (1..=whole.len()).rev().map(|end| whole[..end].to_vec()).find(|found| modules.contains_key(found))?;
    (path.len() > 1 && found != *module).then_some(found)
}

/// The imports from which further imports lead back.
fn on_circles(imports: BTreeSet<(Module, Module)>) -> Vec<(Module, Module)> {
    let leads_back = |(start, next): &&(Module, Module)| {
        let (mut seen, mut open) = (BTreeSet::new(), vec![next]);
        while let Some(module) = open.pop() {
            open.extend(imports.iter().filter(|(from, to)| from == module && seen.insert(to)).map(|(_, to)| to));
        }
        seen.contains(start)
    };
    imports.iter().filter(leads_back).cloned().collect()
}

#[test]
fn no_file_or_folder_of_the_reader_is_on_an_import_circle() {
    let mut modules = BTreeMap::new();
    gather(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/read"), &vec!["read".to_owned()], &mut modules);
    let mut of_files = BTreeSet::new();
    for (module, code) in &modules {
        let code = code.replace("pub(in crate::", "pub(in ");
        of_files.extend(paths(&code).iter().filter_map(|path| Some((module.clone(), target(module, path, &modules)?))));
    }
    assert!(of_files.len() > modules.len());
    let as_siblings = |(from, to): &(Module, Module)| {
        let depth = from.iter().zip(to).take_while(|(one, other)| one == other).count() + 1;
        Some((from.get(..depth)?.to_vec(), to.get(..depth)?.to_vec()))
    };
    let of_folders = of_files.iter().filter_map(as_siblings).collect();
    let circles = on_circles(of_files).into_iter().chain(on_circles(of_folders));
    let shown: BTreeSet<String> = circles.map(|(from, to)| format!("{} > {}", from.join("/"), to.join("/"))).collect();
    assert!(shown.is_empty(), "{shown:#?}");
}
