//! Public and generated types implement `defmt::Format`. The test is that this compiles.

use std::convert::Infallible;

use crate::chips::led_and_key::{self as board, Layout, cmd};
use crate::chips::tm1652_5;
use tm16xx::bus::{
    Bus, EachByte, I2c, I2cError, SpiError, Spin, ThreeWire, ThreeWireError, TwoWireError, Uart,
    UartError,
};
use tm16xx::keys::{Debouncer, Event, Events, Keys};
use tm16xx::{
    Align, Blink, Brightness, DrawError, Error, Field, Glyph, Listener, OutOfRange, RamWrite, Rule,
    Scroll, Seconds, Text, TimeOfDay,
};

const fn formats<T: defmt::Format>() {}

const _: () = {
    formats::<(Align, Brightness, DrawError, Glyph, OutOfRange, Scroll<'_>)>();
    formats::<(Blink<Layout>, Field<'_, Layout>, RamWrite<Layout, 2>)>();
    formats::<(Debouncer<Layout>, Event<board::Key>, Events<Layout>, Keys<Layout>)>();
    formats::<(
        SpiError<u8>,
        ThreeWireError<Infallible>,
        TwoWireError<u8>,
        ThreeWire<(), (), (), ()>,
    )>();
    formats::<(board::Frame, board::Display<()>, board::AsyncDisplay<()>, Layout)>();
    formats::<(TimeOfDay, Seconds, Text<'_>, Rule, Error<u8>, Listener<Layout>, board::Lamps)>();
    formats::<(I2c<(), Spin<1>>, I2cError<u8>, Uart<(), ()>, UartError<u8>)>();
    formats::<(tm16xx::GridWrite<Layout, 1, 2>, tm16xx::SliceWrite<'_, Layout>)>();
    formats::<tm16xx::StrayBit<Layout>>();
    formats::<<Uart<EachByte<fn(u8) -> Result<(), ()>>, Spin<1>> as Bus<tm1652_5::Layout>>::Error>(
    );
    formats::<(tm16xx::sim::Fault, tm16xx::sim::I2cFault)>();
    formats::<(board::Grid, board::Seg, board::Icon, board::Key)>();
    formats::<(cmd::Data, cmd::Control, cmd::Address<0>, cmd::AnyAddress)>();
};
