//! The things that `Unbuffered` can send.

use super::command::Action;
use super::transactions::Cursor;
use crate::__private::Generated;
use crate::{Command, Frame, Layout, Script, Startup};

/// What [`Unbuffered::send`](crate::Unbuffered::send) takes: a [`Command`], a [`Script`], a [`Startup`] or a `&Frame`. Only
/// this crate implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be sent to this chip",
    label = "not a command, script or `&Frame` of `{L}`",
    note = "use a builder from the `cmd` module beside `{L}`; an address needs `.burst(..)` or `.fixed(..)`",
    note = "a frame is sent by reference, as `&frame`; a command that has a reply is given to `read`"
)]
pub trait Sendable<L: Layout>: Source<L> {}

#[diagnostic::do_not_recommend]
impl<L: Layout, S: Source<L>> Sendable<L> for S {}

/// Gives its transactions one at a time, so that a driver can send anything from one loop. That
/// matters in async firmware, where each `.await` costs flash, even in a branch that is never taken.
pub trait Source<L: Layout> {
    /// How far the sending has got.
    type Cursor: Send;

    fn start(&self) -> Self::Cursor;

    /// The transaction at `cursor`, which then moves on.
    fn next_transaction<'a>(&'a self, cursor: &'a mut Self::Cursor) -> Option<(u8, &'a [u8])>;
}

// Every command is `Generated`. Saying so shows the compiler that no script or frame is a command.
impl<L: Layout, C: Command<L> + Generated> Source<L> for C {
    type Cursor = Cursor;

    fn start(&self) -> Cursor {
        Cursor::START
    }

    fn next_transaction<'a>(&'a self, cursor: &'a mut Cursor) -> Option<(u8, &'a [u8])> {
        self.action().next_transaction::<L>(cursor)
    }
}

impl<L: Layout> Source<L> for &Frame<L> {
    type Cursor = Cursor;

    fn start(&self) -> Cursor {
        Cursor::START
    }

    fn next_transaction<'a>(&'a self, cursor: &'a mut Cursor) -> Option<(u8, &'a [u8])> {
        Action::write_all::<L>(self.as_bytes()).next_transaction::<L>(cursor)
    }
}

impl<L: Layout> Source<L> for Script<L> {
    /// The part of the script that is left.
    type Cursor = Self;

    fn start(&self) -> Self {
        *self
    }

    fn next_transaction<'a>(&'a self, cursor: &'a mut Self) -> Option<(u8, &'a [u8])> {
        let (&first, data) = cursor.take_first()?.split_first()?;
        Some((first, data))
    }
}

impl<L: Layout> Source<L> for Startup<L> {
    type Cursor = Script<L>;

    fn start(&self) -> Script<L> {
        self.0
    }

    fn next_transaction<'a>(&'a self, cursor: &'a mut Script<L>) -> Option<(u8, &'a [u8])> {
        self.0.next_transaction(cursor)
    }
}
