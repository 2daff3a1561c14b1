//! The descriptions that ship inside this crate.

use crate::names::{Name, fold, suggest};
use crate::problem::Problem;
use crate::rule::Rule;

pub(crate) struct Builtin {
    pub stem: &'static str,
    pub path: &'static str,
    pub bytes: &'static [u8],
}

include!(concat!(env!("OUT_DIR"), "/builtin.rs"));

/// Which built-ins a name is looked up among.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Shelf {
    Chips,
    ChipsAndFamilies,
    Panels,
}

impl Shelf {
    /// What a file from this shelf may extend.
    pub fn bases(self) -> Self {
        if self == Self::Chips { Self::ChipsAndFamilies } else { self }
    }

    pub fn find(self, name: &str) -> Result<&'static Builtin, Problem> {
        let (noun, files): (&str, Vec<&Builtin>) = match self {
            Self::Chips => ("chip", CHIPS.iter().collect()),
            Self::ChipsAndFamilies => ("chip or family", CHIPS.iter().chain(FAMILIES).collect()),
            Self::Panels => ("panel", PANELS.iter().collect()),
        };
        files.iter().copied().find(|file| fold(file.stem) == fold(name)).ok_or_else(|| {
            let spell = |file: &&Builtin| match Name::parse(file.stem) {
                Ok(name) if self == Self::Panels => name.camel(),
                _ => file.stem.to_uppercase(),
            };
            let names: Vec<String> = files.iter().map(spell).collect();
            Rule::UnknownBuiltin.broken(
                format!("there is no built-in {noun} `{name}`"),
                format!("{}, or the path of a .yaml file in quotes", suggest(name, &names)),
            )
        })
    }
}

/// The names of the built-in chips, in lower case.
pub fn chip_names() -> impl Iterator<Item = &'static str> {
    CHIPS.iter().map(|file| file.stem)
}
