//! One representative for each orbit under τ and, for rigid elements, under cycling.
//!
//! Cycling a rigid element Δᵖ·x₁⋯xₗ moves a window along the periodic sequence with
//! xᵢ₊ₗ = τ⁻ᵖ(xᵢ). Its orbit is this necklace, and is stored once, as its least window.

use std::cmp::Ordering;

use garside_core::{Element, Error, Garside, Result};
use num_integer::gcd;

use crate::is_rigid;

/// What a search identifies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Symmetry {
    None,
    Tau,
    /// τ and cycling, where all elements are rigid.
    Necklace,
}

/// Some cyclings of a rigid element, fewer than it has factors, and then a power of τ.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Shift {
    pub(crate) cyclings: u32,
    pub(crate) twists: u32,
}

impl Shift {
    /// The conjugator that does this to `x`.
    pub(crate) fn conjugator<G: Garside>(self, g: &G, x: &Element<G>) -> Element<G> {
        let twists = i64::from(self.twists);
        let moved = x.factors()[..self.cyclings as usize].iter();
        let factors = moved.map(|s| g.tau(s, twists - x.inf())).collect();
        Element::from_normal_form_unchecked(0, factors).shifted(g, twists)
    }

    /// The factor of `x` that stands at `index` after this.
    #[inline]
    pub(crate) fn factor<G: Garside>(self, g: &G, x: &Element<G>, index: usize) -> G::Simple {
        let source = index + self.cyclings as usize;
        let twists = i64::from(self.twists);
        match x.factors().get(source) {
            Some(s) => g.tau(s, twists),
            None => g.tau(&x.factors()[source - x.canonical_length()], twists - x.inf()),
        }
    }

    pub(crate) fn apply<G: Garside>(self, g: &G, x: &Element<G>) -> Element<G> {
        let mut factors = Vec::with_capacity(x.canonical_length());
        for index in 0..x.canonical_length() {
            factors.push(self.factor(g, x, index));
        }
        Element::from_normal_form_unchecked(x.inf(), factors)
    }

    /// Compares the factors of `x` after this with those after `other`.
    fn compare<G: Garside>(self, other: Self, g: &G, x: &Element<G>) -> Ordering {
        for index in 0..x.canonical_length() {
            let order = self.factor(g, x, index).cmp(&other.factor(g, x, index));
            if order.is_ne() {
                return order;
            }
        }
        Ordering::Equal
    }

    fn fixes<G: Garside>(self, g: &G, x: &Element<G>) -> bool {
        self.compare(Self::default(), g, x).is_eq()
    }
}

/// The shifts with fewer cyclings and fewer twists than `end`. The cyclings run faster.
#[derive(Default)]
pub(crate) struct Shifts {
    next: Shift,
    end: Shift,
}

impl Iterator for Shifts {
    type Item = Shift;

    #[inline]
    fn next(&mut self) -> Option<Shift> {
        let shift = self.next;
        if shift.twists == self.end.twists {
            return None;
        }
        self.next.cyclings += 1;
        if self.next.cyclings >= self.end.cyclings {
            self.next = Shift { cyclings: 0, twists: shift.twists + 1 };
        }
        Some(shift)
    }
}

impl Symmetry {
    /// The shift to the least element in the orbit of `x`, and the size of that orbit.
    pub(crate) fn least<G: Garside>(
        self,
        g: &G,
        x: &Element<G>,
        necklace: &mut Vec<G::Simple>,
    ) -> (Shift, u64) {
        match self {
            Self::None => (Shift::default(), 1),
            Self::Tau => least_twist(g, x.factors()),
            Self::Necklace => least_window(g, x, necklace),
        }
    }

    /// The shifts that take `x` to each element of its orbit once.
    pub(crate) fn shifts<G: Garside>(self, g: &G, x: &Element<G>) -> Shifts {
        let cyclings = if self == Self::Necklace { least_return(g, x).cyclings } else { 1 };
        let twists = if self == Self::None { 1 } else { tau_period(g, x) };
        Shifts { next: Shift::default(), end: Shift { cyclings, twists } }
    }

    /// Generators for the conjugators of all shifts that fix `x`.
    pub(crate) fn stabilizer<G: Garside>(self, g: &G, x: &Element<G>) -> Vec<Element<G>> {
        match self {
            Self::None => Vec::new(),
            Self::Tau => vec![least_fixing_twist(g, x)],
            Self::Necklace => necklace_stabilizer(g, x).into(),
        }
    }
}

/// Two generators for the elements that commute with a rigid `x` and that are a run of its
/// cycling conjugators times a power of Δ. The second is the least power of Δ that commutes.
///
/// The pairs (r, k) with τᵏ(cʳ(x)) = x form a lattice in ℤ², and these two belong to its
/// triangular basis. Where τ² = 1, they give the three cases of González-Meneses and Valladares.
///
/// # Errors
/// If `x` is not rigid.
pub fn rigid_stabilizer<G: Garside>(g: &G, x: &Element<G>) -> Result<[Element<G>; 2]> {
    if !is_rigid(g, x) {
        return Err(Error::input("the element is not rigid"));
    }
    Ok(necklace_stabilizer(g, x))
}

fn necklace_stabilizer<G: Garside>(g: &G, x: &Element<G>) -> [Element<G>; 2] {
    [least_return(g, x).conjugator(g, x), least_fixing_twist(g, x)]
}

/// The least positive power of Δ that commutes with `x`.
fn least_fixing_twist<G: Garside>(g: &G, x: &Element<G>) -> Element<G> {
    Element::delta_power(g, tau_period(g, x).into())
}

fn tau_period<G: Garside>(g: &G, x: &Element<G>) -> u32 {
    let order = g.tau_order() as u32;
    let fixes =
        |&twists: &u32| order.is_multiple_of(twists) && Shift { cyclings: 0, twists }.fixes(g, x);
    (1..order).find(fixes).unwrap_or(order)
}

/// The fewest cyclings, at least one, that bring a rigid `x` back up to τ. Their number divides
/// the canonical length, as that many act like τ⁻ᵖ.
fn least_return<G: Garside>(g: &G, x: &Element<G>) -> Shift {
    let (length, order) = (x.canonical_length() as u32, g.tau_order() as u32);
    let divisors = (1..=length / 2).filter(|cyclings| length % cyclings == 0);
    divisors
        .flat_map(|cyclings| (0..order).map(move |twists| Shift { cyclings, twists }))
        .find(|shift| shift.fixes(g, x))
        .unwrap_or(Shift { cyclings: length, twists: x.inf().rem_euclid(order.into()) as u32 })
}

fn least_twist<G: Garside>(g: &G, factors: &[G::Simple]) -> (Shift, u64) {
    let compare = |a: usize, b: usize| {
        let orders = factors.iter().map(|s| g.tau(s, a as i64).cmp(&g.tau(s, b as i64)));
        orders.into_iter().find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
    };
    let (mut best, mut size) = (0, g.tau_order());
    for twists in 1..g.tau_order() {
        match compare(twists, best) {
            Ordering::Less => best = twists,
            Ordering::Equal => {
                size = twists - best;
                break;
            }
            Ordering::Greater => {}
        }
    }
    (Shift { cyclings: 0, twists: best as u32 }, size as u64)
}

fn least_window<G: Garside>(g: &G, x: &Element<G>, necklace: &mut Vec<G::Simple>) -> (Shift, u64) {
    let (length, order) = (x.canonical_length(), g.tau_order() as i64);
    let inf = x.inf().rem_euclid(order);
    // Cycling passes through τᵖ, so only this many twists can give new necklaces.
    let necklaces = gcd(inf, order);
    let (mut best, mut best_twist, mut size) = (Shift::default(), 0, 0);
    for twist in 0..necklaces {
        necklace.clear();
        for lap in 0..order / necklaces {
            necklace.extend(x.factors().iter().map(|s| g.tau(s, twist - lap * inf)));
        }
        let (start, period) = least_rotation(necklace);
        let twists = (twist - (start / length) as i64 * inf).rem_euclid(order) as u32;
        let shift = Shift { cyclings: (start % length) as u32, twists };
        match if twist == 0 { Ordering::Less } else { shift.compare(best, g, x) } {
            Ordering::Less => (best, best_twist) = (shift, twist),
            Ordering::Equal => return (best, (twist - best_twist) as u64 * period as u64),
            Ordering::Greater => {}
        }
        size += period as u64;
    }
    (best, size)
}

/// The start of the least rotation and the least period of a cyclic sequence, in linear time.
fn least_rotation<S: Ord>(items: &[S]) -> (usize, usize) {
    let n = items.len();
    let at = |i: usize| &items[if i < n { i } else { i - n }];
    // Every start before the later of `first` and `second`, other than these, is beaten.
    let (mut first, mut second, mut matched) = (0, 1, 0);
    while second < n {
        match at(first + matched).cmp(at(second + matched)) {
            Ordering::Equal if matched + 1 == n => return (first, second - first),
            Ordering::Equal => matched += 1,
            Ordering::Less => (second, matched) = (second + matched + 1, 0),
            Ordering::Greater => {
                first = second.max(first + matched + 1);
                (second, matched) = (first + 1, 0);
            }
        }
    }
    (first, n)
}
