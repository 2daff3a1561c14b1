//! The bus `Custom`, on a transport written outside the crate and on the virtual chip's.

use std::future::pending;

use tm16xx::bus::{AsyncTransport, Custom, ReadTransport, Spin, Transport, TransportError};
use tm16xx::sim::{TransportFault, VirtualChip};
use tm16xx::{Display, HasDigits, HasKeys, TransportChip};
use tm16xx_tests::chips::{led_and_key, tm1637, tm1640, tm1650_8, tt1620};
use tm16xx_tests::rig::{block_on, broken, poll_times};

const DELAY: Spin<1> = Spin;
/// How `Log` notes a call of `reset`.
const RESET: &[u8] = &[];

#[derive(Debug, PartialEq, defmt::Format)]
struct Jammed(u8);

/// Notes each call. While it is jammed, a blocking write fails and an async one never ends.
#[derive(Default)]
struct Log {
    calls: Vec<Vec<u8>>,
    jams_at: Option<u8>,
}

impl Transport for Log {
    type Error = Jammed;

    fn write(&mut self, bytes: &[u8]) -> Result<(), Jammed> {
        self.calls.push(bytes.to_vec());
        self.jams_at.take_if(|first| *first == bytes[0]).map_or(Ok(()), |first| Err(Jammed(first)))
    }

    fn reset(&mut self) -> Result<(), Jammed> {
        self.calls.push(RESET.to_vec());
        Ok(())
    }
}

impl ReadTransport for Log {
    fn read(&mut self, command: u8, reply: &mut [u8]) -> Result<(), Jammed> {
        self.calls.push(vec![command]);
        reply.copy_from_slice(&[0x01, 0, 0, 0]);
        Ok(())
    }
}

impl AsyncTransport for Log {
    type Error = Jammed;

    async fn write(&mut self, bytes: &[u8]) -> Result<(), Jammed> {
        match Transport::write(self, bytes) {
            Ok(()) => Ok(()),
            Err(_) => pending().await,
        }
    }

    async fn reset(&mut self) -> Result<(), Jammed> {
        Transport::reset(self)
    }
}

#[test]
fn reset_comes_before_the_first_transaction_and_after_an_error() {
    use led_and_key::{Key, cmd};
    let log = Log { jams_at: Some(0xC0), ..Log::default() };
    let mut driver = led_and_key::Unbuffered::new(Custom::new(log, DELAY));
    assert_eq!(driver.send(cmd::grids([0x3F])), Err(TransportError(Jammed(0xC0))));
    driver.send(cmd::control().on()).unwrap();
    assert!(driver.read_keys().unwrap().contains(Key::S1));
    let (log, _) = driver.release().release();
    assert_eq!(log.calls, [RESET, &[0x40], &[0xC0, 0x3F, 0], RESET, &[0x88], &[0x42]]);
}

#[test]
fn reset_comes_after_a_dropped_future() {
    let mut log = Log { jams_at: Some(0x8F), ..Log::default() };
    let mut display = tm1637::AsyncDisplay::new(Custom::new(&mut log, DELAY));
    assert_eq!(poll_times(3, display.init()), None);
    block_on(display.off()).unwrap();
    let blank = [0xC0, 0, 0, 0, 0, 0, 0];
    assert_eq!(log.calls, [RESET, &[0x40], &blank, &[0x8F], RESET, &[0x40], &blank, &[0x87]]);
}

#[test]
fn the_error_can_be_printed_and_logged() {
    fn loggable<E: defmt::Format + std::error::Error>(error: E) -> String {
        error.to_string()
    }
    assert_eq!(loggable(TransportError(Jammed(1))), "the transport failed: Jammed(1)");
}

#[test]
fn the_virtual_transport_keeps_each_chips_rules() {
    fn writes<L: TransportChip + HasDigits>() {
        let chip = VirtualChip::<L>::new();
        Display::<L, _>::new(Custom::new(chip.transport(), chip.delay())).show("12").unwrap();
        assert_eq!((chip.text().trim(), broken(&chip)), ("12", vec![]));
    }
    fn reads<L: TransportChip + HasKeys>(key: L::Key) {
        let chip = VirtualChip::<L>::new();
        let mut driver =
            tm16xx::AsyncUnbuffered::<L, _>::new(Custom::new(chip.transport(), chip.delay()));
        block_on(driver.init()).unwrap();
        chip.press(key);
        let keys: Vec<L::Key> = block_on(driver.read_keys()).unwrap().iter().collect();
        assert_eq!((keys, broken(&chip)), (vec![key], vec![]));
    }
    writes::<tt1620::Layout>();
    writes::<tm1640::Layout>();
    reads::<led_and_key::Layout>(led_and_key::Key::S6);
    reads::<tm1637::Layout>(tm1637::Key::K2Ks3);
    reads::<tm1650_8::Layout>(tm1650_8::Key::ALL[5]);
}

#[test]
fn the_virtual_transport_reports_a_missing_chip_and_recovers_from_any_fault() {
    let chip = VirtualChip::<tm1637::Layout>::new();
    let mut display = tm1637::Display::new(Custom::new(chip.transport(), chip.delay()));
    chip.set_connected(false);
    assert_eq!(display.init(), Err(TransportError(TransportFault::NoAcknowledge)));
    chip.set_connected(true);
    display.init().unwrap();
    for operations in 0..100 {
        chip.fail_after(operations);
        assert_eq!(display.show("8888"), Err(TransportError(TransportFault::Injected)));
        display.show("1234").unwrap();
        assert_eq!(chip.text().trim(), "1234");
    }
}
