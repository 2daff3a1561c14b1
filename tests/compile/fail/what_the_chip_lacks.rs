tm16xx::tm16xx! {
    mod five_segments { chip: TM1618, mode: Grid7Seg5 }
    mod bursts_only { chip: FD628, mode: Grid7Seg10 }
}

fn main() {
    let _ = five_segments::Frame::new().print("1");
    let _ = bursts_only::cmd::address::<0>().fixed(0);
}
