//! What `check` shows of a text, which it draws as `show` does, and of a matrix.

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

/// What `check` prints for a matrix on a TM1640, with one space between words.
fn matrix(body: &str) -> String {
    let files = [("a.yaml", &*format!("matrix: {{ {body} }}"))];
    let out = run("check --chip TM1640 --panel a.yaml", &files).succeeded().out;
    out.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn a_pin_is_a_column_or_a_row_only_if_all_its_pixels_are() {
    let words = matrix("pixels: [[G1/S1, G1/S2, G2/S4], [G2/S1, G3/S3, G3/S5]]");
    for part in ["3x2 matrix", "SEG1 column 0", "GRID1 row 0", "GRID2 pixels", "0,1 - - 2,0"] {
        assert!(words.contains(part), "{part}\n{words}");
    }
    assert!(matrix("columns: SEG1, rows: GRID1-2").contains("GRID2 row 1"));
    assert!(matrix("columns: SEG1-2, rows: GRID1").contains("SEG2 column 1"));
}
