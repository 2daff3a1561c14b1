//! Collects problems, each with its place.

use super::tree::Place;
use crate::problem::Problem;

/// Locating a problem parses its file again, so a hopeless file is cut short.
const MAX_ERRORS: usize = 25;

/// The problems found so far in one part of a macro call.
#[derive(Default)]
pub(crate) struct Report {
    problems: Vec<(Option<Place>, Problem)>,
    /// Counts repeats and problems past the cap too.
    count: usize,
}

impl Report {
    pub fn add(&mut self, place: &Place, problem: Problem) {
        self.add_at(Some(place), problem);
    }

    /// Without a place, the macro call itself is at fault.
    pub fn add_at(&mut self, place: Option<&Place>, problem: Problem) {
        self.count += 1;
        let entry = (place.cloned(), problem);
        if !self.is_full() && !self.problems.contains(&entry) {
            self.problems.push(entry);
        }
    }

    /// Fails the section being read for a mistake that has had its error already.
    pub fn already_reported<T>(&mut self) -> Option<T> {
        self.count += 1;
        None
    }

    /// Whether further problems would be dropped, so that costly searches can stop.
    pub fn is_full(&self) -> bool {
        self.problems.len() == MAX_ERRORS
    }

    /// Records the problem in `result`, if there is one.
    pub fn check<T>(&mut self, place: &Place, result: Result<T, Problem>) -> Option<T> {
        result.map_err(|problem| self.add(place, problem)).ok()
    }

    /// Records `problem`, and fails the section being read.
    pub fn refuse<T>(&mut self, place: &Place, problem: Problem) -> Option<T> {
        self.check(place, Err(problem))
    }

    /// Runs `read`, and drops its result if it reported anything. Rules that build on a broken
    /// section are then skipped, so that one mistake gives one error.
    pub fn flawless<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let before = self.count;
        read(self).filter(|_| self.count == before)
    }

    pub fn into_problems(self) -> Vec<(Option<Place>, Problem)> {
        self.problems
    }
}
