//! Each representation of braids against Dynnikov coordinates, and against the portable one.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use garside_core::{
    BraidStructure, BraidTask, Braids, Braids6, Braids64, Budget, DualArtin, Element, ErrorKind,
    Garside, Kernel, Product, Random,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// Equal exactly for equal braids. The words here are short enough for 128 bits.
fn dynnikov(strands: usize, word: &[i32]) -> Vec<(i128, i128)> {
    let mut points = vec![(0_i128, 1_i128); strands];
    for &letter in word {
        let (i, sign) = (letter.unsigned_abs() as usize - 1, i128::from(letter.signum()));
        let ((x1, y1), (x2, y2)) = (points[i], points[i + 1]);
        let (x1, x2) = (sign * x1, sign * x2);
        let z = x1 - y1.min(0) - x2 + y2.max(0);
        points[i] = (sign * (x1 + y1.max(0) + (y2.max(0) - z).max(0)), y2 - z.max(0));
        points[i + 1] = (sign * (x2 + y2.min(0) + (y1.min(0) + z).min(0)), y1 + z.max(0));
    }
    points
}

/// Everything that can be computed from two words, as words.
struct Survey<'a>(&'a [i32], &'a [i32]);

impl BraidTask for Survey<'_> {
    type Output = Vec<Vec<i32>>;

    fn run<G: BraidStructure>(self, g: G) -> Vec<Vec<i32>> {
        let g = &g;
        let [x, y] = [self.0, self.1].map(|word| Element::from_word(g, word).unwrap());
        let (np, pn) = (x.np_form(g), x.pn_form(g));
        assert_eq!(np.0.inverse(g).mul(g, &np.1), x);
        assert_eq!(pn.0.mul(g, &pn.1.inverse(g)), x);
        assert!(np.0.gcd(g, &np.1).is_identity() && pn.0.suffix_gcd(g, &pn.1).is_identity());
        assert!(x.word(g).unwrap().len() as u64 <= x.word_length(g));
        let mut plain = vec![0];
        x.append_plain_word(g, &mut plain).unwrap();
        assert_eq!(Element::from_word(g, &plain[1..]).unwrap(), x);
        let mut elements = vec![x.clone(), x.mul(g, &y), x.inverse(g), x.conjugate(g, &y)];
        elements.extend([x.gcd(g, &y), x.lcm(g, &y), x.suffix_gcd(g, &y), x.suffix_lcm(g, &y)]);
        for s in y.factors() {
            let conjugate = x.conjugate_by_simple(g, s);
            assert_eq!(conjugate, x.conjugate(g, &Element::from_simple(g, s)));
            let mut bytes = Vec::new();
            g.pack(s, &mut bytes);
            assert_eq!(g.unpack(&mut &bytes[..]), *s);
            for t in [g.head(x.factors(), s), g.residual(x.factors(), s), g.tau(s, 1)] {
                elements.push(Element::from_simple(g, &t));
            }
        }
        let mut sorted = x.factors().to_vec();
        sorted.sort();
        elements.extend(sorted.iter().map(|s| Element::from_simple(g, s)));
        elements.iter().map(|x| x.word(g).unwrap()).collect()
    }
}

fn two_words() -> impl Strategy<Value = (usize, Vec<i32>, Vec<i32>)> {
    prop_oneof![2..=8_usize, 15..=18_usize, 31..=34_usize, 63..=66_usize].prop_flat_map(|n| {
        let letter = (1..n as i32, any::<bool>()).prop_map(|(i, up)| if up { i } else { -i });
        let word = prop::collection::vec(letter, 0..(4 * n).max(40));
        (Just(n), word.clone(), word)
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default()
    })]

    #[test]
    fn all_kernels_agree_and_keep_the_braid((n, x, y) in two_words()) {
        let portable = Kernel::Portable.run(n, Survey(&x, &y)).unwrap();
        prop_assert_eq!(dynnikov(n, &portable[0]), dynnikov(n, &x));
        prop_assert_eq!(dynnikov(n, &portable[1]), dynnikov(n, &[&x[..], &y].concat()));
        for kernel in Kernel::available() {
            prop_assert_eq!(&kernel.run(n, Survey(&x, &y)).unwrap(), &portable, "{}", kernel);
        }
    }
}

/// The first reduced word in lexicographic order, by its definition.
fn first_word(mut images: Vec<u32>) -> Vec<i32> {
    let mut word = Vec::new();
    let mut at = 1;
    while at < images.len() {
        if images[at - 1] > images[at] {
            images.swap(at - 1, at);
            word.push(at as i32);
            at = (at - 1).max(1);
        } else {
            at += 1;
        }
    }
    word
}

/// Simple braids that are uniform, have few crossings or one far-moving strand, and their complements.
fn sample<G: BraidStructure>(g: &G) -> Vec<G::Simple> {
    let mut random = Random::new(g.strands() as u64);
    let n = g.strands();
    let mut simples = vec![g.identity(), random.simple(g)];
    for letters in [2, n / 2, 3 * n, 20 * n] {
        let mut images: Vec<u32> = (0..n as u32).collect();
        for letter in random.word(g, letters).unwrap() {
            images.swap(letter.unsigned_abs() as usize - 1, letter.unsigned_abs() as usize);
        }
        simples.push(g.simple(&images).unwrap());
    }
    simples.push(g.simple(&(1..n as u32).chain([0]).collect::<Vec<_>>()).unwrap());
    let complements: Vec<_> = simples.iter().map(|s| g.complement(s)).collect();
    [simples, complements].concat()
}

/// The lattice operations on all pairs of the sample, as permutations.
struct Lattice;

impl BraidTask for Lattice {
    type Output = Vec<Option<Vec<u32>>>;

    fn run<G: BraidStructure>(self, g: G) -> Self::Output {
        let simples = sample(&g);
        let mut results = Vec::new();
        for a in &simples {
            let mut word = Vec::new();
            g.spell(a, &mut word);
            assert!(word == first_word(g.permutation(a).unwrap()) && word.len() == g.length(a));
            for b in &simples {
                let (mut left, mut right) = (a.clone(), b.clone());
                assert_eq!(g.left_weight(&mut left, &mut right), left != *a);
                let factors = std::slice::from_ref(a);
                results.extend([left, right, g.head(factors, b), g.residual(factors, b)]);
                results.extend([g.meet(a, b), g.suffix_meet(a, b), g.join(a, b)]);
            }
        }
        // A complement is read off the stored inverse.
        results.iter().flat_map(|s| [g.permutation(s), g.permutation(&g.complement(s))]).collect()
    }
}

#[test]
fn sparse_and_dense_simple_braids_on_all_kernels() {
    for n in [2, 6, 16, 17, 18, 32, 33, 64, 65, 128, 129, 256, 257, 600] {
        let portable = Kernel::Portable.run(n, Lattice).unwrap();
        for kernel in Kernel::available() {
            assert!(kernel.run(n, Lattice).unwrap() == portable, "{kernel} on {n} strands");
        }
        assert!(Lattice.run(Braids::new(n).unwrap()) == portable, "{n} strands");
        if let Ok(baseline) = Braids64::with_kernel(n, Kernel::Portable) {
            assert!(Lattice.run(baseline) == portable, "{n} strands with the least instructions");
        }
    }
}

/// Long enough for several pieces on few strands, and for batches of layers on many.
#[test]
fn long_words_agree_with_their_letters() {
    fn check<G: Garside>(g: &G, letters: usize) {
        let mut word = Random::new(3).word(g, letters).unwrap();
        for letter in &mut word[letters / 2..] {
            *letter = letter.abs();
        }
        let mut product = Product::default();
        for &letter in &word {
            let atom = g.atom(letter.unsigned_abs() as usize - 1);
            if letter > 0 { product.push(g, &atom) } else { product.push_inverse(g, &atom) }
        }
        assert!(Element::from_word(g, &word).unwrap() == product.finish(g));
    }
    for strands in 2..=6 {
        check(&Braids6::new(strands).unwrap(), 5000);
    }
    check(&Braids64::new(40).unwrap(), 5000);
    check(&Braids::new(70).unwrap(), 3000);
}

#[test]
fn a_running_budget_reaches_the_kernels() {
    let cancelled = Budget::default().with_cancellation(Arc::new(AtomicBool::new(true)));
    let stops = |work: &dyn Fn()| {
        let run = cancelled.run(|| {
            work();
            Ok(())
        });
        assert!(run.is_err_and(|error| error.kind() != ErrorKind::Internal));
    };
    let g = &Braids64::new(20).unwrap();
    let factors = vec![g.atom(0); 10_000];
    let far = g.atom(5);
    stops(&|| _ = g.head(&factors, &far));
    stops(&|| _ = g.residual(&factors, &far));
    stops(&|| _ = g.sweep_back(&mut [&factors[..], &[far]].concat()));
    let both = vec![g.product(&far, &g.atom(0)); 10_000];
    stops(&|| _ = g.sweep_forward(&mut [&[far], &both[..]].concat()));
    let wide = &Braids::new(2000).unwrap();
    stops(&|| wide.spell(&wide.delta(), &mut Vec::new()));
    let matrix = "A40".parse().unwrap();
    assert!(cancelled.run(|| DualArtin::new(&matrix)).is_err());
}

#[test]
fn one_strand_is_the_trivial_group() {
    let g = &Braids::new(1).unwrap();
    assert!(Element::delta_power(g, 5).is_identity());
    assert!(Element::from_simple(g, &g.delta()).is_identity());
    assert_eq!(Element::from_word(g, &[1]).unwrap_err().kind(), ErrorKind::Input);
    for kernel in Kernel::available() {
        assert!(kernel.run(1, Survey(&[], &[])).unwrap().iter().all(Vec::is_empty));
    }
}

#[test]
fn thousands_of_strands() {
    let g = &Braids::new(4096).unwrap();
    let x = Element::from_word(g, &[4095, -1, 2000, -2001]).unwrap();
    assert_eq!((x.inf(), x.sup(), x.exponent_sum(g)), (-1, 1, Some(0)));
    assert_eq!(x.word(g).unwrap().len(), 4);
    assert_eq!(x.permutation(g).unwrap()[1999..2002], [2001, 1999, 2000]);
}

#[test]
fn huge_powers_are_cheap_or_refused() {
    let g = &Braids::new(5).unwrap();
    let periodic = Element::from_word(g, &[1, 2, 3, 4]).unwrap();
    let power = periodic.pow(g, 5_000_000_000_000).unwrap();
    assert_eq!(power, Element::delta_power(g, 2_000_000_000_000));
    assert_eq!(power.word(g).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(power.pow(g, i64::MIN).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn alternating_words_are_as_short_as_they_were_given() {
    let g = &Braids::new(7).unwrap();
    for word in [&[1, -2, 3][..], &[1, -2, 1, -2], &[1, -2, 3, -4, 5, -6], &[1, 1, -2, 1, 3, -2, 3]]
    {
        assert_eq!(Element::from_word(g, word).unwrap().word(g).unwrap().len(), word.len());
    }
}
