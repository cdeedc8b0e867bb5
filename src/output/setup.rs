//! Stock, setups, fixtures and tools in `plan.json`.

use glam::{DAffine3, DMat4, DVec2};
use schemars::JsonSchema;
use serde::Serialize;

use super::document::face_numbers;
use super::{rounded, triple};
use crate::engine::{Inspection, VerifiedSetup};
use crate::job::{self, Blank, BlankShape, LoadedTool, Machine, ToolShape};

/// Four rows, applied to column vectors.
type Matrix = [[f64; 4]; 4];
type Points = Vec<[f64; 2]>;

#[derive(Clone, Debug, Serialize, JsonSchema)]
#[serde(tag = "shape", rename_all = "kebab-case")]
pub(crate) enum Stock {
    Bar {
        diameter: f64,
        length: f64,
        to_part: Matrix,
    },
    Block {
        size: [f64; 3],
        to_part: Matrix,
    },
    /// The box round it.
    Casting {
        size: [f64; 3],
        to_part: Matrix,
    },
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub(crate) struct Setup {
    pub(crate) program: String,
    /// The files that are run after `program`, where each tool has its own.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) further_programs: Vec<String>,
    pub(crate) machine: Machine,
    pub(crate) to_machine: Matrix,
    pub(crate) instructions: Vec<String>,
    pub(crate) fixtures: Vec<Fixture>,
    pub(crate) tools: Vec<Tool>,
    pub(crate) operations: Vec<Operation>,
    pub(crate) seconds: f64,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
#[serde(tag = "shape", rename_all = "kebab-case")]
pub(crate) enum Fixture {
    Box { min: [f64; 3], max: [f64; 3] },
    Ring { z: [f64; 2], radius: [f64; 2] },
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub(crate) struct Tool {
    pub(crate) number: u32,
    pub(crate) name: String,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(crate) drill: bool,
    #[serde(flatten)]
    pub(crate) shape: Shape,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
#[serde(untagged)]
pub(crate) enum Shape {
    Lathe { edge: Points, body: Vec<Points> },
    Mill { profile: Points, flute_length: f64 },
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub(crate) struct Operation {
    pub(crate) kind: &'static str,
    pub(crate) name: String,
    pub(crate) tool: u32,
    pub(crate) faces: Vec<u64>,
    /// Where it starts in the program, counted from 1.
    pub(crate) line: u32,
}

fn matrix(placement: DAffine3) -> Matrix {
    DMat4::from(placement)
        .transpose()
        .to_cols_array_2d()
        .map(|row| row.map(|value| (value * 1e12).round() / 1e12 + 0.0))
}

fn points(points: &[DVec2]) -> Points {
    points.iter().map(|point| point.to_array().map(rounded)).collect()
}

impl Stock {
    pub(super) fn new(blank: &Blank) -> Self {
        let to_part = matrix(blank.to_part);
        match blank.shape {
            BlankShape::Bar { diameter, length } => {
                Self::Bar { diameter: rounded(diameter), length: rounded(length), to_part }
            }
            BlankShape::Casting { size } => Self::Casting { size: triple(size), to_part },
            BlankShape::Block { size } => Self::Block { size: triple(size), to_part },
        }
    }
}

impl Setup {
    pub(super) fn new(part: &Inspection, verified: &VerifiedSetup, number: usize) -> Self {
        let mut names = verified.files(number).map(|(name, _)| name);
        let job::Setup { mounting, instructions, operations, .. } = &verified.setup;
        let operation = |(operation, &line): (&job::Operation, &u32)| Operation {
            kind: operation.kind,
            name: operation.name.clone(),
            tool: operation.tool,
            faces: face_numbers(part, &operation.faces),
            line,
        };
        Self {
            program: names.next().unwrap_or_default(),
            further_programs: names.collect(),
            machine: mounting.machine,
            to_machine: matrix(mounting.to_machine),
            instructions: instructions.clone(),
            fixtures: mounting.fixtures.iter().map(Fixture::new).collect(),
            tools: mounting.tools.iter().map(Tool::new).collect(),
            operations: operations.iter().zip(&verified.first_lines).map(operation).collect(),
            seconds: (verified.program.seconds() * 10.0).round() / 10.0,
        }
    }
}

impl Fixture {
    fn new(fixture: &job::Fixture) -> Self {
        match *fixture {
            job::Fixture::Box { min, max } => Self::Box { min: triple(min), max: triple(max) },
            job::Fixture::Ring { z, radius } => Self::Ring { z: z.map(rounded), radius: radius.map(rounded) },
        }
    }
}

impl Tool {
    fn new(tool: &LoadedTool) -> Self {
        let shape = match &tool.shape {
            ToolShape::Lathe { edge, body } => {
                Shape::Lathe { edge: points(edge), body: body.iter().map(|piece| points(piece)).collect() }
            }
            ToolShape::Mill { profile, flute_length } => {
                Shape::Mill { profile: points(profile), flute_length: rounded(*flute_length) }
            }
        };
        Self { number: tool.number, name: tool.name.clone(), drill: tool.drill, shape }
    }
}
