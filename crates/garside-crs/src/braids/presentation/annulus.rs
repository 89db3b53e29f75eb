//! From a braid that commutes with a rotation to the braid of the quotient annulus.
//!
//! In the dual structure the rotation is a power of τ, so the factors of the braid are non-crossing
//! partitions with its symmetry. Each is a product of orbits of blocks, and those are short words in
//! the quotient. There the axis is a first strand, and the d strands of a sector follow.

use garside_centralizer::presentation::word::{Word, append, bytes, conjugate, inverse, product};
use garside_core::{BraidStructure, Budget, DualBraids, Element, Result};

use crate::braids::rotation::{Rotation, unit_word};
use crate::braids::strands::Strands;

/// `z` commutes with the rotation. Returns its word on the axis, if there is one, and a sector.
pub(super) fn quotient_word<G: BraidStructure>(
    g: &G,
    rotation: &Rotation<G>,
    z: &Element<G>,
    budget: &Budget,
) -> Result<Word> {
    let z = z.conjugate(g, &rotation.conjugator);
    if rotation.width == g.strands() {
        return garside_curves::short_word(g, &z, budget);
    }
    // A strand on the axis says nothing that the others do not.
    let circle = g.with_strands(g.strands() - rotation.axis)?;
    let z = Strands::new(g, &z).keep(&circle, &Vec::from_iter(rotation.axis..g.strands()))?;
    let dual = DualBraids::new(circle.strands())?;
    let word =
        dual_quotient_word(&dual, &dual.from_classical(&circle, &z)?, rotation.width, budget)?;
    let quotient = g.with_strands(rotation.width + 1)?;
    garside_curves::short_word(&quotient, &Element::from_word(&quotient, &word)?, budget)
}

fn dual_quotient_word(
    dual: &DualBraids,
    z: &Element<DualBraids>,
    width: usize,
    budget: &Budget,
) -> Result<Word> {
    // The image of δ.
    let unit = unit_word(width + 1, 1);
    budget.check(0, z.inf().unsigned_abs().saturating_mul(size_of_val(&unit[..]) as u64))?;
    let mut word = product(&[(&unit, z.inf())]);
    for factor in z.factors() {
        budget.check(0, bytes(&word))?;
        for block in dual.partition(factor) {
            let points = Vec::from_iter(block.iter().map(|point| point - 1));
            append(&mut word, &orbit_word(&points, width, &unit), 1);
        }
    }
    Ok(word)
}

/// The word of the orbit of a block, if the block starts in the first sector, and else 1.
fn orbit_word(points: &[usize], width: usize, unit: &[i32]) -> Word {
    let turned = |word: &[i32], steps: usize| conjugate(word, &unit.repeat(steps));
    if points.contains(&(points[0] + width)) && points[0] < width {
        // The block round the axis is its part in the sector times a regular polygon.
        let in_sector = &points[..points.partition_point(|&point| point < width)];
        return [block_word(in_sector), turned(&[1, 1], points[0])].concat();
    }
    // Any other spans less than a sector. One that seems to span more starts in the last sector.
    let (start, end) = (points[0], points[points.len() - 1]);
    if start >= width || end - start >= width {
        return Word::new();
    }
    let steps = (end + 1).saturating_sub(width);
    turned(&block_word(&Vec::from_iter(points.iter().map(|point| point - steps))), steps)
}

/// The simple element of one block within the sector, as a product of band generators.
fn block_word(points: &[usize]) -> Word {
    let mut word = Word::new();
    for pair in points.windows(2).rev() {
        // Behind the axis, the point i is the strand i + 1, and the letter i + 2 crosses it with the next.
        let (s, t) = (pair[0] as i32, pair[1] as i32);
        let approach = Vec::from_iter((s + 3..t + 2).rev());
        append(&mut word, &conjugate(&[s + 2], &inverse(&approach)), 1);
    }
    word
}
