//! Turns the built-in TOML into JSON, which each run reads in a tenth of the time.

use std::error::Error;
use std::fs;
use std::path::Path;

/// Each file that is made, and those that it is made from.
const DATA: [(&str, &[&str]); 2] = [
    ("shop.json", &["shop/data/shop.toml", "shop/data/lathe.toml", "shop/data/mill.toml", "shop/data/process.toml"]),
    ("catalogue.json", &["features/turned/catalogue.toml"]),
];

pub(crate) fn convert(out: &Path) -> Result<(), Box<dyn Error>> {
    for (name, sources) in DATA {
        let mut text = String::new();
        for source in sources {
            println!("cargo::rerun-if-changed=src/{source}");
            text += &fs::read_to_string(Path::new("src").join(source))?;
        }
        let data: serde_json::Value = toml::from_str(&text)?;
        fs::write(out.join(name), data.to_string())?;
    }
    Ok(())
}
