//! The names of the validation rules.

macro_rules! rules {
    ($($variant:ident = $name:literal,)*) => {
        /// What a description did wrong. `docs/errors.md` explains each rule.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum FileRule {
            $(#[doc = $name] $variant,)*
        }

        impl FileRule {
            /// Every rule.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name that error messages show.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }
    };
}

rules! {
    UnknownBuiltin = "unknown-builtin",
    UnknownMode = "unknown-mode",
    UnreadableFile = "unreadable-file",
    WrongFile = "wrong-file",
    Encoding = "encoding",
    Syntax = "syntax",
    Limit = "limit",
    FormatVersion = "format-version",
    ExtendsCycle = "extends-cycle",
    DuplicateKey = "duplicate-key",
    UnknownKey = "unknown-key",
    MissingKey = "missing-key",
    MisplacedKey = "misplaced-key",
    WrongShape = "wrong-shape",
    BadValue = "bad-value",
    BadName = "bad-name",
    KeywordName = "keyword-name",
    NameCollision = "name-collision",
    DuplicatePin = "duplicate-pin",
    UnknownPin = "unknown-pin",
    CountForPins = "count-for-pins",
    SharedPin = "shared-pin",
    UnmappedPin = "unmapped-pin",
    BitClash = "bit-clash",
    AddressPastRam = "address-past-ram",
    AddressPastField = "address-past-field",
    FieldOverlap = "field-overlap",
    FieldOverflow = "field-overflow",
    OpcodeCollision = "opcode-collision",
    ModeCodeCollision = "mode-code-collision",
    LevelClash = "level-clash",
    WrongBus = "wrong-bus",
    ReadWriteBit = "read-write-bit",
    MissingTiming = "missing-timing",
    ZeroTiming = "zero-timing",
    UnitlessTiming = "unitless-timing",
    KeyClash = "key-clash",
    PinPair = "pin-pair",
    PinNotInMode = "pin-not-in-mode",
    LedClaimedTwice = "led-claimed-twice",
    NothingToTake = "nothing-to-take",
    ColonAsPoint = "colon-as-point",
    BadCharacter = "bad-character",
    UnknownIcon = "unknown-icon",
    UnevenColours = "uneven-colours",
}
