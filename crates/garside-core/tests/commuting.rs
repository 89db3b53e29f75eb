//! Long words in commuting blocks, against the same product taken letter by letter.

use garside_core::{
    Artin, Braids, Braids6, DualArtin, DualBraids, Element, Garside, Product, Random,
};

/// Single steps of a `Product` sweep as far as they must, and take no window.
fn by_letters<G: Garside>(g: &G, word: &[i32]) -> Element<G> {
    let mut product = Product::default();
    for &letter in word {
        let atom = g.atom(letter.unsigned_abs() as usize - 1);
        if letter > 0 { product.push(g, &atom) } else { product.push_inverse(g, &atom) }
    }
    product.finish(g)
}

/// A few long blocks, each a power or a random word in some generators, with short words between.
fn blocks(rank: usize, random: &mut Random) -> Vec<i32> {
    let mut word = |generators: usize, length: usize| {
        random.word(&Braids::new(generators + 1).unwrap(), length).unwrap()
    };
    let mut letters = Vec::new();
    for choice in word(6, 3) {
        let mut generators = word(rank, 1 + choice.unsigned_abs() as usize % 3);
        if choice.abs() > 4 {
            letters.extend(word(rank, 3));
        }
        if choice > 0 {
            letters.extend(generators.repeat(150));
            continue;
        }
        generators.truncate(2);
        for letter in word(generators.len(), 300) {
            letters.push(generators[letter.unsigned_abs() as usize - 1] * letter.signum());
        }
    }
    letters
}

fn agrees_with_the_definitions<G: Garside>(g: &G, rounds: usize) {
    let mut random = Random::new(g.atom_count() as u64);
    for _ in 0..rounds {
        let [u, v] = [(); 2].map(|()| blocks(g.generator_count(), &mut random));
        let [x, y] = [&u, &v].map(|word| Element::from_word(g, word).unwrap());
        let both = [u, v].concat();
        let z = by_letters(g, &both);
        assert_eq!(Element::from_word(g, &both).unwrap(), z);
        assert_eq!(x.mul(g, &y), z);

        let right = z.right_normal_form(g);
        for pair in right.factors().windows(2) {
            assert!(g.is_identity(&g.suffix_meet(&pair[0], &g.left_complement(&pair[1]))));
        }
        let delta = Element::delta_power(g, right.inf());
        assert_eq!(Element::from_simples(g, 0, right.factors()).mul(g, &delta), z);

        // Positive elements have a common prefix exactly if their first factors have one.
        let gcd = z.gcd(g, &y).inverse(g);
        let [a, b] = [&z, &y].map(|x| gcd.mul(g, x));
        assert!(a.is_positive() && b.is_positive());
        assert!(g.is_identity(&g.meet(&first_factor(g, &a), &first_factor(g, &b))));

        let lcm = x.lcm(g, &y);
        let [a, b] = [&x, &y].map(|x| x.inverse(g).mul(g, &lcm));
        assert!(a.is_positive() && b.is_positive());
        assert!(g.is_identity(&g.suffix_meet(&last_factor(g, &a), &last_factor(g, &b))));
    }
}

fn first_factor<G: Garside>(g: &G, x: &Element<G>) -> G::Simple {
    if x.inf() > 0 { g.delta() } else { x.factors().first().cloned().unwrap_or(g.identity()) }
}

fn last_factor<G: Garside>(g: &G, x: &Element<G>) -> G::Simple {
    let last = x.right_normal_form(g).factors().last().cloned();
    if x.inf() > 0 { g.delta() } else { last.unwrap_or(g.identity()) }
}

#[test]
fn blocks_in_braids() {
    for strands in [4, 5, 6] {
        agrees_with_the_definitions(&Braids6::new(strands).unwrap(), 12);
    }
    agrees_with_the_definitions(&Braids::new(9).unwrap(), 2);
    agrees_with_the_definitions(&DualBraids::new(7).unwrap(), 3);
}

#[test]
fn blocks_in_artin_groups() {
    for name in ["E6", "H4", "A2xB2xA1"] {
        let matrix = name.parse().unwrap();
        agrees_with_the_definitions(&Artin::new(&matrix), 1);
        agrees_with_the_definitions(&DualArtin::new(&matrix).unwrap(), 2);
    }
}

/// These have no window: the later powers pass through the earlier ones by braid relations.
#[test]
fn powers_that_pass_through_others() {
    let g = &Braids6::new(5).unwrap();
    let words: [&[&[i32]]; 3] =
        [&[&[1], &[2, 3], &[-3]], &[&[2], &[-3], &[-1], &[-3]], &[&[-4], &[-2, -3], &[-2]]];
    for blocks in words {
        for exponent in [700, 30_000] {
            let word: Vec<i32> = blocks.iter().flat_map(|block| block.repeat(exponent)).collect();
            let mut product = Product::default();
            for block in blocks {
                product.mul(
                    g,
                    &Element::from_word(g, block).unwrap().pow(g, exponent as i64).unwrap(),
                );
            }
            let x = Element::from_word(g, &word).unwrap();
            assert_eq!(product.finish(g), x);
            assert!(exponent > 1000 || x == by_letters(g, &word));
        }
    }
}

/// Sweeps alone would take 10¹⁰ steps for each of these.
#[test]
fn long_commuting_powers() {
    const N: usize = 100_000;
    let g = &Braids6::new(6).unwrap();
    for (u, v) in [(&[1][..], &[3][..]), (&[1], &[-3]), (&[1, -2], &[4, -5])] {
        let power = |word: &[i32]| Element::from_word(g, word).unwrap().pow(g, N as i64).unwrap();
        let x = Element::from_word(g, &[u.repeat(N), v.repeat(N)].concat()).unwrap();
        assert_eq!(x, power(&[u, v].concat()));
        assert_eq!(x, power(v).mul(g, &power(u)));
        assert_eq!(x.right_normal_form(g).factors().len(), x.canonical_length());
    }
    let power = |word: &[i32]| Element::from_word(g, &word.repeat(N)).unwrap();
    assert_eq!(power(&[1, 3]).factors(), vec![g.product(&g.atom(0), &g.atom(2)); N]);
    assert_eq!(power(&[1, 3]).gcd(g, &power(&[3, 5])), power(&[3]));
    assert_eq!(power(&[1]).lcm(g, &power(&[3])), power(&[1, 3]));
}
