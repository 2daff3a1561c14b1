//! The rule that decides whether a file is decoded, and what is to blame if it is not.

/// What the traffic is, when the file is read in the way that best suits some chips.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Finding {
    Display,
    TooLittle,
    AnotherProtocol,
    #[default]
    NoTraffic,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Evidence {
    /// The finding for the chip that the user named, or for the built-in chips if none was named.
    pub wanted: Finding,
    /// The finding for the built-in chips, if the user named a chip.
    pub others: Finding,
    /// Whether the clock that gave `wanted` plainly belongs to another kind of bus.
    pub is_overruled: bool,
    /// Whether `others` was found on the named chip's kind of bus.
    pub shares_bus: bool,
    /// Whether the user named the chip and every one of its channels.
    pub is_forced: bool,
    /// Whether the channels that gave `wanted` make no whole bytes.
    pub is_noise: bool,
    /// Whether the file has sniffed bytes, and so no channels.
    pub is_sniffed: bool,
    /// Whether a display is found without the address and the channels that the user gave.
    pub is_elsewhere: bool,
    /// Whether typed lines hold a display if each starts with a 7-bit I²C address.
    pub has_seven_bit_addresses: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Decode,
    /// Decode the file, after a warning.
    Warn(Cause),
    /// List the transactions without pictures, and then fail.
    List(Cause),
    Refuse(Cause),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// The traffic is a display's, but not the named chip's.
    AnotherChip,
    SevenBitAddresses,
    /// The display is not at the address or on the channels that the user gave.
    Elsewhere,
    TooLittle,
    /// The channels that the user named make no whole bytes.
    Noise,
    /// The bus that `Evidence::others` was found on carries another protocol.
    ProtocolOfOthers,
    /// The bus that `Evidence::wanted` was found on carries another protocol.
    ProtocolOfWanted,
    NoTraffic,
}

impl Evidence {
    /// The finding for the wanted chip. If it is `Display`, no other evidence affects the verdict.
    pub fn finding(&self) -> Finding {
        if self.is_overruled { Finding::NoTraffic } else { self.wanted }
    }

    fn likeliest_cause(&self) -> Cause {
        match (self.finding(), self.others) {
            (_, Finding::Display) => Cause::AnotherChip,
            _ if self.has_seven_bit_addresses => Cause::SevenBitAddresses,
            // The user may mean a second display that says little, and must learn how to insist.
            (Finding::TooLittle, _) if !self.is_forced => Cause::TooLittle,
            _ if self.is_elsewhere => Cause::Elsewhere,
            (Finding::TooLittle, _) => Cause::TooLittle,
            _ if self.is_forced && self.is_noise => Cause::Noise,
            // The built-in chips cover every kind of bus, so they describe a foreign one best.
            (_, Finding::AnotherProtocol) => Cause::ProtocolOfOthers,
            (Finding::AnotherProtocol, _) => Cause::ProtocolOfWanted,
            _ => Cause::NoTraffic,
        }
    }
}

pub fn decide(evidence: &Evidence) -> Verdict {
    let Evidence { shares_bus, is_forced, is_noise, is_sniffed, .. } = *evidence;
    let cause = evidence.likeliest_cause();
    match (evidence.finding(), cause) {
        (Finding::Display, _) => Verdict::Decode,
        // A relative with more RAM sees more clues. The review will name that relative.
        (Finding::TooLittle, Cause::AnotherChip) if shares_bus => Verdict::Decode,
        (Finding::TooLittle, Cause::AnotherChip | Cause::TooLittle) if is_forced => Verdict::Decode,
        (Finding::TooLittle, _) if is_forced => Verdict::Warn(cause),
        _ if !is_forced => Verdict::Refuse(cause),
        // Sniffed bytes have no channels to choose among, so the chip is simply the wrong one.
        (_, Cause::AnotherChip) if is_sniffed => Verdict::Refuse(cause),
        (_, Cause::AnotherChip) => Verdict::List(cause),
        // Noise is no protocol, and the user may want to see it.
        _ if is_noise => Verdict::Warn(cause),
        _ => Verdict::List(cause),
    }
}
