//! A YAML document as a tree of text that remembers where each part came from.

use std::rc::Rc;

use super::source::Source;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Place {
    pub source: Rc<Source>,
    pub position: Position,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Position {
    /// The nth node in document order, keys included. Located only if an error needs it.
    Node(usize),
    /// Both counted from 1.
    At { line: usize, column: usize },
}

impl Place {
    pub fn is_built_in(&self) -> bool {
        self.source.path.is_none()
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub value: Value,
    pub place: Place,
}

#[derive(Clone, Debug)]
pub(crate) enum Value {
    /// Nothing after the colon.
    Empty,
    /// `null` or `~`: the key counts as absent, even if inherited.
    Removed,
    /// A scalar exactly as written, so that `1.10` and `no` are not reinterpreted.
    Text(String),
    List(Vec<Node>),
    Map(Vec<Entry>),
}

#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub key: String,
    /// Where the key is.
    pub place: Place,
    pub node: Node,
}
