//! The problems, at any size and seed, each with the answer that its construction gives.

use std::fmt;

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

/// SplitMix64, so that a seed means the same problems in every release.
pub struct Random(pub u64);

impl Random {
    fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mix = |z: u64, shift: u32, odd: u64| (z ^ z >> shift).wrapping_mul(odd);
        mix(mix(mix(self.0, 30, 0xbf58_476d_1ce4_e5b9), 27, 0x94d0_49bb_1331_11eb), 31, 1)
    }

    /// Coefficients that are not 0, of at most `bits` bits.
    fn poly(&mut self, degree: usize, bits: usize) -> Poly {
        let mut coeff = || {
            let words = (0..bits.div_ceil(64)).fold(BigInt::ZERO, |high, _| (high << 64u8) + self.word());
            let size = (words >> (bits.next_multiple_of(64) - bits)).max(BigInt::one());
            if self.word() & 1 == 0 { size } else { -size }
        };
        Poly((0..=degree).map(|_| coeff()).collect())
    }
}

/// Coefficients, lowest degree first.
#[derive(Clone)]
pub struct Poly(pub Vec<BigInt>);

impl Poly {
    fn of(coeffs: &[i64]) -> Self {
        Self(coeffs.iter().map(|&c| c.into()).collect())
    }

    fn monomial(degree: usize) -> Self {
        Self((0..=degree).map(|i| u8::from(i == degree).into()).collect())
    }

    fn times(&self, other: &Self) -> Self {
        let mut product = vec![BigInt::ZERO; self.0.len() + other.0.len() - 1];
        for (i, a) in self.0.iter().enumerate() {
            product[i..].iter_mut().zip(&other.0).for_each(|(sum, b)| *sum += a * b);
        }
        Self(product)
    }

    fn squared(&self) -> Self {
        self.times(self)
    }

    fn plus(mut self, scale: i64, other: &Self) -> Self {
        self.0.resize(self.0.len().max(other.0.len()), BigInt::ZERO);
        self.0.iter_mut().zip(&other.0).for_each(|(sum, c)| *sum += c * scale);
        self
    }

    /// p(n) from p(0) = 1, p(1) and p(k + 1) = linear·p(k) − back·p(k − 1), where `step(k)` is (linear, back).
    fn recurrence(n: usize, first: [i64; 2], step: impl Fn(i64) -> ([i64; 2], i64)) -> Self {
        let next = |(previous, current): (Self, Self), k| {
            let (linear, back) = step(k);
            let next = current.times(&Self::of(&linear)).plus(-back, &previous);
            (current, next)
        };
        (1..=n as i64).fold((Self::of(&[1]), Self::of(&first)), next).0
    }
}

impl fmt::Display for Poly {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for (index, (degree, c)) in self.0.iter().enumerate().rev().filter(|(_, c)| !c.is_zero()).enumerate() {
            let sign = [["", "-"], [" + ", " - "]][index.min(1)][usize::from(c.is_negative())];
            match degree {
                0 => write!(f, "{sign}{}", c.abs())?,
                _ => write!(f, "{sign}{}*x^{degree}", c.abs())?,
            }
        }
        Ok(())
    }
}

fn chebyshev(n: usize) -> Poly {
    Poly::recurrence(n, [0, 1], |_| ([0, 2], 1))
}

fn wilkinson(n: usize) -> Poly {
    (1..=n as i64).fold(Poly::of(&[1]), |product, k| product.times(&Poly::of(&[-k, 1])))
}

/// x^n − 2(ax − 1)².
fn mignotte(n: usize, a: BigInt) -> Poly {
    Poly::monomial(n).plus(-2, &Poly(vec![(-1).into(), a]).squared())
}

/// The Taylor polynomial of e^x, or of e^−x.
fn exp_taylor(n: usize, alternate: bool) -> String {
    let (mut factorial, mut text) = (BigInt::one(), "1".to_owned());
    for k in 1..=n {
        factorial *= k;
        text += &format!(" {} 1/{factorial}*x^{k}", if alternate && k % 2 == 1 { '-' } else { '+' });
    }
    text
}

fn joined(count: usize, separator: &str, item: impl Fn(usize) -> String) -> String {
    (1..=count).map(item).collect::<Vec<_>>().join(separator)
}

/// A goal and its verdict, or a polynomial and its number of distinct real roots if that is known.
pub enum Problem {
    Goal(String, bool),
    Roots(Poly, Option<usize>),
}

/// The member of a family. A `-bits` family grows in the size of its coefficients.
pub fn problem(family: &str, n: usize, random: &mut Random) -> Option<Problem> {
    use Problem::{Goal, Roots};
    let (even, odd) = (n.max(4).next_multiple_of(2), n | 1);
    Some(match family {
        "chebyshev-bound" => Goal(format!("forall x. -1 <= x /\\ x <= 1 ==> ({})^2 <= 1", chebyshev(n)), true),
        "chebyshev-bound-false" => Goal(format!("forall x. -1 < x /\\ x < 1 ==> {} < 1", chebyshev(even)), false),
        "interlacing" => {
            let [before, middle, after] = [even - 1, even, even + 1].map(chebyshev);
            Goal(format!("forall x. {middle} = 0 ==> ({before})*({after}) < 0"), true)
        }
        "wilkinson-cases" => {
            Goal(format!("forall x. {} = 0 ==> {}", wilkinson(n), joined(n, " \\/ ", |k| format!("x = {k}"))), true)
        }
        "exp-taylor" => Goal(format!("forall x. {} > 0", exp_taylor(even, false)), true),
        "exp-product" => {
            Goal(format!("forall x. ({})*({}) >= 1", exp_taylor(even, false), exp_taylor(even, true)), true)
        }
        "mignotte-positive" => Goal(format!("forall x. x^{even} + 2*(101*x - 1)^2 > 0"), true),
        "mignotte-witness" => Goal(format!("exists x. 0 < x /\\ x < 1 /\\ x^{even} - 2*(101*x - 1)^2 > 0"), true),
        "mignotte-false" => Goal(format!("forall x. 0 < x /\\ x < 1 ==> x^{even} - 2*(101*x - 1)^2 < 0"), false),
        "squares" | "squares-bits" => {
            let (degree, bits) = if family == "squares" { (even / 2, 10) } else { (20, n) };
            let sum = (0..2).fold(Poly::of(&[1]), |sum, _| sum.plus(1, &random.poly(degree, bits).squared()));
            Goal(format!("forall x. {sum} > 0"), true)
        }
        "double-roots" => {
            let positive = random.poly(even / 5, 8).squared().plus(1, &Poly::of(&[1]));
            Goal(format!("forall x. {} >= 0", random.poly(even / 2 - even / 5, 8).squared().times(&positive)), true)
        }
        "shared-root" => {
            let common = random.poly((odd / 2) | 1, 16);
            let [p, q] = [(); 2].map(|()| common.times(&random.poly(odd + 1 - common.0.len(), 16)));
            Goal(format!("exists x. {p} = 0 /\\ {q} = 0"), true)
        }
        "many-atoms" => {
            // Atom k holds on an interval a little wider than [k, k + 1].
            let mut order: Vec<_> = (0..n as i64).collect();
            order.sort_by_cached_key(|_| random.word());
            let atom = |i: usize| Poly::of(&[5 * order[i - 1] * (order[i - 1] + 1) - 1, -10 * order[i - 1] - 5, 5]);
            let cases = joined(n, " \\/ ", |i| format!("{} < 0", atom(i)));
            Goal(format!("forall x. 0 <= x /\\ x <= {n} ==> {cases}"), true)
        }
        "abs-sum" => {
            Goal(format!("forall x. {} >= {}", joined(n, " + ", |k| format!("abs(x - {k})")), n * n / 4), true)
        }
        "poles" => {
            let sum = joined(n, " + ", |k| format!("1/(x - {k})"));
            Goal(format!("forall x. x > {n} ==> {sum} >= {}/(2*x - {})", 2 * n, n + 1), true)
        }
        "trinomial" => Goal(format!("forall x. x^{even} - x + 1 > 0"), true),
        "large-power" => Goal(format!("forall x. x^{n} >= 2 ==> abs(x) > 1"), true),
        "bernoulli" => Goal(format!("forall x. x >= -1 ==> (1 + x)^{n} >= 1 + {n}*x"), true),
        "am-gm" => Goal(format!("forall x. x > 0 ==> x^{n} + {} >= {n}*x", n - 1), true),
        "bump" => Goal(format!("forall x. 0 < x /\\ x < 1 ==> x*(1 - x)^{n} < 1/{}", 2 * n), true),
        "horner" | "horner-rising" | "horner-random" => {
            let drawn = random.poly(even, 3).0;
            let coeff = |k: usize| match family {
                "horner" => BigInt::one(),
                "horner-rising" => k.into(),
                _ => drawn[k - 1].abs(),
            };
            let outer = joined(even, "", |k| format!("{} + x*(", coeff(k)));
            Goal(format!("forall x. x >= 0 ==> {outer}{}{} > 0", coeff(even + 1), ")".repeat(even)), true)
        }
        "max-chain" | "max-chain-spread" => {
            // Each line is a tangent of x^2, so each is the greatest somewhere. Spread out, few pairs cross alike.
            let place = |k: usize| if family == "max-chain" { k } else { k * k * k };
            let lines = joined(n, "", |k| format!(", {}*x - {})", 2 * place(k), place(k).pow(2)));
            Goal(format!("forall x. {}0{lines} <= x^2", "max(".repeat(n)), true)
        }
        "square" => Goal(format!("forall x. x^2 + {n} > 0"), true),
        "wilkinson" => Roots(wilkinson(n), Some(n)),
        "chebyshev" => Roots(chebyshev(n), Some(n)),
        "laguerre" => Roots(Poly::recurrence(n, [-1, 1], |k| ([-2 * k - 1, 1], k * k)), Some(n)),
        "hermite" => Roots(Poly::recurrence(n, [0, 2], |k| ([0, 2], 2 * k)), Some(n)),
        "mignotte" => Roots(mignotte(even, 101.into()), Some(4)),
        "mignotte-wide" => Roots(mignotte(even, 65537.into()), Some(4)),
        "mignotte-bits" => Roots(mignotte(100, (BigInt::one() << n) + 1u8), Some(4)),
        "random" => Roots(random.poly(n, 32), None),
        "random-wide" => Roots(random.poly(n, 1000), None),
        "random-bits" => Roots(random.poly(200, n), None),
        "repeated" => {
            let cubed = random.poly(n / 6, 20);
            Roots(chebyshev(n / 4).times(&cubed).squared().times(&cubed), None)
        }
        _ => return None,
    })
}
