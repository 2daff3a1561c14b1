tm16xx::tm16xx! { mod front { chip: TM1616 } }

fn main() {
    let _ = front::Frame::new().print_fixed(21.5, 1);
}
