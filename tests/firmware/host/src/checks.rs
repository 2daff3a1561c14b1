//! What the firmware must do.

use std::fs::File;
use std::process::Command;

use jobs::{anode, cathode, clock, readme, unacknowledged};
use tm16xx::bus::{Spi, ThreeWire};
use tm16xx::sim::VirtualChip;

use crate::images::{Images, output};
use crate::{Result, emulators, lcd, slow_avr, soft_uart};

type Check = fn(&Images) -> Result;

pub fn run(images: &Images) -> Result {
    let checks: [(&str, Check); 14] = [
        ("the starter shows its texts in QEMU", starter),
        ("the ATmega328P keeps every timing rule", avr_cathode),
        ("typed commands alone send the datasheet's bytes", avr_commands),
        ("the ATmega328P drives a common-anode panel", avr_anode),
        ("the ATmega328P keeps the two-wire rules at full speed", avr_two_wire),
        ("the ATmega328P keeps an LCD's timing at every pace", lcd::check),
        ("at 8 MHz and 1 MHz, each delay does what the manual says", slow_avr::check),
        ("a plain pin of the ATmega328P keeps the TM1652's baud rate", soft_uart::check),
        ("the README's examples are right, with either delay", readme),
        ("the clock module is right in Getting started and the benchmark", clock_module),
        ("Spin is cycle-exact on the ATmega328P", spin),
        ("sigrok decodes the datasheet's bytes", sigrok),
        ("the whole API links no panic path", no_panic),
        ("a program links only the fonts and routines that it needs", no_font),
    ];
    for (name, check) in checks {
        check(images)?;
        println!("ok at opt-level {}: {name}", images.level);
    }
    println!("{} passed, 0 failed", checks.len());
    Ok(())
}

/// Init, "HELLO1", 123456 and 123457 on a TM1620, by its datasheet.
const REFERENCE_BYTES: [&[u8]; 7] = [
    &[0x02],
    &[0x40],
    &[0xC0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
    &[0x8F],
    &[0xC0, 0x76, 0, 0x79, 0, 0x38, 0, 0x38, 0, 0x3F, 0, 0x06],
    &[0xC0, 0x06, 0, 0x5B, 0, 0x4F, 0, 0x66, 0, 0x6D, 0, 0x7D],
    &[0xCA, 0x07],
];

fn starter(images: &Images) -> Result {
    let chip = VirtualChip::<cathode::Layout>::new();
    let texts = emulators::qemu(images, &chip, 4)?;
    assert_eq!(texts, ["      ", "HELL0 ", "    -5", "    -4"]);
    assert_eq!(chip.violations(), []);
    Ok(())
}

fn avr_cathode(images: &Images) -> Result {
    for program in ["avr_cathode", "avr_new_spin", "avr_new_hal"] {
        let chip = VirtualChip::<cathode::Layout>::new();
        emulators::simavr(images, program, &chip)?;
        assert_eq!(chip.take_transactions(), REFERENCE_BYTES, "{program}");
        assert_eq!(chip.violations(), [], "{program}");
    }
    Ok(())
}

fn avr_commands(images: &Images) -> Result {
    let digits = [0xC0, 0x06, 0, 0x5B, 0, 0x4F, 0, 0x66, 0, 0x6D, 0, 0x7D, 0];
    for program in ["avr_startup", "avr_commands", "avr_variables"] {
        let chip = VirtualChip::<cathode::Layout>::new();
        emulators::simavr(images, program, &chip)?;
        let mut expected =
            vec![&[0x02][..], &[0x40], &digits, &[0x8B], &[0xC4, 0xCF, 0], &[0x44], &[0xCA, 0x07]];
        if program == "avr_variables" {
            // `Unbuffered` sends a data command before each write.
            expected.insert(4, &[0x40]);
        }
        assert_eq!(chip.take_transactions(), expected, "{program}");
        assert_eq!((chip.text(), chip.violations()), ("123.457".into(), vec![]));
    }
    Ok(())
}

fn avr_two_wire(images: &Images) -> Result {
    let chip = VirtualChip::<unacknowledged::Layout>::new();
    emulators::simavr(images, "avr_two_wire", &chip)?;
    assert_eq!((chip.text().trim(), chip.violations()), ("123457", vec![]));
    Ok(())
}

fn readme(images: &Images) -> Result {
    let chip = VirtualChip::<cathode::Layout>::new();
    emulators::simavr(images, "avr_readme_idea", &chip)?;
    assert_eq!((chip.text(), chip.violations()), ("123456".into(), vec![]));

    for program in ["avr_readme_spin", "avr_readme_hal"] {
        for rise_ns in [0, 1200] {
            let chip = VirtualChip::<readme::Layout>::new();
            let _ = chip.dio().with_rise_time_ns(rise_ns);
            emulators::simavr(images, program, &chip)?;
            assert_eq!((chip.text(), chip.violations()), ("12:34:56".into(), vec![]), "{program}");
        }
    }
    Ok(())
}

fn clock_module(images: &Images) -> Result {
    let programs: [(&str, &[&str]); 7] = [
        ("avr_getting_started", &[" 9:05"]),
        ("avr_clock", &[" 9:05"]),
        ("avr_unbuffered_clock", &[" 9:05"]),
        ("avr_unbuffered_thermometer", &["21°C"]),
        ("avr_async", &[" 9:05"]),
        ("avr_mixed", &[" 9:05", "HELP", " -42", " 9:05"]),
        ("avr_everything", &[" 9:05", "HELP", " -42", " 21C", "45:07", " 9:05"]),
    ];
    for (program, expected) in programs {
        let chip = VirtualChip::<clock::module::Layout>::new();
        let texts = emulators::acknowledged(images, program, &chip)?;
        let shown = texts.iter().skip_while(|text| text.trim().is_empty()).take(expected.len());
        assert_eq!(Vec::from_iter(shown), expected, "{program}");
        assert_eq!(chip.violations(), [], "{program}");
    }
    let chip = VirtualChip::<clock::backpack::Layout>::new();
    emulators::acknowledged(images, "avr_backpack", &chip)?;
    assert_eq!((chip.text(), chip.violations()), (" 9:05".into(), vec![]));
    Ok(())
}

fn spin(images: &Images) -> Result {
    let steps = emulators::simavr(images, "avr_waits", &VirtualChip::<cathode::Layout>::new())?;
    assert_eq!(steps.len(), jobs::WAITS_NS.len());
    // The first wait is of nothing, and so measures the pin that marks each one.
    for (step, ns) in steps.iter().zip(jobs::WAITS_NS) {
        let (taken, due) = (step.cycles - steps[0].cycles, (u64::from(ns) * 16).div_ceil(1000));
        assert_eq!(taken, due, "cycles for {ns} ns");
    }
    Ok(())
}

fn avr_anode(images: &Images) -> Result {
    let chip = VirtualChip::<anode::Layout>::new();
    let steps = emulators::simavr(images, "avr_anode", &chip)?;
    let texts: Vec<String> = steps.into_iter().map(|step| step.text).collect();
    assert_eq!(texts, ["HELL01", "123456", "123457"]);
    assert_eq!(chip.violations(), []);
    Ok(())
}

fn sigrok(images: &Images) -> Result {
    let [pins, spi, avr] = [(); 3].map(|()| VirtualChip::<cathode::Layout>::new());
    let bus = ThreeWire::new(pins.dio(), pins.clk(), pins.stb(), pins.delay());
    jobs::reference::<cathode::Layout, _>(bus, |_| {})?;
    jobs::reference::<cathode::Layout, _>(
        Spi::new(spi.spi(1_000_000), spi.stb(), spi.delay()),
        |_| {},
    )?;
    emulators::simavr(images, "avr_cathode", &avr)?;

    for chip in [pins, spi, avr] {
        let path = images.folder.join("reference.vcd");
        chip.write_vcd(File::create(&path)?)?;
        let decoder = "spi:clk=CLK:mosi=DIO:cs=STB:cpol=1:cpha=1:bitorder=lsb-first";
        let decoded = output(
            Command::new("sigrok-cli")
                .args(["-I", "vcd", "-P", decoder, "-A", "spi=mosi-transfer", "-i"])
                .arg(&path),
        )?;
        let bytes = |line: &str| {
            line.split_whitespace().skip(1).map(|hex| u8::from_str_radix(hex, 16)).collect()
        };
        let mut transfers: Vec<Vec<u8>> =
            decoded.lines().map(bytes).collect::<std::result::Result<_, _>>()?;
        // The AVR's STB starts low, which shows as a transfer of nothing.
        transfers.retain(|transfer| !transfer.is_empty());
        assert_eq!(transfers, REFERENCE_BYTES);
    }
    Ok(())
}

fn no_panic(images: &Images) -> Result {
    assert!(images.links("m0_panics", "a_panic_is_reachable")?, "the search cannot find a panic");
    assert!(!images.links("m0_whole_api", "panic")?);
    Ok(())
}

fn no_font(images: &Images) -> Result {
    assert!(images.links("m0_cathode", "TEXT_7")?, "the search cannot find a font");
    assert!(!images.links("m0_cathode", "TEXT_14")?);
    assert!(images.links("m0_show_int", "NUMERALS_7")? && !images.links("m0_show_int", "TEXT_7")?);
    assert!(!images.links("m0_literal", "NUMERALS_")? && !images.links("m0_literal", "TEXT_")?);
    // Neither `core::fmt` nor the routines for floats and division.
    for part in ["fmt", "sf3", "aeabi_f", "idiv", "ldiv", "div_rem"] {
        for program in ["m0_show_float", "m0_show_unit"] {
            assert!(!images.links(program, part)?, "{program} links {part}");
        }
    }
    Ok(())
}
