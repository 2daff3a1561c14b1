//! `learn`.

use fastrand::Rng;
use tm16xx::Glyph;
use tm16xx::bus::{I2c, ThreeWire};
use tm16xx::sim::VirtualChip;
use tm16xx_chips::{Board, Led, Reference, Request, load};

use crate::run::{Output, run};
use crate::trace::{linger, vcd};

tm16xx::tm16xx! {
    mod appliance { chip: TM1624, mode: Grid7Seg11 }
    mod clock { chip: TM1650, mode: Grid4Seg8 }
}

const SCRAMBLED: &str = "\
segments: { a: SEG7, b: SEG8, c: SEG1, d: SEG4, e: SEG2, f: SEG6, g: SEG5 }
digits: [GRID5, GRID3, GRID2, GRID4]
";

fn board(panel: &str) -> Board {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.yaml"), panel).unwrap();
    let (mode, file) = (Some("Grid7Seg11".into()), Some(Reference::new("a.yaml")));
    let request = Request { chip: Reference::new("TM1624"), mode, panel: file };
    load(folder.path(), &request).unwrap_or_else(|errors| panic!("{}\n{panel}", errors[0]))
}

/// The RAM for `text`, with every icon but the colon lit.
fn bytes(Board { chip, panel, .. }: &Board, text: &str) -> Vec<u8> {
    let icons = panel.icons.iter().filter(|icon| !icon.name.is("colon") || text.contains(':'));
    let mut lit: Vec<Led> = icons.flat_map(|icon| icon.leds.clone()).collect();
    let mut count = 0;
    for character in text.chars().filter(|&character| character != ':') {
        count += usize::from(character != '.');
        let own = panel.font.iter().find(|shape| shape.character == character);
        let usual = Glyph::seven_segment(character).unwrap().bits();
        let shape = own.and_then(|shape| shape.seven).map_or(usual, u16::from);
        let segments = (0..8).filter(|segment| shape >> segment & 1 == 1);
        lit.extend(segments.map(|segment| panel.digits[count - 1].leds[segment].unwrap()));
    }
    let mut ram = vec![0; chip.ram.bytes.into()];
    for bit in lit.into_iter().map(|led| chip.ram.bit_of(led).unwrap()) {
        ram[bit / 8] |= 1 << (bit % 8);
    }
    ram
}

/// An appliance that blinks each of `shown` on `panel`, `pause` permitting.
fn capture(panel: &str, shown: &str, pause: bool) -> String {
    let (board, chip) = (board(panel), VirtualChip::<appliance::Layout>::new());
    let bus = ThreeWire::new(chip.dio(), chip.clk(), chip.stb(), chip.delay());
    let mut display = appliance::Display::new(bus);
    display.init().unwrap();
    for text in shown.split(',') {
        *display.frame_mut() = appliance::Frame::from_bytes(&bytes(&board, text)).unwrap();
        display.flush().unwrap();
        for on in [false, true, true].into_iter().filter(|_| pause) {
            linger(&chip);
            if on { display.on() } else { display.off() }.unwrap();
        }
    }
    vcd(&chip)
}

fn learn(capture: &str, read: &str) -> Output {
    run(&format!("learn capture --chip TM1624 --shows {read}"), &[("capture", capture)])
}

#[test]
fn a_panel_file_goes_to_stdout() {
    let readings = "1200,1234,5678,9056";
    let expected = format!("# Learnt from a capture of TM1624 in mode Grid7Seg11.\n{SCRAMBLED}");
    for pause in [true, false] {
        assert_eq!(learn(&capture(SCRAMBLED, readings, pause), readings).succeeded().out, expected);
    }
}

#[test]
fn the_manuals_example_of_learning_is_real() {
    let manual = include_str!("../../../../docs/captures.md");
    let panel = include_str!("../../../../tests/panels/learnt.yaml");
    assert!(manual.contains(panel) && manual.contains("--shows 12:00,1234,56:78,90:56 "));
    let capture = capture(panel, "12:00,1234,56:78,90:56", true);
    assert_eq!(learn(&capture, "12:00,1234,56:78,90:56").succeeded().out, panel);
    let wrong = learn(&capture, "12:00,1234,56:78,90:58").err;
    assert!(manual.contains(wrong.lines().nth(1).unwrap()), "{wrong}");
}

#[test]
fn an_ambiguity_says_what_would_settle_it() {
    let output = learn(&capture(SCRAMBLED, "1200,1234", true), "1200,1234");
    output.assert_fails("segment a may be on SEG4 or SEG7");
    output.assert_fails("a capture that also shows `5678` would settle it");
    let settled = learn(&capture(SCRAMBLED, "1200,1234,5678", true), "1200,1234,5678");
    assert!(settled.out.ends_with(SCRAMBLED));
    assert!(settled.err.contains("never read, so given the usual shape: 9"));
}

#[test]
fn readings_and_pictures_need_not_be_as_many() {
    let capture = capture(SCRAMBLED, "1200,1234,5678,9056,2417", true);
    let fewer = learn(&capture, "1200,1234,5678,9056");
    assert!(fewer.out.ends_with(SCRAMBLED));
    assert!(fewer.err.contains("pictures without a reading show `2417`"));
    assert!(learn(&capture, "1200,1200,1234,5678,9056,2417").out.ends_with(SCRAMBLED));
    learn(&capture, "1200,1234,5678,9056,2417,3333").assert_fails("5 settled pictures");
}

#[test]
fn too_many_pictures_are_refused() {
    let count: Vec<String> = (1000..=1500).map(|number| number.to_string()).collect();
    let capture = capture(SCRAMBLED, &count.join(","), false);
    learn(&capture, "1000 --settle 0").assert_fails("more than 500 pictures settle");
}

#[test]
fn pins_keep_the_datasheets_names() {
    let chip = VirtualChip::<clock::Layout>::new();
    let mut display = clock::Display::new(I2c::new(chip.i2c(100_000), chip.delay()));
    display.init().unwrap();
    for text in ["12.34", "5678", "9012"] {
        display.show(text).unwrap();
        linger(&chip);
    }
    let output = run("learn a --chip TM1650 --shows 12.34,5678,9012", &[("a", &vcd(&chip))]);
    let panel = "segments: { a: A, b: B, c: C, d: D, e: E, f: F, g: G, dp: DP }\n\
                 digits: [DIG1, DIG2, DIG3, DIG4]\n";
    assert!(output.out.ends_with(panel), "{output:?}");
    assert!(output.err.contains("points that were never read are taken to be on DP too"));
    run("check --chip TM1650 --panel a.yaml", &[("a.yaml", &output.out)]).succeeded();
}

/// A panel, its number of digits, and the marks that it can show with their places.
fn random_panel(rng: &mut Rng) -> (String, usize, Vec<(usize, char)>) {
    let anode = rng.bool();
    let mut commons: Vec<String> = (1..=7).map(|number| format!("GRID{number}")).collect();
    let mut lines: Vec<String> = (1..=11).map(|number| format!("SEG{number}")).collect();
    if anode {
        std::mem::swap(&mut commons, &mut lines);
    }
    rng.shuffle(&mut commons);
    rng.shuffle(&mut lines);
    let (count, has_points) = (rng.usize(2..=6), !anode && rng.bool());
    let names = ["a", "b", "c", "d", "e", "f", "g", "dp"].into_iter();
    let segments = names.zip(&lines).take(7 + usize::from(has_points));
    let segments: Vec<String> = segments.map(|(name, pin)| format!("{name}: {pin}")).collect();
    let font = ["6: cdefg", "7: abcf", "9: abcfg"].into_iter().filter(|_| rng.bool());
    let font = font.collect::<Vec<_>>().join(", ");
    let after = rng.usize(1..count);
    let colon = match has_points && rng.bool() {
        true => format!("{{ takes: [{}, {}] }}", commons[count - 1], lines[7]),
        false => format!("[{}, {}]", commons[6], lines[0]),
    };
    let panel = format!(
        "segments: {{ {} }}\ndigits: [{}]\nfont: {{ {font} }}\ncolon_after: {after}\n\
         icons: {{ colon: {colon}, lamp: [{}, {}] }}\n",
        segments.join(", "),
        commons[..count].join(", "),
        commons[6],
        lines[1],
    );
    let points = (1..count).filter(|_| has_points).map(|after| (after, '.'));
    (panel, count, [(after, ':')].into_iter().chain(points).collect())
}

#[test]
fn a_random_wiring_that_is_captured_and_learnt_gives_the_same_bytes() {
    for seed in 0..40 {
        let rng = &mut Rng::with_seed(seed);
        let (panel, count, marks) = random_panel(rng);
        let marked = |mut text: String, marks: &[(usize, char)], index: usize| {
            marks.get(index).into_iter().for_each(|&(after, mark)| text.insert(after, mark));
            text
        };
        let run_from =
            |first: usize| (0..count).map(|it| ((first + it) % 10).to_string()).collect();
        let seen = &marks[..marks.len().min(2)];
        let readings: Vec<String> = (0..10).map(|it| marked(run_from(it), seen, it)).collect();
        let readings = readings.join(",");
        let learnt = learn(&capture(&panel, &readings, true), &readings).succeeded().out;

        let (truth, learnt_board) = (board(&panel), board(&learnt));
        assert_eq!(learnt_board.panel.colon_after, truth.panel.colon_after);
        for index in 0..20 {
            let text = (0..count).map(|_| rng.digit(16)).collect();
            let text = marked(text, &marks, index);
            assert_eq!(bytes(&learnt_board, &text), bytes(&truth, &text), "{panel}\n{learnt}");
        }
    }
}
