//! The program for the rest of a mill's batch, once the first part has been measured.

use super::writer::Writer;
use super::{Header, Places, open, operations};
use crate::base::{counted, plain};
use crate::gcode::{Dialect, Moment};
use crate::job::{Nest, Setup};

/// The setup with no stop to measure. Each tool does its work in every vice before the next is loaded.
pub(crate) fn post_mill_batch(
    setup: &Setup,
    (vices, pitch): (usize, f64),
    header: &Header,
    dialect: &Dialect,
) -> String {
    let how = format!(
        "This makes {vices} parts, in vices that stand in a row along X, {} mm from centre to centre. \
         Load each alike, and set G54 to G{} on them in turn.",
        plain(pitch),
        53 + vices
    );
    repeated(setup, (Places::Vices(vices), (vices > 1).then_some(how)), header, dialect)
}

/// The same for several copies on one sheet.
pub(crate) fn post_nest(setup: &Setup, nest: Nest, header: &Header, dialect: &Dialect) -> String {
    let how = format!("This cuts {} parts from one sheet, in {} along X.", nest.count, counted(nest.rows(), "row"));
    repeated(setup, (Places::Copies(&nest.places().collect::<Vec<_>>()), Some(how)), header, dialect)
}

/// `how` is added to the operator's instructions.
fn repeated(setup: &Setup, (places, how): (Places<'_>, Option<String>), header: &Header, dialect: &Dialect) -> String {
    let half = dialect.half(setup.mounting.machine);
    let (mut setup, header) = (setup.for_batch(header.setup, half.wear()), Header { batch: true, ..header.clone() });
    setup.instructions.extend(how);
    let mut writer = Writer::new(half, &setup);
    open(&mut writer, &setup, &header, dialect, 0);
    operations(&mut writer, &setup, places, &header, dialect);
    writer.write(Moment::End, &[]);
    writer.finish()
}
