//! Finds a file and reads its text.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::builtin::Shelf;
use super::decode::decode;
use crate::file_rule::FileRule;
use crate::problem::Problem;

const MAX_FILE_BYTES: u64 = 256 * 1024;

/// How a description is named.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reference {
    /// One that ships with this crate.
    Builtin(String),
    /// A file on disk.
    Path(String),
}

impl Reference {
    /// Text with a dot or a slash in it is a path; anything else names a built-in.
    pub fn new(text: &str) -> Self {
        if text.contains(['.', '/', '\\']) {
            Self::Path(text.replace('\\', "/"))
        } else {
            Self::Builtin(text.to_owned())
        }
    }
}

/// The decoded text of one file.
#[derive(Debug, PartialEq)]
pub(crate) struct Source {
    /// The path that errors show: from the user's crate, or from this repository for a built-in.
    pub name: String,
    /// The path with links resolved, where the system can do that. It is `None` for a built-in.
    pub path: Option<PathBuf>,
    pub text: String,
}

impl Source {
    /// Opens `reference`. A path starts from the folder of the file that names it, or else `root`.
    pub fn open(
        root: &Path,
        named_in: Option<&Self>,
        shelf: Shelf,
        reference: &Reference,
    ) -> Result<Self, Problem> {
        match reference {
            Reference::Builtin(name) => {
                let file = shelf.find(name)?;
                Ok(Self { name: file.path.to_owned(), path: None, text: decode(file.bytes) })
            }
            Reference::Path(path) => {
                let folder = named_in.and_then(|source| Path::new(&source.name).parent());
                Self::read(root, &folder.unwrap_or(Path::new("")).join(path))
            }
        }
    }

    fn read(root: &Path, relative: &Path) -> Result<Self, Problem> {
        let name = relative.display().to_string();
        let full = root.join(relative);
        let (path, bytes) = read_capped(&full).map_err(|error| {
            let full = std::path::absolute(&full).unwrap_or(full);
            FileRule::UnreadableFile.broken(
                format!("cannot read `{name}`: {error}"),
                format!(
                    "this leads to `{}`. A path in the macro starts from the folder of the \
                     crate's Cargo.toml, and one in `extends` from the folder of its own file",
                    full.display()
                ),
            )
        })?;
        if bytes.len() as u64 > MAX_FILE_BYTES {
            return Err(FileRule::Limit.broken(
                format!("`{name}` is larger than {} KiB", MAX_FILE_BYTES / 1024),
                "check that this is the right file; a description takes a few KiB",
            ));
        }
        Ok(Self { name, path: Some(path), text: decode(&bytes) })
    }

    /// Whether both were read from one file, by whatever path.
    pub fn is_same_file(&self, other: &Self) -> bool {
        self.path == other.path && (self.path.is_some() || self == other)
    }
}

fn read_capped(path: &Path) -> io::Result<(PathBuf, Vec<u8>)> {
    // Opening a pipe or a device could block the compiler.
    if !path.metadata()?.is_file() {
        return Err(io::Error::other("not a regular file"));
    }
    let mut bytes = Vec::new();
    File::open(path)?.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes)?;
    Ok((identity(path, path.canonicalize())?, bytes))
}

/// The path by which a file is told apart from others. Some Windows drives cannot make a path
/// canonical, and there the absolute path has to do, as it does for cargo.
fn identity(path: &Path, canonical: io::Result<PathBuf>) -> io::Result<PathBuf> {
    canonical.or_else(|_| std::path::absolute(path))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_that_cannot_be_made_canonical_is_made_absolute() {
        let refused = Err(io::Error::other("incorrect function"));
        let expected = std::env::current_dir().unwrap().join("front.yaml");
        assert_eq!(identity(Path::new("./front.yaml"), refused).unwrap(), expected);
    }
}
