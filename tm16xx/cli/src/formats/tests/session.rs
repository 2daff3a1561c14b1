use super::{assert_is_the_sample, assert_refused, read_with, zipped};

pub const METADATA: &str = "[global]\nsigrok version=0.5.2\n\n[device 1]\ncapturefile=logic-1\n\
                            samplerate=1 MHz\nprobe1=CLK\nprobe2=DIO\nunitsize=1\n";
pub const SAMPLES: &[u8] = &[3, 3, 1, 0, 0, 3];

pub fn session(metadata: &str, chunks: &[(&str, &[u8])]) -> Vec<u8> {
    zipped(&[&[("version", &b"2"[..]), ("metadata", metadata.as_bytes())], chunks].concat())
}

#[test]
fn chunks_are_joined_in_the_order_of_their_numbers() {
    assert_is_the_sample(session(METADATA, &[("logic-1", SAMPLES)]));
    let chunks = [("logic-1-2", &SAMPLES[3..]), ("logic-1-1", &SAMPLES[..3])];
    assert_is_the_sample(session(METADATA, &chunks));
}

#[test]
fn wide_samples_may_straddle_chunks_and_hold_unused_probes() {
    let metadata = METADATA.replace("probe2", "probe10").replace("unitsize=1", "unitsize=2");
    let chunks = [("logic-1-1", &[1, 2, 9, 2, 1][..]), ("logic-1-2", &[0, 0, 0, 4, 1, 1, 2])];
    assert_is_the_sample(session(&metadata, &chunks));
}

#[test]
fn a_long_run_of_samples_of_any_width_keeps_its_length() {
    for width in [1, 2, 3, 4, 8] {
        let metadata = METADATA.replace("unitsize=1", &format!("unitsize={width}"));
        let sample = |index: usize| [u8::from(index < 99_999) | (index << 2) as u8].repeat(width);
        let samples: Vec<u8> = (0..100_020).flat_map(sample).collect();
        let changes =
            read_with(session(&metadata, &[("logic-1", &samples)]), None).unwrap().changes;
        assert_eq!(changes, [(0, 1), (99_999_000_000, 0)], "{width}");
    }
}

#[test]
fn a_missing_sample_rate_can_be_given() {
    let file = session(&METADATA.replace("1 MHz", "0"), &[("logic-1-1", SAMPLES)]);
    assert_refused(&file, "no sample rate");
    assert_eq!(read_with(file, Some(4_000_000)).unwrap().changes[1], (500_000, 0b01));
}

#[test]
fn a_file_cut_at_any_byte_is_refused() {
    let file = session(METADATA, &[("logic-1-1", SAMPLES)]);
    assert!((0..file.len()).all(|length| read_with(&file[..length], None).is_err()));
    assert_refused(&file[..file.len() / 2], "cut short");
}

#[test]
fn damage_and_limits_are_named() {
    let with = |from: &str, to: &str| session(&METADATA.replace(from, to), &[("logic-1", &[0; 5])]);
    assert_refused(with("unitsize=1", "unitsize=2"), "in the middle of a sample");
    assert_refused(with("unitsize=1", "unitsize=0"), "not a `unitsize`");
    assert_refused(with("unitsize=1", "unitsize=9"), "more than 64 channels");
    assert_refused(with("[global]", "[device 2]"), "more than one device");
    assert_refused(with("[global]", &" ".repeat(2 << 20)), "`metadata` is longer than");
    assert_refused(session(METADATA, &[("logic-1-2", SAMPLES)]), "chunk 1 of the samples");
    assert_refused(session(METADATA, &[]), "no samples");
}
