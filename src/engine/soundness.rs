//! Whether a body can be planned, and what had to be mended for that.

use super::model::Measured;
use crate::base::tolerance::{GAP, MAX_GOUGE};
use crate::base::{Code, Diagnostic, FaceId, counted, exact};

impl Measured {
    /// Without a closed surface, nothing can be verified against it.
    pub(super) fn is_closed(&self) -> bool {
        self.mesh.failed.is_empty() && self.measures.volume > 0.0
    }

    /// Enough of it is sound to tell inside from outside, and so to judge its design.
    pub(super) fn is_mostly_sound(&self) -> bool {
        let uses = self.solid.uses();
        let free = uses.iter().filter(|&&uses| uses == 1).count();
        self.is_closed() || self.measures.volume > 0.0 && 4 * free < uses.len()
    }

    pub(super) fn remarks(&self) -> Vec<Diagnostic> {
        if self.is_closed() {
            [self.mended(), self.redrawn(), self.loose()].into_iter().flatten().collect()
        } else {
            vec![self.open()]
        }
    }

    fn open(&self) -> Diagnostic {
        let at = counted(self.mesh.failed.len(), "face");
        let fault = match (self.body.is_solid, self.mesh.failed.is_empty()) {
            (_, true) => Diagnostic::error(Code::OpenSolid, "the solid encloses nothing, so nothing is planned"),
            (true, false) => Diagnostic::error(
                Code::OpenSolid,
                format!("the solid is open or damaged at {at}, so nothing is planned"),
            ),
            (false, false) => {
                let message =
                    format!("the file holds surfaces and no solid, and they leave gaps of over {GAP} mm at {at}");
                Diagnostic::error(Code::NotASolid, message)
            }
        };
        let cure = if self.body.is_solid { "repair the solid in CAD" } else { "knit the surfaces into a solid" };
        fault.on(self.mesh.failed.iter().copied()).help(format!("{cure}, and export again"))
    }

    fn mended(&self) -> Option<Diagnostic> {
        let sewn = self.solid.edges.iter().filter_map(|edge| Some((edge.sewn?, &edge.faces[..])));
        let bridged = self.mesh.slits.iter().filter(|slit| slit.is_gap).map(|slit| (slit.width, &slit.faces[..]));
        let gaps: Vec<(f64, &[FaceId])> = sewn.chain(bridged).collect();
        let widest = gaps.iter().map(|gap| gap.0).reduce(f64::max)?;
        let message = format!(
            "faces that the file leaves unjoined are joined in {}; the widest gap is {} mm, and no face is moved",
            counted(gaps.len(), "place"),
            exact(widest)
        );
        Some(Diagnostic::info(Code::MendedSolid, message).on(gaps.iter().flat_map(|gap| gap.1).copied()))
    }

    fn redrawn(&self) -> Option<Diagnostic> {
        let redrawn: Vec<[FaceId; 2]> =
            self.solid.edges.iter().filter(|edge| edge.is_redrawn).map(|edge| edge.faces).collect();
        let edges = counted(redrawn.len(), "edge");
        let message = format!("the solid closes only with {edges} taken another way round between the same ends");
        let remark = Diagnostic::info(Code::MendedSolid, message).on(redrawn.iter().flatten().copied());
        (!redrawn.is_empty()).then(|| remark.help("check that these faces are as you drew them"))
    }

    /// The mesh follows the edges, so beside one that is off its face it is as far from that face.
    fn loose(&self) -> Option<Diagnostic> {
        let off = self.solid.face_ids().zip(self.measures.looseness.iter().copied());
        let slits = self.mesh.slits.iter().flat_map(|slit| slit.faces.iter().map(|&face| (face, slit.width)));
        let loose: Vec<(FaceId, f64)> = off.chain(slits).filter(|own| own.1 > MAX_GOUGE).collect();
        let most = loose.iter().map(|own| own.1).reduce(f64::max)?;
        let message = format!(
            "the file's edges lie up to {} mm off these faces, so cuts beside them are verified no closer than that",
            exact(most)
        );
        let remark = Diagnostic::warning(Code::InexactEdges, message).on(loose.iter().map(|own| own.0));
        Some(remark.measuring(most, MAX_GOUGE).help("heal the solid in CAD, or export it with a finer tolerance"))
    }
}
