//! Text, numbers and icons, on real and random wirings.

mod animation;
mod field_cases;
mod graphics;
mod numbers;
mod pictures;
mod random_wirings;
mod text;

tm16xx::tm16xx! {
    mod heart_rate { chip: TM1620, panel: "panels/heart-rate.yaml" }
    mod tanix { chip: FD628, panel: "panels/tanix-tx3.yaml" }
    mod x96 { chip: FD628, panel: "panels/x96-max.yaml" }
    mod fourteen { chip: TM1624, panel: "panels/fourteen.yaml" }
    mod meter { chip: TM1620, panel: "panels/meter.yaml" }
}
