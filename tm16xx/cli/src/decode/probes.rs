//! Which channel is on which line.

use tm16xx::sim::engine::Wires;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Line {
    Dio,
    Clk,
    Stb,
}

/// The channel of each [`Line`] that the chip has.
pub type Probes = [Option<usize>; 3];
/// The level of each [`Line`]. A line that the chip lacks is high.
pub type Levels = [bool; 3];

impl Line {
    pub const ALL: [Self; 3] = [Self::Dio, Self::Clk, Self::Stb];

    pub fn of(wires: Wires) -> &'static [Self] {
        match wires {
            Wires::ThreeWire => &Self::ALL,
            Wires::TwoWire { .. } => &[Self::Dio, Self::Clk],
            Wires::Uart { .. } => &[Self::Dio],
        }
    }

    /// The line that changes most often.
    pub fn busiest(wires: Wires) -> Self {
        if matches!(wires, Wires::Uart { .. }) { Self::Dio } else { Self::Clk }
    }

    pub fn name(self) -> &'static str {
        self.names()[0]
    }

    pub fn option(self) -> String {
        format!("--{}", self.name().to_lowercase())
    }

    pub fn is_called(self, name: &str) -> bool {
        self.names().iter().any(|known| known.eq_ignore_ascii_case(name))
    }

    pub fn names(self) -> &'static [&'static str] {
        match self {
            Self::Dio => &["DIO", "DIN", "DAT", "DATA", "SDA", "MOSI", "TX"],
            Self::Clk => &["CLK", "CLOCK", "SCL", "SCK", "SCLK", "WR"],
            Self::Stb => &["STB", "STROBE", "CS", "SS"],
        }
    }
}

/// Each line that has a channel, paired with that channel.
pub fn lines<T>(probes: [Option<T>; 3]) -> impl Iterator<Item = (Line, T)> {
    Line::ALL.into_iter().zip(probes).filter_map(|(line, channel)| Some((line, channel?)))
}

pub fn levels(probes: Probes, channels: u64) -> Levels {
    probes.map(|probe| probe.is_none_or(|channel| channels >> channel & 1 == 1))
}

/// The channel that `text` names. If every channel's name has a number, as `D3`, `Channel 3` and
/// `PORT[3]` do, a bare number refers to that. Otherwise it is the channel's place, from 0.
pub fn find_channel(channels: &[String], text: &str) -> Option<usize> {
    let by_name = channels.iter().position(|name| name.eq_ignore_ascii_case(text));
    by_name.or_else(|| {
        let wanted: usize = text.parse().ok()?;
        let number = |name: &String| {
            name.trim_start_matches(|c: char| !c.is_numeric()).trim_end_matches(']').parse().ok()
        };
        match channels.iter().map(number).collect::<Option<Vec<usize>>>() {
            Some(numbers) => numbers.iter().position(|&number| number == wanted),
            None => (wanted < channels.len()).then_some(wanted),
        }
    })
}

#[cfg(test)]
mod tests {
    use super::find_channel;

    #[test]
    fn a_number_is_the_one_in_the_name_if_all_have_one() {
        let numbered = ["Channel 1", "Channel 4"].map(String::from);
        assert_eq!(["1", "4", "0"].map(|it| find_channel(&numbered, it)), [Some(0), Some(1), None]);
        let named = ["CLK", "STB2"].map(String::from);
        assert_eq!(["clk", "1", "2"].map(|it| find_channel(&named, it)), [Some(0), Some(1), None]);
    }
}
