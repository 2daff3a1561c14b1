tm16xx::tm16xx! { mod front { chip: TM1620, mode: Grid5Seg9 } }

fn main() {
    let mut frame = front::Frame::new();
    frame.set(front::Grid::G1, front::Seg::S14, true);
    frame.set(front::Grid::G6, front::Seg::S1, true);
}
