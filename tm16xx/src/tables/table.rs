//! Constant bytes that stay in flash.

use core::{array, fmt};

use crate::asm::read_flash;

/// Bytes in flash, made by `table!`. On AVR they are in an address space of their own, so they are
/// only ever read through `read_flash`.
#[derive(Clone, Copy)]
pub struct Table(&'static [u8]);

impl Table {
    pub const EMPTY: Self = Self(&[]);

    pub const fn in_flash(bytes: &'static [u8]) -> Self {
        Self(bytes)
    }

    pub(crate) const fn len(self) -> usize {
        self.0.len()
    }

    #[inline]
    pub(crate) fn bytes(self) -> impl DoubleEndedIterator<Item = u8> {
        self.0.iter().map(read_flash)
    }

    #[inline]
    pub(crate) fn contains(self, wanted: u8) -> bool {
        self.bytes().any(|byte| byte == wanted)
    }

    /// The byte at `index`, or 0 past the end.
    #[inline]
    pub(crate) fn get(self, index: usize) -> u8 {
        self.0.get(index).map_or(0, read_flash)
    }

    /// Each row of `N` bytes, as `unpack` reads it.
    #[inline]
    pub(crate) fn rows<Row, const N: usize>(
        self,
        unpack: impl Fn([u8; N]) -> Row,
    ) -> impl Iterator<Item = Row> {
        (0..self.len() / N).map(move |row| unpack(array::from_fn(|byte| self.get(N * row + byte))))
    }

    /// The two bytes from `2 * index`.
    #[inline]
    pub(crate) fn pair(self, index: usize) -> [u8; 2] {
        [self.get(2 * index), self.get(2 * index + 1)]
    }
}

impl fmt::Debug for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.0.iter().map(read_flash)).finish()
    }
}
