use tm16xx::bus::Bus;

tm16xx::tm16xx! { mod front { chip: TM1620, mode: Grid6Seg8 } }

fn change<B: Bus<front::Layout>>(display: &mut front::Display<B>) -> Result<(), B::Error> {
    display.modify(front::cmd::Data::fixed_address)
}

fn main() {}
