//! Reading chip and panel files: what is accepted, what is refused, and in what words.

mod chips;
mod commands;
mod folder;
mod format1;
mod fourth_release;
mod layers;
mod lcds;
mod limits;
mod lowered;
mod merging;
mod messages;
mod mutations;
mod panels;
#[cfg(feature = "schemas")]
mod schemas;
mod spellings;
