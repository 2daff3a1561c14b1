//! Reading chip and panel files: what is accepted, what is refused, and in what words.

mod folder;
mod layers;
mod limits;
mod merging;
mod messages;
mod mutations;
mod schemas;
mod spellings;
