tm16xx::tm16xx! { mod front { chip: "chips/xy1605.yaml", mode: Grid2Seg8 } }

fn main() {
    // Address 0 belongs to GR3, and in this mode that pin is SG9.
    let _ = front::cmd::address::<0>();
}
