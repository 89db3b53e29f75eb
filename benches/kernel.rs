//! The lattice operations and normal forms of braids, on each kernel.

use std::hint::black_box;

use criterion::Criterion;
use garside::base::{BraidStructure, BraidTask, Element, Kernel, Random};

struct Measure<'a>(&'a mut Criterion, Kernel);

impl BraidTask for Measure<'_> {
    type Output = ();

    fn run<G: BraidStructure>(self, g: G) {
        let (g, mut random) = (&g, Random::new(0));
        let mut group = self.0.benchmark_group(format!("kernel/{}/{}", self.1, g.strands()));
        // More pairs than the branch predictor can learn.
        let pairs: Vec<_> = (0..4096).map(|_| [random.simple(g), random.simple(g)]).collect();
        let mut pairs = pairs.iter().cycle().map(|[a, b]| (a, b));
        group.bench_function("meet", |b| b.iter(|| pairs.next().map(|(a, b)| g.meet(a, b))));
        group.bench_function("join", |b| b.iter(|| pairs.next().map(|(a, b)| g.join(a, b))));
        group.bench_function("left-weight", |b| {
            b.iter(|| pairs.next().map(|(a, b)| g.left_weight(&mut a.clone(), &mut b.clone())));
        });
        let word = random.word(g, 2000).unwrap();
        group.bench_function("normal-form", |b| b.iter(|| Element::from_word(g, black_box(&word))));
        let x = Element::from_word(g, &word).unwrap();
        let mut letters = Vec::new();
        group.bench_function("spell-factors", |b| {
            b.iter(|| {
                for s in x.factors() {
                    letters.clear();
                    g.spell(s, &mut letters);
                }
            });
        });
        let blocks = [[1].repeat(5000), [-3].repeat(5000)].concat();
        group.bench_function("commuting", |b| b.iter(|| Element::from_word(g, black_box(&blocks))));
    }
}

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    for kernel in Kernel::available() {
        for strands in [4, 6, 16, 17, 32, 64, 65, 200, 1000] {
            kernel.run(strands, Measure(&mut criterion, kernel)).unwrap();
        }
    }
    criterion.final_summary();
}
