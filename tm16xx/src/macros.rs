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

/// Turns a list of constant commands into a [`Script`](crate::Script), at compile time.
///
/// ```
/// tm16xx::tm16xx! { mod front { chip: TM1616 } }
/// use front::{Grid, Script, cmd};
///
/// const ALARM: Script = tm16xx::script!(Script, [cmd::grid(Grid::G1, 0x79), cmd::control().on()]);
/// # fn main() {
/// assert!(ALARM.transactions().eq([&[0x40][..], &[0xC0, 0x79, 0x00], &[0x88]]));
/// # }
/// ```
///
/// The list takes any command from the module's `cmd`, and any constant frame, such as one from
/// [`frame!`](crate::frame). A frame writes all of RAM.
///
/// A script assumes that no data command is in force at its start. So its first write gets a data
/// command, and a data command that is already in force is left out.
///
/// A bit that drives no LED fails `cargo check`, as in [`checked!`](crate::checked). So does a command
/// from another module. For a script that starts the chip, use [`startup!`](crate::startup).
#[macro_export]
macro_rules! script {
    ($script:ty, [$($command:expr),* $(,)?] $(,)?) => {
        $crate::__assemble!(script, $script, $($command),*)
    };
}

/// Makes a [`Startup`](crate::Startup): a [`script!`](crate::script) that is checked to be safe at
/// power-on.
///
/// ```
/// tm16xx::tm16xx! { mod front { chip: TM1616 } }
/// use front::{Startup, cmd};
///
/// const BOOT: Startup =
///     tm16xx::startup!(Startup, [cmd::mode(), cmd::grids([0x40; 4]), cmd::control().on()]);
/// # fn main() {}
/// ```
///
/// The list fails `cargo check` if it does any of the following. The message counts commands from 1.
///
/// - It switches the display on before the mode is set.
/// - It switches the display on before every byte of RAM that drives an LED has been written.
/// - It has a mode command that may blank the display after its last switch-on.
/// - It leaves out a command of the chip file's `start` that the chip needs in order to run. That is
///   the command that leaves standby. If the chip has no such command, it is each one that is not a
///   setting.
/// - It has a command that the chip would ignore, such as a write to an HT16K33 in standby.
///
/// This start-up forgets the fourth grid:
///
/// ```compile_fail,E0080
/// # tm16xx::tm16xx! { mod front { chip: TM1616 } }
/// # use front::{Startup, cmd};
/// const BOOT: Startup =
///     tm16xx::startup!(Startup, [cmd::mode(), cmd::grids([0x40; 3]), cmd::control().on()]);
/// # fn main() {}
/// ```
///
/// RAM may be cleared before the mode is set, as some datasheets do. Write a picture after the mode
/// command, though, because that command may clear RAM.
#[macro_export]
macro_rules! startup {
    ($startup:ty, [$($command:expr),* $(,)?] $(,)?) => {
        $crate::__assemble!(startup, $startup, $($command),*)
    };
}

/// What `script!` and `startup!` expand to. `$kind` is the name of the macro.
#[doc(hidden)]
#[macro_export]
macro_rules! __assemble {
    ($kind:ident, $type:ty, $($command:expr),*) => {{
        // The commands can see these items, so they have names that no user's item has.
        type Tm16xxScriptLayout = <$type as $crate::__private::ScriptType>::Layout;
        const TM16XX_SCRIPT_ROOM: usize = $crate::__private::room_for::<Tm16xxScriptLayout>(
            <[&str]>::len(&[$(::core::stringify!($command)),*]),
        );
        // An item, unlike a `const {}` block, is evaluated by `cargo check`.
        const TM16XX_SCRIPT: $crate::__private::Draft<TM16XX_SCRIPT_ROOM> = {
            let assembler = &mut $crate::__private::Assembler::<Tm16xxScriptLayout, TM16XX_SCRIPT_ROOM>::$kind();
            $(assembler.push($command.__script_command().as_step());)*
            match assembler.finish() {
                ::core::result::Result::Ok(draft) => draft,
                ::core::result::Result::Err(message) => ::core::panic!("{}", message.as_str()),
            }
        };
        const TM16XX_SCRIPT_BYTES: [u8; TM16XX_SCRIPT.length] = TM16XX_SCRIPT.trimmed();
        let assembled: $type = $crate::__private::$kind(&TM16XX_SCRIPT_BYTES);
        assembled
    }};
}
