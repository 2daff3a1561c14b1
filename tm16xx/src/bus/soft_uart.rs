//! The chips with one wire, on a GPIO pin.

use embedded_hal::digital::OutputPin;
use tm16xx_macros::blocking_and_async;

#[blocking_and_async]
use super::AsyncBus;
#[blocking_and_async]
use super::hal::AsyncDelayNs;
use super::uart::{UartError, gap_us};
use super::{Sealed, drive};
use crate::UartChip;
use crate::records::{Parity, Wires};

/// A UART's transmitter, bit-banged on any output pin, at the chip's baud rate and parity.
///
/// ```
/// use tm16xx::bus::SoftUart;
///
/// tm16xx::tm16xx! { mod front { chip: TM1652, mode: Grid5Seg8 } }
///
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let chip = tm16xx::sim::VirtualChip::<front::Layout>::new();
/// # let (pin, timer_delay) = (chip.dio(), chip.delay());
/// let bus = SoftUart::new(pin, timer_delay);
/// let mut display = front::Display::new(bus);
/// display.init()?;
/// display.show(1234)?;
/// # assert_eq!((chip.text().trim(), chip.violations()), ("1234", vec![]));
/// # Ok(())
/// # }
/// ```
///
/// Unlike a clocked bus, this one goes wrong if it is late, and the chip cannot say so. At 19200
/// baud a bit lasts 52 µs, to which the delay, the pin and any interrupt may add 5 µs in all,
/// since a TM1652 accepts 17500 to 21200 baud. In simavr at 16 MHz, this bus sends 18900 to 20200 baud.
///
/// A delay whose timer ticks at less than 1 MHz is too coarse. At the 32.768 kHz that is common
/// with embassy-time, a bit takes 61 µs and the display stays dark. Use a faster timer, or
/// [`Uart`](super::Uart).
///
/// A transaction blocks even on an async display, which yields only in the silence after it. So
/// there the delay of [`new`](SoftUart::new) must implement both the blocking and the async
/// `DelayNs`. With [`with_counter`](SoftUart::with_counter), an async delay is enough.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct SoftUart<P, T, C = (), const UNINTERRUPTED: bool = false> {
    pin: P,
    delay: T,
    counter: C,
}

impl<P: OutputPin, T> SoftUart<P, T> {
    /// Times each bit with `delay`, which must block and be exact to a few microseconds.
    ///
    /// [`Spin`](super::Spin) is that exact only on an AVR, so on any other CPU it does not compile
    /// here. On an LGT8F328P it compiles but is too fast, so use
    /// [`with_counter`](SoftUart::with_counter) there.
    pub const fn new<Ambiguous>(pin: P, delay: T) -> Self
    where
        T: SpinIsTooSlowHereUseATimer<Ambiguous>,
    {
        Self { pin, delay, counter: () }
    }
}

impl<P: OutputPin, T, C: FnMut() -> u16> SoftUart<P, T, C> {
    /// Times the bits with `micros`, which reads the low 16 bits of a running count of
    /// microseconds, in steps of 4 at most. A slow CPU's overhead then does not add up, and any
    /// `delay` will do.
    pub const fn with_counter(pin: P, delay: T, micros: C) -> Self {
        Self { pin, delay, counter: micros }
    }
}

impl<P, T, C, const UNINTERRUPTED: bool> SoftUart<P, T, C, UNINTERRUPTED> {
    /// **Needs the feature `critical-section`.**
    /// Sends each character in a critical section, which lasts 0.6 ms at 19200 baud. Interrupts
    /// run in between, where they must keep to the chip's `timing::BYTE_GAP_NS`.
    #[cfg(feature = "critical-section")]
    pub fn uninterrupted(self) -> SoftUart<P, T, C, true> {
        SoftUart { pin: self.pin, delay: self.delay, counter: self.counter }
    }

    /// Gives back the pin and the delay.
    pub fn release(self) -> (P, T) {
        (self.pin, self.delay)
    }
}

/// Refuses `Spin` as the delay that times the bits. A bound cannot exclude one type, so every type
/// has one impl of this trait and `Spin` has a second. The compiler will not choose between the
/// two, and its error quotes this trait's name.
pub trait SpinIsTooSlowHereUseATimer<Ambiguous> {}

impl<T> SpinIsTooSlowHereUseATimer<()> for T {}
#[cfg(not(target_arch = "avr"))]
impl<const HZ: u32> SpinIsTooSlowHereUseATimer<u8> for super::Spin<HZ> {}
impl<T: SpinIsTooSlowHereUseATimer<u8>> SpinIsTooSlowHereUseATimer<u8> for &super::Shared<T> {}
impl<T: SpinIsTooSlowHereUseATimer<u8>> SpinIsTooSlowHereUseATimer<u8> for &mut T {}

/// What times the bits. A closure is a counter of microseconds, and `()` stands for the bus's
/// delay.
pub trait BitTimer<T> {
    fn now(&mut self) -> u16;
    /// Waits out the rest of a bit that lasts `us`.
    fn finish_bit(&mut self, delay: &mut T, began: u16, us: u16);
}

impl<T: DelayNs> BitTimer<T> for () {
    #[inline(always)]
    fn now(&mut self) -> u16 {
        0
    }

    /// Waits one microsecond less than the bit, since the loop around this takes about that long.
    // This is inlined so that the delay sees a constant, and needs no arithmetic at run time.
    #[inline(always)]
    fn finish_bit(&mut self, delay: &mut T, _: u16, us: u16) {
        delay.delay_us(u32::from(us) - 1);
    }
}

impl<T, C: FnMut() -> u16> BitTimer<T> for C {
    fn now(&mut self) -> u16 {
        self()
    }

    fn finish_bit(&mut self, _: &mut T, began: u16, us: u16) {
        while self().wrapping_sub(began) < us {}
    }
}

const fn bit_us<L: UartChip>() -> u16 {
    let baud = L::CHIP.timing.baud;
    assert!(matches!(baud, 300..=25_000), "`SoftUart` can keep only 300 to 25000 baud: use `Uart`");
    ((1_000_000 + baud / 2) / baud) as u16
}

/// The bits of a character, from the start bit in bit 0. There are two stop bits, so that the
/// character is long enough even if each bit was slightly short.
fn character<L: UartChip>(byte: u8) -> u16 {
    let odd = byte.count_ones() % 2 == 1;
    let ninth = match const { L::CHIP.wires } {
        Wires::Uart { parity: Parity::Odd } => !odd,
        Wires::Uart { parity: Parity::Even } => odd,
        _ => true,
    };
    0b11 << 10 | u16::from(ninth) << 9 | u16::from(byte) << 1
}

impl<P: OutputPin, T, C: BitTimer<T>, const UNINTERRUPTED: bool> SoftUart<P, T, C, UNINTERRUPTED> {
    fn send<L: UartChip>(&mut self, byte: u8) -> Result<(), P::Error> {
        #[cfg(feature = "critical-section")]
        if UNINTERRUPTED {
            return critical_section::with(|_| self.shift_out::<L>(byte));
        }
        self.shift_out::<L>(byte)
    }

    fn shift_out<L: UartChip>(&mut self, byte: u8) -> Result<(), P::Error> {
        let mut bits = character::<L>(byte);
        let mut began = self.counter.now();
        while bits != 0 {
            drive(&mut self.pin, bits & 1 != 0)?;
            self.counter.finish_bit(&mut self.delay, began, const { bit_us::<L>() });
            began = began.wrapping_add(const { bit_us::<L>() });
            bits >>= 1;
        }
        Ok(())
    }
}

impl<P, T, C, const UNINTERRUPTED: bool> Sealed for SoftUart<P, T, C, UNINTERRUPTED> {}

#[blocking_and_async]
impl<L: UartChip, P: OutputPin, T: AsyncDelayNs, C: BitTimer<T>, const UNINTERRUPTED: bool>
    AsyncBus<L> for SoftUart<P, T, C, UNINTERRUPTED>
{
    type Error = UartError<P::Error>;

    async fn pause(&mut self, us: u32) {
        self.delay.delay_us(us).await;
    }

    async fn reset(&mut self) -> Result<(), Self::Error> {
        self.pin.set_high().map_err(UartError::Uart)?;
        self.delay.delay_us(const { gap_us::<L>() }).await;
        Ok(())
    }

    async fn write(&mut self, command: u8, data: &[u8]) -> Result<(), Self::Error> {
        for &byte in [command].iter().chain(data) {
            self.send::<L>(byte).map_err(UartError::Uart)?;
        }
        AsyncBus::<L>::reset(self).await
    }
}
