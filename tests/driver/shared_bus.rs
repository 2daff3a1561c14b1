//! Two chips on one CLK and DIO.

use tm16xx::bus::{Shared, ThreeWire};
use tm16xx::sim::VirtualChip;
use tm16xx_tests::chips::{tm1620_6, tm1638};

#[test]
fn neither_chip_hears_the_other_even_after_a_fault() {
    // The last operation of the 48 + 2 is raising STB itself, which nothing can make up for.
    for operations in 0..49 {
        let first = VirtualChip::<tm1620_6::Layout>::new();
        let second = first.beside::<tm1638::Layout>();
        let (dio, clk) = (Shared::new(first.dio()), Shared::new(first.clk()));
        let delay = Shared::new(first.delay());
        let mut one = tm1620_6::Display::new(ThreeWire::new(&dio, &clk, first.stb(), &delay));
        let mut two = tm1638::Display::new(ThreeWire::new(&dio, &clk, second.stb(), &delay));
        one.init().unwrap();
        two.init().unwrap();

        one.frame_mut().print("1").unwrap();
        first.fail_after(operations);
        one.flush().unwrap_err();
        first.take_transactions();
        second.press(tm1638::Key::K1Ks1);
        assert!(two.read_keys().unwrap().contains(tm1638::Key::K1Ks1));
        two.frame_mut().print("2").unwrap();
        two.flush().unwrap();
        assert!(first.take_transactions().is_empty());

        one.flush().unwrap();
        assert!(first.shows("1") && second.shows("2"), "fault after {operations}");
        assert_eq!(second.violations(), []);
    }
}
