// What `tm16xx! { pub mod front { chip: TM1620, mode: Grid6Seg8 } }` writes, with the feature `async` on
// and the feature `defmt` off. `UPDATE=1 cargo test -p tm16xx-macros` writes this file again.

pub mod front {

    //! The driver for TM1620 in mode Grid6Seg8, on a three-wire bus.
    //!
    //! Datasheet: Titan Micro&#44; V2&#46;1
    //!
    //! Levels: supply 3-6 V, high from 0.7 VDD.
    //!
    //! # Pins
    //!
    //! | Pin | In this mode | Shared with |
    //! | --- | --- | --- |
    //! | 1 | VDD |  |
    //! | 2 | SEG1 |  |
    //! | 3 | SEG2 |  |
    //! | 4 | SEG3 |  |
    //! | 5 | SEG4 |  |
    //! | 6 | SEG5 |  |
    //! | 7 | SEG6 |  |
    //! | 8 | SEG7 |  |
    //! | 9 | SEG8 |  |
    //! | 10 | GRID6 | SEG13 |
    //! | 11 | GRID5 | SEG14 |
    //! | 12 | GND |  |
    //! | 13 | GRID4 |  |
    //! | 14 | GRID3 |  |
    //! | 15 | GND |  |
    //! | 16 | GRID2 |  |
    //! | 17 | GRID1 |  |
    //! | 18 | DIN |  |
    //! | 19 | CLK |  |
    //! | 20 | STB |  |
    //!
    //! # RAM map
    //!
    //! | Address | Bit 0 | Bit 1 | Bit 2 | Bit 3 | Bit 4 | Bit 5 | Bit 6 | Bit 7 |
    //! | --- | --- | --- | --- | --- | --- | --- | --- | --- |
    //! | `0x00` | G1 S1 | G1 S2 | G1 S3 | G1 S4 | G1 S5 | G1 S6 | G1 S7 | G1 S8 |
    //! | `0x01` | - | - | - | - | - | - | - | - |
    //! | `0x02` | G2 S1 | G2 S2 | G2 S3 | G2 S4 | G2 S5 | G2 S6 | G2 S7 | G2 S8 |
    //! | `0x03` | - | - | - | - | - | - | - | - |
    //! | `0x04` | G3 S1 | G3 S2 | G3 S3 | G3 S4 | G3 S5 | G3 S6 | G3 S7 | G3 S8 |
    //! | `0x05` | - | - | - | - | - | - | - | - |
    //! | `0x06` | G4 S1 | G4 S2 | G4 S3 | G4 S4 | G4 S5 | G4 S6 | G4 S7 | G4 S8 |
    //! | `0x07` | - | - | - | - | - | - | - | - |
    //! | `0x08` | G5 S1 | G5 S2 | G5 S3 | G5 S4 | G5 S5 | G5 S6 | G5 S7 | G5 S8 |
    //! | `0x09` | - | - | - | - | - | - | - | - |
    //! | `0x0A` | G6 S1 | G6 S2 | G6 S3 | G6 S4 | G6 S5 | G6 S6 | G6 S7 | G6 S8 |
    //! | `0x0B` | - | - | - | - | - | - | - | - |
    //!
    //! # Digits
    //!
    //! | Digit | a | b | c | d | e | f | g | dp |
    //! | --- | --- | --- | --- | --- | --- | --- | --- | --- |
    //! | 0 | G1 S1 | G1 S2 | G1 S3 | G1 S4 | G1 S5 | G1 S6 | G1 S7 | G1 S8 |
    //! | 1 | G2 S1 | G2 S2 | G2 S3 | G2 S4 | G2 S5 | G2 S6 | G2 S7 | G2 S8 |
    //! | 2 | G3 S1 | G3 S2 | G3 S3 | G3 S4 | G3 S5 | G3 S6 | G3 S7 | G3 S8 |
    //! | 3 | G4 S1 | G4 S2 | G4 S3 | G4 S4 | G4 S5 | G4 S6 | G4 S7 | G4 S8 |
    //! | 4 | G5 S1 | G5 S2 | G5 S3 | G5 S4 | G5 S5 | G5 S6 | G5 S7 | G5 S8 |
    //! | 5 | G6 S1 | G6 S2 | G6 S3 | G6 S4 | G6 S5 | G6 S6 | G6 S7 | G6 S8 |
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]

    /// Stands for this chip, mode and panel in generic types.
    pub struct Layout;

    /// An image of the display RAM, to draw on.
    pub type Frame = tm16xx::Frame<Layout>;

    /// Commands as constant bytes, from `script!`.
    pub type Script = tm16xx::Script<Layout>;

    /// A script that is safe at power-on, from `startup!`.
    pub type Startup = tm16xx::Startup<Layout>;

    /// The driver that sends what it is given, on bus `B`.
    pub type Unbuffered<B> = tm16xx::Unbuffered<Layout, B>;

    /// The async twin of [`Unbuffered`].
    pub type AsyncUnbuffered<B> = tm16xx::AsyncUnbuffered<Layout, B>;

    /// The driver that keeps a frame and the settings, on bus `B`.
    pub type Display<B> = tm16xx::Display<Layout, B>;

    /// The async twin of [`Display`].
    pub type AsyncDisplay<B> = tm16xx::AsyncDisplay<Layout, B>;
    impl tm16xx::__private::Generated for Layout {}

    impl tm16xx::Layout for Layout {
        type Ram = [u8; 12usize];
        const BLANK: Self::Ram = [0; 12usize];
        const LEDS: Self::Ram = [255u8, 0u8, 255u8, 0u8, 255u8, 0u8, 255u8, 0u8, 255u8, 0u8, 255u8, 0u8];
        type Chosen = [::core::option::Option<u8>; 0usize];
        const NONE_CHOSEN: Self::Chosen = [::core::option::Option::None; 0usize];
        type Route = tm16xx::__private::Direct;
        const ROUTE: Self::Route = tm16xx::__private::Direct;
        const CHIP: tm16xx::__private::Chip = {
            use tm16xx::__private::*;
            Chip {
                wires: Wires::ThreeWire {},
                timing: Timing {
                    clock_period: 1000,
                    read_clock_period: 1000,
                    clock_low: 500,
                    clock_high: 500,
                    data_setup: 100,
                    data_hold: 100,
                    max_clock_half: 0,
                    strobe_to_clock: 0,
                    clock_to_strobe: 1000,
                    strobe_high: 1000,
                    start_stop: 0,
                    bus_free: 0,
                    read_wait: 0,
                    output_delay: 0,
                    power_on: 0,
                    baud: 0,
                    frame_gap: 0,
                    byte_gap: 0,
                    rise: 1200,
                },
                protocol: Protocol {
                    framing: ::core::option::Option::None,
                    device_addresses: &[],
                    mode: ::core::option::Option::Some(2),
                    mode_blanks: true,
                    auto_increment: ::core::option::Option::Some(64),
                    fixed_address: ::core::option::Option::Some(68),
                    data_group: ::core::option::Option::None,
                    addresses: Series::Spaced { first: 192, step: 1 },
                    max_burst_step: 2,
                    wraps: false,
                    control_first: false,
                    settings: Settings {
                        opening: &[2],
                        opcodes: &[],
                        dimmer: Dimmer {
                            slot: 1,
                            initial: 135,
                            mask: 7,
                            steps: Series::Spaced { first: 0, step: 1 },
                            levels: &[0, 1, 2, 3, 4, 5, 6, 7],
                        },
                        control: Control {
                            slot: 1,
                            opcode: ::core::option::Option::None,
                            initial: 143,
                            mode_mask: 0,
                            switch_mask: 8,
                            on: 8,
                            off: 0,
                            awake_mask: 0,
                            awake: 0,
                            asleep: 0,
                        },
                        standby: ::core::option::Option::None,
                    },
                    init: Sequence { opening: 1, ram_first: true, ram_last: false },
                    refresh: Sequence { opening: 0, ram_first: true, ram_last: true },
                },
                leds: &[255, 0, 255, 0, 255, 0, 255, 0, 255, 0, 255, 0],
                modes: &[0, 1, 2],
                commands: &[
                    Opcode {
                        byte: 0,
                        argument: ::core::option::Option::None,
                        fields: 3,
                        ignored: 60,
                        job: Job::Mode {},
                    },
                    Opcode {
                        byte: 64,
                        argument: ::core::option::Option::None,
                        fields: 4,
                        ignored: 48,
                        job: Job::Data {},
                    },
                    Opcode {
                        byte: 128,
                        argument: ::core::option::Option::None,
                        fields: 15,
                        ignored: 48,
                        job: Job::Setting { slot: 1 },
                    },
                    Opcode {
                        byte: 192,
                        argument: ::core::option::Option::None,
                        fields: 15,
                        ignored: 48,
                        job: Job::Write { address: 0 },
                    },
                ],
                key_scan: ::core::option::Option::None,
            }
        };
        const GRIDS: tm16xx::__private::GridMap = {
            use tm16xx::__private::*;
            GridMap {
                names: &["GRID1", "GRID2", "GRID3", "GRID4", "GRID5", "GRID6"],
                addresses: Series::Spaced { first: 0, step: 2 },
                bytes: &[GridByte { offset: 0, leds: 255 }, GridByte { offset: 1, leds: 0 }],
                is_contiguous: true,
                unused_pins: &[
                    UnusedPin {
                        bits: &[92, 76, 60, 44, 28, 12],
                        reason: "it is for SEG13, but in mode Grid6Seg8 pin 10 is GRID6",
                    },
                    UnusedPin {
                        bits: &[93, 77, 61, 45, 29, 13],
                        reason: "it is for SEG14, but in mode Grid6Seg8 pin 11 is GRID5",
                    },
                ],
            }
        };
        const PANEL: tm16xx::__private::Panel = {
            use tm16xx::__private::*;
            Panel {
                digits: &[
                    Digit {
                        wired: 255,
                        leds: [0, 1, 2, 3, 4, 5, 6, 7, 0, 0, 0, 0, 0, 0, 0],
                        extra_leds: &[],
                        fourteen: false,
                    },
                    Digit {
                        wired: 255,
                        leds: [16, 17, 18, 19, 20, 21, 22, 23, 0, 0, 0, 0, 0, 0, 0],
                        extra_leds: &[],
                        fourteen: false,
                    },
                    Digit {
                        wired: 255,
                        leds: [32, 33, 34, 35, 36, 37, 38, 39, 0, 0, 0, 0, 0, 0, 0],
                        extra_leds: &[],
                        fourteen: false,
                    },
                    Digit {
                        wired: 255,
                        leds: [48, 49, 50, 51, 52, 53, 54, 55, 0, 0, 0, 0, 0, 0, 0],
                        extra_leds: &[],
                        fourteen: false,
                    },
                    Digit {
                        wired: 255,
                        leds: [64, 65, 66, 67, 68, 69, 70, 71, 0, 0, 0, 0, 0, 0, 0],
                        extra_leds: &[],
                        fourteen: false,
                    },
                    Digit {
                        wired: 255,
                        leds: [80, 81, 82, 83, 84, 85, 86, 87, 0, 0, 0, 0, 0, 0, 0],
                        extra_leds: &[],
                        fourteen: false,
                    },
                ],
                colon: &[],
                colon_after: &[],
                readouts: &[],
                rotated: false,
                font: &[],
                extras: &[],
                icons: &[],
                lamps: &[],
                pixels: PixelMap::Sums { columns: &[0, 16, 32, 48, 64, 80], rows: &[0, 1, 2, 3, 4, 5, 6, 7] },
                has_matrix: false,
                has_commons: false,
                grids: &[(1, 0), (2, 16), (3, 32), (4, 48), (5, 64), (6, 80)],
                segments: &[(1, 0), (2, 1), (3, 2), (4, 3), (5, 4), (6, 5), (7, 6), (8, 7)],
            }
        };
        const INIT: &'static [u8] = {
            use tm16xx::__private::{Draft, init, room_for_init};
            const DRAFT: Draft<{ room_for_init::<Layout>() }> = init(Layout);
            &DRAFT.trimmed::<{ DRAFT.length }>()
        };
        const START_NAMES: &'static [&'static str] = &[];
        type Grid = Grid;
        type Seg = Seg;
        #[inline]
        fn led(grid: Grid, seg: Seg) -> u8 {
            u8::wrapping_add(
                match grid {
                    Grid::G1 => 0u8,
                    Grid::G2 => 16u8,
                    Grid::G3 => 32u8,
                    Grid::G4 => 48u8,
                    Grid::G5 => 64u8,
                    Grid::G6 => 80u8,
                },
                match seg {
                    Seg::S1 => 0u8,
                    Seg::S2 => 1u8,
                    Seg::S3 => 2u8,
                    Seg::S4 => 3u8,
                    Seg::S5 => 4u8,
                    Seg::S6 => 5u8,
                    Seg::S7 => 6u8,
                    Seg::S8 => 7u8,
                },
            )
        }

        type Icon = Icon;
        type Lamps = Lamps;
        const LISTED_PIXELS: tm16xx::__private::Table = tm16xx::__private::Table::EMPTY;
        #[inline]
        fn icon_leds(icon: Icon) -> &'static [u8] {
            match icon {}
        }

        #[inline]
        fn lamp_leds(lamps: Lamps) -> tm16xx::__private::Table {
            match lamps {}
        }

        type KeyMask = u8;
    }

    impl tm16xx::HasStrobe for Layout {
        type Pieces = tm16xx::__private::IntoBytes;
    }

    impl tm16xx::ThreeWireChip for Layout {}

    impl tm16xx::TransportChip for Layout {}

    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]

    /// The GRID pins of this mode: GRID1-6.
    #[derive(PartialOrd, Ord)]
    pub enum Grid {
        /// GRID1, on pin 17.
        G1,

        /// GRID2, on pin 16.
        G2,

        /// GRID3, on pin 14.
        G3,

        /// GRID4, on pin 13.
        G4,

        /// GRID5, on pin 11.
        G5,

        /// GRID6, on pin 10.
        G6,
    }

    impl Grid {
        /// Every variant, in order.
        pub const ALL: [Self; 6usize] = [Self::G1, Self::G2, Self::G3, Self::G4, Self::G5, Self::G6];
    }

    impl Grid {
        /// The number in the pin's name.
        #[must_use]
        pub const fn number(self) -> u8 {
            match self {
                Self::G1 => 1u8,
                Self::G2 => 2u8,
                Self::G3 => 3u8,
                Self::G4 => 4u8,
                Self::G5 => 5u8,
                Self::G6 => 6u8,
            }
        }
    }

    /// From the number in the pin's name.
    impl ::core::convert::TryFrom<u8> for Grid {
        type Error = tm16xx::OutOfRange;
        fn try_from(number: u8) -> ::core::result::Result<Self, tm16xx::OutOfRange> {
            match number {
                1u8 => ::core::result::Result::Ok(Self::G1),
                2u8 => ::core::result::Result::Ok(Self::G2),
                3u8 => ::core::result::Result::Ok(Self::G3),
                4u8 => ::core::result::Result::Ok(Self::G4),
                5u8 => ::core::result::Result::Ok(Self::G5),
                6u8 => ::core::result::Result::Ok(Self::G6),
                _ => ::core::result::Result::Err(tm16xx::__private::out_of_range(number)),
            }
        }
    }

    const _: () = {
        #[diagnostic::on_unimplemented(
            message = "TM1620 has no GRID{NUMBER}: it has GRID1-6",
            label = "this mode has GRID1-6"
        )]
        pub trait HasPin<const NUMBER: u8> {}

        impl Grid
        where
            for<'a> Grid: HasPin<0u8>,
        {
            #[doc(hidden)]
            pub const G0: Self = Self::ALL[0];
        }

        impl Grid
        where
            for<'a> Grid: HasPin<7u8>,
        {
            #[doc(hidden)]
            pub const G7: Self = Self::ALL[0];
        }

        impl Grid
        where
            for<'a> Grid: HasPin<8u8>,
        {
            #[doc(hidden)]
            pub const G8: Self = Self::ALL[0];
        }

        impl Grid
        where
            for<'a> Grid: HasPin<9u8>,
        {
            #[doc(hidden)]
            pub const G9: Self = Self::ALL[0];
        }

        impl Grid
        where
            for<'a> Grid: HasPin<10u8>,
        {
            #[doc(hidden)]
            pub const G10: Self = Self::ALL[0];
        }

        impl Grid
        where
            for<'a> Grid: HasPin<11u8>,
        {
            #[doc(hidden)]
            pub const G11: Self = Self::ALL[0];
        }

        impl Grid
        where
            for<'a> Grid: HasPin<12u8>,
        {
            #[doc(hidden)]
            pub const G12: Self = Self::ALL[0];
        }

        impl Grid
        where
            for<'a> Grid: HasPin<13u8>,
        {
            #[doc(hidden)]
            pub const G13: Self = Self::ALL[0];
        }

        impl Grid
        where
            for<'a> Grid: HasPin<14u8>,
        {
            #[doc(hidden)]
            pub const G14: Self = Self::ALL[0];
        }

        impl Grid
        where
            for<'a> Grid: HasPin<15u8>,
        {
            #[doc(hidden)]
            pub const G15: Self = Self::ALL[0];
        }

        impl Grid
        where
            for<'a> Grid: HasPin<16u8>,
        {
            #[doc(hidden)]
            pub const G16: Self = Self::ALL[0];
        }
    };
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]

    /// The SEG pins of this mode: SEG1-8.
    #[derive(PartialOrd, Ord)]
    pub enum Seg {
        /// SEG1, on pin 2.
        S1,

        /// SEG2, on pin 3.
        S2,

        /// SEG3, on pin 4.
        S3,

        /// SEG4, on pin 5.
        S4,

        /// SEG5, on pin 6.
        S5,

        /// SEG6, on pin 7.
        S6,

        /// SEG7, on pin 8.
        S7,

        /// SEG8, on pin 9.
        S8,
    }

    impl Seg {
        /// Every variant, in order.
        pub const ALL: [Self; 8usize] =
            [Self::S1, Self::S2, Self::S3, Self::S4, Self::S5, Self::S6, Self::S7, Self::S8];
    }

    impl Seg {
        /// The number in the pin's name.
        #[must_use]
        pub const fn number(self) -> u8 {
            match self {
                Self::S1 => 1u8,
                Self::S2 => 2u8,
                Self::S3 => 3u8,
                Self::S4 => 4u8,
                Self::S5 => 5u8,
                Self::S6 => 6u8,
                Self::S7 => 7u8,
                Self::S8 => 8u8,
            }
        }
    }

    /// From the number in the pin's name.
    impl ::core::convert::TryFrom<u8> for Seg {
        type Error = tm16xx::OutOfRange;
        fn try_from(number: u8) -> ::core::result::Result<Self, tm16xx::OutOfRange> {
            match number {
                1u8 => ::core::result::Result::Ok(Self::S1),
                2u8 => ::core::result::Result::Ok(Self::S2),
                3u8 => ::core::result::Result::Ok(Self::S3),
                4u8 => ::core::result::Result::Ok(Self::S4),
                5u8 => ::core::result::Result::Ok(Self::S5),
                6u8 => ::core::result::Result::Ok(Self::S6),
                7u8 => ::core::result::Result::Ok(Self::S7),
                8u8 => ::core::result::Result::Ok(Self::S8),
                _ => ::core::result::Result::Err(tm16xx::__private::out_of_range(number)),
            }
        }
    }

    const _: () = {
        #[diagnostic::on_unimplemented(
            message = "TM1620 in mode Grid6Seg8 has no SEG13: pin 10 is GRID6",
            label = "this mode has SEG1-8"
        )]
        pub trait HasPin<const NUMBER: u8> {}

        impl Seg
        where
            for<'a> Seg: HasPin<13u8>,
        {
            #[doc(hidden)]
            pub const S13: Self = Self::ALL[0];
        }
    };
    const _: () = {
        #[diagnostic::on_unimplemented(
            message = "TM1620 in mode Grid6Seg8 has no SEG14: pin 11 is GRID5",
            label = "this mode has SEG1-8"
        )]
        pub trait HasPin<const NUMBER: u8> {}

        impl Seg
        where
            for<'a> Seg: HasPin<14u8>,
        {
            #[doc(hidden)]
            pub const S14: Self = Self::ALL[0];
        }
    };
    const _: () = {
        #[diagnostic::on_unimplemented(
            message = "TM1620 has no SEG{NUMBER}: it has SEG1-8, SEG13-14",
            label = "this mode has SEG1-8"
        )]
        pub trait HasPin<const NUMBER: u8> {}

        impl Seg
        where
            for<'a> Seg: HasPin<0u8>,
        {
            #[doc(hidden)]
            pub const S0: Self = Self::ALL[0];
        }

        impl Seg
        where
            for<'a> Seg: HasPin<9u8>,
        {
            #[doc(hidden)]
            pub const S9: Self = Self::ALL[0];
        }

        impl Seg
        where
            for<'a> Seg: HasPin<10u8>,
        {
            #[doc(hidden)]
            pub const S10: Self = Self::ALL[0];
        }

        impl Seg
        where
            for<'a> Seg: HasPin<11u8>,
        {
            #[doc(hidden)]
            pub const S11: Self = Self::ALL[0];
        }

        impl Seg
        where
            for<'a> Seg: HasPin<12u8>,
        {
            #[doc(hidden)]
            pub const S12: Self = Self::ALL[0];
        }

        impl Seg
        where
            for<'a> Seg: HasPin<15u8>,
        {
            #[doc(hidden)]
            pub const S15: Self = Self::ALL[0];
        }

        impl Seg
        where
            for<'a> Seg: HasPin<16u8>,
        {
            #[doc(hidden)]
            pub const S16: Self = Self::ALL[0];
        }
    };
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]

    /// The panel's icons.
    pub enum Icon {}

    impl Icon {
        /// Every variant, in order.
        pub const ALL: [Self; 0usize] = [];
    }

    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]

    /// The panel's lamp groups: a variant for each colour of each.
    pub enum Lamps {}

    impl Lamps {
        /// Every variant, in order.
        pub const ALL: [Self; 0usize] = [];
    }

    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]

    /// The panel's readouts.
    pub enum Readout {}

    impl Readout {
        /// Every variant, in order.
        pub const ALL: [Self; 0usize] = [];
    }

    /// How many digits the panel has.
    pub const DIGITS: usize = 6usize;
    impl tm16xx::HasDigits for Layout {
        type Readout = Readout;
        type Cells = [u8; 7usize];
        const CELLS: Self::Cells = [0; 7usize];
        const UPRIGHT: tm16xx::__private::Wiring = tm16xx::__private::Wiring {
            map: {
                use tm16xx::__private::*;
                DigitMap {
                    leds: Leds::Bytes { first: 0, stride: 2, keep: 0 },
                    fourteen: 0,
                    common: 255,
                    some_points: true,
                    stray_point: ::core::option::Option::None,
                    colon_after: &[],
                    points_in_colon: 0,
                    colon_only: &[],
                }
            },
            locations: tm16xx::__private::Table::EMPTY,
            extra_leds: tm16xx::__private::Table::EMPTY,
            elements: tm16xx::__private::Table::EMPTY,
            readouts: tm16xx::__private::Table::EMPTY,
        };
        const ROTATED: tm16xx::__private::Wiring = tm16xx::__private::Wiring {
            map: {
                use tm16xx::__private::*;
                DigitMap {
                    leds: Leds::Each { per_digit: 8 },
                    fourteen: 0,
                    common: 127,
                    some_points: true,
                    stray_point: ::core::option::Option::Some(87),
                    colon_after: &[],
                    points_in_colon: 0,
                    colon_only: &[],
                }
            },
            locations: tm16xx::__private::table!(WIRING : 96usize, [10u8, 8u8, 10u8, 16u8, 10u8, 32u8, 10u8, 1u8, 10u8, 2u8, 10u8, 4u8, 10u8, 64u8, 8u8, 128u8, 8u8, 8u8, 8u8, 16u8, 8u8, 32u8, 8u8, 1u8, 8u8, 2u8, 8u8, 4u8, 8u8, 64u8, 6u8, 128u8, 6u8, 8u8, 6u8, 16u8, 6u8, 32u8, 6u8, 1u8, 6u8, 2u8, 6u8, 4u8, 6u8, 64u8, 4u8, 128u8, 4u8, 8u8, 4u8, 16u8, 4u8, 32u8, 4u8, 1u8, 4u8, 2u8, 4u8, 4u8, 4u8, 64u8, 2u8, 128u8, 2u8, 8u8, 2u8, 16u8, 2u8, 32u8, 2u8, 1u8, 2u8, 2u8, 2u8, 4u8, 2u8, 64u8, 0u8, 128u8, 0u8, 8u8, 0u8, 16u8, 0u8, 32u8, 0u8, 1u8, 0u8, 2u8, 0u8, 4u8, 0u8, 64u8, 0u8, 0u8 ]),
            extra_leds: tm16xx::__private::Table::EMPTY,
            elements: tm16xx::__private::Table::EMPTY,
            readouts: tm16xx::__private::Table::EMPTY,
        };
        #[inline]
        fn readout_digits(readout: Readout) -> (u8, u8) {
            match readout {}
        }
    }

    /// Builders for the chip's commands, all `const`. A driver's `send` and `script!` take what

    /// they return, and its `read` takes a command that has a reply.
    pub mod cmd {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]

        /// What [`mode()`] returns.
        #[must_use = "a command does nothing until it is given to a driver"]
        pub struct Mode {
            byte: u8,
        }

        /// Selects this module's display mode.

        /// ```text
        /// display.send(cmd::mode())?;
        /// ```
        pub const fn mode() -> Mode {
            Mode { byte: 2u8 }
        }

        impl Mode {
            /// The byte that is sent.
            #[must_use]
            pub const fn byte(self) -> u8 {
                self.byte
            }
        }

        impl tm16xx::__private::Generated for Mode {}

        impl Mode {
            #[doc(hidden)]
            pub const fn __script_command(&self) -> tm16xx::__private::Step<'_, super::Layout> {
                let (job, opcode) = (
                    {
                        use tm16xx::__private::*;
                        Job::Mode {}
                    },
                    ::core::option::Option::None,
                );
                tm16xx::__private::Step::new(tm16xx::__private::Action::Command { job, opcode, byte: &self.byte })
            }
        }

        #[diagnostic::do_not_recommend]
        impl tm16xx::Command<super::Layout> for Mode {
            #[inline]
            fn action(&self) -> tm16xx::__private::Action<'_> {
                self.__script_command().action
            }
        }

        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]

        /// What [`data()`] returns.
        #[must_use = "a command does nothing until it is given to a driver"]
        pub struct Data {
            byte: u8,
        }

        /// The data command. It starts as the one for auto-increment.

        /// ```text
        /// display.send(cmd::data().fixed_address())?;
        /// ```
        pub const fn data() -> Data {
            Data { byte: 64u8 }
        }

        impl Data {
            /// Sets the `addressing` field to 0.
            pub const fn auto_increment(self) -> Self {
                Self { byte: self.byte & !4u8 | 0u8 }
            }

            /// Sets the `addressing` field to 1.
            pub const fn fixed_address(self) -> Self {
                Self { byte: self.byte & !4u8 | 4u8 }
            }

            /// The byte that is sent.
            #[must_use]
            pub const fn byte(self) -> u8 {
                self.byte
            }
        }

        impl tm16xx::__private::Generated for Data {}

        impl Data {
            #[doc(hidden)]
            pub const fn __script_command(&self) -> tm16xx::__private::Step<'_, super::Layout> {
                let (job, opcode) = (
                    {
                        use tm16xx::__private::*;
                        Job::Data {}
                    },
                    ::core::option::Option::None,
                );
                tm16xx::__private::Step::new(tm16xx::__private::Action::Command { job, opcode, byte: &self.byte })
            }
        }

        #[diagnostic::do_not_recommend]
        impl tm16xx::Command<super::Layout> for Data {
            #[inline]
            fn action(&self) -> tm16xx::__private::Action<'_> {
                self.__script_command().action
            }
        }

        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]

        /// What [`control()`] returns.
        #[must_use = "a command does nothing until it is given to a driver"]
        pub struct Control {
            byte: u8,
        }

        /// The display-control command, which is a setting. It starts as off, and at the dimmest level if it has levels. To change one field of the command in force, use `Display::modify`.

        /// ```text
        /// display.send(cmd::control().on())?;
        /// ```
        pub const fn control() -> Control {
            Control { byte: 128u8 }
        }

        impl Control {
            /// Sets the `display` field to 0.
            pub const fn off(self) -> Self {
                Self { byte: self.byte & !8u8 | 0u8 }
            }

            /// Sets the `display` field to 1.
            pub const fn on(self) -> Self {
                Self { byte: self.byte & !8u8 | 8u8 }
            }

            /// Sets the `brightness` field to a number from 0 to 7.

            ///

            /// # Errors

            ///

            /// If `number` is outside that range.
            pub const fn try_brightness(self, number: u8) -> ::core::result::Result<Self, tm16xx::OutOfRange> {
                let field = const {
                    {
                        use tm16xx::__private::*;
                        NumberField { mask: 7, min: 0, max: 7, bits: Series::Spaced { first: 0, step: 1 } }
                    }
                };
                if field.accepts(number) {
                    ::core::result::Result::Ok(Self { byte: field.set(self.byte, number) })
                } else {
                    ::core::result::Result::Err(tm16xx::__private::out_of_range(number))
                }
            }

            /// Sets the brightness level.
            pub const fn brightness(self, brightness: tm16xx::Brightness) -> Self {
                let dimmer = const { <super::Layout as tm16xx::Layout>::CHIP.protocol.settings.dimmer };
                Self { byte: dimmer.dimmed(self.byte, brightness.level()) }
            }

            /// The byte that is sent.
            #[must_use]
            pub const fn byte(self) -> u8 {
                self.byte
            }
        }

        impl tm16xx::__private::Generated for Control {}

        impl Control {
            #[doc(hidden)]
            pub const fn __script_command(&self) -> tm16xx::__private::Step<'_, super::Layout> {
                let (job, opcode) = (
                    {
                        use tm16xx::__private::*;
                        Job::Setting { slot: 1 }
                    },
                    ::core::option::Option::None,
                );
                tm16xx::__private::Step::new(tm16xx::__private::Action::Command { job, opcode, byte: &self.byte })
            }
        }

        #[diagnostic::do_not_recommend]
        impl tm16xx::Command<super::Layout> for Control {
            #[inline]
            fn action(&self) -> tm16xx::__private::Action<'_> {
                self.__script_command().action
            }
        }

        #[diagnostic::do_not_recommend]
        impl tm16xx::Setting<super::Layout> for Control {
            const SLOT: u8 = 1u8;
            const DEFAULT: Self = Self { byte: 128u8 };
            #[inline]
            fn from_stored(byte: u8) -> Self {
                Self { byte }
            }

            #[inline]
            fn to_stored(self) -> u8 {
                self.byte
            }
        }

        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]

        /// What [`address()`] returns.
        #[non_exhaustive]
        pub struct Address<const ADDRESS: u8> {
            checked: (),
        }

        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]

        /// An address known only at run time. It drives an LED in this mode.

        /// ```text
        /// let address = cmd::AnyAddress::try_from(number)?;
        /// ```
        pub struct AnyAddress {
            address: u8,
        }

        /// The address command. It exists only for addresses that drive an LED in this mode.

        /// ```text
        /// display.send(cmd::address::<0x00>().burst([0x01]))?;
        /// ```

        ///

        /// The address is a constant, between the angle brackets. For an address in a variable, use

        /// [`AnyAddress`].
        #[must_use]
        pub const fn address<const ADDRESS: u8>() -> Address<ADDRESS>
        where
            Address<ADDRESS>: bounds::DrivesLed<ADDRESS>,
        {
            Address { checked: () }
        }

        impl<const ADDRESS: u8> Address<ADDRESS> {
            /// The byte that is sent.
            #[must_use]
            pub const fn byte(self) -> u8 {
                const { <super::Layout as tm16xx::Layout>::CHIP.protocol.addresses }.get(ADDRESS)
            }

            /// Writes one byte here, with fixed addressing if the chip has a choice.
            pub const fn fixed(self, byte: u8) -> tm16xx::RamWrite<super::Layout, 1> {
                tm16xx::__private::ram_write(::core::option::Option::Some(68u8), ADDRESS, [byte])
            }

            /// Writes a slice from here on, with auto-increment.

            ///

            /// # Errors

            ///

            /// If it would run past the end of RAM.
            pub const fn burst_from(
                self,
                bytes: &[u8],
            ) -> ::core::result::Result<tm16xx::SliceWrite<'_, super::Layout>, tm16xx::OutOfRange> {
                tm16xx::__private::try_burst_from(ADDRESS, bytes)
            }
        }

        impl AnyAddress {
            /// The byte that is sent.
            #[must_use]
            pub const fn byte(self) -> u8 {
                const { <super::Layout as tm16xx::Layout>::CHIP.protocol.addresses }.get(self.address)
            }

            /// Writes one byte here, with fixed addressing if the chip has a choice.
            pub const fn fixed(self, byte: u8) -> tm16xx::RamWrite<super::Layout, 1> {
                tm16xx::__private::ram_write(::core::option::Option::Some(68u8), self.address, [byte])
            }

            /// Writes a slice from here on, with auto-increment.

            ///

            /// # Errors

            ///

            /// If it would run past the end of RAM.
            pub const fn burst_from(
                self,
                bytes: &[u8],
            ) -> ::core::result::Result<tm16xx::SliceWrite<'_, super::Layout>, tm16xx::OutOfRange> {
                tm16xx::__private::try_burst_from(self.address, bytes)
            }
        }

        impl<const ADDRESS: u8> Address<ADDRESS> {
            /// Writes `bytes` from here on, with auto-increment. They must end within RAM.
            pub const fn burst<const LENGTH: usize>(
                self,
                bytes: [u8; LENGTH],
            ) -> tm16xx::RamWrite<super::Layout, LENGTH>
            where
                Self: bounds::HasRoom<ADDRESS, LENGTH>,
            {
                tm16xx::__private::ram_write(::core::option::Option::Some(64u8), ADDRESS, bytes)
            }
        }

        impl AnyAddress {
            /// Writes `bytes` from here on, with auto-increment.

            ///

            /// # Errors

            ///

            /// If they would run past the end of RAM.
            pub const fn burst<const LENGTH: usize>(
                self,
                bytes: [u8; LENGTH],
            ) -> ::core::result::Result<tm16xx::RamWrite<super::Layout, LENGTH>, tm16xx::OutOfRange> {
                tm16xx::__private::try_burst(self.address, bytes)
            }
        }

        impl ::core::convert::TryFrom<u8> for AnyAddress {
            type Error = tm16xx::OutOfRange;
            fn try_from(address: u8) -> ::core::result::Result<Self, tm16xx::OutOfRange> {
                match address {
                    0u8 | 2u8 | 4u8 | 6u8 | 8u8 | 10u8 => ::core::result::Result::Ok(Self { address }),
                    _ => ::core::result::Result::Err(tm16xx::__private::refuse_address::<super::Layout>(address)),
                }
            }
        }

        /// Writes a value to each grid, from the first. A value is the grid's bytes of RAM, the low byte first.
        ///
        /// SEG1 is bit 0, SEG2 is bit 1, SEG3 is bit 2, SEG4 is bit 3, SEG5 is bit 4, SEG6 is bit 5, SEG7 is bit 6, SEG8 is bit 7.
        ///
        /// ```text
        /// display.send(cmd::grids([0x01, 0x02]))?;
        /// ```
        pub const fn grids<const COUNT: usize>(values: [u16; COUNT]) -> tm16xx::GridWrite<super::Layout, COUNT, 2usize>
        where
            super::Layout: bounds::HasGrids<COUNT>,
        {
            let (mut bytes, mut index) = ([[0; 2usize]; COUNT], 0);
            while index < COUNT {
                bytes[index] = values[index].to_le_bytes();
                index += 1;
            }

            tm16xx::__private::grid_write(0, bytes)
        }

        /// Writes a value to one grid. A value is the grid's bytes of RAM, the low byte first.
        ///
        /// SEG1 is bit 0, SEG2 is bit 1, SEG3 is bit 2, SEG4 is bit 3, SEG5 is bit 4, SEG6 is bit 5, SEG7 is bit 6, SEG8 is bit 7.
        ///
        /// ```text
        /// display.send(cmd::grid(Grid::G1, 0x01))?;
        /// ```
        pub const fn grid(grid: super::Grid, value: u16) -> tm16xx::GridWrite<super::Layout, 1, 2usize> {
            tm16xx::__private::grid_write(grid as u8, [value.to_le_bytes()])
        }

        /// The bounds that check commands at compile time. Name them in a function that is

        /// generic over an address, a length or a number; do not implement them.
        pub mod bounds {

            /// Holds for `Address<ADDRESS>` if that address drives an LED in this mode.
            #[diagnostic::on_unimplemented(
                message = "address {ADDRESS} drives no LED on TM1620 in mode Grid6Seg8",
                label = "valid here: 0x00, 0x02, 0x04, 0x06, 0x08, 0x0A",
                note = "in RAM, but with no pins in this mode: 1 (0x01), 3 (0x03), 5 (0x05), 7 (0x07), 9 (0x09), 11 (0x0B)",
                note = "past the end of RAM: 12 (0x0C) and above",
                note = "192 (0xC0) is the command byte for address 0: give the address alone",
                note = "for an address known only at run time, use `cmd::AnyAddress::try_from`"
            )]
            pub trait DrivesLed<const ADDRESS: u8> {}

            #[diagnostic::do_not_recommend]
            impl DrivesLed<0u8> for super::Address<0u8> {}

            #[diagnostic::do_not_recommend]
            impl DrivesLed<2u8> for super::Address<2u8> {}

            #[diagnostic::do_not_recommend]
            impl DrivesLed<4u8> for super::Address<4u8> {}

            #[diagnostic::do_not_recommend]
            impl DrivesLed<6u8> for super::Address<6u8> {}

            #[diagnostic::do_not_recommend]
            impl DrivesLed<8u8> for super::Address<8u8> {}

            #[diagnostic::do_not_recommend]
            impl DrivesLed<10u8> for super::Address<10u8> {}

            /// Holds for `Address<ADDRESS>` if `LENGTH` bytes from there end within RAM.
            #[diagnostic::on_unimplemented(
                message = "{LENGTH} bytes from address {ADDRESS} run past the RAM of TM1620",
                label = "the address plus the length must be at most 12",
                note = "if the length is generic, add `where cmd::Address<{ADDRESS}>: cmd::bounds::HasRoom<{ADDRESS}, {LENGTH}>`, or use `burst_from`"
            )]
            pub trait HasRoom<const ADDRESS: u8, const LENGTH: usize> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<0u8, 0usize> for super::Address<0u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<0u8, 1usize> for super::Address<0u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<0u8, 2usize> for super::Address<0u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<0u8, 3usize> for super::Address<0u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<0u8, 4usize> for super::Address<0u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<0u8, 5usize> for super::Address<0u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<0u8, 6usize> for super::Address<0u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<0u8, 7usize> for super::Address<0u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<0u8, 8usize> for super::Address<0u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<0u8, 9usize> for super::Address<0u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<0u8, 10usize> for super::Address<0u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<0u8, 11usize> for super::Address<0u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<0u8, 12usize> for super::Address<0u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<2u8, 0usize> for super::Address<2u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<2u8, 1usize> for super::Address<2u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<2u8, 2usize> for super::Address<2u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<2u8, 3usize> for super::Address<2u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<2u8, 4usize> for super::Address<2u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<2u8, 5usize> for super::Address<2u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<2u8, 6usize> for super::Address<2u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<2u8, 7usize> for super::Address<2u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<2u8, 8usize> for super::Address<2u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<2u8, 9usize> for super::Address<2u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<2u8, 10usize> for super::Address<2u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<4u8, 0usize> for super::Address<4u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<4u8, 1usize> for super::Address<4u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<4u8, 2usize> for super::Address<4u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<4u8, 3usize> for super::Address<4u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<4u8, 4usize> for super::Address<4u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<4u8, 5usize> for super::Address<4u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<4u8, 6usize> for super::Address<4u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<4u8, 7usize> for super::Address<4u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<4u8, 8usize> for super::Address<4u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<6u8, 0usize> for super::Address<6u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<6u8, 1usize> for super::Address<6u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<6u8, 2usize> for super::Address<6u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<6u8, 3usize> for super::Address<6u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<6u8, 4usize> for super::Address<6u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<6u8, 5usize> for super::Address<6u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<6u8, 6usize> for super::Address<6u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<8u8, 0usize> for super::Address<8u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<8u8, 1usize> for super::Address<8u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<8u8, 2usize> for super::Address<8u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<8u8, 3usize> for super::Address<8u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<8u8, 4usize> for super::Address<8u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<10u8, 0usize> for super::Address<10u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<10u8, 1usize> for super::Address<10u8> {}

            #[diagnostic::do_not_recommend]
            impl HasRoom<10u8, 2usize> for super::Address<10u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<1u8, LENGTH> for super::Address<1u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<3u8, LENGTH> for super::Address<3u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<5u8, LENGTH> for super::Address<5u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<7u8, LENGTH> for super::Address<7u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<9u8, LENGTH> for super::Address<9u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<11u8, LENGTH> for super::Address<11u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<12u8, LENGTH> for super::Address<12u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<13u8, LENGTH> for super::Address<13u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<14u8, LENGTH> for super::Address<14u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<15u8, LENGTH> for super::Address<15u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<192u8, LENGTH> for super::Address<192u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<193u8, LENGTH> for super::Address<193u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<194u8, LENGTH> for super::Address<194u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<195u8, LENGTH> for super::Address<195u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<196u8, LENGTH> for super::Address<196u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<197u8, LENGTH> for super::Address<197u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<198u8, LENGTH> for super::Address<198u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<199u8, LENGTH> for super::Address<199u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<200u8, LENGTH> for super::Address<200u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<201u8, LENGTH> for super::Address<201u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<202u8, LENGTH> for super::Address<202u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<203u8, LENGTH> for super::Address<203u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<204u8, LENGTH> for super::Address<204u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<205u8, LENGTH> for super::Address<205u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<206u8, LENGTH> for super::Address<206u8> {}

            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<207u8, LENGTH> for super::Address<207u8> {}

            /// Holds for `Layout` if the mode has at least `COUNT` grids.
            #[diagnostic::on_unimplemented(
                message = "TM1620 in mode Grid6Seg8 does not have {COUNT} grids",
                label = "this mode has GRID1-6",
                note = "give one value for each grid, and not one for each byte",
                note = "if the count is generic, add `where Layout: cmd::bounds::HasGrids<{COUNT}>`"
            )]
            pub trait HasGrids<const COUNT: usize> {}

            #[diagnostic::do_not_recommend]
            impl HasGrids<0usize> for super::super::Layout {}

            #[diagnostic::do_not_recommend]
            impl HasGrids<1usize> for super::super::Layout {}

            #[diagnostic::do_not_recommend]
            impl HasGrids<2usize> for super::super::Layout {}

            #[diagnostic::do_not_recommend]
            impl HasGrids<3usize> for super::super::Layout {}

            #[diagnostic::do_not_recommend]
            impl HasGrids<4usize> for super::super::Layout {}

            #[diagnostic::do_not_recommend]
            impl HasGrids<5usize> for super::super::Layout {}

            #[diagnostic::do_not_recommend]
            impl HasGrids<6usize> for super::super::Layout {}
        }
    }

    /// The chip's times, in nanoseconds. Each is a minimum unless it says otherwise, and is 0 if

    /// it does not apply to this chip.
    pub mod timing {

        /// The fastest square-wave clock that meets all of the chip's times, for setting up SPI or I²C.
        pub const MAX_CLOCK_HZ: u32 = 1000000u32;

        /// From one CLK rise to the next.
        pub const CLOCK_PERIOD_NS: u32 = 1000u32;

        /// From one CLK rise to the next, in a read.
        pub const READ_CLOCK_PERIOD_NS: u32 = 1000u32;

        /// How long CLK stays low.
        pub const CLOCK_LOW_NS: u32 = 500u32;

        /// How long CLK stays high.
        pub const CLOCK_HIGH_NS: u32 = 500u32;

        /// The longest that CLK may stand still in a transaction.
        pub const MAX_CLOCK_HALF_NS: u32 = 0u32;

        /// From a data change to the CLK rise.
        pub const DATA_SETUP_NS: u32 = 100u32;

        /// From the CLK rise to a data change.
        pub const DATA_HOLD_NS: u32 = 100u32;

        /// From the STB fall to the first CLK fall.
        pub const STROBE_TO_CLOCK_NS: u32 = 0u32;

        /// From the last CLK rise to the STB rise.
        pub const CLOCK_TO_STROBE_NS: u32 = 1000u32;

        /// How long STB stays high between transactions.
        pub const STROBE_HIGH_NS: u32 = 1000u32;

        /// Before and after a two-wire start or stop condition.
        pub const START_STOP_NS: u32 = 0u32;

        /// From a two-wire stop to the next start.
        pub const BUS_FREE_NS: u32 = 0u32;

        /// From a read command's last CLK rise to the next fall.
        pub const READ_WAIT_NS: u32 = 0u32;

        /// From a CLK fall until the chip's output is valid.
        pub const OUTPUT_DELAY_NS: u32 = 0u32;

        /// From power-on to the first command.
        pub const POWER_ON_NS: u32 = 0u32;

        /// How long a UART must be idle to end a transaction.
        pub const FRAME_GAP_NS: u32 = 0u32;

        /// The longest that a UART may be idle inside a transaction.
        pub const BYTE_GAP_NS: u32 = 0u32;
    }
}
