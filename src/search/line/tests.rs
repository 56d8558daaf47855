//! Seeded tests against polynomials built from known roots, judged by plain exact arithmetic.

use num_bigint::{BigInt, Sign};
use num_traits::One;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

fn budget() -> Budget {
    Budget::default()
}

fn product(polys: impl IntoIterator<Item = Poly>) -> Poly {
    polys.into_iter().fold(Poly::one(), |product, poly| product.mul(&poly, &budget()).unwrap())
}

fn power(poly: &Poly, exponent: u32) -> Poly {
    poly.pow(exponent, &budget()).unwrap()
}

fn two_to(exponent: u32) -> BigInt {
    BigInt::one() << exponent
}

/// The signs of step 2 of the cover's check, straight from its formula.
fn descartes_signs(poly: &Poly, lower: Option<&BigRational>, upper: Option<&BigRational>) -> Vec<Sign> {
    let end = |at: Option<&BigRational>, sign: i8| at.map_or((sign.into(), BigInt::ZERO), |at| at.clone().into_raw());
    let ((n1, d1), (n2, d2)) = (end(lower, -1), end(upper, 1));
    let (numer, denom) = (Poly::new(vec![n1, n2]), Poly::new(vec![d1, d2]));
    let (mut sum, mut scale) = (Poly::default(), Poly::one());
    for c in poly.coeffs().iter().rev() {
        sum = &product([sum, numer.clone()]) + &scale.scale(c);
        scale = product([scale, denom.clone()]);
    }
    (0..=poly.degree()).map(|i| sum.coeffs().get(i).map_or(Sign::NoSign, BigInt::sign)).collect()
}

fn assert_count(poly: &Poly, lower: Option<&BigRational>, upper: Option<&BigRational>, count: usize) {
    let mut signs = descartes_signs(poly, lower, upper);
    assert!(signs[0] != Sign::NoSign && signs[poly.degree()] != Sign::NoSign, "an end is a root");
    signs.retain(|&sign| sign != Sign::NoSign);
    signs.dedup();
    assert_eq!(signs.len() - 1, count, "{} from {lower:?} to {upper:?}", poly.display("x"));
}

fn assert_root(factor: &Poly, root: &Root) {
    assert!([&root.lower, &root.upper].iter().all(|end| end.denom().magnitude().count_ones() == 1));
    if factor.degree() == 1 && factor.coeffs()[1].magnitude().count_ones() == 1 {
        assert_eq!((&Poly::with_root(&root.lower), &root.lower), (factor, &root.upper));
    } else {
        assert!(root.lower < root.upper);
        assert_count(factor, Some(&root.lower), Some(&root.upper), 1);
    }
}

/// Checks the splits of a stretch, and returns them.
fn checked_splits(poly: &Poly, lower: Option<&BigRational>, upper: Option<&BigRational>) -> Vec<BigRational> {
    let points = splits(poly, lower, upper, &budget()).unwrap();
    let ends: Vec<_> = [lower].into_iter().chain(points.iter().map(Some)).chain([upper]).collect();
    assert!(ends.iter().flatten().is_sorted_by(|a, b| a < b));
    ends.windows(2).for_each(|pair| assert_count(poly, pair[0], pair[1], 0));
    points
}

/// Checks all that `Line` promises. The splits between the roots of each factor prove that none is missing.
fn checked_line(polys: &[Poly]) -> Line {
    let polys: Vec<_> = polys.iter().map(|poly| poly.primitive(&budget()).unwrap()).collect();
    let mut line = Line::default();
    let (first, second) = polys.split_at(polys.len() / 2);
    line.extend(first, &budget()).unwrap();
    line.extend(second, &budget()).unwrap();
    for (i, poly) in polys.iter().enumerate() {
        assert_eq!(&product(line.product(i).iter().map(|&(factor, n)| power(&line.factors()[factor], n))), poly);
    }
    assert!(line.roots().is_sorted_by(|a, b| a.upper < b.lower));
    for (index, factor) in line.factors().iter().enumerate() {
        assert_eq!(&factor.primitive(&budget()).unwrap(), factor);
        let roots: Vec<_> = line.roots().iter().filter(|root| root.factor == index).collect();
        roots.iter().for_each(|root| assert_root(factor, root));
        if factor.degree() == 1 {
            assert_eq!(roots.len(), 1);
            continue;
        }
        let lowers = [None].into_iter().chain(roots.iter().map(|root| Some(&root.upper)));
        for (lower, upper) in lowers.zip(roots.iter().map(|root| Some(&root.lower)).chain([None])) {
            checked_splits(factor, lower, upper);
        }
    }
    line
}

fn linear_factors(line: &Line) -> usize {
    line.factors().iter().filter(|factor| factor.degree() == 1).count()
}

/// An irreducible polynomial: (d·x − n)^degree − 2·sign, so that its roots are within about 1/d of n/d.
fn irreducible() -> impl Strategy<Value = Poly> {
    let shift = prop_oneof![4 => Just(0), 1 => 0..70u32, 1 => Just(200)];
    (1..=4u32, -9..=9i32, 1..=6i32, shift, -2..=2i32, any::<bool>(), any::<bool>()).prop_map(
        |(degree, n, d, shift, nudge, negative, large)| {
            let denom = if large { d.into() } else { two_to(shift) * d };
            let base = Poly::new(vec![-(two_to(shift) * n + nudge), denom]);
            let poly = &power(&base, degree) - &Poly::of(&[if negative { -2 } else { 2 }]);
            poly.primitive(&budget()).unwrap()
        },
    )
}

fn config(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(6), failure_persistence: None, ..ProptestConfig::default() }
}

proptest! {
    #![proptest_config(config(150))]

    #[test]
    fn known_roots_are_found(
        pool in prop::collection::btree_set(irreducible(), 1..6),
        exponents in prop::collection::vec(prop::collection::vec(0..3u32, 6), 1..4),
    ) {
        let polys = exponents.iter().map(|row| product(pool.iter().zip(row).map(|(poly, &n)| power(poly, n))));
        let line = checked_line(&polys.filter(|poly| !poly.is_constant()).collect::<Vec<_>>());
        let used = || pool.iter().enumerate().filter(|&(i, _)| exponents.iter().any(|row| row[i] > 0));
        let real_roots = |poly: &Poly| {
            let n = poly.degree();
            let centre = BigRational::new(-&poly.coeffs()[n - 1], &poly.coeffs()[n] * n);
            if n % 2 == 1 { 1 } else { 2 * usize::from(poly.sign_at(&centre, &budget()).unwrap() == Sign::Minus) }
        };
        prop_assert_eq!(line.roots().len(), used().map(|(_, poly)| real_roots(poly)).sum::<usize>());
        prop_assert_eq!(linear_factors(&line), used().filter(|(_, poly)| poly.degree() == 1).count());
    }

    #[test]
    fn any_coefficients_are_isolated_and_refined(
        terms in prop::collection::vec((-3..=3i32, prop_oneof![6 => 0..4u32, 2 => 0..80u32, 1 => 0..2500u32]), 1..9),
        bits in -3..300i64,
    ) {
        let line = checked_line(&[Poly::new(terms.iter().map(|&(c, n)| two_to(n) * c).chain([3.into()]).collect())]);
        for root in line.roots() {
            let (factor, mut fine) = (&line.factors()[root.factor], root.clone());
            fine.refine(factor, bits, &budget()).unwrap();
            assert_root(factor, &fine);
            prop_assert!(root.lower <= fine.lower && fine.upper <= root.upper);
            prop_assert!(fine.upper - fine.lower <= crate::arith::dyadic(1.into(), -bits));
        }
    }
}

fn chebyshev(degree: usize) -> Poly {
    let step = |(a, b): (Poly, Poly), _| (b.clone(), &product([b, Poly::of(&[0, 2])]) - &a);
    (0..degree).fold((Poly::one(), Poly::of(&[0, 1])), step).0
}

fn mignotte(degree: u32, a: i64, sign: i64) -> Poly {
    &power(&Poly::of(&[0, 1]), degree) + &power(&Poly::of(&[-1, a]), 2).scale(&(2 * sign).into())
}

#[test]
fn classical_families_have_their_roots() {
    assert_eq!(checked_line(&[chebyshev(45), chebyshev(15), chebyshev(44)]).roots().len(), 89);
    assert_eq!(checked_line(&[mignotte(30, 101, -1)]).roots().len(), 4);
    let wilkinson = product((1..=40).map(|k| Poly::of(&[-k, 1])));
    assert_eq!(linear_factors(&checked_line(std::slice::from_ref(&wilkinson))), 40);
    assert_eq!(checked_line(&[&wilkinson + &Poly::one()]).roots().len(), 40);
}

#[test]
fn a_root_modulo_every_prime_is_not_a_rational_root() {
    let scale = two_to(80) + 1u8;
    let quadratics = [2, 3, 6].map(|n| Poly::new(vec![(-n).into(), BigInt::ZERO, &scale * &scale]));
    let long_root = Poly::new(vec![BigInt::from(7).pow(50), BigInt::from(11).pow(40)]);
    let line = checked_line(&[product(quadratics.into_iter().chain([long_root]))]);
    assert_eq!((line.roots().len(), linear_factors(&line)), (7, 1));
}

#[test]
fn high_powers_are_taken_apart() {
    let mut line = Line::default();
    let polys = [power(&Poly::of(&[1, 3]), 1000), &power(&Poly::of(&[0, 1]), 10_000) - &Poly::of(&[2])];
    line.extend(&polys, &budget()).unwrap();
    assert_eq!((line.product(0), line.product(1)), (&[(0, 1000)][..], &[(1, 1)][..]));
    assert_eq!(line.roots().iter().map(|root| root.factor).collect::<Vec<_>>(), [1, 0, 1]);
}

#[test]
fn close_roots_get_ends_no_longer_than_they_need() {
    let near = Poly::new(vec![-(two_to(201) + 1u8), BigInt::ZERO, two_to(200)]);
    let line = checked_line(&[Poly::of(&[-2, 0, 1]), near]);
    assert!(line.roots().iter().all(|root| root.lower.denom().bits().max(root.upper.denom().bits()) <= 206));
}

#[test]
fn a_cluster_may_straddle_a_cut_point() {
    let offset = Poly::new(vec![-two_to(3000), BigInt::one()]);
    let cubic = &(&power(&offset, 3) - &offset.scale(&5.into())) + &Poly::one();
    assert_eq!(checked_line(&[cubic]).roots().len(), 3);
}

#[test]
fn a_nearly_real_pair_costs_few_splits() {
    let points = checked_splits(&mignotte(30, 101, 1), None, None);
    assert_eq!(points.iter().map(ToString::to_string).collect::<Vec<_>>(), ["0", "1/101"]);
    let poly = &power(&Poly::of(&[-2, 0, 1]), 2).scale(&two_to(300)) + &Poly::one();
    assert!(checked_splits(&-&poly, None, None).len() <= 5);
}

#[test]
fn splits_stop_short_of_a_root_just_outside() {
    let poly = product([power(&Poly::of(&[-1, 2]), 2), Poly::of(&[101, -2000, 10_000])]);
    let upper = BigRational::new(two_to(100) * 3 - 1, two_to(101) * 3);
    assert!(!checked_splits(&poly, None, Some(&upper)).is_empty());
}

#[test]
fn the_time_out_stops_the_work() {
    let spent = Budget::new(Some(std::time::Duration::ZERO));
    let error = Line::default().extend(&[chebyshev(20)], &spent).unwrap_err();
    assert_eq!(error.kind(), crate::ErrorKind::Timeout);
}
