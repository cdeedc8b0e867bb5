//! ISO 286 limits and fits, up to 500 mm. The tables are in micrometres.

/// The upper end of each range of sizes. Some letters divide them further.
const RANGES: [f64; 13] = [3., 6., 10., 18., 30., 50., 80., 120., 180., 250., 315., 400., 500.];
const FINE_RANGES: [f64; 25] = [
    3., 6., 10., 14., 18., 24., 30., 40., 50., 65., 80., 100., 120., 140., 160., 180., 200., 225., 250., 280., 315.,
    355., 400., 450., 500.,
];
const FINEST_GRADE: u8 = 4;
const COARSEST_GRADE: u8 = 18;
/// IT4 to IT11. From there each is ten times the fifth before it.
const WIDTHS: [[u16; 13]; 8] = [
    [3, 4, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20],
    [4, 5, 6, 8, 9, 11, 13, 15, 18, 20, 23, 25, 27],
    [6, 8, 9, 11, 13, 16, 19, 22, 25, 29, 32, 36, 40],
    [10, 12, 15, 18, 21, 25, 30, 35, 40, 46, 52, 57, 63],
    [14, 18, 22, 27, 33, 39, 46, 54, 63, 72, 81, 89, 97],
    [25, 30, 36, 43, 52, 62, 74, 87, 100, 115, 130, 140, 155],
    [40, 48, 58, 70, 84, 100, 120, 140, 160, 185, 210, 230, 250],
    [60, 75, 90, 110, 130, 160, 190, 220, 250, 290, 320, 360, 400],
];
/// How far a shaft's nearer limit is from its nominal size: below it up to h, and above it from k.
const DEVIATIONS: [(&str, &[u16]); 15] = [
    (
        "a",
        &[
            270, 270, 280, 290, 290, 300, 300, 310, 320, 340, 360, 380, 410, 460, 520, 580, 660, 740, 820, 920, 1050,
            1200, 1350, 1500, 1650,
        ],
    ),
    (
        "b",
        &[
            140, 140, 150, 150, 150, 160, 160, 170, 180, 190, 200, 220, 240, 260, 280, 310, 340, 380, 420, 480, 540,
            600, 680, 760, 840,
        ],
    ),
    (
        "c",
        &[
            60, 70, 80, 95, 95, 110, 110, 120, 130, 140, 150, 170, 180, 200, 210, 230, 240, 260, 280, 300, 330, 360,
            400, 440, 480,
        ],
    ),
    ("d", &[20, 30, 40, 50, 65, 80, 100, 120, 145, 170, 190, 210, 230]),
    ("e", &[14, 20, 25, 32, 40, 50, 60, 72, 85, 100, 110, 125, 135]),
    ("f", &[6, 10, 13, 16, 20, 25, 30, 36, 43, 50, 56, 62, 68]),
    ("g", &[2, 4, 5, 6, 7, 9, 10, 12, 14, 15, 17, 18, 20]),
    ("h", &[0; 13]),
    ("k", &[0, 1, 1, 1, 2, 2, 2, 3, 3, 4, 4, 4, 5]),
    ("m", &[2, 4, 6, 7, 8, 9, 11, 13, 15, 17, 20, 21, 23]),
    ("n", &[4, 8, 10, 12, 15, 17, 20, 23, 27, 31, 34, 37, 40]),
    ("p", &[6, 12, 15, 18, 22, 26, 32, 37, 43, 50, 56, 62, 68]),
    ("r", &[10, 15, 19, 23, 23, 28, 28, 34, 34, 41, 43, 51, 54, 63, 65, 68, 77, 80, 84, 94, 98, 108, 114, 126, 132]),
    (
        "s",
        &[
            14, 19, 23, 28, 28, 35, 35, 43, 43, 53, 59, 71, 79, 92, 100, 108, 122, 130, 140, 158, 170, 190, 208, 232,
            252,
        ],
    ),
    (
        "u",
        &[
            18, 23, 28, 33, 33, 41, 48, 60, 70, 87, 102, 124, 144, 170, 190, 210, 236, 258, 284, 315, 350, 390, 435,
            490, 540,
        ],
    ),
];
/// The classes that follow no rule: how far each one's zone reaches toward less material.
const J_CLASSES: [(&str, [u16; 13]); 6] = [
    ("j5", [2, 2, 2, 3, 4, 5, 7, 9, 11, 13, 16, 18, 20]),
    ("j6", [2, 2, 2, 3, 4, 5, 7, 9, 11, 13, 16, 18, 20]),
    ("j7", [4, 4, 5, 6, 8, 10, 12, 15, 18, 21, 26, 28, 32]),
    ("J6", [2, 5, 5, 6, 8, 10, 13, 16, 18, 22, 25, 29, 33]),
    ("J7", [4, 6, 8, 10, 12, 14, 18, 22, 26, 30, 36, 39, 43]),
    ("J8", [6, 10, 12, 15, 20, 24, 28, 34, 41, 47, 55, 60, 66]),
];

/// A tolerance class, such as `H7` or `g6`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Fit<'a> {
    name: &'a str,
    letters: &'a str,
    pub(crate) grade: u8,
}

impl<'a> Fit<'a> {
    pub(crate) fn parse(name: &'a str) -> Option<Self> {
        let name = name.trim();
        let (letters, grade) = name.split_at(name.find(|c: char| c.is_ascii_digit())?);
        Some(Self { name, letters, grade: grade.parse().ok()? }).filter(|_| !letters.is_empty())
    }

    /// Capitals are for holes and slots.
    pub(crate) fn is_hole(&self) -> bool {
        self.letters.starts_with(|c: char| c.is_ascii_uppercase())
    }

    /// Lower and upper, in millimetres from `size`. `None` for a class or size that the tables lack.
    pub(crate) fn deviations(&self, size: f64) -> Option<[f64; 2]> {
        let (range, letters) = (range(&RANGES, size)?, self.letters.to_ascii_lowercase());
        let width = micrometres(self.grade, range)?;
        // As for a shaft. A hole's zone is the mirror image of this.
        let lower = match letters.as_str() {
            "js" => -width / 2.0,
            "j" => -f64::from(J_CLASSES.iter().find(|class| class.0 == self.name)?.1[range]),
            _ => {
                let row = DEVIATIONS.iter().find(|row| row.0 == letters)?.1;
                let column = if row.len() == RANGES.len() { range } else { self::range(&FINE_RANGES, size)? };
                let tabled = f64::from(row[column]);
                if letters.as_str() <= "h" { -tabled - width } else { self.interference(&letters, tabled, range)? }
            }
        };
        let zone = if self.is_hole() { [-lower - width, -lower] } else { [lower, lower + width] };
        Some(zone.map(|deviation| deviation / 1000.0 + 0.0))
    }

    /// From k on, a fine hole moves by the step to the next finer grade, so that H7/p6 and P7/h6 fit alike.
    fn interference(&self, letter: &str, tabled: f64, range: usize) -> Option<f64> {
        const M6_EXCEPTION: usize = 10;
        let is_stepped = self.grade <= if letter <= "n" { 8 } else { 7 };
        Some(match (self.is_hole(), letter) {
            (false, "k") if self.grade > 7 => 0.0,
            (false, _) => tabled,
            _ if range == 0 => tabled,
            (true, "m") if self.grade == 6 && range == M6_EXCEPTION => 9.0,
            _ if is_stepped => tabled - (micrometres(self.grade, range)? - micrometres(self.grade - 1, range)?),
            (true, "k" | "n") => 0.0,
            _ => tabled,
        })
    }
}

/// The finest grade whose zone at this size is no narrower than `zone`.
pub(crate) fn grade_of(zone: f64, size: f64) -> u8 {
    (FINEST_GRADE..COARSEST_GRADE).find(|&grade| zone <= width_of_grade(grade, size) + 1e-9).unwrap_or(COARSEST_GRADE)
}

/// In millimetres. Past the tables, it is their nearest.
pub(crate) fn width_of_grade(grade: u8, size: f64) -> f64 {
    let range = range(&RANGES, size).unwrap_or(if size > 1.0 { RANGES.len() - 1 } else { 0 });
    micrometres(grade.clamp(FINEST_GRADE, COARSEST_GRADE), range).unwrap_or(0.0) / 1000.0
}

fn micrometres(grade: u8, range: usize) -> Option<f64> {
    match WIDTHS.get(usize::from(grade.checked_sub(FINEST_GRADE)?)) {
        Some(row) => Some(f64::from(row[range])),
        None => micrometres(grade - 5, range).filter(|_| grade <= COARSEST_GRADE).map(|finer| 10.0 * finer),
    }
}

/// A size that an export has left a hair over a range's end is still in it.
fn range(ends: &[f64], size: f64) -> Option<usize> {
    ends.iter().position(|&end| size <= end + 1e-4).filter(|_| size > 0.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn classes_have_their_published_limits() {
        for (name, size, expected) in [
            ("H7", 20.0, [0, 21]),
            ("g6", 30.0, [-20, -7]),
            ("s6", 50.0, [43, 59]),
            ("k6", 25.0, [2, 15]),
            ("K7", 25.0, [-15, 6]),
            ("P7", 40.0, [-42, -17]),
            ("N9", 8.0, [-36, 0]),
            ("j6", 12.0, [-3, 8]),
            ("C11", 100.0, [170, 390]),
            ("h13", 10.0, [-220, 0]),
        ] {
            let found = Fit::parse(name).unwrap().deviations(size).unwrap().map(|value| (value * 1e3).round() as i32);
            assert_eq!(found, expected, "{size} {name}");
        }
        assert_eq!(Fit::parse("Q7").unwrap().deviations(20.0), None);
        assert_eq!((grade_of(0.021, 20.0), grade_of(0.022, 20.0)), (7, 8));
    }
}
