use tm16xx::bus::ThreeWire;
use tm16xx::sim::{Delay, Pin};
use vfd::cmd;

tm16xx::tm16xx! { mod vfd { chip: "ports.yaml", mode: Grid7Seg10 } }

type Wires = ThreeWire<Pin, Pin, Pin, Delay>;

fn too_wide() {
    let _ = cmd::outputs().mask::<16>();
}

fn wrong_way(display: &mut vfd::Display<Wires>, driver: &mut vfd::Unbuffered<Wires>) {
    let _ = display.send(cmd::inputs());
    let _ = driver.send(cmd::inputs());
    let _ = display.read(cmd::outputs());
}

fn cannot_read<B: tm16xx::bus::Bus<vfd::Layout>>(display: &mut vfd::Display<B>) {
    let _ = display.read(cmd::inputs());
}

fn main() {}
