//! Commands that have a `reply`, in a chip file of the user's own.

use serde_json::json;

use crate::run::{Output, run};

fn decode(chip: &str, capture: &str, options: &str) -> Output {
    let line = format!("decode capture --chip chip.yaml {options}");
    run(&line, &[("capture", capture), ("chip.yaml", chip)]).succeeded()
}

#[test]
fn both_ports_are_named_with_their_values() {
    let chip = include_str!("../../../../tests/chips/xy6312.yaml");
    let capture = "03\n40\nC0 06 00 5B 00 4F\n8F\n41 09\n43 05\n43 04\n40\nC0 3F\n";
    let output = decode(chip, capture, "--json");
    assert_eq!(output.fields("command", "name")[4..7], ["outputs", "inputs", "inputs"]);
    assert_eq!(output.fields("command", "fields")[4], json!({ "mask": "9" }));
    assert_eq!(output.fields("command", "reply")[4..7], [json!(null), json!([5]), json!([4])]);
    assert_eq!(output.summary("violations"), json!([]));
    let text = decode(chip, capture, "").out;
    assert!(text.contains("inputs  [43 -> 05]") && text.contains("inputs  [43 -> 04]"), "{text}");
}

#[test]
fn behind_a_device_address_the_reply_follows_in_a_transaction_of_its_own() {
    let chip = "extends: HT16K33\ncommands: { int_flag: { reply: 1 } }";
    let capture = "E0 21\nE0 00 06 00 5B 00 4F\nE0 81\nE0 60\nE1 FF\n";
    let output = decode(chip, capture, "--json");
    assert_eq!(output.fields("command", "name")[3..], ["int_flag", "int_flag"]);
    assert_eq!(output.fields("command", "reply")[3..], [json!(null), json!([0xFF])]);
}
