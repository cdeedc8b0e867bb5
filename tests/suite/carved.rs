//! Small parts for tests: a block with boxes cut from it, written as STEP.
//!
//! Every plane of every box splits the faces that it crosses, so nothing here comes as the whole faces that CAD gives.

use std::collections::BTreeMap;
use std::fmt::Write;

type Cell = [usize; 3];

/// Opposite corners.
pub(crate) type Cut = [[f64; 3]; 2];

#[derive(Default)]
struct Writer {
    text: String,
    count: usize,
    stations: [Vec<f64>; 3],
    vertices: BTreeMap<Cell, [usize; 2]>,
    edges: BTreeMap<[Cell; 2], usize>,
}

pub(crate) fn carved(size: [f64; 3], cuts: &[Cut]) -> String {
    let stations = [0, 1, 2].map(|axis| {
        let mut stations: Vec<f64> =
            cuts.iter().flatten().map(|corner| corner[axis]).chain([0.0, size[axis]]).collect();
        stations.sort_by(f64::total_cmp);
        stations.dedup();
        stations
    });
    let is_solid = |cell: Cell| {
        let within = |cut: &Cut| (0..3).all(|axis| (cut[0][axis]..cut[1][axis]).contains(&stations[axis][cell[axis]]));
        (0..3).all(|axis| cell[axis] < stations[axis].len() - 1) && !cuts.iter().any(within)
    };
    let mut writer = Writer { stations: stations.clone(), ..Writer::default() };
    let [nx, ny, nz] = stations.each_ref().map(Vec::len);
    let mut faces = Vec::new();
    for cell in (0..nx * ny * nz).map(|index| [index % nx, index / nx % ny, index / nx / ny]) {
        for axis in 0..3 {
            let mut before = cell;
            before[axis] = cell[axis].wrapping_sub(1);
            if is_solid(before) != is_solid(cell) {
                faces.push(format!("#{}", writer.face(cell, axis, is_solid(before))));
            }
        }
    }
    let shell = writer.add(format!("CLOSED_SHELL('',({}))", faces.join(",")));
    file(&writer.text, shell)
}

/// A whole file round these entities, of which the closed shell is the last.
pub(crate) fn file(entities: &str, shell: usize) -> String {
    let [solid, unit, context, shape] = [1, 2, 3, 4].map(|step| shell + step);
    format!(
        "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\nDATA;\n{entities}\
         #{solid}=MANIFOLD_SOLID_BREP('',#{shell});\n\
         #{unit}=(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.));\n\
         #{context}=(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNIT_ASSIGNED_CONTEXT((#{unit})) \
         REPRESENTATION_CONTEXT('',''));\n\
         #{shape}=ADVANCED_BREP_SHAPE_REPRESENTATION('',(#{solid}),#{context});\nENDSEC;\nEND-ISO-10303-21;\n"
    )
}

impl Writer {
    fn add(&mut self, entity: String) -> usize {
        self.count += 1;
        writeln!(self.text, "#{}={entity};", self.count).unwrap();
        self.count
    }

    /// The numbers of its point and its vertex.
    fn vertex(&mut self, at: Cell) -> [usize; 2] {
        if !self.vertices.contains_key(&at) {
            let [x, y, z] = [0, 1, 2].map(|axis| self.stations[axis][at[axis]]);
            let point = self.add(format!("CARTESIAN_POINT('',({x:?},{y:?},{z:?}))"));
            let vertex = self.add(format!("VERTEX_POINT('',#{point})"));
            self.vertices.insert(at, [point, vertex]);
        }
        self.vertices[&at]
    }

    fn direction(&mut self, axis: usize) -> usize {
        self.add(format!("DIRECTION('',({}))", ["1.,0.,0.", "0.,1.,0.", "0.,0.,1."][axis]))
    }

    fn oriented_edge(&mut self, from: Cell, to: Cell) -> usize {
        let ends = [from.min(to), from.max(to)];
        if !self.edges.contains_key(&ends) {
            let ([point, start], [_, end]) = (self.vertex(ends[0]), self.vertex(ends[1]));
            let direction = self.direction((0..3).find(|&axis| from[axis] != to[axis]).unwrap());
            let vector = self.add(format!("VECTOR('',#{direction},1.)"));
            let line = self.add(format!("LINE('',#{point},#{vector})"));
            let edge = self.add(format!("EDGE_CURVE('',#{start},#{end},#{line},.T.)"));
            self.edges.insert(ends, edge);
        }
        self.add(format!("ORIENTED_EDGE('',*,*,#{},{})", self.edges[&ends], flag(from < to)))
    }

    /// The low side of a cell along an axis. It looks along the axis if `forward`.
    fn face(&mut self, cell: Cell, axis: usize, forward: bool) -> usize {
        let mut corners = [[0, 0], [1, 0], [1, 1], [0, 1]].map(|[u, v]| {
            let mut corner = cell;
            corner[(axis + 1) % 3] += u;
            corner[(axis + 2) % 3] += v;
            corner
        });
        if !forward {
            corners.reverse();
        }
        let edges = [0, 1, 2, 3].map(|side| format!("#{}", self.oriented_edge(corners[side], corners[(side + 1) % 4])));
        let outline = self.add(format!("EDGE_LOOP('',({}))", edges.join(",")));
        let bound = self.add(format!("FACE_BOUND('',#{outline},.T.)"));
        let ([origin, _], normal, across) = (self.vertex(cell), self.direction(axis), self.direction((axis + 1) % 3));
        let frame = self.add(format!("AXIS2_PLACEMENT_3D('',#{origin},#{normal},#{across})"));
        let plane = self.add(format!("PLANE('',#{frame})"));
        self.add(format!("ADVANCED_FACE('',(#{bound}),#{plane},{})", flag(forward)))
    }
}

fn flag(value: bool) -> &'static str {
    if value { ".T." } else { ".F." }
}
