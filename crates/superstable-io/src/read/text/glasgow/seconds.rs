//! Whether a right agent's second number is its capacity or its first choice.

use superstable::Side;

use super::head::Head;
use super::layout::Ids;
use super::lists::scramble;
use crate::read::findings::Findings;

/// What the right agents' second numbers can be, on the lines where no colon marks a quota.
#[derive(Default)]
pub(super) struct SecondNumbers {
    pub not_capacities: usize,
    pub not_choices: usize,
    /// What they add to the checksum if they are choices.
    pub checksum: u64,
    pub has_colons: bool,
    pub has_quotas: bool,
}

impl SecondNumbers {
    /// `size` is that of the file.
    pub fn read(lines: &[&str], left: &Ids, size: usize, findings: &mut Findings) -> Self {
        let (earlier, later) = lines.split_at(lines.len() / 2);
        let (one, other) =
            findings.join(size, |_| Self::of(earlier, 0, left), |_| Self::of(later, earlier.len() as u32, left));
        Self {
            not_capacities: one.not_capacities + other.not_capacities + usize::from(lines.is_empty()),
            not_choices: one.not_choices + other.not_choices,
            checksum: one.checksum.wrapping_add(other.checksum),
            has_colons: one.has_colons || other.has_colons,
            has_quotas: one.has_quotas || other.has_quotas,
        }
    }

    fn of(lines: &[&str], first_agent: u32, left: &Ids) -> Self {
        let mut seconds = Self::default();
        for (line, agent) in lines.iter().zip(first_agent..) {
            let head = Head::of(line);
            seconds.has_colons |= head.has_colon || head.upper.is_some();
            seconds.has_quotas |= head.upper.is_some();
            let (word, _) = head.first_word();
            if head.upper.is_some() || word.is_empty() {
                seconds.not_capacities += 1;
            } else if let Some(partner) = word.parse().ok().and_then(|id| left.agent(id)) {
                let term = scramble(partner, Side::Left).wrapping_mul(scramble(agent, Side::Right));
                seconds.checksum = seconds.checksum.wrapping_add(term);
            } else {
                seconds.not_choices += 1;
            }
        }
        seconds
    }

    /// Whether they are capacities, unless both readings are valid. If neither is, the less wrong.
    pub fn only_reading(&self) -> Option<bool> {
        (self.not_capacities + self.not_choices > 0).then_some(self.not_choices > self.not_capacities)
    }
}

/// Whether the first few second numbers behave as choices: listed once, and listing in return.
pub(super) fn first_choices_return(lines: &[Vec<&str>; 2], ids: &[Ids; 2]) -> bool {
    fn listed<'a>(line: &'a str, ids: &'a Ids) -> impl Iterator<Item = u32> + 'a {
        let words = Head::of(line).rest.split(|character: char| !character.is_ascii_digit());
        words.filter_map(|word| ids.agent(word.parse().ok()?))
    }
    lines[Side::Right].iter().zip(0..4).all(|(line, agent)| {
        let mut choices = listed(line, &ids[Side::Left]);
        choices.next().is_some_and(|first| {
            choices.all(|later| later != first)
                && listed(lines[Side::Left][first as usize], &ids[Side::Right]).any(|choice| choice == agent)
        })
    })
}
