//! The tables of the symmetric groups on up to six points. A permutation is its lexicographic rank.

use std::sync::OnceLock;

use super::few::{self, Few};

pub(super) const MOST: usize = 6;
/// A power of two above 6!, so that a masked index needs no bounds check.
pub(super) const ENTRIES: usize = 1024;

pub(super) struct Tables {
    pub(super) entries: Box<[Entry; ENTRIES]>,
    /// The first reduced word of each permutation, padded with zeros.
    pub(super) words: Vec<[u8; 16]>,
    /// Row a holds a·b for each b.
    pub(super) products: Vec<u16>,
    /// For a set of pairs of points, the last permutation that inverts no other pair.
    pub(super) greatest_within: Vec<u16>,
    pub(super) few: Option<Few>,
}

impl Tables {
    /// The tables for 1 to 6 points, built on first use.
    pub(super) fn of(points: usize) -> &'static Self {
        static TABLES: [OnceLock<Tables>; MOST] = [const { OnceLock::new() }; MOST];
        TABLES[points - 1].get_or_init(|| Self::new(points))
    }

    #[inline(never)]
    fn new(points: usize) -> Self {
        let used = entries(points);
        let mut entries = Box::new([Entry::default(); ENTRIES]);
        entries[..used.len()].copy_from_slice(&used);
        let products = products(&used, points);
        let greatest_within = greatest_within(&used, points);
        let few = (2..=few::STRANDS)
            .contains(&points)
            .then(|| Few::new(points, &entries, &products, &greatest_within));
        Self { entries, words: words(&used, points), products, greatest_within, few }
    }
}

#[derive(Clone, Copy, Default)]
#[repr(align(32))]
pub(super) struct Entry {
    /// The pairs of strands that cross, by start position. Bit i is the pair of the atom i.
    pub(super) crossings: u16,
    /// The same by end position.
    pub(super) end_crossings: u16,
    pub(super) inverse: u16,
    /// τ⁰ and τ¹.
    pub(super) twists: [u16; 2],
    /// The product with each atom, in the symmetric group.
    pub(super) steps: [u16; MOST - 1],
    pub(super) images: [u8; MOST],
    pub(super) length: u8,
}

pub(super) fn rank(images: &[u8]) -> u16 {
    (0..images.len()).fold(0, |rank, i| {
        let smaller = images[i..].iter().filter(|&&image| image < images[i]).count();
        rank * (images.len() - i) as u16 + smaller as u16
    })
}

fn unrank(mut rank: usize, strands: usize) -> [u8; MOST] {
    let mut images = [0; MOST];
    for i in (0..strands).rev() {
        let digit = (rank % (strands - i)) as u8;
        rank /= strands - i;
        images[i] = digit;
        images[i + 1..strands].iter_mut().for_each(|image| *image += u8::from(*image >= digit));
    }
    images
}

fn entries(n: usize) -> Vec<Entry> {
    let crossings = |images: &[u8; MOST]| {
        let pairs = (1..n).flat_map(|gap| (gap..n).map(move |j| (j - gap, j)));
        pairs.enumerate().map(|(bit, (i, j))| u16::from(images[i] > images[j]) << bit).sum::<u16>()
    };
    let count: usize = (1..=n).product();
    let mut entries = vec![Entry::default(); count];
    for (index, entry) in entries.iter_mut().enumerate() {
        entry.images = unrank(index, n);
        entry.crossings = crossings(&entry.images);
        entry.length = entry.crossings.count_ones() as u8;
        let mut inverse = [0; MOST];
        (0..n).for_each(|i| inverse[usize::from(entry.images[i])] = i as u8);
        entry.inverse = rank(&inverse[..n]);
    }
    // Mirroring the images turns rank r into count − 1 − r, and multiplies by Δ on the right.
    let mirrored_inverse =
        |entries: &[Entry], r: usize| count - 1 - usize::from(entries[r].inverse);
    for index in 0..count {
        let inverse = entries[usize::from(entries[index].inverse)];
        entries[index].end_crossings = inverse.crossings;
        let twisted = mirrored_inverse(&entries, mirrored_inverse(&entries, index));
        entries[index].twists = [index as u16, twisted as u16];
        for atom in 0..n - 1 {
            let mut images = inverse.images;
            images.swap(atom, atom + 1);
            entries[index].steps[atom] = entries[usize::from(rank(&images[..n]))].inverse;
        }
    }
    entries
}

fn words(entries: &[Entry], strands: usize) -> Vec<[u8; 16]> {
    let mut words = vec![[0; 16]; entries.len()];
    for (word, entry) in words.iter_mut().zip(entries) {
        let mut length = 0;
        for strand in 1..strands {
            let mut letter = strand as u8;
            for &image in &entry.images[..strand] {
                let crosses = image > entry.images[strand];
                word[length] = letter * u8::from(crosses);
                length += usize::from(crosses);
                letter -= u8::from(crosses);
            }
        }
    }
    words
}

fn products(entries: &[Entry], strands: usize) -> Vec<u16> {
    let count = entries.len();
    let inverse = |index: u16| &entries[usize::from(index)];
    let left_steps: Vec<Vec<u16>> = (0..strands - 1)
        .map(|atom| {
            entries.iter().map(|b| inverse(inverse(b.inverse).steps[atom]).inverse).collect()
        })
        .collect();
    let mut products = vec![0; count * count];
    (0..).zip(&mut products[..count]).for_each(|(b, product)| *product = b);
    for (a, entry) in entries.iter().enumerate().skip(1) {
        // a = shorter·atom, and so a·b = shorter·(atom·b).
        let atom = entry.end_crossings.trailing_zeros() as usize;
        let (done, rest) = products.split_at_mut(a * count);
        let shorter = &done[usize::from(entry.steps[atom]) * count..][..count];
        let (front, back) = rest[..count].split_at_mut(count / 2);
        for (product, &b) in front.iter_mut().zip(&left_steps[atom]) {
            *product = shorter[usize::from(b)];
        }
        // Mirroring b mirrors a·b.
        for (product, mirror) in back.iter_mut().zip(front.iter().rev()) {
            *product = count as u16 - 1 - mirror;
        }
    }
    products
}

fn greatest_within(entries: &[Entry], strands: usize) -> Vec<u16> {
    let pairs = strands * (strands - 1) / 2;
    let mut greatest = vec![0; 1 << pairs];
    (0..).zip(entries).for_each(|(index, entry)| greatest[usize::from(entry.crossings)] = index);
    for bit in 0..pairs {
        for block in greatest.chunks_exact_mut(2 << bit) {
            let (without, with) = block.split_at_mut(1 << bit);
            with.iter_mut().zip(without).for_each(|(with, without)| *with = (*with).max(*without));
        }
    }
    greatest
}
