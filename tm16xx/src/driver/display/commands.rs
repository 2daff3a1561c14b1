//! Typed commands, queries and key reads, which a display sends as they are and keeps track of.
//!
//! Several functions that `send` calls, here and in other files, are `inline(always)`. The compiler can
//! then follow the display's state through a program of typed commands. If the pins cannot fail, it
//! leaves out the code that repairs the chip, which saves an AVR about 400 B.

use core::ops::Range;

use tm16xx_macros::blocking_and_async;

#[blocking_and_async]
use super::AsyncDisplay;
use super::image;
use super::state::{Event, Means};
#[blocking_and_async]
use crate::bus::{AsyncBus, AsyncReadBus};
use crate::driver::command::Action;
use crate::keys::Keys;
use crate::records::Job;
use crate::{Command, HasKeys, Layout, Query};

#[blocking_and_async]
impl<L: Layout, B: AsyncBus<L>> AsyncDisplay<L, B> {
    /// Sends one command from the generated `cmd` module, and keeps track of what it did. If the
    /// bus fails, the next flush has the same effect. A one-off command, such as a tone, is the
    /// exception: the driver does not keep it, and never repeats it.
    ///
    /// [After an error](crate::Display#after-an-error), a setting is sent with everything else. Any
    /// other command is sent alone.
    ///
    /// It does not start the chip. Without [`init`](Self::init), send the mode command, then all of
    /// RAM, and only then switch the display on. Otherwise it lights what RAM held at power-on.
    ///
    /// A write is preceded by its data command unless that is already in force. It changes the
    /// frame too, so that a flush does not undo it. Bits that drive no LED are sent as 0; use
    /// `checked` to have them refused.
    ///
    /// A mode command may blank the display until the next control command or flush. In a standby
    /// that has a command of its own, such as `power_down`, a control command cannot switch the
    /// display on: use [`on`](Self::on).
    pub async fn send(&mut self, command: impl Command<L>) -> Result<(), B::Error> {
        match self.record(command.action()) {
            ToSend::Settings(slots) => self.deliver(slots, Means::Send).await,
            ToSend::Ram { data_command, addresses } => self.send_ram(data_command, addresses).await,
            ToSend::Command { job, opcode, byte } => self.send_alone(job, opcode, byte).await,
        }
    }

    /// Reads which keys are down. A [`Debouncer`](crate::keys::Debouncer) turns the result into
    /// events.
    ///
    /// A chip that ignores commands in standby is not asked then, unless a key can wake it. Such a
    /// chip is woken for the read, and goes back to standby if no key is down. If a key is down,
    /// the chip stays awake and dark: call [`on`](Self::on), or [`standby`](Self::standby) again.
    pub async fn read_keys(&mut self) -> Result<Keys<L>, B::Error>
    where
        L: HasKeys,
        B: AsyncReadBus<L>,
    {
        let standby = self.link.stored.deaf_standby();
        if standby.is_some_and(|standby| !standby.key_wakes) {
            return Ok(Keys::NONE);
        }
        let operation = self.link.open();
        // The driver cannot know whether a key has woken the chip. If none has, the chip would
        // ignore the command, and its reply could be anything.
        if let Some(standby) = standby {
            self.link.command(None, standby.leave).await?;
        }
        self.link.data_command = L::KEY_SCAN.command;
        let keys = self.link.port.read_keys().await?;
        if let Some(standby) = standby.filter(|_| keys.is_empty()) {
            self.link.command(None, standby.enter).await?;
        }
        self.link.close(operation, Event::SentCommand);
        Ok(keys)
    }

    /// Sends a command that has a `reply` in the chip file, and returns the chip's answer.
    ///
    /// A chip that ignores commands in standby is woken for the read, and then goes back to
    /// standby. That may clear a key that had woken the chip, so read the keys first.
    pub async fn read<Q: Query<L>>(&mut self, query: Q) -> Result<Q::Reply, B::Error>
    where
        B: AsyncReadBus<L>,
    {
        let (standby, mut reply) = (self.link.stored.deaf_standby(), Q::Reply::default());
        let operation = self.link.open();
        if let Some(standby) = standby {
            self.link.command(None, standby.leave).await?;
        }
        self.link.note_command(query.command());
        self.link.port.read(query.command(), reply.as_mut()).await?;
        if let Some(standby) = standby {
            self.link.command(None, standby.enter).await?;
        }
        self.link.close(operation, Event::SentCommand);
        Ok(reply)
    }

    /// Notes what `action` is to do, before the bus has a chance to fail.
    #[inline(always)]
    fn record(&mut self, action: Action<'_>) -> ToSend {
        let images = [&mut self.frame.ram, &mut self.link.shown];
        match action {
            Action::Write { data_command, address, bytes } => {
                ToSend::Ram { data_command, addresses: image::store::<L>(images, address, bytes) }
            }
            Action::ScatteredGrids { data_command, first, width, bytes } => {
                let addresses = image::scatter::<L>(images, first, width, bytes);
                ToSend::Ram { data_command, addresses }
            }
            Action::Command { job: Job::Setting { slot }, byte, .. } => {
                self.link.stored.set(slot, *byte);
                ToSend::Settings(self.touched_by(slot))
            }
            Action::Command { job: Job::Standby, byte, .. } if enters_standby::<L>(*byte) => {
                ToSend::Settings(self.enter_standby())
            }
            Action::Command { job, opcode, byte } => {
                match job {
                    Job::Standby => self.leave_standby(),
                    Job::Mode => self.link.note(Event::RamInDoubt),
                    _ => {}
                }
                // Leaving standby changes a setting, so after a failure it sends everything too.
                if matches!(job, Job::Standby) && self.link.state().has_failed() {
                    return ToSend::Settings(0..0);
                }
                ToSend::Command { job, opcode, byte: *byte }
            }
        }
    }

    #[inline(always)]
    async fn send_ram(
        &mut self,
        data_command: Option<u8>,
        addresses: Range<u8>,
    ) -> Result<(), B::Error> {
        if self.link.stored.is_deaf() {
            // The write is held back, and only a flush can deliver it. A resumed chip would get none.
            if self.link.state().is_resumed() {
                self.link.note(Event::RamInDoubt);
            }
            return Ok(());
        }
        let operation = self.link.open();
        self.link.write(data_command, addresses).await?;
        self.link.close(operation, Event::SentCommand);
        Ok(())
    }

    #[inline(always)]
    async fn send_alone(&mut self, job: Job, opcode: Option<u8>, byte: u8) -> Result<(), B::Error> {
        let operation = self.link.open();
        self.link.command(opcode, byte).await?;
        if matches!(job, Job::Data) {
            self.link.data_command = byte;
        }
        self.link.close(operation, Event::SentCommand);
        Ok(())
    }
}

/// What is left to do for a command that has been recorded.
enum ToSend {
    /// These slots of the stored settings.
    Settings(Range<u8>),
    /// These addresses of the stored RAM.
    Ram { data_command: Option<u8>, addresses: Range<u8> },
    /// A command that the display does not store.
    Command { job: Job, opcode: Option<u8>, byte: u8 },
}

const fn enters_standby<L: Layout>(byte: u8) -> bool {
    let standby = const { L::CHIP.protocol.settings.standby };
    matches!(standby, Some(standby) if standby.enter == byte)
}
