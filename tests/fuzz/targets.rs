//! The fuzz targets, one for each parser of ours. `FUZZ_TARGET` chooses. A panic, a hang or runaway memory is a fault.

#![no_main]

use std::sync::LazyLock;

use chipload::internals;

type Target = fn(&[u8]);

static TARGET: LazyLock<Target> = LazyLock::new(|| match std::env::var("FUZZ_TARGET").as_deref() {
    Ok("step") => |bytes| drop((internals::parse_step(bytes), internals::inspect_step(bytes))),
    Ok("gcode") => |bytes| _ = internals::read_gcode(&String::from_utf8_lossy(bytes)),
    Ok("post") => |bytes| _ = internals::use_post(&String::from_utf8_lossy(bytes)),
    Ok("tools") => |bytes| _ = internals::read_tools(bytes),
    _ => panic!("FUZZ_TARGET is step, gcode, post or tools"),
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| TARGET(bytes));
