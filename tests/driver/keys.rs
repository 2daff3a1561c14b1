//! Every key of the three-wire and two-wire chips, against the datasheets' tables. The I²C chips are
//! in `i2c.rs`, and clones have the tables of the chips that they extend.
//!
//! The virtual chip takes its replies from the description under test. So the table's reply is
//! played to the driver from a script, and the virtual chip is then held to the same driver.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use tm16xx::bus::{ReadBus, ThreeWire, TwoWire};
use tm16xx::sim::{Delay, Fault, Pin, VirtualChip};
use tm16xx::{HasKeys, Layout};
use tm16xx_tests::chips::*;
use tm16xx_tests::rig::{self, on, ready};

/// DIO, whose reads give the script's levels while it has any.
#[derive(Clone)]
struct Scripted(Pin, Rc<RefCell<VecDeque<bool>>>);

impl ErrorType for Scripted {
    type Error = Fault;
}

impl OutputPin for Scripted {
    fn set_low(&mut self) -> Result<(), Fault> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), Fault> {
        self.0.set_high()
    }
}

impl InputPin for Scripted {
    fn is_high(&mut self) -> Result<bool, Fault> {
        self.1.borrow_mut().pop_front().map_or_else(|| self.0.is_high(), Ok)
    }

    fn is_low(&mut self) -> Result<bool, Fault> {
        self.is_high().map(|high| !high)
    }
}

/// The replies with no key down, and with each key down in turn.
struct Table {
    /// Levels that are read before the reply.
    lead: &'static [bool],
    idle: Vec<Vec<u8>>,
    keys: Vec<(String, Vec<u8>)>,
}

/// `rows` gives, for each K input, the byte and its value for each KS from `first_scan` on.
fn bit_table(unspecified: &[u8], first_scan: u8, rows: &[(u8, &[(usize, u8)])]) -> Table {
    let mut keys = Vec::new();
    for (input, row) in rows {
        for (scan, &(byte, value)) in (first_scan..).zip(*row) {
            let mut reply = vec![0; unspecified.len()];
            reply[byte] = value;
            keys.push((format!("K{input}Ks{scan}"), reply));
        }
    }
    Table { lead: &[], idle: vec![vec![0; unspecified.len()], unspecified.to_vec()], keys }
}

/// `rows` gives the codes of K1, K2 and so on, each for KS1, KS2 and so on.
fn code_table(rows: &[&[u8]]) -> Table {
    let keys = (1..).zip(rows).flat_map(|(input, codes)| {
        (1..).zip(*codes).map(move |(scan, &code)| (format!("K{input}Ks{scan}"), vec![code]))
    });
    // The driver samples DIO in the command's eight clocks too, and wants it low in the ninth.
    Table { lead: &[false; 9], idle: vec![vec![0xFF]], keys: keys.collect() }
}

fn check<L: HasKeys, B: ReadBus<L>>(
    all: &[L::Key],
    table: &Table,
    bus: fn(Scripted, &VirtualChip<L>) -> B,
) {
    let script = Rc::<RefCell<VecDeque<bool>>>::default();
    let (chip, mut display) = ready(on(|chip| bus(Scripted(chip.dio(), script.clone()), chip)));
    let mut read = |reply: &[u8]| {
        if !reply.is_empty() {
            let bits = reply.iter().flat_map(|byte| (0..8).map(move |bit| byte >> bit & 1 != 0));
            script.borrow_mut().extend(table.lead.iter().copied().chain(bits));
        }
        let keys: Vec<L::Key> = display.read_keys().unwrap().iter().collect();
        assert!(script.borrow().is_empty(), "the reply was not read whole");
        assert_eq!(chip.take_transactions(), [[0x42]]);
        keys
    };
    table.idle.iter().for_each(|reply| assert_eq!(read(reply), []));
    assert_eq!(read(&vec![0xFF; table.idle[0].len()]), [], "all ones are a missing chip");
    assert_eq!(all.len(), table.keys.len());
    for (&key, (name, reply)) in all.iter().zip(&table.keys) {
        assert_eq!((&format!("{key:?}"), read(reply)), (name, vec![key]));
        chip.press(key);
        assert_eq!(read(&[]), [key]);
        chip.release(key);
    }
    assert_eq!(chip.violations(), []);
}

fn three_wire<L: Layout>(
    dio: Scripted,
    chip: &VirtualChip<L>,
) -> ThreeWire<Scripted, Pin, Pin, Delay> {
    ThreeWire::new(dio, chip.clk(), chip.stb(), chip.delay())
}

fn two_wire<L: Layout>(dio: Scripted, chip: &VirtualChip<L>) -> TwoWire<Scripted, Pin, Delay> {
    TwoWire::new(dio, chip.clk(), chip.delay())
}

macro_rules! check_modes {
    ($table:ident: $($chip:ident)*) => {
        check_modes!($table, three_wire: $($chip)*)
    };
    ($table:expr, $bus:ident: $($chip:ident)*) => {
        $(check::<$chip::Layout, _>(&$chip::Key::ALL, &$table, $bus);)*
    };
}

#[test]
fn tm1618_and_its_clone() {
    let k2 = [(0, 0x02), (0, 0x10), (1, 0x02), (1, 0x10), (2, 0x02)];
    let table = bit_table(&[0xED, 0xED, 0xFD], 1, &[(2, &k2)]);
    check_modes!(table: tm1618_4 tm1618_5 tm1618_6 tm1618_7 aip1618_4 aip1618_5 aip1618_6 aip1618_7);
}

#[test]
#[rustfmt::skip]
fn tm1628_and_its_clones() {
    let table = bit_table(&[0xE4; 5], 1, &[
        (1, &[(0, 0x01), (0, 0x08), (1, 0x01), (1, 0x08), (2, 0x01), (2, 0x08), (3, 0x01), (3, 0x08), (4, 0x01), (4, 0x08)]),
        (2, &[(0, 0x02), (0, 0x10), (1, 0x02), (1, 0x10), (2, 0x02), (2, 0x10), (3, 0x02), (3, 0x10), (4, 0x02), (4, 0x10)]),
    ]);
    check_modes!(table:
        tm1628_4 tm1628_5 tm1628_6 tm1628_7 tm1668_4 tm1668_5 tm1668_6 tm1668_7
        pt6964_4 pt6964_5 pt6964_6 pt6964_7 fd628_4 fd628_5 fd628_6 fd628_7
        aip1628_4 aip1628_5 aip1628_6 aip1628_7 sm1628c_4 sm1628c_5 sm1628c_6 sm1628c_7
        tm1628a_4 tm1628a_5 tm1628a_6 tm1628a_7 cs1694_6 cs1694_7
    );
}

#[test]
#[rustfmt::skip]
fn tm1638() {
    let table = bit_table(&[0x88; 4], 1, &[
        (1, &[(0, 0x04), (0, 0x40), (1, 0x04), (1, 0x40), (2, 0x04), (2, 0x40), (3, 0x04), (3, 0x40)]),
        (2, &[(0, 0x02), (0, 0x20), (1, 0x02), (1, 0x20), (2, 0x02), (2, 0x20), (3, 0x02), (3, 0x20)]),
        (3, &[(0, 0x01), (0, 0x10), (1, 0x01), (1, 0x10), (2, 0x01), (2, 0x10), (3, 0x01), (3, 0x10)]),
    ]);
    check_modes!(table: tm1638);
}

#[test]
#[rustfmt::skip]
fn pt6961_and_tm1623() {
    let table = bit_table(&[0xC0; 5], 1, &[
        (1, &[(0, 0x01), (0, 0x08), (1, 0x01), (1, 0x08), (2, 0x01), (2, 0x08), (3, 0x01), (3, 0x08), (4, 0x01), (4, 0x08)]),
        (2, &[(0, 0x02), (0, 0x10), (1, 0x02), (1, 0x10), (2, 0x02), (2, 0x10), (3, 0x02), (3, 0x10), (4, 0x02), (4, 0x10)]),
        (3, &[(0, 0x04), (0, 0x20), (1, 0x04), (1, 0x20), (2, 0x04), (2, 0x20), (3, 0x04), (3, 0x20), (4, 0x04), (4, 0x20)]),
    ]);
    check_modes!(table: pt6961_6 pt6961_7 tm1623_4 tm1623_5 tm1623_6 tm1623_7);
}

#[test]
#[rustfmt::skip]
fn tm1629_and_its_variants() {
    let k0 = [(0, 0x08), (0, 0x80), (1, 0x08), (1, 0x80), (2, 0x08), (2, 0x80), (3, 0x08), (3, 0x80)];
    let table = bit_table(&[0x00; 4], 1, &[
        (0, &k0),
        (1, &[(0, 0x04), (0, 0x40), (1, 0x04), (1, 0x40), (2, 0x04), (2, 0x40), (3, 0x04), (3, 0x40)]),
        (2, &[(0, 0x02), (0, 0x20), (1, 0x02), (1, 0x20), (2, 0x02), (2, 0x20), (3, 0x02), (3, 0x20)]),
        (3, &[(0, 0x01), (0, 0x10), (1, 0x01), (1, 0x10), (2, 0x01), (2, 0x10), (3, 0x01), (3, 0x10)]),
    ]);
    check_modes!(table: tm1629 tm1629d);
    check_modes!(bit_table(&[0x77; 4], 1, &[(0, &k0)]), three_wire: tm1629c);
}

#[test]
fn tm1620b() {
    let k2 = [(0, 0x02), (0, 0x10), (1, 0x02), (1, 0x10), (2, 0x02), (2, 0x10)];
    let table = bit_table(&[0xED; 3], 1, &[(2, &k2)]);
    check_modes!(table: tm1620b_4 tm1620b_5 tm1620b_6 tm1620b_7);
}

#[test]
fn tm1617() {
    let k1 = [(2, 0x01), (2, 0x08), (3, 0x01), (3, 0x08), (4, 0x01), (4, 0x08)];
    let table = bit_table(&[0xFF, 0xFF, 0xF6, 0xF6, 0xF6], 5, &[(1, &k1)]);
    check_modes!(table: tm1617_2 tm1617_3);
}

#[test]
fn tm1639() {
    let k0 = [(0, 0x08), (0, 0x80), (1, 0x08), (1, 0x80)];
    let k1 = [(0, 0x04), (0, 0x40), (1, 0x04), (1, 0x40)];
    let table = bit_table(&[0x33; 2], 1, &[(0, &k0), (1, &k1)]);
    check_modes!(table: tm1639);
}

#[test]
fn tm1630() {
    let k2 = [(0, 0x10), (1, 0x02), (1, 0x10), (2, 0x02), (2, 0x10), (3, 0x02), (3, 0x10)];
    let table = bit_table(&[0xEF, 0xED, 0xED, 0xED], 2, &[(2, &k2)]);
    check_modes!(table: tm1630_4 tm1630_5);
}

#[test]
fn fd620() {
    let ki = [(0, 0x01), (0, 0x08), (1, 0x01), (1, 0x08), (2, 0x01), (2, 0x08), (3, 0x01)];
    let table = bit_table(&[0xF6, 0xF6, 0xF6, 0xFE], 1, &[(1, &ki)]);
    check_modes!(table: fd620_4 fd620_5);
}

#[test]
fn led_and_key_module() {
    let replies = [
        [0x01, 0, 0, 0],
        [0, 0x01, 0, 0],
        [0, 0, 0x01, 0],
        [0, 0, 0, 0x01],
        [0x10, 0, 0, 0],
        [0, 0x10, 0, 0],
        [0, 0, 0x10, 0],
        [0, 0, 0, 0x10],
    ];
    let keys = (1..).zip(replies).map(|(key, reply)| (format!("S{key}"), reply.to_vec())).collect();
    let table = Table { lead: &[], idle: vec![vec![0xEE; 4]], keys };
    check_modes!(table: led_and_key);
}

#[test]
#[rustfmt::skip]
fn qyf_module() {
    let bits = [
        (0, 0x04), (0, 0x40), (1, 0x04), (1, 0x40), (2, 0x04), (2, 0x40), (3, 0x04), (3, 0x40),
        (0, 0x02), (0, 0x20), (1, 0x02), (1, 0x20), (2, 0x02), (2, 0x20), (3, 0x02), (3, 0x20),
    ];
    let mut table = bit_table(&[0x99; 4], 1, &[(0, &bits)]);
    table.keys.iter_mut().for_each(|(name, _)| *name = name.replace("K0Ks", "S"));
    check_modes!(table: qyf);
}

#[test]
fn tm1637_and_its_relatives() {
    let k1 = [0xF7, 0xF6, 0xF5, 0xF4, 0xF3, 0xF2, 0xF1, 0xF0];
    let k2 = [0xEF, 0xEE, 0xED, 0xEC, 0xEB, 0xEA, 0xE9, 0xE8];
    check_modes!(code_table(&[&k1, &k2]), two_wire: tm1637 tm1636);
    check_modes!(code_table(&[&k1]), two_wire: hbs588);
    check_modes!(code_table(&[&k1[..7]]), two_wire: tm1651);
}

#[test]
fn several_keys_read_together_and_write_mode_is_restored() {
    use led_and_key::Key;
    let (chip, mut display) = ready(rig::three_wire::<led_and_key::Layout>());
    chip.press(Key::S8);
    chip.press(Key::S1);
    assert_eq!(display.read_keys().unwrap(), [Key::S1, Key::S8].into_iter().collect());
    display.flush().unwrap();
    display.frame_mut().print("1").unwrap();
    display.flush().unwrap();
    assert_eq!(chip.take_transactions(), [&[0x42][..], &[0x40], &[0xC0, 0x06]]);
}

#[test]
fn keys_have_an_index_and_a_mask_and_can_be_looped_over() {
    use qyf::Key;
    let (chip, mut display) = ready(rig::three_wire::<qyf::Layout>());
    chip.press(Key::S16);
    chip.press(Key::S2);
    let keys = display.read_keys().unwrap();
    let mut indices = Vec::new();
    for key in keys {
        indices.push(key.index());
    }
    assert_eq!((keys.mask(), indices), (0x8002, vec![1, 15]));
}

#[test]
fn an_unplugged_chip_presses_no_key_and_a_plugged_one_can_press_them_all() {
    let (chip, mut display) = ready(rig::three_wire::<led_and_key::Layout>());
    led_and_key::Key::ALL.into_iter().for_each(|key| chip.press(key));
    assert_eq!(display.read_keys().unwrap().mask(), 0xFF);
    chip.set_connected(false);
    assert_eq!(display.read_keys().unwrap().mask(), 0);
}
