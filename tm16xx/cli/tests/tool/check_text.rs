//! `check --text` draws as `show` does.

use crate::run::run;

#[test]
fn a_missing_point_is_spelt_out_and_noted() {
    let output = run("check --chip TM1637 --panel FourDigitClock --text 1.1", &[]).succeeded();
    assert!(output.out.ends_with("\n\n  |         |\n  |  _      |\n"), "{}", output.out);
    output.assert_says(&["`print` would refuse the text, since a point falls on a digit"]);
}

#[test]
fn a_point_stands_in_for_a_colon() {
    let picture = |text: &str| {
        run(&format!("check --chip TM1637 --panel FourDigitPoints --text {text}"), &[]).succeeded()
    };
    let exact = picture("11.11");
    assert!(exact.err.is_empty() && exact.out.ends_with("  |   |.  |   |\n"), "{exact:?}");
    assert_eq!(picture("11:11").out, exact.out);
}

#[test]
fn text_that_would_be_cut_or_lose_a_character_is_refused() {
    let check = "check --chip TM1637 --panel FourDigitPoints --text";
    run(&format!("{check} 12:345"), &[]).assert_fails("the panel has 4 digits");
    run(&format!("{check} 1€"), &[]).assert_fails("a character has no glyph");
}
