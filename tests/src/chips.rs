//! The built-in chips in every mode, named by its number of grids or segments, and the built-in panels.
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
    pub mod tm1629a { chip: TM1629A }
    pub mod tm1629 { chip: TM1629 }
    pub mod tm1629b { chip: TM1629B }
    pub mod tm1629c { chip: TM1629C }
    pub mod tm1629d { chip: TM1629D }
    pub mod tm1623_4 { chip: TM1623, mode: Grid4Seg14 }
    pub mod tm1623_5 { chip: TM1623, mode: Grid5Seg13 }
    pub mod tm1623_6 { chip: TM1623, mode: Grid6Seg12 }
    pub mod tm1623_7 { chip: TM1623, mode: Grid7Seg11 }
    pub mod tm1620b_4 { chip: TM1620B, mode: Grid4Seg9 }
    pub mod tm1620b_5 { chip: TM1620B, mode: Grid5Seg8 }
    pub mod tm1620b_6 { chip: TM1620B, mode: Grid6Seg7 }
    pub mod tm1620b_7 { chip: TM1620B, mode: Grid7Seg6 }
    pub mod tm1617_2 { chip: TM1617, mode: Grid2Seg8 }
    pub mod tm1617_3 { chip: TM1617, mode: Grid3Seg7 }
    pub mod tm1628a_4 { chip: TM1628A, mode: Grid4Seg13 }
    pub mod tm1628a_5 { chip: TM1628A, mode: Grid5Seg12 }
    pub mod tm1628a_6 { chip: TM1628A, mode: Grid6Seg11 }
    pub mod tm1628a_7 { chip: TM1628A, mode: Grid7Seg10 }
    pub mod cs1694_6 { chip: CS1694, mode: Grid6Seg11 }
    pub mod cs1694_7 { chip: CS1694, mode: Grid7Seg10 }
    pub mod tm1639 { chip: TM1639 }
    pub mod ta6932 { chip: TA6932 }
    pub mod pt6961_6 { chip: PT6961, mode: Grid6Seg12 }
    pub mod pt6961_7 { chip: PT6961, mode: Grid7Seg11 }
    pub mod pt6955_4 { chip: PT6955, mode: Grid4Seg12 }
    pub mod pt6955_5 { chip: PT6955, mode: Grid5Seg11 }
    pub mod pt6955_6 { chip: PT6955, mode: Grid6Seg10 }
    pub mod pt6955_7 { chip: PT6955, mode: Grid7Seg9 }
    pub mod sm1628c_4 { chip: SM1628C, mode: Grid4Seg13 }
    pub mod sm1628c_5 { chip: SM1628C, mode: Grid5Seg12 }
    pub mod sm1628c_6 { chip: SM1628C, mode: Grid6Seg11 }
    pub mod sm1628c_7 { chip: SM1628C, mode: Grid7Seg10 }
    pub mod tm1630_4 { chip: TM1630, mode: Grid4Seg8 }
    pub mod tm1630_5 { chip: TM1630, mode: Grid5Seg7 }
    pub mod fd620_4 { chip: FD620, mode: Grid4Seg8 }
    pub mod fd620_5 { chip: FD620, mode: Grid5Seg7 }
    pub mod aip1640 { chip: AiP1640 }
    pub mod tm1651 { chip: TM1651 }
    pub mod tm1636 { chip: TM1636 }
    pub mod hbs588 { chip: HBS588 }
    pub mod tm1650_8 { chip: TM1650, mode: Grid4Seg8 }
    pub mod tm1650_7 { chip: TM1650, mode: Grid4Seg7 }
    pub mod fd650_8 { chip: FD650, mode: Grid4Seg8 }
    pub mod fd650_7 { chip: FD650, mode: Grid4Seg7 }
    pub mod ch455_8 { chip: CH455, mode: Grid4Seg8 }
    pub mod ch455_7 { chip: CH455, mode: Grid4Seg7 }
    pub mod fd6551 { chip: FD6551 }
    pub mod tm1652_5 { chip: TM1652, mode: Grid5Seg8 }
    pub mod tm1652_6 { chip: TM1652, mode: Grid6Seg7 }

    pub mod led_and_key { chip: TM1638, panel: LedAndKey }
    pub mod clock_module { chip: TM1637, panel: FourDigitClock }
    pub mod points_module { chip: TM1637, panel: FourDigitPoints }
    pub mod six_digit_module { chip: TM1637, panel: SixDigit }
    pub mod qyf { chip: TM1638, panel: Qyf }
    pub mod two_colour { chip: TM1638, panel: LedAndKeyTwoColour }
    pub mod shield { chip: TM1640, panel: MatrixShield }

    pub mod pdc { chip: HT1621, panel: Pdc6x1 }
    pub mod sonoff { chip: TM1621, panel: SonoffElite }
    pub mod dm8ba10 { chip: TM1622, panel: Dm8ba10 }
    pub mod tm1621 { chip: TM1621, mode: Com4Bias3 }
    pub mod tm1621d { chip: TM1621D, mode: Com3Bias2 }
    pub mod tm1622 { chip: TM1622 }

    pub mod ht16k33 { chip: HT16K33 }
    pub mod backpack { chip: HT16K33, panel: AdafruitSevenSegment }
}
