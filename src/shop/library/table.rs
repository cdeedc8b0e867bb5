//! CSV, from a spreadsheet or another CAM system: any delimiter, titles above, and several tables in one file.

use super::kind::Kind;
use super::record::{Record, names_carbide, stated, tool_number};
use crate::base::InputError;
use crate::shop::text::squashed;
use crate::shop::units::{Quantity, number_and_rest};
use crate::shop::{Hand, Units};

const DELIMITERS: [u8; 4] = *b"|\t;,";
/// Two diameters that are this near, as a share, are one.
const SAME: f64 = 0.01;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Column {
    Number,
    Name,
    Type,
    Units,
    Material,
    Direction,
    Diameter,
    FluteLength,
    ShoulderLength,
    Neck,
    Shank,
    StickOut,
    OverallLength,
    CornerRadius,
    PointAngle,
    TaperAngle,
    Tip,
    Pitch,
    ThreadsPerInch,
    Teeth,
    Hand,
    TipOffset,
    Width,
    Depth,
}

/// Where a file has several of a column's headings, the first of these is taken.
const HEADINGS: [(Column, &[&str]); 24] = [
    (Column::Number, &["toolnumber", "toolno", "toolnr", "tool#", "number", "t", "t#", "no", "nr", "#", "tool"]),
    (Column::Name, &["name", "toolname", "description", "tooldescription", "bezeichnung", "comment", "tool"]),
    (Column::Type, &["type", "kind", "typ", "tooltype", "shape"]),
    (Column::Units, &["unit", "units"]),
    (Column::Material, &["toolmaterial", "material"]),
    (Column::Direction, &["spindledir", "spindledirection"]),
    (Column::Diameter, &["diameter", "dia", "diam", "cuttingdiameter", "tooldiameter", "durchmesser", "dc", "d", "ø"]),
    (
        Column::FluteLength,
        &["flutelength", "lengthofcut", "cuttinglength", "cutlength", "loc", "lcf", "schneidenlänge"],
    ),
    (Column::ShoulderLength, &["shoulderlength", "reach", "necklength"]),
    (Column::Neck, &["neck", "neckdiameter", "shoulderdiameter"]),
    (Column::Shank, &["shank", "shankdiameter", "shankdia", "shaftdiameter", "bardiameter"]),
    (Column::StickOut, &["stickout", "lengthbelowholder", "bodylength", "projection"]),
    (Column::OverallLength, &["overalllength", "totallength", "oal", "length"]),
    (Column::CornerRadius, &["cornerradius", "noseradius"]),
    (Column::PointAngle, &["pointangle", "tipangle", "includedangle", "angle"]),
    (Column::TaperAngle, &["taperangle"]),
    (Column::Tip, &["tip", "tipdiameter"]),
    (Column::Pitch, &["pitch", "threadpitch"]),
    (Column::ThreadsPerInch, &["tpi"]),
    (Column::Teeth, &["flutes", "teeth", "#offlutes", "numberofflutes", "noofflutes"]),
    (Column::Hand, &["hand"]),
    (Column::TipOffset, &["tipoffset"]),
    (Column::Width, &["width", "groovewidth"]),
    (Column::Depth, &["maxdepth"]),
];

struct Row {
    line: u32,
    cells: Vec<String>,
}

/// Each column with its place, and with its units if its heading states them.
struct Header(Vec<(Column, usize, Option<Units>)>, Vec<String>);

pub(super) fn records(text: &str, bare: Units) -> Result<Vec<Record>, InputError> {
    let widest = |rows: &Vec<Row>| rows.iter().filter_map(Header::of).map(|header| header.0.len()).max();
    let rows = DELIMITERS.into_iter().map(|delimiter| rows(text, delimiter)).max_by_key(widest).unwrap_or_default();
    if !rows.iter().filter_map(Header::of).any(|header| header.lists_tools()) {
        return Err(InputError::new("no row of this file has the headings of a tool table")
            .help("head its columns Number, Type, Name, Diameter, Flute length and Stick-out"));
    }
    let (mut header, mut records) = (None::<Header>, Vec::new());
    for row in &rows {
        let filled = || row.cells.iter().filter(|cell| !cell.is_empty());
        if let Some(new) = Header::of(row) {
            header = Some(new).filter(Header::lists_tools);
        } else if let Some(header) = &header
            && filled().count() > 1
            && filled().next().is_some_and(|first| !first.ends_with(':') && !first.starts_with("# "))
        {
            records.extend(header.record(row, bare)?);
        }
    }
    Ok(records)
}

fn rows(text: &str, delimiter: u8) -> Vec<Row> {
    let mut reader = csv::ReaderBuilder::new();
    let reader = reader.delimiter(delimiter).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let row = |record: csv::StringRecord| {
        // A record's position is before the empty lines that lead up to it.
        let (line, start) = record.position().map_or((1, 0), |at| (at.line() as usize, at.byte() as usize));
        let skipped = text.bytes().skip(start).take_while(|&byte| byte == b'\n').count();
        Row { line: (line + skipped) as u32, cells: record.iter().map(cell).collect() }
    };
    reader.into_records().flatten().map(row).collect()
}

/// With no full-width forms, and without the spaces round it or the quotes that a space before them hid from the reader.
fn cell(text: &str) -> String {
    let narrow =
        |c: char| if ('！'..='～').contains(&c) { char::from(b'!' + (c as u32 - '！' as u32) as u8) } else { c };
    let text: String = text.chars().map(narrow).collect();
    let text = text.trim();
    let quoted = text.trim_start_matches('=').strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    quoted.unwrap_or(text).trim().to_owned()
}

/// Its words, and the units in or after them: `Diameter (mm)`, `dia_in`, `Diameter (tool_diameter)`.
fn heading(text: &str) -> (String, Option<Units>) {
    let (words, aside) = text.split_once(['(', '[']).unwrap_or((text, ""));
    let last = words.trim().rsplit_once([' ', '_', '/']).and_then(|(words, last)| Some((words, Units::named(last)?)));
    let words = last.map_or(words, |last| last.0).split('#').map(squashed).collect::<Vec<_>>().join("#");
    (words, Units::named(aside.trim_end_matches([')', ']'])).or(last.map(|last| last.1)))
}

impl Header {
    fn of(row: &Row) -> Option<Self> {
        if row.cells.iter().any(|cell| number_and_rest(cell).is_some_and(|(_, rest)| rest.is_empty())) {
            return None;
        }
        let (headings, mut columns) = (row.cells.iter().map(|cell| heading(cell)).collect::<Vec<_>>(), Vec::new());
        for (column, names) in HEADINGS {
            let places = names.iter().filter_map(|name| headings.iter().position(|heading| heading.0 == *name));
            let free = places.into_iter().find(|place| columns.iter().all(|(_, taken, _)| taken != place));
            columns.extend(free.map(|place| (column, place, headings[place].1)));
        }
        (columns.len() > 1).then(|| Self(columns, row.cells.clone()))
    }

    fn has(&self, column: Column) -> bool {
        self.0.iter().any(|own| own.0 == column)
    }

    /// A holder's table has sizes too.
    fn lists_tools(&self) -> bool {
        self.has(Column::Name) || self.has(Column::Type) || self.has(Column::Number) && self.has(Column::Diameter)
    }

    /// `None` for a row that is a note or a total.
    fn record(&self, row: &Row, bare: Units) -> Result<Option<Record>, InputError> {
        if row.cells.iter().skip(self.1.len()).any(|cell| !cell.is_empty()) {
            return Err(InputError::new("this row has more cells than its table has headings")
                .at_line(row.line)
                .help("put quotes round a name or a number that has a comma in it"));
        }
        let mut cells = Cells { header: self, row, bare, units_unstated: false, fault: None };
        let is_note = [Column::Type, Column::Name].iter().all(|&column| cells.text(column).is_empty())
            && cells.text(Column::Number).trim_start_matches(['T', 't']).parse::<f64>().is_err();
        Ok((!is_note).then(|| cells.record()))
    }
}

/// Reads one row, and keeps the first thing that is wrong with it.
struct Cells<'a> {
    header: &'a Header,
    row: &'a Row,
    bare: Units,
    units_unstated: bool,
    fault: Option<String>,
}

impl<'a> Cells<'a> {
    fn find(&self, column: Column) -> Option<(&'a str, usize, Option<Units>)> {
        let &(_, place, units) = self.header.0.iter().find(|own| own.0 == column)?;
        let is_blank =
            |cell: &str| ["", "-", "–", "—", "n/a", "#n/a", "na", "none", "null"].contains(&&*cell.to_lowercase());
        self.row.cells.get(place).filter(|cell| !is_blank(cell)).map(|cell| (cell.as_str(), place, units))
    }

    fn text(&self, column: Column) -> &'a str {
        self.find(column).map_or("", |found| found.0)
    }

    fn read<T>(&mut self, column: Column, what: &str, read: impl FnOnce(&str) -> Option<T>) -> Option<T> {
        let (cell, place, _) = self.find(column)?;
        let value = read(cell);
        if value.is_none() && self.fault.is_none() {
            self.fault = Some(format!("\"{cell}\" under {} is not {what}", self.header.1[place]));
        }
        value
    }

    fn number(&mut self, column: Column) -> Option<f64> {
        self.read(column, "a number", |cell| number_and_rest(cell).map(|read| read.0)).and_then(stated)
    }

    fn size(&mut self, column: Column) -> Option<f64> {
        let (cell, _, own) = self.find(column)?;
        let of_diameter = number_and_rest(self.text(Column::Diameter)).and_then(|(_, unit)| Units::named(unit));
        let of_table = self.header.0.iter().find(|own| own.0 == Column::Diameter).and_then(|own| own.2);
        let units = own.or_else(|| self.read(Column::Units, "mm or inch", Units::named)).or(of_table).or(of_diameter);
        self.units_unstated |= units.is_none() && number_and_rest(cell).is_some_and(|(_, unit)| unit.is_empty());
        let units = units.unwrap_or(self.bare);
        self.read(column, "a size", |cell| Quantity::Length.read(cell, units)).and_then(stated)
    }

    fn record(&mut self) -> Record {
        let (name, stated_type) = (self.text(Column::Name), self.text(Column::Type));
        let number = self.read(Column::Number, "a tool number", |cell| {
            let (value, _) = number_and_rest(cell.trim_start_matches(['T', 't'])).filter(|read| read.1.is_empty())?;
            tool_number(value).map(Some).or((value == 0.0).then_some(None))
        });
        // A name such as Bore1 is a type and a count.
        let (typed, named) =
            (Kind::of_type(stated_type), Kind::of_type(name.trim_end_matches(|c: char| c.is_ascii_digit())));
        if let Some((typed, named)) = typed.zip(named).filter(|&(typed, named)| !typed.goes_by(named)) {
            self.fault = Some(format!("its type says {}, and its name says {}", typed.name(), named.name()));
        }
        let per_inch =
            self.number(Column::ThreadsPerInch).map(|count| Quantity::Length.metric(1.0 / count, Units::Inch));
        let taper = self.number(Column::TaperAngle).filter(|_| matches!(typed, Some(Kind::Chamfer | Kind::Face)));
        let mut record = Record {
            number: number.flatten(),
            name: name.to_owned(),
            line: Some(self.row.line),
            stated_type: Some(typed.map_or(stated_type, |kind| kind.name()).to_owned()).filter(|own| !own.is_empty()),
            kind: if stated_type.is_empty() { named } else { typed },
            diameter: self.size(Column::Diameter),
            flute_length: self.size(Column::FluteLength),
            shoulder_length: self.size(Column::ShoulderLength),
            neck: self.size(Column::Neck),
            shank: self.size(Column::Shank),
            stick_out: self.size(Column::StickOut),
            overall_length: self.size(Column::OverallLength),
            corner_radius: self.size(Column::CornerRadius),
            point_angle: taper.map(|half| 2.0 * half).or_else(|| self.number(Column::PointAngle)),
            tip: self.size(Column::Tip),
            pitches: per_inch.or_else(|| self.size(Column::Pitch)).map(|pitch| [pitch; 2]),
            teeth: self.number(Column::Teeth),
            is_carbide: names_carbide(self.text(Column::Material)).or(names_carbide(name)),
            is_reversed: self.text(Column::Direction).eq_ignore_ascii_case("ccw"),
            hand: self
                .find(Column::Hand)
                .map(|own| if own.0.starts_with(['L', 'l']) { Hand::Left } else { Hand::Right }),
            tip_offset: self.size(Column::TipOffset),
            width: self.size(Column::Width),
            depth: self.size(Column::Depth),
            ..Record::default()
        };
        // Some systems give a tapered tool's diameter at its tip, from where it widens to its shank.
        if let Some(((half, length), shank)) = taper.zip(record.flute_length).zip(record.shank) {
            let tip = record.diameter.unwrap_or(0.0);
            if (tip + 2.0 * length * half.to_radians().tan() - shank).abs() < SAME * shank {
                (record.diameter, record.tip) = (Some(shank), stated(tip));
            }
        }
        Record { fault: self.fault.take(), units_unstated: self.units_unstated, ..record }
    }
}
