//! What planning gives.

use crate::base::{Diagnostic, Severity};
use crate::job::{Blank, Setup};
use crate::post::{self, Header};
use crate::shop::Material;
use crate::verify::Verified;

#[derive(Clone, Debug)]
pub(crate) struct Outcome {
    /// The shop's name for what is cut.
    pub(crate) material: String,
    pub(crate) material_assumed: bool,
    /// `None` if nothing can be cut.
    pub(crate) blank: Option<Blank>,
    pub(crate) setups: Vec<VerifiedSetup>,
    /// Those that planning adds to the inspection's.
    pub(crate) diagnostics: Vec<Diagnostic>,
    /// What each header says of the release, if this is one.
    pub(crate) release: Option<String>,
}

#[derive(Clone, Debug)]
pub(crate) struct VerifiedSetup {
    pub(crate) setup: Setup,
    pub(crate) program: Verified,
    /// The program's first line for each operation, counted from 1.
    pub(crate) first_lines: Vec<u32>,
}

impl VerifiedSetup {
    /// The names and texts of the files of setup `number`, counted from 1.
    pub(crate) fn files(&self, number: usize) -> impl Iterator<Item = (String, &str)> {
        post::files(self.program.text(), number)
    }
}

impl Outcome {
    pub(super) fn new(material: &Material, material_assumed: bool) -> Self {
        Self {
            material: material.name.clone(),
            material_assumed,
            blank: None,
            setups: Vec::new(),
            diagnostics: Vec::new(),
            release: None,
        }
    }

    /// Whether the programs leave a face unfinished. A design rule's error need not mean that they do.
    pub(crate) fn is_incomplete(&self) -> bool {
        self.diagnostics.iter().any(|diagnostic| diagnostic.severity == Severity::Error)
    }

    /// Each program's file name and text.
    pub(crate) fn programs(&self) -> impl Iterator<Item = (String, &str)> {
        (1..).zip(&self.setups).flat_map(|(number, setup)| setup.files(number))
    }

    /// The header of setup `index`, counted from 0, of `count`.
    pub(super) fn header(&self, part: &str, blank: &Blank, index: usize, count: usize, incomplete: bool) -> Header {
        let stock = blank.shape.to_string();
        let (material, material_assumed) = (self.material.clone(), self.material_assumed);
        Header {
            part: part.to_owned(),
            setup: index + 1,
            setups: count,
            material,
            material_assumed,
            stock,
            incomplete,
            release: self.release.clone(),
        }
    }
}
