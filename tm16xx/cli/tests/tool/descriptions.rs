//! `chips` and `check`.

use crate::run::run;

const TURNED: &str = include_str!("../turned.yaml");

#[test]
fn every_chip_and_panel_that_is_listed_passes_the_check() {
    let listing = run("chips", &[]).succeeded().out;
    let rows = listing.lines().skip(1).take_while(|line| !line.is_empty());
    let names: Vec<&str> = rows.map(|row| row.split(' ').next().unwrap()).collect();
    assert_eq!(names.len(), tm16xx_chips::chip_names().count());
    for name in &names {
        let output = run(&format!("check --chip {name}"), &[]).succeeded();
        assert!(output.out.starts_with(&format!("Chip   {name}, ")));
    }
    for panel in listing.split("Panels: ").nth(1).unwrap().trim().split(", ") {
        let fits =
            |chip: &&str| run(&format!("check --chip {chip} --panel {panel}"), &[]).code == Some(0);
        assert!(["TM1638"].iter().chain(&names).any(fits), "{panel}");
    }
}

#[test]
fn a_panel_is_shown_by_pin_by_bit_and_as_a_picture() {
    let out = run("check --chip TM1637 --panel FourDigitClock --text 12:34", &[]).succeeded().out;
    let lines: Vec<String> =
        out.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    for line in [
        "Mode Grid6Seg8, with GRID1-6 and SEG1-8",
        "14 GRID2 digit 1, colon",
        "01 GRID2, SEG1-8 1a 1b 1c 1d 1e 1f 1g colon",
    ] {
        assert!(lines.iter().any(|it| it == line), "{line}\n{out}");
    }
    assert!(out.ends_with("\n     _     _\n  |  _| o  _| |_|\n  | |_  o  _|   |\n"), "{out}");
}

#[test]
fn text_is_drawn_in_the_panels_own_font_or_refused() {
    let check = |options| {
        run(&format!("check --chip TM1628 --panel a.yaml {options}"), &[("a.yaml", TURNED)])
    };
    let out = check("--text -9Ω").out;
    assert!(out.contains("\n     _     _\n _  |_|   | |\n      |   | |\n"), "{out}");
    assert!(check("--text 1 --svg").succeeded().out.starts_with("<svg "));
    check("--text 1234").assert_fails("cannot print `1234`");
}

#[test]
fn a_mistake_in_a_file_has_its_line() {
    let output = run("check --chip TM1620 --panel a.yaml", &[("a.yaml", "digits: [GRID9]")]);
    output.assert_fails("error: a.yaml:1:");
}

#[test]
fn text_from_a_file_cannot_act_on_the_terminal() {
    let files = [
        ("chip.yaml", "extends: TM1616\npins: { 30: \"\\e[2J\\u202e\" }"),
        ("panel.yaml", "extends: \"\\e[2J\\u202e.yaml\""),
        ("capture", "Time [s],\x1b[2J\u{202e}\n0,1\n"),
    ];
    for line in [
        "check --chip chip.yaml",
        "check --chip TM1616 --panel panel.yaml",
        "decode capture --chip TM1616",
    ] {
        let output = run(line, &files);
        let all = output.out + &output.err;
        assert!(all.contains(r"[2J\u{202e}") && !all.contains(['\x1b', '\u{202e}']), "{all}");
    }
}

#[test]
fn readouts_and_both_jobs_of_an_led_are_listed() {
    let panel = "digits: [{ b: G1/S2, c: G1/S2 }, G2]
point_after: { 2: G2/S8 }
icons: { degree: G2/S8 }
readouts: { hundreds: 0, units: 1-1 }";
    let out = run("check --chip TM1637 --panel p.yaml", &[("p.yaml", panel)]).succeeded().out;
    let words = out.split_whitespace().collect::<Vec<_>>().join(" ");
    for part in
        ["Readout hundreds, on digit 0 Readout units, on digit 1", "- 0b+0c -", "1g 1dp+degree"]
    {
        assert!(words.contains(part), "{part}\n{out}");
    }
}
