//! The built-in shop, and the layers that go between it and the user's settings.

use super::deferred::Deferred;
use super::{Lathe, Mill, Tap};

/// The text of a file that the build script makes.
macro_rules! built {
    ($name:literal) => {
        include_str!(concat!(env!("OUT_DIR"), "/", $name))
    };
}

pub(super) const TOML: &str = concat!(
    include_str!("data/shop.toml"),
    include_str!("data/lathe.toml"),
    include_str!("data/mill.toml"),
    include_str!("data/process.toml")
);
/// The same, from the build script.
pub(super) const JSON: &str = built!("shop.json");
/// That without its lathe, mill and taps.
pub(super) const REST: &str = built!("shop-rest.json");
/// For settings that are in inches.
pub(super) const INCH_STOCK: &str = include_str!("data/inch.toml");
/// For settings that have a crib of their own.
pub(super) const NO_TOOLS: &str = include_str!("data/no-tools.toml");

pub(super) fn lathe() -> Deferred<Lathe> {
    Deferred::from_json(built!("shop-lathe.json"))
}

pub(super) fn mill() -> Deferred<Mill> {
    Deferred::from_json(built!("shop-mill.json"))
}

pub(super) fn taps() -> Deferred<Vec<Tap>> {
    Deferred::from_json(built!("shop-taps.json"))
}
