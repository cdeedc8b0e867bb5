//! Feature subtraction, after Al-wswasi (2019): what must go from the minimum blank, level by level.

use glam::DVec2;
use serde::{Deserialize, Serialize};

use super::{Band, Outline, Place, Stretch, Turned, bounds};
use crate::features::definition::Form;
use crate::features::node::{NEAR, along, near};
use crate::features::{Feature, HoleStep, Kind};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Volume {
    pub(crate) place: Place,
    pub(crate) form: VolumeForm,
    /// The box round it. A hole's radii are about its own axis.
    pub(crate) band: Band,
    /// A layer's front and back.
    pub(crate) walls: Option<[Wall; 2]>,
    /// The index of the feature that it is, unless it is a layer.
    pub(crate) feature: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, schemars::JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum VolumeForm {
    /// An end face, even with no stock on it.
    End,
    /// All that lies between two levels of the profile.
    Layer,
    Groove,
    Drilled,
}

/// The four sides that a layer can have, which give it 16 shapes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, schemars::JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Wall {
    Plane,
    Cone,
    Convex,
    Concave,
}

/// A piece of profile that only rises or only falls.
#[derive(Clone, Copy)]
struct Piece {
    ends: [DVec2; 2],
    centre: Option<DVec2>,
    wall: Wall,
}

impl Turned {
    /// The diameter and length of the least bar that holds the part.
    pub(crate) fn minimum_blank(&self) -> (f64, f64) {
        let [low, high] = self.outlines.first().map_or([DVec2::ZERO; 2], |outside| bounds(&outside.stretches));
        (2.0 * high.y, high.x - low.x)
    }

    /// Shape by shape, each before those that it covers. Then the steps of each hole that runs along the axis.
    pub(crate) fn volumes(&self, features: &[Feature]) -> Vec<Volume> {
        let mut volumes = Vec::new();
        for (index, outline) in self.outlines.iter().enumerate() {
            let spans: Vec<_> = self.spans.iter().filter(|span| span.outline == index).collect();
            if spans.is_empty() && outline.place != Place::External {
                continue;
            }
            let last = outline.stretches.len() - 1;
            let mut filled = vec![false; last + 1];
            let mut own = Vec::new();
            for span in spans {
                let stretches = &outline.stretches[span.stretches.clone()];
                let at_end =
                    outline.place == Place::External && (span.stretches.start == 0 || span.stretches.end > last);
                let form = match features[span.feature].kind {
                    Kind::Face if at_end => VolumeForm::End,
                    Kind::FaceGroove => VolumeForm::Groove,
                    Kind::Groove | Kind::Recess | Kind::Taught | Kind::Unknown if is_independent(stretches) => {
                        VolumeForm::Groove
                    }
                    _ => continue,
                };
                filled[span.stretches.clone()].fill(true);
                let band = Band::between(bounds(stretches));
                own.push(Volume { place: outline.place, form, band, walls: None, feature: Some(span.feature) });
            }
            volumes.extend(layers(outline, &filled));
            volumes.extend(own);
        }
        volumes.extend(features.iter().enumerate().flat_map(|(index, feature)| self.drilled(index, feature)));
        volumes
    }

    /// The smallest diameter to its full depth, and then each wider step.
    fn drilled(&self, index: usize, feature: &Feature) -> Vec<Volume> {
        let Some(hole) = feature.hole.as_ref().filter(|hole| along(hole.axis.direction, self.axis.direction)) else {
            return Vec::new();
        };
        let (mouth, sense) =
            (self.axis.section(hole.axis.point).x, hole.axis.direction.dot(self.axis.direction).signum());
        let place = match feature.through {
            Some(true) => Place::Through,
            _ if sense > 0.0 => Place::Front,
            _ => Place::Back,
        };
        let mut steps = hole.steps.clone();
        steps.sort_by(|a, b| a.diameter.total_cmp(&b.diameter));
        let mut cleared = 0.0;
        let volume = |step: &HoleStep| {
            let (from, to) = (DVec2::new(mouth, cleared), DVec2::new(mouth - sense * step.depth, step.diameter / 2.0));
            cleared = to.y;
            Volume {
                place,
                form: VolumeForm::Drilled,
                band: Band::between([from, to]),
                walls: None,
                feature: Some(index),
            }
        };
        steps.iter().map(volume).collect()
    }
}

/// It dips between rims of one height. Where they differ it is part of a layer.
fn is_independent(stretches: &[Stretch]) -> bool {
    let rim = stretches[0].from.y;
    near(rim, stretches[stretches.len() - 1].to.y) && near(rim, bounds(stretches)[1].y)
}

/// The layers fill the profile as water would, between walls at the blank's ends. One sweep finds them all.
fn layers(outline: &Outline, filled: &[bool]) -> Vec<Volume> {
    let kept = outline.stretches.iter().zip(filled).filter(|(_, filled)| !**filled);
    let mut pieces: Vec<Piece> = kept.flat_map(|(stretch, _)| pieces(stretch)).collect();
    let (Some(&Piece { ends: [first, _], .. }), Some(&Piece { ends: [_, last], .. })) = (pieces.first(), pieces.last())
    else {
        return Vec::new();
    };
    let [low, high] = bounds(&outline.stretches);
    let plane = |from: DVec2, to: DVec2| Piece { ends: [from, to], centre: None, wall: Wall::Plane };
    pieces.insert(0, plane(DVec2::new(first.x, high.y), first));
    pieces.push(plane(last, DVec2::new(last.x, high.y)));

    let mut volumes = Vec::new();
    let volume = |form, corners, walls| Volume {
        place: outline.place,
        form,
        band: Band::between(corners),
        walls,
        feature: None,
    };
    let mut falling: Vec<Piece> = Vec::new();
    for piece in pieces {
        let [mut level, top] = piece.ends.map(|end| end.y);
        if top < level - NEAR {
            falling.push(piece);
        }
        while let Some(&front) = falling.last().filter(|_| level < top - NEAR) {
            let next = top.min(front.ends[0].y);
            if next > level + NEAR {
                let corners = [DVec2::new(piece.z_at(next), level), DVec2::new(front.z_at(next), next)];
                volumes.push(volume(VolumeForm::Layer, corners, Some([front.wall, piece.wall])));
                level = next;
            }
            if front.ends[0].y < top + NEAR {
                falling.pop();
            }
        }
    }
    if outline.place == Place::Through {
        volumes.push(volume(VolumeForm::Drilled, [DVec2::new(low.x, 0.0), high], None));
    }
    // A layer is found after those under it, and must be cut before them.
    volumes.reverse();
    volumes
}

fn pieces(stretch: &Stretch) -> Vec<Piece> {
    let wall = match stretch.term.form {
        Form::Plane => Wall::Plane,
        Form::Convex | Form::Sphere => Wall::Convex,
        Form::Concave => Wall::Concave,
        _ => Wall::Cone,
    };
    let points: Vec<_> = stretch.turning_points().collect();
    points.windows(2).map(|ends| Piece { ends: [ends[0], ends[1]], centre: stretch.centre, wall }).collect()
}

impl Piece {
    fn z_at(&self, height: f64) -> f64 {
        let [from, to] = self.ends;
        match self.centre {
            Some(centre) => {
                let reach = (centre.distance_squared(from) - (height - centre.y).powi(2)).max(0.0).sqrt();
                centre.x + reach.copysign(from.x.midpoint(to.x) - centre.x)
            }
            None => from.x + (to.x - from.x) * (height - from.y) / (to.y - from.y),
        }
    }
}
