//! A row for each verdict, and one on each side of each condition.

use super::verdict::Cause::{self, *};
use super::verdict::Finding::{self, AnotherProtocol, Display};
use super::verdict::Verdict::{self, *};
use super::verdict::{Evidence, decide};

const LITTLE: Finding = Finding::TooLittle;
const NOTHING: Finding = Finding::NoTraffic;

/// `facts` has a word for each flag that is set.
fn verdict(wanted: Finding, others: Finding, facts: &str) -> Verdict {
    let mut evidence = Evidence { wanted, others, ..Evidence::default() };
    for fact in facts.split_whitespace() {
        *match fact {
            "overruled" => &mut evidence.is_overruled,
            "same-bus" => &mut evidence.shares_bus,
            "forced" => &mut evidence.is_forced,
            "noise" => &mut evidence.is_noise,
            "sniffed" => &mut evidence.is_sniffed,
            "elsewhere" => &mut evidence.is_elsewhere,
            "seven-bit" => &mut evidence.has_seven_bit_addresses,
            _ => panic!("{fact}"),
        } = true;
    }
    decide(&evidence)
}

#[test]
fn each_verdict() {
    for (wanted, others, facts, expected) in [
        (Display, NOTHING, "", Decode),
        (Display, Display, "overruled", Refuse(AnotherChip)),
        (LITTLE, NOTHING, "", Refuse(TooLittle)),
        (LITTLE, NOTHING, "forced", Decode),
        (LITTLE, NOTHING, "forced elsewhere", Warn(Elsewhere)),
        (LITTLE, NOTHING, "forced sniffed seven-bit", Warn(SevenBitAddresses)),
        (LITTLE, Display, "", Refuse(AnotherChip)),
        (LITTLE, Display, "same-bus", Decode),
        (LITTLE, Display, "forced", Decode),
        (LITTLE, Display, "forced overruled", List(AnotherChip)),
        (LITTLE, LITTLE, "same-bus", Refuse(TooLittle)),
        (AnotherProtocol, Display, "same-bus", Refuse(AnotherChip)),
        (AnotherProtocol, Display, "forced", List(AnotherChip)),
        (AnotherProtocol, Display, "forced sniffed", Refuse(AnotherChip)),
        (AnotherProtocol, NOTHING, "forced", List(ProtocolOfWanted)),
        (AnotherProtocol, NOTHING, "forced sniffed", List(ProtocolOfWanted)),
        (AnotherProtocol, NOTHING, "forced sniffed elsewhere", List(Elsewhere)),
        (NOTHING, NOTHING, "noise", Refuse(NoTraffic)),
        (NOTHING, NOTHING, "forced", List(NoTraffic)),
        (NOTHING, AnotherProtocol, "forced noise", Warn(Noise)),
        (NOTHING, NOTHING, "forced noise elsewhere", Warn(Elsewhere)),
        (NOTHING, Display, "forced noise", List(AnotherChip)),
    ] {
        assert_eq!(verdict(wanted, others, facts), expected, "{wanted:?}, {others:?}, {facts}");
    }
}

#[test]
fn each_cause_of_a_refusal_outranks_the_next() {
    let rows: &[(Finding, Finding, &str, Cause)] = &[
        (LITTLE, Display, "seven-bit elsewhere", AnotherChip),
        (LITTLE, AnotherProtocol, "seven-bit elsewhere", SevenBitAddresses),
        (LITTLE, AnotherProtocol, "elsewhere", TooLittle),
        (AnotherProtocol, AnotherProtocol, "elsewhere", Elsewhere),
        (AnotherProtocol, AnotherProtocol, "", ProtocolOfOthers),
        (AnotherProtocol, LITTLE, "", ProtocolOfWanted),
        (NOTHING, LITTLE, "", NoTraffic),
    ];
    for &(wanted, others, facts, cause) in rows {
        let found = verdict(wanted, others, facts);
        assert_eq!(found, Refuse(cause), "{wanted:?}, {others:?}, {facts}");
    }
}

/// An inquiry relies on this when it skips its later searches.
#[test]
fn a_display_that_is_not_overruled_is_decoded_whatever_else_is_found() {
    for others in [Display, LITTLE, AnotherProtocol, NOTHING] {
        for facts in ["same-bus", "forced noise", "forced sniffed", "elsewhere", "seven-bit"] {
            assert_eq!(verdict(Display, others, facts), Decode, "{others:?}, {facts}");
        }
    }
}
