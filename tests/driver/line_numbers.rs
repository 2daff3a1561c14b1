//! The blocking driver is made from async source by a macro, which must keep each token's line.

use std::panic::Location;

use tm16xx::bus::{Custom, Spin, Transport, TransportError};
use tm16xx_tests::chips::tm1616::{Unbuffered, cmd};

/// Fails with the place from which it was called.
struct Witness;

impl Transport for Witness {
    type Error = &'static Location<'static>;

    #[track_caller]
    fn write(&mut self, _: &[u8]) -> Result<(), Self::Error> {
        Err(Location::caller())
    }
}

#[test]
fn a_call_from_blocking_code_is_placed_on_its_own_line() {
    let mut driver = Unbuffered::new(Custom::new(Witness, Spin::<1>));
    let TransportError(place) = driver.send(cmd::mode()).unwrap_err();
    let source = include_str!("../../tm16xx/src/bus/custom.rs");
    let line = source.lines().nth(place.line() as usize - 1).unwrap();
    assert!(line.contains("self.transport.write("), "{place}: {line}");
}
