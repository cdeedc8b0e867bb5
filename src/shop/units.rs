//! Millimetres and inches, and sizes as people write them: `6,35 mm`, `1/4"`, `1-1/2 in`.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::standard::INCH;

const METRES_IN_A_FOOT: f64 = 0.3048;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Units {
    #[default]
    Mm,
    Inch,
}

/// What a number measures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Quantity {
    /// Millimetres or inches, also where they are a minute's or a turn's.
    Length,
    /// Metres or feet a minute.
    SurfaceSpeed,
}

impl Units {
    pub(crate) fn named(word: &str) -> Option<Self> {
        match word.trim().trim_end_matches('.').to_lowercase().as_str() {
            "mm" | "metric" | "millimeter" | "millimeters" | "millimetre" | "millimetres" => Some(Self::Mm),
            "in" | "inch" | "inches" | "imperial" | "\"" | "″" | "”" | "''" => Some(Self::Inch),
            _ => None,
        }
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Mm => "mm",
            Self::Inch => "inch",
        }
    }
}

impl Quantity {
    /// In millimetres, or metres a minute.
    pub(super) fn metric(self, value: f64, units: Units) -> f64 {
        match (units, self) {
            (Units::Mm, _) => value,
            (Units::Inch, Self::Length) => tidy(value * INCH),
            (Units::Inch, Self::SurfaceSpeed) => tidy(value * METRES_IN_A_FOOT),
        }
    }

    /// The same for a number with a unit after it, or with none and then in `bare`.
    pub(super) fn read(self, text: &str, bare: Units) -> Option<f64> {
        let (value, unit) = number_and_rest(text)?;
        let unit = unit.to_lowercase();
        let units = match (self, unit.split('/').next()?.trim()) {
            _ if unit.is_empty() => bare,
            (Self::SurfaceSpeed, "m") => Units::Mm,
            (Self::SurfaceSpeed, "ft" | "sfm") => Units::Inch,
            (Self::SurfaceSpeed, _) => return None,
            (Self::Length, "µm" | "μm" | "um") => return Some(tidy(value / 1000.0)),
            (Self::Length, "cm") => return Some(tidy(value * 10.0)),
            (Self::Length, "m") => return Some(tidy(value * 1000.0)),
            (Self::Length, "thou" | "mil") => return Some(self.metric(value / 1000.0, Units::Inch)),
            (Self::Length, "ipm") => Units::Inch,
            (Self::Length, other) => Units::named(other)?,
        };
        Some(self.metric(value, units))
    }
}

/// To a nanometre, so that a size is the same number in whichever units it was given.
pub(super) fn tidy(value: f64) -> f64 {
    (value * 1e6).round() / 1e6
}

/// A decimal with a point or a comma, or a fraction; and the text after it.
pub(super) fn number_and_rest(text: &str) -> Option<(f64, &str)> {
    let text = text.trim().trim_start_matches(['Ø', 'ø', '⌀']);
    let is_numeric = |c: char| c.is_ascii_digit() || ".,/-+ ".contains(c);
    let (number, rest) = text.split_at(text.find(|c| !is_numeric(c)).unwrap_or(text.len()));
    let decimal = |digits: &str| digits.trim().replace(',', ".").parse::<f64>().ok();
    let (value, rest) = match (decimal(text), number.trim().split_once('/')) {
        (Some(whole_text), _) => (whole_text, ""),
        (None, Some((above, below))) => {
            let (whole, above) = above.trim().rsplit_once([' ', '-']).unwrap_or(("0", above));
            (decimal(whole)? + decimal(above)? / decimal(below)?, rest)
        }
        (None, None) => (decimal(number)?, rest),
    };
    value.is_finite().then_some((value, rest.trim()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_size_is_the_same_however_it_is_written() {
        for text in ["38.1", "38,1 mm", "3.81E+01", "3,81 cm", "1.5in", "1 1/2\"", "1-1/2 Inch", "3/2 in", "Ø38.1"] {
            assert_eq!(Quantity::Length.read(text, Units::Mm), Some(38.1), "{text}");
        }
        assert_eq!(Quantity::Length.read("1/4", Units::Inch), Some(6.35));
        for text in ["", "4-Jan", "1/4/2024", "1,234.5", "1/0", "nan", "6 furlongs", "6 8"] {
            assert_eq!(Quantity::Length.read(text, Units::Mm), None, "{text}");
        }
    }
}
