//! Each provided method against its default.

use super::{Plain, Sampler, Verdict};
use crate::Garside;

/// Compares methods of `$g` with those of the plain structure.
macro_rules! as_default {
    ($g:ident: $($method:ident($($argument:ident),*)),*) => {$(
        let (found, wanted) = ($g.$method($($argument),*), Plain($g).$method($($argument),*));
        let name = concat!("`", stringify!($method), "` agrees with its default");
        law!(name, found == wanted, $($argument,)* found, wanted);
    )*};
}

pub(super) fn on_simples<G: Garside>(g: &G, random: &mut Sampler<G>) -> Verdict {
    let (a, b) = (&random.simple()?, &random.simple()?);
    for s in [a, &g.identity(), &g.delta()] {
        let from = random.below(g.atom_count() + 2);
        let (first, power) = (0, random.below(41) as i64 - 20);
        as_default!(g: is_identity(s), is_delta(s), complement(s), left_complement(s));
        as_default!(g: next_atom(s, first), next_atom(s, from), length(s), tau(s, power));
        for power in [i64::MIN, i64::MAX] {
            as_default!(g: tau(s, power));
        }
    }
    if let Some(wanted) = g.permutation(a) {
        let mut found = Vec::from_iter(0..wanted.len() as u32);
        g.permute(a, &mut found);
        law!("`permute` agrees with `permutation`", found == wanted, a, found, wanted);
    }
    let (above, beside) = (&random.multiple(a)?, &random.prefix(&g.complement(a))?);
    for (a, b) in [(a, b), (a, above), (above, a), (a, &random.multiple(beside)?)] {
        as_default!(g: is_prefix(a, b), meet(a, b), suffix_meet(a, b));
        as_default!(g: join(a, b), suffix_join(a, b));
        let (mut found, mut wanted) = ((a.clone(), b.clone()), (a.clone(), b.clone()));
        let moved = g.left_weight(&mut found.0, &mut found.1);
        let same = moved == Plain(g).left_weight(&mut wanted.0, &mut wanted.1) && found == wanted;
        law!("`left_weight` agrees with its default", same, a, b, moved, found, wanted);
    }

    let simples = [a, &g.identity(), &g.delta(), b].map(Clone::clone);
    let mut bytes = Vec::new();
    simples.iter().for_each(|s| g.pack(s, &mut bytes));
    let mut rest = &bytes[..];
    let read = [(); 4].map(|()| g.unpack(&mut rest));
    law!("`unpack` reads what `pack` wrote", read == simples && rest.is_empty(), simples, read);
    let mut again = Vec::new();
    read.iter().for_each(|s| g.pack(s, &mut again));
    law!("equal elements pack into equal bytes", again == bytes, simples);
    let [i, j] = [(); 2].map(|()| random.below(g.generator_count()));
    if let Some(m) = (g.generator_count() > 0).then(|| g.relation_length(i, j)).flatten() {
        let side = |pair: [usize; 2]| {
            let letters: Vec<_> = (0..m as usize).map(|k| g.atom(pair[k % 2])).collect();
            crate::Element::from_simples(g, 0, &letters)
        };
        law!("the relation of `relation_length` holds", side([i, j]) == side([j, i]), i, j, m);
    }
    law!("`simple_bytes` covers the value", g.simple_bytes() >= size_of::<G::Simple>());
    Ok(())
}

pub(super) fn on_sequences<G: Garside>(g: &G, random: &mut Sampler<G>) -> Verdict {
    let simples: Vec<_> = (0..=random.below(5)).map(|_| random.simple()).collect::<Verdict<_>>()?;
    let (s, factors) = (&simples[0], &simples[1..]);
    as_default!(g: head(factors, s), residual(factors, s));
    if let Some(atom) = random.atom() {
        let s = &g.atom(atom);
        as_default!(g: head(factors, s), residual(factors, s));
    }

    let (mut found, mut wanted) = (simples.clone(), simples.clone());
    let same = g.sweep_back(&mut found) == Plain(g).sweep_back(&mut wanted) && found == wanted;
    law!("`sweep_back` agrees with its default", same, simples, found, wanted);
    let (mut found, mut wanted) = (simples.clone(), simples.clone());
    let same = g.sweep_forward(&mut found) == Plain(g).sweep_forward(&mut wanted);
    law!(
        "`sweep_forward` agrees with its default",
        same && found == wanted,
        simples,
        found,
        wanted
    );
    Ok(())
}
