//! Every built-in chip in one of its modes, with each real HAL's delay and with the datasheets' slow
//! lines.

use std::any::type_name;

use embedded_hal::delay::DelayNs;
use tm16xx::bus::{Bus, I2c, ReadBus, Spi, ThreeWire, TwoWire, Uart};
use tm16xx::sim::{DelayKind, HalDelay, Pin, VirtualChip};
use tm16xx::{Brightness, Display, HasKeys, I2cChip, Layout, ThreeWireChip, UartChip, Unbuffered};
use tm16xx_tests::chips::{fd6551, pt6964_7, tm1616, tm1638, tm1650_7};
use tm16xx_tests::rig::on;

const DELAYS: [DelayKind; 6] = [
    DelayKind::AvrHal,
    DelayKind::Ticks(1_000_000),
    DelayKind::EarlyTicks(1_000_000),
    DelayKind::NanosAsMicros,
    DelayKind::RoundsDown,
    DelayKind::Sleeps,
];
/// These chips take 0.8 VDD as high, which a line of 10 kΩ and 100 pF reaches in 1610 ns. The line
/// reaches the 0.7 VDD of the others in 1200 ns.
const SLOW_TO_RISE: [&str; 4] = ["CS1694", "PT6955", "PT6961", "PT6964"];

struct Board {
    dio: Pin,
    clk: Pin,
    stb: Pin,
    delay: HalDelay,
}

fn three_wire<L>(_: &VirtualChip<L>, board: Board) -> ThreeWire<Pin, Pin, Pin, HalDelay> {
    ThreeWire::new(board.dio, board.clk, board.stb, board.delay)
}

fn two_wire<L>(_: &VirtualChip<L>, board: Board) -> TwoWire<Pin, Pin, HalDelay> {
    TwoWire::new(board.dio, board.clk, board.delay)
}

/// A peripheral's clock is the user's to choose, and slow lines need a slow one.
fn spi<L: ThreeWireChip>(
    chip: &VirtualChip<L>,
    board: Board,
) -> Spi<tm16xx::sim::Spi, Pin, HalDelay> {
    Spi::new(chip.spi(90_000), board.stb, board.delay)
}

fn i2c<L: I2cChip>(chip: &VirtualChip<L>, board: Board) -> impl ReadBus<L> + use<L> {
    I2c::new(chip.i2c(100_000), board.delay)
}

fn uart<L: UartChip>(chip: &VirtualChip<L>, board: Board) -> impl Bus<L> + use<L> {
    Uart::new(chip.uart(L::CHIP.timing.baud), board.delay)
}

fn writes<L: Layout, B: Bus<L>>(chip: &VirtualChip<L>, display: &mut Display<L, B>) {
    display.frame_mut().fill();
    display.flush().unwrap();
    display.frame_mut().set_pixel(1, 1, false);
    display.flush().unwrap();
    display.set_brightness(Brightness::MIN).unwrap();
    display.refresh().unwrap();
    let dims = L::CHIP.protocol.settings.dimmer.mask != 0;
    let level = if dims { Brightness::MIN } else { Brightness::MAX };
    assert_eq!((chip.lit(), chip.brightness()), (*display.frame(), level));
}

fn reads<L: HasKeys, B: ReadBus<L>>(chip: &VirtualChip<L>, display: &mut Display<L, B>) {
    for key in [L::KEYS[0], L::KEYS[L::KEYS.len() - 1]] {
        chip.press(key);
        assert_eq!(Vec::from_iter(display.read_keys().unwrap()), [key]);
        chip.release(key);
    }
    writes(chip, display);
}

/// A two-wire chip may present the bits of its reply at either edge of CLK.
fn reads_at_either_edge<L: HasKeys, B: ReadBus<L>>(
    chip: &VirtualChip<L>,
    display: &mut Display<L, B>,
) {
    for at_rise in [false, true] {
        chip.set_replies_at_rise(at_rise);
        reads(chip, display);
    }
}

fn on_every_board<L: Layout, B: Bus<L>>(
    bus: fn(&VirtualChip<L>, Board) -> B,
    job: fn(&VirtualChip<L>, &mut Display<L, B>),
) {
    let is_slow = SLOW_TO_RISE.iter().any(|name| type_name::<L>().to_uppercase().contains(name));
    let rise = if is_slow { 1610 } else { 1200 };
    // Each pair is the rise time of DIO, and that of the other lines.
    let rise_times = [[0, 0], [rise, 0], [rise, rise]];
    for (kind, [dio, others]) in DELAYS.iter().flat_map(|&kind| rise_times.map(|ns| (kind, ns))) {
        let (chip, mut display) = on(|chip| {
            let [clk, stb] = [chip.clk(), chip.stb()].map(|pin| pin.with_rise_time_ns(others));
            let (dio, delay) = (chip.dio().with_rise_time_ns(dio), chip.hal_delay(kind));
            bus(chip, Board { dio, clk, stb, delay })
        });
        display.init().unwrap();
        job(&chip, &mut display);
        assert_eq!(chip.violations(), [], "{kind:?}, rising in {dio} and {others} ns");
        assert!(chip.elapsed_ns() < 1_000_000_000, "{kind:?} mistook a unit");
    }
}

/// `datasheets` has the bytes themselves, for `Display`.
fn both_drivers_start_alike<L: Layout, B: Bus<L>>(bus: fn(&VirtualChip<L>, Board) -> B) {
    let [buffered, unbuffered] = [(); 2].map(|()| VirtualChip::<L>::new());
    let wired = |chip: &VirtualChip<L>| {
        let delay = chip.hal_delay(DelayKind::AvrHal);
        bus(chip, Board { dio: chip.dio(), clk: chip.clk(), stb: chip.stb(), delay })
    };
    Display::new(wired(&buffered)).init().unwrap();
    Unbuffered::new(wired(&unbuffered)).init().unwrap();
    assert_eq!(unbuffered.take_transactions(), buffered.take_transactions());
    assert_eq!(unbuffered.violations(), []);
}

macro_rules! at_full_speed {
    (three_wire, $chip:ident) => {
        ThreeWire::full_speed($chip.dio(), $chip.clk(), $chip.stb(), $chip.delay())
    };
    (two_wire, $chip:ident) => {
        TwoWire::full_speed($chip.dio(), $chip.clk(), $chip.delay())
    };
    (uart, $chip:ident) => {
        Uart::new($chip.uart(it::timing::BAUD), $chip.delay())
    };
}

macro_rules! chip {
    ($name:ident, $mode:ident, $bus:ident, $job:ident) => {
        #[test]
        fn $name() {
            tm16xx::tm16xx! { mod it { chip: $name, mode: $mode } }
            both_drivers_start_alike::<it::Layout, _>($bus);
            on_every_board::<it::Layout, _>($bus, $job);
            let (chip, mut display) = on::<it::Layout, _>(|chip| at_full_speed!($bus, chip));
            display.init().unwrap();
            $job(&chip, &mut display);
            assert_eq!(chip.violations(), []);
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/chips.rs"));

#[test]
fn peripherals_wait_long_enough_too() {
    on_every_board::<tm1638::Layout, _>(spi, reads);
    on_every_board::<pt6964_7::Layout, _>(spi, reads);
    on_every_board::<tm1650_7::Layout, _>(i2c, reads);
    on_every_board::<fd6551::Layout, _>(i2c, writes);
}

#[test]
fn new_allows_for_the_rise_to_the_chips_own_level() {
    tm16xx::tm16xx! { mod fussy { chip: "chips/xy1638.yaml" } }
    assert_eq!(
        [tm1638::Layout::CHIP.timing.rise, pt6964_7::Layout::CHIP.timing.rise],
        [1200, 1610]
    );
    let (chip, mut display) = on::<fussy::Layout, _>(|chip| {
        // 0.95 VDD is three time constants away.
        let [dio, clk, stb] =
            [chip.dio(), chip.clk(), chip.stb()].map(|pin| pin.with_rise_time_ns(3000));
        ThreeWire::new(dio, clk, stb, chip.hal_delay(DelayKind::AvrHal))
    });
    display.init().unwrap();
    reads(&chip, &mut display);
    assert_eq!(chip.violations(), []);
}

#[test]
fn a_slow_line_defeats_full_speed() {
    let (chip, mut display) = on::<tm1638::Layout, _>(|chip| {
        let dio = chip.dio().with_rise_time_ns(1200);
        ThreeWire::full_speed(dio, chip.clk(), chip.stb(), chip.delay())
    });
    display.show("8").unwrap();
    assert!(!chip.shows("8"));
}

#[test]
fn each_delay_has_its_hals_fault() {
    // What 500 ns and then 3 µs take.
    let cases = [
        (DelayKind::AvrHal, [0, 1750]),
        (DelayKind::Ticks(1_000_000), [700, 3000]),
        (DelayKind::EarlyTicks(1_000_000), [0, 2000]),
        (DelayKind::Ticks(32_768), [30_218, 30_518]),
        (DelayKind::NanosAsMicros, [500_000, 3000]),
        (DelayKind::RoundsDown, [0, 3000]),
        (DelayKind::Sleeps, [100_500, 103_000]),
    ];
    for (kind, expected) in cases {
        let chip = VirtualChip::<tm1616::Layout>::new();
        chip.delay().delay_ns(300);
        chip.hal_delay(kind).delay_ns(500);
        let middle = chip.elapsed_ns();
        chip.hal_delay(kind).delay_us(3);
        assert_eq!([middle - 300, chip.elapsed_ns() - middle], expected, "{kind:?}");
    }
}
