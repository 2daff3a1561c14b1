//! The firmware: all that goes on the MCU, given a bus and a call to `poll` every 10 ms.

use tm16xx::bus::ReadBus;
use tm16xx::keys::{Debouncer, Event};
use tm16xx::{Blink, Seconds};

use self::board::{Key, Lamps, Layout};

tm16xx::tm16xx! { pub mod board { chip: TM1638, panel: LedAndKey } }

pub const POLLS_PER_SECOND: u32 = 100;
const MINUTE: u32 = 60 * POLLS_PER_SECOND;
const MAX_POLLS: u32 = 10 * 60 * MINUTE;
const LAMPS: u32 = 8;

#[derive(Clone, Copy, PartialEq)]
enum State {
    Stopped,
    Running,
    Ringing,
}

pub struct Timer<B> {
    display: board::Display<B>,
    debouncer: Debouncer<Layout>,
    state: State,
    /// In polls: what is left, what was set, and the time since power-on.
    left: u32,
    whole: u32,
    now: u32,
}

impl<B: ReadBus<Layout>> Timer<B> {
    pub fn new(bus: B) -> Result<Self, B::Error> {
        let mut display = board::Display::new(bus);
        display.init()?;
        // A held key repeats after half a second, ten times a second.
        let debouncer = Debouncer::new(2, 0).repeating(50, 10);
        Ok(Self { display, debouncer, state: State::Stopped, left: 0, whole: 0, now: 0 })
    }

    pub fn poll(&mut self) -> Result<(), B::Error> {
        for event in self.debouncer.update(self.display.read_keys()?) {
            match event {
                Event::Pressed(_) if self.state == State::Ringing => self.state = State::Stopped,
                Event::Repeated(Key::S5) => {}
                Event::Pressed(key) | Event::Repeated(key) => self.act(key)?,
                _ => {}
            }
        }
        self.now = self.now.wrapping_add(1);
        if self.state == State::Running {
            self.left = self.left.saturating_sub(1);
            if self.left == 0 {
                self.state = State::Ringing;
            }
        }
        self.draw();
        self.display.flush()
    }

    fn act(&mut self, key: Key) -> Result<(), B::Error> {
        match key {
            Key::S1 => self.set(self.left + MINUTE),
            Key::S2 => self.set(self.left.saturating_sub(MINUTE)),
            Key::S3 => self.set(self.left + MINUTE / 6),
            Key::S4 => self.set(self.left.saturating_sub(MINUTE / 6)),
            Key::S5 if self.state == State::Stopped && self.left > 0 => self.state = State::Running,
            Key::S5 => self.state = State::Stopped,
            Key::S6 => self.set(0),
            Key::S7 => self.display.set_brightness(self.display.brightness().dimmer())?,
            Key::S8 => self.display.set_brightness(self.display.brightness().brighter())?,
        }
        Ok(())
    }

    fn set(&mut self, polls: u32) {
        self.left = polls.min(MAX_POLLS);
        self.whole = self.left;
        if self.left == 0 {
            self.state = State::Stopped;
        }
    }

    fn draw(&mut self) {
        let frame = self.display.frame_mut();
        if self.state == State::Ringing {
            frame.show("  donE");
            frame.set_lamps(Lamps::Leds, u32::MAX);
            Blink::all().apply(frame, self.now % POLLS_PER_SECOND >= POLLS_PER_SECOND / 2);
        } else {
            frame.show(Seconds(self.left.div_ceil(POLLS_PER_SECOND)));
            frame.set_bar(Lamps::Leds, (LAMPS * self.left).div_ceil(self.whole.max(1)) as usize);
        }
    }
}
