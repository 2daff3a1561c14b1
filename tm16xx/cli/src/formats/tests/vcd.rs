use super::{assert_is_the_sample, assert_refused, read};

pub const DUMP: &str = "$timescale 1 us $end\n$scope module top $end\n$var wire 1 ! CLK $end\n\
                        $var wire 1 \" DIO $end\n$upscope $end\n$enddefinitions $end\n\
                        #10 1! 1\"\n#12 0\"\n#13 0!\n#15 1! 1\"\n";

#[test]
fn dumps_of_analysers_and_simulators_are_read() {
    assert_is_the_sample(DUMP);
    assert_is_the_sample(DUMP.trim_end());
    assert_is_the_sample(format!("META samplerate: 1000000\n{DUMP}"));
    assert_is_the_sample(
        "$timescale\n100ns\n$end $var logic 1 c CLK $end $var reg 64 v count [63:0] $end\n\
         $var real 64 r volts $end $var wire 1 d DIO $end $var wire 1 d alias $end\n\
         $enddefinitions $end $dumpvars 1c zd b0 v $end #20 b0 d r3.3 r\n\
         #30 1c #30 0c xd #40 b101 v #50 1c 1d #60",
    );
}

#[test]
fn vhdl_has_more_values() {
    assert_is_the_sample(DUMP.replace("#10 1! 1", "#10 U! H").replace("#13 0!", "#13 L! W\" -\""));
}

#[test]
fn the_bits_of_a_vector_are_channels_after_the_scalars() {
    let text = "$timescale 1ps $end $var wire 3 p port [6:4] $end $var wire 2 q up [0:1] $end \
                $var wire 1 ! CLK $end $enddefinitions $end #0 0! b1 p b0 q #1 b1x0 p b10 q #2 bz p";
    let contents = read(text);
    assert_eq!(contents.channels, ["CLK", "port[4]", "port[5]", "port[6]", "up[1]", "up[0]"]);
    assert_eq!(contents.changes, [(0, 0b00_0010), (1, 0b10_1000), (2, 0b10_1110)]);
}

#[test]
fn of_too_many_signals_those_that_are_wanted_are_kept() {
    let spare: String = (0..99).map(|it| format!("$var wire 1 x{it} n{it} $end\n")).collect();
    let channels = read(spare + DUMP).channels;
    assert_eq!((channels.len(), &channels[62..]), (64, &["n62", "CLK"].map(String::from)[..]));
}

#[test]
fn wires_of_one_name_get_their_scopes() {
    let text = "$timescale 1ns $end $scope module a $end $var wire 1 ! CLK $end $upscope $end \
                $scope module b $end $var wire 1 ? CLK $end $upscope $end \
                $var wire 1 + Channel 2 $end $enddefinitions $end #0 1!";
    assert_eq!(read(text).channels, ["a.CLK", "b.CLK", "Channel 2"]);
}

#[test]
fn a_damaged_dump_names_its_cause() {
    assert_refused(&DUMP[..60], "cut short before `$enddefinitions`");
    assert_refused(format!("{DUMP}#1"), "cut short in the time `#1`");
    assert_refused(format!("{DUMP}#1 0!\n"), "time runs backwards");
    assert_refused(format!("{DUMP}what\n"), "not valid VCD");
    assert_refused(DUMP.replace("1 us", "1 year"), "line 1: `$timescale 1 year`");
    assert_refused(DUMP.replace("timescale", "comment"), "no `$timescale`");
    assert_refused(DUMP.replace("wire 1", "real 64"), "no logic channels");
}

#[test]
fn a_dump_past_a_limit_is_told_which() {
    assert_refused("$scope module a $end\n".repeat(60_000), "the header is longer than");
    assert_refused(format!("{DUMP}$comment {}", "x".repeat(99_000)), "comment is longer than");
    assert_refused(DUMP.replace("CLK", &"x".repeat(300)), "name of a channel is longer");
    assert_refused(format!("{DUMP}#18446744073709551615 0!\n"), "more than 100 days");
}
