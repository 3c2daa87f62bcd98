//! Small markets with all of their stable matchings, which the polytope tests share.

use rand_chacha::ChaCha8Rng;
use superstable::polytope::Form;
use superstable::{BigRational, Market, Stability};

use crate::support::brute::Brute;
use crate::support::{Family, Plain, Spec, cases, for_markets};

mod points;
#[cfg(feature = "solver")]
mod solved;
mod systems;

/// Ties heavy enough to give strongly stable matchings that are not super-stable.
const HEAVY_TIES: Family = Family { sizes: (2, 5), ties: &[0.3, 0.6, 0.9, 1.0], ..Family::ONE_TO_ONE };

/// A small market with every matching of one kind.
struct Solved<'a> {
    market: Market,
    brute: Brute,
    stability: Stability,
    all: Vec<Plain>,
    random: &'a mut ChaCha8Rng,
}

impl Solved<'_> {
    fn is_one_to_one(&self) -> bool {
        self.brute.capacities.iter().flatten().all(|&seats| seats <= 1)
    }

    fn forms(&self) -> &'static [Form] {
        match self.stability {
            Stability::Super if self.is_one_to_one() => &[Form::Paper, Form::Compact, Form::Rotations],
            Stability::Super => &[Form::Rotations],
            Stability::Strong => &[Form::Paper, Form::Compact],
            Stability::Weak => &[Form::Compact],
        }
    }
}

fn fraction(numerator: i64, denominator: i64) -> BigRational {
    BigRational::new(numerator.into(), denominator.into())
}

/// Runs `test` on every kind of market that has a system for this stability, a quarter of them with
/// a seat taken away, and on the known cases.
fn for_solved(stability: Stability, markets: u32, mut test: impl FnMut(&mut Solved<'_>)) {
    let families: Vec<Family> = match stability {
        Stability::Strong => vec![Family::ONE_TO_ONE, HEAVY_TIES, HEAVY_TIES],
        Stability::Super => {
            let quick = |family: Family| Family {
                sizes: (2, if family.capacities[0] > 1 { 4 } else { family.sizes.1 }),
                ..family
            };
            Family::every_kind().map(quick).collect()
        }
        Stability::Weak => {
            let sparse = |family| Family { sizes: (2, 4), ties: &[0.3, 0.6], drops: &[0.1, 0.3], ..family };
            Family::every_kind().map(sparse).collect()
        }
    };
    let mut none_one_many = [0; 3];
    let mut run = |spec: &Spec| {
        if stability != Stability::Strong || spec.capacities.iter().flatten().all(|&seats| seats <= 1) {
            let brute = Brute::new(spec);
            let all = brute.stable(stability);
            none_one_many[all.len().min(2)] += 1;
            test(&mut Solved { market: spec.market(), brute, stability, all, random: &mut spec.random() });
        }
    };
    for family in families {
        for_markets(family, markets, |spec| {
            let mut spec = spec.clone();
            if spec.seed % 8 < 2 {
                spec.capacities[spec.seed as usize % 2][0] = 0;
            }
            run(&spec);
        });
    }
    cases::all().iter().for_each(|case| run(&case.spec));
    let expected = &none_one_many[usize::from(stability == Stability::Weak)..];
    assert!(expected.iter().all(|&markets| markets >= 15), "{stability:?} reaches {none_one_many:?}");
}
