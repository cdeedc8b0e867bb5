//! A stated tolerance that a program can't be trusted to hold unaided. Programs cut to the model's own size.

use super::{Check, Finding, Review, Rule};
use crate::pmi::Tolerance;

pub(super) const RULE: Rule = Rule { code: "tight-tolerance", check: Check::Tunable(check) };

/// Millimetres of zone: ±0.025.
const LIMIT: f64 = 0.05;

fn check(review: &Review, limit: Option<f64>) -> Vec<Finding> {
    let limit = limit.unwrap_or(LIMIT);
    let shown = |size: f64| (size * 1e4).round() / 1e4;
    let finding = |tolerance: &Tolerance| {
        let (faces, kind) = ([&tolerance.origin[..], &tolerance.faces].concat(), tolerance.kind.replace('-', " "));
        let measure = "leave stock, measure the first part, and set a wear offset";
        match (tolerance.value.filter(|_| kind != "angle"), tolerance.deviations, &tolerance.fit) {
            (Some(zone), ..) if zone < limit + 1e-9 => {
                let message = format!(
                    "this {kind} must be held within {} mm (limit {}), which takes measuring",
                    shown(zone),
                    shown(limit)
                );
                Some(Finding::warning(&faces, message, format!("widen it, or {measure}")).measuring(zone, limit))
            }
            (Some(_), Some([lower, upper]), _) if lower.abs().min(upper.abs()) < limit / 2.0 || lower * upper > 0.0 => {
                let message = format!(
                    "this {kind} is {:+} to {:+} mm, so its nominal size is at or past a limit",
                    shown(lower),
                    shown(upper)
                );
                Some(Finding::warning(
                    &faces,
                    message,
                    "programs cut to the model: draw it at the middle of the tolerance",
                ))
            }
            (None, _, Some(fit)) => Some(Finding::warning(
                &faces,
                format!("this {kind} is a fit, {fit}, and is cut to the model's size"),
                measure,
            )),
            _ => None,
        }
    };
    review.tolerances.iter().filter_map(finding).collect()
}
