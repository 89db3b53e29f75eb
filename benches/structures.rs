//! Each crate's main operations, in every structure.

use criterion::Criterion;
use garside::{Group, Random, SetKind, Side};

/// A group, and the letters in a word that is generic in it.
const GROUPS: [(&str, usize); 17] = [
    ("braid:5", 200),
    ("braid:12", 400),
    ("braid:24", 1500),
    ("braid:70", 8000),
    ("dual-braid:12", 400),
    ("artin:B6", 200),
    ("artin:E8", 200),
    ("artin:H4", 200),
    ("artin:I2(7)", 200),
    ("dual-artin:E8", 200),
    ("dual-artin:H4", 200),
    ("torus:3,5", 200),
    ("monoid:<a,b | a b a b a = b b>", 200),
    ("complex:G34", 200),
    ("complex:G(3,3,8)", 200),
    ("corran-picantin:3,4", 200),
    ("corran-picantin:7,10", 1000),
];

fn measure(criterion: &mut Criterion, name: &str, letters: usize) -> garside::Result<()> {
    let (group, mut random): (Group, _) = (name.parse()?, Random::new(0));
    let word = group.random_word(&mut random, letters)?;
    let (x, c) =
        (group.element(&word)?, group.element(&group.random_word(&mut random, letters / 2)?)?);
    let (y, square, short) = (x.conjugate(&c)?, x.pow(2)?, group.element(&[1])?);

    let mut benches = criterion.benchmark_group(name);
    macro_rules! bench {
        ($name:literal, $body:expr) => {
            benches.bench_function($name, |b| b.iter(|| $body))
        };
    }
    bench!("core/group", name.parse::<Group>().unwrap());
    bench!("core/normal-form", group.element(&word).unwrap());
    bench!("core/product", x.mul(&y).unwrap());
    bench!("core/inverse", x.inverse());
    bench!("core/gcd", x.gcd(&y, Side::Left).unwrap());
    bench!("core/word", x.word().unwrap());
    bench!("conj/cycling", x.cycling());
    bench!("conj/sliding-circuits", x.summit_set(SetKind::SlidingCircuits).unwrap());
    bench!("conj/conjugator", x.conjugator(&y).unwrap());
    bench!("graph/of-a-generator", short.summit_graph(SetKind::SuperSummit).unwrap());
    bench!("centralizer/generic", x.centralizer().unwrap());
    bench!("centralizer/of-a-generator", short.centralizer().unwrap());
    bench!("centralizer/root", square.root(2).unwrap());
    if name.contains("braid:") || name.contains("artin:") {
        bench!("crs/classify", x.classify().unwrap());
        bench!("crs/parabolic-closure", short.conjugate(&c).unwrap().parabolic_closure().unwrap());
    }
    Ok(())
}

fn main() -> garside::Result<()> {
    let mut criterion = Criterion::default().configure_from_args();
    for (name, letters) in GROUPS {
        measure(&mut criterion, name, letters)?;
    }
    criterion.final_summary();
    Ok(())
}
