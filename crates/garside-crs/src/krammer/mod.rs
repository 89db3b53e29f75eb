//! The Krammer representation over a prime field.

mod field;
mod folding;
mod spectrum;

use std::fmt;

use garside_core::support::reduced_by_pure_center;
use garside_core::{ArtinTits, Budget, Element, Error, Result};
use hashbrown::HashMap;

use self::field::{add, add_multiple, mul, pow, scale, sub};
use self::folding::Folding;
pub(crate) use self::spectrum::Spectrum;
use crate::diagram::require_irreducible;

/// The Krammer representation of an irreducible Artin–Tits group, with its two parameters x and y
/// set to numbers modulo [`Krammer::PRIME`].
///
/// In types A, D and E it has a basis vector for each positive root. The other types are folded
/// into those first: Bᵣ into Dᵣ₊₁, F₄ into E₆, H₃ into D₆, H₄ into E₈ and I₂(m) into Aₘ₋₁. With x
/// and y as variables it is faithful (Krammer; Digne; Cohen and Wales).
///
/// ```
/// use garside_core::{Braids, Budget, Element};
/// use garside_crs::Krammer;
///
/// let b2 = Braids::new(2)?;
/// let krammer = Krammer::with_parameters(&b2, 2, 3)?;
/// let sigma = Element::from_word(&b2, &[1])?;
/// assert_eq!(krammer.matrix(&b2, &sigma, &Budget::default())?, [[2 * 3 * 3]]);
/// # Ok::<(), garside_core::Error>(())
/// ```
#[derive(Clone)]
pub struct Krammer {
    dimension: usize,
    y: u64,
    /// For each atom, its nodes in the simply laced diagram.
    images: Vec<Vec<usize>>,
    nodes: Vec<Node>,
}

/// The matrix of a node s. The root with the same index is α_s.
#[derive(Clone, Default)]
struct Node {
    /// The pairs of roots (β, β + α_s).
    pairs: Vec<(usize, usize)>,
    /// The row of α_s, which is x·T(s, β).
    row: Vec<u64>,
}

impl Krammer {
    /// The number of elements of the field: 2⁶¹ − 1.
    pub const PRIME: u64 = field::PRIME;

    /// The most rows that a matrix may have. Braids on 45 strands have 990.
    pub const MAX_DIMENSION: usize = 1024;

    /// The representation at two fixed parameters without any special meaning.
    ///
    /// # Errors
    /// If the group is reducible, or the dimension exceeds [`MAX_DIMENSION`](Self::MAX_DIMENSION).
    pub fn new<G: ArtinTits>(g: &G) -> Result<Self> {
        Self::with_parameters(g, 314_159_265_358_979_323, 271_828_182_845_904_523)
    }

    /// The representation at these parameters.
    ///
    /// # Errors
    /// Also if one is 0 modulo [`PRIME`](Self::PRIME).
    pub fn with_parameters<G: ArtinTits>(g: &G, x: u64, y: u64) -> Result<Self> {
        require_irreducible(g, "the Krammer representation")?;
        let (x, y) = (x % Self::PRIME, y % Self::PRIME);
        if x == 0 || y == 0 {
            return Err(Error::input("the parameters of the Krammer representation must not be 0"));
        }
        let too_large = || {
            let most = Self::MAX_DIMENSION;
            Error::limit(format!("the Krammer matrices would have more than {most} rows"))
        };
        // A connected diagram of rank r has at least r(r + 1)/2 positive roots.
        let folding = Folding::new(g, (2 * Self::MAX_DIMENSION).isqrt())?.ok_or_else(too_large)?;
        let roots = Roots::new(&folding).ok_or_else(too_large)?;
        let mut nodes = vec![Node::default(); folding.rank];
        for (beta, pairing) in roots.pairings.iter().enumerate() {
            for s in 0..folding.rank {
                let entry = roots.entry(s, beta, x, y, &nodes);
                nodes[s].row.push(entry);
                if pairing[s] == 1 {
                    nodes[s].pairs.push((roots.minus(beta, s), beta));
                }
            }
        }
        Ok(Self { dimension: roots.pairings.len(), y, images: folding.images, nodes })
    }

    /// The number of rows of a matrix.
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// The rows of the matrix of `x`. It acts on columns, so that K(a·b) = K(a)·K(b).
    ///
    /// # Errors
    /// If `g` has another rank than the group that this was made for, or the budget runs out.
    pub fn matrix<G: ArtinTits>(
        &self,
        g: &G,
        x: &Element<G>,
        budget: &Budget,
    ) -> Result<Vec<Vec<u64>>> {
        if g.atom_count() != self.images.len() {
            return Err(Error::input("the Krammer representation belongs to another group"));
        }
        // Δ² acts as a scalar, so its powers need no letters.
        let short = reduced_by_pure_center(g, x.clone());
        let twists = (x.inf() - short.inf()) / 2;
        let mut rows = self.columns(&short.word(g)?, self.dimension, budget)?;
        if twists != 0 {
            let twist = self.columns(&Element::delta_power(g, 2).word(g)?, 1, budget)?;
            let scalar = pow(twist[0][0], twists);
            rows.iter_mut().for_each(|row| scale(row, scalar));
        }
        Ok(rows)
    }

    /// The first `count` columns of the matrix of a word.
    fn columns(&self, word: &[i32], count: usize, budget: &Budget) -> Result<Vec<Vec<u64>>> {
        let unit = |i| (0..count).map(|j| u64::from(i == j)).collect();
        let mut rows: Vec<Vec<u64>> = (0..self.dimension).map(unit).collect();
        for &letter in word.iter().rev() {
            budget.check(0, (8 * self.dimension * count) as u64)?;
            for &s in &self.images[letter.unsigned_abs() as usize - 1] {
                if letter > 0 { self.apply(s, &mut rows) } else { self.undo(s, &mut rows) }
            }
        }
        Ok(rows)
    }

    fn apply(&self, s: usize, rows: &mut [Vec<u64>]) {
        let mut own = vec![0; rows[s].len()];
        for (row, &factor) in rows.iter().zip(&self.nodes[s].row) {
            add_multiple(&mut own, factor, row);
        }
        rows[s] = own;
        self.mix(s, rows, self.y, sub(1, self.y), |low, high| (low, high));
    }

    fn undo(&self, s: usize, rows: &mut [Vec<u64>]) {
        let inverse = pow(self.y, -1);
        self.mix(s, rows, inverse, sub(1, inverse), |low, high| (high, low));
        let mut own = std::mem::take(&mut rows[s]);
        for (row, &factor) in rows.iter().zip(&self.nodes[s].row) {
            add_multiple(&mut own, sub(0, factor), row);
        }
        scale(&mut own, pow(self.nodes[s].row[s], -1));
        rows[s] = own;
    }

    /// Replaces each pair of rows (u, v), as `order` gives them, by (b·u + a·v, u).
    fn mix(
        &self,
        s: usize,
        rows: &mut [Vec<u64>],
        a: u64,
        b: u64,
        order: impl Fn(usize, usize) -> (usize, usize),
    ) {
        for &(low, high) in &self.nodes[s].pairs {
            let (u, v) = order(low, high);
            let mut mixed = std::mem::take(&mut rows[v]);
            scale(&mut mixed, a);
            add_multiple(&mut mixed, b, &rows[u]);
            rows[v] = std::mem::replace(&mut rows[u], mixed);
        }
    }
}

impl fmt::Debug for Krammer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Krammer").field("dimension", &self.dimension).finish_non_exhaustive()
    }
}

/// The positive roots by height, each known by its pairings with the simple roots.
struct Roots {
    pairings: Vec<Vec<i8>>,
    heights: Vec<i64>,
    indices: HashMap<Vec<i8>, usize>,
}

impl Roots {
    /// `None` if there are too many.
    fn new(folding: &Folding) -> Option<Self> {
        let rank = folding.rank;
        let mut pairings = vec![vec![0; rank]; rank];
        (0..rank).for_each(|s| pairings[s][s] = 2);
        for &(s, t) in &folding.edges {
            (pairings[s][t], pairings[t][s]) = (-1, -1);
        }
        let indices = pairings.iter().cloned().zip(0..).collect();
        let mut roots = Self { pairings, heights: vec![1; rank], indices };
        for beta in 0..=Krammer::MAX_DIMENSION {
            if beta == roots.pairings.len() {
                return Some(roots);
            }
            for s in 0..rank {
                if roots.pairings[beta][s] == -1 {
                    let sum = roots.combination(beta, 1, s);
                    if roots.indices.try_insert(sum.clone(), roots.pairings.len()).is_ok() {
                        roots.pairings.push(sum);
                        roots.heights.push(roots.heights[beta] + 1);
                    }
                }
            }
        }
        None
    }

    fn combination(&self, beta: usize, sign: i8, s: usize) -> Vec<i8> {
        self.pairings[beta].iter().zip(&self.pairings[s]).map(|(b, a)| b + sign * a).collect()
    }

    /// β − α_s, given that (s, β) = 1.
    fn minus(&self, beta: usize, s: usize) -> usize {
        self.indices[&self.combination(beta, -1, s)]
    }

    /// x·T(s, β), from the entries for lower roots.
    fn entry(&self, s: usize, beta: usize, x: u64, y: u64, nodes: &[Node]) -> u64 {
        let pairing = &self.pairings[beta];
        let Some(t) = pairing.iter().position(|&value| value == 1) else {
            return if s == beta { mul(x, mul(y, y)) } else { 0 };
        };
        let gamma = self.minus(beta, t);
        let lower = mul(sub(y, 1), nodes[s].row[gamma]);
        match pairing[s] {
            1 => mul(x, mul(pow(y, self.heights[beta]), sub(y, 1))),
            _ if self.pairings[s][t] == 0 => mul(y, nodes[s].row[gamma]),
            0 => add(lower, mul(y, nodes[t].row[self.minus(gamma, s)])),
            _ => add(lower, nodes[t].row[gamma]),
        }
    }
}
