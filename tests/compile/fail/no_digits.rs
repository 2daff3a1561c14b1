tm16xx::tm16xx! { mod lamps { chip: TM1620, panel: "only-icons.yaml" } }

fn main() {
    let _ = lamps::Frame::new().print("1");
}
