//! The STEP parser alone, on one thread: every entity of each example, or of each part in the folder `CHIPLOAD_PARTS`.

mod parts;

use criterion::{Criterion, Throughput, criterion_group, criterion_main};

fn parse(criterion: &mut Criterion) {
    let texts: Vec<Vec<u8>> = parts::all().iter().map(|part| std::fs::read(part).expect("it can be read")).collect();
    let entities = || texts.iter().map(|text| chipload::internals::parse_step(text)).sum::<usize>();
    assert!(entities() > 0);
    let mut group = criterion.benchmark_group("parser");
    group.throughput(Throughput::BytesDecimal(texts.iter().map(|text| text.len() as u64).sum())).sample_size(10);
    group.bench_function("all parts", |bencher| bencher.iter(entities));
    group.finish();
}

criterion_group!(benches, parse);
criterion_main!(benches);
