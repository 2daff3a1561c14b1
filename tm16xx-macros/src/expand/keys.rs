//! `Key`, for a chip with key inputs.

use proc_macro2::TokenStream;
use quote::quote;

use super::{Context, ident};

/// The narrowest integer with a bit for each key.
pub fn layout_members(context: &Context<'_>) -> TokenStream {
    let mask = ident(&format!("u{}", context.panel.keys.len().next_power_of_two().max(8)));
    quote!(type KeyMask = #mask;)
}

pub fn items(context: &Context<'_>) -> TokenStream {
    let Context { rt, panel, chip_record, .. } = context;
    let Some(scan) = &chip_record.key_scan else { return TokenStream::new() };
    let variants: Vec<_> = (panel.keys.iter())
        .map(|(name, key)| (ident(&name.camel()), format!("Between {}.", key.pins())))
        .collect();
    let doc = quote!(#[doc = "The keys that the panel names, or else all of the chip's."]);
    let keys = context.listed_enum(&doc, &ident("Key"), &variants);
    let table: Vec<u8> = scan.keys.iter().flat_map(|key| key.pack(scan.coded)).collect();
    let table_length = table.len();
    let (indices, names) = (0..=u8::MAX, variants.iter().map(|(name, _)| name));
    let (bytes, count, scan) = (usize::from(scan.bytes), variants.len(), context.literal(scan));
    quote! {
        #keys

        impl Key {
            /// Its place in `ALL`, which is also its bit in a mask of keys.
            #[must_use]
            pub const fn index(self) -> usize {
                self as usize
            }
        }

        impl #rt::HasKeys for Layout {
            type Key = Key;
            type Reply = [u8; #bytes];
            type Timers = [#rt::__private::KeyTimer; #count];
            const TIMERS: Self::Timers = [#rt::__private::KeyTimer::IDLE; #count];
            const KEYS: &'static [Key] = &Key::ALL;
            const KEY_SCAN: #rt::__private::KeyScan = #scan;
            const KEY_TABLE: #rt::__private::Table =
                #rt::__private::table!(KEYS: #table_length, [#(#table),*]);

            #[inline]
            fn key_at(index: u8) -> ::core::option::Option<Key> {
                match index {
                    #(#indices => ::core::option::Option::Some(Key::#names),)*
                    _ => ::core::option::Option::None,
                }
            }

            #[inline]
            fn key_index(key: Key) -> u8 {
                key as u8
            }
        }
    }
}
