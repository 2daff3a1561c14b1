//! The syntax of a macro call.

use proc_macro2::{Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Error, Ident, LitInt, LitStr, Result, Token, braced, token};
use tm16xx_chips::{Part, Reference, Request};

pub struct Call {
    /// `$crate`, from the wrapper in the runtime.
    pub runtime: TokenTree,
    pub modules: Vec<Module>,
}

pub struct Module {
    /// Its attributes and visibility, which are passed on for the compiler to judge.
    pub head: TokenStream,
    pub name: Ident,
    /// After a mistake here the module is still emitted, so that its uses give no further errors.
    pub arguments: Result<Arguments>,
}

pub struct Arguments {
    chip: Argument,
    mode: Option<Argument>,
    panel: Option<Argument>,
}

struct Argument {
    text: String,
    span: Span,
}

impl Arguments {
    pub fn request(&self) -> Request {
        Request {
            chip: Reference::new(&self.chip.text),
            mode: self.mode.as_ref().map(|mode| mode.text.clone()),
            panel: self.panel.as_ref().map(|panel| Reference::new(&panel.text)),
        }
    }

    pub fn span_of(&self, part: Part) -> Span {
        let argument = match part {
            Part::Chip => None,
            Part::Mode => self.mode.as_ref(),
            Part::Panel => self.panel.as_ref(),
        };
        argument.unwrap_or(&self.chip).span
    }
}

impl Parse for Call {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let runtime = input.parse()?;
        input.parse::<Token![;]>()?;
        let mut modules = vec![input.parse()?];
        while !input.is_empty() {
            modules.push(input.parse()?);
        }
        Ok(Self { runtime, modules })
    }
}

impl Parse for Module {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let head = parse_head(input)?;
        if input.parse::<Option<Token![mod]>>()?.is_none() {
            return Err(input.error("expected a module, such as `pub mod front { chip: NAME }`"));
        }
        let name: Ident = input.parse()?;
        let body;
        braced!(body in input);
        let arguments = parse_arguments(&body, &name);
        body.parse::<TokenStream>()?;
        Ok(Self { head, name, arguments })
    }
}

fn parse_head(input: ParseStream<'_>) -> Result<TokenStream> {
    let mut head = TokenStream::new();
    let mut take = || input.parse::<TokenTree>().map(|token| head.extend([token]));
    while input.peek(Token![#]) && input.peek2(token::Bracket) {
        take()?;
        take()?;
    }
    if input.peek(Token![pub]) {
        take()?;
        if input.peek(token::Paren) {
            take()?;
        }
    }
    Ok(head)
}

fn parse_arguments(input: ParseStream<'_>, module: &Ident) -> Result<Arguments> {
    let (mut chip, mut mode, mut panel) = (None, None, None);
    while !input.is_empty() {
        let key = input.call(Ident::parse_any)?;
        let slot = match key.to_string().as_str() {
            "chip" => &mut chip,
            "mode" => &mut mode,
            "panel" => &mut panel,
            _ => {
                let message = format!("unknown key `{key}`; valid here: chip, mode, panel");
                return Err(Error::new(key.span(), message));
            }
        };
        input.parse::<Token![:]>()?;
        if slot.replace(input.parse::<Argument>()?).is_some() {
            return Err(Error::new(key.span(), format!("`{key}` is given twice")));
        }
        if !input.is_empty() {
            input.parse::<Token![,]>()?;
        }
    }
    let missing = "`chip:` is missing; give a built-in name, or the path of a .yaml file in quotes";
    Ok(Arguments { chip: chip.ok_or_else(|| Error::new(module.span(), missing))?, mode, panel })
}

impl Parse for Argument {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        if input.peek(LitStr) {
            let literal: LitStr = input.parse()?;
            Ok(Self { text: literal.value(), span: literal.span() })
        } else if input.peek(Ident) && !input.peek2(Token![.]) && !input.peek2(Token![/]) {
            let name: Ident = input.parse()?;
            Ok(Self { text: name.to_string(), span: name.span() })
        } else if input.peek(LitInt) {
            // A mode such as `7x10` is passed on, so that the reader's error can list the real modes.
            let number: LitInt = input.parse()?;
            Ok(Self { text: number.to_string(), span: number.span() })
        } else {
            Err(input.error("expected a name, or a path in quotes"))
        }
    }
}
