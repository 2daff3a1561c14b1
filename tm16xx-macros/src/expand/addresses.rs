//! The address builders of the `cmd` module.
//!
//! Addresses and lengths are checked by trait bounds. An assertion on a const parameter would
//! fire only at code generation, which `cargo check` and editors never reach.

use std::collections::BTreeSet;

use proc_macro2::TokenStream;
use quote::quote;
use tm16xx_chips::records::{Job, Operation, Protocol};

use super::docs::example;
use super::{Context, option};

/// The addresses that drive an LED, or those that drive none.
fn addresses(context: &Context<'_>, drive_an_led: bool) -> Vec<u8> {
    let ram = (0..).zip(context.chip_record.leds);
    ram.filter(|&(_, &leds)| (leds != 0) == drive_an_led).map(|(address, _)| address).collect()
}

pub fn items(context: &Context<'_>) -> TokenStream {
    let rt = context.rt;
    let valid = addresses(context, true);
    let (at_constant, at_variable) =
        (methods(context, &quote!(ADDRESS)), methods(context, &quote!(self.address)));
    let bursts = context.chip_record.protocol.takes_bursts().then(|| bursts(context));
    let first = valid.first().unwrap_or(&0);
    let write =
        if context.chip_record.protocol.takes_bursts() { "burst([0x01])" } else { "fixed(0x01)" };
    let at_constant_example =
        example(&format!("display.send(cmd::address::<{first:#04X}>().{write})?;"));
    let at_variable_example = example("let address = cmd::AnyAddress::try_from(number)?;");
    let address = context.value_type(&quote! {
        /// What [`address()`] returns.
        #[non_exhaustive]
        pub struct Address<const ADDRESS: u8> { checked: () }
    });
    let any_address = context.value_type(&quote! {
        /// An address known only at run time. It drives an LED in this mode.
        #[doc = #at_variable_example]
        pub struct AnyAddress { address: u8 }
    });
    quote! {
        #address
        #any_address

        /// The address command. It exists only for addresses that drive an LED in this mode.
        #[doc = #at_constant_example]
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

        impl<const ADDRESS: u8> Address<ADDRESS> { #at_constant }
        impl AnyAddress { #at_variable }
        #bursts

        impl ::core::convert::TryFrom<u8> for AnyAddress {
            type Error = #rt::OutOfRange;

            fn try_from(address: u8) -> ::core::result::Result<Self, #rt::OutOfRange> {
                match address {
                    #(#valid)|* => ::core::result::Result::Ok(Self { address }),
                    _ => ::core::result::Result::Err(#rt::__private::refuse_address::<super::Layout>(address)),
                }
            }
        }
    }
}

fn bursts(Context { rt, chip_record, .. }: &Context<'_>) -> TokenStream {
    let auto_increment = option(chip_record.protocol.auto_increment);
    quote! {
        impl<const ADDRESS: u8> Address<ADDRESS> {
            /// Writes `bytes` from here on, with auto-increment. They must end within RAM.
            pub const fn burst<const LENGTH: usize>(self, bytes: [u8; LENGTH]) -> #rt::RamWrite<super::Layout, LENGTH>
            where
                Self: bounds::HasRoom<ADDRESS, LENGTH>,
            {
                #rt::__private::ram_write(#auto_increment, ADDRESS, bytes)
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
            ) -> ::core::result::Result<#rt::RamWrite<super::Layout, LENGTH>, #rt::OutOfRange> {
                #rt::__private::try_burst(self.address, bytes)
            }
        }
    }
}

/// The methods that both kinds of address have.
fn methods(context: &Context<'_>, address: &TokenStream) -> TokenStream {
    let Protocol { auto_increment, fixed_address, .. } = context.chip_record.protocol;
    let (rt, burst) = (context.rt, context.chip_record.protocol.takes_bursts());
    let fixed = (fixed_address.is_some() || auto_increment.is_none() || !burst).then(|| {
        let data_command = option(fixed_address.or(auto_increment));
        quote! {
            /// Writes one byte here, with fixed addressing if the chip has a choice.
            pub const fn fixed(self, byte: u8) -> #rt::RamWrite<super::Layout, 1> {
                #rt::__private::ram_write(#data_command, #address, [byte])
            }
        }
    });
    let burst_from = burst.then(|| {
        quote! {
            /// Writes a slice from here on, with auto-increment.
            ///
            /// # Errors
            ///
            /// If it would run past the end of RAM.
            pub const fn burst_from(
                self,
                bytes: &[u8],
            ) -> ::core::result::Result<#rt::SliceWrite<'_, super::Layout>, #rt::OutOfRange> {
                #rt::__private::try_burst_from(#address, bytes)
            }
        }
    });
    quote! {
        /// The byte that is sent.
        #[must_use]
        pub const fn byte(self) -> u8 {
            const { <super::Layout as #rt::Layout>::CHIP.protocol.addresses }.get(#address)
        }

        #fixed
        #burst_from
    }
}

/// The bounds on addresses and lengths, for the `bounds` module.
pub fn bounds(context: &Context<'_>) -> TokenStream {
    let valid = addresses(context, true);
    let no_led = format!("address {{ADDRESS}} drives no LED on {}", context.subject());
    let valid_here = format!("valid here: {}", listed(&valid, |it| format!("{it:#04X}")));
    let causes = causes_of_a_bad_address(context);
    let has_room = context.chip_record.protocol.takes_bursts().then(|| has_room(context, &valid));
    quote! {
        /// Holds for `Address<ADDRESS>` if that address drives an LED in this mode.
        #[diagnostic::on_unimplemented(message = #no_led, label = #valid_here, #(note = #causes),*)]
        pub trait DrivesLed<const ADDRESS: u8> {}
        #(#[diagnostic::do_not_recommend] impl DrivesLed<#valid> for super::Address<#valid> {})*

        #has_room
    }
}

/// The compiler shows the user's address in decimal, so each note gives its range in decimal too.
fn causes_of_a_bad_address(context: &Context<'_>) -> Vec<String> {
    let (size, first) =
        (context.chip_record.words(), context.chip_record.protocol.addresses.get(0));
    let both = |number: u8| format!("{number} ({number:#04X})");
    let unused = addresses(context, false);
    let mut causes = Vec::new();
    if !unused.is_empty() {
        causes.push(format!("in RAM, but with no pins in this mode: {}", listed(&unused, both)));
    }
    causes.push(format!("past the end of RAM: {} and above", both(size)));
    if first != 0 {
        let first = both(first);
        causes.push(format!("{first} is the command byte for address 0: give the address alone"));
    }
    causes.push("for an address known only at run time, use `cmd::AnyAddress::try_from`".into());
    causes
}

fn has_room(context: &Context<'_>, valid: &[u8]) -> TokenStream {
    let (size, name) = (context.chip_record.words(), &context.chip.name);
    let no_room = format!("{{LENGTH}} bytes from address {{ADDRESS}} run past the RAM of {name}");
    let ram_ends = format!("the address plus the length must be at most {size}");
    let rooms = valid.iter().flat_map(|&address| {
        (0..=usize::from(size - address))
            .map(move |length| quote!(HasRoom<#address, #length> for super::Address<#address>))
    });
    let mistakes = likely_mistakes(context).into_iter().filter(|address| !valid.contains(address));
    quote! {
        /// Holds for `Address<ADDRESS>` if `LENGTH` bytes from there end within RAM.
        #[diagnostic::on_unimplemented(
            message = #no_room,
            label = #ram_ends,
            note = "if the length is generic, add `where cmd::Address<{ADDRESS}>: cmd::bounds::HasRoom<{ADDRESS}, {LENGTH}>`, or use `burst_from`"
        )]
        pub trait HasRoom<const ADDRESS: u8, const LENGTH: usize> {}
        #(#[diagnostic::do_not_recommend] impl #rooms {})*
        #(
            #[diagnostic::do_not_recommend]
            impl<const LENGTH: usize> HasRoom<#mistakes, LENGTH> for super::Address<#mistakes> {}
        )*
    }
}

/// The numbers that a user might take for an address: all that the address command can hold, its
/// command bytes, and the end of RAM. `address` refuses those that are wrong. They count as having
/// room, so that a burst from there gives no second error. Doing that for all 256 would slow builds.
fn likely_mistakes(Context { chip_record, .. }: &Context<'_>) -> BTreeSet<u8> {
    let writes = (0..=u8::MAX).filter_map(|byte| match chip_record.operation(byte)? {
        Operation { job: Job::Write { address }, byte, .. } => Some([address, byte]),
        _ => None,
    });
    writes.flatten().chain([chip_record.words()]).collect()
}

fn listed(addresses: &[u8], spell: fn(u8) -> String) -> String {
    addresses.iter().copied().map(spell).collect::<Vec<_>>().join(", ")
}
