//! What planning gives.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::cost::Cost;
use super::mill_nest::FirstCopy;
use super::mill_setups::faults;
use super::turn_batch::VerifiedBatch;
use super::{Inspection, Settings};
use crate::base::{Code, Diagnostic, InputError, Severity, plain};
use crate::features::Graph;
use crate::job::{Blank, Machine, Setup, Wear};
use crate::post::{self, Header};
use crate::process::{self, Dimension, Drawing, Precedence, Routing};
use crate::shop::Material;
use crate::standard::GeneralClass;
use crate::verify::Verified;

#[derive(Clone, Debug)]
pub(crate) struct Outcome {
    /// The shop's name for what is cut.
    pub(crate) material: String,
    /// The user's name for it, if that is another.
    pub(crate) grade: Option<String>,
    pub(crate) material_assumed: bool,
    /// What each header says of the body, where the file has others.
    pub(crate) body: Option<String>,
    /// Why every program stops before its first move.
    pub(crate) stops: Vec<String>,
    /// `None` if nothing can be cut.
    pub(crate) blank: Option<Blank>,
    pub(crate) setups: Vec<VerifiedSetup>,
    /// By the index of a setup: its programs for the rest of a batch, where those differ. That with most vices is first.
    pub(crate) batches: BTreeMap<usize, Vec<VerifiedBatch>>,
    pub(super) first_copy: Option<Arc<FirstCopy>>,
    /// Why a batch of sheet work is not laid out as copies. It is among the diagnostics too.
    pub(super) no_copies: Option<Diagnostic>,
    /// What the user is told: the inspection's diagnostics and the plan's, with one for each cause.
    pub(crate) reviewed: Vec<Diagnostic>,
    /// Those that planning adds to the inspection's.
    pub(crate) diagnostics: Vec<Diagnostic>,
    /// What each header says of the release, if this is one.
    pub(crate) release: Option<String>,
    pub(crate) precedence: Precedence,
    pub(crate) general_tolerance: GeneralClass,
    pub(crate) dimensions: Vec<Dimension>,
    pub(crate) cost: Cost,
    /// What "verified" takes for granted, in sentences.
    pub(crate) assumptions: Vec<String>,
    /// How often a program failed its check, and was planned again without what failed. Each is a planner's mistake.
    pub(crate) retries: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct VerifiedSetup {
    pub(crate) setup: Setup,
    pub(crate) program: Verified,
    /// The program's first line for each operation, counted from 1.
    pub(crate) first_lines: Vec<u32>,
    pub(crate) jaws: Option<VerifiedJaws>,
}

/// The cutting of a setup's soft jaws.
#[derive(Clone, Debug)]
pub(crate) struct VerifiedJaws {
    pub(crate) setup: Setup,
    pub(crate) program: Verified,
}

impl VerifiedSetup {
    /// The names and texts of the files of setup `number`, counted from 1.
    pub(crate) fn files(&self, number: usize) -> impl Iterator<Item = (String, &str)> {
        post::files(self.program.text(), format!("setup-{number}"))
    }

    pub(crate) fn jaws_file(&self, number: usize) -> Option<(String, &str)> {
        Some((format!("setup-{number}-jaws.nc"), self.jaws.as_ref()?.program.text()))
    }
}

impl Outcome {
    pub(super) fn new(material: &Material, material_assumed: bool) -> Self {
        Self {
            material: material.name.clone(),
            grade: None,
            material_assumed,
            body: None,
            stops: Vec::new(),
            blank: None,
            retries: 0,
            setups: Vec::new(),
            batches: BTreeMap::new(),
            first_copy: None,
            no_copies: None,
            reviewed: Vec::new(),
            diagnostics: Vec::new(),
            release: None,
            precedence: Precedence::default(),
            general_tolerance: GeneralClass::M,
            dimensions: Vec::new(),
            cost: Cost::default(),
            assumptions: Vec::new(),
        }
    }

    /// Adds all that follows from the finished setups. `part` is as drawn.
    pub(super) fn describe(&mut self, part: &Inspection, settings: &Settings) {
        let _span = tracing::debug_span!("describe").entered();
        let (Inspection { solid, features, annotations, attributions, demands, .. }, shop) = (part, &settings.shop);
        let (precedence, cycles) = Precedence::new(&part.process, solid, features, demands, &shop.process);
        let broken = Routing::of(self.setups.iter().map(|verified| &verified.setup)).broken_ties(&demands.ties);
        self.diagnostics.extend(cycles.into_iter().chain(broken));
        self.diagnostics.dedup();
        let drawing = Drawing { graph: &Graph::new(solid, &part.mesh), features, annotations, attributions };
        let setups = self.setups.iter().map(|verified| &verified.setup);
        self.diagnostics.extend(process::short_threads(drawing.graph, &demands.threads, setups));
        (self.precedence, self.general_tolerance) = (precedence, shop.process.general_tolerance);
        self.dimensions = process::dimensions(drawing, self.general_tolerance);
        self.cost = Cost::new(part, self, shop);
        self.assumptions = self.assumed(settings);
        self.diagnostics.extend(self.table_diameters(settings));
        self.reviewed = super::overruled::reviewed(&part.diagnostics, self, &shop.rules);
        if self.has_faulty_faces() {
            self.batches.retain(|&index, _| self.setups[index].setup.mounting.machine != Machine::Mill);
        }
        self.nest(settings);
        // The sheet is read beside the program, so its notes have the program's units.
        for setup in self.setups.iter_mut().map(|verified| &mut verified.setup) {
            if settings.dialect.half(setup.mounting.machine).writing.units == crate::gcode::Units::Inch {
                setup.tell_in_inches();
                self.assumptions.iter_mut().for_each(|text| *text = setup.in_inches(text));
            }
        }
    }

    /// The same plan, for settings that differ only in their rates and batch. `None` where those may change the plan:
    /// the lathe's planner weighs costs and repeats along the bar. The mill's doesn't read them.
    pub(crate) fn at_rates_of(&self, settings: &Settings, part: &Inspection) -> Option<Self> {
        let priced = || Self { cost: Cost::new(part, self, &settings.shop), ..self.clone() };
        let mut outcome = part.profile.is_none().then(priced)?;
        outcome.nest(settings);
        Some(outcome)
    }

    /// Whether some face won't come out as drawn, by however little. Nobody should be handed a batch of such parts.
    pub(super) fn has_faulty_faces(&self) -> bool {
        faults(&self.reviewed) > 0
    }

    /// A word on each compensated tool whose size is in LinuxCNC's tool table, where `G41` would take it for wear.
    fn table_diameters(&self, settings: &Settings) -> Vec<Diagnostic> {
        let mut remarks = Vec::new();
        for Setup { mounting, operations, .. } in self.setups.iter().map(|verified| &verified.setup) {
            for tool in operations.iter().filter(|own| own.is_compensated()).filter_map(|own| mounting.tool(own.tool)) {
                let Some((file, diameter)) = settings.shop.table_diameter(&tool.name) else { continue };
                let fact = format!("T{} has a D of {} mm in {file}", tool.number, plain(diameter));
                let remark = match settings.dialect.abilities(mounting.machine).wear {
                    Wear::Parameter => {
                        Diagnostic::info(Code::TableDiameter, format!("{fact}, which the program doesn't read"))
                            .help("leave it there: the tool's wear goes in the parameter at the top of the program")
                    }
                    Wear::Offset { .. } => Diagnostic::warning(
                        Code::TableDiameter,
                        format!("{fact}, and this post's G41 takes wear alone"),
                    )
                    .help("set the control's diameter offset to 0, or use the built-in `linuxcnc` post"),
                };
                remarks.extend((!remarks.contains(&remark)).then_some(remark));
            }
        }
        remarks
    }

    fn assumed(&self, settings: &Settings) -> Vec<String> {
        let (errors, Some(blank)) = (&settings.shop.errors, &self.blank) else { return Vec::new() };
        let guessed = if self.material_assumed { ", which was assumed" } else { "" };
        let mut assumptions = vec![
            format!("The material is {}{guessed}.", self.material_in_full()),
            format!(
                "The stock is a {}, and at most {} mm over on each side.",
                blank.shape,
                plain(errors.stock_oversize)
            ),
        ];
        for (index, mounting) in self.setups.iter().map(|verified| &verified.setup.mounting).enumerate() {
            let (machine, writing) = (mounting.machine.name(), &settings.dialect.half(mounting.machine).writing);
            let off = if mounting.machine == Machine::Lathe { errors.lathe.reclamping } else { errors.mill.reclamping };
            let clamped =
                format!("Work that is clamped again on the {machine} lies within {} mm of its place.", plain(off));
            let control = writing.assumes.iter().map(|setting| format!("The {machine}'s control: {setting}."));
            let tools = mounting
                .tools
                .iter()
                .filter_map(|tool| Some(format!("{}: {}.", tool.name, tool.notes.assumed.as_ref()?)));
            for assumption in (index > 0).then_some(clamped).into_iter().chain(control).chain(tools) {
                if !assumptions.contains(&assumption) {
                    assumptions.push(assumption);
                }
            }
        }
        assumptions
    }

    /// For whoever fetches the stock: two grades of one metal are cut alike, but make different parts.
    pub(crate) fn material_in_full(&self) -> String {
        self.grade.as_ref().map_or(self.material.clone(), |grade| format!("{grade}, cut as {}", self.material))
    }

    /// Programs that leave for the machine must not be for a guess at the material.
    pub(crate) fn require_material(&self) -> Result<(), InputError> {
        let cause = match &self.grade {
            _ if !self.material_assumed => return Ok(()),
            Some(name) => format!("the material \"{name}\" is not known"),
            None => "no material is stated".to_owned(),
        };
        Err(InputError::new(format!("{cause}, and the speeds for {} are only a guess", self.material))
            .help("state the material in CAD, as `material` in the part's job file, or in chipload.toml"))
    }

    /// Whether the programs leave a face unfinished. A design rule's error need not mean that they do.
    pub(crate) fn is_incomplete(&self) -> bool {
        self.diagnostics.iter().any(|diagnostic| diagnostic.severity == Severity::Error)
    }

    /// Each program's file name and text.
    pub(crate) fn programs(&self) -> impl Iterator<Item = (String, &str)> {
        (1..).zip(&self.setups).flat_map(|(number, setup)| {
            setup.jaws_file(number).into_iter().chain(setup.files(number)).chain(self.batch_files(number))
        })
    }

    /// The header of setup `index`, counted from 0, of `count`.
    pub(super) fn header(&self, part: &str, blank: &Blank, index: usize, count: usize, incomplete: bool) -> Header {
        let stock = blank.shape.to_string();
        // A thread may be given up before any planner sees it.
        let incomplete = incomplete || self.diagnostics.iter().any(|one| one.code == Code::ThreadNotCut);
        let (material, material_assumed) = (self.material_in_full(), self.material_assumed);
        Header {
            part: part.to_owned(),
            body: self.body.clone(),
            stops: self.stops.clone(),
            setup: index + 1,
            setups: count,
            material,
            material_assumed,
            stock,
            incomplete,
            jaws: false,
            batch: false,
            release: self.release.clone(),
        }
    }
}
