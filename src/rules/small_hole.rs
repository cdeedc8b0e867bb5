//! A hole that is smaller than every drill and end mill.

use super::deep_hole::{Bore, bores};
use super::{Check, Finding, Review, Rule, exceeds};
use crate::base::plain;
use crate::shop::Drills;

pub(super) const RULE: Rule = Rule { code: "small-hole", check: Check::Fixed(check) };

fn check(review: &Review) -> Vec<Finding> {
    let tools = review.shop.drills.smallest().into_iter().chain(review.cutters.thinnest());
    let Some(least) = tools.min_by(f64::total_cmp) else { return Vec::new() };
    let finding = |bore: &Bore| {
        let message =
            format!("this hole is {} mm across, and the smallest tool is {} mm", plain(bore.diameter), plain(least));
        Finding::error(bore.faces, message, format!("make it {} mm or more", plain(least)))
            .measuring(bore.diameter, least)
    };
    bores(review).iter().filter(|bore| exceeds(least, bore.diameter + Drills::MATCH)).map(finding).collect()
}
