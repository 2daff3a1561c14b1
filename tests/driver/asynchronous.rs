//! The async display on each bus, with futures dropped at every await.

use std::pin::pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::task::{Context, Wake, Waker};

use embedded_hal::spi::SpiBus;
use embedded_hal_async::delay::DelayNs;
use embedded_hal_bus::spi::ExclusiveDevice;
use tm16xx::bus::{AsyncBus, AsyncReadBus, SoftUart, Spi, SpiDevice, Spin, ThreeWire, TwoWire};
use tm16xx::sim::VirtualChip;
use tm16xx::{AsyncDisplay, Brightness, HasDigits, HasKeys};
use tm16xx_tests::chips::{pt6964_7, tm1637, tm1638, tm1640, tm1650_8, tm1652_5, tt1620};
use tm16xx_tests::rig::{
    block_on, broken_despite_cut, i2c_bus, poll_times, spi_bus, three_pins, two_pins, uart_bus,
};

use crate::spi::held_strobe;

#[test]
fn it_sends_the_datasheets_bytes() {
    let chip = VirtualChip::<tm1637::Layout>::new();
    let mut display = tm1637::AsyncDisplay::new(two_pins(&chip));
    chip.press(tm1637::Key::K2Ks3);
    block_on(async {
        display.init().await.unwrap();
        assert!(display.read_keys().await.unwrap().contains(tm1637::Key::K2Ks3));
        display.frame_mut().print("0").unwrap();
        display.flush().await.unwrap();
        display.send(tm1637::cmd::address::<5>().fixed(0x06)).await.unwrap();
        display.off().await.unwrap();
    });
    #[rustfmt::skip]
    assert_eq!(chip.take_transactions(), [
        &[0x40][..], &[0xC0, 0, 0, 0, 0, 0, 0], &[0x8F], &[0x42],
        &[0x40], &[0xC0, 0x3F], &[0x44], &[0xC5, 0x06], &[0x87],
    ]);
    assert_eq!(chip.violations(), []);
}

/// Drops `operations` after 1, 2, 3... polls, until it finishes.
fn survives_every_drop<L: HasDigits, B: AsyncBus<L>>(
    bus: impl Fn(&VirtualChip<L>) -> B,
    operations: impl AsyncFn(&mut AsyncDisplay<L, B>) -> Result<(), B::Error>,
) {
    for polls in 1.. {
        let chip = VirtualChip::new();
        let mut display = AsyncDisplay::new(bus(&chip));
        let finished = poll_times(polls, operations(&mut display)).map(Result::unwrap);

        display.frame_mut().print("4 2").unwrap();
        block_on(display.flush()).unwrap();
        assert!(chip.shows("4 2"), "dropped after {polls} polls");
        assert_eq!(chip.ram(), display.frame().as_bytes());
        assert_eq!(chip.brightness(), display.brightness());
        assert_eq!(
            broken_despite_cut::<L, B>(&chip, finished.is_none()),
            [],
            "dropped after {polls} polls"
        );
        if finished.is_some() {
            assert!(polls > 5, "the future is seldom pending");
            return;
        }
    }
}

async fn write<L: HasDigits, B: AsyncBus<L>>(
    display: &mut AsyncDisplay<L, B>,
) -> Result<(), B::Error> {
    display.init().await?;
    display.frame_mut().print("88 8").unwrap();
    display.flush().await?;
    display.set_brightness(Brightness::MIN).await
}

async fn write_and_read<L: HasDigits + HasKeys, B: AsyncReadBus<L>>(
    display: &mut AsyncDisplay<L, B>,
) -> Result<(), B::Error> {
    write(display).await?;
    display.read_keys().await.map(drop)
}

#[test]
fn three_wire_survives_a_drop_at_any_await() {
    survives_every_drop(three_pins::<pt6964_7::Layout>, write_and_read);
}

#[test]
fn two_wire_survives_a_drop_at_any_await() {
    survives_every_drop(two_pins::<tm1640::Layout>, write);
    for at_rise in [false, true] {
        let with_key_down = |chip: &VirtualChip<_>| {
            chip.set_replies_at_rise(at_rise);
            chip.press(tm1637::Key::K2Ks8);
            two_pins::<tm1637::Layout>(chip)
        };
        survives_every_drop(with_key_down, write_and_read);
    }
}

#[test]
fn spi_survives_a_drop_at_any_await() {
    type Chip = VirtualChip<tm1638::Layout>;
    survives_every_drop(spi_bus::<tm1638::Layout>, write_and_read);
    let device = |chip: &Chip, spi| {
        let device = ExclusiveDevice::new(spi, held_strobe(chip), chip.delay());
        SpiDevice::new(device.unwrap(), chip.delay())
    };
    survives_every_drop(|chip| device(chip, chip.spi(1_000_000)), write_and_read);

    // Here the bytes of a dropped write go on leaving, and `flush` does not wait for them.
    let fifo = |chip: &Chip| chip.spi(100_000).with_empty_flush();
    survives_every_drop(|chip| Spi::new(fifo(chip), chip.stb(), chip.delay()), write_and_read);
    survives_every_drop(|chip| device(chip, fifo(chip)), write_and_read);
}

#[test]
fn i2c_and_uart_chips_survive_a_drop_at_any_await() {
    survives_every_drop(i2c_bus::<tm1650_8::Layout>, write_and_read);
    survives_every_drop(two_pins::<tm1650_8::Layout>, write_and_read);
    survives_every_drop(uart_bus::<tm1652_5::Layout>, write);
    survives_every_drop::<tm1652_5::Layout, _>(
        |chip| SoftUart::new(chip.dio(), chip.delay()),
        write,
    );
}

#[test]
fn spin_does_not_yield_in_the_short_waits_of_a_bus() {
    let chip = VirtualChip::<tm1640::Layout>::new();
    let bus = TwoWire::full_speed(chip.dio(), chip.clk(), Spin::<1_000_000>);
    assert_eq!(poll_times(1, AsyncDisplay::<tm1640::Layout, _>::new(bus).show(7)), Some(Ok(())));
    assert_eq!(chip.ram()[15], 0x07);
}

/// Runs `future` as an executor would, and returns how often it yielded.
fn yields<T>(future: impl Future<Output = T>) -> usize {
    struct Wakes(AtomicUsize);
    impl Wake for Wakes {
        fn wake(self: Arc<Self>) {
            self.0.fetch_add(1, Ordering::Relaxed);
        }
    }
    let wakes = Arc::new(Wakes(AtomicUsize::new(0)));
    let (waker, mut future, mut count) = (Waker::from(wakes.clone()), pin!(future), 0);
    while future.as_mut().poll(&mut Context::from_waker(&waker)).is_pending() {
        count += 1;
        assert_eq!(wakes.0.load(Ordering::Relaxed), count, "an executor would not poll again");
    }
    count
}

#[test]
fn spin_yields_once_for_each_millisecond_of_a_long_wait() {
    let mut spin = Spin::<1_000_000>;
    assert_eq!([yields(spin.delay_ns(999_999)), yields(spin.delay_ns(2_000_001))], [0, 3]);
    assert_eq!([yields(spin.delay_us(999)), yields(spin.delay_us(1000))], [0, 1]);
    assert_eq!([yields(spin.delay_ms(0)), yields(spin.delay_ms(5))], [0, 5]);

    let chip = VirtualChip::<tt1620::Layout>::new();
    let bus = ThreeWire::new(chip.dio(), chip.clk(), chip.stb(), spin);
    // The power-on wait is 200 ms, and a margin for delays that return early.
    assert_eq!(yields(tt1620::AsyncDisplay::new(bus).init()), 201);
}

/// Drops a flush after 1, 2, 3... polls and lets `meanwhile` happen. The next flush must repair
/// whatever the chip heard. Returns whether RAM ever held the garbage byte `0xA5` before that.
fn repairs_garbage<B: AsyncBus<tm1638::Layout>>(
    bus: impl Fn(&VirtualChip<tm1638::Layout>) -> B,
    meanwhile: impl Fn(&VirtualChip<tm1638::Layout>),
) -> bool {
    let (mut polls, mut saw_garbage) = (1, false);
    loop {
        let chip = VirtualChip::new();
        let mut display = AsyncDisplay::new(bus(&chip));
        block_on(display.init()).unwrap();
        if poll_times(polls, display.show("1234")).is_some() {
            return saw_garbage;
        }
        meanwhile(&chip);
        saw_garbage |= chip.ram().contains(&0xA5);
        block_on(display.flush()).unwrap();
        assert!(chip.shows("1234"), "dropped after {polls} polls");
        assert_eq!(
            (chip.ram(), chip.brightness()),
            (display.frame().as_bytes().into(), Brightness::MAX)
        );
        polls += 1;
    }
}

#[test]
fn a_flush_repairs_what_dma_sent_from_a_dropped_buffer() {
    let bus = |chip: &VirtualChip<_>| {
        Spi::new(chip.spi(100_000).with_runaway_dma(), chip.stb(), chip.delay())
    };
    assert!(repairs_garbage(bus, |chip| block_on(chip.delay().delay_ms(1))));
    // A flush that comes at once finds the DMA still running.
    repairs_garbage(bus, |_| {});
}

#[test]
fn a_flush_repairs_what_another_device_sent_while_chip_select_was_left_low() {
    let bus = |chip: &VirtualChip<_>| {
        let device = ExclusiveDevice::new(chip.spi(1_000_000), held_strobe(chip), chip.delay());
        SpiDevice::new(device.unwrap(), chip.delay())
    };
    assert!(repairs_garbage(bus, |chip| chip
        .spi(1_000_000)
        .transfer(&mut [], &[0xA5; 4])
        .unwrap()));
}
