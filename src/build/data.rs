//! Turns the built-in TOML into JSON, which each run reads in a tenth of the time.

use std::error::Error;
use std::fs;
use std::path::Path;

use serde_json::{Map, Value};

const SHOP: [&str; 4] =
    ["shop/data/shop.toml", "shop/data/lathe.toml", "shop/data/mill.toml", "shop/data/process.toml"];
/// The shop's keys that are read only when they are used.
const DEFERRED: [&str; 3] = ["lathe", "mill", "taps"];

pub(crate) fn convert(out: &Path) -> Result<(), Box<dyn Error>> {
    let write = |name: &str, data: Value| fs::write(out.join(format!("{name}.json")), data.to_string());
    write("catalogue", read(&["features/turned/catalogue.toml"])?.into())?;
    let mut shop = read(&SHOP)?;
    write("shop", shop.clone().into())?;
    for key in DEFERRED {
        write(&format!("shop-{key}"), shop.remove(key).ok_or(key)?)?;
    }
    Ok(write("shop-rest", shop.into())?)
}

fn read(sources: &[&str]) -> Result<Map<String, Value>, Box<dyn Error>> {
    let mut text = String::new();
    for source in sources {
        println!("cargo::rerun-if-changed=src/{source}");
        text += &fs::read_to_string(Path::new("src").join(source))?;
    }
    Ok(toml::from_str(&text)?)
}
