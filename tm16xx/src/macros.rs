//! The macros that users call.

/// Generates a driver module for one chip, in one mode, with one panel.
///
/// ```
/// tm16xx::tm16xx! {
///     /// Attributes and docs go to the module.
///     pub mod front {
///         chip: TM1620,
///         mode: Grid6Seg8,
///         panel: FourDigitClock,
///     }
/// }
/// # fn main() {}
/// ```
///
/// | Key | Value | If left out |
/// | --- | --- | --- |
/// | `chip` | A built-in name, or `"path/to/chip.yaml"` from the crate's root | An error |
/// | `mode` | One of the chip's modes | The only mode, or the one with the fewest grids that has every LED of the panel |
/// | `panel` | A built-in name, or `"path/to/panel.yaml"` | A digit on each grid, wired as in the datasheet |
///
/// One call may hold several modules. [`example`](crate::example) shows what a module contains.
#[macro_export]
macro_rules! tm16xx {
    // Passing `$crate` along is what lets the dependency be renamed.
    ($($modules:tt)*) => { $crate::__private::generate! { $crate; $($modules)* } };
}

/// Renders text into a [`Frame`](crate::Frame) at compile time, so that it costs no font.
///
/// ```
/// tm16xx::tm16xx! { mod front { chip: TM1616 } }
///
/// const BUSY: front::Frame = tm16xx::frame!(front::Frame, "bUSY");
/// # fn main() { assert_eq!(BUSY.as_bytes()[0], 0x7C); }
/// ```
///
/// Text that [`print`](crate::Frame::print) would refuse fails `cargo check`.
#[macro_export]
macro_rules! frame {
    ($frame:ty, $text:expr $(,)?) => {{
        // An item, unlike a `const {}` block, is evaluated by `cargo check`.
        const RENDERED_FRAME: $frame = match <$frame>::from_text($text) {
            ::core::result::Result::Ok(frame) => frame,
            ::core::result::Result::Err(error) => {
                ::core::panic!("{}", $crate::__private::explain(error))
            }
        };
        RENDERED_FRAME
    }};
}

/// Checks a constant write at compile time, and gives that write.
///
/// ```
/// tm16xx::tm16xx! { mod front { chip: TM1616 } }
///
/// # fn main() {
/// let digits = tm16xx::checked!(front::cmd::grids([0x06, 0x5B, 0x4F, 0x66]));
/// # }
/// ```
///
/// A set bit that drives no LED fails `cargo check`, with the message of a
/// [`StrayBit`](crate::StrayBit). This burst forgets that each of the TM1616's grids has two bytes:
///
/// ```compile_fail,E0080
/// # tm16xx::tm16xx! { mod front { chip: TM1616 } }
/// # fn main() {
/// let digits = tm16xx::checked!(front::cmd::address::<0>().burst([0x06, 0x5B, 0x4F, 0x66]));
/// # }
/// ```
#[macro_export]
macro_rules! checked {
    ($write:expr $(,)?) => {{
        // An item, unlike a `const {}` block, is evaluated by `cargo check`.
        const _: () = if let ::core::result::Result::Err(stray) = $write.checked() {
            ::core::panic!("{}", stray.message().as_str())
        };
        $write
    }};
}
