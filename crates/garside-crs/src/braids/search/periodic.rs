//! What the permutation and one power of a braid say about its type.

use garside_conj::is_rigid;
use garside_core::support::cycle_type;
use garside_core::{BraidStructure, Element, Result};

/// The order of a permutation that a rotation of the disc can induce: all cycles are equally
/// long, but for at most one fixed point. Periodic braids are rotations (Eilenberg, Kerékjártó).
pub(super) fn rotation_order(images: &[u32]) -> Option<usize> {
    let lengths = cycle_type(images);
    let order = *lengths.last()?;
    let off_axis = lengths.strip_prefix(&[1]).unwrap_or(&lengths);
    off_axis.iter().all(|&length| length == order).then_some(order)
}

/// Whether the first pure power, of this order, is central, as every pure periodic braid is.
pub(super) fn is_periodic<G: BraidStructure>(g: &G, x: &Element<G>, order: usize) -> Result<bool> {
    let twist = (g.strands() * (g.strands() - 1)) as i128;
    if x.exponent_sum(g).is_some_and(|sum| sum * order as i128 % twist != 0) {
        return Ok(false);
    }
    let mut power = x.clone();
    for bit in (0..order.ilog2()).rev() {
        // The powers of a rigid braid only grow.
        if is_rigid(g, &power) {
            return Ok(false);
        }
        power = power.pow(g, 2)?;
        if order >> bit & 1 == 1 {
            power = power.mul(g, x);
        }
    }
    Ok(power.canonical_length() == 0)
}

/// Whether the permutation is one cycle of prime length. The punctures inside curves would be
/// blocks of that cycle, and a prime leaves no room for them.
pub(super) fn is_prime_cycle(strands: usize, order: usize) -> bool {
    order == strands && (2..=strands.isqrt()).all(|divisor| !strands.is_multiple_of(divisor))
}
