//! The format of the GraphMatching library: two partitions and their lists, in sections.

use foldhash::HashMap;
use superstable::{Names, Side};

use super::member::Member;
use crate::printable::quoted;
use crate::read::cells::Text;
use crate::read::findings::Findings;
use crate::read::names::Directory;
use crate::read::nouns::side_noun;
use crate::read::place::{Origin, Place};
use crate::read::ranking;
use crate::read::resolve::{Lookup, defined_twice};
use crate::read::stated::{StatedMarket, StatedSide};
use crate::{Duplicates, Problem, ReadOptions};

const SECTIONS: [&str; 4] = ["@PartitionA", "@PartitionB", "@PreferenceListsA", "@PreferenceListsB"];

pub(in crate::read) fn read<'a>(
    text: &'a Text,
    options: &ReadOptions,
    findings: &mut Findings,
) -> Result<StatedMarket<'a>, Problem> {
    let file = File { text, content: without_comments(&text.content), options };
    let [left, right, left_lists, right_lists] = file.sections()?;
    let sides =
        [file.side(Side::Left, left, left_lists, findings), file.side(Side::Right, right, right_lists, findings)];
    findings.note(format!("{}: GraphMatching text, with partition A on the left", text.name));
    Ok(StatedMarket { sides: sides.map(Some), has_default_seats: true, ..StatedMarket::default() })
}

/// With spaces for comments, so that places stay the same.
fn without_comments(content: &str) -> String {
    let mut kept = String::with_capacity(content.len());
    for line in content.split_inclusive('\n') {
        let end = line.find('#').unwrap_or(line.len());
        kept.push_str(&line[..end]);
        kept.extend(std::iter::repeat_n(' ', line.len() - end));
    }
    kept
}

struct File<'a, 'o> {
    text: &'a Text,
    content: String,
    options: &'o ReadOptions,
}

impl<'a> File<'a, '_> {
    fn place(&self, part: &str) -> Place {
        Text::place_in(&self.content, part)
    }

    fn problem(&self, part: &str, message: impl AsRef<str>, fix: &str) -> Problem {
        self.text.locate(self.place(part), Problem::new(message).fix(fix))
    }

    fn sections(&self) -> Result<[&str; 4], Problem> {
        let mut bodies = [None; 4];
        let mut rest = self.content.trim_start();
        while let Some(title) = rest.split_whitespace().next() {
            let Some(index) = SECTIONS.iter().position(|&section| section == title) else {
                let fix = format!("the sections are {}", SECTIONS.join(", "));
                return Err(self.problem(title, format!("{} is not a section", quoted(title)), &fix));
            };
            let split = rest[title.len()..].split_once("@End");
            let Some((body, after)) = split.filter(|(body, _)| !SECTIONS.iter().any(|title| body.contains(title)))
            else {
                return Err(self.problem(title, format!("{title} is never closed"), "end it with @End"));
            };
            if bodies[index].replace(body).is_some() {
                return Err(self.problem(title, format!("{title} appears twice"), "join the two"));
            }
            rest = after.trim_start();
        }
        match bodies.iter().position(Option::is_none) {
            Some(index) => Err(self.problem(rest, format!("{} is missing", SECTIONS[index]), "add that section")),
            None => Ok(bodies.map(Option::unwrap_or_default)),
        }
    }

    fn side(&self, side: Side, partition: &str, lists: &str, findings: &mut Findings) -> StatedSide<'a> {
        let mut members = Vec::new();
        if let Err(flaw) = ranking::split(partition, &[',', ';'], |member, _| members.push(Member::new(member))) {
            findings.problem(|| self.text.locate(self.place(flaw.at), flaw.problem));
        }
        let mut seen = foldhash::HashSet::default();
        let names: Names = members.iter().map(|member| member.name).filter(|name| seen.insert(*name)).collect();
        let lists = self.lists(side, lists, &names, findings);
        let mut stated_side = StatedSide::new(self.text);
        for member in members {
            let choose = |name, is_tied| stated_side.choose(name, self.place(name), is_tied);
            if let Err(flaw) = ranking::split(lists.get(member.name).unwrap_or(&""), &[','], choose) {
                findings.problem(|| self.text.locate(self.place(flaw.at), flaw.problem));
            }
            member.define(self.place(member.name), &mut stated_side, findings);
        }
        stated_side
    }

    /// The text of each member's list.
    fn lists<'t, 'n>(
        &self,
        side: Side,
        section: &'t str,
        names: &'n Names,
        findings: &mut Findings,
    ) -> HashMap<&'n str, &'t str> {
        let directory = Directory::new(names);
        let noun = side_noun(None, side);
        let mut lookup = Lookup::new(&directory.loose, &noun, self.text, self.options);
        let mut lists = HashMap::<&str, &str>::default();
        for statement in section.split(';').map(str::trim).filter(|statement| !statement.is_empty()) {
            let Some((owner, list)) = statement.split_once(':').filter(|(_, list)| !list.contains(':')) else {
                findings
                    .problem(|| self.problem(statement, "this is not one list", "write it as name: choice, choice;"));
                continue;
            };
            let owner = owner.trim_end();
            let index = directory.find(owner).or_else(|| lookup.find(owner, self.place(owner), findings));
            let Some(name) = index.and_then(|index| names.get(index as usize)) else { continue };
            match (lists.get(name), self.options.duplicates) {
                (None, _) | (_, Some(Duplicates::Last | Duplicates::Latest)) => _ = lists.insert(name, list),
                (Some(_), Some(Duplicates::First)) => {}
                (Some(earlier), None) => {
                    findings.problem(|| defined_twice(self.text, name, self.place(earlier), self.place(owner)));
                }
            }
        }
        lookup.finish(findings);
        lists
    }
}
