//! Automorphisms, and the structures on the extensions by them.

use garside_core::{
    Automorphism, Budget, CorranPicantin, DualBraids, Element, ErrorKind, Garside, Random,
    TorusKnot, Twisted,
};

use crate::laws::obeys;
use crate::{artin, dual, monoid, read};

fn extends<G: Garside>(g: &G, images: &[i32], order: usize, inner: bool) {
    let f = &Automorphism::new(g, images, &Budget::default()).unwrap();
    assert_eq!((f.order(), f.tau_power().is_some()), (order, inner), "{images:?}");
    let word = Random::new(2).word(g, 30).unwrap();
    let image = |letter: &i32| letter.signum() * images[letter.unsigned_abs() as usize - 1];
    let x = read(g, &word);
    assert_eq!(f.apply(g, &x, 1), read(g, &word.iter().map(image).collect::<Vec<_>>()));
    for power in [-3, 0, 1, 2] {
        let extension = &Twisted::new(g, f, power);
        obeys(&format!("{images:?} at {power}"), extension);
        let lifted = extension.lift(&x).unwrap();
        assert_eq!(extension.split(&lifted), Ok((x.clone(), 1)));
        let square = extension.split(&lifted.mul(extension, &lifted));
        assert_eq!(square, Ok((x.mul(g, &f.apply(g, &x, 1)), 2)));
        let t = extension.lift(&Element::identity()).unwrap();
        assert_eq!(extension.split(&t.inverse(extension)), Ok((Element::identity(), -1)));
    }
}

#[test]
fn extensions_are_garside() {
    extends(&artin("A4"), &[4, 3, 2, 1], 2, true);
    extends(&artin("B3"), &[1, 2, 3], 1, true);
    extends(&artin("D4"), &[3, 2, 4, 1], 3, false);
    extends(&artin("F4"), &[4, 3, 2, 1], 2, false);
    extends(&artin("A2xA2"), &[3, 4, 2, 1], 4, false);
    extends(&dual("D4"), &[1, 2, 4, 3], 2, false);
    extends(&monoid("<x,y | x^3 = y^3>").unwrap(), &[2, 1], 2, false);
    extends(&CorranPicantin::new(6, 3).unwrap(), &[2, 3, 4, 5, 6, 1, 7], 6, false);
    extends(&CorranPicantin::new(5, 3).unwrap(), &[2, 3, 4, 5, 1, 6], 5, true);
    extends(&monoid("<x,y,z | x^2 = y^3 = z^3>").unwrap(), &[1, 3, 2], 2, false);
}

fn refuses<G: Garside>(g: &G, images: &[i32], cause: &str) {
    let error = Automorphism::new(g, images, &Budget::default()).unwrap_err();
    assert!(error.kind() == ErrorKind::Input && error.to_string().contains(cause), "{error}");
}

#[test]
fn other_maps_are_refused() {
    refuses(&artin("B3"), &[3, 2, 1], "the generators 1 and 2");
    refuses(&artin("B3"), &[1, 2], "has length 2");
    refuses(&artin("B3"), &[1, 2, 2], "2 occurs twice");
    for bad in [0, -3, 4, i32::MIN] {
        refuses(&artin("B3"), &[1, 2, bad], "is none of them");
    }
    refuses(&DualBraids::new(4).unwrap(), &[3, 2, 1], "to none");
    refuses(&TorusKnot::new(2, 3).unwrap(), &[2, 1], "breaks the relation");
    refuses(&CorranPicantin::new(3, 3).unwrap(), &[2, 1, 3, 4], "breaks the relation");
    refuses(&monoid("<a,b | ab = ba | aab>").unwrap(), &[2, 1], "does not keep Δ");
}
