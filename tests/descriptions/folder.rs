//! Files on disk for the reader to load.

use std::fs;
use std::path::{Path, PathBuf};

use tm16xx_chips::{Board, Digit, Error, Led, Panel, Reference, Request, load};

pub type Loaded = Result<Board, Vec<Error>>;

pub struct Folder(PathBuf);

impl Folder {
    /// An empty folder, named after the running test.
    pub fn new() -> Self {
        let test = std::thread::current().name().unwrap().replace(':', "-");
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("descriptions-{test}"));
        let _ = fs::remove_dir_all(&path);
        fs::create_dir_all(&path).unwrap();
        Self(path)
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) -> &Self {
        let path = self.0.join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
        self
    }

    pub fn load(&self, chip: &str, mode: Option<&str>, panel: Option<&str>) -> Loaded {
        let (chip, mode) = (Reference::new(chip), mode.map(String::from));
        load(&self.0, &Request { chip, mode, panel: panel.map(Reference::new) })
    }

    /// With an empty panel, which fits any chip without a mode being named.
    pub fn chip(&self, bytes: impl AsRef<[u8]>) -> Loaded {
        self.write("chip.yaml", bytes).write("empty.yaml", "icons:");
        self.load("chip.yaml", None, Some("empty.yaml"))
    }

    pub fn panel(&self, bytes: impl AsRef<[u8]>) -> Loaded {
        self.panel_on("TM1638", bytes)
    }

    pub fn panel_on(&self, chip: &str, bytes: impl AsRef<[u8]>) -> Loaded {
        self.write("panel.yaml", bytes).load(chip, None, Some("panel.yaml"))
    }
}

/// The text of each YAML file in `folder`, which starts from the repository's root.
pub fn shipped(folder: &str) -> Vec<String> {
    let files =
        fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(folder)).unwrap();
    let mut paths: Vec<PathBuf> = files.map(|file| file.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "yaml"));
    paths.sort();
    assert!(!paths.is_empty());
    paths.iter().map(|path| fs::read_to_string(path).unwrap()).collect()
}

/// LEDs as `GRID/SEG` numbers: `1/9 2/9`.
pub fn leds(leds: &[Led]) -> String {
    leds.iter().map(|led| format!("{}/{}", led.grid, led.seg)).collect::<Vec<_>>().join(" ")
}

/// Each digit's LEDs from segment a on, with `-` for a gap.
pub fn wiring(panel: &Panel) -> Vec<String> {
    let digit = |digit: &Digit| {
        let each = digit.leds.map(|led| led.map_or("-".to_owned(), |led| leds(&[led])));
        each.join(" ").trim_end_matches([' ', '-']).to_owned()
    };
    panel.digits.iter().map(digit).collect()
}

/// `Colon: 2/8`
pub fn icons(panel: &Panel) -> Vec<String> {
    panel.icons.iter().map(|icon| format!("{}: {}", icon.name.camel(), leds(&icon.leds))).collect()
}

/// `S1: K3 and KS1`
pub fn keys(panel: &Panel) -> Vec<String> {
    panel.keys.iter().map(|(name, key)| format!("{}: {}", name.camel(), key.pins())).collect()
}
