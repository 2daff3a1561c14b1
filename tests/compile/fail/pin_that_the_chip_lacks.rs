tm16xx::tm16xx! {
    mod small { chip: TM1616 }
    mod front { chip: TM1620, mode: Grid6Seg8 }
}

fn main() {
    let _ = small::Seg::S8;
    let _ = front::Grid::G7;
}
