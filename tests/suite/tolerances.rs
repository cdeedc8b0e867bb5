//! Semantic PMI, against the sidecars.

use serde_json::{Value, json};

use crate::product::{Folder, part};
use crate::recognition::{faces, inspect, inspect_in, list, sidecar};

fn on<'a>(result: &'a Value, wanted: &Value) -> &'a Value {
    let is_it = |found: &&Value| found["type"] == wanted["type"] && faces(&found["faces"]) == faces(&wanted["faces"]);
    list(&result["tolerances"])
        .iter()
        .find(is_it)
        .unwrap_or_else(|| panic!("{wanted} is not in {}", result["tolerances"]))
}

/// The pin, with these entities added and one piece of its text changed.
fn changed_pin(old: &str, new: &str, added: &str) -> Value {
    let text = part("toleranced-pin");
    assert!(text.contains(old));
    inspect_in(&Folder::new(), &text.replace(old, new).replace("#179 =", &format!("{added}\n#179 =")))
}

#[test]
fn every_stated_tolerance_is_found_and_no_other() {
    for name in ["toleranced-pin", "step-slot-block"] {
        let (result, truth) = (inspect(name), sidecar(name));
        assert_eq!(list(&result["tolerances"]).len(), list(&truth["tolerances"]).len());
        for wanted in list(&truth["tolerances"]) {
            let found = on(&result, wanted);
            assert!(
                ["value", "nominal", "lower", "upper"].iter().all(|key| found[key].as_f64() == wanted[key].as_f64()),
                "{found}"
            );
            assert_eq!(found["datums"], wanted["datums"]);
        }
    }
    assert_eq!(inspect("toleranced-pin")["datums"], json!([{ "letter": "A", "faces": [17] }]));
    assert_eq!(inspect("bracket")["tolerances"], json!([]));
}

#[test]
fn eight_distances_go_to_the_features_that_need_them() {
    let (result, truth) = (inspect("step-slot-block"), sidecar("step-slot-block"));
    assert_eq!(list(&result["tolerances"]).len(), truth["expect"]["dimensions"]);
    let owner = |face: &Value| {
        list(&result["features"]).iter().find(|own| list(&own["faces"]).contains(face)).unwrap()["id"].clone()
    };
    for (stated, wanted) in list(&truth["tolerances"]).iter().zip(list(&truth["expect"]["attribution"])) {
        let found = on(&result, stated);
        let cut = list(wanted.get("cut").unwrap_or(&wanted["either"]));
        assert!(
            list(&found["features"]).len() == cut.len()
                && cut.iter().all(|face| list(&found["features"]).contains(&owner(face))),
            "{found}"
        );
        assert_eq!(found["reference"], wanted["reference"], "{wanted}");
    }
}

#[test]
fn a_tolerance_in_inches_comes_out_in_millimetres() {
    let inch = "#900 = (CONVERSION_BASED_UNIT('inch',#901) LENGTH_UNIT() NAMED_UNIT(*));\n\
        #901 = LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#139);";
    let result = changed_pin("LENGTH_MEASURE(2.E-02),#139", "LENGTH_MEASURE(2.E-02),#900", inch);
    assert_eq!(on(&result, &json!({ "type": "flatness", "faces": [17] }))["value"], 0.508);
}

#[test]
fn fits_and_ranked_datum_references_are_read() {
    let result = changed_pin("TOLERANCE_VALUE(#155,#154)", "LIMITS_AND_FITS('h','shaft','6','')", "");
    assert_eq!(on(&result, &json!({ "type": "diameter", "faces": [104] }))["fit"], "h6");
    let ranked = "#900 = DATUM_REFERENCE(2,#146);\n#901 = DATUM_REFERENCE(1,#902);\n#902 = DATUM('','',#4,.F.,'B');";
    let result = changed_pin("DATUM_REFERENCE((#171))", "DATUM_REFERENCE((#900,#901))", ranked);
    assert_eq!(on(&result, &json!({ "type": "parallelism", "faces": [84] }))["datums"], json!(["B", "A"]));
}

#[test]
fn a_damaged_tolerance_is_a_warning_and_the_rest_are_read() {
    let result =
        changed_pin("('','',#176,#177)", "('','',#999,#177)", "#900 = SHAPE_ASPECT_RELATIONSHIP('',$,#148,#148);");
    assert_eq!(list(&result["tolerances"]).len(), 3);
    assert!(list(&result["diagnostics"]).iter().any(|found| found["code"] == "unreadable-tolerance"));
}

#[test]
fn only_tight_tolerances_are_flagged() {
    let flagged = |name: &str| {
        list(&inspect(name)["diagnostics"]).iter().filter(|found| found["code"] == "tight-tolerance").count()
    };
    assert_eq!((flagged("toleranced-pin"), flagged("step-slot-block")), (3, 0));
}

#[test]
fn a_fit_has_its_limits_looked_up() {
    let result = changed_pin("TOLERANCE_VALUE(#155,#154)", "LIMITS_AND_FITS('g','shaft','6','')", "");
    assert_eq!(on(&result, &json!({ "type": "diameter", "faces": [104] }))["limits"], json!([49.975, 49.991]));
}

#[test]
fn roughness_and_the_modifiers_of_datums_are_read() {
    let texture = "#900 = DESCRIPTIVE_REPRESENTATION_ITEM('measuring method','Ra');\n\
        #901 = (LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MICRO.,.METRE.));\n\
        #902 = MEASURE_REPRESENTATION_ITEM('characteristic value',LENGTH_MEASURE(1.6),#901);\n\
        #903 = SURFACE_TEXTURE_REPRESENTATION('surface texture parameter',(#900,#902),#10);\n\
        #904 = PROPERTY_DEFINITION('surface_condition','',#148);\n\
        #905 = PROPERTY_DEFINITION_REPRESENTATION(#904,#903);";
    let result = changed_pin("#146,$)", "#146,(SIMPLE_DATUM_REFERENCE_MODIFIER(.FREE_STATE.)))", texture);
    assert_eq!(on(&result, &json!({ "type": "roughness", "faces": [104] }))["value"], 1.6);
    assert_eq!(
        on(&result, &json!({ "type": "parallelism", "faces": [84] }))["datum_modifiers"],
        json!([["A", "free-state"]])
    );
}

#[test]
fn a_thread_is_read_from_a_note_or_from_its_parameters() {
    let stud = "#900 = SHAPE_ASPECT('','',#4,.T.);\n#901 = GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#900,#10,#59);\n\
        #902 = PROPERTY_DEFINITION_REPRESENTATION(#903,#904);\n";
    let note = "#903 = PROPERTY_DEFINITION('semantic text','',#900);\n#904 = REPRESENTATION('',(#905),#10);\n\
        #905 = DESCRIPTIVE_REPRESENTATION_ITEM('note','M30 x 2-6g');";
    let feature = "#903 = PROPERTY_DEFINITION('','',#907);\n#904 = SHAPE_REPRESENTATION_WITH_PARAMETERS('',(#905,#906),#10);\n\
        #905 = MEASURE_REPRESENTATION_ITEM('major diameter',LENGTH_MEASURE(30.),#139);\n\
        #906 = MEASURE_REPRESENTATION_ITEM('number of threads',RATIO_MEASURE(0.5),#139);\n\
        #907 = THREAD('','');\n#908 = PRODUCT_DEFINITION_SHAPE('','',#907);\n#909 = SHAPE_ASPECT('','applied shape',#908,.U.);\n\
        #910 = SHAPE_DEFINING_RELATIONSHIP('','applied shape usage',#900,#909);";
    for added in [note, feature] {
        let folder = Folder::new();
        folder.write("a.step", &part("toleranced-pin").replace("#179 =", &format!("{stud}{added}\n#179 =")));
        folder.run("plan a.step --out out");
        let plan: Value = serde_json::from_str(&folder.read("out/plan.json")).unwrap();
        assert_eq!(
            plan["process"]["threads"],
            json!([{ "size": "M30x2", "internal": false, "faces": [59], "length": null }])
        );
    }
}
