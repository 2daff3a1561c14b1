tm16xx::tm16xx! { mod front { chip: TM1624, mode: Grid7Seg11 } }

fn main() {
    let _ = front::cmd::grid(front::Grid::G1, 0x1_0000);
    let _ = front::cmd::grids([0x01, 0x1_0000]);
}
