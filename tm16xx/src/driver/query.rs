//! Commands that the chip answers.

use core::fmt::Debug;

use crate::__private::Generated;
use crate::Layout;

/// A command that has a `reply` in its chip file. [`Display::read`](crate::Display::read) and
/// [`Unbuffered::read`](crate::Unbuffered::read) take one. Only this crate's macro implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a command that this chip answers",
    label = "not a command of `{L}` that has a reply",
    note = "give any other command to `send`; if the chip does answer it, give it `reply` in the chip file"
)]
pub trait Query<L: Layout>: Generated + Copy + Send {
    /// The chip's answer: an array of as many bytes as the chip file says.
    type Reply: AsRef<[u8]> + AsMut<[u8]> + Copy + Debug + Default + Send;

    #[doc(hidden)]
    fn command(self) -> u8;
}
