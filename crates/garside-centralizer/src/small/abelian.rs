//! A basis for an abelian centralizer, by integer linear algebra on its presentation.

use garside_core::{Budget, Element, Error, Garside, Result};

use super::cells::Cells;
use super::collapse::Collapse;
use super::history::{History, Move};
use crate::presentation::matrix::{Row, add_multiple, add_row, exponent, insert, least_entry};
use crate::presentation::word::index;

/// The moves from the loops of the chosen arrows, which commute, to a basis.
///
/// Unimodular changes bring a relation to the form zᵈ = 1. Garside groups have no torsion, so
/// z = 1 and one generator goes. The cells give all relations, so what remains is a basis.
pub(super) fn moves_to_basis(
    cells: &Cells,
    collapse: &Collapse,
    budget: &Budget,
) -> Result<History> {
    let mut history = History::new(collapse.chosen.len());
    let mut relations = relations(cells, collapse, budget)?;
    while let Some(mut relation) = relations.pop() {
        while let Some(pivot) = least_entry(&relation) {
            budget.check(0, 0)?;
            let Some(other) = (0..relation.len()).find(|&i| i != pivot && relation[i] != 0) else {
                history.slots.retain(|&slot| slot != pivot);
                for row in &mut relations {
                    row[pivot] = 0;
                }
                break;
            };
            let quotient = relation[other] / relation[pivot];
            let powers = [0, exponent(quotient)?];
            history.moves.push(Move::Multiply { slot: pivot, by: other, powers });
            for row in relations.iter_mut().chain([&mut relation]) {
                row[other] = add_multiple(row[other], -quotient, row[pivot])?;
            }
        }
    }
    Ok(history)
}

/// Makes those moves with the `loops`.
pub(super) fn apply<G: Garside>(
    g: &G,
    history: &History,
    loops: &mut [Element<G>],
    budget: &Budget,
) -> Result<()> {
    for step in &history.moves {
        budget.check(0, 0)?;
        if let Move::Multiply { slot, by, powers: [_, power] } = *step {
            loops[slot] = loops[slot].mul(g, &loops[by].pow(g, power)?);
        }
    }
    match (0..loops.len()).all(|slot| history.slots.contains(&slot) || loops[slot].is_identity()) {
        true => Ok(()),
        false => Err(Error::internal("a centralizer seems to have torsion")),
    }
}

/// A basis of the relations among the chosen arrows, in echelon form.
fn relations(cells: &Cells, collapse: &Collapse, budget: &Budget) -> Result<Vec<Row>> {
    let width = collapse.chosen.len();
    let memory = (cells.arrow_count() * (width * size_of::<i128>() + size_of::<Row>())) as u64;
    budget.check(0, memory)?;
    let mut rows = vec![vec![0; width]; cells.arrow_count()];
    let sum = |rows: &[Row], path: &[i32]| -> Result<Row> {
        budget.check(0, memory)?;
        let mut sum = vec![0; width];
        for &letter in path {
            add_row(&mut sum, letter.signum().into(), &rows[index(letter)])?;
        }
        Ok(sum)
    };
    for (column, &arrow) in collapse.chosen.iter().enumerate() {
        rows[arrow][column] = 1;
    }
    for &(arrow, cell) in &collapse.derived {
        rows[arrow] = sum(&rows, &cells.expression(arrow, cell))?;
    }
    let mut echelon = vec![vec![0; width]; width];
    for &cell in &collapse.spare {
        insert(&mut echelon, sum(&rows, cells.get(cell))?)?;
    }
    Ok(echelon)
}
