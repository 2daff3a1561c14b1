//! A frozen program for each release, in one binary.

mod fifth;
#[path = "main.rs"]
mod first;
mod fourth;
mod second;
mod third;
