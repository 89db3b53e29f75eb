//! The vector kernel, and its choice at run time.

mod lanes;
mod lattice;
mod rows;
mod wide;

use std::fmt;
use std::str::FromStr;

use fearless_simd::Level;

pub(super) use self::lattice::{Lattice, Pair};
pub(super) use self::rows::{BYTE_STRANDS, transpose_bytes};
pub(super) use self::wide::transpose;
use super::{BraidStructure, Braids, Braids6, Braids16, Braids64};
use crate::{Error, Result};

/// Evaluates `$body` with the instructions of `$level` enabled. It is compiled once for each set,
/// and so not for AVX-512, which gains nothing.
#[cfg(target_arch = "x86_64")]
macro_rules! vectorized {
    ($level:expr, $simd:ident => $body:expr) => {
        if let Some($simd) = $level.as_avx2() {
            fearless_simd::Simd::vectorize(
                $simd,
                #[inline(always)]
                || $body,
            )
        } else if let Some($simd) = $level.as_sse4_2() {
            fearless_simd::Simd::vectorize(
                $simd,
                #[inline(always)]
                || $body,
            )
        } else {
            let $simd = $level.as_sse2().expect("x86-64 has SSE2");
            fearless_simd::Simd::vectorize(
                $simd,
                #[inline(always)]
                || $body,
            )
        }
    };
}
#[cfg(not(target_arch = "x86_64"))]
macro_rules! vectorized {
    ($level:expr, $simd:ident => $body:expr) => {
        fearless_simd::dispatch!($level, $simd => $body)
    };
}
pub(crate) use vectorized;

/// The instructions that braids are computed with. Results never depend on it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kernel {
    /// The fastest on this processor, with tables on up to six strands.
    #[default]
    Auto,
    /// No vector instructions and no tables.
    Portable,
    /// SSE4.2 on x86.
    Sse4,
    /// AVX2 on x86.
    Avx2,
    /// A processor with AVX-512 and VBMI, on x86. It runs the code for AVX2: a round of the meet
    /// waits for its comparison, and those of AVX-512 take longer.
    Avx512,
    /// NEON on 64-bit Arm.
    Neon,
}

/// Generic code for [`Kernel::run`] to call.
pub trait BraidTask {
    /// What the task returns.
    type Output;

    /// Does the work in this representation.
    fn run<G: BraidStructure + 'static>(self, braids: G) -> Self::Output;
}

const NAMES: [(Kernel, &str); 6] = [
    (Kernel::Auto, "auto"),
    (Kernel::Portable, "portable"),
    (Kernel::Sse4, "sse4"),
    (Kernel::Avx2, "avx2"),
    (Kernel::Avx512, "avx512"),
    (Kernel::Neon, "neon"),
];

impl Kernel {
    /// The kernels that this processor can run, with `Auto` first and the widest last.
    pub fn available() -> Vec<Self> {
        let kernels = NAMES.iter().map(|&(kernel, _)| kernel);
        kernels.filter(|kernel| kernel.level().is_ok()).collect()
    }

    /// Runs `task` on the braid group in the fastest representation that this kernel allows.
    ///
    /// ```
    /// use garside_core::{BraidStructure, BraidTask, Element, Kernel, Result};
    ///
    /// struct Length(Vec<i32>);
    ///
    /// impl BraidTask for Length {
    ///     type Output = Result<usize>;
    ///
    ///     fn run<G: BraidStructure>(self, braids: G) -> Result<usize> {
    ///         Ok(Element::from_word(&braids, &self.0)?.canonical_length())
    ///     }
    /// }
    ///
    /// assert_eq!(Kernel::Auto.run(12, Length(vec![1, 1, 11]))??, 2);
    /// # Ok::<(), garside_core::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the processor lacks the kernel, or the number of strands is out of range.
    pub fn run<T: BraidTask>(self, strands: usize, task: T) -> Result<T::Output> {
        self.level()?;
        Ok(match (self, strands) {
            (Self::Portable, _) | (_, 65..) => task.run(Braids::with_kernel(strands, self)?),
            (Self::Auto, ..=6) => task.run(Braids6::new(strands)?),
            (_, ..=16) => task.run(Braids16::with_kernel(strands, self)?),
            _ => task.run(Braids64::with_kernel(strands, self)?),
        })
    }

    pub(super) fn level(self) -> Result<Level> {
        let best = Level::new();
        let level = match self {
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            Self::Auto => Some(best.as_avx2().map_or(best, Level::Avx2)),
            #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
            Self::Auto => Some(best),
            Self::Portable => Some(Level::baseline()),
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            Self::Sse4 => best.as_sse4_2().map(Level::Sse4_2),
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            Self::Avx2 => best.as_avx2().map(Level::Avx2),
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            Self::Avx512 => best.as_avx512().and(best.as_avx2()).map(Level::Avx2),
            #[cfg(target_arch = "aarch64")]
            Self::Neon => best.as_neon().map(Level::Neon),
            _ => None,
        };
        level.ok_or_else(|| Error::input(format!("this processor cannot run the {self} kernel")))
    }
}

impl fmt::Display for Kernel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(NAMES[*self as usize].1)
    }
}

impl FromStr for Kernel {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        NAMES.iter().find(|entry| entry.1 == name).map(|entry| entry.0).ok_or_else(|| {
            let names = NAMES.map(|entry| entry.1).join(", ");
            Error::input(format!("unknown kernel {name:?}: the kernels are {names}"))
        })
    }
}
