//! Twisted conjugacy, against searches that follow the definitions.

use std::collections::BTreeSet;
use std::slice::from_ref;

use garside_centralizer::conj::SetKind;
use garside_centralizer::solver::SummitSets;
use garside_centralizer::{Options, twisted};
use garside_core::{Artin, Automorphism, Budget, Element, Garside, Random};

type X = Element<Artin>;

const TWISTS: [(&str, &[i32]); 5] = [
    ("A3", &[3, 2, 1]),
    ("B2", &[2, 1]),
    ("D4", &[1, 2, 4, 3]),
    ("D4", &[3, 2, 4, 1]),
    ("A2xA2", &[3, 4, 2, 1]),
];

struct Setting {
    g: Artin,
    f: Automorphism,
    budget: Budget,
    random: Random,
}

fn settings() -> impl Iterator<Item = Setting> {
    TWISTS.into_iter().map(|(name, images)| {
        let g = Artin::new(&name.parse().unwrap());
        let budget = Budget::default();
        let f = Automorphism::new(&g, images, &budget).unwrap();
        Setting { g, f, budget, random: Random::new(7) }
    })
}

impl Setting {
    fn element(&mut self, letters: usize) -> X {
        X::from_word(&self.g, &self.random.word(&self.g, letters).unwrap()).unwrap()
    }

    fn conjugate(&self, x: &X, c: &X) -> X {
        twisted::conjugate(&self.g, &self.f, x, c)
    }

    fn conjugator(&self, xs: &[X], ys: &[X]) -> Option<X> {
        let c =
            twisted::conjugator(&SummitSets, &self.g, &self.f, xs, ys, &self.budget).unwrap()?;
        assert!(xs.iter().zip(ys).all(|(x, y)| self.conjugate(x, &c) == *y));
        Some(c)
    }

    fn centralizer(&self, xs: &[X]) -> Vec<X> {
        let options = &Options::default();
        let found = twisted::centralizer(&SummitSets, &self.g, &self.f, xs, options, &self.budget);
        let generators = found.unwrap().into_generators();
        assert!(generators.iter().all(|z| xs.iter().all(|x| self.conjugate(x, z) == *x)));
        generators
    }

    fn set(&self, x: &X, kind: SetKind) -> BTreeSet<X> {
        let elements = twisted::summit_set(&self.g, &self.f, x, kind, &self.budget).unwrap();
        let set = BTreeSet::from_iter(elements);
        assert_eq!(twisted::summit_size(&self.g, &self.f, x, kind, &self.budget), Ok(set.len()));
        set
    }

    /// The conjugates that simple elements reach from `x` through those that are `kept`.
    fn closure(&self, x: &X, kept: &dyn Fn(&X) -> bool) -> BTreeSet<X> {
        let simples: Vec<X> = X::delta_power(&self.g, 1).prefixes(&self.g).unwrap().collect();
        let mut seen = BTreeSet::from([x.clone()]);
        let mut stack = vec![x.clone()];
        while let Some(y) = stack.pop() {
            for s in &simples {
                let conjugate = self.conjugate(&y, s);
                if kept(&conjugate) && seen.insert(conjugate.clone()) {
                    stack.push(conjugate);
                }
            }
        }
        seen
    }

    /// Those of `set` to which conjugating by `step` returns.
    fn recurrent(&self, set: &BTreeSet<X>, step: &dyn Fn(&X) -> X) -> BTreeSet<X> {
        let next = |y: &X| Some(self.conjugate(y, &step(y)));
        let returns =
            |x: &&X| std::iter::successors(next(x), next).take(set.len()).any(|y| y == **x);
        set.iter().filter(returns).cloned().collect()
    }

    fn initial_factor(&self, x: &X) -> X {
        let first = &x.factors()[..x.canonical_length().min(1)];
        X::from_simples(&self.g, 0, first).tau(&self.g, -x.inf())
    }

    /// Whether all of `wanted` are among the first products of the generators, shortest first.
    fn spans(&self, generators: &[X], mut wanted: BTreeSet<X>) -> bool {
        let g = &self.g;
        let mut seen = BTreeSet::new();
        let mut queue = BTreeSet::from([(0, X::identity())]);
        while let Some((_, z)) = queue.pop_first().filter(|_| seen.len() < 50_000) {
            wanted.remove(&z);
            if wanted.is_empty() {
                return true;
            }
            for step in generators.iter().flat_map(|z| [z.clone(), z.inverse(g)]) {
                let next = z.mul(g, &step);
                if seen.insert(next.clone()) {
                    queue.insert(((next.sup().max(0) - next.inf().min(0)), next));
                }
            }
        }
        false
    }
}

#[test]
fn sets_graphs_and_conjugacy_follow_their_definitions() {
    for mut s in settings() {
        for letters in [0, 1, 3, 4] {
            let x = s.element(letters);
            let other = s.element(letters);
            let c = s.element(12);
            let g = &s.g;
            let summit = s.set(&x, SetKind::SuperSummit);
            let member = summit.first().unwrap();
            let no_worse = |y: &X| y.inf() >= member.inf() && y.sup() <= member.sup();
            assert_eq!(summit, s.closure(member, &no_worse));
            let cycled = s.recurrent(&summit, &|y| s.initial_factor(y));
            assert_eq!(s.set(&x, SetKind::UltraSummit), cycled);
            let back = |y: &X| s.initial_factor(&s.f.apply(g, &y.inverse(g), -1));
            let slid = s.recurrent(&summit, &|y| s.initial_factor(y).gcd(g, &back(y)));
            assert_eq!(s.set(&x, SetKind::SlidingCircuits), slid);

            let graph = twisted::SummitGraph::new(g, &s.f, &x, SetKind::SuperSummit, &s.budget);
            let graph = graph.unwrap();
            let vertices = graph.vertices();
            assert_eq!(BTreeSet::from_iter(vertices.iter().cloned()), summit);
            for (index, vertex) in vertices.iter().enumerate() {
                assert_eq!(s.conjugate(&x, &graph.conjugator_to(g, index)), *vertex);
            }
            for arrow in graph.arrows() {
                let label = X::from_simple(g, &arrow.label);
                assert_eq!(s.conjugate(&vertices[arrow.source], &label), vertices[arrow.target]);
            }

            let [x, other] = [x, other].map(|x| x.shifted(g, 999_999_999_999_999_996));
            assert!(s.conjugator(from_ref(&x), &[s.conjugate(&x, &c)]).is_some());
            let same = s.set(&other, SetKind::SuperSummit) == s.set(&x, SetKind::SuperSummit);
            assert_eq!(s.conjugator(&[x], &[other]).is_some(), same);
        }
        let x = X::from_word(&s.g, &[1, 2, 2]).unwrap();
        assert_eq!(s.set(&x, SetKind::Positive), s.closure(&x, &X::is_positive));
    }
}

#[test]
fn centralizers_hold_every_short_element_that_centralizes() {
    for s in settings() {
        let g = &s.g;
        let read = |word: &[i32]| X::from_word(g, word).unwrap();
        let simples: Vec<X> = X::delta_power(g, 1).prefixes(g).unwrap().collect();
        let tuples: [&[&[i32]]; 6] =
            [&[&[]], &[&[1]], &[&[2]], &[&[1, 2]], &[&[1, -2]], &[&[2], &[1, 1]]];
        for words in tuples {
            let xs: Vec<X> = words.iter().map(|word| read(word)).collect();
            let fixing = simples.iter().filter(|c| xs.iter().all(|x| s.conjugate(x, c) == *x));
            assert!(s.spans(&s.centralizer(&xs), fixing.cloned().collect()), "{words:?}");
        }
    }
}

#[test]
fn generic_elements_have_two_generators() {
    for mut s in settings() {
        for _ in 0..4 {
            let x = s.element(60);
            assert_eq!(s.centralizer(&[x]).len(), 2);
        }
    }
}

#[test]
fn systems_need_a_solution_in_the_group() {
    for mut s in settings() {
        let xs = [s.element(20), s.element(21)];
        let c = s.element(8);
        assert!(s.conjugator(&xs, &xs.each_ref().map(|x| s.conjugate(x, &c))).is_some());
        // Only t conjugates a generic pair to its image, unless a power of Δ acts as t does.
        let found = s.conjugator(&xs, &xs.each_ref().map(|x| s.f.apply(&s.g, x, 1)));
        assert_eq!(found.is_some(), s.f.tau_power().is_some());
        // Here x does it too, as it commutes with the centre.
        let xs = [xs[0].clone(), xs[0].clone().shifted(&s.g, s.g.tau_order() as i64)];
        assert!(s.conjugator(&xs, &xs.each_ref().map(|x| s.f.apply(&s.g, x, 1))).is_some());
    }
}
