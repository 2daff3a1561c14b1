//! Exact decimal numbers. A float would blur nanoseconds a few hours into a capture.

/// Once the digits reach this value, further ones are dropped, since they are a float's noise.
const FULL: u64 = 1_000_000_000_000_000_000;

const POWERS_OF_TEN: [i128; 39] = {
    let mut powers = [1; 39];
    let mut index = 1;
    while index < powers.len() {
        powers[index] = powers[index - 1] * 10;
        index += 1;
    }
    powers
};

/// `digits` times ten to the `exponent`.
#[derive(Clone, Copy)]
pub struct Decimal {
    digits: i128,
    /// The place of the last digit that was written.
    pub exponent: i32,
    /// Whether it was written with an `E`.
    pub scientific: bool,
}

impl Decimal {
    /// Reads `-12`, `0.5`, `0,5` or `1,13E-03`.
    #[inline]
    pub fn parse(text: &[u8]) -> Option<Self> {
        let (sign, text) = match text {
            [b'-', rest @ ..] | [0xE2, 0x88, 0x92, rest @ ..] => (-1, rest),
            [b'+', rest @ ..] => (1, rest),
            _ => (1, text),
        };
        let (mut digits, mut exponent) = (0_u64, 0_i32);
        let (mut has_digit, mut in_fraction, mut scientific) = (false, false, false);
        for (index, &byte) in text.iter().enumerate() {
            match byte {
                b'0'..=b'9' if digits < FULL => {
                    digits = digits * 10 + u64::from(byte - b'0');
                    exponent -= i32::from(in_fraction);
                    has_digit = true;
                }
                b'0'..=b'9' => exponent += i32::from(!in_fraction),
                b'.' | b',' if !in_fraction => in_fraction = true,
                b'e' | b'E' => {
                    let power: i8 = str::from_utf8(&text[index + 1..]).ok()?.parse().ok()?;
                    exponent += i32::from(power);
                    scientific = true;
                    break;
                }
                _ => return None,
            }
        }
        has_digit.then(|| Self { digits: sign * i128::from(digits), exponent, scientific })
    }

    /// The number times ten to the `power`, to the nearest integer. `None` if that is too large.
    #[inline]
    pub fn scaled(self, power: i32) -> Option<i128> {
        let shift = self.exponent + power;
        let factor = POWERS_OF_TEN.get(shift.unsigned_abs() as usize);
        match shift {
            // This cannot overflow, and checking is slow.
            0..=18 => Some(self.digits * factor?),
            19.. => self.digits.checked_mul(*factor?),
            _ => Some(factor.map_or(0, |factor| (self.digits + factor / 2).div_euclid(*factor))),
        }
    }

    /// How many digits were written, from the first that is not 0.
    pub fn significant_digits(self) -> i32 {
        self.digits.unsigned_abs().checked_ilog10().map_or(0, |log| log as i32 + 1)
    }
}
