//! The escapes of Part 21 strings, and the raw UTF-8 and Latin-1 that exporters write instead.

pub(super) fn decode(raw: &[u8]) -> String {
    let text: String = match std::str::from_utf8(raw) {
        Ok(text) => text.to_owned(),
        Err(_) => raw.iter().map(|&byte| char::from(byte)).collect(),
    };
    // A line break in a string is only the exporter's wrapping.
    let text = text.replace(['\r', '\n'], "").replace("''", "'");
    let mut decoded = String::with_capacity(text.len());
    let mut rest = text.as_str();
    while let Some((before, escape)) = rest.split_once('\\') {
        decoded.push_str(before);
        let (characters, after) = unescape(escape).unwrap_or_else(|| ("\\".to_owned(), escape));
        decoded.push_str(&characters);
        rest = after;
    }
    decoded + rest
}

/// What the text after a backslash stands for, and what follows it.
fn unescape(text: &str) -> Option<(String, &str)> {
    let units = |digits: &str, width: usize| -> Option<Vec<u32>> {
        digits
            .as_bytes()
            .chunks(width)
            .map(|unit| u32::from_str_radix(std::str::from_utf8(unit).ok()?, 16).ok())
            .collect()
    };
    let (directive, rest) = text.split_once('\\')?;
    match directive {
        "" => Some(("\\".to_owned(), rest)),
        "X" => Some((char::from(u8::from_str_radix(rest.get(..2)?, 16).ok()?).to_string(), &rest[2..])),
        "S" => Some((char::from(rest.get(..1)?.as_bytes()[0] | 0x80).to_string(), &rest[1..])),
        "X2" => {
            let (digits, rest) = rest.split_once("\\X0\\")?;
            let units: Vec<u16> = units(digits, 4)?.into_iter().map(|unit| unit as u16).collect();
            Some((String::from_utf16_lossy(&units), rest))
        }
        "X4" => {
            let (digits, rest) = rest.split_once("\\X0\\")?;
            Some((units(digits, 8)?.into_iter().filter_map(char::from_u32).collect(), rest))
        }
        _ if directive.len() == 2 && directive.starts_with('P') => Some((String::new(), rest)),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::decode;

    #[test]
    fn each_spelling_gives_the_same_name() {
        for raw in
            [&br"Geh\X2\00E4\X0\use"[..], br"Geh\X\E4use", br"Geh\S\duse", b"Geh\xe4u\r\nse", "Gehäuse".as_bytes()]
        {
            assert_eq!(decode(raw), "Gehäuse");
        }
        assert_eq!(decode(br"C:\parts\\1/4''"), r"C:\parts\1/4'");
    }
}
