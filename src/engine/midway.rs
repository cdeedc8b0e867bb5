//! The workpiece partway through a plan, as the verifiers see it.

use glam::DVec3;

use super::turn::as_bar;
use super::{Inspection, Outcome, Settings, VerifiedSetup};
use crate::base::{Cancel, InputError, counted};
use crate::gcode::{self, Motion};
use crate::geom::Bounds;
use crate::job::Machine;
use crate::stock::Remains;
use crate::verify::LatheSimulation;
use crate::verify::mill::Workpiece;

/// Whether a point, in part coordinates, is material.
pub(crate) type Holds<'a> = dyn Fn(DVec3) -> bool + Sync + 'a;

/// Runs the programs to the end of an operation, or with `None` to the start of its setup. Both count from 0.
/// `look` is given a box round what is left.
pub(crate) fn stock_after<T>(
    part: &Inspection,
    outcome: &Outcome,
    settings: &Settings,
    (setup, operation): (usize, Option<usize>),
    look: impl FnOnce(Bounds, &Holds<'_>) -> T,
) -> Result<T, InputError> {
    let (Some(blank), Some(last)) = (&outcome.blank, outcome.setups.get(setup)) else {
        return Err(InputError::new(format!("the plan has {}", counted(outcome.setups.len(), "setup"))));
    };
    if operation.is_some_and(|operation| operation >= last.first_lines.len()) {
        return Err(InputError::new(format!("that setup has {}", counted(last.first_lines.len(), "operation"))));
    }
    let end = operation.map_or(0, |operation| last.first_lines.get(operation + 1).copied().unwrap_or(u32::MAX));
    let motions = |verified: &VerifiedSetup, home: DVec3| -> Result<Vec<Motion>, InputError> {
        let all = gcode::interpret(verified.program.text(), &settings.dialect, verified.setup.mounting.machine, home);
        let all = all.map_err(|error| InputError::new(error.message))?.into_iter();
        Ok(all.take_while(|motion| !std::ptr::eq(verified, last) || motion.line < end).collect())
    };
    let on = |machine| outcome.setups[..=setup].iter().filter(move |own| own.setup.mounting.machine == machine);

    let cancel = Cancel::default();
    let (part, _) = part.as_cut(&cancel).expect("nothing cancels this");
    let mut section = None;
    if let Some(profile) = part.profile.as_ref().filter(|_| on(Machine::Lathe).next().is_some()) {
        let mut lathe = LatheSimulation::new(profile, &part.mesh, blank, &part.demands)
            .map_err(|fault| InputError::new(fault.message))?;
        for verified in on(Machine::Lathe) {
            let mounting = &verified.setup.mounting;
            lathe.replay(mounting, &motions(verified, lathe.home(mounting))?, &cancel).expect("nothing cancels this");
        }
        section = Some(lathe.section(&as_bar(blank)));
    }
    let blank = &if section.is_some() { as_bar(blank) } else { blank.clone() };
    let mut work = Workpiece::new(&part.mesh, blank, section.as_ref());
    if let Some(casting) = settings.casting.as_ref().filter(|_| section.is_none()) {
        work = work.cast_as(casting);
    }
    for verified in on(Machine::Mill) {
        let mounting = &verified.setup.mounting;
        work = work.replay(mounting, &motions(verified, work.home(mounting))?).0;
    }
    let bounds = Remains::new(blank, section.as_ref()).bounds(glam::DAffine3::IDENTITY);
    Ok(look(bounds, &|point| work.holds(point)))
}
