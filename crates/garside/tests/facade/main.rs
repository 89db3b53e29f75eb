//! What the facade adds to the lower crates: names, mixing, exact forms and conversions.

mod classes;
mod limits;
mod traits;
mod words;

use std::collections::HashSet;

use garside::notation::Format;
use garside::{Element, ErrorKind, Group, Kernel, MAX_EXPONENT, Random, SetKind, Side};

const NAMES: [&str; 9] = [
    "braid:4",
    "braid:9",
    "braid:20",
    "braid:70",
    "dual-braid:5",
    "artin:H3",
    "artin:[[1,4,2],[4,1,3],[2,3,1]]",
    "dual-artin:D4",
    "torus:2,3",
];

fn sample(group: &Group, seed: u64) -> Element {
    group.element(&group.random_word(&mut Random::new(seed), 12).unwrap()).unwrap()
}

#[test]
fn every_group_and_element_is_read_back() -> garside::Result<()> {
    for name in NAMES {
        let group: Group = name.parse()?;
        assert_eq!(group.to_string(), name);
        for seed in 0..4 {
            let x = group.delta().pow(seed as i64 * 7 - 7)?.mul(&sample(&group, seed))?;
            assert_eq!(group.parse(&x.to_string())?, x);
            let (inf, factors) = x.exact_form()?;
            assert_eq!(group.from_exact_form(inf, &factors)?, x);
            for side in [Side::Left, Side::Right] {
                assert_eq!(group.parse(&x.normal_form(side).format(Format::Latex)?)?, x);
            }
        }
    }
    Ok(())
}

#[test]
fn kernels_mix_and_groups_do_not() -> garside::Result<()> {
    let groups = Kernel::available().into_iter().map(|kernel| Group::new("braid:5", kernel));
    let elements: Vec<_> = groups.map(|group| sample(&group.unwrap(), 1)).collect();
    assert_eq!(elements.iter().collect::<HashSet<_>>().len(), 1);
    let (fast, portable) = (&elements[0], &elements[1]);
    assert!(fast.mul(&portable.inverse())?.is_identity());
    let member = portable.representative(SetKind::SlidingCircuits)?.element;
    assert!(fast.summit_set(SetKind::SlidingCircuits)?.contains(&member));

    let dual = fast.group().dual()?.convert(fast)?;
    assert_ne!(&dual, fast);
    assert_eq!(fast.mul(&dual).unwrap_err().kind(), ErrorKind::Input);
    assert_eq!(&fast.group().convert(&dual)?, fast);
    assert_eq!(&fast.group().evaluate(&fast.band_word()?)?, fast);
    assert!(Group::braids(6)?.convert(fast).is_err());
    Ok(())
}

#[test]
fn powers_of_delta_never_overflow() -> garside::Result<()> {
    let b3 = Group::braids(3)?;
    for sign in [1, -1] {
        let huge = b3.delta().pow(sign * MAX_EXPONENT)?;
        assert_eq!(huge.mul(&huge).unwrap_err().kind(), ErrorKind::Limit);
        assert_eq!(huge.pow(i64::MIN).unwrap_err().kind(), ErrorKind::Limit);
        assert!(huge.mul(&huge.inverse())?.is_identity());
        assert!(b3.from_exact_form(sign * i64::MAX, &[vec![-1]]).is_err());
    }
    Ok(())
}

#[test]
fn a_graph_conjugates_along_its_arrows() -> garside::Result<()> {
    let x = sample(&Group::braids(4)?, 3);
    let graph = x.summit_graph(SetKind::SuperSummit)?;
    let vertices: Vec<_> = graph.vertices().collect();
    for arrow in graph.arrows() {
        assert_eq!(vertices[arrow.from].conjugate(&arrow.label)?, vertices[arrow.to]);
        assert_eq!(x.conjugate(&graph.conjugator_to(arrow.to).unwrap())?, vertices[arrow.to]);
    }
    assert_eq!(graph.conjugator_to(vertices.len()), None);
    Ok(())
}

#[test]
fn type_a_takes_the_routes_of_braids_in_every_structure() -> garside::Result<()> {
    for name in ["dual-braid:16", "artin:A15", "dual-artin:A15"] {
        let group: garside::Group = name.parse()?;
        let group = group.with_limits(garside::Limits::default().with_max_vertices(2000));
        let (x, c) =
            (group.element(&[1, -2, 5, 6, 9, 12, 12])?, group.element(&[3, -4, 7, 8, -11])?);
        let y = x.conjugate(&c)?;
        assert_eq!(x.conjugate(&x.conjugator(&y)?.expect("conjugate"))?, y);
        for z in y.centralizer()?.generators() {
            assert!(z.commutes_with(&y)?);
        }
        assert_eq!(y.pow(3)?.root(3)?.expect("a cube").pow(3)?, y.pow(3)?);
        let system = y.canonical_reduction_system()?;
        assert!(system.len() == 4 && system.iter().all(|p| *p.conjugator.group() == group));
    }
    Ok(())
}
