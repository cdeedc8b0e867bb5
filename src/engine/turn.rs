//! Plans the lathe's setups, posts them and verifies them. A tool whose path fails is planned without.

use super::{Inspection, Outcome, Settings, VerifiedSetup};
use crate::access::{Corner, Profile, Segment};
use crate::base::tolerance::{LEFTOVER, NOSE_RADIUS};
use crate::base::{Cancel, Cancelled, Diagnostic, FaceId, plain};
use crate::gcode::Dialect;
use crate::geom::Region;
use crate::job::{Blank, Machine, Setup};
use crate::mesh::Mesh;
use crate::post;
use crate::shop::Material;
use crate::turning::{self, Turning};
use crate::verify::{Finding, LatheSimulation, Leftover};

/// How many tools may be given up before the lathe is.
const RETRIES: usize = 4;

/// Lathe setups that have passed the verifier, but have no header yet: that depends on what the mill then does.
pub(super) struct Turned {
    pub(super) blank: Blank,
    pub(super) setups: Vec<Setup>,
    /// What they leave, in the blank's (z, radius).
    pub(super) section: Region,
    /// Of the faces on the profile.
    pub(super) leftovers: Vec<Leftover>,
    /// The faces that no lathe could finish.
    pub(super) off_profile: Vec<FaceId>,
    /// The programs, if their headers are right for a plan that ends here and is complete.
    verified: Vec<VerifiedSetup>,
}

pub(super) struct Turner<'a> {
    pub(super) part: &'a Inspection,
    pub(super) profile: &'a Profile,
    /// The one that the profile came from.
    pub(super) mesh: &'a Mesh,
    pub(super) settings: &'a Settings,
    pub(super) material: &'a Material,
    pub(super) cancel: &'a Cancel,
}

/// A finding, and the tool whose move drew it.
struct Rejection {
    finding: Finding,
    tool: Option<String>,
}

impl Turner<'_> {
    /// `Err` inside is why the lathe can't make the part.
    pub(super) fn plan(&self, outcome: &mut Outcome) -> Result<Result<Turned, Diagnostic>, Cancelled> {
        let (shop, dialect) = (&self.settings.shop, &self.settings.dialect);
        if !dialect.supports(Machine::Lathe) {
            let fault = Diagnostic::error("no-post", "this post has no lathe, so nothing is turned");
            return Ok(Err(fault.help("choose a post for a lathe, with --post")));
        }
        let features = &self.part.features;
        let staircases = features.turned.as_ref().map(|turned| turned.staircases(&features.all)).unwrap_or_default();
        let mut banned = Vec::new();
        loop {
            let Some(Turning { blank, setups, remarks }) =
                turning::plan(self.profile, &staircases, shop, self.material, &banned, self.cancel)?
            else {
                let size = format!(
                    "{} mm across and {} mm long",
                    plain(2.0 * self.profile.radius),
                    plain(self.profile.length)
                );
                let fault = Diagnostic::error(
                    "cannot-hold",
                    format!("the lathe has no bar for a part {size}, no way to hold it, or no tool for it"),
                );
                return Ok(Err(fault.help("check `lathe` and `stock.bar_diameters` in chipload.toml")));
            };
            match self.verify(outcome, &blank, &setups, setups.len(), false)? {
                Ok((simulation, verified)) => {
                    outcome.diagnostics.extend(remarks);
                    let (section, leftovers) = (simulation.section(), simulation.leftovers());
                    return Ok(Ok(Turned {
                        blank,
                        setups,
                        section,
                        leftovers,
                        off_profile: simulation.off_profile(),
                        verified,
                    }));
                }
                Err(Rejection { tool: Some(tool), finding }) if banned.len() < RETRIES && !banned.contains(&tool) => {
                    tracing::debug!("planning again without {tool}: line {}: {}", finding.line, finding.message);
                    banned.push(tool);
                }
                Err(rejection) => return Ok(Err(rejection.diagnostic())),
            }
        }
    }

    /// The programs, headed for a plan of `count` setups in all. Any text that changes is verified again.
    pub(super) fn programs(
        &self,
        outcome: &Outcome,
        turned: Turned,
        count: usize,
        incomplete: bool,
    ) -> Result<Result<Vec<VerifiedSetup>, Diagnostic>, Cancelled> {
        if count == turned.setups.len() && !incomplete {
            return Ok(Ok(turned.verified));
        }
        let verified = self.verify(outcome, &turned.blank, &turned.setups, count, incomplete)?;
        Ok(verified.map(|(_, verified)| verified).map_err(Rejection::diagnostic))
    }

    fn verify(
        &self,
        outcome: &Outcome,
        blank: &Blank,
        setups: &[Setup],
        count: usize,
        incomplete: bool,
    ) -> Result<Result<(LatheSimulation<'_>, Vec<VerifiedSetup>), Rejection>, Cancelled> {
        let dialect = &self.settings.dialect;
        match (self.verify_as(dialect, outcome, blank, setups, count, incomplete)?, dialect.longhand()) {
            // A cycle makes moves of its own, which may not fit where the planner's do.
            (Err(_), Some(longhand)) => self.verify_as(&longhand, outcome, blank, setups, count, incomplete),
            (verified, _) => Ok(verified),
        }
    }

    fn verify_as(
        &self,
        dialect: &Dialect,
        outcome: &Outcome,
        blank: &Blank,
        setups: &[Setup],
        count: usize,
        incomplete: bool,
    ) -> Result<Result<(LatheSimulation<'_>, Vec<VerifiedSetup>), Rejection>, Cancelled> {
        let shop = &self.settings.shop;
        let mut simulation = match LatheSimulation::new(self.profile, self.mesh, blank) {
            Ok(simulation) => simulation,
            Err(finding) => return Ok(Err(Rejection { finding, tool: None })),
        };
        let mut verified = Vec::new();
        for (index, setup) in setups.iter().enumerate() {
            let posted = post::post(setup, &outcome.header(&self.part.name, blank, index, count, incomplete), dialect);
            match simulation.run(&setup.mounting, &posted.text, dialect, &shop.lathe, self.cancel)? {
                Ok(program) => {
                    verified.push(VerifiedSetup { setup: setup.clone(), program, first_lines: posted.first_lines })
                }
                Err(mut findings) => {
                    let finding = findings.swap_remove(0);
                    let operation = posted.first_lines.iter().rposition(|&first| first <= finding.line);
                    let tool = operation.and_then(|index| setup.mounting.tool(setup.operations[index].tool));
                    return Ok(Err(Rejection { finding, tool: tool.map(|tool| tool.name.clone()) }));
                }
            }
        }
        Ok(Ok((simulation, verified)))
    }

    /// The whole plan, for a part that sees no other machine.
    pub(super) fn finish(&self, outcome: &mut Outcome, turned: Turned) -> Result<(), Cancelled> {
        let faults = [unreached(&turned.leftovers), needs_milling(&turned.off_profile)];
        let (blank, count) = (turned.blank.clone(), turned.setups.len());
        match self.programs(outcome, turned, count, faults.iter().any(Option::is_some))? {
            Ok(setups) => {
                (outcome.blank, outcome.setups) = (Some(blank), setups);
                outcome.diagnostics.extend(faults.into_iter().flatten());
            }
            Err(fault) => outcome.diagnostics.push(fault.on(self.part.solid.face_ids())),
        }
        Ok(())
    }
}

/// The fillet that a nose leaves in a corner drawn sharp is normal, so it is said once.
pub(super) fn nose_fillets(profile: &Profile) -> Option<Diagnostic> {
    let corners: Vec<Corner> = profile.inside_corners().collect();
    let at_corner = |segment: &&Segment| corners.iter().any(|corner| [segment.from, segment.to].contains(&corner.at));
    let faces: Vec<FaceId> = profile.loops.iter().flatten().filter(at_corner).flat_map(|s| s.faces.clone()).collect();
    let message = format!("turned inside corners that are drawn sharp keep the tool's radius, up to R{NOSE_RADIUS}");
    let remark =
        Diagnostic::info("nose-radius", message).help("where a mating part needs the corner, draw an undercut");
    (!faces.is_empty()).then(|| remark.on(faces))
}

fn needs_milling(faces: &[FaceId]) -> Option<Diagnostic> {
    let fault =
        Diagnostic::error("needs-milling", "these faces are not round about the axis, so the lathe leaves them");
    (!faces.is_empty()).then(|| fault.on(faces.iter().copied()))
}

fn unreached(leftovers: &[Leftover]) -> Option<Diagnostic> {
    let depth = leftovers.iter().map(|leftover| leftover.depth).reduce(f64::max)?;
    let area = plain(leftovers.iter().map(|leftover| leftover.area).sum());
    let message =
        format!("no lathe tool of this shop reaches here: up to {} mm stays on {area} mm² of the part", plain(depth));
    let faces: Vec<FaceId> = leftovers.iter().map(|leftover| leftover.face).collect();
    let fault = Diagnostic::error("unmachinable-region", message).on(faces).measuring(depth, LEFTOVER);
    Some(fault.help("make the recess wider or shallower, or add a tool that reaches it to chipload.toml"))
}

impl Rejection {
    fn diagnostic(self) -> Diagnostic {
        let Finding { code, message, .. } = self.finding;
        Diagnostic::error(
            "verification-failed",
            format!("no lathe program is written, as it failed its check ({code}): {message}"),
        )
        .help("if the post or the tools are your own, check them; else please report this part")
    }
}
