//! The ways to split a run of shoulders into volumes, after Jaider, El Mesbahi and Rechia (2014).
//!
//! Whichever shoulder is cut first runs out to the stock, and parts the others into two runs that no longer meet. So N
//! shoulders have the Catalan number of interpretations, not N!, and the cheapest is found over intervals.

use glam::DVec2;
use serde::{Deserialize, Serialize};

use super::{Place, Turned, bounds};
use crate::features::definition::Form;
use crate::features::node::{NEAR, near};
use crate::features::{Feature, Kind};

/// A ring of material: a range of z and a range of radius, each rising.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Band {
    pub(crate) z: [f64; 2],
    pub(crate) radius: [f64; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, schemars::JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum End {
    Front,
    Back,
}

/// The shoulders of one region: those on one side of the largest diameter, or of a bore's smallest.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Staircase {
    pub(crate) place: Place,
    pub(crate) end: End,
    /// The shoulders' indices, from the end of the part inward.
    pub(crate) features: Vec<usize>,
    /// In (z, height): the part's end, each shoulder's inside corner, and the stock's surface.
    corners: Vec<DVec2>,
}

impl Band {
    /// How far a tool feeds to rough it out in ordinary passes along the axis: a cost that needs no shop.
    pub(crate) fn travel(&self) -> f64 {
        self.travel_at(2.0)
    }

    /// The same, in passes of this depth.
    pub(crate) fn travel_at(&self, depth: f64) -> f64 {
        const APPROACH: f64 = 2.0;
        ((self.radius[1] - self.radius[0] - NEAR) / depth).ceil() * (self.z[1] - self.z[0] + APPROACH)
    }

    /// From opposite corners in (z, height).
    pub(super) fn between(corners: [DVec2; 2]) -> Self {
        let [a, b] = corners.map(|corner| DVec2::new(corner.x, corner.y.abs()));
        Self { z: [a.x.min(b.x), a.x.max(b.x)], radius: [a.y.min(b.y), a.y.max(b.y)] }
    }
}

impl Turned {
    /// The regions that have shoulders. Grooves and recesses count as filled.
    pub(crate) fn staircases(&self, features: &[Feature]) -> Vec<Staircase> {
        let regions = (0..self.outlines.len()).flat_map(|outline| [(outline, End::Front), (outline, End::Back)]);
        let staircases = regions.map(|(outline, end)| self.staircase(outline, end, features));
        staircases.filter(|staircase| !staircase.features.is_empty()).collect()
    }

    fn staircase(&self, index: usize, end: End, features: &[Feature]) -> Staircase {
        let outline = &self.outlines[index];
        let [low, high] = bounds(&outline.stretches);
        let mut spans: Vec<_> = self.spans.iter().filter(|span| span.outline == index).collect();
        if end == End::Back {
            spans.reverse();
        }
        let mut corners = vec![DVec2::new(if end == End::Front { high.x } else { low.x }, low.y)];
        let (mut shoulders, mut passed) = (Vec::new(), f64::NEG_INFINITY);
        for span in spans {
            let stretches = &outline.stretches[span.stretches.clone()];
            let opens_here = (stretches[0].term.form == Form::Cylinder) == (end == End::Front);
            // One that lies behind something higher can't be reached from this end.
            if features[span.feature].kind == Kind::Shoulder && opens_here && stretches[0].to.y > passed - NEAR {
                corners.push(stretches[0].to);
                shoulders.push(span.feature);
            }
            passed = passed.max(bounds(stretches)[1].y);
            if near(passed, high.y) {
                break;
            }
        }
        corners.push(high);
        Staircase { place: outline.place, end, features: shoulders, corners }
    }
}

impl Staircase {
    /// In how many orders its shoulders can be cut. None if that is past counting.
    pub(crate) fn orders(&self) -> Option<u64> {
        (1..=self.features.len() as u64).try_fold(1u64, u64::checked_mul)
    }

    /// How many different sets of volumes those orders give.
    pub(crate) fn count(&self) -> Option<u64> {
        (0..self.features.len() as u64).try_fold(1u64, |count, n| Some(count.checked_mul(4 * n + 2)? / (n + 2)))
    }

    /// Every interpretation, as volumes in an order that can be cut. Ask for `count` first.
    pub(crate) fn interpretations(&self) -> Vec<Vec<Band>> {
        self.between(0, self.corners.len() - 1)
    }

    fn between(&self, outer: usize, inner: usize) -> Vec<Vec<Band>> {
        if inner == outer + 1 {
            return vec![Vec::new()];
        }
        let mut all = Vec::new();
        for first in outer + 1..inner {
            let behind = self.between(first, inner);
            for ahead in self.between(outer, first) {
                all.extend(
                    behind.iter().map(|behind| [&[self.band(outer, first, inner)], &ahead[..], behind].concat()),
                );
            }
        }
        all
    }

    /// What shoulder `first` takes when it is cut before the others between `outer` and `inner`.
    fn band(&self, outer: usize, first: usize, inner: usize) -> Band {
        Band::between([self.corners[first], DVec2::new(self.corners[outer].x, self.corners[inner].y)])
    }

    /// The interpretation whose volumes cost least in all. It takes N³ / 6 costings.
    pub(crate) fn cheapest(&self, cost: impl Fn(&Band) -> f64) -> Vec<Band> {
        let count = self.corners.len();
        let mut best = vec![vec![(0.0, 0); count]; count];
        for width in 2..count {
            for (outer, inner) in (0..count - width).map(|outer| (outer, outer + width)) {
                let total =
                    |first: usize| cost(&self.band(outer, first, inner)) + best[outer][first].0 + best[first][inner].0;
                let choices = (outer + 1..inner).rev().map(|first| (total(first), first));
                best[outer][inner] = choices.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default();
            }
        }
        let (mut bands, mut waiting) = (Vec::new(), vec![(0, count - 1)]);
        while let Some((outer, inner)) = waiting.pop() {
            if inner > outer + 1 {
                let first = best[outer][inner].1;
                bands.push(self.band(outer, first, inner));
                waiting.extend([(first, inner), (outer, first)]);
            }
        }
        bands
    }
}
