//! A cold `chipload plan`, as a whole process, for each example, or for each part in the folder `CHIPLOAD_PARTS`.

mod parts;

use std::process::Command;
use std::time::Duration;

use criterion::{Criterion, SamplingMode, criterion_group, criterion_main};

fn cold_plans(criterion: &mut Criterion) {
    let out = tempfile::tempdir().expect("there is a temporary folder");
    let mut group = criterion.benchmark_group("cold plan");
    group.sample_size(10).sampling_mode(SamplingMode::Flat);
    group.warm_up_time(Duration::from_millis(100)).measurement_time(Duration::from_secs(1));
    for part in parts::all() {
        let mut command = Command::new(env!("CARGO_BIN_EXE_chipload"));
        command.arg("plan").arg(&part).arg("--out").arg(out.path());
        group.bench_function(part.file_stem().unwrap_or_default().to_string_lossy(), |bencher| {
            bencher.iter(|| assert!(matches!(command.output().expect("chipload runs").status.code(), Some(0 | 1))));
        });
    }
    group.finish();
}

criterion_group!(benches, cold_plans);
criterion_main!(benches);
