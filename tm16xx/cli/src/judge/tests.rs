//! A row for each grade, clue, doubt and conclusion, and one on each side of each threshold.

use tm16xx::sim::engine::Transaction;

use super::Fit;
use super::conclusion::{Clue, Conclusion, Doubt, Judgement, Objection};
use super::grade::Grade;
use crate::decode::{Examples, Strays, builtins};

/// Transactions are separated by `|`. Each is hex, or `b` and then bits. `*3` after it repeats it,
/// and `+` after it stands for a clock too many.
fn fit(chip: &str, traffic: &str, strays: Strays) -> Fit {
    let mut examples = Examples::default();
    examples.strays = strays;
    for text in traffic.split('|').map(str::trim).filter(|text| !text.is_empty()) {
        let (text, times) = text.split_once('*').unwrap_or((text, "1"));
        let (text, lost_bits) = (text.trim_end_matches('+'), text.ends_with('+'));
        let mut transaction = Transaction::default();
        if let Some(bits) = text.strip_prefix('b') {
            transaction.bits = bits.chars().filter(|&c| c != ' ').map(|c| c == '1').collect();
            transaction.bytes = text.bytes().collect();
        } else {
            let byte = |word| u8::from_str_radix(word, 16).unwrap();
            transaction.bytes = text.split_whitespace().map(byte).collect();
        }
        (0..times.parse().unwrap()).for_each(|_: u32| examples.add(&transaction, lost_bits));
    }
    Fit::of(builtins().iter().find(|it| it.chip.name == chip).unwrap(), &examples)
}

fn judged(chip: &str, traffic: &str) -> Judgement {
    fit(chip, traffic, Strays::default()).judgement()
}

/// A transaction that moves data for each of `count` I²C addresses that no display has.
fn other_devices(count: u8) -> String {
    (0..count).map(|index| format!("{:02X} 00|", 0x80 + 2 * index)).collect()
}

#[test]
fn each_grade() {
    use Grade::*;
    let zeros = |count| " 00".repeat(count);
    for (chip, transaction, grade) in [
        ("TM1628", "8F", Exact),
        ("TM1628", "42 00 00 00 00 00", Exact),
        ("TM1637", &format!("C0{} 06", zeros(15)), Exact),
        ("TM1621", "b101 000000 0110", Exact),
        ("TM1628", "8F 00", Padded),
        ("TM1628", "8F FF", Padded),
        ("TM1628", "8F 8F", Padded),
        ("TM1628", "8F+", Padded),
        ("TM1628", "42 00 00 00 00 00 FF", Padded),
        ("TM1628", &format!("C0{}", zeros(17)), Padded),
        ("TM1650", "48 01 00", Padded),
        ("TM1621", "b101 000000 0110 000", Padded),
        ("TM1621", "b101 000000 0110 01", Padded),
        ("TM1628", "9F", Inconclusive),
        ("TM1628", "00", Inconclusive),
        ("TM1628", "C0", Inconclusive),
        ("TM1628", "42", Inconclusive),
        ("TM1621", "b110 000000 0110", Inconclusive),
        ("TM1621", "b10100000 0 00010010 0 00110100 0 01010110 0 0", Inconclusive),
        ("TM1621", "b10100000 0 00010010 1 00110100 0 01010110 0 0", Exact),
        ("TM1628", "48", Misfit),
        ("TM1620", "03", Misfit),
        ("TM1628", "8F 12", Misfit),
        ("TM1628", "9F 12", Misfit),
        ("TM1628", "42 00 00 00 00 00 12", Misfit),
        ("TM1637", &format!("C0{} 06", zeros(16)), Misfit),
        ("TM1621", "b101 000000 0110 010", Misfit),
        ("TM1652", "08 06+", Misfit),
        ("TM1650", "A0 00", ForAnotherDevice),
    ] {
        let facts = fit(chip, transaction, Strays::default()).facts;
        let counts = [
            (Exact, facts.exact),
            (Padded, facts.padded),
            (Inconclusive, facts.inconclusive),
            (Misfit, facts.misfits),
            (ForAnotherDevice, facts.for_other_devices),
        ];
        let found = counts.into_iter().find(|&(_, count)| count == 1).map(|it| it.0);
        assert_eq!(found, Some(grade), "{chip}: {transaction}");
    }
}

#[test]
fn each_clue() {
    use Clue::*;
    let counter: String = (0..16).map(|count| format!("42 {:02X}|", count / 2)).collect();
    let rows: &[(&str, &str, &[Clue])] = &[
        ("TM1628", "03 | 40 | 8F", &[Command, Command, Command]),
        ("TM1628", "88 | 89 | 8A*100", &[Command]),
        ("TM1628", "80 | 9F | 8F 12", &[]),
        ("TM1621", "b100 00000000 0", &[]),
        ("TM1621", "b100 00101001 0 00000001 0 00000011 0 00011000 0", &[Command; 3]),
        ("TM1628", "C0 00 FF", &[Write]),
        ("TM1637", "C6 12", &[]),
        ("TM1628", "C0 12*100", &[Write, Drawing]),
        ("TM1628", "C0 00 | C2 00", &[Write, SecondAddress]),
        ("TM1628", "C0 00 | C2 00 | C4 00", &[Write, SecondAddress, ThirdAddress]),
        ("TM1628", "C0 00 | C2 00+ | C4 00+", &[Write]),
        ("TM1637", "C0 11 22 33 11*9 | C0 11 22 33 22", &[Write, Drawing, Picture]),
        (
            "TM1637",
            "C0 11 22 33 | C0 11 22 44 | C0 11 22 55",
            &[Write, Drawing, Picture, RoutinePictures],
        ),
        ("TM1637", "C0 11 22 33", &[Write, Drawing, Picture]),
        ("TM1628", "C0 11 22 33 00", &[Write, Drawing]),
        ("TM1628", "C0 11 22 00 33", &[Write, Drawing, Picture]),
        ("TM1637", "C0 11 22 22 11", &[Write, Drawing]),
        ("TM1637", "C1 11 22 33 44", &[Write, Drawing]),
        ("TM1637", "C0 11 22 33 44 00 00 55", &[Write, Drawing]),
        ("TM1637", "C0 06 DB 11", &[Write, Drawing, Picture, Numerals]),
        ("TM1637", "C0 3F 7F", &[Write, Drawing]),
        ("TM1637", "C0 06 06", &[Write, Drawing]),
        ("TM1628", "C0 06 5B | C0 11 22 33", &[Write, Drawing]),
        ("TM1637", "C0 11 22 | C0 11 33 | C0 11 44", &[Write, Drawing]),
        ("TM1621", "b101 000100 1000 | b101 000100 0100", &[Write, Drawing]),
        (
            "TM1621",
            "b101 000100 1000 | b101 000100 0100 | b101 000100 1000 0100",
            &[Write, Drawing, OddLengths],
        ),
        (
            "TM1621",
            "b101 000100 1000 0 | b101 000100 0100 0 | b101 000100 1000 0100 0",
            &[Write, Drawing],
        ),
        ("TM1637", "42 FF | 42 F7", &[KeyRead]),
        ("TM1637", "42 FF*2", &[KeyRead, IdleKeys]),
        ("TM1637", "42 FF | 42 F7 | 42 F6", &[KeyRead, RoutineKeyReads]),
        ("TM1637", "42 FF*2 | 42 F7", &[KeyRead, RoutineKeyReads, IdleKeys]),
        ("TM1637", &counter, &[KeyRead, RoutineKeyReads]),
    ];
    for (chip, traffic, clues) in rows {
        assert_eq!(judged(chip, traffic).clues, *clues, "{chip}: {traffic}");
    }
}

#[test]
fn each_doubt_and_the_clues_that_it_asks_for() {
    use Doubt::*;
    let strays = |clocks, fragment_runs| Strays { clocks, fragments: fragment_runs, fragment_runs };
    let none = Strays::default();
    let rows: &[(&str, &str, Strays, &[Doubt], usize)] = &[
        ("TM1650", "68 06*3 | A0 00*2", none, &[], 3),
        ("TM1650", "68 06*2 | A0 00*2", none, &[SharedWires], 4),
        ("TM1628", "C0 06", strays(8, 0), &[], 3),
        ("TM1628", "C0 06", strays(9, 0), &[SharedWires], 4),
        ("TM1628", "40 00 | C0 06", none, &[], 3),
        ("TM1628", "40 00*2 | C0 06", none, &[Padding], 4),
        ("TM1628", "C0 06*4 | C0 06+", none, &[], 3),
        ("TM1628", "C0 06*3 | C0 06+", none, &[Padding], 4),
        ("TM1628", "C0 06*2 | 48", none, &[], 3),
        ("TM1628", "C0 06*3 | 48*2", none, &[ManyMisfits], 4),
        ("TM1628", "C0 06", strays(0, 1), &[ManyMisfits], 4),
        ("TM1628", "C0 06*4 | 48*5", none, &[MostlyMisfits], 6),
        ("TM1650", &format!("{}68 06*8", other_devices(16)), none, &[SharedWires], 4),
        (
            "TM1650",
            &format!("{}68 06*8", other_devices(17)),
            none,
            &[SharedWires, MostlyMisfits],
            7,
        ),
        // A scan of the bus finds no devices.
        (
            "TM1650",
            &format!("{}68 06*8", other_devices(17).replace(" 00", "")),
            none,
            &[SharedWires],
            4,
        ),
    ];
    for (chip, traffic, strays, doubts, needed) in rows {
        let judgement = fit(chip, traffic, *strays).judgement();
        let found = (&judgement.doubts[..], judgement.clues_needed());
        assert_eq!(found, (*doubts, *needed), "{chip}: {traffic}");
    }
}

#[test]
fn each_conclusion() {
    use Conclusion::*;
    use Objection::*;
    let six_clues = "03 | 40 | 8F | C0 06 5B";
    for (chip, traffic, conclusion) in [
        ("TM1628", "40 | C0 06", Display),
        ("TM1628", &format!("{six_clues} | 48*12"), Display),
        ("TM1628", "C0 06*100", TooLittle),
        ("TM1628", "00*100", TooLittle),
        ("TM1650", "48 01 | 68 06 | A0 00*2", TooLittle),
        ("TM1628", &format!("{six_clues} | 48*13"), AnotherProtocol(FitsByChance)),
        ("TM1628", "C0 06*100 | 48", AnotherProtocol(TooFewClues)),
        ("TM1628", "C0 06*4 | C0 06+", AnotherProtocol(TooFewClues)),
        ("TM1628", "C0 06*3 | C0 06+", AnotherProtocol(NoWholeBytes)),
        ("TM1628", "", AnotherProtocol(NoWholeBytes)),
        ("TM1650", "A0 00 | A1 12", AnotherProtocol(OnlyOtherDevices)),
    ] {
        assert_eq!(judged(chip, traffic).conclusion, conclusion, "{chip}: {traffic}");
    }
}

#[test]
fn only_shared_wires_leave_a_display_certain() {
    let update = "48 01 | 68 06 | 6A 5B";
    assert!(judged("TM1650", &format!("{update} | A0 00*50")).is_certain());
    let doubted = judged("TM1650", &format!("{update} | 68 12 34*2"));
    assert!(doubted.is_display() && !doubted.is_certain());
    assert!(!judged("TM1650", "68 06").is_certain());
}
