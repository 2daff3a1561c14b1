//! Start-up, the buzzer and power-down, against the datasheets' command tables.

use tm16xx::bus::Bus;
use tm16xx::{Brightness, Display, Layout};

use crate::wire::Wire;
use crate::{pdc, tm1621, tm1621d, tm1622};

const NORMAL: &str = "100 11100011 0";
const RC_CLOCK: &str = "100 00011000 0";
const SYS_DIS: &str = "100 00000000 0";
const SYS_EN: &str = "100 00000001 0";
const LCD_OFF: &str = "100 00000010 0";
const LCD_ON: &str = "100 00000011 0";
const TONE_OFF: &str = "100 00001000 0";
/// The timer, the watchdog, the tone and the interrupt.
const ALL_OFF: [&str; 4] = ["100 00000100 0", "100 00000101 0", TONE_OFF, "100 10000000 0"];

fn assert_start<L: tm16xx::HasStrobe>(rest: &[&str], nibbles: usize) {
    let clear = format!("101 000000 {}", "0000".repeat(nibbles));
    let frames = [&[NORMAL, RC_CLOCK, SYS_EN], rest, &[&clear, LCD_ON]].concat();
    let (wire, mut display) = Wire::<L>::new();
    display.init().unwrap();
    wire.assert_sent(&frames);
    assert!(wire.chip.is_on() && wire.chip.ram().iter().all(|&byte| byte == 0));
    display.refresh().unwrap();
    wire.assert_sent(&frames);
}

#[test]
fn each_chip_starts_with_only_the_commands_that_it_has() {
    assert_start::<tm1621::Layout>(&[&ALL_OFF[..], &["100 00101001 0"]].concat(), 32);
    assert_start::<tm1621d::Layout>(&["100 00100100 0"], 32);
    assert_start::<tm1622::Layout>(&ALL_OFF, 64);
}

#[test]
fn each_mode_has_the_datasheets_code() {
    tm16xx::tm16xx! {
        mod two { chip: TM1621, mode: Com2Bias3 }
        mod three { chip: TM1621, mode: Com3Bias3 }
        mod two_half { chip: TM1621, mode: Com2Bias2 }
        mod four_half { chip: TM1621, mode: Com4Bias2 }
    }
    assert_eq!([two::cmd::mode().byte(), three::cmd::mode().byte()], [0x21, 0x25]);
    assert_eq!([two_half::cmd::mode().byte(), four_half::cmd::mode().byte()], [0x20, 0x28]);
}

#[test]
fn the_buzzer() {
    let (wire, mut display) = Wire::<tm1621::Layout>::ready();
    display.send(tm1621::cmd::pitch().khz_2()).unwrap();
    display.send(tm1621::cmd::tone().on()).unwrap();
    display.send(tm1621::cmd::tone().off()).unwrap();
    display.flush().unwrap();
    wire.assert_sent(&["100 01100000 0", "100 00001001 0", TONE_OFF]);

    let (wire, mut display) = Wire::<tm1622::Layout>::ready();
    display.send(tm1622::cmd::tone().khz_4()).unwrap();
    display.send(tm1622::cmd::tone_off()).unwrap();
    wire.assert_sent(&["100 01000000 0", TONE_OFF]);
}

#[test]
fn the_timer_and_the_clock() {
    use tm1621::cmd;
    assert_eq!([cmd::timer().on().byte(), cmd::watchdog().on().byte()], [0x06, 0x07]);
    assert_eq!([cmd::clear_timer().byte(), cmd::clear_watchdog().byte()], [0x0D, 0x0F]);
    assert_eq!([cmd::irq().on().byte(), cmd::time_base().hz_4().byte()], [0x88, 0xA2]);
    assert_eq!([cmd::clock().crystal().byte(), cmd::clock().external().byte()], [0x14, 0x1C]);
}

#[test]
fn the_users_settings_take_the_place_of_the_defaults_and_a_tone_does_not() {
    use tm1621::cmd;
    let (wire, display) = Wire::<tm1621::Layout>::new();
    let mut display = display.with_setting(cmd::clock().crystal());
    let clear = format!("101 000000 {}", "0000".repeat(32));
    let [crystal, bias, watchdog_on, irq_on] =
        ["100 00010100 0", "100 00101001 0", "100 00000111 0", "100 10001000 0"];
    display.init().unwrap();
    wire.assert_sent(&[&[NORMAL, crystal, SYS_EN], &ALL_OFF[..], &[bias, &clear, LCD_ON]].concat());

    display.send(cmd::watchdog().on()).unwrap();
    display.modify(cmd::Irq::on).unwrap();
    display.modify(cmd::Pitch::khz_2).unwrap();
    display.send(cmd::tone().on()).unwrap();
    wire.take();
    display.refresh().unwrap();
    let opening = [NORMAL, crystal, SYS_EN, ALL_OFF[0], watchdog_on, TONE_OFF, irq_on, bias];
    wire.assert_sent(&[&opening[..], &[&clear, "100 01100000 0", LCD_ON]].concat());
}

#[test]
fn standby_is_a_power_down() {
    let (wire, mut display) = Wire::<pdc::Layout>::ready();
    display.show(21.5).unwrap();
    wire.take();
    display.standby().unwrap();
    wire.assert_sent(&[LCD_OFF, SYS_DIS]);
    display.on().unwrap();
    assert_eq!((wire.chip.text(), wire.chip.violations()), ("   21.5".into(), vec![]));
}

#[test]
fn off_and_on_are_one_command_each() {
    let (wire, mut display) = Wire::<pdc::Layout>::ready();
    display.off().unwrap();
    assert!(!wire.chip.is_on());
    display.on().unwrap();
    wire.assert_sent(&[LCD_OFF, LCD_ON]);
}

#[test]
fn on_and_init_end_a_power_down_and_rewrite_ram() {
    for way in 0..2 {
        let (wire, mut display) = Wire::<pdc::Layout>::ready();
        display.show(21.5).unwrap();
        wire.take();
        display.send(pdc::cmd::power_down()).unwrap();
        wire.assert_sent(&[LCD_OFF, SYS_DIS]);
        assert!(!display.is_on() && !wire.chip.is_on());
        match way {
            0 => display.on(),
            _ => display.init().and_then(|()| display.flush()),
        }
        .unwrap();
        assert_eq!((wire.chip.text(), display.is_on()), ("   21.5".into(), true), "{way}");
        assert_eq!(wire.chip.violations(), []);
    }
}

#[test]
fn nothing_else_ends_a_power_down() {
    let (wire, mut display) = Wire::<pdc::Layout>::ready();
    display.send(pdc::cmd::power_down()).unwrap();
    let (began, dark_ns) = (wire.chip.elapsed_ns(), wire.chip.dark_ns());
    for call in 0..5 {
        match call {
            0 => display.show(7),
            1 => display.off(),
            2 => display.send(pdc::cmd::control().on()),
            3 => display.modify(pdc::cmd::Control::on),
            _ => display.refresh(),
        }
        .unwrap();
        assert!(wire.chip.is_in_standby() && !display.is_on(), "{call}");
    }
    assert!(!wire.take().contains(&LCD_ON.replace(' ', "")));
    assert_eq!(wire.chip.dark_ns() - dark_ns, wire.chip.elapsed_ns() - began);
    display.on().unwrap();
    assert_eq!(wire.chip.text(), "     7");
}

#[test]
fn an_mcu_that_wakes_from_deep_sleep_never_blanks_the_glass() {
    let (wire, mut display) = Wire::<pdc::Layout>::ready();
    display.show(21.5).unwrap();
    let dark_ns = wire.chip.dark_ns();
    wire.take();
    wire.display().show(21.6).unwrap();
    assert_eq!((wire.chip.text(), wire.chip.dark_ns()), ("   21.6".into(), dark_ns));
    // So no zeros went before the picture.
    assert_eq!(wire.take().iter().filter(|bits| bits.starts_with("101")).count(), 1);
}

#[test]
fn an_mcu_that_restarts_ends_a_power_down_that_it_has_forgotten() {
    for way in 0..3 {
        let (wire, mut display) = Wire::<pdc::Layout>::ready();
        display.send(pdc::cmd::power_down()).unwrap();
        let mut display = wire.display();
        display.frame_mut().show(7);
        match way {
            0 => display.flush(),
            1 => display.resume().and_then(|()| display.flush()),
            _ => display.resume().and_then(|()| display.on()),
        }
        .unwrap();
        assert_eq!((wire.chip.text(), wire.chip.violations()), ("     7".into(), vec![]), "{way}");
    }
}

#[test]
fn generic_code_that_dims_changes_nothing() {
    fn dim<L: Layout, B: Bus<L>>(display: &mut Display<L, B>) {
        display.set_brightness(Brightness::MIN).unwrap();
    }
    let (wire, mut display) = Wire::<pdc::Layout>::ready();
    dim(&mut display);
    wire.assert_sent(&[LCD_ON]);
}
