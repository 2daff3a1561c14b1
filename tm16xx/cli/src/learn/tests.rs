use std::path::Path;

use fastrand::Rng;
use tm16xx_chips::{Kind, Led, Mode, Reference, Request, Signal, load};

use super::align::Solution;
use super::ambiguity::Question;
use super::contradiction::Suspect;
use super::parse_readings;
use super::shapes::Shapes;
use super::solve::{Unsolved, solve};
use super::wiring::{Marks, Wiring};

const ENOUGH: &str = "1200,1234,5678,9056";
const LAMP: Led = Led { grid: 7, seg: 10 };

fn mode() -> Mode {
    let mode = Some("Grid7Seg10".into());
    let request = Request { chip: Reference::new("TM1628"), mode, panel: None };
    load(Path::new("."), &request).unwrap().mode
}

fn pins(kind: Kind, numbers: &[u8]) -> Vec<Signal> {
    numbers.iter().map(|&number| kind.numbered(number)).collect()
}

fn scrambled(marks: Marks) -> Wiring {
    let digits = pins(Kind::Grid, &[5, 3, 2, 4]);
    let segments = pins(Kind::Seg, &[7, 8, 1, 4, 2, 6, 5]);
    Wiring { digits, segments, shifts: [0; 7], shapes: Shapes::default(), marks }
}

fn with_colon(colon: &[Led]) -> Wiring {
    scrambled(Marks { colon: colon.to_vec(), colon_after: vec![2], ..Marks::default() })
}

/// `wiring` shows `shown`, with a lamp always lit, and a person reads `read`.
fn learn(wiring: &Wiring, shown: &str, read: &str) -> Result<Solution, Unsolved> {
    let shown = parse_readings(shown).unwrap();
    let picture = |reading| [wiring.draw(reading), vec![LAMP]].concat();
    let pictures: Vec<Vec<Led>> = shown.iter().flatten().map(picture).collect();
    solve(&mode(), &parse_readings(read).unwrap(), &pictures)
}

#[test]
fn four_readings_give_a_scrambled_wiring() {
    let wiring = scrambled(Marks::default());
    assert_eq!(learn(&wiring, ENOUGH, ENOUGH).unwrap().wiring, wiring);
    assert_eq!(learn(&wiring, ENOUGH, "1200, 1234, 5678, 9056").unwrap().wiring, wiring);
}

#[test]
fn pictures_that_nobody_read_are_passed_over() {
    let wiring = scrambled(Marks::default());
    let fit = learn(&wiring, "8888,1200,1230,1234,5678,9056,2417", ENOUGH).unwrap();
    assert_eq!((fit.wiring, fit.pictures), (wiring.clone(), vec![1, 3, 4, 5]));
    assert_eq!(learn(&wiring, "8888,1234,5678,9056", "?,1234,5678,9056").unwrap().wiring, wiring);
    assert_eq!(learn(&wiring, "1200,1234", ENOUGH).unwrap_err(), Unsolved::TooFewPictures);
}

#[test]
fn a_short_reading_is_on_the_right() {
    let wiring = with_colon(&[Led { grid: 2, seg: 3 }, Led { grid: 3, seg: 3 }]);
    let fit = learn(&wiring, "12:34,5678, 9:05", "12:34,5678,9:05").unwrap();
    assert_eq!(fit.wiring, wiring);
}

#[test]
fn a_point_may_be_anywhere() {
    let points = [(2, Led { grid: 1, seg: 1 })].into();
    let wiring = scrambled(Marks { points, ..Marks::default() });
    let readings = "120.0,1234,567.8,9056";
    assert_eq!(learn(&wiring, readings, readings).unwrap().wiring, wiring);
}

#[test]
fn a_colon_that_never_goes_dark_is_ambiguous() {
    let colon = Led { grid: 1, seg: 1 };
    let readings = "12:00,12:34,56:78,90:56";
    let questions = vec![Question::Led { part: "the colon".into(), leds: vec![colon, LAMP] }];
    assert_eq!(
        learn(&with_colon(&[colon]), readings, readings).unwrap_err(),
        Unsolved::Ambiguous { questions, settled_by: vec!["1234".into()] }
    );
}

#[test]
fn a_wrong_reading_is_named_and_corrected() {
    let wiring = scrambled(Marks::default());
    let blame = |read| learn(&wiring, "1200,1234,5678,9056,2417", read).unwrap_err();
    let suspect = Suspect { reading: 2, shown: Some("5678".into()) };
    assert_eq!(blame("1200,1234,5679,9056,2417"), Unsolved::NoWiring(vec![suspect]));
}

#[test]
fn a_wrong_reading_is_named_though_wide_digits_have_too_many_ways_to_try() {
    let (digits, segments) = (pins(Kind::Seg, &[1, 2]), pins(Kind::Grid, &[1, 2, 3, 4, 5, 6, 7]));
    let wiring = Wiring { digits, segments, ..scrambled(Marks::default()) };
    let shown = Vec::from_iter((0..30).map(|step| format!("{:02}", step * 37 % 100))).join(",");
    let suspect = Suspect { reading: 2, shown: None };
    let unsolved = learn(&wiring, &shown, "37,74,4A,96,07,55").unwrap_err();
    assert_eq!(unsolved, Unsolved::NoWiring(vec![suspect]));
}

#[test]
fn no_reading_is_blamed_unless_several_others_agree_without_it() {
    let wiring = scrambled(Marks::default());
    for (shown, read) in
        [("1200,1234,5678,9056,2417", "1200,8888,5678,8888,2417"), ("1200,1234", "1200,1284")]
    {
        assert_eq!(learn(&wiring, shown, read).unwrap_err(), Unsolved::NoWiring(Vec::new()));
    }
}

#[test]
fn a_wiring_that_is_not_known_blames_no_reading() {
    // The first digit has its segments a and d the other way round.
    let wiring = scrambled(Marks::default());
    let swapped = |led: Led| match (led.grid, led.seg) {
        (5, 7) => Led { seg: 4, ..led },
        (5, 4) => Led { seg: 7, ..led },
        _ => led,
    };
    let readings = parse_readings("7234,5678,7056,2417,7701").unwrap();
    let picture = |reading| wiring.draw(reading).into_iter().map(swapped).collect();
    let pictures: Vec<Vec<Led>> = readings.iter().flatten().map(picture).collect();
    assert_eq!(solve(&mode(), &readings, &pictures).unwrap_err(), Unsolved::NoWiring(Vec::new()));
}

#[test]
fn wide_digits_are_no_rivals_of_a_wiring_with_one_common() {
    // The first seven pictures show the readings on a wide digit, and the rest on a usual digit.
    let mode = Mode { grids: vec![1, 2, 3, 4], ..mode() };
    let wiring = Wiring { digits: pins(Kind::Grid, &[1]), ..scrambled(Marks::default()) };
    let readings = parse_readings("0,1,2,3,4,5,7").unwrap();
    let narrow = readings.iter().flatten().map(|reading| wiring.draw(reading));
    let widened = |led: &Led| Led { grid: 1 + led.seg % 4, seg: 9 + (led.seg - 1) / 4 };
    let wide = narrow.clone().map(|lit| lit.iter().map(widened).collect());
    let pictures: Vec<Vec<Led>> = wide.chain(narrow).collect();
    assert!(solve(&mode, &readings, &pictures[..7]).unwrap().wiring.is_spread());
    assert_eq!(solve(&mode, &readings, &pictures).unwrap().wiring, wiring);
}

#[test]
fn unfit_readings_are_refused() {
    assert_eq!(parse_readings("1€").unwrap_err(), "`€` in `1€` has no seven-segment shape");
    assert!(parse_readings("?,,:").unwrap_err().starts_with("no reading has a digit"));
    assert!(parse_readings(&"1,".repeat(129)).unwrap_err().starts_with("the limit is 128"));
}

fn random_wiring(rng: &mut Rng) -> Wiring {
    let mut commons = pins(Kind::Grid, &[1, 2, 3, 4, 5, 6, 7]);
    let mut lines = pins(Kind::Seg, &[1, 2, 3, 4, 5, 6, 7, 8, 9]);
    rng.shuffle(&mut commons);
    rng.shuffle(&mut lines);
    if rng.bool() {
        std::mem::swap(&mut commons, &mut lines);
    }
    let colon = vec![Led::between(commons[6], lines[0])];
    Wiring {
        digits: commons[..rng.usize(1..=6)].to_vec(),
        segments: lines[..7].to_vec(),
        shifts: [0; 7],
        shapes: Shapes { unusual: "679".chars().filter(|_| rng.bool()).collect() },
        marks: Marks { colon, colon_after: vec![1], ..Marks::default() },
    }
}

#[test]
fn following_the_suggestions_leads_to_the_true_wiring() {
    for seed in 0..30 {
        let rng = &mut Rng::with_seed(seed);
        let truth = random_wiring(rng);
        let mut readings: String = truth.digits.iter().map(|_| rng.digit(10)).collect();
        readings.insert(1, ':');
        let found = (0..4).find_map(|_| match learn(&truth, &readings, &readings) {
            Ok(fit) => Some(fit.wiring),
            Err(Unsolved::Ambiguous { settled_by, .. }) if !settled_by.is_empty() => {
                readings = format!("{readings},{}", settled_by.join(","));
                None
            }
            Err(other) => panic!("seed {seed}, {readings}: {other:?}"),
        });
        let mut expected = truth;
        expected.shapes.unusual.retain(|&numeral| readings.contains(numeral));
        assert_eq!(found, Some(expected), "seed {seed}, {readings}");
    }
}
