//! The values inside an entity, and the scanner that reads them.

use memchr::memmem;

use crate::base::limits::LIST_DEPTH;

/// Most lists are no longer than this.
const USUAL_LIST: usize = 5;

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
            // One space between words is the common case, and one line's end between entities.
            match self.rest() {
                [b' ' | b'\n', next, ..] if *next > b' ' && *next != b'/' => self.at += 1,
                _ => self.skip_some(),
            }
        }
    }

    #[inline(never)]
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
        // Mostly nothing stands before it.
        let found = self.text.get(self.at) == Some(&byte) || {
            self.skip_blanks();
            self.text.get(self.at) == Some(&byte)
        };
        self.at += usize::from(found);
        found
    }

    fn run(&mut self, mut wanted: impl FnMut(u8) -> bool) -> &'a [u8] {
        let rest = self.rest();
        let length = rest.iter().position(|&byte| !wanted(byte)).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    pub(super) fn name(&mut self) -> &'a [u8] {
        self.skip_blanks();
        self.run(|byte| IN_NAME[usize::from(byte)])
    }

    pub(super) fn integer(&mut self) -> Option<u64> {
        let (start, mut sum) = (self.at, 0u64);
        let mut end = start;
        while let Some(digit @ 0..=9) = self.text.get(end).map(|byte| byte.wrapping_sub(b'0')) {
            sum = sum.wrapping_mul(10).wrapping_add(u64::from(digit));
            end += 1;
        }
        self.at = end;
        (1..=u64::MAX.ilog10() as usize).contains(&(end - start)).then_some(sum)
    }

    /// Passes `#12 =` and gives the 12.
    #[inline(always)]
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

    /// Passes the `('name'` that most entities start with.
    pub(super) fn eat_opening(&mut self) -> bool {
        if self.rest().starts_with(b"('',") {
            self.at += b"(''".len();
            return true;
        }
        self.eat(b'(') && {
            self.skip_blanks();
            self.rest().starts_with(b"'") && self.quoted(b'\'').is_some()
        }
    }

    pub(super) fn number(&mut self) -> Option<f64> {
        self.skip_blanks();
        // Most directions are all noughts and ones.
        let (number, length) = match *self.rest() {
            [digit @ b'0'..=b'9', b'.', b',' | b')', ..] => (f64::from(digit - b'0'), 2),
            _ => fast_float2::parse_partial(self.rest()).ok().filter(|read: &(f64, usize)| read.0.is_finite())?,
        };
        self.at += length;
        Some(number)
    }

    #[inline(always)]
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
            _ => {
                self.number().map(Value::Number).ok_or("a value is neither a number, a string, a word nor a reference")
            }
        }
    }

    fn quoted(&mut self, quote: u8) -> Option<&'a [u8]> {
        let start = self.at + 1;
        while self.rest().first() == Some(&quote) {
            // Most are a word or nothing, which is too short for a vector search to pay.
            self.at += self.rest()[1..].iter().position(|&byte| byte == quote)? + 2;
        }
        Some(&self.text[start..self.at - 1])
    }
}
