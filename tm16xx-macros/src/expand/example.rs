//! Keeps `docs/generated/tm1620.rs` equal to what the macro writes.

use std::io::Write;
use std::process::{Command, Stdio};
use std::{env, fs};

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use quote::quote;
use syn::LitStr;

const PATH: &str = "../docs/generated/tm1620.rs";
const HEAD: &str = "\
// What `tm16xx! { pub mod front { chip: TM1620, mode: Grid6Seg8 } }` writes, with the feature `async` on
// and the feature `defmt` off. `UPDATE=1 cargo test -p tm16xx-macros` writes this file again.

";
/// The runtime's macros that pass an item on, and inside which rustfmt would not look.
const WRAPPERS: [&str; 2] = ["derive_format", "if_async"];

/// The source of `tokens`, with doc comments and without `WRAPPERS`.
fn source(tokens: TokenStream) -> String {
    let tokens = Vec::from_iter(tokens);
    let (mut text, mut rest) = (String::new(), &tokens[..]);
    while let [first, later @ ..] = rest {
        let (piece, after) = doc_comment(rest)
            .or_else(|| wrapped_item(rest))
            .unwrap_or_else(|| (token(first), later));
        text += &piece;
        rest = after;
    }
    text
}

fn token(token: &TokenTree) -> String {
    match token {
        TokenTree::Group(group) => match (group.delimiter(), source(group.stream())) {
            (Delimiter::Brace, inner) => format!("{{{inner}}}\n\n"),
            (Delimiter::Bracket, inner) => format!("[{inner}]"),
            (Delimiter::Parenthesis, inner) => format!("({inner})"),
            (Delimiter::None, inner) => inner,
        },
        TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint => punct.to_string(),
        TokenTree::Punct(punct) => format!("{punct} "),
        word => format!("{word} "),
    }
}

/// The comment for a `#[doc = ".."]` at the start of `tokens`, and the tokens after it.
fn doc_comment(tokens: &[TokenTree]) -> Option<(String, &[TokenTree])> {
    let (marker, attribute, rest) = match tokens {
        [hash, TokenTree::Group(attribute), rest @ ..] if is(hash, "#") => ("///", attribute, rest),
        [hash, _, TokenTree::Group(attribute), rest @ ..] if is(hash, "#") => {
            ("//!", attribute, rest)
        }
        _ => return None,
    };
    let [name, _, text] = &Vec::from_iter(attribute.stream())[..] else { return None };
    let text = syn::parse2::<LitStr>(text.clone().into()).ok().filter(|_| is(name, "doc"))?.value();
    let lines =
        text.trim_start_matches('\n').split('\n').map(|line| format!("\n{marker} {}", line.trim()));
    Some((format!("\n{}\n", lines.collect::<String>()), rest))
}

/// The item inside a `tm16xx::__private::wrapper! { .. }` at the start of `tokens`, and the tokens after it.
fn wrapped_item(tokens: &[TokenTree]) -> Option<(String, &[TokenTree])> {
    let [_, _, _, module, _, _, name, _, TokenTree::Group(item), rest @ ..] = tokens else {
        return None;
    };
    let is_wrapper = is(module, "__private") && WRAPPERS.iter().any(|wrapper| is(name, wrapper));
    is_wrapper.then(|| (source(item.stream()), rest))
}

fn is(token: &TokenTree, text: &str) -> bool {
    !matches!(token, TokenTree::Group(_)) && token.to_string() == text
}

fn formatted(source: &str) -> String {
    let mut rustfmt =
        (Command::new("rustfmt").args(["--edition", "2024", "--config", "max_width=120"]))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
    rustfmt.stdin.take().unwrap().write_all(source.as_bytes()).unwrap();
    let output = rustfmt.wait_with_output().unwrap();
    assert!(output.status.success());
    // Rustfmt leaves the spaces in a macro's call as they are.
    String::from_utf8(output.stdout)
        .unwrap()
        .replace(" :: ", "::")
        .replace(" ! (", "!(")
        .replace(" , ", ", ")
}

#[test]
fn the_checked_in_module_is_what_the_macro_writes() {
    let call =
        syn::parse2(quote!(tm16xx; pub mod front { chip: TM1620, mode: Grid6Seg8 })).unwrap();
    let written = HEAD.to_owned() + &formatted(&source(super::call(&call)));
    if env::var_os("UPDATE").is_some() {
        fs::write(PATH, &written).unwrap();
    }
    assert!(
        fs::read_to_string(PATH).unwrap() == written,
        "run this test with UPDATE=1, and read the difference"
    );
}
