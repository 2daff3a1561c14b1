//! Every built-in chip in every mode, named by its number of grids, and the built-in panels.
//!
//! The lints are those of a strict user, so that CI holds generated code to them.

#![deny(warnings, missing_docs, unreachable_pub, clippy::pedantic, clippy::nursery)]

tm16xx::tm16xx! {
    pub mod tm1616 { chip: TM1616 }
    pub mod tm1620_4 { chip: TM1620, mode: Grid4Seg10 }
    pub mod tm1620_5 { chip: TM1620, mode: Grid5Seg9 }
    pub mod tm1620_6 { chip: TM1620, mode: Grid6Seg8 }
    pub mod tt1620 { chip: TT1620 }
    pub mod tm1624_4 { chip: TM1624, mode: Grid4Seg14 }
    pub mod tm1624_5 { chip: TM1624, mode: Grid5Seg13 }
    pub mod tm1624_6 { chip: TM1624, mode: Grid6Seg12 }
    pub mod tm1624_7 { chip: TM1624, mode: Grid7Seg11 }
    pub mod tm1618_4 { chip: TM1618, mode: Grid4Seg8 }
    pub mod tm1618_5 { chip: TM1618, mode: Grid5Seg7 }
    pub mod tm1618_6 { chip: TM1618, mode: Grid6Seg6 }
    pub mod tm1618_7 { chip: TM1618, mode: Grid7Seg5 }
    pub mod aip1618_4 { chip: AiP1618, mode: Grid4Seg8 }
    pub mod aip1618_5 { chip: AiP1618, mode: Grid5Seg7 }
    pub mod aip1618_6 { chip: AiP1618, mode: Grid6Seg6 }
    pub mod aip1618_7 { chip: AiP1618, mode: Grid7Seg5 }
    pub mod tm1628_4 { chip: TM1628, mode: Grid4Seg13 }
    pub mod tm1628_5 { chip: TM1628, mode: Grid5Seg12 }
    pub mod tm1628_6 { chip: TM1628, mode: Grid6Seg11 }
    pub mod tm1628_7 { chip: TM1628, mode: Grid7Seg10 }
    pub mod tm1668_4 { chip: TM1668, mode: Grid4Seg13 }
    pub mod tm1668_5 { chip: TM1668, mode: Grid5Seg12 }
    pub mod tm1668_6 { chip: TM1668, mode: Grid6Seg11 }
    pub mod tm1668_7 { chip: TM1668, mode: Grid7Seg10 }
    pub mod pt6964_4 { chip: PT6964, mode: Grid4Seg13 }
    pub mod pt6964_5 { chip: PT6964, mode: Grid5Seg12 }
    pub mod pt6964_6 { chip: PT6964, mode: Grid6Seg11 }
    pub mod pt6964_7 { chip: PT6964, mode: Grid7Seg10 }
    pub mod fd628_4 { chip: FD628, mode: Grid4Seg13 }
    pub mod fd628_5 { chip: FD628, mode: Grid5Seg12 }
    pub mod fd628_6 { chip: FD628, mode: Grid6Seg11 }
    pub mod fd628_7 { chip: FD628, mode: Grid7Seg10 }
    pub mod aip1628_4 { chip: AiP1628, mode: Grid4Seg13 }
    pub mod aip1628_5 { chip: AiP1628, mode: Grid5Seg12 }
    pub mod aip1628_6 { chip: AiP1628, mode: Grid6Seg11 }
    pub mod aip1628_7 { chip: AiP1628, mode: Grid7Seg10 }
    pub mod tm1638 { chip: TM1638 }
    pub mod tm1637 { chip: TM1637 }
    pub mod tm1640 { chip: TM1640 }

    pub mod led_and_key { chip: TM1638, panel: LedAndKey }
    pub mod clock_module { chip: TM1637, panel: FourDigitClock }
}
