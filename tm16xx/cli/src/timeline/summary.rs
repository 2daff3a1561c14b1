//! The end of the timeline: the rules that were broken, and what was skipped.

use std::fmt;

use serde::{Serialize, Serializer};
use tm16xx::Rule;
use tm16xx::sim::Violation;

use crate::decode::{Leftovers, Origin, Sampling};
use crate::output::units::{Moment, Span, counted};

#[derive(Default, Serialize)]
#[serde(tag = "type", rename = "summary")]
pub struct Summary {
    pub transactions: u64,
    pub pictures: u64,
    sample_period_ps: u64,
    sample_period_estimated: bool,
    violations: Vec<Tally>,
    skipped: Vec<String>,
}

#[derive(Serialize)]
struct Tally {
    #[serde(serialize_with = "by_name")]
    rule: Rule,
    count: u64,
    #[serde(rename = "first_ns", serialize_with = "in_ns")]
    first: Moment,
    /// The worst case of a minimum time; 0 for any other rule.
    short_by_ns: u64,
}

fn by_name<S: Serializer>(rule: &Rule, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(&format_args!("{rule:?}"))
}

fn in_ns<S: Serializer>(moment: &Moment, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_u64(moment.time_ns)
}

impl Summary {
    pub fn count(&mut self, Violation { rule, at_ns, short_by_ns, .. }: Violation, origin: Origin) {
        match self.violations.iter_mut().find(|tally| tally.rule == rule) {
            Some(tally) => {
                tally.count += 1;
                tally.short_by_ns = tally.short_by_ns.max(short_by_ns);
            }
            None => self.violations.push(Tally {
                rule,
                count: 1,
                first: origin.moment(at_ns),
                short_by_ns,
            }),
        }
    }

    pub fn completed(self, sampling: Option<Sampling>, leftovers: &Leftovers) -> Self {
        Self {
            sample_period_ps: sampling.map_or(0, |it| it.period_ps),
            sample_period_estimated: sampling.is_some_and(|it| !it.is_stated),
            skipped: leftovers.described(),
            ..self
        }
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let violations: u64 = self.violations.iter().map(|tally| tally.count).sum();
        let counts = [
            (self.transactions, "transaction"),
            (self.pictures, "picture"),
            (violations, "violation"),
        ];
        writeln!(f, "\n{}", counts.map(|(count, noun)| counted(count, noun)).join(", "))?;
        for Tally { rule, count, first, short_by_ns } in &self.violations {
            write!(f, "  {rule:?}: {}, first at {first}", counted(*count, "time"))?;
            match short_by_ns {
                0 => writeln!(f)?,
                _ => writeln!(f, ", up to {} too short", Span(*short_by_ns))?,
            }
        }
        if self.sample_period_ps > 0 {
            let period = Span(self.sample_period_ps.div_ceil(1000));
            let source =
                if self.sample_period_estimated { ", estimated from the edges" } else { "" };
            writeln!(f, "Times are judged to within one sample: {period}{source}")?;
        }
        self.skipped.iter().try_for_each(|what| writeln!(f, "Skipped {what}"))
    }
}
