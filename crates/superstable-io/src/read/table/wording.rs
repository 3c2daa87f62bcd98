//! The note on how a table was read, and the words that its headings have for the sides.

use foldhash::HashSet;
use superstable::Side;

use super::reading::Reading;
use super::recognised::Recognised;
use super::recognition::Recognition;
use super::shapes::{grid, indices};
use crate::printable::{counted, plural};
use crate::read::cells::Sheet;
use crate::read::nouns::{familiar_word, noun_in_heading, spoken_noun, usual_side, word_in_file_name};
use crate::read::place::Origin;
use crate::read::stated::StatedMarket;
use crate::{Part, Role, Shape};

/// What was read from the table, which holds `count` agents, and what was left out.
pub(super) fn account(all: &Recognition, found: &Recognised, count: usize, stated: &StatedMarket) -> String {
    let Recognised { table, reading, .. } = found;
    let mut text = format!("{}: {}", table.sheet.name(), preferences(found, count, stated));
    let seats = if found.given.part == Part::Groups { "limits" } else { "seats" };
    let groups = plural(stated.groups.noun.as_deref().unwrap_or("group"));
    let jobs = [
        ("labels", reading.of(Role::Label)),
        ("pairs already decided", reading.of(Role::Fixed)),
        ("pairs ruled out", reading.of(Role::Excluded)),
        ("members", reading.of(Role::Members)),
        ("what to avoid", reading.of(Role::Avoid)),
        (seats, reading.of(Role::Capacity)),
        ("minimums", reading.of(Role::Minimum)),
        (groups.as_str(), reading.of(Role::Group)),
        ("their limits", reading.of(Role::GroupCapacity)),
        ("priority", reading.of(Role::Priority)),
        ("sides", reading.of(Role::Side)),
    ];
    for (job, columns) in jobs.into_iter().filter(|(_, columns)| !columns.is_empty()) {
        text += &format!(", {job} in {}", table.titles(columns));
    }
    // One sheet may be read twice, as the choices and as the seats.
    let readings = all.all().filter(|other| std::ptr::eq(other.table.sheet, table.sheet)).map(|other| &other.reading);
    let used: HashSet<usize> =
        readings.flat_map(Reading::jobs).filter(|&(_, role)| role != Role::Ignored).map(|(column, _)| column).collect();
    let unused: Vec<_> =
        table.columns.iter().filter(|column| !used.contains(&column.index) && !column.is_empty()).collect();
    if unused.is_empty() { text } else { format!("{text}; ignored {}", table.titles(&indices(&unused))) }
}

fn preferences(Recognised { table, given, reading }: &Recognised, count: usize, stated: &StatedMarket) -> String {
    let side = given.side.as_str();
    let own = given
        .options
        .sides
        .get(given.side as usize)
        .or(stated.nouns[given.side].as_ref().filter(|_| stated.nouns[0] != stated.nouns[1]));
    let noun = if given.part == Part::Groups {
        stated.groups.noun.as_deref().unwrap_or("group").to_owned()
    } else {
        spoken_noun(own.map(String::as_str), given.side)
    };
    let agents = counted(count, &noun, &plural(&noun));
    let (name, span) = (table.titles(reading.name()), table.span(reading.preferences()));
    match reading.shape {
        Some(Shape::Ragged) if !table.has_headings() => format!("no headings; {agents}, each followed by its choices"),
        _ if reading.lists_choosers => format!("{agents} in {span}, each beside what they chose in {name}"),
        Some(Shape::Choices) if reading.is_transposed => format!("a column of choices for each of {agents}, {span}"),
        Some(Shape::Choices) if reading.has_labels => {
            format!("{agents} named in {name}, choices by the names within {span}")
        }
        Some(Shape::Choices | Shape::Ragged) => format!("{agents} named in {name}, choices in {span}"),
        Some(Shape::List) => format!("{agents} named in {name}, ranked lists in {span}"),
        Some(Shape::Grid) if reading.is_transposed => format!("a grid with a column for each of {agents}, {span}"),
        Some(Shape::Grid) => format!("a grid with a row for each of {agents}, values in {span}"),
        Some(Shape::Pairs) => {
            let (pairs, partner) =
                (counted(table.rows.len(), "pair", "pairs"), table.titles(reading.of(Role::Partner)));
            let own = if span.is_empty() {
                format!("accepts {partner}")
            } else {
                format!("gives {partner} the value in {span}")
            };
            let theirs = reading
                .partner_value()
                .map(|column| format!(", {partner} (right) gives {name} the value in {}", table.titles(&[column])));
            format!("{pairs}, {name} ({side}) {own}{}", theirs.unwrap_or_default())
        }
        _ if given.is_side() => format!("{agents} named in {name}, with no preferences, so each accepts anyone"),
        _ => format!("{agents} named in {name}"),
    }
}

/// Fills in what the sides and the groups are called: by headings, or else by the names of sheets and files.
pub(super) fn name_sides(all: &Recognition, stated: &mut StatedMarket) {
    let nouns = &mut stated.nouns;
    for found in all.sides.iter().flatten() {
        let (rows, [of_rows, of_columns]) = (found.row_side(), headed_nouns(found));
        // A table's own heading for its agents outranks what the other table calls them.
        nouns[rows] = if found.reading.is(Shape::Pairs) {
            nouns[rows].take().or(of_rows)
        } else {
            of_rows.or(nouns[rows].take())
        };
        nouns[rows.other()] = nouns[rows.other()].take().or(of_columns);
    }
    for side in Side::BOTH {
        let of_seats = all.seats[side].as_ref().and_then(any_noun);
        let of_sheet = all.sides[side].as_ref().and_then(|found| word_in_sheet_name(found.table.sheet));
        // "Project selection.csv" is named for what is chosen in it, where the other table chooses nobody.
        let chooses_nobody = || all.sides[Side::Right].as_ref().is_some_and(|right| right.reading.is(Shape::Names));
        let of_sheet =
            of_sheet.filter(|noun| side == Side::Right || usual_side(noun) != Some(Side::Right) || !chooses_nobody());
        let of_column = all.side_words.and_then(|words| noun_in_heading(words[side]));
        nouns[side] = of_column.or(nouns[side].take()).or(of_seats).or(of_sheet);
    }
    let of_members =
        |found: &Recognised| noun_in_heading(&found.table.column(found.reading.one(Role::Group)?).heading.text);
    stated.groups.noun =
        all.all().find_map(of_members).or(all.groups.as_ref().and_then(any_noun)).or(stated.groups.noun.take());
}

fn any_noun(found: &Recognised) -> Option<String> {
    noun_in_heading(&found.table.column(found.reading.name()[0]).heading.text)
        .or_else(|| word_in_sheet_name(found.table.sheet))
}

/// The words for the agents down the rows, and for those that they choose.
fn headed_nouns(found: &Recognised) -> [Option<String>; 2] {
    let heading = |columns: &[usize]| columns.first().map_or("", |&column| &found.table.column(column).heading.text);
    let name = heading(found.reading.name());
    match (found.reading.shape, name.split_once(['\\', '/'])) {
        _ if found.reading.runs_down() => [None, None],
        (Some(Shape::Pairs), _) => [name, heading(found.reading.of(Role::Partner))].map(noun_in_heading),
        (Some(Shape::Grid), Some((rows, columns))) => [rows, columns].map(noun_in_heading),
        (Some(Shape::Grid), None) => [
            noun_in_heading(name),
            Some(grid::question(found)).filter(|&question| question != name).and_then(familiar_word),
        ],
        _ => [noun_in_heading(name), familiar_word(heading(found.reading.preferences()))],
    }
}

/// The first word for an agent in the name of a sheet, or else of its file.
fn word_in_sheet_name(sheet: &Sheet) -> Option<String> {
    sheet.title.as_deref().and_then(familiar_word).or_else(|| word_in_file_name(&sheet.file))
}
