//! The turned grooves that only a blade can cut, and the blades that could.

use super::{Review, exceeds};
use crate::features::{Feature, Form, Kind, Outline, Place, Span, bounds};
use crate::shop::{GroovingTool, Side};

/// An outside recess this wide takes a turning tool's whole holder, in millimetres.
const HOLDER_WIDTH: f64 = 16.0;

pub(super) struct Groove<'a> {
    pub(super) feature: &'a Feature,
    pub(super) side: Side,
    pub(super) width: f64,
    /// Below its lower rim.
    pub(super) depth: f64,
    /// The least diameter on the way in to an inside one, from the better end.
    pub(super) bore: f64,
}

pub(super) fn grooves<'a>(review: &Review<'a>) -> Vec<Groove<'a>> {
    let Some(turned) = &review.features.turned else { return Vec::new() };
    let groove = |span: &Span| {
        let (feature, outline) = (&review.features.all[span.feature], &turned.outlines[span.outline]);
        let stretches = &outline.stretches[span.stretches.clone()];
        let (first, last, width) = (stretches.first()?, stretches.last()?, feature.params.width?);
        let walled = first.term.form == Form::Plane && last.term.form == Form::Plane;
        let depth = first.from.y.min(last.to.y) - bounds(stretches)[0].y;
        let (side, depth) = match (feature.kind, outline.place) {
            (Kind::FaceGroove, _) => {
                (Side::Face, (first.from.x - first.to.x).abs().min((last.from.x - last.to.x).abs()))
            }
            (Kind::Groove | Kind::Recess, Place::External) if walled && width < HOLDER_WIDTH => (Side::Outside, depth),
            (Kind::Groove | Kind::Recess, place) if walled && place != Place::External => (Side::Inside, depth),
            _ => return None,
        };
        let bore = if side == Side::Inside { way_in(outline, span) } else { f64::INFINITY };
        Some(Groove { feature, side, width, depth, bore })
    };
    turned.spans.iter().filter_map(groove).collect()
}

fn way_in(outline: &Outline, span: &Span) -> f64 {
    let (ahead, behind) = (&outline.stretches[..=span.stretches.start], &outline.stretches[span.stretches.end - 1..]);
    let open = [(ahead, Place::Back), (behind, Place::Front)].into_iter().filter(|end| end.1 != outline.place);
    open.map(|(stretches, _)| -2.0 * bounds(stretches)[1].y).fold(0.0, f64::max)
}

impl Groove<'_> {
    /// The blades for its side that can get to it.
    pub(super) fn blades<'s>(&self, review: &Review<'s>) -> impl Iterator<Item = &'s GroovingTool> {
        let enters = |blade: &GroovingTool| blade.bar.is_none_or(|bar| !exceeds(bar.least_bore, self.bore));
        review.shop.lathe.grooving_tools.iter().filter(move |blade| blade.side == self.side && enters(blade))
    }

    /// How deep the blades that fit it go.
    pub(super) fn deepest_cut(&self, review: &Review) -> f64 {
        self.blades(review)
            .filter(|blade| !exceeds(blade.width, self.width))
            .map(|blade| blade.max_depth)
            .fold(0.0, f64::max)
    }
}
