tm16xx::tm16xx! { mod front { chip: TM1620, mode: Grid7Seg11 } }
tm16xx::tm16xx! { mod other { chip: TM1628, mode: 7x10 } }

fn main() {}
