tm16xx::tm16xx! { mod front { chip: TT1620 } }

fn main() {
    let _ = front::cmd::grids([1, 2, 3, 4, 5, 6, 7]);
}
