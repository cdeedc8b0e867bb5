//! Soft jaws get a program of their own.

use serde_json::json;

use crate::lathe::{Planned, shaft, strokes};
use crate::revolved::revolved;

/// Too large to part off, so it is turned round and gripped by its hub.
fn flange() -> String {
    revolved(&[[30.0, 8.0], [30.0, 25.0], [10.0, 25.0], [10.0, 40.0], [0.0, 40.0], [0.0, 8.0]])
}

#[test]
fn jaws_are_bored_to_the_gripped_diameter_with_a_step_where_the_work_ends() {
    let planned = Planned::new(&flange(), "").clean();
    assert!(planned.setups()[0].get("jaws_program").is_none());
    let setup = &planned.setups()[1];
    assert_eq!(setup["jaws_program"], "setup-2-jaws.nc");
    let (jaws, step) = (&setup["fixtures"][0], &setup["fixtures"][2]);
    let radius = jaws["radius"][0].as_f64().unwrap();
    assert_eq!(step["radius"], json!([radius - 2.0, radius]));

    let Some(strokes) = strokes(&planned.folder.read("out/setup-2-jaws.nc"), 0.0) else { return };
    let deepest_at = |radius: f64| {
        strokes.iter().filter(|stroke| stroke.to[1] == radius).map(|stroke| stroke.to[0]).reduce(f64::min).unwrap()
    };
    assert!(strokes.iter().all(|stroke| stroke.to[1] <= radius));
    assert_eq!(deepest_at(radius), step["z"][1]);
    assert!(deepest_at(radius - 2.0) < jaws["z"][0].as_f64().unwrap());
}

#[test]
fn their_program_has_a_number_of_its_own_and_goes_when_the_jaws_do() {
    let planned = Planned::new(&flange(), "post = 'fanuc'");
    let number = |name: &str| planned.folder.read(name).lines().nth(1).unwrap()[..5].to_owned();
    assert_eq!([number("out/setup-2.nc"), number("out/setup-2-jaws.nc")], ["O1002", "O1052"]);
    planned.folder.write("part.step", &shaft(&[[20.0, 10.0], [0.0, 10.0]]));
    assert_eq!(planned.folder.run("plan part.step --out out").status, 0);
    assert_eq!(planned.folder.programs("out").into_keys().collect::<Vec<_>>(), ["setup-1.nc"]);
}

#[test]
fn a_diameter_that_no_bar_bores_jaws_to_is_held_in_a_collet() {
    let pin = shaft(&[[30.0, 1.5], [24.0, 1.5], [24.0, 4.0], [6.0, 4.0], [6.0, 1.5], [0.0, 1.5]]);
    let planned = Planned::new(&pin, "").clean();
    assert!(planned.setups()[1]["instructions"].to_string().contains("in a collet"));
    assert_eq!(planned.folder.programs("out").len(), 2);
}
