//! Markets whose right agents share limits.

mod explain;
mod lattice;
mod market;

use superstable::{Agent, Group, Market, Side};

/// A market of strict lists, in which the right agents have one seat and are all in the group "Kim".
fn under_one_limit(limit: u32, left: &[(&str, &[&str])], right: &[(&str, &[&str])]) -> Market {
    let mut builder = Market::builder();
    for (side, agents) in [(Side::Left, left), (Side::Right, right)] {
        for &(name, list) in agents {
            builder = builder.agent(side, name, 1, list.iter().map(|&partner| [partner]));
        }
    }
    let market = builder.build().unwrap();
    let kim = Group::new("Kim", limit, market.agents(Side::Right));
    market.with_groups(vec![kim]).unwrap()
}

/// Two projects that disagree about who should get their supervisor's only place.
fn conflicting() -> Market {
    under_one_limit(1, &[("a", &["x", "y"]), ("b", &["x", "y"])], &[("x", &["a", "b"]), ("y", &["b", "a"])])
}

fn named(market: &Market, name: &str) -> Agent {
    market.find(Side::Left, name).or_else(|| market.find(Side::Right, name)).unwrap()
}
