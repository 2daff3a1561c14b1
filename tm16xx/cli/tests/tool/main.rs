//! The tool as a user runs it, on captures that the virtual chip writes.

mod addressed;
mod buses;
mod causes;
mod descriptions;
mod finding;
mod judging;
mod lcd;
mod learning;
mod previews;
mod records;
mod release;
mod replies;
mod rough_captures;
mod run;
mod sniffed;
mod timeline;
mod trace;
