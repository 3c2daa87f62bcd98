//! A priority column of dates, times or long numbers.

use serde_json::{Value, json};
use superstable_io::{ReadError, Setting};

use crate::support::{assert_says, spelled, try_read};

/// How the one lab ranks a, b and c, who have these priorities.
fn ranking([a, b, c]: [&str; 3], mut fields: Value) -> Result<String, ReadError> {
    fields["priority"] = "Sent".into();
    let form = format!("Pupil;Sent;First choice\na;{a};x\nb;{b};x\nc;{c};x\n");
    let loaded = try_read(&[("form.csv", &form), ("labs.csv", "Lab,Seats\nx,1\n")], fields)?;
    Ok(spelled(&loaded.market).split("/ x: ").last().unwrap().to_owned())
}

#[test]
fn the_earliest_comes_first() {
    for stamps in [
        ["2/3/2026 9:14:00", "13/2/2026 17:40:00", "1/3/2026 23:00:00"],
        ["3/2/2026 1:00 PM", "3/2/2026 12:30 AM", "3/2/2026 11:00 AM"],
        ["2026/10/25 2:10:00 AM GMT+1", "2026/10/25 2:20:00 AM GMT+2", "2026/10/25 2:50:00 AM GMT+2"],
        ["10:05", "9:15", "10:04:59"],
    ] {
        assert_eq!(ranking(stamps, json!({})).unwrap(), "b c a", "{stamps:?}");
    }
    assert_eq!(ranking(["", "9:15", "9:15"], json!({"blank": "last"})).unwrap(), "b=c a");
    assert_says(ranking(["soon", "9:15", "9:16"], json!({})).unwrap_err(), &["form.csv:2:2", "not a time"]);
}

#[test]
fn the_order_of_day_and_month_is_asked_only_if_it_matters() {
    let stamps = ["3/1/2026", "2/11/2026", "2/12/2026"];
    let error = ranking(stamps, json!({})).unwrap_err();
    let options = &error.questions().next().unwrap().options;
    assert_eq!(options[0].settings, [Setting::new("date_order", "month-first")]);
    assert_eq!(ranking(stamps, json!({"date_order": "month-first"})).unwrap(), "b c a");
    assert_eq!(ranking(stamps, json!({"date_order": "day-first"})).unwrap(), "a b c");
    assert_says(
        ranking(["13/2/2026", "14/2/2026", "2/13/2026"], json!({})).unwrap_err(),
        &["form.csv:4:2", "day first"],
    );
}

#[test]
fn whole_numbers_keep_every_digit() {
    let numbers = ["20260302091400000003", "20260302091400000001", "20260302091400000002"];
    assert_eq!(ranking(numbers, json!({"right_values": "ranks"})).unwrap(), "b c a");
    assert_eq!(ranking(numbers, json!({"right_values": "scores"})).unwrap(), "a c b");
}
