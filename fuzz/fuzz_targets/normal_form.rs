//! Each kernel against the portable one, and that against Dynnikov coordinates.
#![no_main]

use garside::{Group, Kernel, Side};
use garside_fuzz::{dynnikov, inverse, word};

/// Both sides of each boundary between representations.
const STRANDS: [usize; 18] = [1, 2, 3, 4, 5, 6, 7, 9, 15, 16, 17, 32, 33, 64, 65, 128, 129, 257];

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [size, cut, bytes @ ..] = data else { return };
    let strands = STRANDS[usize::from(*size) % STRANDS.len()];
    let letters = word(&bytes[..bytes.len().min(200)], strands - 1);
    let (left, right) = letters.split_at(usize::from(*cut).min(letters.len()));
    let name = format!("braid:{strands}");
    let plain = Group::new(&name, Kernel::Portable).unwrap();
    let element = |letters: &[i32]| plain.element(letters).unwrap();
    let (x, coordinates) = (element(&letters), dynnikov(strands, &letters));

    assert_eq!(dynnikov(strands, &x.word().unwrap()), coordinates);
    let equal = dynnikov(strands, left) == dynnikov(strands, right);
    assert_eq!(element(left) == element(right), equal);
    assert_eq!(element(&inverse(&letters)), x.inverse());

    let (inf, factors) = x.exact_form().unwrap();
    let delta = plain.delta().pow(inf).unwrap().word().unwrap();
    assert_eq!(dynnikov(strands, &[delta, factors.concat()].concat()), coordinates);

    let right_form = |x: &garside::Element| {
        x.normal_form(Side::Right).words().map(Result::unwrap).collect::<Vec<_>>()
    };
    let expected = right_form(&x);
    for kernel in Kernel::available() {
        let group = Group::new(&name, kernel).unwrap();
        let y = group.element(&letters).unwrap();
        assert_eq!(y.exact_form().unwrap(), (inf, factors.clone()), "{kernel}");
        assert_eq!(right_form(&y), expected, "{kernel}");
        let product = group.element(left).unwrap().mul(&group.element(right).unwrap());
        assert_eq!(product.unwrap(), y, "{kernel}");
    }
});
