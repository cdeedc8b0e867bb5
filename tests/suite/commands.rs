//! `plan`, `inspect` and `post`: exit status, messages and files.

use serde_json::Value;

use crate::product::{Folder, part};

fn with_shaft() -> Folder {
    let folder = Folder::new();
    folder.write("shaft.step", &part("three-shoulder-shaft"));
    folder
}

#[test]
fn plan_writes_each_program_that_plan_json_names() {
    let folder = with_shaft();
    let run = folder.run("plan shaft.step --out out");
    assert_eq!(run.status, 0, "{}", run.stderr);
    assert!(run.stdout.contains("verified") && run.stderr.contains("info[assumed-material]"));
    let plan: Value = serde_json::from_str(&folder.read("out/plan.json")).unwrap();
    let programs = plan["setups"].as_array().unwrap().iter().flat_map(|own| [&own["jaws_program"], &own["program"]]);
    let named: Vec<_> = programs.filter_map(Value::as_str).collect();
    assert_eq!(named, folder.programs("out").keys().collect::<Vec<_>>());
    assert!(folder.read("out/report.html").contains("<svg"));
}

#[test]
fn a_fault_in_the_part_is_exit_1_at_its_faces_line() {
    let (folder, text) = (Folder::new(), part("approach-block-sharp"));
    folder.write("block.step", &text);
    let run = folder.run("plan block.step --out out");
    assert_eq!(run.status, 1);
    let line: usize = run.stderr.split("--> block.step:").nth(1).unwrap().split(',').next().unwrap().parse().unwrap();
    assert!(text.lines().nth(line - 1).unwrap().contains("ADVANCED_FACE"), "{}", run.stderr);
}

#[test]
fn unusable_input_is_exit_2_with_one_message_and_no_output() {
    let folder = with_shaft();
    folder.write("half.step", &part("three-shoulder-shaft")[..9000]);
    folder.write("typo.toml", "[lathe]\nmax_rmp = 1");
    let cases = [
        ("plan none.step --out out", "none.step: can't read"),
        ("plan . --out out", "a folder"),
        ("plan half.step --out out", "stops before its end"),
        ("plan shaft.step --out out --config typo.toml", "typo.toml:2:"),
        ("plan shaft.step --out out --post mazak", "no post named `mazak`"),
        ("plan shaft.step --out out --body 7", "no body"),
        ("plan shaft.step --out half.step", "can't write"),
        ("watch none --out out", "can't watch"),
        ("plan shaft.step", "--out"),
    ];
    for (command, cause) in cases {
        let run = folder.run(command);
        assert!(run.status == 2 && run.stderr.contains(cause), "{command}: {}", run.stderr);
        assert_eq!((run.stderr.matches("error:").count(), run.stdout.as_str()), (1, ""), "{command}");
        assert!(!folder.path("out").exists());
    }
}

#[test]
fn a_parts_name_stays_text_in_the_report() {
    let folder = Folder::new();
    let text = part("three-shoulder-shaft");
    let (before, rest) = text.split_once("= PRODUCT(").unwrap();
    let rest = rest.splitn(5, '\'').nth(4).unwrap();
    folder.write("shaft.step", &format!("{before}= PRODUCT('<b>&','<b>&'{rest}"));
    folder.run("plan shaft.step --out out");
    assert!(folder.read("out/report.html").contains("<h1>&lt;b&gt;&amp;</h1>"));
}

#[test]
fn a_program_edited_by_hand_is_kept() {
    let folder = with_shaft();
    folder.run("plan shaft.step --out out");
    let (programs, edited) = (folder.programs("out"), folder.read("out/setup-1.nc").replace("M8", "M7"));
    folder.write("out/setup-1.nc", &edited);
    assert!(folder.run("plan shaft.step --out out").stderr.contains("setup-1.nc.edited-1"));
    assert_eq!((folder.programs("out"), folder.read("out/setup-1.nc.edited-1")), (programs, edited));
}

#[test]
fn a_file_whose_name_is_only_like_a_programs_is_left_alone() {
    let folder = with_shaft();
    let names = ["out/setup-batch-1.nc", "out/setup-1-final.nc", "out/setup-1-2-3.nc"];
    names.iter().for_each(|name| folder.write(name, "mine"));
    assert!(!folder.run("plan shaft.step --out out").stderr.contains("edited"));
    assert_eq!(names.map(|name| folder.read(name)), ["mine"; 3]);
}

#[test]
fn a_copied_post_can_be_changed_but_a_broken_one_gives_no_program() {
    let folder = with_shaft();
    let post = folder.run("post fanuc").stdout;
    folder.write("chipload.toml", "post = 'mine.toml'");
    folder.write("mine.toml", &post.replace("coolant_on = [\"M8\"]", "coolant_on = [\"M7\"]"));
    assert_eq!(folder.run("plan shaft.step --out out").status, 0);
    assert!(folder.read("out/setup-1.nc").contains("\nM7\n"));

    // Without its point, a Fanuc reads X20 as 0.02 mm.
    for (good, bad) in [("decimal_point = true", "decimal_point = false"), ("\"G1 {to} {feed}\"", "\"G0 {to} {feed}\"")]
    {
        folder.write("mine.toml", &post.replace(good, bad));
        assert_eq!(folder.run("plan shaft.step --out out").status, 1, "{bad}");
        assert!(folder.programs("out").is_empty(), "{bad}");
    }
}

#[test]
fn a_message_about_toml_or_g_code_shows_its_line() {
    let folder = crate::check::example("milled-plate");
    folder.write("typo.toml", "[lathe]\r\nmax_rmp = 1 # \u{1b}[2J");
    let said = folder.run("plan part.step --out out --config typo.toml").stderr;
    assert!(
        said.starts_with("error: typo.toml:2:") && said.contains("2 | max_rmp = 1") && !said.contains('\u{1b}'),
        "{said}"
    );
    folder.write("part.chipload.toml", "\nmaterial = 'cheese'");
    let said = folder.run("inspect part.step").stderr;
    assert!(said.contains("--> part.chipload.toml:2") && said.contains("2 | material = 'cheese'"), "{said}");
    folder.write("setup-1.nc", "G21 G90\nG2 X1 Y1\nM30");
    let said = folder.run("check part.step setup-1.nc").stderr;
    assert!(said.contains("--> setup-1.nc:2") && said.contains("2 | G2 X1 Y1"), "{said}");
}
