//! Single cases: routes, extremes and refusals.

use garside_centralizer::Route;
use garside_centralizer::solver::Solver;
use garside_core::notation::Word;
use garside_core::{Artin, Budget, Element, ErrorKind, MAX_EXPONENT};
use garside_crs::NielsenThurstonType::{Periodic, PseudoAnosov, Reducible};
use garside_crs::artin::Reducer;

use crate::groups::{Elt, group};
use crate::samples::{artin, budget};

fn parse(g: &Artin, text: &str) -> Elt {
    text.parse::<Word>().unwrap().element(g).unwrap()
}

#[test]
fn short_words_take_the_reductions() {
    for (name, text, route) in [
        ("A9", "1 -3 4", Route::Components),
        ("B16", "1 -3 4 16 15", Route::Components),
        ("D20", "1 -3 4 7 7 -19 20", Route::ParabolicClosure),
        ("E8", "1 3 5 -6 D^3", Route::ParabolicClosure),
        ("E6", "1 2 D", Route::ParabolicClosure),
        ("D13", "10 -11 12 12 13 D", Route::ParabolicClosure),
        ("A2xE6", "1 4", Route::ParabolicClosure),
        ("B3xD4", "D", Route::Central),
    ] {
        let (g, solver) = &group(name);
        let x = &parse(g, text);
        let found = solver.centralizer(g, x, &budget().with_max_vertices(2000)).unwrap();
        assert_eq!(found.route(), route, "{name}");
        assert!(found.generators().iter().all(|z| z.commutes_with(g, x)), "{name}");
    }
}

#[test]
fn roots_need_no_large_search() {
    for (name, text, degree, exists) in [
        ("E8", "(1 2 3 4 5 6 7 8)^30", 3, true),
        ("E8", "D^2", 8, true),
        ("E8", "D^2", 16, false),
        ("D20", "D^2", 5, true),
        ("D20", "D^2", 8, false),
        ("E6", "1^20000", 10_000, true),
        ("E6", "1^3 2", 2, false),
        ("D9", "(6 -7 8 8 9 D)^2", 2, true),
        ("D9", "(6 -7 8 8 9 D)^3", 3, true),
        ("E7", "1 1 D^6", 2, true),
        ("B12", "1 3", 2, false),
        ("B12", "D", 6, true),
        ("B12", "D^2", 48, false),
        ("A1xB3", "1^6 (2 3 4)^2", 2, true),
    ] {
        let (g, solver) = &group(name);
        let x = parse(g, text);
        let root = solver.root(g, &x, degree, &budget()).unwrap();
        assert_eq!(root.map(|r| r.pow(g, degree).unwrap()), exists.then_some(x), "{name} {text}");
    }
}

#[test]
fn central_factors_are_never_written_out() {
    for name in ["A3", "B3", "D5", "E6", "H3", "A2xD4"] {
        let (g, solver) = &group(name);
        for (text, sign) in [("1 1", 1), ("(1 -2 3)^2", -1), ("", 1), ("", -1)] {
            let small = &parse(g, text);
            let x = &small.clone().shifted(g, sign * (MAX_EXPONENT - 100));
            let y = &x.conjugate(g, &parse(g, "2 -1"));
            let c = solver.conjugator(g, x, y, &budget()).unwrap().unwrap();
            assert_eq!(x.conjugate(g, &c), *y);
            assert_eq!(solver.conjugator(g, x, small, &budget()), Ok(None));
            assert_eq!(solver.root(g, x, 2, &budget()).unwrap().unwrap().pow(g, 2).as_ref(), Ok(x));
            assert!(solver.centralizer(g, x, &budget()).unwrap().generators().len() < 20);
            assert_eq!(solver.period(g, x, &budget()), solver.period(g, small, &budget()));
            let system = |x| solver.canonical_reduction_system(g, x, &budget());
            assert_eq!(system(x), system(small));
        }
        for power in [MAX_EXPONENT, -MAX_EXPONENT] {
            let x = &Element::delta_power(g, power);
            let root = solver.root(g, x, MAX_EXPONENT, &budget()).unwrap().unwrap();
            assert_eq!(root.pow(g, 2), Ok(Element::delta_power(g, 2 * power.signum())), "{name}");
            assert_eq!(solver.root(g, x, MAX_EXPONENT - 1, &budget()), Ok(None), "{name}");
        }
    }
}

#[test]
fn presentations_have_the_generators_of_the_centralizer() {
    for name in ["[[1,2,3],[2,1,3],[3,3,1]]", "B3", "D4"] {
        let (g, solver) = &group(name);
        let x = &parse(g, "1 1 D^2");
        let (presented, _) = solver.presentation(g, x, &budget()).unwrap().into_parts();
        assert_eq!(
            presented.generators(),
            solver.centralizer(g, x, &budget()).unwrap().generators()
        );
        assert!(solver.express(g, x, &parse(g, "1 D^2"), &budget()).unwrap().is_some());
        assert!(solver.express(g, x, &parse(g, "1 2 3"), &budget()).unwrap().is_none());
    }
}

#[test]
fn a_product_has_a_type_in_each_factor() {
    let (g, solver) = &group("A2xB2xG2");
    let x = &parse(g, "1 -2 3 5 6");
    assert_eq!(solver.factor_types(g, x, &budget()), Ok(vec![PseudoAnosov, Reducible, Periodic]));
    assert_eq!(solver.classify(g, x, &budget()), Ok(Reducible));
    assert_eq!(solver.classify(g, &parse(g, "1 -2"), &budget()), Ok(PseudoAnosov));
    assert_eq!(solver.classify(g, &parse(g, "5 6"), &budget()), Ok(Periodic));
}

#[test]
fn what_cannot_be_answered_is_refused() {
    let (g, solver) = &group("E7");
    let x = &parse(g, "1 -5 7 7");
    let few = Budget::default().with_max_vertices(5);
    assert_eq!(solver.centralizer(g, x, &few).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(solver.root(g, x, 0, &budget()).unwrap_err().kind(), ErrorKind::Input);
    let other = &artin("D7");
    let refused = solver.classify(other, &parse(other, "1"), &budget());
    assert_eq!(refused.unwrap_err().kind(), ErrorKind::Input);
}
