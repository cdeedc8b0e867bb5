//! The rest of a batch of sheet work, as several copies on one sheet.

use glam::{DVec2, DVec3};

use super::turn_batch::VerifiedBatch;
use super::turn_remarks::no_batch_program;
use super::{Outcome, Settings};
use crate::base::{Code, Diagnostic};
use crate::gcode::Units;
use crate::job::{Blank, BlankShape, Machine, Nest, Setup};
use crate::milling;
use crate::post::{Header, post_nest};
use crate::standard::INCH;
use crate::verify::mill::Proof;

/// These keep a program to a length that a sender can hold.
const MOST_COPIES: usize = 48;
const MOST_MOVES: usize = 500_000;

/// The only setup of a part that is cut from sheet. It is kept, so that another quantity plans nothing again.
#[derive(Debug)]
pub(super) struct FirstCopy {
    pub(super) setup: Setup,
    pub(super) proof: Proof,
    pub(super) header: Header,
}

/// The copies of a batch's program, and the sheet that they take.
#[derive(Clone, Copy, Debug)]
pub(crate) struct NestedSheet {
    pub(crate) copies: usize,
    pub(crate) size: DVec3,
}

impl Outcome {
    /// Lays out the parts that follow the first, on as few sheets as will do, or says why that can't be done. What was
    /// made for another quantity is replaced.
    pub(super) fn nest(&mut self, settings: &Settings) {
        self.batches.values_mut().for_each(|batches| batches.retain(|batch| batch.sheet.is_none()));
        let outdated = self.no_copies.take();
        self.no_copies = self.add_copies(settings).err().map(|why| *why);
        for diagnostics in [&mut self.diagnostics, &mut self.reviewed] {
            diagnostics.retain(|own| Some(own) != outdated.as_ref());
            diagnostics.extend(self.no_copies.clone());
        }
    }

    fn add_copies(&mut self, settings: &Settings) -> Result<(), Box<Diagnostic>> {
        let rest = settings.shop.rates.batch.get() as usize - 1;
        let Some(Blank { shape: BlankShape::Sheet { size: for_one }, .. }) = self.blank else { return Ok(()) };
        if rest < 2 || self.has_faulty_faces() {
            return Ok(());
        }
        if self.setups.len() > 1 {
            return Err(one_at_a_time("it is cut from both sides"));
        }
        let Some(first) = &self.first_copy else { return Ok(()) };
        let nest = first.layout(rest, settings)?;
        let (Settings { shop, dialect, .. }, size) = (settings, for_one + nest.growth().extend(0.0));
        let header = Header { stock: BlankShape::Sheet { size }.to_string(), ..first.header.clone() };
        let instructions = milling::for_copies(&first.setup, (nest.count, size.x), &shop.mill);
        let text = post_nest(&Setup { instructions, ..first.setup.clone() }, nest, &header, dialect);
        let certified = first.proof.certify_nest(text, (nest, &first.setup.mounting), dialect, &shop.mill);
        let (program, sheet) =
            (certified.map_err(|finding| no_batch_program(0, &finding))?, NestedSheet { copies: nest.count, size });
        self.batches
            .entry(0)
            .or_default()
            .insert(0, VerifiedBatch { program, feed: None, vices: 1, sheet: Some(sheet) });
        Ok(())
    }
}

impl FirstCopy {
    /// For this many parts.
    fn layout(&self, rest: usize, Settings { shop, dialect, .. }: &Settings) -> Result<Nest, Box<Diagnostic>> {
        let room = self.proof.room_for_copies(&self.setup.mounting, &shop.mill);
        let [pitch, spare] =
            room.ok_or_else(|| one_at_a_time("its clamps or its cuts leave no room for a second copy"))?;
        // On the program's own grid, so that each copy's numbers round as the first's do.
        let step = if dialect.half(Machine::Mill).writing.units == Units::Inch { INCH / 10.0 } else { 1.0 };
        let pitch = (pitch / step).ceil() * step;
        let [columns, rows] = (spare / pitch + DVec2::ONE).to_array().map(|count| count as usize);
        let moves: usize = self.setup.operations.iter().map(|operation| operation.moves.len()).sum();
        let most = (columns * rows).min(MOST_COPIES).min(MOST_MOVES / moves.max(1)).max(1);
        let count = rest.div_ceil(rest.div_ceil(most));
        match (count, columns * rows) {
            (_, 1) => Err(one_at_a_time("the machine's travel has no room for a second copy")),
            (1, _) => Err(one_at_a_time("a program for two copies would be too long")),
            _ => Ok(Nest { count, columns: count.div_ceil(count.div_ceil(columns)), pitch }),
        }
    }
}

fn one_at_a_time(why: &str) -> Box<Diagnostic> {
    Box::new(Diagnostic::info(Code::BatchProgram, format!("each part of the batch takes a sheet of its own, as {why}")))
}
