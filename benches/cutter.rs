//! A 6 mm ball dropped on a 1 mm grid over a wave of 20,000 triangles, on one thread.

use std::f64::consts::{PI, TAU};

use criterion::{Criterion, Throughput, criterion_group, criterion_main};

const CELLS: u32 = 100;
const SIZE: [u32; 2] = [80, 60];
/// OpenCAMLib's mean height for the same drops, to four decimals.
const MEAN_HEIGHT: f64 = 14.0714;

fn wave() -> Vec<[[f64; 3]; 3]> {
    let corner = |column: u32, row: u32| {
        let [u, v] = [column, row].map(|cell| f64::from(cell) / f64::from(CELLS));
        [f64::from(SIZE[0]) * u, f64::from(SIZE[1]) * v, 14.0 + 4.0 * (TAU * u).sin() * (1.5 * PI * v).cos()]
    };
    let halves = |cell: u32| {
        let [a, b, c, d] = [(0, 0), (1, 0), (1, 1), (0, 1)].map(|(x, y)| corner(cell % CELLS + x, cell / CELLS + y));
        [[a, b, c], [a, c, d]]
    };
    (0..CELLS * CELLS).flat_map(halves).collect()
}

fn drops(criterion: &mut Criterion) {
    let drop = chipload::internals::ball_dropper(&wave(), 6.0);
    let places: Vec<[f64; 2]> = (0..=SIZE[1]).flat_map(|y| (0..=SIZE[0]).map(move |x| [x, y].map(f64::from))).collect();
    let mean = || places.iter().map(|&at| drop(at)).sum::<f64>() / places.len() as f64;
    assert!((mean() - MEAN_HEIGHT).abs() < 1e-4, "the mean height is {}", mean());
    let mut group = criterion.benchmark_group("cutter against mesh");
    group.throughput(Throughput::Elements(places.len() as u64)).sample_size(10);
    group.bench_function("wave", |bencher| bencher.iter(mean));
    group.finish();
}

criterion_group!(benches, drops);
criterion_main!(benches);
