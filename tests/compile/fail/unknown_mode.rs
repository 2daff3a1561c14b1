tm16xx::tm16xx! { mod front { chip: TM1620, mode: Grid7Seg11 } }

fn main() {}
