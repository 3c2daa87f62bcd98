//! Tables of every shape, as markets and as the files that go with one.
#![no_main]

use superstable_fuzz::{bits, check, check_refusal, files, options};
use superstable_io::Shape::{Choices, Grid, List, Names, Pairs, Ragged};
use superstable_io::{Blank, Rows, Values, read_answers, read_matching, read_point, read_weights};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let (bits, mut files) = (bits(data), files(data, "input.csv"));
    let pick = |shift: u32, count: usize| (bits >> shift) as usize % count;
    let market = superstable::generate::irving_leather(2).expect("2 is a power of two");
    let refusal = match pick(3, 4) {
        0 => read_matching(&files[0], &market).err(),
        1 => read_weights(&files[0], &market).err(),
        2 => read_point(&files[0], &market).err(),
        _ => read_answers(&files[0], &market).err(),
    };
    refusal.iter().for_each(check_refusal);

    let mut options = options(bits);
    options.values = [None, Some(Values::Ranks), Some(Values::Scores)][pick(5, 3)];
    check(files.clone(), options.clone());

    let shape = |shift| [Choices, Grid, List, Names, Pairs, Ragged].get(pick(shift, 12)).copied();
    let column = |shift| (pick(shift, 12) < 3).then(|| (pick(shift, 12) + 1).to_string());
    (options.left_shape, options.right_shape) = (shape(7), shape(10));
    (options.priority, options.left_name, options.right_name) = (column(12), column(14), column(16));
    options.left_columns = column(18).into_iter().chain(column(20)).collect();
    options.right_columns = column(21).into_iter().collect();
    options.right_rows = [None, Some(Rows::Left), Some(Rows::Right)][pick(22, 3)];
    options.blank = (pick(24, 2) == 0).then_some(Blank::Last);
    options.right_tolerance = (pick(25, 8) == 0).then_some(1.0);
    options.left_unacceptable = (pick(27, 8) == 0).then_some(0.0);
    if files.len() == 2 && pick(30, 2) == 0 {
        options.left_capacities = files.pop();
    }
    check(files, options);
});
