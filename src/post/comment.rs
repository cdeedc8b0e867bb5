//! Makes any text safe inside a G-code comment.

/// Characters in one comment. With its brackets it fits the shortest line of any control.
const WIDTH: usize = 72;

/// Only letters, digits and a few marks are left: nothing that ends a comment or that a control acts on.
pub(super) fn harmless(text: &str, capitals: bool) -> String {
    let mut out = String::new();
    for letter in text.chars() {
        match letter {
            'a'..='z' | 'A'..='Z' | '0'..='9' | '.' | ',' | '-' | '+' | '/' | '=' => out.push(letter),
            'Ø' | 'ø' | '⌀' => out.push('D'),
            '°' => out.push_str(" deg"),
            '×' => out.push('x'),
            '±' => out.push_str("+/-"),
            '−' | '–' | '_' => out.push('-'),
            ':' | ';' => out.push(','),
            '\'' | '’' => {}
            _ => out.push(unaccented(letter).unwrap_or(' ')),
        }
    }
    let words = out.split_whitespace().collect::<Vec<_>>().join(" ");
    if capitals { words.to_ascii_uppercase() } else { words }
}

fn unaccented(letter: char) -> Option<char> {
    const ACCENTED: &str = "àáâãäåçèéêëìíîïñòóôõöùúûüýßÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÑÒÓÔÕÖÙÚÛÜÝµ";
    const PLAIN: &str = "aaaaaaceeeeiiiinooooouuuuysAAAAAACEEEEIIIINOOOOOUUUUYu";
    ACCENTED.chars().zip(PLAIN.chars()).find(|(accented, _)| *accented == letter).map(|(_, plain)| plain)
}

/// Whole comment lines. `text` must begin with our own words, and each further line begins with a dash,
/// because LinuxCNC obeys a comment that starts with MSG, ABORT and the like.
pub(super) fn lines(text: &str, capitals: bool) -> Vec<String> {
    let text = harmless(text, capitals);
    let (mut rest, mut lead, mut lines) = (text.as_str(), "", Vec::new());
    while !rest.is_empty() {
        let end = if rest.len() <= WIDTH { rest.len() } else { rest[..=WIDTH].rfind(' ').unwrap_or(WIDTH) };
        lines.push(format!("({lead}{})", &rest[..end]));
        (rest, lead) = (rest[end..].trim_start(), "- ");
    }
    lines
}
