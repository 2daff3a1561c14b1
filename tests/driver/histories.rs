//! Every history of three calls on a `Display`, with a failure at each of them, on a chip of each kind.
//!
//! The test keeps its own record of what the program asked for, and compares the virtual chip with
//! that record after each call. It never asks the driver. The bus hands the chip whole transactions,
//! for speed; `properties` and `asynchronous` cut transactions at every edge.

use fastrand::Rng;
use tm16xx::__private::{IntoBits, IntoBytes};
use tm16xx::bus::AsyncBus;
use tm16xx::sim::{InstantBus, Rule, VirtualChip};
use tm16xx::{AsyncDisplay, Brightness, Frame, Layout};
use tm16xx_tests::chips::{ht16k33, tm1621, tm1628_7, tm1637, tm1650_8, tm1652_5};
use tm16xx_tests::rig::{block_on, broken, poll_times};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Call {
    /// Clears the frame too, so that the program wants a blank display.
    Init,
    /// Draws a new byte at address 0, and flushes.
    Draw,
    On,
    Off,
    Standby,
    SetBrightness,
    Modify,
    /// A control command that switches the display on, given to `send`.
    SendOn,
    /// A new byte for address 2, given to `send`.
    SendWrite,
    SendMode,
    /// A key read, or a one-off command.
    Aside,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Start {
    PoweredOn,
    Resumed,
    ResumedInStandby,
}

#[derive(Clone, Copy, Debug)]
enum Failure {
    Error,
    /// An error, in which the chip also loses all that it had.
    BrownOut,
    Dropped,
}

/// The byte at address 0 of a chip that is resumed.
const OLD_PICTURE: u8 = 0x07;
/// The levels that `SendOn`, `SetBrightness` and `Modify` ask for.
const SENT: Brightness = Brightness::of::<3>();
const SET: Brightness = Brightness::of::<0>();
const MODIFIED: Brightness = Brightness::of::<5>();

/// What sets a kind of chip apart, by its datasheet.
struct Kind<L> {
    /// The calls that the chip does not have.
    lacks: &'static [Call],
    /// Whether its control command holds the brightness. `Modify` then changes the brightness.
    control_dims: bool,
    /// Whether its standby is a command of its own, which a control command does not end.
    has_standby_command: bool,
    /// Whether it may lose RAM in standby, so that a resumed picture may be replaced at any time.
    loses_ram: bool,
    /// Whether the chip holds the other setting that `Modify` changes.
    is_modified: fn(&VirtualChip<L>) -> bool,
}

/// What the program has asked for, whether or not the call succeeded.
#[derive(Debug)]
struct Wish {
    is_on: bool,
    is_in_standby: bool,
    brightness: Brightness,
    is_modified: bool,
    /// The bytes that addresses 0 and 2 may show. There are two where either is right.
    pictures: [Vec<u8>; 2],
    /// The bytes that the program last drew or wrote at those addresses.
    drawn: [u8; 2],
    /// Whether the chip's picture is one from before `resume`.
    is_resumed: bool,
}

impl Wish {
    /// `may_be_unheard` is whether the call may not have reached the chip.
    fn take<L>(&mut self, kind: &Kind<L>, call: Call, byte: u8, may_be_unheard: bool) {
        let is_stopped = self.is_in_standby && kind.has_standby_command;
        match call {
            Call::Init => (self.drawn, self.is_on, self.is_in_standby) = ([0, 0], true, false),
            Call::Draw => self.drawn[0] = byte,
            Call::On => (self.is_on, self.is_in_standby) = (true, false),
            Call::Off => self.is_on = false,
            Call::Standby => (self.is_on, self.is_in_standby) = (false, true),
            Call::SetBrightness => self.brightness = SET,
            Call::Modify if kind.control_dims => self.brightness = MODIFIED,
            Call::Modify => self.is_modified = true,
            Call::SendOn => (self.is_on, self.is_in_standby) = (!is_stopped, is_stopped),
            Call::SendWrite => self.drawn[1] = byte,
            Call::SendMode | Call::Aside => {}
        }
        if call == Call::SendOn && kind.control_dims {
            self.brightness = SENT;
        }
        self.is_resumed &= !matches!(call, Call::Init | Call::Draw);
        if !self.is_resumed {
            self.pictures = self.drawn.map(|byte| vec![byte]);
            return;
        }
        if call == Call::SendWrite {
            // A resumed chip is sent no RAM to make up for a write that it missed.
            self.pictures[1].retain(|_| may_be_unheard);
            self.pictures[1].push(byte);
        }
        // These need all of RAM sent, so the blank frame may replace the old picture.
        if kind.loses_ram || call == Call::SendMode || call == Call::SendWrite && is_stopped {
            self.pictures[0].push(0);
        }
    }

    fn is_met_by<L: Layout>(&self, kind: &Kind<L>, chip: &VirtualChip<L>) -> bool {
        if !self.is_on {
            return !chip.is_on()
                && (!self.is_in_standby || !kind.has_standby_command || chip.is_in_standby());
        }
        let lit = chip.lit();
        let [first, 0, third, rest @ ..] = lit.as_bytes() else { return false };
        let can_dim = !kind.lacks.contains(&Call::SetBrightness);
        chip.is_on()
            && (self.pictures[0].contains(first) && self.pictures[1].contains(third))
            && rest.iter().all(|&byte| byte == 0)
            && (!can_dim || chip.brightness() == self.brightness)
            && (kind.is_modified)(chip) == self.is_modified
    }
}

/// A chip of one kind, and the calls on it that have a type of their own.
trait Subject: Layout {
    type Bus: AsyncBus<Self>;
    const KIND: Kind<Self>;
    fn bus(chip: &VirtualChip<Self>) -> Self::Bus;
    /// Returns whether the call succeeded.
    async fn typed_call(display: &mut AsyncDisplay<Self, Self::Bus>, call: Call, byte: u8) -> bool;
}

async fn make<L: Subject>(display: &mut AsyncDisplay<L, L::Bus>, call: Call, byte: u8) -> bool {
    match call {
        Call::Init => {
            display.frame_mut().clear();
            display.init().await.is_ok()
        }
        Call::Draw => {
            let third = display.frame().as_bytes()[2];
            *display.frame_mut() = Frame::from_bytes(&[byte, 0, third]).unwrap();
            display.flush().await.is_ok()
        }
        Call::On => display.on().await.is_ok(),
        Call::Off => display.off().await.is_ok(),
        Call::Standby => display.standby().await.is_ok(),
        Call::SetBrightness => display.set_brightness(SET).await.is_ok(),
        _ => L::typed_call(display, call, byte).await,
    }
}

fn begin<L: Subject>(start: Start) -> (VirtualChip<L>, AsyncDisplay<L, L::Bus>, Wish) {
    let chip = VirtualChip::new();
    let mut display = AsyncDisplay::new(L::bus(&chip));
    let (is_resumed, is_in_standby) = (start != Start::PoweredOn, start == Start::ResumedInStandby);
    if is_resumed {
        let mut before_sleep = AsyncDisplay::new(L::bus(&chip));
        assert!(block_on(make(&mut before_sleep, Call::Draw, OLD_PICTURE)));
        if is_in_standby {
            block_on(before_sleep.standby()).and(block_on(display.resume_standby())).unwrap();
        } else {
            block_on(display.resume()).unwrap();
        }
    }
    let wish = Wish {
        is_on: !is_in_standby,
        is_in_standby,
        brightness: Brightness::MAX,
        is_modified: false,
        pictures: [vec![OLD_PICTURE], vec![0]],
        drawn: [0, 0],
        is_resumed,
    };
    (chip, display, wish)
}

/// Makes the `calls`, and cuts off the one at `failing` after `cut` steps of the bus. Returns whether
/// that call was long enough to be cut off.
fn play<L: Subject>(
    start: Start,
    calls: [Call; 3],
    failing: usize,
    failure: Failure,
    cut: usize,
) -> bool {
    let (chip, mut display, mut wish) = begin::<L>(start);
    let (mut has_failed, mut is_started) = (false, start != Start::PoweredOn);
    // A last change of a setting shows whether a failure of the third call is repaired.
    for (place, call) in calls.into_iter().chain([Call::On]).enumerate() {
        if call == Call::SendOn && !is_started && !has_failed {
            // This is a start-up by hand, which is the program's to get right.
            return true;
        }
        let future = make(&mut display, call, 1 + place as u8);
        let succeeded = match (place == failing).then_some(failure) {
            None => block_on(future),
            Some(Failure::Dropped) => poll_times(1 + cut, future).is_some(),
            Some(Failure::Error | Failure::BrownOut) => {
                chip.fail_after(cut);
                block_on(future)
            }
        };
        chip.cancel_failure();
        // A failure can leave a chip in standby, and typed writes do not repair that.
        let may_be_deaf = has_failed && chip.is_in_standby();
        wish.take(&L::KIND, call, 1 + place as u8, !succeeded || may_be_deaf);
        if !succeeded {
            assert_eq!(place, failing);
            has_failed = true;
            // No driver could put a resumed picture back.
            if matches!(failure, Failure::BrownOut) && !wish.is_resumed {
                chip.reset();
            }
        } else if !matches!(call, Call::SendWrite | Call::SendMode | Call::Aside) {
            is_started = true;
            let lit_garbage =
                |rule: &Rule| matches!(rule, Rule::OnWithDirtyRam | Rule::OnInWrongMode);
            assert!(
                wish.is_met_by(&L::KIND, &chip) && !broken(&chip).iter().any(lit_garbage),
                "after call {place} of {start:?}, {calls:?}, with {failure:?} at step {cut} of call \
                 {failing}: {wish:?}, but the chip was sent {:02X?}",
                chip.take_transactions(),
            );
        }
    }
    has_failed
}

fn every_history_meets_the_wish<L: Subject>() {
    use Call::*;
    let mut calls = vec![
        Init,
        Draw,
        On,
        Off,
        Standby,
        SetBrightness,
        Modify,
        SendOn,
        SendWrite,
        SendMode,
        Aside,
    ];
    calls.retain(|call| !L::KIND.lacks.contains(call));
    let (count, mut rng) = (calls.len(), Rng::with_seed(1));
    for start in [Start::PoweredOn, Start::Resumed, Start::ResumedInStandby] {
        for number in 0..count.pow(3) {
            let history = [1, count, count * count].map(|unit| calls[number / unit % count]);
            for failing in 0..3 {
                let failure =
                    rng.choice([Failure::Error, Failure::BrownOut, Failure::Dropped]).unwrap();
                let max_cut = 1 << rng.usize(..5);
                // A call that is too short for the cut gives a history without a failure.
                if !play::<L>(start, history, failing, failure, rng.usize(..max_cut)) {
                    play::<L>(start, history, failing, failure, 0);
                }
            }
        }
    }
}

macro_rules! subject {
    ($test:ident: $module:ident, $pieces:ty, $kind:expr, |$display:ident, $byte:tt| { $($call:ident => $future:expr,)* }) => {
        impl Subject for $module::Layout {
            type Bus = InstantBus<Self, $pieces>;
            const KIND: Kind<Self> = $kind;

            fn bus(chip: &VirtualChip<Self>) -> Self::Bus {
                InstantBus::new(chip)
            }

            async fn typed_call($display: &mut AsyncDisplay<Self, Self::Bus>, call: Call, $byte: u8) -> bool {
                match call {
                    $(Call::$call => $future.await.is_ok(),)*
                    _ => unreachable!("the chip lacks {call:?}"),
                }
            }
        }

        #[test]
        fn $test() {
            every_history_meets_the_wish::<$module::Layout>();
        }
    };
}

/// A chip whose control command is its only setting.
const fn plain<L>(lacks: &'static [Call]) -> Kind<L> {
    Kind {
        lacks,
        control_dims: true,
        has_standby_command: false,
        loses_ram: false,
        is_modified: |_| false,
    }
}

subject!(with_a_mode_that_blanks: tm1628_7, IntoBytes, plain(&[Call::Standby]), |display, byte| {
    Modify => display.modify(|it: tm1628_7::cmd::Control| it.brightness(MODIFIED)),
    SendOn => display.send(tm1628_7::cmd::control().on().brightness(SENT)),
    SendWrite => display.send(tm1628_7::cmd::address::<2>().fixed(byte)),
    SendMode => display.send(tm1628_7::cmd::mode()),
    Aside => display.read_keys(),
});

subject!(without_a_mode: tm1637, IntoBytes, plain(&[Call::Standby, Call::SendMode]), |display, byte| {
    Modify => display.modify(|it: tm1637::cmd::Control| it.brightness(MODIFIED)),
    SendOn => display.send(tm1637::cmd::control().on().brightness(SENT)),
    SendWrite => display.send(tm1637::cmd::address::<2>().fixed(byte)),
    Aside => display.read_keys(),
});

subject!(with_a_standby_bit: tm1650_8, IntoBytes, plain(&[Call::SendMode]), |display, byte| {
    Modify => display.modify(|it: tm1650_8::cmd::Control| it.brightness(MODIFIED)),
    SendOn => display.send(tm1650_8::cmd::control().on().brightness(SENT)),
    SendWrite => display.send(tm1650_8::cmd::address::<2>().fixed(byte)),
    Aside => display.read_keys(),
});

// This chip has no on/off bit to send, and `Modify` changes its segment current.
subject!(
    switched_off_by_dimming: tm1652_5,
    IntoBytes,
    Kind {
        control_dims: false,
        is_modified: |chip| {
            let sent = chip.setting::<tm1652_5::cmd::Control>();
            sent.is_some_and(|it| it == it.current_2())
        },
        ..plain(&[Call::Standby, Call::SendOn, Call::SendMode, Call::Aside])
    },
    |display, byte| {
        Modify => display.modify(tm1652_5::cmd::Control::current_2),
        SendWrite => display.send(tm1652_5::cmd::address::<2>().fixed(byte)),
    }
);

subject!(
    deaf_in_standby: ht16k33,
    IntoBytes,
    Kind {
        lacks: &[Call::SendMode],
        control_dims: false,
        has_standby_command: true,
        loses_ram: false,
        is_modified: |chip| chip.setting() == Some(ht16k33::cmd::int_pin().active_low()),
    },
    |display, byte| {
        Modify => display.modify(ht16k33::cmd::IntPin::active_low),
        SendOn => display.send(ht16k33::cmd::control().on()),
        SendWrite => display.send(ht16k33::cmd::address::<2>().fixed(byte)),
        Aside => display.read_keys(),
    }
);

subject!(
    losing_ram_in_standby: tm1621,
    IntoBits<tm1621::Layout>,
    Kind {
        lacks: &[Call::SetBrightness, Call::SendWrite],
        control_dims: false,
        has_standby_command: true,
        loses_ram: true,
        is_modified: |chip| chip.setting() == Some(tm1621::cmd::pitch().khz_2()),
    },
    |display, _| {
        Modify => display.modify(tm1621::cmd::Pitch::khz_2),
        SendOn => display.send(tm1621::cmd::control().on()),
        SendMode => display.send(tm1621::cmd::mode()),
        Aside => display.send(tm1621::cmd::tone().on()),
    }
);
