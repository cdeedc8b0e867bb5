//! Makes a lathe tool of a library's insert and holder. What the library lacks comes from their ISO 5608 code, if the
//! tool's name has one.

use super::Tool;
use super::kind::Kind;
use super::record::Record;
use crate::base::plain;
use crate::shop::{BoringBar, GroovingTool, Hand, Side, TurningTool};

/// Degrees between the trailing side and the steepest slope that it goes down.
const BACK_CLEARANCE: f64 = 5.0;
/// Two entering angles that are this near are of one kind of holder.
const SAME_STYLE: f64 = 2.5;
/// That of a small insert.
const SHORT_EDGE: f64 = 7.0;
/// The share of its edge that an insert may cut with, for each degree of its point.
const DEPTH_SHARE: f64 = 0.0035;
/// In diameters: how far a steel bar stands out, and the room round it in the least bore.
const BAR_REACH: f64 = 4.0;
const BAR_ROOM: f64 = 0.1;
/// In widths.
const BLADE_DEPTH: f64 = 4.0;

/// By ISO 1832. A round insert has none.
pub(super) fn insert_angle(shape: char) -> Option<f64> {
    let angles =
        [('C', 80.0), ('D', 55.0), ('E', 75.0), ('M', 86.0), ('S', 90.0), ('T', 60.0), ('V', 35.0), ('W', 80.0)];
    angles.into_iter().find(|own| own.0 == shape.to_ascii_uppercase()).map(|own| own.1)
}

/// By ISO 5608.
pub(super) fn entering_angle(style: char) -> Option<f64> {
    Some(match style.to_ascii_uppercase() {
        'A' | 'F' | 'G' => 90.0,
        'B' | 'K' | 'R' => 75.0,
        'D' | 'S' => 45.0,
        'E' | 'T' => 60.0,
        'H' | 'Q' => 107.5,
        'J' | 'U' => 93.0,
        'L' => 95.0,
        'M' => 50.0,
        'N' | 'P' => 62.5,
        'V' => 72.5,
        _ => return None,
    })
}

/// The point angle, entering angle and hand in a code such as `DCLNR`.
fn code(name: &str) -> Option<(f64, f64, Hand)> {
    name.split(|c: char| !c.is_ascii_alphabetic()).find_map(|word| {
        let &[
            b'C' | b'D' | b'M' | b'P' | b'S' | b'W',
            shape,
            style,
            b'B' | b'C' | b'N' | b'P',
            hand @ (b'R' | b'L' | b'N'),
        ] = word.to_ascii_uppercase().as_bytes()
        else {
            return None;
        };
        Some((
            insert_angle(shape.into())?,
            entering_angle(style.into())?,
            if hand == b'L' { Hand::Left } else { Hand::Right },
        ))
    })
}

pub(super) fn tool(record: &Record, kind: Kind, assumed: &mut Vec<String>) -> Result<Tool, String> {
    let mut assume = |what: &str, size: f64| {
        assumed.push(format!("{what} {}", plain(size)));
        size
    };
    let (name, number) = (record.name.clone(), record.number);
    let nose_radius =
        record.corner_radius.filter(|radius| (0.01..=10.0).contains(radius)).ok_or("it has no nose radius")?;
    let sizes = [record.width, record.depth, record.shank, record.diameter, record.tip_offset, record.stick_out];
    if sizes.iter().chain([&record.inscribed_circle]).flatten().any(|size| !(0.05..=1000.0).contains(size)) {
        return Err("its sizes must be from 0.05 to 1,000 mm".to_owned());
    }
    if kind == Kind::Grooving {
        let width = record.width.ok_or("it has no width")?;
        let blade = GroovingTool {
            parts_off: ["part", "cut"].iter().any(|word| name.to_lowercase().contains(word)),
            name,
            number,
            side: Side::Outside,
            width,
            corner_radius: nose_radius,
            max_depth: record.depth.unwrap_or_else(|| assume("depth", BLADE_DEPTH * width)),
            hand: record.hand.unwrap_or_default(),
            bar: None,
            diameters: None,
        };
        return blade.fault().map_or(Ok(Tool::Grooving(blade)), |fault| Err(fault.to_owned()));
    }
    let (point_angle, entering_angle, hand) = angles(record)?;
    let ramp_angle = (180.0 - point_angle - entering_angle - BACK_CLEARANCE).max(0.0);
    if kind == Kind::Boring {
        let diameter = record.shank.or(record.diameter).ok_or("it has no bar diameter")?;
        let tip_offset = record.tip_offset.ok_or("it has no tip offset, from its bar's axis")?;
        let least_bore = assume("least bore", tip_offset + (0.5 + BAR_ROOM) * diameter);
        let reach = record.stick_out.unwrap_or_else(|| assume("stick-out", BAR_REACH * diameter));
        let bar = BoringBar {
            name,
            number,
            diameter,
            tip_offset,
            least_bore,
            reach,
            nose_radius,
            point_angle,
            entering_angle,
            ramp_angle,
        };
        let fault = bar.fault().or((hand == Hand::Left).then_some("chipload bores with right-hand bars alone"));
        return fault.map_or(Ok(Tool::Boring(bar)), |fault| Err(fault.to_owned()));
    }
    let edge_length = record.inscribed_circle.map(|circle| circle / point_angle.to_radians().sin().max(0.5));
    let edge_length = edge_length.unwrap_or_else(|| assume("edge length", SHORT_EDGE.max(8.0 * nose_radius)));
    let max_depth = record.depth.unwrap_or(DEPTH_SHARE * point_angle * edge_length);
    assumed.push("a holder 25 square".to_owned());
    let tool = TurningTool {
        name,
        number,
        hand,
        point_angle,
        entering_angle,
        edge_length,
        nose_radius,
        ramp_angle,
        max_depth,
    };
    tool.fault().map_or(Ok(Tool::Turning(tool)), |fault| Err(fault.to_owned()))
}

/// From the library's own fields, which its name must not contradict, or else from its name.
fn angles(record: &Record) -> Result<(f64, f64, Hand), String> {
    let stated = record.point_angle.zip(record.entering_angle);
    match (stated, code(&record.name)) {
        (Some((point, entering)), Some(named))
            if point != named.0 || (entering - named.1).abs() > SAME_STYLE || record.hand != Some(named.2) =>
        {
            Err("the code in its name does not agree with its insert, its holder's style or its hand".to_owned())
        }
        (Some((point, entering)), _) => Ok((point, entering, record.hand.unwrap_or_default())),
        (None, Some(named)) => Ok(named),
        (None, None) => Err("its insert is round, or nothing gives its angles: name it by its ISO code".to_owned()),
    }
}
