//! The library's public functions give what the commands give.

use chipload::{Options, Severity};

use crate::product::{Folder, part};

#[test]
fn a_plan_from_the_library_is_the_commands_byte_for_byte() {
    let folder = Folder::new();
    folder.write("part.step", &part("grooved-sleeve"));
    assert_eq!(folder.run("plan part.step --out out --post haas-inch").status, 0);
    let plan = chipload::plan(folder.path("part.step"), &Options::default().post("haas-inch")).unwrap();
    assert!(plan.is_complete());
    assert_eq!(plan.to_json(), folder.read("out/plan.json"));
    let programs = plan.programs().into_iter().map(|program| (program.name, program.text));
    assert_eq!(folder.programs("out"), programs.collect());
    plan.write(folder.path("again")).unwrap();
    assert_eq!(folder.read("again/report.html"), folder.read("out/report.html"));
}

#[test]
fn a_fault_is_a_diagnostic_and_an_unreadable_file_an_error() {
    let folder = Folder::new();
    folder.write("part.step", &part("approach-block-sharp"));
    let inspection = chipload::inspect(folder.path("part.step"), &Options::default()).unwrap();
    let worst = &inspection.diagnostics()[0];
    assert_eq!((worst.code, worst.severity), ("sharp-inside-corner", Severity::Error));
    assert!(!worst.faces.is_empty() && worst.help.is_some());
    assert_eq!(inspection.to_json(), folder.run("inspect part.step --json").stdout);

    folder.write("mesh.step", "solid mesh");
    let error = chipload::plan(folder.path("mesh.step"), &Options::default()).unwrap_err();
    assert_eq!((error.line, error.file), (Some(1), Some(folder.path("mesh.step"))));
}
