//! Short words against normal forms.

use garside_curves::base::{Braids, Budget, Element, Random};
use garside_curves::{Dynnikov, untangle};

#[test]
fn untangling_recovers_the_braid() {
    let budget = Budget::default();
    for strands in [2, 3, 4, 8, 16, 32] {
        let g = Braids::new(strands).unwrap();
        for length in [0, 1, 5, 30, 400, 1500] {
            let word = Random::new(1).word(&g, length).unwrap();
            let mut image = Dynnikov::standard(strands).unwrap();
            image.act(&word, &budget).unwrap();
            let short = untangle(&image, &budget).unwrap();
            println!("{strands} {length} {}", short.len());
            assert_eq!(Element::from_word(&g, &short), Element::from_word(&g, &word));
        }
    }
}
