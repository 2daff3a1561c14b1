//! The programs of `boards/rp2040`, on the real embassy-rp in rp2040js.

use std::path::Path;
use std::process::Command;

use embedded_hal::digital::OutputPin;
use tm16xx::sim::VirtualChip;
use tm16xx::{Frame, HasDigits, Layout};

use crate::Result;
use crate::emulators::wait_until;
use crate::images::output;

tm16xx::tm16xx! {
    mod keys { chip: TM1638, panel: LedAndKey }
    mod front { chip: TM1620, mode: Grid6Seg8 }
    mod pack { chip: HT16K33, panel: AdafruitSevenSegment }
    mod clock { chip: TM1637, panel: FourDigitClock }
}

type Check = fn(&Path) -> Result;

/// `folder` holds the linked programs.
pub fn run(folder: &Path) -> Result {
    let checks: [(&str, Check); 5] = [
        ("a key of the LED&KEY module counts up and lights its lamp", led_and_key),
        ("a TM1620 on SPI is right after each timeout", spi),
        ("an HT16K33 on I²C is right after each timeout", i2c),
        ("a TM1637 on PIO is right after each timeout", pio),
        ("the PIO transport reports a missing chip and a shorted line", pio_faults),
    ];
    for (name, check) in checks {
        check(folder)?;
        println!("ok on the Pico: {name}");
    }
    Ok(())
}

/// One run of the emulator.
struct Run<'a> {
    folder: &'a Path,
    program: &'a str,
    /// One of the boards in `run.mjs`.
    board: &'a str,
    /// A program that has not finished by then has hung.
    milliseconds: u32,
}

impl Run<'_> {
    /// Replays the bus into `chip`, and calls `after_edge` with the name of each line that changes.
    fn replay<L: Layout>(&self, chip: &VirtualChip<L>, mut after_edge: impl FnMut(&str)) -> Result {
        let linked = self.folder.join(self.program);
        let image = linked.with_extension("bin");
        output(Command::new("arm-none-eabi-objcopy").arg("-Obinary").args([&linked, &image]))?;
        let script = concat!(env!("CARGO_MANIFEST_DIR"), "/../rp2040js/run.mjs");
        let limit = self.milliseconds.to_string();
        let trace = output(Command::new("node").arg(script).arg(image).args([self.board, &limit]))?;
        for edge in trace.lines() {
            let [ns, line, level] = Vec::from_iter(edge.split(' '))[..] else {
                return Err(format!("{} printed {edge:?}", self.program).into());
            };
            wait_until(chip, ns.parse()?)?;
            let level = (level == "1").into();
            match line {
                "dio" => chip.dio().set_state(level)?,
                "clk" => chip.clk().set_state(level)?,
                "stb" => chip.stb().set_state(level)?,
                _ => {}
            }
            after_edge(line);
        }
        Ok(())
    }

    /// Checks a program that runs the job of `timeouts.rs`. After each cut, the chip must show the next
    /// number and nothing else. After a `refresh` was cut, the chip must also get each of `commands` as
    /// a transaction of its own.
    fn survives_timeouts<L: HasDigits>(&self, chip: &VirtualChip<L>, commands: &[&[u8]]) -> Result {
        let (program, mut cuts, mut shown) = (self.program, 0, 0);
        self.replay(chip, |line| match line {
            "cut" => {
                cuts += 1;
                chip.forget_history();
            }
            "shown" => {
                let mut number = Frame::new();
                number.show(1000 + shown);
                shown += 1;
                assert_eq!(cuts, shown, "{program}: a call was not cut");
                let sent = chip.take_transactions();
                let arrived = |command: &&[u8]| sent.iter().any(|bytes| bytes == command);
                let is_right = chip.lit() == number && (cuts > 100 || commands.iter().all(arrived));
                assert!(is_right, "{program} sent {sent:02X?} after cut {cuts}");
            }
            "failed" => panic!("{program} got an error after cut {cuts}"),
            _ => {}
        })?;
        assert_eq!(shown, 200, "{program} hung after cut {cuts}");
        assert_eq!((chip.text().trim(), chip.violations()), ("1199", vec![]), "{program}");
        Ok(())
    }
}

fn led_and_key(folder: &Path) -> Result {
    let (chip, mut seen) = (VirtualChip::<keys::Layout>::new(), Vec::new());
    let run = Run { folder, program: "rp2040-keys", board: "led-and-key", milliseconds: 150 };
    run.replay(&chip, |_| {
        if !chip.take_transactions().is_empty() && chip.is_on() {
            // The second lamp is bit 0 of address 3.
            seen.push((chip.text().trim().to_owned(), chip.ram()[3]));
        }
    })?;
    seen.dedup();
    // The lamp follows the key at once, and the count waits for the debouncer.
    let expected = [("", 0), ("0", 0), ("0", 1), ("1", 1), ("1", 0)];
    let expected = expected.map(|(text, lamp)| (text.into(), lamp));
    assert_eq!((seen, chip.violations()), (expected.into(), vec![]));
    Ok(())
}

fn spi(folder: &Path) -> Result {
    let run = Run { folder, program: "spi", board: "spi", milliseconds: 2000 };
    run.survives_timeouts(&VirtualChip::<front::Layout>::new(), &[&[0x02], &[0x40], &[0x8F]])
}

fn i2c(folder: &Path) -> Result {
    let run = Run { folder, program: "i2c", board: "i2c", milliseconds: 8000 };
    let commands: [&[u8]; 4] = [&[0xE0, 0x21], &[0xE0, 0xA0], &[0xE0, 0xEF], &[0xE0, 0x81]];
    run.survives_timeouts(&VirtualChip::<pack::Layout>::new(), &commands)
}

fn pio(folder: &Path) -> Result {
    let chip = VirtualChip::<clock::Layout>::new();
    // The common modules have 10 kΩ and 10 nF on each line.
    let _ = [chip.dio(), chip.clk()].map(|pin| pin.with_rise_time_ns(120_000));
    let run = Run { folder, program: "pio", board: "tm1637", milliseconds: 20_000 };
    run.survives_timeouts(&chip, &[&[0x40], &[0x8F]])
}

fn pio_faults(folder: &Path) -> Result {
    // Without a chip, it gives up after the first byte and makes a stop. With a short, it sends nothing.
    for (board, sent) in [("no-chip", vec![vec![0x40]]), ("shorted-dio", vec![])] {
        let (chip, mut reports) = (VirtualChip::<clock::Layout>::new(), Vec::new());
        Run { folder, program: "pio", board, milliseconds: 100 }.replay(&chip, |line| {
            reports.extend(["cut", "shown", "failed"].into_iter().find(|&report| report == line));
        })?;
        assert_eq!(reports, ["failed"], "{board}");
        assert_eq!((chip.take_transactions(), chip.violations()), (sent, vec![]), "{board}");
    }
    Ok(())
}
