//! The Hasse diagram in pixels, with its labels.

use serde::Serialize;
use superstable::{Agent, Market, Rotation, RotationPoset};

use super::layout::Layout;
use crate::printable;
use crate::results::Words;

const MARGIN: usize = 8;
const LINE_HEIGHT: usize = 16;
/// A generous width for one narrow character of a label.
const CHARACTER_WIDTH: usize = 7;
const MOVES_IN_LABEL: usize = 4;
const MOVES_IN_TOOLTIP: usize = 12;

/// What a rotation's box holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Labels {
    Number,
    Movers,
    Moves,
}

#[derive(Debug, Serialize)]
pub(super) struct Diagram {
    width: usize,
    height: usize,
    node_width: usize,
    node_height: usize,
    line_height: usize,
    nodes: Vec<Node>,
    arcs: Vec<Arc>,
}

#[derive(Debug, Serialize)]
struct Node {
    x: usize,
    y: usize,
    /// The first is the heading.
    lines: Vec<String>,
    description: String,
}

#[derive(Debug, Serialize)]
struct Arc {
    later: usize,
    path: String,
}

impl Diagram {
    pub fn new(market: &Market, poset: &RotationPoset, layout: &Layout, labels: Labels) -> Self {
        let texts: Vec<Vec<String>> =
            poset.rotations().enumerate().map(|(index, rotation)| label(market, index, rotation, labels)).collect();
        let node_width =
            texts.iter().flatten().map(|line| width(line)).max().unwrap_or(0).max(2) * CHARACTER_WIDTH + 16;
        let node_height = texts.iter().map(Vec::len).max().unwrap_or(0) * LINE_HEIGHT + 14;
        let gap = if labels == Labels::Number { 34 } else { 44 };
        let column_width = (node_width + 14) as f64;
        let centre = |point: usize| MARGIN + (layout.points[point].column * column_width).round() as usize;
        let top = |point: usize| MARGIN + layout.points[point].level * (node_height + gap);
        let node = |(index, (lines, rotation)): (usize, (Vec<String>, Rotation<'_>))| Node {
            x: centre(index) - node_width / 2,
            y: top(index),
            lines,
            description: format!(
                "Rotation {index}. {}",
                moves(market, rotation, MOVES_IN_TOOLTIP, usize::MAX).join("; ")
            ),
        };
        let arc = |points: &Vec<usize>| {
            let mut path = format!("M{} {}", centre(points[0]), top(points[0]) + node_height);
            for ends in points.windows(2) {
                let (from, to, end) = (centre(ends[0]), centre(ends[1]), top(ends[1]));
                // Shallow curves stay apart where many cross.
                path += &format!("C{from} {} {to} {} {to} {end}", end - gap * 3 / 4, end - gap / 4);
                if ends[1] >= poset.len() {
                    path += &format!("v{node_height}");
                }
            }
            Arc { later: points[points.len() - 1], path }
        };
        let (width, height) = match layout.levels {
            0 => (360, 32),
            levels => ((layout.columns * column_width).ceil() as usize, levels * (node_height + gap) - gap),
        };
        Self {
            width: width + 2 * MARGIN,
            height: height + 2 * MARGIN,
            node_width,
            node_height,
            line_height: LINE_HEIGHT,
            nodes: texts.into_iter().zip(poset.rotations()).enumerate().map(node).collect(),
            arcs: layout.arcs.iter().map(arc).collect(),
        }
    }
}

fn label(market: &Market, index: usize, rotation: Rotation<'_>, labels: Labels) -> Vec<String> {
    let heading = format!("Rotation {index}");
    match labels {
        Labels::Number => vec![index.to_string()],
        Labels::Moves => [vec![heading], moves(market, rotation, MOVES_IN_LABEL, 16)].concat(),
        Labels::Movers => {
            let mut movers: Vec<Agent> = rotation.add.iter().map(|pair| pair.left()).collect();
            movers.dedup();
            let names: Vec<&str> = movers.iter().map(|&mover| market.name(mover)).collect();
            let names = Some(names.join(", ")).filter(|names| width(&printable(names)) <= 15);
            vec![
                heading,
                shortened(
                    &names.unwrap_or_else(|| Words::new(market).count(movers.len(), superstable::Side::Left)),
                    15,
                ),
            ]
        }
    }
}

/// At most `most` lines, of which the last may count the rest.
fn moves(market: &Market, rotation: Rotation<'_>, most: usize, name_width: usize) -> Vec<String> {
    let count = rotation.add.len();
    let shown = if count > most { most - 1 } else { count };
    let lines = rotation.remove.iter().zip(rotation.add).take(shown).map(|(before, after)| {
        let [agent, from, to] =
            [before.left(), before.right(), after.right()].map(|agent| shortened(market.name(agent), name_width));
        format!("{agent}: {from} → {to}")
    });
    lines.chain((shown < count).then(|| format!("and {} more", count - shown))).collect()
}

/// In narrow characters. East Asian scripts and emoji take two.
fn width(text: &str) -> usize {
    text.chars().map(|character| if character >= '\u{2e80}' { 2 } else { 1 }).sum()
}

fn shortened(text: &str, most: usize) -> String {
    let text = printable(text);
    if width(&text) <= most {
        return text.into_owned();
    }
    let end = text.char_indices().map(|(start, _)| start).take_while(|&start| width(&text[..start]) < most).last();
    format!("{}…", &text[..end.unwrap_or(0)])
}
