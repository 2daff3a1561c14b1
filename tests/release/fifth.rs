//! A program written against release 0.1.2, for what that one added. It must go on compiling and
//! passing, so neither it nor the files that it names are ever edited.

use std::convert::Infallible;

use tm16xx::bus::{
    AsyncReadTransport, AsyncTransport, Bus, Custom, I2c, ReadBus, ReadTransport, Spi, Spin,
    Transport, TransportError,
};
use tm16xx::sim::{I2cFault, TransportFault, VirtualChip, VirtualTransport};
use tm16xx::{
    AsyncUnbuffered, I2cAddress, Layout, Listener, Query, Script, Sendable, Startup, TransportChip,
    Unbuffered, across, frame, script, startup,
};
use tm16xx_tests::rig::block_on;

tm16xx::tm16xx! {
    mod front { chip: TM1620, mode: Grid6Seg8 }
    mod vfd { chip: "descriptions/format1/fifth/xy6312.yaml", mode: Grid7Seg10 }
    mod tiles { chip: HT16K33, panel: "descriptions/format1/fifth/two-tiles.yaml" }
}

const BOOT: front::Startup = {
    use front::{Startup, cmd};
    startup!(Startup, [cmd::mode(), cmd::grids([0x40; 6]), cmd::control().on()])
};
const ALARM: front::Script = {
    use front::{Grid, Script, cmd};
    script!(Script, [cmd::grid(Grid::G1, 0x79), cmd::control().on()])
};

/// A transport with only the methods that it must have. It answers a read with the command.
#[derive(Default)]
struct Log(Vec<Vec<u8>>);

impl Transport for Log {
    type Error = Infallible;

    fn write(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        self.0.push(bytes.to_vec());
        Ok(())
    }
}

impl ReadTransport for Log {
    fn read(&mut self, command: u8, reply: &mut [u8]) -> Result<(), Infallible> {
        reply.fill(command);
        Ok(())
    }
}

impl AsyncTransport for Log {
    type Error = Infallible;

    async fn write(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        Transport::write(self, bytes)
    }

    async fn reset(&mut self) -> Result<(), Infallible> {
        Transport::reset(self)
    }
}

impl AsyncReadTransport for Log {
    async fn read(&mut self, command: u8, reply: &mut [u8]) -> Result<(), Infallible> {
        ReadTransport::read(self, command, reply)
    }
}

fn virtual_bus<L: TransportChip>(
    chip: &VirtualChip<L>,
) -> Custom<VirtualTransport, tm16xx::sim::Delay> {
    Custom::new(chip.transport(), chip.delay())
}

fn start<L: Layout, B: Bus<L>>(
    bus: B,
    startup: Startup<L>,
    then: impl Sendable<L>,
) -> Result<B, B::Error> {
    let mut driver = Unbuffered::new(bus);
    driver.init_with(startup)?;
    driver.send(then)?;
    Ok(driver.release())
}

fn ask<L: Layout, Q: Query<L>>(bus: impl ReadBus<L>, query: Q) -> Q::Reply {
    Unbuffered::new(bus).read(query).unwrap()
}

#[test]
fn scripts_and_start_ups() {
    let dashes = [0xC0, 0x40, 0, 0x40, 0, 0x40, 0, 0x40, 0, 0x40, 0, 0x40, 0];
    assert!(BOOT.transactions().eq([&[0x02][..], &[0x40], &dashes, &[0x88]]));
    assert!(ALARM.transactions().eq([&[0x40][..], &[0xC0, 0x79, 0], &[0x88]]));
    assert_eq!(Script::from(BOOT).transactions().count(), 4);

    let chip = VirtualChip::<front::Layout>::new();
    let mut bus = start(virtual_bus(&chip), BOOT, ALARM).unwrap();
    assert_eq!(chip.text(), "E-----");
    let mut driver = front::Unbuffered::new(&mut bus);
    driver.init().and(driver.send(&frame!(front::Frame, "123456"))).unwrap();
    assert_eq!((chip.text(), chip.violations()), ("123456".into(), vec![]));
    chip.fail_after(0);
    assert_eq!(driver.send(front::cmd::mode()), Err(TransportError(TransportFault::Injected)));
}

#[test]
fn a_transport_of_ones_own() {
    let mut log = Log::default();
    let mut driver: front::AsyncUnbuffered<_> =
        AsyncUnbuffered::new(Custom::new(&mut log, Spin::<1>));
    let Ok(()) = block_on(driver.send(front::cmd::mode()));
    let mut display = vfd::AsyncDisplay::new(Custom::new(log, Spin::<1>));
    assert_eq!(block_on(display.read(vfd::cmd::inputs())), Ok([0x43]));
    let (log, _) = display.release().release();
    assert_eq!(log.0, [[0x02]]);
    assert_eq!(ask(Custom::new(log, Spin::<1>), vfd::cmd::inputs()), [0x43]);
}

#[test]
fn numbers_and_replies() {
    use vfd::cmd;
    let chip = VirtualChip::<vfd::Layout>::new();
    let mut display = vfd::Display::new(virtual_bus(&chip));
    display
        .send(cmd::outputs().mask::<9>())
        .and(display.send(cmd::outputs().try_mask(5).unwrap()))
        .unwrap();
    assert_eq!(chip.take_transactions(), [[0x41, 0x09], [0x41, 0x05]]);
    assert!(cmd::outputs().try_mask(16).is_err());
    chip.set_reply(cmd::inputs(), [0x0A]);
    assert_eq!(display.read(cmd::inputs()), Ok([0x0A]));
    assert_eq!(tiles::cmd::dimming().try_level(1).unwrap(), tiles::cmd::dimming().level::<1>());
}

#[test]
fn an_address_that_is_chosen_at_run_time() {
    let address: I2cAddress<tiles::Layout> = tiles::I2cAddress::try_from(0x72).unwrap();
    let chip = VirtualChip::new().at_address(address);
    let bus = || I2c::new(chip.i2c(100_000).joining_writes_after_drop(), chip.delay());
    let mut driver = tiles::Unbuffered::new(bus()).with_address::<0x71>().at_address(address);
    driver.init().unwrap();
    assert!(driver.read_keys().unwrap().is_empty());

    let mut display = tiles::Display::new(bus()).at_address(address);
    display.frame_mut().set_pixel(8, 0, true);
    display.flush().unwrap();
    assert_eq!((&chip.ram()[..2], u8::from(address)), (&[0x00, 0x01][..], 0x72));

    let mut listener = Listener::new().at_address(address);
    listener.feed(&[0xE4, 0x80]).unwrap();
    assert!(!listener.is_on());
}

#[test]
fn one_field_across_a_slice() {
    let mut frames = [front::Frame::new(); 3];
    across(&mut frames[..2]).show(-1_234_567);
    assert!(frames[0].text() == "    -1" && frames[1].text() == "234567");
}

#[test]
fn the_faults_of_real_hals() {
    let chip = VirtualChip::<front::Layout>::new();
    start(
        Spi::new(chip.spi(1_000_000).with_late_polarity(), chip.stb(), chip.delay()),
        BOOT,
        ALARM,
    )
    .unwrap();
    assert_eq!(chip.mode(), Some(0x02));

    let mut i2c = VirtualChip::<tiles::Layout>::new().i2c(100_000);
    assert_eq!(embedded_hal::i2c::I2c::write(&mut i2c, 0x70, &[]), Err(I2cFault::Empty));
}
