//! The native half of `make bench`. It times the games that benches/run.js wrote to a folder, and
//! prints each figure in milliseconds as JSON.

use std::hint::black_box;
use std::path::Path;
use std::time::{Duration, Instant};

use game_changer::{FloatProblem, Problem, analyze, solve};
use serde_json::{Map, Value, json};

/// The median of as many runs as fit in half a second, and at least five.
fn median_ms<T>(mut work: impl FnMut() -> T) -> f64 {
    let mut times = Vec::new();
    let start = Instant::now();
    while times.len() < 5 || start.elapsed() < Duration::from_millis(500) {
        let start = Instant::now();
        black_box(work());
        times.push(start.elapsed());
    }
    times.sort_unstable();
    times[times.len() / 2].as_secs_f64() * 1000.0
}

fn floats(path: &Path) -> Vec<f64> {
    std::fs::read(path).unwrap().as_chunks().0.iter().copied().map(f64::from_le_bytes).collect()
}

fn time_floats(folder: &Path, name: &str, job: &Value) -> Value {
    let indices = |field: &str| -> Vec<usize> { serde_json::from_value(job[field].clone()).unwrap() };
    let shape = indices("shape");
    let target = indices("target");
    let [payoffs, omega] = ["payoffs", "omega"].map(|part| floats(&folder.join(format!("{name}.{part}"))));
    let build = if job["kind"] == "zero-sum" { FloatProblem::zero_sum } else { FloatProblem::general_sum };
    let problem = || build(&shape, &payoffs, &omega).unwrap();
    let mut into = payoffs.clone();
    let mut install = |target| problem().solve(target).unwrap().write_payoffs(&mut into).unwrap();
    json!({
        "one": median_ms(|| problem().solve(Some(&target)).unwrap().payoffs().collect::<Vec<_>>()),
        "into": median_ms(|| install(Some(&target))),
        "best": median_ms(|| install(None)),
        "map": median_ms(|| problem().cost_map().unwrap()),
    })
}

fn time_exact(job: &Value) -> Value {
    let texts: Vec<String> = job["problems"].as_array().unwrap().iter().map(Value::to_string).collect();
    let read = || texts.iter().map(|text| Problem::from_json(text).unwrap()).collect::<Vec<_>>();
    let problems = read();
    let run = |problem: &Problem| {
        if job["call"] == "analyze" { analyze(problem).is_ok() } else { solve(problem).is_ok() }
    };
    let count = problems.len() as f64;
    json!({ "read": median_ms(read) / count, "one": median_ms(|| assert!(problems.iter().all(run))) / count })
}

fn main() {
    let Some(folder) = std::env::var_os("BENCH_FOLDER") else {
        return eprintln!("Run `make bench`, which prepares this benchmark's games.");
    };
    let folder = Path::new(&folder);
    let jobs: Map<String, Value> =
        serde_json::from_slice(&std::fs::read(folder.join("jobs.json")).unwrap()).unwrap();
    let time = |(name, job): (&String, &Value)| {
        (
            name.clone(),
            if job["problems"].is_array() { time_exact(job) } else { time_floats(folder, name, job) },
        )
    };
    println!("{}", Value::Object(jobs.iter().map(time).collect()));
}
