//! Mistakes with the XY1605 fail to compile. Each file in `mistakes` is one such program.

use std::fs;
use std::path::Path;

#[test]
fn mistakes_do_not_compile() {
    // trybuild compiles each program in a crate of its own, so the chip file must be there too.
    let trybuild = Path::new(env!("CARGO_TARGET_TMPDIR")).join("../tests/trybuild");
    let chips = trybuild.join(env!("CARGO_PKG_NAME")).join("chips");
    fs::create_dir_all(&chips).unwrap();
    fs::write(chips.join("xy1605.yaml"), include_str!("../chips/xy1605.yaml")).unwrap();

    trybuild::TestCases::new().compile_fail("mistakes/*.rs");
}
