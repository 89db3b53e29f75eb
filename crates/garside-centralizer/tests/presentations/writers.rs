use std::io::{ErrorKind, Write};
use std::process::{Command, Stdio};

use garside_centralizer::presentation::{AlgebraSystem, FinitePresentation};
use garside_core::{Artin, Braids16, Budget, TorusKnot};

use crate::relators::presentation;

fn group(count: usize, relators: &[Vec<i32>]) -> FinitePresentation {
    FinitePresentation::new(count, relators, &Budget::default()).unwrap()
}

#[test]
fn each_system_gets_its_own_syntax() {
    let found = group(3, &[vec![3, 1, -3, -1], vec![1, 1, -2, -2, -2]]);
    assert_eq!(
        found.code(AlgebraSystem::Gap),
        "F := FreeGroup(\"z1\", \"z2\", \"z3\");;\nG := F / [\n  F.1*F.3*F.1^-1*F.3^-1,\n  F.1^2*F.2^-3\n];;\n"
    );
    assert_eq!(
        found.code(AlgebraSystem::Sage),
        "F = FreeGroup(['z1', 'z2', 'z3'])\nG = F / [\n  F([1, 3, -1, -3]),\n  F([1, 1, -2, -2, -2])\n]\n"
    );
    assert_eq!(
        found.code(AlgebraSystem::Magma),
        "F := FreeGroup(3);\nG<z1, z2, z3> := quo<F |\n  F.1*F.3*F.1^-1*F.3^-1,\n  F.1^2*F.2^-3\n>;\n"
    );
    assert_eq!(group(1, &[]).code(AlgebraSystem::Magma), "F := FreeGroup(1);\nG<z1> := F;\n");
}

#[test]
fn text_shows_equations_and_commutations() {
    let found = group(3, &[vec![2, 1, 3, -1, -2, 1, -3, -1], vec![3; 5]]).with_structure("H");
    let expected = "structure: H\nrelations:\n  z3^5 = 1\n  z2 commutes with z1 z3 z1^-1\n\
        abelianization: ℤ/5 × ℤ², so no smaller generating set exists";
    assert_eq!(found.to_string(), expected);
}

/// The prime powers and zeros in which GAP gives abelian invariants.
fn primary(factors: &[u64]) -> Vec<u64> {
    let mut parts = vec![0; factors.iter().filter(|&&factor| factor == 0).count()];
    for &factor in factors {
        let mut rest = factor;
        for prime in 2..=factor {
            let mut power = 1;
            while rest % prime == 0 {
                (rest, power) = (rest / prime, power * prime);
            }
            parts.extend((power > 1).then_some(power));
        }
    }
    parts.sort_unstable();
    parts
}

#[test]
fn gap_reads_the_code_and_finds_the_same_abelian_invariants() {
    let mut command = Command::new("gap");
    let started = command
        .args(["-q", "-A", "--quitonbreak"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn();
    let mut gap = match started {
        Err(error) if error.kind() == ErrorKind::NotFound => {
            assert!(std::env::var_os("GARSIDE_REQUIRE_GAP").is_none(), "gap is not installed");
            // Unlike `eprintln!`, this is not captured.
            return writeln!(std::io::stderr(), "skipped: gap is not installed").unwrap();
        }
        started => started.unwrap(),
    };
    let mut groups = vec![
        group(3, &[vec![1; 4], vec![3; 6]]),
        presentation(&TorusKnot::new(4, 6).unwrap(), &[]),
        presentation(&Artin::new(&"D4".parse().unwrap()), &[1]),
        presentation(&Artin::new(&"H3".parse().unwrap()), &[2]),
    ];
    let braids: [(usize, &[i32]); 6] =
        [(1, &[]), (2, &[]), (3, &[1, -2]), (6, &[1, 3]), (6, &[1, 3, 3]), (7, &[1, 2, 4, 5])];
    for (strands, word) in braids {
        groups.push(presentation(&Braids16::new(strands).unwrap(), word));
    }
    let mut script = String::new();
    let mut expected = String::new();
    for group in &groups {
        script += &(group.code(AlgebraSystem::Gap) + "Print(AbelianInvariants(G), \"\\n\");\n");
        expected += &format!("{:?}\n", primary(group.abelianization()));
    }
    gap.stdin.take().unwrap().write_all(script.as_bytes()).unwrap();
    let output = gap.wait_with_output().unwrap();
    assert!(output.status.success());
    assert_eq!(
        String::from_utf8(output.stdout).unwrap().replace(' ', ""),
        expected.replace(' ', "")
    );
}
