//! Keeps the two images of RAM in step: the frame, and the copy of what the chip was last sent.

use core::ops::Range;

use crate::Layout;
use crate::records::GridByte;

/// Copies the frame's first changes to `shown`, and returns their addresses. Changes go together
/// while sending the words between them is shorter than a new transaction.
pub fn take_changes<L: Layout>(frame: &L::Ram, shown: &mut L::Ram) -> Range<u8> {
    let (mut start, mut end, mut address) = (0, 0, 0);
    for at in 0..const { L::CHIP.words() as usize } {
        let (at, word) = match const { L::CHIP.protocol.word_bits() } {
            8 => (at, 0xFF),
            _ => (at / 2, if at % 2 == 0 { 0x0F } else { 0xF0 }),
        };
        let (Some(&byte), Some(shown)) = (frame.as_ref().get(at), shown.as_mut().get_mut(at))
        else {
            break;
        };
        if byte & word != *shown & word {
            if end == 0 {
                start = address;
            } else if address - end >= const { L::CHIP.protocol.max_burst_step } {
                break;
            }
            (*shown, end) = (*shown & !word | byte & word, address + 1);
        }
        address += 1;
    }
    start..end
}

/// Puts `bytes` in both images from `address` on, without the bits that drive no LED. Returns
/// their addresses.
// Inlined, a constant write is masked at compile time, which saves an AVR 120 B.
#[inline(always)]
pub fn store<L: Layout>([frame, shown]: [&mut L::Ram; 2], address: u8, bytes: &[u8]) -> Range<u8> {
    for (at, byte) in (usize::from(address)..).zip(bytes) {
        let places = (frame.as_mut().get_mut(at), shown.as_mut().get_mut(at));
        if let ((Some(frame), Some(shown)), Some(leds)) = (places, const { L::CHIP.leds }.get(at)) {
            (*frame, *shown) = (byte & leds, byte & leds);
        }
    }
    address..address.wrapping_add(bytes.len() as u8)
}

/// Puts values of `width` bytes in both images, where the RAM map has the grids from `first` on.
/// Returns the addresses that they span, which may hold other grids too.
pub fn scatter<L: Layout>(
    mut images: [&mut L::Ram; 2],
    first: u8,
    width: u8,
    bytes: &[u8],
) -> Range<u8> {
    let (mut start, mut end) = (u8::MAX, 0);
    for (grid, value) in (first..u8::MAX).zip(bytes.chunks(width.max(1).into())) {
        for (&byte, &GridByte { offset, leds }) in value.iter().zip(const { L::GRIDS.bytes }) {
            let address = const { L::GRIDS.addresses }.get(grid).saturating_add(offset);
            for image in &mut images {
                if let Some(stored) = image.as_mut().get_mut(usize::from(address)) {
                    *stored = *stored & !leds | byte & leds;
                    (start, end) = (start.min(address), end.max(address + 1));
                }
            }
        }
    }
    start.min(end)..end
}
