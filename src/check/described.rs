//! A setup that the user describes, with tools from the shop, for programs that have no plan.

use std::f64::consts::PI;
use std::path::PathBuf;

use glam::{DAffine3, DQuat, DVec3};

use super::{Job, Stage};
use crate::base::InputError;
use crate::engine::Inspection;
use crate::job::{Blank, BlankShape, Fixture, LoadedTool, Machine, Mounting, ToolShape};
use crate::shop::{MillTool, Shop};
use crate::turning;

/// How much bar there is behind the part, unless the user says.
const SPARE_BAR: f64 = 30.0;
/// The jaws are not known, so the bar is held by this much of its very end.
const TOKEN_GRIP: f64 = 1.5;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Description {
    /// Numbers, and names in the shop's crib.
    pub(crate) tools: Vec<(u32, String)>,
    /// In work coordinates: a block's two corners, or a bar's diameter and the Z of its two ends.
    pub(crate) stock: Vec<f64>,
    /// Work zero, and the way that work Z points, in the part's coordinates.
    pub(crate) zero: Option<DVec3>,
    pub(crate) up: Option<DVec3>,
}

impl Description {
    pub(crate) fn job(
        &self,
        part: &Inspection,
        shop: &Shop,
        machine: Machine,
        programs: &[PathBuf],
    ) -> Result<Job, InputError> {
        let to_machine = self.placement(part, machine)?;
        let bounds = part.mesh.bounds(&part.solid, to_machine);
        let (shape, corner, fixtures) = match (machine, &self.stock[..]) {
            (Machine::Mill, []) => {
                let (side, top) = (shop.mill.block.side_allowance, shop.mill.block.top_allowance);
                block(bounds.min - DVec3::new(side, side, 0.0), bounds.max + DVec3::new(side, side, top))
            }
            (Machine::Mill, &[a, b, c, d, e, f]) => block(DVec3::new(a, b, c), DVec3::new(d, e, f)),
            (Machine::Lathe, []) => {
                let least =
                    2.0 * part.profile.as_ref().map_or(0.0, |profile| profile.radius) + shop.stock.bar_allowance;
                let sizes = shop.stock.bar_diameters.iter().copied().filter(|size| *size >= least);
                bar(
                    sizes.reduce(f64::min).unwrap_or(least),
                    bounds.min.z - SPARE_BAR,
                    bounds.max.z + shop.stock.end_allowance,
                )
            }
            (Machine::Lathe, &[diameter, one, other]) => bar(diameter, one.min(other), one.max(other)),
            (Machine::Mill, _) => return Err(InputError::new("a mill's --stock is two corners: X,Y,Z,X,Y,Z")),
            (Machine::Lathe, _) => {
                return Err(InputError::new("a lathe's --stock is a bar and its ends: DIAMETER,Z,Z"));
            }
        };
        let sizes = match shape {
            BlankShape::Bar { diameter, length } => DVec3::new(diameter, diameter, length),
            BlankShape::Block { size } | BlankShape::Casting { size } => size,
        };
        if !(sizes.min_element() >= 0.1 && sizes.max_element() < 1e4) {
            return Err(InputError::new("the stock's sizes must be from 0.1 to 10,000"));
        }
        let tools = self.tools.iter().map(|(number, name)| tool(*number, name, shop, machine));
        let mounting = Mounting { machine, to_machine, fixtures, tools: tools.collect::<Result<_, _>>()? };
        let threading_tools = mounting.tools.iter().filter(|tool| tool.thread).map(|tool| tool.number).collect();
        Ok(Job {
            blank: Blank { shape, to_part: to_machine.inverse() * DAffine3::from_translation(corner) },
            stages: vec![Stage { mounting, threading_tools, programs: programs.to_vec() }],
            fixtures_known: false,
        })
    }

    /// A mill's zero is the part's own origin, and a lathe's is on the axis, at the front.
    fn placement(&self, part: &Inspection, machine: Machine) -> Result<DAffine3, InputError> {
        let (mut up, mut zero) = (self.up.unwrap_or(DVec3::Z), DVec3::ZERO);
        if machine == Machine::Lathe {
            let profile = part.profile.as_ref().ok_or_else(super::not_turned)?;
            let axis = profile.axis;
            let wanted = self.up.unwrap_or(DVec3::AXES[axis.direction.abs().max_position()]);
            if wanted.dot(axis.direction).abs() < 0.5 {
                return Err(InputError::new("--up must run along the part's axis"));
            }
            let forward = wanted.dot(axis.direction) > 0.0;
            up = if forward { axis.direction } else { -axis.direction };
            zero = axis.point + axis.direction * if forward { profile.length } else { 0.0 };
        }
        // Upside down is a flip about X.
        let turn = if up.z < 1e-9 - 1.0 { DQuat::from_rotation_x(PI) } else { DQuat::from_rotation_arc(up, DVec3::Z) };
        Ok(DAffine3::from_quat(turn) * DAffine3::from_translation(-self.zero.unwrap_or(zero)))
    }
}

fn block(one: DVec3, other: DVec3) -> (BlankShape, DVec3, Vec<Fixture>) {
    (BlankShape::Block { size: (other - one).abs() }, one.min(other), Vec::new())
}

fn bar(diameter: f64, back: f64, front: f64) -> (BlankShape, DVec3, Vec<Fixture>) {
    let jaws = Fixture::Ring { z: [back, back + TOKEN_GRIP], radius: [diameter / 2.0, diameter / 2.0 + TOKEN_GRIP] };
    (BlankShape::Bar { diameter, length: front - back }, DVec3::Z * back, vec![jaws])
}

/// The tool of this name, or the only one whose name holds it.
fn tool(number: u32, name: &str, shop: &Shop, machine: Machine) -> Result<LoadedTool, InputError> {
    let wanted = name.trim().to_lowercase();
    let size =
        wanted.rsplit(' ').next().and_then(|size| size.parse().ok()).filter(|size: &f64| (0.1..1e3).contains(size));
    let drills = size.into_iter().flat_map(|size| shop.drills.matching(size));
    let mut crib: Vec<LoadedTool> = match machine {
        Machine::Mill => {
            let loaded = |tool: MillTool| {
                let shape = ToolShape::Mill { profile: tool.profile, flute_length: tool.flute_length };
                LoadedTool {
                    number,
                    name: tool.name,
                    shape,
                    drill: tool.kind.plunges(),
                    thread: false,
                    notes: Default::default(),
                }
            };
            shop.mill.crib().chain(drills.map(|drill| shop.mill.holding(drill))).map(loaded).collect()
        }
        Machine::Lathe => turning::each_loaded(shop, drills, number),
    };
    let names = |tools: &[LoadedTool]| tools.iter().map(|tool| tool.name.as_str()).collect::<Vec<_>>().join("; ");
    let all = names(&crib);
    let exact = crib.iter().any(|tool| tool.name.to_lowercase() == wanted);
    crib.retain(
        |tool| if exact { tool.name.to_lowercase() == wanted } else { tool.name.to_lowercase().contains(&wanted) },
    );
    match crib.len() {
        0 => Err(InputError::new(format!("the {} has no tool \"{name}\"", machine.name()))
            .help(format!("a drill goes by its set and size, such as \"twist drill 5\". The others are: {all}"))),
        2.. if !exact => Err(InputError::new(format!("\"{name}\" could be any of: {}", names(&crib)))),
        _ => Ok(crib.swap_remove(0)),
    }
}
