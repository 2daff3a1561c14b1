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
        "$timescale\n100ns\n$end $var logic 1 c CLK $end $var reg 8 v bus [7:0] $end\n\
         $var real 64 r volts $end $var wire 1 d DIO $end $var wire 1 d alias $end\n\
         $enddefinitions $end $dumpvars 1c zd b0 v $end #20 b0 d r3.3 r\n\
         #30 1c #30 0c xd #40 b101 v #50 1c 1d #60",
    );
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
    assert_refused(DUMP.replace("wire 1", "wire 8"), "no logic channels");
}

#[test]
fn each_limit_is_named() {
    assert_refused("$scope module a $end\n".repeat(60_000), "the header is longer than");
    assert_refused(format!("{DUMP}$comment {}", "x".repeat(99_000)), "comment is longer than");
    assert_refused(DUMP.replace("CLK", &"x".repeat(300)), "name of a channel is longer");
    assert_refused(format!("{DUMP}#18446744073709551615 0!\n"), "more than 100 days");
}
