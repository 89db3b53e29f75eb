//! One structure that stands for several, so that generic code is compiled once for them all.

/// Defines `Other`, with a variant for each structure, and `OtherSimple`.
macro_rules! others {
    ($($name:ident),* $(,)?) => {
        #[derive(Clone)]
        pub(crate) enum Other {
            $($name($name)),*
        }

        #[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub(crate) enum OtherSimple {
            $($name(<$name as garside_core::Garside>::Simple)),*
        }

        const _: () = {
            use std::slice::from_ref;

            use garside_core::{Garside, Sign};

            use $crate::dispatch::another_structure;
            use OtherSimple as S;

            /// Evaluates the body in the variant's own structure, with its own simple elements.
            /// With `simple`, the result is one too.
            macro_rules! forward {
                ($other:ident, $g:ident => simple $body:expr) => {
                    match $other { $(Other::$name($g) => S::$name($body)),* }
                };
                ($other:ident, $g:ident => $body:expr) => {
                    match $other { $(Other::$name($g) => $body),* }
                };
                ($other:ident, $g:ident, $a:ident => simple $body:expr) => {
                    match ($other, $a) {
                        $((Other::$name($g), S::$name($a)) => S::$name($body),)*
                        _ => another_structure(),
                    }
                };
                ($other:ident, $g:ident, $a:ident => $body:expr) => {
                    match ($other, $a) {
                        $((Other::$name($g), S::$name($a)) => $body,)*
                        _ => another_structure(),
                    }
                };
                ($other:ident, $g:ident, $a:ident, $b:ident => simple $body:expr) => {
                    match ($other, $a, $b) {
                        $((Other::$name($g), S::$name($a), S::$name($b)) => S::$name($body),)*
                        _ => another_structure(),
                    }
                };
                ($other:ident, $g:ident, $a:ident, $b:ident => $body:expr) => {
                    match ($other, $a, $b) {
                        $((Other::$name($g), S::$name($a), S::$name($b)) => $body,)*
                        _ => another_structure(),
                    }
                };
            }

            impl Other {
                fn gather_into(&self, word: &[i32], emit: &mut dyn FnMut(&S, Sign)) {
                    match self {
                        $(Self::$name(g) => {
                            g.gather(word, &mut |s, sign| emit(&S::$name(s.clone()), sign));
                        })*
                    }
                }
            }

            impl Garside for Other {
                type Simple = S;

                fn identity(&self) -> S { forward!(self, g => simple g.identity()) }
                fn delta(&self) -> S { forward!(self, g => simple g.delta()) }
                fn atom(&self, index: usize) -> S { forward!(self, g => simple g.atom(index)) }
                fn atom_count(&self) -> usize { forward!(self, g => g.atom_count()) }
                fn generator_count(&self) -> usize { forward!(self, g => g.generator_count()) }
                fn tau_order(&self) -> usize { forward!(self, g => g.tau_order()) }
                fn is_homogeneous(&self) -> bool { forward!(self, g => g.is_homogeneous()) }
                fn is_dual_artin_tits(&self) -> bool { forward!(self, g => g.is_dual_artin_tits()) }
                fn length(&self, s: &S) -> usize { forward!(self, g, s => g.length(s)) }
                fn letter_count(&self, s: &S) -> usize { forward!(self, g, s => g.letter_count(s)) }
                fn is_identity(&self, s: &S) -> bool { forward!(self, g, s => g.is_identity(s)) }
                fn is_delta(&self, s: &S) -> bool { forward!(self, g, s => g.is_delta(s)) }
                fn complement(&self, s: &S) -> S { forward!(self, g, s => simple g.complement(s)) }
                fn meet(&self, a: &S, b: &S) -> S { forward!(self, g, a, b => simple g.meet(a, b)) }
                fn join(&self, a: &S, b: &S) -> S { forward!(self, g, a, b => simple g.join(a, b)) }

                fn starts_with(&self, s: &S, atom: usize) -> bool {
                    forward!(self, g, s => g.starts_with(s, atom))
                }

                fn ends_with(&self, s: &S, atom: usize) -> bool {
                    forward!(self, g, s => g.ends_with(s, atom))
                }

                fn next_atom(&self, s: &S, from: usize) -> Option<usize> {
                    forward!(self, g, s => g.next_atom(s, from))
                }

                fn is_prefix(&self, a: &S, b: &S) -> bool {
                    forward!(self, g, a, b => g.is_prefix(a, b))
                }

                fn product(&self, a: &S, b: &S) -> S {
                    forward!(self, g, a, b => simple g.product(a, b))
                }

                fn left_quotient(&self, a: &S, b: &S) -> S {
                    forward!(self, g, a, b => simple g.left_quotient(a, b))
                }

                fn right_quotient(&self, a: &S, b: &S) -> S {
                    forward!(self, g, a, b => simple g.right_quotient(a, b))
                }

                fn left_complement(&self, s: &S) -> S {
                    forward!(self, g, s => simple g.left_complement(s))
                }

                fn tau(&self, s: &S, power: i64) -> S {
                    forward!(self, g, s => simple g.tau(s, power))
                }

                fn suffix_meet(&self, a: &S, b: &S) -> S {
                    forward!(self, g, a, b => simple g.suffix_meet(a, b))
                }

                fn suffix_join(&self, a: &S, b: &S) -> S {
                    forward!(self, g, a, b => simple g.suffix_join(a, b))
                }

                fn left_weight(&self, a: &mut S, b: &mut S) -> bool {
                    forward!(self, g, a, b => g.left_weight(a, b))
                }

                fn head(&self, factors: &[S], s: &S) -> S {
                    let step = |s: &S, x: &S| forward!(self, g, x, s => simple g.head(from_ref(x), s));
                    factors.iter().rev().fold(s.clone(), |s, x| step(&s, x))
                }

                fn residual(&self, factors: &[S], t: &S) -> S {
                    let mut rest = t.clone();
                    for x in factors {
                        if self.is_identity(&rest) {
                            break;
                        }
                        let t = &rest;
                        rest = forward!(self, g, x, t => simple g.residual(from_ref(x), t));
                    }
                    rest
                }

                fn relation_length(&self, i: usize, j: usize) -> Option<u32> {
                    forward!(self, g => g.relation_length(i, j))
                }

                fn permutation(&self, s: &S) -> Option<Vec<u32>> {
                    forward!(self, g, s => g.permutation(s))
                }

                fn spell_atom(&self, atom: usize, word: &mut Vec<i32>) {
                    forward!(self, g => g.spell_atom(atom, word));
                }

                fn spell(&self, s: &S, word: &mut Vec<i32>) {
                    forward!(self, g, s => g.spell(s, word));
                }

                fn gather(&self, word: &[i32], emit: &mut impl FnMut(&S, Sign)) {
                    self.gather_into(word, emit);
                }

                fn random_simple(&self, below: &mut impl FnMut(usize) -> usize) -> S {
                    forward!(self, g => simple g.random_simple(below))
                }

                fn pack(&self, s: &S, bytes: &mut Vec<u8>) {
                    forward!(self, g, s => g.pack(s, bytes));
                }

                fn unpack(&self, bytes: &mut &[u8]) -> S {
                    forward!(self, g => simple g.unpack(bytes))
                }

                fn simple_bytes(&self) -> usize {
                    match self {
                        $(Self::$name(g) => {
                            let inline = size_of::<<$name as Garside>::Simple>();
                            size_of::<S>() + g.simple_bytes().saturating_sub(inline)
                        })*
                    }
                }
            }
        };
    };
}
pub(super) use others;
