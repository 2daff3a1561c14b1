//! `startup!` passes the datasheets' flows, and agrees with the virtual chip. `tests/compile` has its
//! messages.

use fastrand::Rng;
use tm16xx::__private::{Assembler, Step};
use tm16xx::bus::Bus;
use tm16xx::sim::VirtualChip;
use tm16xx::{Brightness, Frame, Layout, Startup, Unbuffered, startup};
use tm16xx_tests::chips::{
    ht16k33, tm1616, tm1617_3, tm1620_5, tm1620_6, tm1621, tm1624_7, tm1650_8, tt1620,
};
use tm16xx_tests::rig::{broken, i2c_bus, three_pins};

tm16xx::tm16xx! { mod control_first { chip: "chips/xy1650.yaml", mode: Grid3Seg8 } }

/// The transactions of a start-up, which leaves the chip on and breaks no rule.
fn played<L: Layout, B: Bus<L>>(
    bus: fn(&VirtualChip<L>) -> B,
    startup: Startup<L>,
) -> Vec<Vec<u8>> {
    let chip = VirtualChip::new();
    Unbuffered::new(bus(&chip)).init_with(startup).unwrap();
    assert_eq!((chip.is_on(), broken(&chip)), (true, vec![]));
    chip.take_transactions()
}

fn zeros(count: usize) -> Vec<u8> {
    [vec![0xC0], vec![0; count]].concat()
}

/// The Titan datasheets' flow with auto-increment.
macro_rules! auto_increment_flow {
    ($module:ident, $bytes:literal) => {{
        use $module::cmd;
        const FLOW: $module::Startup = startup!(
            $module::Startup,
            [
                cmd::mode(),
                cmd::data().auto_increment(),
                cmd::address::<0>().burst([0; $bytes]),
                cmd::control().on().brightness(Brightness::MAX),
            ]
        );
        played(three_pins, FLOW)
    }};
}

#[test]
fn the_flows_with_auto_increment_pass() {
    assert_eq!(auto_increment_flow!(tm1616, 14), [&[0x00][..], &[0x40], &zeros(14), &[0x8F]]);
    assert_eq!(auto_increment_flow!(tm1620_6, 12), [&[0x02][..], &[0x40], &zeros(12), &[0x8F]]);
    assert_eq!(auto_increment_flow!(tm1624_7, 14), [&[0x03][..], &[0x40], &zeros(14), &[0x8F]]);
}

#[test]
fn the_flow_with_fixed_addresses_passes_without_the_bytes_that_drive_no_led() {
    use tm1616::{Startup, cmd};
    const FLOW: Startup = startup!(
        Startup,
        [
            cmd::mode(),
            cmd::data().fixed_address(),
            cmd::address::<0>().fixed(0x06),
            cmd::address::<2>().fixed(0x5B),
            cmd::address::<4>().fixed(0x4F),
            cmd::address::<6>().fixed(0x66),
            cmd::control().on().brightness(Brightness::MAX),
        ]
    );
    let writes = [&[0xC0, 0x06][..], &[0xC2, 0x5B], &[0xC4, 0x4F], &[0xC6, 0x66]];
    assert_eq!(
        played(three_pins, FLOW),
        [&[&[0x00][..], &[0x44]][..], &writes, &[&[0x8F]]].concat()
    );
}

#[test]
fn the_tt1620s_flow_passes_and_gets_its_power_on_wait() {
    use tt1620::{Startup, cmd};
    const FLOW: Startup = startup!(
        Startup,
        [
            cmd::data(),
            cmd::address::<0>().burst([0; 14]),
            cmd::mode(),
            cmd::control().off(),
            cmd::mode(),
            cmd::control().on(),
        ]
    );
    let expected = [&[0x40][..], &zeros(14), &[0x02], &[0x80], &[0x02], &[0x88]];
    assert_eq!(played(three_pins, FLOW), expected);
}

#[test]
fn a_chip_with_a_standby_needs_only_the_command_that_leaves_it() {
    use ht16k33::cmd;
    let flow = startup!(
        ht16k33::Startup,
        [cmd::system().running(), cmd::grids([0; 8]), cmd::control().on()]
    );
    assert_eq!(
        played(i2c_bus, flow),
        [&[0xE0, 0x21][..], &[&[0xE0, 0x00][..], &[0; 16]].concat(), &[0xE0, 0x81]]
    );

    use tm1621::cmd::{control, mode, power_up};
    let flow =
        startup!(tm1621::Startup, [power_up(), mode(), tm1621::Frame::new(), control().on()]);
    let ram = [&[0b101, 0][..], &[0; 32]].concat();
    assert_eq!(
        played(three_pins, flow),
        [&[0b100, 0x01][..], &[0b100, 0x29], &ram, &[0b100, 0x03]]
    );
}

/// Gives each command both to the check, at run time, and to a virtual chip.
struct Trial<L: Layout, B> {
    check: Assembler<L, 1024>,
    chip: VirtualChip<L>,
    driver: Unbuffered<L, B>,
    /// Whether a mode command that may blank came after the chip was last switched on.
    is_blanked: bool,
    was_on: bool,
    /// Whether the chip has ever been out of standby.
    has_run: bool,
}

impl<L: Layout, B: Bus<L>> Trial<L, B> {
    fn take(&mut self, step: Step<'_, L>, command: impl tm16xx::Sendable<L>) {
        self.check.push(step);
        self.driver.send(command).unwrap();
        self.was_on |= self.chip.is_on();
        self.is_blanked &= !self.chip.is_on();
        self.has_run |= !self.chip.is_in_standby();
    }

    fn note_blanking_mode(&mut self) {
        self.is_blanked = self.was_on;
    }
}

macro_rules! take {
    ($trial:ident, $command:expr) => {{
        let command = $command;
        $trial.take(command.__script_command().as_step(), command)
    }};
}

/// `add` gives the trial one command, which it chooses by a number below 10. Nothing that it writes
/// is `A5`, which is what the virtual chip's RAM holds at power-on.
fn agrees<L: Layout, B: Bus<L>>(bus: fn(&VirtualChip<L>) -> B, add: impl Fn(&mut Trial<L, B>, u8)) {
    let mut lit_and_refused = [0; 2];
    for seed in 0..250 {
        let (mut rng, chip) = (Rng::with_seed(seed), VirtualChip::new());
        let driver = Unbuffered::new(bus(&chip));
        embedded_hal::delay::DelayNs::delay_ms(&mut chip.delay(), 200);
        let (check, has_run) = (Assembler::startup(), !chip.is_in_standby());
        let mut trial = Trial { check, chip, driver, is_blanked: false, was_on: false, has_run };
        // Sorted numbers are mostly a sound order. The last two stay random, to spoil it.
        let mut choices: Vec<u8> = (0..rng.usize(2..12)).map(|_| rng.u8(..10)).collect();
        let sorted = choices.len() - rng.usize(..3);
        choices[..sorted].sort_unstable();
        choices.iter().for_each(|&choice| add(&mut trial, choice));

        let Trial { check, chip, is_blanked, has_run, .. } = trial;
        let garbage = Frame::<L>::from_bytes(&vec![0xA5; chip.ram().len()]).unwrap();
        let mut bytes = chip.lit().as_bytes().to_vec().into_iter().zip(garbage.as_bytes().to_vec());
        let shows_garbage = bytes.any(|(lit, garbage)| lit != 0 && lit == garbage);
        let is_sound = broken(&chip).is_empty() && !is_blanked && has_run && !shows_garbage;
        let refusal = check.finish().err().map(|message| message.as_str().to_owned());
        assert_eq!(refusal.is_none(), is_sound, "{choices:?}: {refusal:?}, {:?}", broken(&chip));
        lit_and_refused[0] += usize::from(is_sound && chip.is_on());
        lit_and_refused[1] += usize::from(!is_sound);
    }
    assert!(lit_and_refused.iter().all(|&count| count >= 10), "{lit_and_refused:?}");
}

#[test]
fn the_check_agrees_with_the_virtual_chip_where_the_mode_blanks() {
    agrees(three_pins, |trial, choice| {
        use tm1620_5::{Grid, cmd};
        match choice {
            0 | 1 => {
                take!(trial, cmd::mode());
                trial.note_blanking_mode();
            }
            2 => take!(trial, cmd::grids([0; 4])),
            3 => take!(trial, cmd::grid(Grid::G5, 0)),
            4 => take!(trial, cmd::address::<0>().burst([0; 9])),
            5 => take!(trial, cmd::address::<9>().fixed(0)),
            6 => take!(trial, &tm1620_5::Frame::new()),
            7 => take!(trial, cmd::control().off()),
            _ => take!(trial, cmd::control().on()),
        }
    });
    // This chip's grids do not lie end to end.
    agrees(three_pins, |trial, choice| {
        use tm1617_3::{Grid, cmd};
        match choice {
            0 | 1 => {
                take!(trial, cmd::mode());
                trial.note_blanking_mode();
            }
            2 | 3 => take!(trial, cmd::grids([0; 2])),
            4..=6 => take!(trial, cmd::grid(Grid::ALL[2], 0)),
            7 => take!(trial, cmd::data().fixed_address()),
            _ => take!(trial, cmd::control().on()),
        }
    });
}

#[test]
fn the_check_agrees_with_the_virtual_chip_where_there_is_a_standby() {
    agrees(i2c_bus, |trial, choice| {
        use ht16k33::{Grid, cmd};
        match choice {
            0..=2 => take!(trial, cmd::system().running()),
            3 | 4 => take!(trial, cmd::grids([0; 7])),
            5 | 6 => take!(trial, cmd::grid(Grid::G7, 0)),
            7 | 8 => take!(trial, cmd::control().on()),
            _ => take!(trial, cmd::system().standby()),
        }
    });
    agrees(three_pins, |trial, choice| {
        use tm1621::cmd;
        match choice {
            0 | 1 => take!(trial, cmd::mode()),
            2 | 3 => take!(trial, &tm1621::Frame::new()),
            4 => take!(trial, cmd::power_down()),
            5 | 6 => take!(trial, cmd::control().on()),
            7 => take!(trial, cmd::tone().on()),
            _ => take!(trial, cmd::power_up()),
        }
    });
}

#[test]
fn the_check_agrees_with_the_virtual_chip_where_control_holds_the_mode() {
    agrees(i2c_bus, |trial, choice| {
        use tm1650_8::{Grid, cmd};
        match choice {
            0..=2 => take!(trial, cmd::grids([0; 3])),
            3..=5 => take!(trial, cmd::grid(Grid::ALL[3], 0)),
            6 => take!(trial, cmd::control().on().standby()),
            _ => take!(trial, cmd::control().on()),
        }
    });
    agrees(i2c_bus, |trial, choice| {
        use control_first::{Grid, cmd};
        match choice {
            0 => take!(trial, cmd::control().off()),
            1..=3 => take!(trial, cmd::control().on()),
            4..=6 => take!(trial, cmd::grids([0; 2])),
            _ => take!(trial, cmd::grid(Grid::ALL[2], 0)),
        }
    });
}
