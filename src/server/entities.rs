//! `#123` in the text of a STEP file: which one is at a place, where it is defined and where it is used.

use std::ops::Range as Bytes;

use memchr::{memchr, memchr3, memmem};

/// One `#123` outside strings and comments.
pub(super) struct Mention {
    pub(super) number: u64,
    pub(super) bytes: Bytes<usize>,
    /// An `=` follows it.
    pub(super) defines: bool,
}

/// In the order of the text, which need not be whole or sound.
pub(super) fn mentions(text: &str) -> impl Iterator<Item = Mention> + '_ {
    let (bytes, mut at) = (text.as_bytes(), 0);
    std::iter::from_fn(move || {
        loop {
            let start = at + memchr3(b'#', b'\'', b'/', &bytes[at..])?;
            at = start + 1;
            match bytes[start..] {
                [b'\'', ..] => at += memchr(b'\'', &bytes[at..])? + 1,
                [b'/', b'*', ..] => at += memmem::find(&bytes[at..], b"*/")? + 2,
                [b'#', ..] => {
                    at += bytes[at..].iter().take_while(|byte| byte.is_ascii_digit()).count();
                    if let Ok(number) = text[start + 1..at].parse() {
                        return Some(Mention {
                            number,
                            bytes: start..at,
                            defines: text[at..].trim_start().starts_with('='),
                        });
                    }
                }
                _ => {}
            }
        }
    })
}

/// The number under the cursor, or else that of the entity whose text the cursor is in.
pub(super) fn at(text: &str, offset: usize) -> Option<u64> {
    let before = mentions(text).take_while(|mention| mention.bytes.start <= offset);
    before.filter(|mention| mention.defines || offset <= mention.bytes.end).last().map(|mention| mention.number)
}

pub(super) fn definition(text: &str, number: u64) -> Option<Bytes<usize>> {
    mentions(text).find(|mention| mention.defines && mention.number == number).map(|mention| mention.bytes)
}

/// The entity's text on one line, cut short if it is long.
pub(super) fn excerpt(text: &str, number: u64) -> Option<String> {
    const WIDTH: usize = 400;
    let rest = &text[definition(text, number)?.start..];
    let end = mentions(rest).skip(1).find(|mention| mention.defines).map_or(rest.len(), |next| next.bytes.start);
    let words = rest[..end].split_whitespace().flat_map(|word| word.chars().chain([' ']));
    let mut excerpt: String = words.map(|letter| if letter == '`' { '\'' } else { letter }).take(WIDTH).collect();
    if end > WIDTH && !excerpt.ends_with("; ") {
        excerpt.push('…');
    }
    Some(excerpt.trim_end().to_owned())
}
