//! Finishing by the ball or chamfer mill that the job file names.

use super::sequence::Sequence;
use crate::base::FaceId;
use crate::milling::strategies::chamfer;
use crate::milling::strategies::surfacing;
use crate::milling::tools::cutter::Way;
use crate::shop::MillKind;

impl Sequence<'_, '_> {
    /// Sends each pinned ball or chamfer mill over its faces, before any other can finish them.
    pub(crate) fn pinned_shaping(&mut self) {
        let aspect = &self.scene.aspect;
        for pin in aspect.job.demands.cuts.iter().map(|pin| &pin.choice).filter(|pin| pin.tool.is_some()) {
            let faces =
                self.faces(|want| matches!(want.way, Way::Ball | Way::Chamfer) && pin.faces.contains(&want.face));
            let Some(cutter) = faces.first().and_then(|&face| aspect.job.pinned_cutter(face)) else { continue };
            let first = self.operations.len();
            match cutter.tool.kind {
                MillKind::Chamfer => {
                    self.operate(cutter, "chamfer", "chamfer", &faces, |router| chamfer::chamfer(router, &faces))
                }
                MillKind::Ball => {
                    self.make_room_for(cutter, Way::Ball);
                    let heights = |&face: &FaceId| {
                        let bounds = aspect.bounds[face.index()].grown(cutter.end.radius);
                        (face, [bounds.min.z, bounds.max.z])
                    };
                    let bands: Vec<_> = faces.iter().map(heights).collect();
                    self.operate(cutter, "surface", "finish slopes", &faces, |router| {
                        surfacing::finish(router, &bands)
                    });
                }
                _ => {}
            }
            self.explain(first, "The job file pins this tool.");
            self.review();
        }
    }
}
