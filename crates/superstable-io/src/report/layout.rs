//! Where the rotations go in the Hasse diagram.
//!
//! A rotation's level is the length of the longest chain above it. An arc that skips levels gets a
//! bend on each, and `rust-sugiyama` orders and aligns the levels. It recurses and takes more than
//! linear time, so the size is bounded first. It is not asked for levels, since its network simplex
//! has no rule against cycling. Unconnected parts are then set side by side, in rows.

use rust_sugiyama::configure::{Config, RankingType};
use superstable::{Error, Result, RotationPoset};

/// The most rotations in a diagram.
pub const MAX_DRAWN_ROTATIONS: usize = 500;

/// The most arcs in a diagram, where an arc counts once for each level that it descends.
pub const MAX_DRAWN_SEGMENTS: usize = 4_000;

/// A bend's width, in columns. A rotation's is 1. Both are exact in binary, as are their sums.
const BEND_WIDTH: f64 = 0.25;

/// If aligning a part makes it this much wider than its widest level, its levels are centred instead.
const MOST_SPRAWL: f64 = 1.4;

/// Ample for recursion through every point of the largest diagram, whatever the caller's stack.
const STACK_BYTES: usize = 32 << 20;

#[derive(Clone, Copy, Debug)]
pub(super) struct Point {
    /// The centre, in columns from the left edge.
    pub column: f64,
    pub level: usize,
}

#[derive(Debug)]
pub(super) struct Layout {
    /// The rotations, then the bends.
    pub points: Vec<Point>,
    /// Each arc's points, from the earlier rotation to the later.
    pub arcs: Vec<Vec<usize>>,
    pub columns: f64,
    pub levels: usize,
    rotations: usize,
}

impl Layout {
    /// Fails with [`Error::Limit`] if the poset is too large to draw.
    pub fn new(poset: &RotationPoset) -> Result<Self> {
        let mut layout = Self::levelled(poset)?;
        let mut parts = layout.ordered_parts()?;
        parts.iter_mut().for_each(|part| part.sort_unstable_by_key(|&(point, _)| point));
        parts.sort_by_key(|part| (std::cmp::Reverse(part.len()), part[0].0));
        let widths: Vec<f64> = parts.iter().map(|part| layout.spread(part)).collect();
        let row_width = widths.iter().copied().fold((poset.len() as f64).sqrt().ceil().max(4.0), f64::max);
        let (mut left, mut top) = (0.0, 0);
        for (part, width) in parts.iter().zip(widths) {
            if left + width > row_width {
                (left, top) = (0.0, layout.levels);
            }
            for &(point, _) in part {
                let point = &mut layout.points[point];
                *point = Point { column: point.column + left, level: point.level + top };
                layout.levels = layout.levels.max(point.level + 1);
            }
            left += width;
            layout.columns = layout.columns.max(left);
        }
        Ok(layout)
    }

    fn levelled(poset: &RotationPoset) -> Result<Self> {
        let too_large = |what: String, limit: usize| Error::Limit {
            what,
            limit: limit as u64,
            advice: "write the poset as DOT, with `format=dot`, and draw that with Graphviz".to_owned(),
        };
        if poset.len() > MAX_DRAWN_ROTATIONS {
            return Err(too_large(format!("a diagram of {} rotations", poset.len()), MAX_DRAWN_ROTATIONS));
        }
        let mut levels: Vec<usize> = Vec::new();
        let mut segments = 0;
        for rotation in 0..poset.len() {
            let level = poset.predecessors(rotation).map(|earlier| levels[earlier] + 1).max().unwrap_or(0);
            segments += poset.predecessors(rotation).map(|earlier| level - levels[earlier]).sum::<usize>();
            levels.push(level);
        }
        if segments > MAX_DRAWN_SEGMENTS {
            return Err(too_large(format!("a diagram of {segments} line segments"), MAX_DRAWN_SEGMENTS));
        }
        let at_level = |level: usize| Point { column: 0.0, level };
        let mut points: Vec<Point> = levels.iter().copied().map(at_level).collect();
        let mut arcs = Vec::new();
        for later in 0..poset.len() {
            for earlier in poset.predecessors(later) {
                let first_bend = points.len();
                points.extend((levels[earlier] + 1..levels[later]).map(at_level));
                arcs.push([earlier].into_iter().chain(first_bend..points.len()).chain([later]).collect());
            }
        }
        Ok(Self { points, arcs, columns: 0.0, levels: 0, rotations: poset.len() })
    }

    /// Each connected part's points, with the columns proposed for them.
    fn ordered_parts(&self) -> Result<Vec<Vec<(usize, f64)>>> {
        let vertices: Vec<_> = (0..self.points.len()).map(|point| (point as u32, (self.width(point), 1.0))).collect();
        let edges: Vec<_> =
            self.arcs.iter().flat_map(|arc| arc.windows(2)).map(|ends| (ends[0] as u32, ends[1] as u32)).collect();
        let config = Config { ranking_type: RankingType::Up, vertex_spacing: 0.0, ..Config::default() };
        let lay_out = move || rust_sugiyama::from_vertices_and_edges(&vertices, &edges, &config);
        // WebAssembly has no threads, and its one stack is sized when it is linked.
        let parts = if cfg!(target_family = "wasm") {
            Some(lay_out())
        } else {
            std::thread::Builder::new()
                .stack_size(STACK_BYTES)
                .spawn(lay_out)
                .ok()
                .and_then(|thread| thread.join().ok())
        };
        let parts = parts.ok_or_else(|| Error::Unverified { check: "the diagram could not be laid out".to_owned() })?;
        let proposed =
            |(point, (column, _)): (usize, (f64, f64))| (point, if column.is_finite() { column } else { 0.0 });
        Ok(parts.into_iter().map(|(points, ..)| points.into_iter().map(proposed).collect()).collect())
    }

    /// Places a part against the left edge, moving apart any points that overlap. Returns its width.
    fn spread(&mut self, part: &[(usize, f64)]) -> f64 {
        let edge = part.iter().map(|&(point, column)| column - self.width(point) / 2.0).fold(f64::INFINITY, f64::min);
        let mut in_order = part.to_vec();
        in_order.sort_by(|one, other| one.1.total_cmp(&other.1));
        let mut taken = vec![0.0; part.len()];
        for &(point, column) in &in_order {
            let (half, level) = (self.width(point) / 2.0, self.points[point].level);
            self.points[point].column = f64::max(column - edge, taken[level] + half);
            taken[level] = self.points[point].column + half;
        }
        let aligned = taken.into_iter().fold(0.0, f64::max);
        let mut needed = vec![0.0; part.len()];
        part.iter().for_each(|&(point, _)| needed[self.points[point].level] += self.width(point));
        let packed = needed.iter().copied().fold(0.0, f64::max);
        if aligned <= MOST_SPRAWL * packed {
            return aligned;
        }
        let mut taken: Vec<f64> = needed.into_iter().map(|width| (packed - width) / 2.0).collect();
        for (point, _) in in_order {
            let (width, level) = (self.width(point), self.points[point].level);
            self.points[point].column = taken[level] + width / 2.0;
            taken[level] += width;
        }
        packed
    }

    fn width(&self, point: usize) -> f64 {
        if point < self.rotations { 1.0 } else { BEND_WIDTH }
    }
}
