//! The macro in a workspace of its own, under cargo.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const MANIFEST: &str = r#"
[package]
name = "member"
edition = "2018"

[dependencies]
renamed = { package = "tm16xx", path = 'RUNTIME' }
"#;

const MAIN: &str = r#"//! Prints what the descriptions say.
#![deny(warnings, missing_docs, clippy::pedantic)]

renamed::tm16xx! { pub mod front { chip: "boards/chip.yaml", panel: "panel.yaml" } }
renamed::tm16xx! { mod never_used { chip: TM1638, panel: LedAndKey } }

const ONE: front::Frame = renamed::frame!(front::Frame, "1");
const BOOT: front::Startup = renamed::startup!(front::Startup, [ONE, front::cmd::control().on()]);

fn main() {
    assert_eq!(BOOT.transactions().count(), 3);
    print!("{} {} {:?}", front::timing::CLOCK_LOW_NS, front::timing::CLOCK_HIGH_NS, ONE.as_bytes());
}
"#;

const HOSTILE: &str = r#"
extends: base.yaml
timing: { clock_low: 1us }
datasheet: "*/ \"] fn f() {}\n\n```\npanic!()\n```\n\n    panic!()\n<script>alert(1)</script> [link] \u202E"
"#;

struct Workspace(PathBuf);

impl Workspace {
    fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.0.join(name).parent().unwrap()).unwrap();
        fs::write(self.0.join(name), text).unwrap();
    }

    fn cargo(&self, folder: &str, arguments: &[&str]) -> String {
        let output = (Command::new(env!("CARGO")).arg("--offline").args(arguments))
            .current_dir(self.0.join(folder))
            .env("CARGO_TARGET_DIR", self.0.join("target"))
            .env("RUSTDOCFLAGS", "-D warnings")
            .output()
            .unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }
}

/// Each link is pointed at a file that is older than the last build.
#[cfg(unix)]
fn follows_links(workspace: &Workspace) {
    let link = |name: &str, target: &str| {
        let _ = fs::remove_file(workspace.0.join(name));
        std::os::unix::fs::symlink(target, workspace.0.join(name)).unwrap();
    };
    let report = workspace.cargo("", &["build", "--message-format=json"]);
    assert!(!report.contains(r#""fresh":false"#), "a crate without links was rebuilt for nothing");
    for (file, grid) in [("a/left", 1), ("a/right", 2), ("b/right", 4)] {
        let panel = format!("extends: FourDigitClock\ndigits: [GRID{grid}, GRID6]");
        workspace.write(&format!("member/{file}.yaml"), &panel);
    }
    let shows =
        |bytes: &str| assert_eq!(workspace.cargo("", &["run"]), format!("2000 3000 {bytes}"));

    workspace.write("member/panel.yaml", "extends: chosen.yaml");
    link("member/chosen.yaml", "a/left.yaml");
    shows("[6, 0, 0, 0, 0, 0]");
    link("member/chosen.yaml", "a/right.yaml");
    shows("[0, 6, 0, 0, 0, 0]");
    workspace.write("member/a/right.yaml", "extends: FourDigitClock\ndigits: [GRID5, GRID6]");
    shows("[0, 0, 0, 0, 6, 0]");

    workspace.write("member/panel.yaml", "extends: chosen/right.yaml");
    link("member/chosen", "a");
    shows("[0, 0, 0, 0, 6, 0]");
    link("member/chosen", "b");
    shows("[0, 0, 0, 6, 0, 0]");
}

/// One test, since its steps share a build.
#[test]
#[ignore = "it builds everything twice more, so only .ci/run asks for it"]
fn it_builds_renamed_and_strict_from_any_folder_and_follows_its_files() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let workspace = Workspace(Path::new(env!("CARGO_TARGET_TMPDIR")).join("user-crate"));
    workspace.write("Cargo.toml", "[workspace]\nmembers = [\"member\"]\nresolver = \"3\"");
    workspace.write("Cargo.lock", &fs::read_to_string(root.join("Cargo.lock")).unwrap());
    workspace.write(
        "member/Cargo.toml",
        &MANIFEST.replace("RUNTIME", root.join("tm16xx").to_str().unwrap()),
    );
    workspace.write("member/src/main.rs", MAIN);
    workspace.write("member/boards/chip.yaml", HOSTILE);
    workspace.write("member/boards/base.yaml", "extends: TM1637");
    workspace.write("member/panel.yaml", "extends: FourDigitClock");
    assert_eq!(workspace.cargo("", &["run"]), "1000 1000 [6, 0, 0, 0, 0, 0]");

    workspace.write("member/boards/base.yaml", "extends: TM1637\ntiming: { clock_high: 3us }");
    assert_eq!(workspace.cargo("", &["run"]), "1000 3000 [6, 0, 0, 0, 0, 0]");
    workspace.write("member/boards/chip.yaml", &HOSTILE.replace("1us", "2us"));
    assert_eq!(workspace.cargo("member", &["run"]), "2000 3000 [6, 0, 0, 0, 0, 0]");
    workspace.write("member/panel.yaml", "extends: FourDigitClock\ndigits: [GRID3, GRID2]");
    assert_eq!(workspace.cargo("member/src", &["run"]), "2000 3000 [0, 0, 6, 0, 0, 0]");

    #[cfg(unix)]
    follows_links(&workspace);

    workspace.cargo("", &["clippy"]);
    workspace.cargo("", &["doc", "--no-deps"]);
    let page = fs::read_to_string(workspace.0.join("target/doc/member/front/index.html")).unwrap();
    assert!(page.contains("&lt;script&gt;alert(1)&lt;/script&gt; [link]"));
    assert!(!page.contains("<script>alert") && !page.contains("<pre"));
    assert!(page.contains("Levels: supply 5 V, high from 0.7 VDD."));
    assert!(page.contains("<td>15</td><td>GRID1</td>") && page.contains("<td>G6 S8</td>"));
}
