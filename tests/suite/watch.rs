//! `chipload watch`.

use std::process::Stdio;

use crate::product::{Folder, Running, cold_programs, part, wait_until};

fn watch(folder: &Folder) -> Running {
    std::fs::create_dir_all(folder.path("cad")).unwrap();
    Running(folder.command("watch cad --out cad/out").stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap())
}

#[test]
fn outputs_follow_each_save_and_go_with_a_broken_part() {
    let folder = Folder::new();
    let _watch = watch(&folder);
    for text in [part("three-shoulder-shaft"), part("grooved-sleeve")] {
        let programs = cold_programs(&text);
        folder.write("cad/part.step", &text);
        wait_until("the programs are written", || folder.programs("cad/out/part") == programs);
    }
    folder.write("cad/part.step", "solid stl");
    wait_until("they are withdrawn", || !folder.path("cad/out/part").exists());
}

#[test]
fn parts_with_one_stem_never_share_a_folder() {
    let (folder, shaft, sleeve) = (Folder::new(), part("three-shoulder-shaft"), part("grooved-sleeve"));
    let [of_shaft, of_sleeve] = [&shaft, &sleeve].map(|text| cold_programs(text));
    folder.write("cad/part.step", &shaft);
    let _watch = watch(&folder);
    wait_until("the first is planned", || folder.programs("cad/out/part") == of_shaft);
    folder.write("cad/b/part.stp", &sleeve);
    wait_until("each has its own", || {
        folder.programs("cad/out/part.step") == of_shaft && folder.programs("cad/out/b--part.stp") == of_sleeve
    });
    assert!(!folder.path("cad/out/part").exists());
    std::fs::remove_file(folder.path("cad/part.step")).unwrap();
    wait_until("the one left takes the stem", || folder.programs("cad/out/part") == of_sleeve);
}
