tm16xx::tm16xx! { mod front { chip: TM1616 } }

fn main() {
    let _ = front::cmd::control().brightness(tm16xx::Brightness::of::<8>());
}
