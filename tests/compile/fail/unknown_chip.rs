tm16xx::tm16xx! { mod front { chip: TM1602 } }

fn main() {
    let _ = front::Frame::new();
}
