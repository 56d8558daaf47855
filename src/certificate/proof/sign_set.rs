//! The signs that a number may have.

use std::fmt;
use std::ops::{Add, BitAnd, BitOr, Mul, Neg, Not};

use num_bigint::Sign;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct SignSet(u8);

impl SignSet {
    pub(crate) const NONE: Self = Self(0);
    pub(crate) const LT: Self = Self(1);
    pub(crate) const EQ: Self = Self(2);
    pub(crate) const LE: Self = Self(3);
    pub(crate) const GT: Self = Self(4);
    pub(crate) const NE: Self = Self(5);
    pub(crate) const GE: Self = Self(6);
    pub(crate) const ALL: Self = Self(7);

    const WORDS: [&str; 8] = ["none", "<", "=", "<=", ">", "!=", ">=", "any"];

    pub(crate) fn of(sign: Sign) -> Self {
        match sign {
            Sign::Minus => Self::LT,
            Sign::NoSign => Self::EQ,
            Sign::Plus => Self::GT,
        }
    }

    /// The set that a relation stands for.
    pub(crate) fn named(word: &str) -> Option<Self> {
        (1..7).find(|&bits| Self::WORDS[usize::from(bits)] == word).map(Self)
    }

    pub(crate) fn has(self, sign: Sign) -> bool {
        self.meets(Self::of(sign))
    }

    pub(crate) fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub(crate) fn within(self, other: Self) -> bool {
        !self.meets(!other)
    }

    pub(crate) fn iter(self) -> impl Iterator<Item = Sign> + Clone {
        [Sign::Minus, Sign::NoSign, Sign::Plus].into_iter().filter(move |&sign| self.has(sign))
    }

    /// The one sign in the set, if it is not 0.
    pub(crate) fn strict(self) -> Option<Sign> {
        [Sign::Minus, Sign::Plus].into_iter().find(|&sign| self == Self::of(sign))
    }

    /// The signs of a multiple by a number of this sign.
    pub(crate) fn by(self, sign: Sign) -> Self {
        self * Self::of(sign)
    }

    pub(crate) fn pow(self, exponent: u32) -> Self {
        let power = |sign: Sign| match exponent {
            0 => Sign::Plus,
            _ if exponent.is_multiple_of(2) => sign * sign,
            _ => sign,
        };
        self.iter().map(|sign| Self::of(power(sign))).collect()
    }

    /// The signs of A + B, given those of A, B and A² − B².
    pub(crate) fn of_squares(a: Self, b: Self, difference: Self) -> Self {
        let case = |a: Sign, b: Sign, difference: Sign| match difference {
            Sign::Plus => a,
            Sign::Minus => b,
            Sign::NoSign if a == b => a,
            Sign::NoSign => Sign::NoSign,
        };
        a.pairs(b).flat_map(|(a, b)| difference.iter().map(move |d| Self::of(case(a, b, d)))).collect()
    }

    fn pairs(self, other: Self) -> impl Iterator<Item = (Sign, Sign)> {
        self.iter().flat_map(move |a| other.iter().map(move |b| (a, b)))
    }
}

impl FromIterator<Self> for SignSet {
    fn from_iter<I: IntoIterator<Item = Self>>(sets: I) -> Self {
        sets.into_iter().fold(Self::NONE, BitOr::bitor)
    }
}

impl Add for SignSet {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        let sum = |pair| match pair {
            (Sign::NoSign, sign) | (sign, Sign::NoSign) => Self::of(sign),
            (a, b) if a == b => Self::of(a),
            _ => Self::ALL,
        };
        self.pairs(other).map(sum).collect()
    }
}

impl Mul for SignSet {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        self.pairs(other).map(|(a, b)| Self::of(a * b)).collect()
    }
}

impl Neg for SignSet {
    type Output = Self;
    fn neg(self) -> Self {
        self.by(Sign::Minus)
    }
}

impl Not for SignSet {
    type Output = Self;
    fn not(self) -> Self {
        Self(self.0 ^ 7)
    }
}

impl BitAnd for SignSet {
    type Output = Self;
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for SignSet {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl fmt::Display for SignSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(Self::WORDS[usize::from(self.0)])
    }
}
