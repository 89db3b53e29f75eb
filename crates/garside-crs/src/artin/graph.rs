//! Sliding circuits in the groupoid of ribbons, with coloured components.

use garside_conj::{initial_factor, is_rigid, preferred_prefix};
use garside_core::support::{bytes, sort_by_key};
use garside_core::{Artin, Budget, CoxeterElement, Element, Garside, Result};
use hashbrown::HashMap;

use super::ribbons::{moved, simple_action};
use super::searches::Elt;

/// For each colour, the renumberings of a component that keep it.
pub(super) type Symmetries = [Vec<Vec<usize>>];

/// Disjoint lists of atoms, each with a colour.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Colouring(pub(super) Vec<(usize, Vec<usize>)>);

impl Colouring {
    /// The form that depends neither on the order of the parts nor on their symmetries.
    pub(super) fn new(mut parts: Vec<(usize, Vec<usize>)>, symmetries: &Symmetries) -> Self {
        for (colour, atoms) in &mut parts {
            let others = symmetries.get(*colour).into_iter().flatten();
            if let Some(least) = others.map(|symmetry| moved(symmetry, atoms)).min() {
                *atoms = least;
            }
        }
        sort_by_key(&mut parts, |part| part.1[0] as u128);
        Self(parts)
    }

    /// The atoms one by one, all alike.
    pub(super) fn plain(atoms: &[usize]) -> Self {
        Self::new(atoms.iter().map(|&atom| (0, vec![atom])).collect(), &[])
    }

    pub(super) fn moved(&self, action: &[usize], symmetries: &Symmetries) -> Self {
        let parts = self.0.iter().map(|(colour, atoms)| (*colour, moved(atoms, action)));
        Self::new(parts.collect(), symmetries)
    }

    pub(super) fn atoms(&self) -> Vec<usize> {
        let mut atoms = Vec::new();
        for part in &self.0 {
            atoms.extend_from_slice(&part.1);
        }
        atoms
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Vertex {
    pub(super) colouring: Colouring,
    /// An outer part on a sliding circuit.
    pub(super) outer: Elt,
}

/// Which vertices get their minimal ribbons.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Expand {
    All,
    /// One for each orbit under sliding or, if they are rigid, cycling. Transport along the orbit
    /// gives those of the others, so the loops are the same.
    Orbits,
}

/// What a search is told.
pub(super) struct Rules<'a> {
    pub(super) expand: Expand,
    pub(super) symmetries: &'a Symmetries,
    /// The minimal ribbons that lead from a vertex to others.
    pub(super) minimal: &'a dyn Fn(&Vertex, &Budget) -> Result<Vec<CoxeterElement>>,
    /// The search stops at the first vertex that this holds for.
    pub(super) is_goal: &'a dyn Fn(&Vertex) -> bool,
}

pub(super) struct Arrow {
    source: usize,
    pub(super) target: usize,
    pub(super) label: CoxeterElement,
}

pub(super) struct Graph {
    pub(super) vertices: Vec<Vertex>,
    /// The vertex at which the search stopped.
    pub(super) goal: Option<usize>,
    pub(super) arrows: Vec<Arrow>,
    /// For each vertex, the arrows that leave it.
    pub(super) leaving: Vec<Vec<usize>>,
    /// For each vertex but the first, the arrow by which it was reached.
    parents: Vec<Option<usize>>,
    indices: HashMap<Vertex, usize>,
    expand: Expand,
}

impl Graph {
    pub(super) fn new(g: &Artin, root: Vertex, rules: &Rules<'_>, budget: &Budget) -> Result<Self> {
        let each =
            2 * bytes(g, &root.outer) + (128 + g.simple_bytes() as u64) * g.atom_count() as u64;
        let mut graph = Self {
            vertices: Vec::new(),
            goal: None,
            arrows: Vec::new(),
            leaving: Vec::new(),
            parents: Vec::new(),
            indices: HashMap::new(),
            expand: rules.expand,
        };
        let check = |count: usize| budget.check(count as u64, count as u64 * each);
        graph.add(root, None, rules);
        graph.add_orbit(g, 0, rules, &check)?;
        let mut leaders = vec![0];
        let mut done = 0;
        while let (Some(&source), None) = (leaders.get(done), graph.goal) {
            check(graph.vertices.len())?;
            for label in (rules.minimal)(&graph.vertices[source], budget)? {
                if let Some(target) = graph.follow(g, source, label, rules) {
                    leaders.push(target);
                    graph.add_orbit(g, target, rules, &check)?;
                }
            }
            done += 1;
        }
        Ok(graph)
    }

    fn add(&mut self, vertex: Vertex, parent: Option<usize>, rules: &Rules<'_>) {
        if self.goal.is_none() && (rules.is_goal)(&vertex) {
            self.goal = Some(self.vertices.len());
        }
        self.indices.insert(vertex.clone(), self.vertices.len());
        self.vertices.push(vertex);
        self.parents.push(parent);
        self.leaving.push(Vec::new());
    }

    /// Adds an arrow. Returns its target if that is new.
    fn follow(
        &mut self,
        g: &Artin,
        source: usize,
        label: CoxeterElement,
        rules: &Rules<'_>,
    ) -> Option<usize> {
        let Vertex { colouring, outer } = &self.vertices[source];
        let colouring = match colouring.0.is_empty() {
            true => colouring.clone(),
            false => colouring.moved(&simple_action(g, &label), rules.symmetries),
        };
        let vertex = Vertex { colouring, outer: outer.conjugate_by_simple(g, &label) };
        let known = self.indices.get(&vertex).copied();
        let target = known.unwrap_or(self.vertices.len());
        if known.is_none() {
            self.add(vertex, Some(self.arrows.len()), rules);
        }
        self.leaving[source].push(self.arrows.len());
        self.arrows.push(Arrow { source, target, label });
        known.is_none().then_some(target)
    }

    fn add_orbit(
        &mut self,
        g: &Artin,
        leader: usize,
        rules: &Rules<'_>,
        check: &dyn Fn(usize) -> Result<()>,
    ) -> Result<()> {
        let mut next = (rules.expand == Expand::Orbits).then_some(leader);
        while let (Some(source), None) = (next, self.goal) {
            check(self.vertices.len())?;
            let x = &self.vertices[source].outer;
            let label = if is_rigid(g, x) { initial_factor(g, x) } else { preferred_prefix(g, x) };
            next = self.follow(g, source, label, rules);
        }
        Ok(())
    }

    /// The ribbon that leads from the first vertex to this one.
    pub(super) fn path(&self, g: &Artin, mut vertex: usize) -> Elt {
        let mut labels = Vec::new();
        while let Some(arrow) = self.parents[vertex] {
            labels.push(self.arrows[arrow].label.clone());
            vertex = self.arrows[arrow].source;
        }
        labels.reverse();
        Element::from_simples(g, 0, &labels)
    }

    /// Generators for the ribbons that lead from the first vertex to itself.
    pub(super) fn loops(&self, g: &Artin, budget: &Budget) -> Result<Vec<Elt>> {
        let mut paths = vec![None; self.vertices.len()];
        let mut loops = Vec::new();
        let mut memory = 0;
        for index in self.essential_arrows(g, budget)? {
            let Arrow { source, target, label } = &self.arrows[index];
            let mut path = |vertex: usize| -> Elt {
                paths[vertex].get_or_insert_with(|| self.path(g, vertex)).clone()
            };
            let there = path(*source).mul(g, &Element::from_simple(g, label));
            let z = there.mul(g, &path(*target).inverse(g));
            memory += 3 * bytes(g, &there);
            budget.check(0, memory)?;
            if !z.is_identity() && !loops.contains(&z) {
                loops.push(z);
            }
        }
        Ok(loops)
    }

    /// Arrows whose loops generate all. An arrow is not needed if it lies once on a cell whose
    /// other arrows are settled; when there is no such cell, the shortest open loop is taken.
    fn essential_arrows(&self, g: &Artin, budget: &Budget) -> Result<Vec<usize>> {
        let cells = if self.expand == Expand::All { self.cells(g, budget)? } else { Vec::new() };
        let mut cells_at = vec![Vec::new(); self.arrows.len()];
        for (index, cell) in cells.iter().enumerate() {
            for &arrow in cell {
                cells_at[arrow].push(index);
            }
        }
        let mut depths = vec![0; self.vertices.len()];
        let mut waiting = Vec::from_iter(self.parents.iter().flatten().copied());
        for &arrow in &waiting {
            let Arrow { source, target, label } = &self.arrows[arrow];
            depths[*target] = depths[*source] + g.length(label);
        }
        let mut by_length = Vec::from_iter(0..self.arrows.len());
        sort_by_key(&mut by_length, |&arrow| {
            let Arrow { source, target, label } = &self.arrows[arrow];
            (depths[*source] + g.length(label) + depths[*target]) as u128
        });
        let mut open = Vec::from_iter(cells.iter().map(Vec::len));
        let mut settled = vec![false; self.arrows.len()];
        let mut essential = Vec::new();
        for candidate in by_length {
            while let Some(arrow) = waiting.pop() {
                if std::mem::replace(&mut settled[arrow], true) {
                    continue;
                }
                for &cell in &cells_at[arrow] {
                    open[cell] -= 1;
                    if open[cell] == 1 {
                        waiting.extend(cells[cell].iter().find(|&&other| !settled[other]));
                    }
                }
            }
            if !settled[candidate] {
                essential.push(candidate);
                waiting.push(candidate);
            }
        }
        Ok(essential)
    }

    /// Relations, each as the arrows on it: two arrows from one vertex go on to their join.
    fn cells(&self, g: &Artin, budget: &Budget) -> Result<Vec<Vec<usize>>> {
        let mut cells = Vec::new();
        let mut memory = 0;
        for leaving in &self.leaving {
            budget.check(0, memory)?;
            for (index, &first) in leaving.iter().enumerate() {
                for &second in &leaving[..index] {
                    let join = g.join(&self.arrows[first].label, &self.arrows[second].label);
                    let sides = [first, second].map(|arrow| self.side(g, arrow, &join));
                    if let [Some(mut cell), Some(other)] = sides {
                        cell.extend(other);
                        memory += 3 * size_of_val(&cell[..]) as u64;
                        cells.push(cell);
                    }
                }
            }
        }
        Ok(cells)
    }

    /// A path that starts with `arrow` and whose labels multiply to `product`.
    fn side(&self, g: &Artin, mut arrow: usize, product: &CoxeterElement) -> Option<Vec<usize>> {
        let mut rest = product.clone();
        let mut path = Vec::new();
        loop {
            path.push(arrow);
            rest = g.left_quotient(&self.arrows[arrow].label, &rest);
            if g.is_identity(&rest) {
                return Some(path);
            }
            let leaving = &self.leaving[self.arrows[arrow].target];
            arrow = *leaving.iter().find(|&&next| g.is_prefix(&self.arrows[next].label, &rest))?;
        }
    }
}
