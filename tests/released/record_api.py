"""Prints Rust that uses every public item of some crates, from rustdoc's JSON: record_api.py FOLDER CRATE.json..."""

import json
import re
import sys
from pathlib import Path

FIRST = Path(__file__).parents[2] / "crates/superstable-cli/tests/suite/released/api.rs"
HEAD = """\
//! {}, used as a program could use it. This compiles only while all of them hold.
//!
//! Written by tests/released/record_api.py. Never edit it to make a change compile.

#![allow(dead_code, deprecated, unreachable_code, unused_variables, clippy::all)]
"""
RUN = """\
fn run(arguments: impl IntoIterator<Item: Into<std::ffi::OsString> + Clone>) -> u8 { superstable_cli::run(arguments) }
"""
# Traits that a stable compiler does not let a program name.
UNSTABLE = {"Freeze", "StructuralPartialEq", "UnsafeUnpin"}
# Where other crates export what they define in private modules.
ELSEWHERE = {"BigInt": "superstable::BigInt", "BigUint": "superstable::BigUint"}
ELSEWHERE |= {"BigRational": "superstable::BigRational", "Deserialize": "serde::Deserialize"}
ELSEWHERE |= {"Diagnostic": "miette::Diagnostic", "Serialize": "serde::Serialize", "Value": "serde_json::Value"}
ELSEWHERE |= {name: f"clap::{name}" for name in ("Args", "FromArgMatches", "ValueEnum")}
# For the type parameter of a type whose traits ask more of it than String has.
STAND_INS = {"Named": "superstable::Agent", "Sides": "u32"}
PRELUDE = "AsRef Box Clone Copy Default Eq ExactSizeIterator Fn FnMut FnOnce From FromIterator Into IntoIterator"
PRELUDE += " DoubleEndedIterator Iterator Option Ord PartialEq PartialOrd Send Sized String Sync ToString Unpin Vec"


class Crate:
    def __init__(self, file, public):
        data = json.loads(Path(file).read_text())
        self.items = {int(key): item for key, item in data["index"].items()}
        self.defined = {int(key): tuple(entry["path"]) for key, entry in data["paths"].items()}
        self.public, self.own, self.this = public, [], "Self"
        self.walk(self.items[data["root"]], self.items[data["root"]]["name"])

    def walk(self, module, prefix):
        for item in (self.items[key] for key in module["inner"]["module"]["items"]):
            name = item["name"] or item["inner"]["use"]["name"]
            is_glob = item["inner"].get("use", {}).get("is_glob")
            item = self.items.get(item["inner"]["use"]["id"]) if "use" in item["inner"] else item
            if item and "module" in item["inner"]:
                self.walk(item, prefix if is_glob else f"{prefix}::{name}")
            elif item:
                self.public.setdefault(self.defined[item["id"]], f"{prefix}::{name}")
                self.own.append((f"{prefix}::{name}", item))

    def path(self, path):
        defined = self.defined[path["id"]]
        crate, module, name = defined[0], defined[min(1, len(defined) - 1)], defined[-1]
        standard = name if name in PRELUDE.split() else f"std::{module}::{name}"
        found = standard if crate in ("std", "core", "alloc") else self.public.get(defined) or ELSEWHERE[name]
        return found + self.arguments(path["args"])

    def arguments(self, arguments):
        if not arguments:
            return ""
        if called := arguments.get("parenthesized"):
            return f"({', '.join(map(self.type, called['inputs']))}){self.output(called)}"
        listed = arguments["angle_bracketed"]
        parts = [one.get("lifetime") or self.type(one["type"]) for one in listed["args"]]
        for one in listed["constraints"]:
            equal, bounds = one["binding"].get("equality"), one["binding"].get("constraint")
            parts.append(one["name"] + (f" = {self.type(equal['type'])}" if equal else f": {self.bounds(bounds)}"))
        return f"<{', '.join(parts)}>" if parts else ""

    def output(self, signature):
        return f" -> {self.type(signature['output'])}" if signature["output"] else ""

    def bounds(self, bounds):
        def one(bound):
            if "use" in bound:
                return f"use<{', '.join(name for captured in bound['use'] for name in captured.values())}>"
            trait = bound.get("trait_bound")
            return "?" * (trait["modifier"] == "maybe") + self.path(trait["trait"]) if trait else bound["outlives"]

        return " + ".join(map(one, bounds))

    def type(self, described):
        ((kind, held),) = described.items()
        match kind:
            case "resolved_path":
                return self.path(held)
            case "generic" | "primitive":
                return {"Self": self.this, "never": "!"}.get(held, held)
            case "tuple":
                return f"({', '.join(map(self.type, held))})"
            case "slice":
                return f"[{self.type(held)}]"
            case "array":
                return f"[{self.type(held['type'])}; {held['len']}]"
            case "impl_trait":
                return f"impl {self.bounds(held)}"
            case "dyn_trait":
                return "dyn " + " + ".join(self.path(one["trait"]) for one in held["traits"])
            case "borrowed_ref":
                lifetime, inner = f"{held['lifetime']} " if held["lifetime"] else "", self.type(held["type"])
                is_sum = inner.startswith(("impl ", "dyn ")) and " + " in inner
                return f"&{lifetime}{'mut ' * held['is_mutable']}{f'({inner})' if is_sum else inner}"
            case "qualified_path":
                return f"{self.type(held['self_type'])}::{held['name']}"
        raise ValueError(kind)

    def generics(self, *scopes):
        """The parameters of the scopes, lifetimes first, and their where clauses."""
        names, clauses = [], []
        for scope in scopes:
            for parameter in scope["params"]:
                typed = parameter["kind"].get("type", {})
                if not typed.get("is_synthetic"):
                    bounds = self.bounds(typed.get("bounds", []))
                    names.append(parameter["name"] + (f": {bounds}" if bounds else ""))
            for bound in (predicate["bound_predicate"] for predicate in scope["where_predicates"]):
                clauses.append(f"{self.type(bound['type'])}: {self.bounds(bound['bounds'])}")
        names.sort(key=lambda name: not name.startswith("'"))
        return f"<{', '.join(names)}>" if names else "", f" where {', '.join(clauses)}" if clauses else ""

    def signature(self, name, function, *scopes):
        generics, clauses = self.generics(*scopes, function["generics"])
        inputs = ", ".join(f"{given}: {self.type(kind)}" for given, kind in function["sig"]["inputs"])
        constant = "const " * function["header"]["is_const"]
        return f"{constant}fn {name}{generics}({inputs}){self.output(function['sig'])}{clauses}"

    def use(self, path, item, *scopes):
        """A constant with its type, or a function that has the item's signature and calls it."""
        if constant := item["inner"].get("constant") or item["inner"].get("assoc_const"):
            return f"const _: {self.type(constant['type'])} = {path};"
        function = item["inner"]["function"]
        given = ", ".join(name for name, _ in function["sig"]["inputs"])
        text = f"{self.signature(item['name'], function, *scopes)} {{ {path}({given}) }}"
        if "(self: &" in text and "(self: &'" not in text:
            text = with_lifetime_of_self(text)
        return re.sub(r"\bself\b", "this", text)

    def pattern(self, path, fields, is_open):
        """Takes a struct or a variant apart, with each field's type. Unless it is open, it has no other fields."""
        ((kind, held),) = ({"unit": []} if isinstance(fields, str) else fields).items()
        keys = held["fields"] if isinstance(held, dict) else held
        is_open = is_open or None in keys or (isinstance(held, dict) and held["has_stripped_fields"])
        named = [self.items[key] for key in keys if key is not None]
        names = [f"_{one['name']}" if kind == "tuple" else one["name"] for one in named]
        listed = [f"{one['name']}: {name}" if kind == "tuple" else name for one, name in zip(named, names, strict=True)]
        types = [self.type(one["inner"]["struct_field"]) for one in named]
        checks = "".join(f" let _: {kind} = {name};" for name, kind in zip(names, types, strict=True))
        return f"{path} {{ {', '.join(listed + ['..'] * is_open)} }} => {{{checks} }}"

    def shape(self, path, item):
        is_open = "non_exhaustive" in item["attrs"]
        if "struct" in item["inner"]:
            return [self.pattern(path, item["inner"]["struct"]["kind"], is_open)]
        variants = [self.items[key] for key in item["inner"]["enum"]["variants"]]
        return [
            self.pattern(f"{path}::{one['name']}", one["inner"]["variant"]["kind"], "non_exhaustive" in one["attrs"])
            for one in variants
        ] + ["_ => {}"] * is_open

    def data_type(self, path, item):
        (held,) = item["inner"].values()
        lifetimes = self.generics(held["generics"])[0]
        own = path + re.sub(r":[^,>]*", "", lifetimes)
        yield f"fn shape{lifetimes}(value: {own}) {{ match value {{"
        yield from (f"    {arm}" for arm in self.shape(path, item))
        yield "} }"
        traits = {}
        for block in (self.items[key]["inner"]["impl"] for key in held["impls"]):
            if block["blanket_impl"] or block["is_negative"] or (block["trait"] or {}).get("path") in UNSTABLE:
                continue
            self.this = self.type(block["for"])
            members = [self.items[key] for key in block["items"]]
            if not block["trait"]:
                yield from (self.use(f"{path}::{one['name']}", one, block["generics"]) for one in members)
                continue
            types = {one["name"]: one["inner"]["assoc_type"]["type"] for one in members if "assoc_type" in one["inner"]}
            trait = self.path(block["trait"])
            if types and not trait.startswith("std::ops::IndexMut"):
                equal = ", ".join(f"{name} = {self.type(kind)}" for name, kind in types.items())
                trait = f"{trait[:-1]}, {equal}>" if trait.endswith(">") else f"{trait}<{equal}>"
            parameters = [one["name"] for one in block["generics"]["params"]]
            stand_in = STAND_INS.get(item["name"], "String")
            target, trait = (concrete(text, parameters, stand_in) for text in (self.this, trait))
            traits.setdefault(target, []).append(trait)
        for target, listed in traits.items():
            yield f"const _: () = {{ const fn has<T: {' + '.join(listed)}>() {{}} has::<{target}>() }};"
        self.this = "Self"

    def trait(self, path, item):
        """Implements it with every method, and with only those that are required."""
        methods = [self.items[key] for key in item["inner"]["trait"]["items"]]
        required = [one for one in methods if not one["inner"]["function"]["has_body"]]
        for name, chosen in (("Every", methods), ("Required", required)):
            yield f"struct {name};"
            bodies = (f" {self.signature(one['name'], one['inner']['function'])} {{ todo!() }}" for one in chosen)
            yield f"impl {path} for {name} {{{''.join(bodies)} }}"
        yield f"fn as_object(value: &dyn {path}) {{}}"

    def lines(self):
        for path, item in self.own:
            (kind,) = item["inner"]
            if kind == "type_alias":
                alias = item["inner"][kind]
                generics = self.generics(alias["generics"])[0]
                body = [f"fn alias{generics}(value: {path}{generics}) -> {self.type(alias['type'])} {{ value }}"]
            elif kind in ("function", "constant"):
                body = [self.use(path, item)]
            else:
                body = list(self.trait(path, item) if kind == "trait" else self.data_type(path, item))
            yield (
                f"const _: () = {{ {body[0]} }};"
                if len(body) == 1
                else "\n    ".join(["const _: () = {", *body]) + "\n};"
            )


def concrete(text, parameters, stand_in):
    """With the stand-in for each type parameter, and 'static for each lifetime."""
    text = re.sub(r"'\w+", "'static", re.sub(r"&(?!')", "&'static ", text))
    return re.sub(r"\w+", lambda word: stand_in if word[0] in parameters else word[0], text)


def with_lifetime_of_self(text):
    """Outside a method, the lifetimes that a result takes from `&self` have to be named."""
    name, generics, rest = re.match(r"((?:const )?fn \w+)(?:<(.*?)>)?\(self: &(.*)", text).groups()
    inputs, arrow, output = rest.rpartition(") -> ")
    borrowing = re.sub(r"&(?!')", "&'s ", output).replace("'_", "'s")
    if not arrow or borrowing == output:
        return text
    generics = f", {generics}" if generics else ""
    return f"{name}<'s{generics}>(self: &'s {inputs}{arrow}{borrowing}"


folder, *files = sys.argv[1:]
exported = {}
crates = [Crate(file, exported) for file in files]
uses = [line for crate in crates for line in crate.lines()]
if folder == ".":
    print(HEAD.format("Every public item of release 0.1.0"), RUN, *uses, sep="\n")
else:
    earlier = FIRST.read_text()
    uses = [use for use in uses if f"\n{use}\n" not in earlier]
    print(HEAD.format(f"What release {folder} added to api.rs"), *uses, sep="\n")
