//! Turned parts for tests: a polygon of (z, radius), spun about Z and written as STEP.
//!
//! Every face is a surface of revolution, so the reader has to find its true kind.

/// The outline runs with the material on its left: along the outside from front to back.
pub(crate) fn revolved(outline: &[[f64; 2]]) -> String {
    let mut entities: Vec<String> = Vec::new();
    let mut add = |entity: String| {
        entities.push(format!("#{}={entity};\n", entities.len() + 1));
        entities.len()
    };
    let origin = add("CARTESIAN_POINT('',(0.,0.,0.))".to_owned());
    let along = add("DIRECTION('',(0.,0.,1.))".to_owned());
    let axis = add(format!("AXIS1_PLACEMENT('',#{origin},#{along})"));
    // Each corner's point, and its circle unless it is on the axis.
    let mut corner = |&[z, radius]: &[f64; 2]| {
        let point = add(format!("CARTESIAN_POINT('',({radius:?},0.,{z:?}))"));
        let centre = add(format!("CARTESIAN_POINT('',(0.,0.,{z:?}))"));
        let frame = add(format!("AXIS2_PLACEMENT_3D('',#{centre},#{along},$)"));
        let (circle, vertex) =
            (add(format!("CIRCLE('',#{frame},{radius:?})")), add(format!("VERTEX_POINT('',#{point})")));
        (point, (radius > 0.0).then(|| add(format!("EDGE_CURVE('',#{vertex},#{vertex},#{circle},.T.)"))))
    };
    let corners: Vec<(usize, Option<usize>)> = outline.iter().map(&mut corner).collect();
    let mut faces = Vec::new();
    for (from, to) in (0..outline.len()).map(|index| (index, (index + 1) % outline.len())) {
        let rims = [(corners[from].1, 'F'), (corners[to].1, 'T')].into_iter();
        let bounds = rims.filter_map(|(edge, sense)| {
            let used = add(format!("ORIENTED_EDGE('',*,*,#{},.{sense}.)", edge?));
            let edges = add(format!("EDGE_LOOP('',(#{used}))"));
            Some(format!("#{}", add(format!("FACE_BOUND('',#{edges},.T.)"))))
        });
        let bounds = bounds.collect::<Vec<_>>().join(",");
        if !bounds.is_empty() {
            let [dz, dr] = [0, 1].map(|i| outline[to][i] - outline[from][i]);
            let way = add(format!("DIRECTION('',({dr:?},0.,{dz:?}))"));
            let vector = add(format!("VECTOR('',#{way},1.)"));
            let line = add(format!("LINE('',#{},#{vector})", corners[from].0));
            let surface = add(format!("SURFACE_OF_REVOLUTION('',#{line},#{axis})"));
            faces.push(format!("#{}", add(format!("ADVANCED_FACE('',({bounds}),#{surface},.F.)"))));
        }
    }
    let shell = add(format!("CLOSED_SHELL('',({}))", faces.join(",")));
    crate::carved::file(&entities.concat(), shell)
}
