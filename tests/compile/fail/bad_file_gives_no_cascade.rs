tm16xx::tm16xx! { mod front { chip: TM1624, panel: "shared-pin.yaml" } }

use front::{Icon, cmd};

fn draw(frame: &mut front::Frame) {
    frame.set_icon(Icon::Alarm, true);
    frame.set(front::Grid::G1, front::Seg::S1, true);
}

fn main() {
    draw(&mut front::Frame::new());
    let _ = cmd::mode().byte();
}
