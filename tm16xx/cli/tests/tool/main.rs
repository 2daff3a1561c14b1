//! The tool as a user runs it, on captures that the virtual chip writes.

mod buses;
mod descriptions;
mod learning;
mod rough_captures;
mod run;
mod trace;
