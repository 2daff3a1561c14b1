//! The only module that knows `serde_yaml`.
//!
//! `serde_yaml` gives a scalar's original text only when asked for a string, and a position only
//! with an error. So one walker makes several passes: the first learns which nodes are scalars,
//! the second builds the tree, and a later one fails on purpose at a node to find its position.

use std::fmt;
use std::rc::Rc;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::report::Report;
use super::source::Source;
use super::syntax::{
    MAX_DEPTH, MAX_NODES, MAX_TEXT_BYTES, explain, too_deep, too_large, too_many_brackets,
};
use super::tree::{Entry, Node, Place, Position, Value};
use crate::file_rule::FileRule;
use crate::problem::Problem;

pub fn parse(source: &Rc<Source>, report: &mut Report) -> Option<Node> {
    let at =
        |(line, column)| Place { source: source.clone(), position: Position::At { line, column } };
    if let Some(position) = too_many_brackets(&source.text) {
        report.add(&at(position), too_deep());
        return None;
    }
    let mut walk = Walk::new(source);
    let result = walk.run().and_then(|_| {
        walk = Walk { shapes: std::mem::take(&mut walk.shapes), ..Walk::new(source) };
        walk.run()
    });
    result
        .map_err(|error| {
            let position = position_of(&error).unwrap_or((1, 1));
            let (position, problem) = match walk.refusal {
                Some(problem) => (position, problem),
                None => explain(&source.text, &error.to_string(), position),
            };
            report.add(&at(position), problem);
        })
        .ok()
}

/// Where `place` is in its file, both counted from 1.
pub fn line_and_column(place: &Place) -> (usize, usize) {
    match place.position {
        Position::Node(index) => locate(&place.source, index).unwrap_or((1, 1)),
        Position::At { line, column } => (line, column),
    }
}

fn locate(source: &Rc<Source>, index: usize) -> Option<(usize, usize)> {
    position_of(&Walk { stop_at: Some(index), ..Walk::new(source) }.run().err()?)
}

fn position_of(error: &serde_yaml::Error) -> Option<(usize, usize)> {
    error.location().map(|location| (location.line(), location.column()))
}

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Null,
    Scalar,
    Collection,
}

struct Walk<'a> {
    source: &'a Rc<Source>,
    /// One for each node; filled by the first pass.
    shapes: Vec<Shape>,
    stop_at: Option<usize>,
    nodes: usize,
    depth: usize,
    text_length: usize,
    refusal: Option<Problem>,
}

impl<'a> Walk<'a> {
    fn new(source: &'a Rc<Source>) -> Self {
        let shapes = Vec::new();
        Self { source, shapes, stop_at: None, nodes: 0, depth: 0, text_length: 0, refusal: None }
    }

    fn run(&mut self) -> Result<Node, serde_yaml::Error> {
        let source = self.source;
        self.deserialize(serde_yaml::Deserializer::from_str(&source.text))
    }

    fn refuse<E: de::Error>(&mut self, problem: Problem) -> E {
        self.refusal = Some(problem);
        E::custom("refused")
    }

    /// Counts a node. Errors must arise inside a visitor method to be given a position.
    fn enter<E: de::Error>(&mut self, shape: Shape) -> Result<Shape, E> {
        let index = self.nodes;
        self.nodes += 1;
        if self.stop_at == Some(index) {
            return Err(E::custom("found"));
        }
        if self.depth > MAX_DEPTH {
            return Err(self.refuse(too_deep()));
        }
        if self.nodes > MAX_NODES || self.text_length > MAX_TEXT_BYTES {
            return Err(self.refuse(too_large()));
        }
        if index == self.shapes.len() {
            self.shapes.push(shape);
        }
        Ok(self.shapes[index])
    }
}

impl<'de> DeserializeSeed<'de> for &mut Walk<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Node, D::Error> {
        let place = Place { source: self.source.clone(), position: Position::Node(self.nodes) };
        self.depth += 1;
        let value = match self.shapes.get(self.nodes) {
            // An empty document has no scalar to ask for.
            Some(Shape::Null | Shape::Scalar) if self.nodes > 0 => {
                deserializer.deserialize_str(&mut *self)
            }
            _ => deserializer.deserialize_any(&mut *self),
        }?;
        self.depth -= 1;
        Ok(Node { value, place })
    }
}

macro_rules! visit_as_scalar {
    ($($method:ident($type:ty))*) => {$(
        fn $method<E: de::Error>(self, _: $type) -> Result<Value, E> {
            self.visit_str("")
        }
    )*};
}

impl<'de> Visitor<'de> for &mut Walk<'_> {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value without a `!` tag")
    }

    visit_as_scalar! {
        visit_bool(bool) visit_i64(i64) visit_u64(u64) visit_i128(i128) visit_u128(u128)
        visit_f64(f64)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Value, E> {
        self.text_length += text.len();
        Ok(match self.enter(Shape::Scalar)? {
            Shape::Null if text.is_empty() => Value::Empty,
            Shape::Null => Value::Removed,
            _ => Value::Text(text.to_owned()),
        })
    }

    fn visit_unit<E: de::Error>(self) -> Result<Value, E> {
        self.enter(Shape::Null).map(|_| Value::Empty)
    }

    fn visit_none<E: de::Error>(self) -> Result<Value, E> {
        self.visit_unit()
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Value, A::Error> {
        self.enter(Shape::Collection)?;
        let mut items = Vec::new();
        while let Some(item) = access.next_element_seed(&mut *self)? {
            items.push(item);
        }
        Ok(Value::List(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Value, A::Error> {
        self.enter(Shape::Collection)?;
        let mut entries = Vec::new();
        while let Some(Node { value, place }) = access.next_key_seed(&mut *self)? {
            let key = match value {
                Value::Text(text) => text,
                Value::Empty | Value::Removed => "null".to_owned(),
                Value::List(_) | Value::Map(_) => {
                    let help = "write each entry as `name: value`";
                    return Err(
                        self.refuse(FileRule::Syntax.broken("a key here is not a name", help))
                    );
                }
            };
            entries.push(Entry { key, place, node: access.next_value_seed(&mut *self)? });
        }
        Ok(Value::Map(entries))
    }
}
