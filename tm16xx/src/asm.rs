//! All of the crate's `unsafe`: counting CPU cycles, and what an AVR's compiler cannot do or does
//! badly.

#![allow(unsafe_code)]

pub use arch::*;

/// The high byte of a product.
#[inline]
#[allow(unexpected_cfgs, reason = "older compilers do not name an AVR's features")]
pub fn high_product(a: u8, b: u8) -> u8 {
    // On AVR the compiler's own code for this takes ten instructions and four more registers.
    #[cfg(all(target_arch = "avr", target_feature = "mul"))]
    // SAFETY: this changes only its own register, the flags and r0, and puts r1 back to zero.
    unsafe {
        let high;
        core::arch::asm!(
            "mul {}, {}", "mov {}, r1", "clr r1", in(reg) a, in(reg) b, lateout(reg) high,
            options(pure, nomem, nostack),
        );
        high
    }
    #[cfg(not(all(target_arch = "avr", target_feature = "mul")))]
    (u16::from(a) * u16::from(b)).to_be_bytes()[0]
}

/// Makes a [`Table`](crate::tables::Table) of a constant array of `$length` bytes.
#[doc(hidden)]
#[macro_export]
macro_rules! __table {
    ($name:ident: $length:expr, $bytes:expr) => {{
        // An AVR would copy any other section into RAM. Only `read_flash` reads this one.
        #[cfg_attr(target_arch = "avr", unsafe(link_section = ".progmem.data"))]
        static $name: [u8; $length] = $bytes;
        $crate::__private::Table::in_flash(&$name)
    }};
}

#[cfg(target_arch = "avr")]
mod arch {
    use core::arch::asm;

    /// Takes exactly `cycles`, if that is a constant.
    ///
    /// The compiler may load a loop's count long before the loop, so that load cannot be counted as
    /// part of the wait. Instead the count is added to a register that was just cleared, which
    /// takes two instructions that the compiler cannot move.
    // This is inlined so that a constant compiles to the instructions of one arm alone.
    #[inline(always)]
    pub fn spin(cycles: u32) {
        let rest = match cycles {
            0..10 => cycles as u8,
            10..768 => {
                let (rounds, rest) = thirds(cycles as u16 - 1);
                let rounds = cleared().wrapping_add(rounds);
                // SAFETY: this changes only its own register and the flags.
                unsafe {
                    asm!("1: dec {0}", "brne 1b", inout(reg_upper) rounds => _, options(nostack));
                }
                rest
            }
            _ => {
                // The wait is four clears, one addition for each byte of the count that is not
                // zero, eight cycles for each round, and seven for a last round that does not
                // branch.
                let [a, b, c, d] = (cycles / 8 - 2).to_le_bytes();
                let additions =
                    u8::from(a > 0) + u8::from(b > 0) + u8::from(c > 0) + u8::from(d > 0);
                let (a, b) = (cleared().wrapping_add(a), cleared().wrapping_add(b));
                let (c, d) = (cleared().wrapping_add(c), cleared().wrapping_add(d));
                // SAFETY: this changes only its own registers and the flags.
                unsafe {
                    asm!(
                        "1: subi {0}, 1", "sbci {1}, 0", "sbci {2}, 0", "sbci {3}, 0",
                        "rjmp .+0", "brcc 1b",
                        inout(reg_upper) a => _, inout(reg_upper) b => _,
                        inout(reg_upper) c => _, inout(reg_upper) d => _,
                        options(nostack),
                    );
                }
                cycles as u8 % 8 + 5 - additions
            }
        };
        // SAFETY: these do nothing. A jump to the next instruction takes two cycles.
        unsafe {
            if rest & 8 != 0 {
                asm!(".rept 4", "rjmp .+0", ".endr", options(nostack, preserves_flags));
            }
            if rest & 4 != 0 {
                asm!("rjmp .+0", "rjmp .+0", options(nostack, preserves_flags));
            }
            if rest & 2 != 0 {
                asm!("rjmp .+0", options(nostack, preserves_flags));
            }
            if rest & 1 != 0 {
                asm!("nop", options(nostack, preserves_flags));
            }
        }
    }

    /// Returns zero, in one cycle. The compiler cannot see that the result is zero.
    #[inline]
    fn cleared() -> u8 {
        let zero;
        // SAFETY: this changes only its own register and the flags.
        unsafe { asm!("clr {}", out(reg_upper) zero, options(nostack)) };
        zero
    }

    /// The quotient and remainder of `value / 3`, for a value below 768, without a division.
    #[inline(always)]
    const fn thirds(value: u16) -> (u8, u8) {
        let quotient = ((value as u32 * 683) >> 11) as u16;
        (quotient as u8, (value - 3 * quotient) as u8)
    }

    /// Returns the low bit and the others. It takes two cycles, which stay between the pin writes
    /// around it, so that a wait can count them.
    #[inline]
    pub fn split_low_bit(mut bits: u8) -> (bool, u8) {
        let low: u8;
        // SAFETY: this changes only its own registers and the flags.
        unsafe {
            asm!("lsr {0}", "sbc {1}, {1}", inout(reg) bits, out(reg_upper) low, options(nostack));
        }
        (low != 0, bits)
    }

    /// Returns `count - 1`. It takes one cycle, which stays between the pin writes around it.
    #[inline]
    pub fn count_down(mut count: u8) -> u8 {
        // SAFETY: this changes only its own register and the flags.
        unsafe { asm!("dec {}", inout(reg_upper) count, options(nostack)) };
        count
    }

    /// Returns `byte` unchanged, in no instruction, but hides its value from the compiler. That
    /// stops the compiler from replacing an 8-bit loop counter with several 16-bit ones, which on
    /// AVR doubles the code of the loop.
    #[inline]
    pub fn as_byte(mut byte: u8) -> u8 {
        // SAFETY: this is empty.
        unsafe {
            asm!("/* {} */", inout(reg) byte, options(pure, nomem, nostack, preserves_flags))
        };
        byte
    }

    /// Stops the compiler from moving an access to a port across this call. It takes no
    /// instruction.
    #[inline]
    pub fn fence() {
        // SAFETY: this is empty.
        unsafe { asm!("", options(nostack, preserves_flags)) };
    }

    /// Reads a byte of a static that `__table!` has put in flash.
    #[inline]
    pub fn read_flash(byte: &u8) -> u8 {
        let value;
        // SAFETY: `lpm` can read any address, and changes only its own register.
        unsafe {
            asm!(
                "lpm {}, Z", out(reg) value, in("Z") core::ptr::from_ref(byte),
                options(pure, readonly, nostack, preserves_flags),
            );
        }
        value
    }
}

#[cfg(not(target_arch = "avr"))]
mod arch {
    /// Takes at least `cycles`. The documentation of [`Spin`](crate::bus::Spin) says why.
    #[cfg(target_arch = "arm")]
    #[inline]
    pub fn spin(cycles: u32) {
        // Among the Cortex-M targets, only ARMv6-M has no compare-and-swap.
        const ROUND: u32 = if cfg!(target_has_atomic = "32") { 1 } else { 3 };
        // SAFETY: this changes only its own register and the flags.
        unsafe {
            core::arch::asm!(
                "1: subs {0}, #{1}", "bhs 1b", inout(reg) cycles => _, const ROUND,
                options(nostack),
            );
        }
    }

    /// Takes at least `cycles`. The documentation of [`Spin`](crate::bus::Spin) says why.
    #[cfg(target_arch = "riscv32")]
    #[inline]
    pub fn spin(cycles: u32) {
        // SAFETY: this changes only its own register.
        unsafe {
            core::arch::asm!(
                "1: addi {0}, {0}, -1", "bnez {0}, 1b", inout(reg) cycles.max(1) => _,
                options(nostack),
            );
        }
    }

    /// Takes at least `cycles`. The documentation of [`Spin`](crate::bus::Spin) says why.
    #[cfg(not(any(target_arch = "arm", target_arch = "riscv32")))]
    #[inline]
    pub fn spin(mut cycles: u32) {
        while cycles > 0 {
            cycles = core::hint::black_box(cycles - 1);
        }
    }

    /// Only on AVR does a bus count the cycles of this function, `count_down` and `fence`. On other
    /// targets they are plain Rust.
    #[inline]
    pub fn split_low_bit(bits: u8) -> (bool, u8) {
        (bits & 1 != 0, bits >> 1)
    }

    #[inline]
    pub fn count_down(count: u8) -> u8 {
        count.wrapping_sub(1)
    }

    #[inline]
    pub fn fence() {}

    #[inline]
    pub fn as_byte(byte: u8) -> u8 {
        byte
    }

    /// On these targets flash is read like any other memory.
    #[inline]
    pub fn read_flash(byte: &u8) -> u8 {
        *byte
    }
}
