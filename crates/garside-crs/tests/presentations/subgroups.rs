//! Counts the subgroups of small index of a finitely presented group.

use garside_centralizer::presentation::FinitePresentation;

/// A symmetric group by its tables. The element 0 is the identity.
struct Symmetric {
    products: Vec<Vec<usize>>,
    inverses: Vec<usize>,
}

impl Symmetric {
    fn new(degree: usize) -> Self {
        let mut all = vec![Vec::new()];
        for point in 0..degree {
            let inserted = |p: &Vec<usize>, at: usize| [&p[..at], &[point], &p[at..]].concat();
            all = all.iter().flat_map(|p| (0..=point).map(move |at| inserted(p, at))).collect();
        }
        all.sort();
        let product = |p: &[usize], q: &[usize]| {
            all.binary_search(&p.iter().map(|&i| q[i]).collect()).unwrap()
        };
        let products: Vec<Vec<_>> =
            all.iter().map(|p| all.iter().map(|q| product(p, q)).collect()).collect();
        let inverses =
            products.iter().map(|row| row.iter().position(|&p| p == 0).unwrap()).collect();
        Self { products, inverses }
    }

    /// The ways to complete `images` to a homomorphism. A relator is listed under its last generator.
    fn completions(&self, relators: &[Vec<&Vec<i32>>], images: &mut Vec<usize>) -> u64 {
        let Some(due) = relators.get(images.len()) else { return 1 };
        let mut count = 0;
        for image in 0..self.inverses.len() {
            images.push(image);
            let times = |value: usize, &letter: &i32| {
                let image = images[letter.unsigned_abs() as usize - 1];
                self.products[value][if letter > 0 { image } else { self.inverses[image] }]
            };
            if due.iter().all(|relator| relator.iter().fold(0, times) == 0) {
                count += self.completions(relators, images);
            }
            images.pop();
        }
        count
    }
}

/// The numbers of subgroups of index 1 to `most`, by Hall's formula from those of the actions.
pub(crate) fn subgroup_counts(group: &FinitePresentation, most: usize) -> Vec<u64> {
    let mut relators = vec![Vec::new(); group.generator_count()];
    for relator in group.relators() {
        let last = relator.iter().map(|letter| letter.unsigned_abs()).max().unwrap();
        relators[last as usize - 1].push(relator);
    }
    let factorial = |n: usize| (1..=n as u64).product::<u64>();
    let mut actions = vec![1];
    let mut subgroups = Vec::new();
    for n in 1..=most {
        actions.push(Symmetric::new(n).completions(&relators, &mut Vec::new()));
        let with_orbit =
            |k: usize| subgroups[k - 1] * actions[n - k] * factorial(n - 1) / factorial(n - k);
        let intransitive: u64 = (1..n).map(with_orbit).sum();
        subgroups.push((actions[n] - intransitive) / factorial(n - 1));
    }
    subgroups
}

#[test]
fn the_counts_of_known_groups() {
    let counts = |relators: &[Vec<i32>]| {
        subgroup_counts(&FinitePresentation::new(2, relators, &Default::default()).unwrap(), 5)
    };
    assert_eq!(counts(&[]), [1, 3, 13, 71, 461]);
    // ℤ² has as many as the sum of the divisors of the index.
    assert_eq!(counts(&[vec![1, 2, -1, -2]]), [1, 3, 4, 7, 6]);
}
