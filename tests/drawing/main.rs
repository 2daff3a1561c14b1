//! Text, numbers and icons, on real and random wirings.

mod animation;
mod built_in_panels;
mod field_cases;
mod graphics;
mod joined;
mod labels;
mod numbers;
mod own_panels;
mod pictures;
mod random_wirings;
mod readouts;
mod right_numbers;
mod shared_leds;
mod show;
mod show_contents;
mod show_numbers;
mod text;
mod times;
mod tool_text;

tm16xx::tm16xx! {
    mod heart_rate { chip: TM1620, panel: "panels/heart-rate.yaml" }
    mod tanix { chip: FD628, panel: "panels/tanix-tx3.yaml" }
    mod x96 { chip: FD628, panel: "panels/x96-max.yaml" }
    mod fourteen { chip: TM1624, panel: "panels/fourteen.yaml" }
    mod half { chip: TM1637, panel: "panels/half-digit.yaml" }
    mod meter { chip: TM1620, panel: "panels/meter.yaml" }
    mod oven { chip: TM1638, panel: "panels/oven.yaml" }
    mod thermometer { chip: TM1637, panel: "panels/colon-as-point.yaml" }
    mod turned { chip: TM1637, panel: "panels/upside-down.yaml" }
}
