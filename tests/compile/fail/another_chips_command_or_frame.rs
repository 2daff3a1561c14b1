use tm16xx::bus::Bus;

tm16xx::tm16xx! {
    mod six { chip: TM1620, mode: Grid6Seg8 }
    mod four { chip: TM1620, mode: Grid4Seg10 }
    mod other { chip: TM1616 }
}

fn misuse(display: &mut six::Display<impl Bus<six::Layout>>) {
    let _ = display.send(four::cmd::mode());
    let _ = display.send(other::cmd::address::<0>().fixed(0));
    *display.frame_mut() = four::Frame::new();
}

fn main() {}
