//! The values inside an entity, and the scanner that reads them.

use memchr::{memchr, memmem};

use crate::base::limits::LIST_DEPTH;

/// Most lists are no longer than this.
const USUAL_LIST: usize = 4;

/// By byte. Names are a third of a file, and a table is the quickest test.
static IN_NAME: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], 0u8);
    while byte.is_ascii() {
        table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
        byte += 1;
    }
    table
};

#[derive(Clone, Debug)]
pub(super) enum Value<'a> {
    /// `$`, `*`, or a value that isn't there.
    Unset,
    Reference(u64),
    Number(f64),
    /// Still escaped.
    Text(&'a [u8]),
    /// Without its dots.
    Word(&'a [u8]),
    /// Also a typed value such as `LENGTH_MEASURE(2.)`, without its type.
    List(Vec<Value<'a>>),
}

pub(super) struct Cursor<'a> {
    text: &'a [u8],
    pub(super) at: usize,
}

impl<'a> Cursor<'a> {
    pub(super) fn new(text: &'a [u8]) -> Self {
        Self { text, at: 0 }
    }

    pub(super) fn rest(&self) -> &'a [u8] {
        &self.text[self.at..]
    }

    /// Passes white space and comments.
    #[inline]
    pub(super) fn skip_blanks(&mut self) {
        if matches!(self.text.get(self.at), Some(..=b' ' | b'/')) {
            self.skip_some();
        }
    }

    fn skip_some(&mut self) {
        loop {
            match self.rest() {
                [b' ' | b'\t' | b'\r' | b'\n', ..] => self.at += 1,
                [b'/', b'*', comment @ ..] => {
                    self.at += 2 + memmem::find(comment, b"*/").map_or(comment.len(), |n| n + 2)
                }
                _ => return,
            }
        }
    }

    /// Passes `byte` if it comes next.
    #[inline]
    pub(super) fn eat(&mut self, byte: u8) -> bool {
        self.skip_blanks();
        let found = self.rest().first() == Some(&byte);
        self.at += usize::from(found);
        found
    }

    fn run(&mut self, wanted: impl Fn(u8) -> bool) -> &'a [u8] {
        let rest = self.rest();
        let length = rest.iter().position(|&byte| !wanted(byte)).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    pub(super) fn name(&mut self) -> &'a [u8] {
        self.skip_blanks();
        self.run(|byte| IN_NAME[usize::from(byte)])
    }

    fn integer(&mut self) -> Option<u64> {
        let digits = self.run(|byte| byte.is_ascii_digit());
        (1..=19).contains(&digits.len()).then(|| digits.iter().fold(0, |sum, digit| sum * 10 + u64::from(digit - b'0')))
    }

    /// Passes `#12 =` and gives the 12.
    pub(super) fn entity_number(&mut self) -> Option<u64> {
        let number = self.eat(b'#').then(|| self.integer())??;
        self.eat(b'=').then(|| self.skip_blanks()).map(|()| number)
    }

    /// Values in brackets.
    pub(super) fn list(&mut self, depth: usize) -> Result<Vec<Value<'a>>, &'static str> {
        if depth > LIST_DEPTH {
            return Err("its brackets are nested too deeply");
        }
        if !self.eat(b'(') {
            return Err("a `(` is missing");
        }
        let mut values = Vec::with_capacity(USUAL_LIST);
        while !self.eat(b')') {
            if !values.is_empty() && !self.eat(b',') {
                return Err("a `,` or `)` is missing");
            }
            values.push(self.value(depth)?);
        }
        Ok(values)
    }

    /// The three numbers of `('name', (x, y, z))`, if that is all there is.
    pub(super) fn named_triple(&mut self) -> Option<[f64; 3]> {
        let mut next = |marks: &[u8]| marks.iter().all(|&mark| self.eat(mark)).then(|| self.value(1).ok())?;
        let values = [next(b"(")?, next(b",(")?, next(b",")?, next(b",")?];
        let [Value::Text(_), Value::Number(x), Value::Number(y), Value::Number(z)] = values else { return None };
        (self.eat(b')') && self.eat(b')')).then_some([x, y, z])
    }

    fn value(&mut self, depth: usize) -> Result<Value<'a>, &'static str> {
        self.skip_blanks();
        match self.rest() {
            [b',' | b')', ..] => Ok(Value::Unset),
            [b'$' | b'*', ..] => {
                self.at += 1;
                Ok(Value::Unset)
            }
            [b'#', ..] => {
                self.at += 1;
                self.integer().map(Value::Reference).ok_or("a `#` has no number")
            }
            [quote @ (b'\'' | b'"'), ..] => self.quoted(*quote).map(Value::Text).ok_or("a string has no end"),
            [b'.', b'A'..=b'Z' | b'a'..=b'z', ..] => {
                self.at += 1;
                let word = self.name();
                self.eat(b'.').then_some(Value::Word(word)).ok_or("a word has no closing `.`")
            }
            [b'(' | b'A'..=b'Z', ..] => {
                self.name();
                self.list(depth + 1).map(Value::List)
            }
            rest => match fast_float2::parse_partial::<f64, _>(rest) {
                Ok((number, length)) if number.is_finite() => {
                    self.at += length;
                    Ok(Value::Number(number))
                }
                _ => Err("a value is neither a number, a string, a word nor a reference"),
            },
        }
    }

    fn quoted(&mut self, quote: u8) -> Option<&'a [u8]> {
        let start = self.at + 1;
        while self.rest().first() == Some(&quote) {
            self.at += memchr(quote, &self.rest()[1..])? + 2;
        }
        Some(&self.text[start..self.at - 1])
    }
}
