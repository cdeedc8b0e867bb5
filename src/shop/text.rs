//! Text as editors and spreadsheets save it.

use std::borrow::Cow;

/// What Windows-1252 has where Latin-1 has control codes.
const WINDOWS: &str = "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

/// From UTF-8 or UTF-16, or else Windows-1252. It has no byte-order mark, and its lines end in a line feed.
pub(crate) fn decoded(bytes: &[u8]) -> String {
    let wide = |unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&bytes.as_chunks().0.iter().copied().map(unit).collect::<Vec<u16>>())
    };
    let narrow =
        |&byte: &u8| byte.checked_sub(0x80).and_then(|at| WINDOWS.chars().nth(at.into())).unwrap_or(byte.into());
    let text: Cow<'_, str> = match bytes {
        [0xFF, 0xFE, ..] | [1..=255, 0, ..] => wide(u16::from_le_bytes).into(),
        [0xFE, 0xFF, ..] | [0, 1..=255, ..] => wide(u16::from_be_bytes).into(),
        _ => str::from_utf8(bytes).map_or_else(|_| bytes.iter().map(narrow).collect(), Cow::from),
    };
    let lines = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}').replace("\r\r\n", "\n");
    lines.replace("\r\n", "\n").replace('\r', "\n").replace('\u{a0}', " ")
}

/// Its letters and digits alone, in lower case.
pub(super) fn squashed(text: &str) -> String {
    text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}
