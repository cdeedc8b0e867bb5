//! A short cut through the small entities that make up most of a file. It allocates nothing, and gives up at anything
//! out of the ordinary, which the full parser then reads or reports.

use super::Entities;
use super::value::Cursor;

/// An entity, of which the name and some fields have been passed. Each method takes the next field.
pub(crate) struct Usual<'a> {
    entities: &'a Entities<'a>,
    cursor: Cursor<'a>,
}

impl<'a> Usual<'a> {
    #[inline]
    pub(super) fn open(entities: &'a Entities<'a>, number: u64, kind: &str) -> Option<Self> {
        let (own, rest) = entities.record(number)?.split();
        let mut cursor = Cursor::new(rest);
        (own == kind.as_bytes() && cursor.eat_opening()).then_some(Self { entities, cursor })
    }

    /// The entity of this kind that the field refers to.
    #[inline]
    pub(crate) fn inner(&mut self, kind: &str) -> Option<Self> {
        Self::open(self.entities, self.reference()?, kind)
    }

    pub(crate) fn reference(&mut self) -> Option<u64> {
        self.next(b'#')?.integer()
    }

    /// Passes a `*`.
    pub(crate) fn derived(&mut self) -> Option<()> {
        self.next(b'*').map(drop)
    }

    /// The last field, which is `.T.` or `.F.`.
    pub(crate) fn flag(mut self) -> Option<bool> {
        let cursor = self.next(b'.')?;
        let flag = match cursor.rest() {
            [letter @ (b'T' | b'F'), b'.', ..] => *letter == b'T',
            _ => return None,
        };
        cursor.at += 2;
        self.ending(flag)
    }

    /// The last field, which is a number.
    pub(crate) fn number(mut self) -> Option<f64> {
        let number = self.cursor.eat(b',').then(|| self.cursor.number())??;
        self.ending(number)
    }

    /// The last field, which is `(x, y, z)`.
    pub(crate) fn triple(mut self) -> Option<[f64; 3]> {
        let first = self.next(b'(')?.number()?;
        let mut next = || self.cursor.eat(b',').then(|| self.cursor.number())?;
        let triple = [first, next()?, next()?];
        self.cursor.eat(b')').then(|| self.ending(triple))?
    }

    /// `value`, if there are no more fields.
    pub(crate) fn ending<T>(mut self, value: T) -> Option<T> {
        self.cursor.eat(b')').then_some(value)
    }

    /// Passes a comma, and the mark that the next field starts with.
    #[inline]
    fn next(&mut self, mark: u8) -> Option<&mut Cursor<'a>> {
        (self.cursor.eat(b',') && self.cursor.eat(mark)).then_some(&mut self.cursor)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn triple(entity: &str) -> Option<[f64; 3]> {
        let text = format!("ISO-10303-21;\n#1={entity};\n#2=HOLDER('',#1);\nEND-ISO-10303-21;");
        let entities = Entities::index(text.as_bytes()).unwrap();
        Usual::open(&entities, 2, "HOLDER")?.inner("DIRECTION")?.triple()
    }

    #[test]
    fn blanks_comments_and_a_name_are_passed_over() {
        assert_eq!(triple("DIRECTION ( 'it''s' , /* up */ ( 0., -2.5E-1 ,1. ) )"), Some([0.0, -0.25, 1.0]));
    }

    #[test]
    fn a_flag_is_one_letter_between_dots() {
        for (written, read) in [(".T.", Some(true)), (" .F. ", Some(false)), (". F.", None), (".TRUE.", None)] {
            let text = format!("ISO-10303-21;\n#1=A('',{written});\nEND-ISO-10303-21;");
            let entities = Entities::index(text.as_bytes()).unwrap();
            assert_eq!(Usual::open(&entities, 1, "A").unwrap().flag(), read, "{written}");
        }
    }

    #[test]
    fn anything_else_is_left_to_the_full_parser() {
        for rest in ["S('',(0.,0.,1.))", "($,(0.,0.,1.))", "('',(0.,1.))", "('',(0.,0.,1.,2.))", "('',(0.,0.,1.),#3)"] {
            assert_eq!(triple(&format!("DIRECTION{rest}")), None, "{rest}");
        }
    }
}
