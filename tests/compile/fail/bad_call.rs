tm16xx::tm16xx! { mod a { chip: TM1616, pannel: "front.yaml" } }
tm16xx::tm16xx! { mod b { mode: Grid6Seg8 } }
tm16xx::tm16xx! { mod c { chip: TM1616, chip: TM1620 } }
tm16xx::tm16xx! { mod d { chip: clone.yaml } }
tm16xx::tm16xx! { chip: TM1616 }

fn main() {}
