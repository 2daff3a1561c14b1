tm16xx::tm16xx! { mod front { chip: TM1616 } }

fn main() {
    let _ = tm16xx::frame!(front::Frame, "HELLO");
}
