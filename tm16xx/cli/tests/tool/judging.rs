//! Telling a display from other devices, on whole captures.

use fastrand::Rng;

use crate::run::decode;
use crate::trace::{STB, Trace, bit_by_bit, by_hand, i2c_by_hand};

/// SPI as most devices have it, the high bit first, with words of `width` bits.
fn spi(width: u32, words: impl IntoIterator<Item = u64>) -> String {
    let bits = |word: u64| (0..width).rev().map(move |bit| word >> bit & 1 == 1);
    bit_by_bit(words.into_iter().map(bits), 1000).csv()
}

fn slices(transactions: &[Vec<u8>]) -> Vec<&[u8]> {
    transactions.iter().map(Vec::as_slice).collect()
}

/// A channel for each bit of `values`.
fn parallel(width: usize, values: impl Iterator<Item = u64>) -> String {
    let (mut channels, mut last, mut now) = (vec![Vec::new(); width], u64::MAX, 0);
    for value in values {
        now += 1000;
        (0..width)
            .filter(|bit| (value ^ last) >> bit & 1 == 1)
            .for_each(|it| channels[it].push(now));
        last = value;
    }
    Trace { channels, start: 0, end: now }.csv()
}

/// Writes to an I²C EEPROM, whose write-protect pin is low around each as a chip select would be.
fn eeprom_with_write_protect() -> String {
    let writes: Vec<Vec<u8>> = (0..6).map(|page| vec![0xA0, 2 * page, 0x12 + page, 0x34]).collect();
    let mut trace = i2c_by_hand(&slices(&writes));
    let length = (trace.end - 5000) / 6;
    trace
        .channels
        .push((0..6).flat_map(|it| [it * length + 2000, (it + 1) * length + 1000]).collect());
    trace.csv()
}

#[test]
fn other_devices_are_not_taken_for_displays() {
    let mut rng = Rng::with_seed(0);
    let expander: Vec<Vec<u8>> = (0..40).map(|count| vec![0x42, count]).collect();
    for (device, capture) in [
        ("an SPI flash", spi(64, (0..20).map(|page| (0x0301_2000 + 4 * page) << 32))),
        ("an SPI EEPROM", spi(24, (0..40).map(|address| 0x03_0000 | address << 8))),
        ("an I²C EEPROM", eeprom_with_write_protect()),
        ("an I²C port expander", i2c_by_hand(&slices(&expander)).csv()),
        ("a 10-bit DAC", spi(16, (0..1024).step_by(9))),
        ("a 32-bit DAC", spi(32, (0..40).map(|step| 0x0300_0000 | (step * 1601) << 4))),
        ("a shift register with one bit walking", spi(8, (0..40).map(|step| 1 << (step % 8)))),
        ("a shift register that counts", spi(8, 0..256)),
        ("a counter", parallel(8, 0..600)),
        ("a Gray-code counter", parallel(8, (0..600).map(|count| count ^ count >> 1))),
        ("random 17-bit words", spi(17, (0..100).map(|_| rng.u64(..)))),
        ("a data line that is stuck low", spi(8, [0; 10])),
    ] {
        let output = decode(&capture, "");
        assert_eq!((output.code, output.out.as_str()), (Some(1), ""), "{device}: {}", output.err);
    }
}

#[test]
fn a_capture_that_starts_late_is_found_by_its_writes_or_its_key_reads() {
    // The wiring is scrambled, so none of these bytes is a numeral.
    let three_wires = |transactions: &[&[u8]]| by_hand(transactions, 1000).csv();
    let lcd = |nibbles: u64| 0b101 << 14 | 4 << 8 | nibbles;
    let idle: &[u8] = &[0x42, 0, 0, 0, 0];
    for (capture, chip, evidence) in [
        (three_wires(&[&[0xC0, 0x5F, 0, 0x41, 0, 0x9D]]), "TM1638", "a whole picture"),
        (three_wires(&[&[0xC4, 0x5F], &[0xC6, 0x41]]), "TM1638", "two addresses"),
        (three_wires(&[idle, &[0x42, 1, 0, 0, 0], idle]), "TM1638", "a steady key reply"),
        (i2c_by_hand(&[&[0x4F, 0x2E][..]; 3]).csv(), "TM1650", "key reads"),
        (spi(17, [0x5F, 0x41, 0x9D].map(lcd)), "TM1621", "writes of an LCD's lengths"),
    ] {
        decode(&capture, "").succeeded().assert_says(&[&format!("taking {chip},"), evidence]);
    }
}

#[test]
fn noise_before_power_on_does_not_hide_a_display() {
    let update = [0x40, 0xC006, 0x8F].map(|bytes: u16| {
        let bytes = bytes.to_be_bytes().into_iter().skip_while(|&byte| byte == 0);
        Vec::from_iter(bytes.flat_map(|byte| (0..8).map(move |bit| byte >> bit & 1 == 1)))
    });
    let noise = vec![vec![true, false, true]; 50];
    let capture = bit_by_bit(noise.into_iter().chain(update).map(Vec::into_iter), 1000).csv();
    assert_eq!(decode(&capture, "--json").fields("picture", "text"), ["1       "]);
}

#[test]
fn too_little_to_tell_says_how_to_insist() {
    let capture = by_hand(&[&[0xC0, 0x06][..]; 2], 1000).csv();
    for options in ["", "--chip TM1616"] {
        let output = decode(&capture, options);
        output.assert_fails("too little to tell whether this is a display");
        output.assert_says(&[
            "it gives 2 clues (writes that draw), and a display gives at least 3",
            "--dio 'Channel 0' --clk 'Channel 1' --stb 'Channel 2'\n",
        ]);
    }
    let insisted = decode(&capture, "--chip TM1616 --dio 0 --clk 1 --stb 2 --json");
    assert_eq!(insisted.fields("picture", "text"), ["1   "]);

    decode("C0 06\n", "").assert_fails("to decode it anyway, give --chip NAME\n");
    assert_eq!(decode("C0 06\n", "--chip TM1616 --json").fields("picture", "text"), ["1   "]);
}

#[test]
fn a_named_chip_that_is_too_small_for_the_picture_is_decoded_with_a_warning() {
    let write = [&[0xC0][..], &[0x5F, 0, 0x41, 0, 0x9D, 0, 0xD5, 0].repeat(2)].concat();
    let output = decode(&by_hand(&[&write], 1000).csv(), "--chip TM1620").succeeded();
    output.assert_says(&["warning: TM1620 does not fit", "\n  TM1638"]);
}

#[test]
fn sniffed_bytes_of_another_protocol_are_listed_for_a_named_chip() {
    let output = decode("9F 00 00\n5A 00 10 00\n", "--chip TM1628");
    assert_eq!(output.code, Some(1));
    assert!(output.out.contains("unknown  [5A 00 10 00]"), "{output:?}");
    output.assert_says(&["this is another protocol"]);
}

#[test]
fn a_log_of_an_eeproms_pages_is_no_lcd_though_its_first_line_could_be() {
    let mut rng = Rng::with_seed(0);
    let page = |index: u8| {
        format!("A0 {:02X} 57 06 {:02X} {:02X}\n", index % 32 * 4, rng.u8(..), rng.u8(..))
    };
    let log = "A0 00 57 06 B4 88\n".to_owned() + &String::from_iter((1..200).map(page));
    decode(&log, "").assert_fails("this is another protocol");
}

#[test]
fn a_pattern_that_repeats_under_a_busy_clock_is_no_picture() {
    // A counter's bit, sampled by an unrelated line, gives the same runs of ones each time.
    let mut trace = by_hand(&[&[0xC0, 0x0F, 0xFC, 0x80, 0x1F, 0xF8][..]; 8], 1000);
    let length = (trace.end - 5000) / 8;
    trace.channels[STB].retain(|time| ((time - 1) / length).is_multiple_of(3));
    decode(&trace.csv(), "--dio 0 --stb 2")
        .assert_fails("4 are needed when other traffic shares the wires");
}
