//! The descriptions that ship inside this crate.

use crate::file_rule::FileRule;
use crate::names::{Name, fold, nearest, suggest};
use crate::problem::Problem;

pub(crate) struct Builtin {
    pub stem: &'static str,
    pub path: &'static str,
    pub bytes: &'static [u8],
    /// For a clone, the chip that it extends.
    original: Option<&'static str>,
}

include!(concat!(env!("OUT_DIR"), "/builtin.rs"));

/// Advice for names that are not built in, and for which a suggestion by spelling would mislead.
const NEAR_MISSES: &str = include_str!("../../clones/near-misses.txt");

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

    /// The shelf that is easily taken for this one.
    pub fn other(self) -> Self {
        if self == Self::Panels { Self::Chips } else { Self::Panels }
    }

    pub fn noun(self) -> &'static str {
        if self == Self::Panels { "panel" } else { "chip" }
    }

    /// Top-level keys that the other shelf's files never have.
    pub fn own_keys(self) -> &'static [&'static str] {
        match self {
            Self::Panels => &["digits", "icons", "matrix", "lamps", "font"],
            _ => &["bus", "commands", "modes", "ram", "timing", "pins"],
        }
    }

    pub fn find(self, name: &str) -> Result<&'static Builtin, Problem> {
        self.files().find(|file| fold(file.stem) == fold(name)).ok_or_else(|| self.unknown(name))
    }

    fn files(self) -> impl Iterator<Item = &'static Builtin> {
        let (files, families) = match self {
            Self::Chips => (CHIPS, &[][..]),
            Self::ChipsAndFamilies => (CHIPS, FAMILIES),
            Self::Panels => (PANELS, &[][..]),
        };
        files.iter().chain(families)
    }

    /// As the manual spells them.
    fn names(self) -> impl Iterator<Item = String> {
        self.files().map(move |file| match Name::parse(file.stem) {
            Ok(name) if self == Self::Panels => name.camel(),
            _ => file.stem.to_uppercase(),
        })
    }

    fn unknown(self, name: &str) -> Problem {
        if self.other().files().any(|file| fold(file.stem) == fold(name)) {
            return self.mistaken(name);
        }
        let names: Vec<String> = self.names().collect();
        let help = match self {
            Self::Panels => {
                format!("{}, or the path of a .yaml file in quotes", suggest(name, &names))
            }
            _ => chip_help(name, &names),
        };
        let or_family = if self == Self::ChipsAndFamilies { " or family" } else { "" };
        let message = format!("there is no built-in {}{or_family} `{name}`", self.noun());
        FileRule::UnknownBuiltin.broken(message, help)
    }

    /// `name` belongs on the other shelf.
    pub fn mistaken(self, name: &str) -> Problem {
        let (wanted, found) = (self.noun(), self.other().noun());
        FileRule::WrongFile.broken(
            format!("`{name}` describes a {found}, not a {wanted}"),
            format!("give it as `{found}:`; a chip is the IC, and a panel is what is wired to it"),
        )
    }
}

/// A chip with another number is another chip, however alike the names are.
fn chip_help(name: &str, names: &[String]) -> String {
    let mut lines = NEAR_MISSES.lines().filter_map(|line| line.split_once(": "));
    if let Some((_, help)) = lines.find(|(known, _)| fold(known) == fold(name)) {
        return help.to_owned();
    }
    let number = |name: &str| name.chars().filter(char::is_ascii_digit).collect::<String>();
    let alike: Vec<&String> = names.iter().filter(|known| number(known) == number(name)).collect();
    let start =
        nearest(name, &alike).map_or("to".to_owned(), |c| format!("did you mean `{c}`? To"));
    format!(
        "{start} add a chip, describe it in a .yaml file as docs/adding-a-chip.md shows, and \
         give the file's path in quotes. Built in: {}",
        names.join(", ")
    )
}

/// The chip that the built-in `name` works as, if it is a clone.
pub fn original_of(name: &str) -> Option<&'static str> {
    Shelf::Chips.find(name).ok()?.original
}

/// The names of the built-in chips and their clones, in lower case.
pub fn chip_names() -> impl Iterator<Item = &'static str> {
    CHIPS.iter().map(|file| file.stem)
}

/// The names of the built-in panels, such as `LedAndKey`.
pub fn panel_names() -> impl Iterator<Item = String> {
    Shelf::Panels.names()
}
