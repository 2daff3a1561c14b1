//! The tables that `check` prints: a summary, what each pin does, and what each bit of RAM lights.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::ops::Range;

use tm16xx_chips::{Board, Kind, Led, Matrix, Pin, SEGMENT_NAMES, Signal};

use crate::output::table::table;
use crate::output::units::counted;

pub fn summary(Board { chip, mode, panel, .. }: &Board) -> String {
    let about_chip = [
        chip.name.clone(),
        format!("{} bus", chip.bus.name()),
        format!("{} of RAM", counted(chip.ram.bytes, "byte")),
        match chip.settings.dimmer.mask {
            0 => "no brightness".into(),
            _ => counted(chip.settings.dimmer.levels.len(), "brightness level"),
        },
    ];
    let about_chip: Vec<String> = about_chip.into_iter().chain(chip.voltages()).collect();
    let [grids, segs] = [Kind::Grid, Kind::Seg].map(|kind| chip.pin_ranges(kind, mode.pins(kind)));
    let counts = [
        (panel.icons.len(), "icon"),
        (panel.lamps.len(), "lamp row"),
        (panel.font.len(), "shape"),
        (panel.keys.len(), "key"),
    ];
    let mut parts = vec![counted(panel.digits.len(), "digit")];
    parts.extend(counts.iter().filter(|it| it.0 > 0).map(|&(count, noun)| counted(count, noun)));
    parts.extend(panel.matrix.iter().map(Matrix::size).map(|[x, y]| format!("{x}x{y} matrix")));
    parts.extend(panel.rotated.then(|| "upside down".to_owned()));
    let readouts = panel.readouts.iter().map(|readout| {
        let (name, Range { start, end }) = (readout.name.label(), readout.digits.clone());
        let digits = match end - start {
            1 => format!("digit {start}"),
            _ => format!("digits {start}-{}", end - 1),
        };
        ["Readout".into(), format!("{name}, on {digits}")]
    });
    let rows = [
        ["Chip".into(), about_chip.join(", ")],
        ["Mode".into(), format!("{}, with {grids} and {segs}", mode.name.camel())],
        ["Panel".into(), parts.join(", ")],
    ];
    table(rows.into_iter().chain(readouts))
}

pub fn pin_table(board: &Board) -> String {
    let row = |pin: &Pin| {
        let number = pin.number.map_or(String::new(), |number| number.to_string());
        let uses: Vec<String> = pin.signals.iter().flat_map(|&it| uses(board, it)).collect();
        [number, pin.label.clone(), uses.join(", ")]
    };
    let heading = ["Pin", "Name", "Used for"].map(String::from);
    table([heading].into_iter().chain(board.chip.pins.iter().map(row)))
}

fn uses(Board { panel, mode, .. }: &Board, signal: Signal) -> Vec<String> {
    let is_on =
        |led: &Led| [Kind::Grid.numbered(led.grid), Kind::Seg.numbered(led.seg)].contains(&signal);
    let mut uses = Vec::new();
    for (index, digit) in panel.digits.iter().enumerate() {
        let leds = digit.all_leds().filter(|(_, led)| is_on(led));
        let here: Vec<&str> = leds.map(|(bit, _)| SEGMENT_NAMES[bit]).collect();
        // An LCD's common crosses every digit, and each of its SEG pins is in one.
        let is_one_led =
            digit.all_leds().map(|(_, led)| led).filter(is_on).collect::<HashSet<_>>().len() == 1;
        let is_segment = if mode.bias.is_some() { signal.kind == Kind::Grid } else { is_one_led };
        for segment in here {
            let found =
                if is_segment { format!("segment {segment}") } else { format!("digit {index}") };
            if !uses.contains(&found) {
                uses.push(found);
            }
        }
    }
    let icons = panel.icons.iter().map(|icon| (&icon.name, &icon.leds));
    let groups = icons.chain(panel.lamps.iter().map(|row| (&row.name, &row.leds)));
    uses.extend(groups.filter(|(_, leds)| leds.iter().any(is_on)).map(|(name, _)| name.label()));
    uses.extend(panel.matrix.as_ref().and_then(|matrix| use_in_matrix(matrix, is_on)));
    let has_keys =
        panel.keys.iter().any(|(_, key)| [key.input.signal, key.scan.signal].contains(&signal));
    uses.extend(has_keys.then(|| "keys".to_owned()));
    uses
}

/// Each LED of the matrix, with its column and its row.
fn pixels(matrix: &Matrix) -> impl Iterator<Item = (Led, [usize; 2])> {
    let [width, _] = matrix.size();
    matrix.leds().enumerate().map(move |(index, led)| (led, [index % width, index / width]))
}

/// The row or the column that has all of a pin's pixels, if one does.
fn use_in_matrix(matrix: &Matrix, is_on_pin: impl Fn(&Led) -> bool) -> Option<String> {
    let on_pin = Vec::from_iter(pixels(matrix).filter(|(led, _)| is_on_pin(led)).map(|(_, at)| at));
    let first @ [x, y] = *on_pin.first()?;
    let in_line = [0, 1].map(|axis| on_pin.iter().all(|at| at[axis] == first[axis]));
    Some(match in_line {
        [true, true] if matrix.size()[0] == 1 => format!("row {y}"),
        [true, _] => format!("column {x}"),
        [false, true] => format!("row {y}"),
        [false, false] => "pixels".into(),
    })
}

/// A row for each address that drives LEDs.
pub fn ram_map(board: &Board) -> String {
    let (chip, jobs) = (&board.chip, jobs(board));
    let width = usize::from(chip.ram.word_bits);
    let mut words: BTreeMap<usize, [Option<Led>; 8]> = BTreeMap::new();
    for (led, bit) in board.mode.leds().filter_map(|led| Some((led, chip.ram.bit_of(led)?))) {
        words.entry(bit / width).or_default()[bit % width] = Some(led);
    }
    let row = |(address, leds): (&usize, &[Option<Led>; 8])| {
        let pins = |kind: Kind, number: fn(&Led) -> u8| {
            let mut numbers: Vec<u8> = leds.iter().flatten().map(number).collect();
            numbers.sort_unstable();
            numbers.dedup();
            chip.pin_ranges(kind, &numbers)
        };
        let job = |led: Led| jobs.get(&led).map_or("-", String::as_str).to_owned();
        std::array::from_fn(|column| match column {
            0 => format!("{address:02X}"),
            1 => format!("{}, {}", pins(Kind::Grid, |it| it.grid), pins(Kind::Seg, |it| it.seg)),
            _ => leds[column - 2].map(job).unwrap_or_default(),
        })
    };
    let mut heading = ["RAM", "Pins", "Bit 0", "1", "2", "3", "4", "5", "6", "7"].map(String::from);
    heading[2 + width..].fill(String::new());
    table([heading].into_iter().chain(words.iter().map(row)))
}

/// What each LED is: `2a` is segment a of digit 2, and `3,1` a pixel. An LED with two jobs has both, as
/// in `0b+0c`.
fn jobs(Board { panel, .. }: &Board) -> HashMap<Led, String> {
    let mut jobs: HashMap<Led, String> = HashMap::new();
    for (index, digit) in panel.digits.iter().enumerate() {
        for (bit, led) in digit.all_leds() {
            add_job(&mut jobs, led, &format!("{index}{}", SEGMENT_NAMES[bit]));
        }
    }
    let pixels = panel.matrix.iter().flat_map(pixels);
    jobs.extend(pixels.map(|(led, [x, y])| (led, format!("{x},{y}"))));
    for icon in &panel.icons {
        icon.leds.iter().for_each(|&led| add_job(&mut jobs, led, &icon.name.label()));
    }
    for row in &panel.lamps {
        // A lamp that is an icon goes by the icon's name alone.
        for (index, &led) in row.leds.iter().enumerate() {
            jobs.entry(led).or_insert_with(|| format!("{}[{index}]", row.name.label()));
        }
    }
    jobs
}

fn add_job(jobs: &mut HashMap<Led, String>, led: Led, job: &str) {
    jobs.entry(led).and_modify(|earlier| *earlier += &format!("+{job}")).or_insert(job.into());
}
