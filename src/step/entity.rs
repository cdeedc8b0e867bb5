//! One parsed entity, and typed access to its fields with errors that name the place.

use super::index::Record;
use super::value::{Cursor, Value};
use super::{Entities, Usual, strings};
use crate::base::InputError;

pub(crate) struct Entity<'a> {
    entities: &'a Entities<'a>,
    pub(crate) number: u64,
    /// Its place in the text.
    start: u32,
    first: Part<'a>,
    /// The rest of a complex entity's parts.
    others: Vec<Part<'a>>,
}

struct Part<'a> {
    name: &'a str,
    values: Vec<Value<'a>>,
}

/// One value of an entity. One that the entity lacks reads as unset.
#[derive(Clone, Copy)]
pub(crate) struct Field<'e, 'a> {
    owner: &'e Entity<'a>,
    value: &'e Value<'a>,
}

impl<'a> Entity<'a> {
    pub(super) fn parse(entities: &'a Entities<'a>, record: &Record<'a>) -> Result<Self, InputError> {
        let Record { number, start, .. } = *record;
        let part = |name: &'a str, cursor: &mut Cursor<'a>| {
            let damaged = |cause| {
                let error = InputError::new(format!("#{number} can't be read: {cause}"));
                error.at_line(entities.line_at(start)).help("export the part again")
            };
            Ok::<_, InputError>(Part { name, values: cursor.list(0).map_err(damaged)? })
        };
        let text = |name: &'a [u8]| std::str::from_utf8(name).unwrap_or_default();
        let (name, rest) = record.split();
        let mut cursor = Cursor::new(rest);
        let complex = name.is_empty() && cursor.eat(b'(');
        let name = record.common_name().unwrap_or_else(|| text(if complex { cursor.name() } else { name }));
        let mut entity = Self { entities, number, start, first: part(name, &mut cursor)?, others: Vec::new() };
        while complex && !cursor.eat(b')') {
            entity.others.push(part(text(cursor.name()), &mut cursor)?);
        }
        Ok(entity)
    }

    pub(crate) fn line(&self) -> u32 {
        self.entities.line_at(self.start)
    }

    fn parts(&self) -> impl Iterator<Item = &Part<'a>> {
        std::iter::once(&self.first).chain(&self.others)
    }

    /// Its type; of a complex entity, the first of them.
    pub(crate) fn name(&self) -> &'a str {
        self.first.name
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &'a str> + '_ {
        self.parts().map(|part| part.name)
    }

    pub(crate) fn is(&self, name: &str) -> bool {
        self.names().any(|own| own == name)
    }

    pub(crate) fn is_complex(&self) -> bool {
        !self.others.is_empty()
    }

    /// A field of a simple entity, counted from 0.
    pub(crate) fn field(&self, index: usize) -> Field<'_, 'a> {
        Field { owner: self, value: self.first.values.get(index).unwrap_or(&Value::Unset) }
    }

    /// A field of the part with this name.
    pub(crate) fn field_of(&self, name: &str, index: usize) -> Field<'_, 'a> {
        let part = self.parts().find(|part| part.name == name);
        Field { owner: self, value: part.and_then(|part| part.values.get(index)).unwrap_or(&Value::Unset) }
    }

    /// Field `index` of the supertype `name`, however the entity is written. In a simple entity, `inherited`
    /// fields come before that supertype's own.
    pub(crate) fn attribute(&self, name: &str, inherited: usize, index: usize) -> Field<'_, 'a> {
        if self.is_complex() { self.field_of(name, index) } else { self.field(inherited + index) }
    }

    /// An error at this entity. `fault` continues a sentence that starts with its name.
    pub(crate) fn error(&self, fault: impl std::fmt::Display) -> InputError {
        let message = format!("#{} ({}) {fault}", self.number, self.name());
        InputError::new(message).at_line(self.line()).help("export the part again")
    }
}

impl<'e, 'a> Field<'e, 'a> {
    pub(crate) fn is_set(self) -> bool {
        !matches!(self.value, Value::Unset)
    }

    pub(crate) fn reference(self) -> Option<u64> {
        match self.value {
            Value::Reference(number) => Some(*number),
            _ => None,
        }
    }

    pub(crate) fn entity(self) -> Result<Entity<'a>, InputError> {
        let number = self.reference().ok_or_else(|| self.owner.error("lacks a reference to another entity"))?;
        let missing = || Err(self.owner.error(format_args!("refers to #{number}, which is not in the file")));
        self.owner.entities.get(number).unwrap_or_else(missing)
    }

    /// `None` unless the field refers to an entity of this kind.
    #[inline]
    pub(crate) fn usual(self, kind: &str) -> Option<Usual<'a>> {
        Usual::open(self.owner.entities, self.reference()?, kind)
    }

    /// A number, bare or typed.
    pub(crate) fn number(self) -> Result<f64, InputError> {
        match self.value {
            Value::Number(number) => Ok(*number),
            Value::List(values) if matches!(values[..], [Value::Number(_)]) => self.item(&values[0]).number(),
            _ => Err(self.owner.error("lacks a number")),
        }
    }

    /// An enumeration's word, or nothing.
    pub(crate) fn word(self) -> &'a str {
        match self.value {
            Value::Word(word) => std::str::from_utf8(word).unwrap_or_default(),
            _ => "",
        }
    }

    /// True unless it is `.F.`.
    pub(crate) fn flag(self) -> bool {
        !matches!(self.word(), "F" | "f" | "FALSE")
    }

    /// A string, or nothing.
    pub(crate) fn text(self) -> String {
        match self.value {
            Value::Text(raw) => strings::decode(raw),
            _ => String::new(),
        }
    }

    /// A list's items, or none.
    pub(crate) fn items(self) -> impl ExactSizeIterator<Item = Field<'e, 'a>> {
        let values = if let Value::List(values) = self.value { values.as_slice() } else { &[] };
        values.iter().map(move |value| self.item(value))
    }

    fn item(self, value: &'e Value<'a>) -> Self {
        Self { owner: self.owner, value }
    }
}
