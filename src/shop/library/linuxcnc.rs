//! LinuxCNC's tool table: `T1 P1 D6 ;end mill loc=13 stickout=22`.
//!
//! It has no units, types or lengths, so a mill tool's come from its comment. A lathe tool's angles are in `I` and `J`.

use super::kind::Kind;
use super::record::{Record, names_carbide, stated, tool_number};
use crate::base::InputError;
use crate::shop::text::squashed;
use crate::shop::units::Quantity;
use crate::shop::{Hand, Units};

/// Each line that has words, with its number and its comment.
fn lines(text: &str) -> impl Iterator<Item = (u32, &str, &str)> {
    let split = text.lines().map(|line| line.split_once(';').unwrap_or((line, "")));
    (1..).zip(split).map(|(line, (words, comment))| (line, words.trim(), comment)).filter(|line| !line.1.is_empty())
}

fn word(text: &str) -> Option<(char, f64)> {
    let letter = text.chars().next().filter(char::is_ascii_alphabetic)?;
    let value = text[1..].replace(',', ".").parse().ok().filter(|value: &f64| value.is_finite())?;
    Some((letter.to_ascii_uppercase(), value))
}

pub(super) fn is_table(text: &str) -> bool {
    lines(text).any(|(_, words, _)| {
        let letters: Option<String> = words.split_whitespace().map(|text| Some(word(text)?.0)).collect();
        letters.is_some_and(|letters| letters.contains('T') && letters.len() > 1)
    })
}

pub(super) fn records(text: &str, units: Units) -> Result<Vec<Record>, InputError> {
    let record = |(line, words, comment): (u32, &str, &str)| {
        let refusal = |message: String| InputError::new(message).at_line(line).help("a comment starts with ;");
        let read = |text| word(text).ok_or_else(|| refusal(format!("\"{text}\" is not a letter and a number")));
        let words: Vec<(char, f64)> = words.split_whitespace().map(read).collect::<Result<_, _>>()?;
        let value = |letter: char| words.iter().find(|word| word.0 == letter).map(|word| word.1);
        let record = Record {
            number: tool_number(value('T').ok_or_else(|| refusal("this line has no T word".to_owned()))?),
            name: comment.to_owned(),
            line: Some(line),
            units_unstated: true,
            diameter: value('D').and_then(stated).map(|size| Quantity::Length.metric(size, units)),
            ..Record::default()
        };
        Ok(match value('Q').filter(|&orientation| orientation > 0.0) {
            Some(orientation) => on_lathe(record, orientation as u8, ['I', 'J'].map(|own| value(own).unwrap_or(0.0))),
            None => on_mill(record, units),
        })
    };
    lines(text).map(record).collect()
}

fn on_mill(record: Record, units: Units) -> Record {
    let words: Vec<&str> = record.name.split([' ', '\t', '=', ':']).filter(|word| !word.is_empty()).collect();
    let after = |names: &[&str]| {
        let pair = words.windows(2).find(|pair| names.contains(&squashed(pair[0]).as_str()))?;
        Some(pair[1].trim_end_matches([',', ';']))
    };
    let size = |names: &[&str]| stated(Quantity::Length.read(after(names)?, units)?);
    Record {
        kind: Kind::in_name(&record.name),
        flute_length: size(&["loc", "cut"]),
        stick_out: size(&["stickout"]),
        shank: size(&["shank"]),
        point_angle: after(&["angle"]).and_then(|angle| angle.parse().ok()),
        is_carbide: names_carbide(&record.name),
        ..record.clone()
    }
}

/// The angles are those of its two sides, from +Z toward +X.
fn on_lathe(record: Record, orientation: u8, [one, other]: [f64; 2]) -> Record {
    let (low, high) = (one.min(other), one.max(other));
    let (hand, entering) = if orientation == 1 { (Hand::Left, low) } else { (Hand::Right, 180.0 - high) };
    let fault = match orientation {
        _ if low == high => Some("the table has no angles or width for it: list it in the settings"),
        1 | 2 | 6 => None,
        _ => Some("the table has no sizes for its bar or its holder: list it in the settings"),
    };
    Record {
        kind: Some(Kind::Turning),
        fault: fault.map(str::to_owned),
        corner_radius: record.diameter.map(|diameter| diameter / 2.0),
        point_angle: stated(high - low),
        entering_angle: Some(entering),
        hand: Some(hand),
        ..record
    }
}
