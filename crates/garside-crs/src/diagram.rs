//! Sets of atoms, as parts of the Coxeter diagram.

use garside_core::{ArtinTits, CoxeterMatrix, CoxeterType, Error, Result};

/// Whether two atoms do not commute.
pub(crate) fn joined<G: ArtinTits>(g: &G, a: usize, b: usize) -> bool {
    g.coxeter_entry(a, b) > 2
}

/// The connected components of a sorted set of atoms, in order and each sorted.
pub(crate) fn components<G: ArtinTits>(g: &G, atoms: &[usize]) -> Vec<Vec<usize>> {
    let mut rest = atoms.to_vec();
    let mut components = Vec::new();
    while !rest.is_empty() {
        let (mut component, mut done) = (vec![rest.remove(0)], 0);
        while let Some(&a) = component.get(done) {
            component.extend(rest.extract_if(.., |b| joined(g, a, *b)));
            done += 1;
        }
        component.sort_unstable();
        components.push(component);
    }
    components
}

/// The Coxeter matrix of some atoms.
pub(crate) fn matrix_of<G: ArtinTits>(g: &G, atoms: &[usize]) -> Result<CoxeterMatrix> {
    let row = |&a: &usize| Vec::from_iter(atoms.iter().map(|&b| g.coxeter_entry(a, b)));
    CoxeterMatrix::from_rows(&Vec::from_iter(atoms.iter().map(row)))
}

/// The [`components`] with their types, each in the order of its standard diagram.
pub(crate) fn typed_components<G: ArtinTits>(
    g: &G,
    atoms: &[usize],
) -> Result<Vec<(CoxeterType, Vec<usize>)>> {
    let mut typed = Vec::new();
    for atoms in components(g, atoms) {
        // A braid group may have more atoms than a Coxeter matrix has rows.
        if atoms.windows(2).all(|edge| g.coxeter_entry(edge[0], edge[1]) == 3) {
            typed.push((CoxeterType::A(atoms.len()), atoms));
            continue;
        }
        for component in matrix_of(g, &atoms)?.components() {
            let ordered = component.generators().iter().map(|&place| atoms[place]);
            typed.push((component.kind(), ordered.collect()));
        }
    }
    Ok(typed)
}

pub(crate) fn is_product<G: ArtinTits>(g: &G) -> bool {
    components(g, &Vec::from_iter(0..g.atom_count())).len() > 1
}

/// Refuses a direct product, in which `notion` is not defined.
pub(crate) fn require_irreducible<G: ArtinTits>(g: &G, notion: &str) -> Result<()> {
    match components(g, &Vec::from_iter(0..g.atom_count())).len() {
        0 | 1 => Ok(()),
        count => Err(Error::input(format!(
            "{notion} needs an irreducible Artin–Tits group, and this one is a product of {count}"
        ))),
    }
}
