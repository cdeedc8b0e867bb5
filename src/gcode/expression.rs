//! Numbers, parameters and bracketed expressions, read from a line with its spaces and comments gone.

use std::collections::BTreeMap;

use super::Fault;
use super::dialect::Language;

const DEEPEST: u32 = 64;
/// LinuxCNC's test for equality, and for a whole number.
const NEAR: f64 = 1e-4;

/// `#12` or `#<name>`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Parameter {
    Numbered(u32),
    Named(String),
}

pub(super) type Scope = BTreeMap<Parameter, f64>;

pub(super) struct Parameters {
    /// By the rules of Fanuc macros, as against those of LinuxCNC.
    fanuc: bool,
    pub(super) local: Scope,
    global: Scope,
}

impl Parameters {
    /// Those from here up hold the machine's own state: offsets, probe results, inputs.
    const FIRST_OF_THE_MACHINE: u32 = 5000;

    pub(super) fn new(language: Language) -> Self {
        Self { fanuc: language != Language::Linuxcnc, local: Scope::new(), global: Scope::new() }
    }

    /// Each subprogram call has its own.
    fn is_local(&self, parameter: &Parameter) -> bool {
        match parameter {
            Parameter::Numbered(number) => *number <= if self.fanuc { 33 } else { 30 },
            Parameter::Named(name) => !name.starts_with('_'),
        }
    }

    fn find(&self, parameter: &Parameter) -> Option<f64> {
        if self.is_local(parameter) { &self.local } else { &self.global }.get(parameter).copied()
    }

    fn get(&self, parameter: &Parameter) -> Result<f64, Fault> {
        match (self.find(parameter), parameter) {
            (Some(value), _) => Ok(value),
            (None, Parameter::Numbered(number)) if self.fanuc => Err(Fault::unsupported(format!(
                "#{number} is not set by this program, and its value is not known here"
            ))),
            (None, Parameter::Numbered(number)) if *number < Self::FIRST_OF_THE_MACHINE => Ok(0.0),
            (None, Parameter::Numbered(number)) => {
                Err(Fault::unsupported(format!("#{number} holds the machine's own state, which is not known here")))
            }
            (None, Parameter::Named(name)) if name.starts_with('_') => Err(Fault::unsupported(format!(
                "#<{}> is not set by this program, and the machine's value is not known here",
                name.to_lowercase()
            ))),
            (None, Parameter::Named(name)) => Err(Fault::syntax(format!("#<{}> is not set", name.to_lowercase()))),
        }
    }

    /// After a probing move, whose results the control writes there.
    pub(super) fn forget_the_machine(&mut self) {
        let own = Parameter::Numbered(Self::FIRST_OF_THE_MACHINE)..=Parameter::Numbered(u32::MAX);
        self.global.extract_if(own, |_, _| true).for_each(drop);
    }

    pub(super) fn count(&self) -> usize {
        self.local.len() + self.global.len()
    }

    pub(super) fn set(&mut self, parameter: Parameter, value: f64) {
        if self.is_local(&parameter) { &mut self.local } else { &mut self.global }.insert(parameter, value);
    }
}

/// A place in a cleaned line.
pub(super) struct Cursor<'a> {
    pub(super) rest: &'a [u8],
    parameters: &'a Parameters,
    depth: u32,
}

type Operator = (&'static str, u8, fn(f64, f64) -> f64);

/// Spelling, how tightly it binds, and what it does. A longer spelling comes before one that begins it.
const OPERATORS: [Operator; 15] = [
    ("**", 5, f64::powf),
    ("*", 4, |a, b| a * b),
    ("/", 4, |a, b| a / b),
    ("MOD", 4, f64::rem_euclid),
    ("+", 3, |a, b| a + b),
    ("-", 3, |a, b| a - b),
    ("EQ", 2, |a, b| f64::from((a - b).abs() < NEAR)),
    ("NE", 2, |a, b| f64::from((a - b).abs() >= NEAR)),
    ("GT", 2, |a, b| f64::from(a > b)),
    ("GE", 2, |a, b| f64::from(a >= b)),
    ("LT", 2, |a, b| f64::from(a < b)),
    ("LE", 2, |a, b| f64::from(a <= b)),
    ("AND", 1, |a, b| f64::from(a != 0.0 && b != 0.0)),
    ("OR", 1, |a, b| f64::from(a != 0.0 || b != 0.0)),
    ("XOR", 1, |a, b| f64::from((a != 0.0) != (b != 0.0))),
];

type Function = (&'static str, fn(f64) -> f64);

const FUNCTIONS: [Function; 12] = [
    ("ABS[", f64::abs),
    ("ACOS[", |x| x.acos().to_degrees()),
    ("ASIN[", |x| x.asin().to_degrees()),
    ("COS[", |x| x.to_radians().cos()),
    ("EXP[", f64::exp),
    ("FIX[", f64::floor),
    ("FUP[", f64::ceil),
    ("LN[", f64::ln),
    ("ROUND[", f64::round),
    ("SIN[", |x| x.to_radians().sin()),
    ("SQRT[", f64::sqrt),
    ("TAN[", |x| x.to_radians().tan()),
];

impl<'a> Cursor<'a> {
    pub(super) fn new(text: &'a [u8], parameters: &'a Parameters) -> Self {
        Self { rest: text, parameters, depth: 0 }
    }

    pub(super) fn eat(&mut self, text: &str) -> bool {
        self.rest.strip_prefix(text.as_bytes()).map(|rest| self.rest = rest).is_some()
    }

    /// A plain number, and whether it has a decimal point.
    pub(super) fn literal(&mut self) -> Option<(f64, bool)> {
        let sign = usize::from(matches!(self.rest.first(), Some(b'-' | b'+')));
        let digits = self.rest[sign..].iter().take_while(|byte| byte.is_ascii_digit() || **byte == b'.').count();
        let (text, rest) = self.rest.split_at(sign + digits);
        let value = fast_float2::parse(text).ok().filter(|value: &f64| value.is_finite())?;
        self.rest = rest;
        Some((value, text.contains(&b'.')))
    }

    /// What may follow a word's letter: a number, a parameter, a function or an expression in brackets.
    pub(super) fn value(&mut self) -> Result<f64, Fault> {
        if let Some((value, _)) = self.literal() {
            return Ok(value);
        }
        self.depth += 1;
        if self.depth > DEEPEST {
            return Err(Fault::syntax("this expression is nested too deeply"));
        }
        let value = self.compound()?;
        self.depth -= 1;
        finite(value)
    }

    fn compound(&mut self) -> Result<f64, Fault> {
        if self.eat("-") {
            Ok(-self.value()?)
        } else if self.eat("+") {
            self.value()
        } else if self.eat("[") {
            self.closed()
        } else if self.eat("#") {
            let parameter = self.parameter()?;
            self.parameters.get(&parameter)
        } else if self.eat("ATAN[") {
            let rise = self.closed()?;
            let run = if self.eat("/[") { self.closed()? } else { 1.0 };
            Ok(rise.atan2(run).to_degrees())
        } else if self.eat("EXISTS[#") {
            let parameter = self.parameter()?;
            self.close().map(|()| f64::from(self.parameters.find(&parameter).is_some()))
        } else if self.parameters.fanuc && self.eat("FIX[") {
            self.closed().map(f64::trunc)
        } else if self.parameters.fanuc && self.eat("FUP[") {
            self.closed().map(|value| value.abs().ceil().copysign(value))
        } else if let Some((_, function)) = FUNCTIONS.iter().find(|(name, _)| self.eat(name)) {
            self.closed().map(function)
        } else {
            Err(Fault::syntax("a number is missing or malformed"))
        }
    }

    /// What follows a `#`.
    pub(super) fn parameter(&mut self) -> Result<Parameter, Fault> {
        if let Some(name) = self.name()? {
            return Ok(Parameter::Named(name));
        }
        let number = self.value()?;
        whole(number).map(Parameter::Numbered).ok_or_else(|| Fault::syntax(format!("#{number} is not a parameter")))
    }

    /// `<name>`, if that comes next.
    pub(super) fn name(&mut self) -> Result<Option<String>, Fault> {
        if !self.eat("<") {
            return Ok(None);
        }
        let end = memchr::memchr(b'>', self.rest).ok_or_else(|| Fault::syntax("a `<` is never closed"))?;
        let name = String::from_utf8_lossy(&self.rest[..end]).into_owned();
        self.rest = &self.rest[end + 1..];
        Ok(Some(name))
    }

    /// Values joined by operators, with no brackets round them.
    pub(super) fn expression(&mut self) -> Result<f64, Fault> {
        self.binding_tighter_than(0)
    }

    fn binding_tighter_than(&mut self, least: u8) -> Result<f64, Fault> {
        let mut value = self.value()?;
        while let Some((name, binding, apply)) =
            OPERATORS.iter().find(|(name, ..)| self.rest.starts_with(name.as_bytes())).filter(|found| found.1 > least)
        {
            self.eat(name);
            value = finite(apply(value, self.binding_tighter_than(*binding)?))?;
        }
        Ok(value)
    }

    fn closed(&mut self) -> Result<f64, Fault> {
        let value = self.expression()?;
        self.close().map(|()| value)
    }

    fn close(&mut self) -> Result<(), Fault> {
        if self.eat("]") { Ok(()) } else { Err(Fault::syntax("an operator or a `]` is missing")) }
    }
}

fn finite(value: f64) -> Result<f64, Fault> {
    if value.is_finite() { Ok(value) } else { Err(Fault::syntax("this expression has no finite value")) }
}

pub(super) fn whole(value: f64) -> Option<u32> {
    ((value - value.round()).abs() < NEAR && (0.0..1e9).contains(&value.round())).then_some(value.round() as u32)
}
