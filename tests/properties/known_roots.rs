//! Formulas over products of factors whose roots are known, so the truth can be read off a list.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use univ_rcf::{ErrorKind, Options, check, roots};

use super::{CONNECTIVES, RELATIONS, config, connective_holds, decide, goal, relation_holds};

/// Each factor with the ranks of its roots among all of them:
/// -√2, -1, -√(1/2), 0, 1/3, 1/2, √(1/2), 1, 1 + 2^-200, ∛2, √2, √(2 + 2^-199), and -√(2 + 2^-199) before all.
const FACTORS: [(&str, &[usize]); 12] = [
    ("x", &[4]),
    ("x + 1", &[2]),
    ("x - 1", &[8]),
    ("2*x - 1", &[6]),
    ("3*x - 1", &[5]),
    ("x - 1 - 1/2^200", &[9]),
    ("x^2 - 2", &[1, 11]),
    ("x^2 - 2 - 1/2^199", &[0, 12]),
    ("2*x^2 - 1", &[3, 7]),
    ("x^3 - 2", &[10]),
    ("x^2 + 1", &[]),
    ("(5*x - 2)^2 + 1/10^9", &[]),
];
const RATIONAL: [usize; 6] = [2, 4, 5, 6, 8, 9];
/// Region 2r + 1 is the root of rank r, and the even regions lie between.
const REGIONS: usize = 27;

#[derive(Clone, Debug)]
struct Product(i32, Vec<(usize, u32)>);

impl Product {
    fn text(&self) -> String {
        self.1
            .iter()
            .fold(format!("({})", self.0), |text, &(factor, e)| format!("{text} * ({})^{e}", FACTORS[factor].0))
    }

    fn sign(&self, region: usize) -> i32 {
        let factor_sign =
            |ranks: &[usize]| ranks.iter().map(|rank| region.cmp(&(2 * rank + 1)) as i32).product::<i32>();
        self.1.iter().fold(self.0.signum(), |sign, &(factor, e)| sign * factor_sign(FACTORS[factor].1).pow(e))
    }
}

fn product() -> impl Strategy<Value = Product> {
    let factors = prop::collection::vec((0..FACTORS.len(), select(&[1, 1, 1, 2, 3][..])), 0..4);
    (select(&[1, 1, 1, 6, -1, -1, -4, 0][..]), factors).prop_map(|(scale, factors)| Product(scale, factors))
}

/// A formula's text, and its truth on each region.
fn formula() -> impl Strategy<Value = (String, Vec<bool>)> {
    let atom = (product(), select(&RELATIONS[..])).prop_map(|(product, relation)| {
        let truth = (0..REGIONS).map(|region| relation_holds(relation, product.sign(region).cmp(&0)));
        (format!("{} {relation} 0", product.text()), truth.collect::<Vec<_>>())
    });
    atom.prop_recursive(3, 6, 2, |inner| {
        (inner.clone(), select(&CONNECTIVES[..]), inner, any::<bool>()).prop_map(|(a, connective, b, negated)| {
            let truth = a.1.iter().zip(b.1).map(|(&a, b)| connective_holds(connective, a, b) != negated);
            (format!("{}(({}) {connective} ({}))", if negated { "~" } else { "" }, a.0, b.0), truth.collect())
        })
    })
}

/// Changes one number of a certificate, flips a sign, or drops a bracketed part.
fn damage(certificate: &str, place: Index, kind: usize) -> String {
    let starts: Vec<_> = certificate.match_indices(|c: char| c.is_ascii_digit() || "+-(".contains(c)).collect();
    let Some(&(at, found)) = (!starts.is_empty()).then(|| place.get(&starts)) else { return certificate.to_owned() };
    let (before, after) = (&certificate[..at], &certificate[at + 1..]);
    match found {
        "(" => format!("{before}{}", after.split_once(')').map_or("", |(_, rest)| rest)),
        "+" => format!("{before}-{after}"),
        "-" => format!("{before}{}{after}", if after.starts_with([' ', ')']) { "+" } else { "" }),
        _ => format!("{before}{}{after}", kind % 4),
    }
}

proptest! {
    #![proptest_config(config(150))]

    #[test]
    fn verdicts_match_the_known_signs((text, truth) in formula()) {
        prop_assert_eq!(decide(&format!("forall x. {text}")).is_valid(), !truth.contains(&false));
        let exists = decide(&format!("exists x. {text}"));
        prop_assert_eq!(exists.is_valid(), truth.contains(&true));
        let rational = (0..REGIONS).any(|region| truth[region] && (region % 2 == 0 || RATIONAL.contains(&(region / 2))));
        prop_assert_eq!(exists.cover().starts_with("(point"), rational);
    }

    #[test]
    fn every_formula_agrees_with_itself((text, _) in formula()) {
        let goal = format!("forall x. ({text}) <=> ({text})");
        prop_assert!(decide(&goal).is_valid());
    }

    #[test]
    fn roots_have_the_known_multiplicities(product in product().prop_filter("nonzero", |product| product.0 != 0)) {
        let mut expected = [0; REGIONS / 2];
        for &(factor, exponent) in &product.1 {
            FACTORS[factor].1.iter().for_each(|&rank| expected[rank] += exponent);
        }
        let expected = expected.into_iter().enumerate().filter(|&(_, multiplicity)| multiplicity > 0);
        let found = roots(&product.text(), None, &Options::default()).unwrap();
        prop_assert!(found.windows(2).all(|pair| pair[0].upper() < pair[1].lower()));
        prop_assert_eq!(
            found.iter().map(|root| (root.lower() == root.upper(), root.multiplicity())).collect::<Vec<_>>(),
            expected.map(|(rank, multiplicity)| (RATIONAL.contains(&rank), multiplicity)).collect::<Vec<_>>()
        );
    }

    /// The certificates come from true goals over the same atoms, so they get far into the checkers.
    #[test]
    fn no_damaged_certificate_proves_a_false_goal(
        (text, truth) in formula(),
        damages in prop::collection::vec((any::<Index>(), 0..4usize), 12),
    ) {
        let tautology = decide(&format!("forall x. ({text}) <=> ({text})"));
        let sources = [tautology, decide(&format!("exists x. {text}")), decide(&format!("forall x. {text}"))];
        let mut false_goals = vec![format!("exists x. ({text}) /\\ ~({text})")];
        false_goals.extend(truth.contains(&false).then(|| format!("forall x. {text}")));
        false_goals.extend(truth.contains(&true).then(|| format!("forall x. ~({text})")));
        for false_goal in false_goals.iter().map(|text| goal(text)) {
            for certificate in sources.iter().flat_map(|answer| [answer.cover(), answer.certificate()]) {
                let damaged = damages.iter().map(|&(place, kind)| damage(&certificate, place, kind));
                for certificate in damaged.chain([certificate.clone()]) {
                    let outcome = check(&false_goal, &certificate, &Options::default()).map_err(|error| error.kind());
                    prop_assert!(matches!(outcome, Err(ErrorKind::Refused | ErrorKind::Input)), "{certificate}: {outcome:?}");
                }
            }
        }
    }
}
