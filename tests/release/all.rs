//! A frozen program for each release, in one binary.

#[path = "main.rs"]
mod first;
mod second;
mod third;
