//! The number in a term.

use std::borrow::Cow;
use std::hash::{Hash, Hasher};
use std::num::NonZeroU64;

use num_rational::BigRational;
use num_traits::ToPrimitive;

/// A rational in lowest terms. A short one takes no memory beside its node: a long goal has millions.
#[derive(Clone, Debug)]
pub(crate) struct Number(Parts);

#[derive(Clone, Debug)]
enum Parts {
    Short(i64, NonZeroU64),
    Long(Box<BigRational>),
}

impl Number {
    pub(crate) fn value(&self) -> Cow<'_, BigRational> {
        match &self.0 {
            &Parts::Short(numer, denom) => Cow::Owned(BigRational::new_raw(numer.into(), denom.get().into())),
            Parts::Long(value) => Cow::Borrowed(value),
        }
    }

    /// The bits of the numerator and the denominator together.
    pub(crate) fn bits(&self) -> u64 {
        let value = self.value();
        value.numer().bits() + value.denom().bits()
    }
}

impl From<BigRational> for Number {
    fn from(value: BigRational) -> Self {
        Self(match (value.numer().to_i64(), value.denom().to_u64().and_then(NonZeroU64::new)) {
            (Some(numer), Some(denom)) => Parts::Short(numer, denom),
            _ => Parts::Long(Box::new(value)),
        })
    }
}

impl From<i64> for Number {
    fn from(value: i64) -> Self {
        Self(Parts::Short(value, NonZeroU64::MIN))
    }
}

// A `BigRational` is compared and hashed by its continued fraction, which is slow and recurses.
impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        let (a, b) = (self.value(), other.value());
        a.numer() == b.numer() && a.denom() == b.denom()
    }
}

impl Eq for Number {}

impl Hash for Number {
    fn hash<H: Hasher>(&self, state: &mut H) {
        match &self.0 {
            Parts::Short(numer, denom) => (numer, denom).hash(state),
            Parts::Long(value) => (value.numer(), value.denom()).hash(state),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_keeps_its_value_on_both_sides_of_a_word() {
        let texts =
            ["-9223372036854775808", "9223372036854775808", "-1/18446744073709551615", "1/18446744073709551616"];
        let values = texts.map(|text| text.parse::<BigRational>().unwrap());
        for (a, b) in values.iter().flat_map(|a| values.iter().map(move |b| (a, b))) {
            assert_eq!(*Number::from(a.clone()).value(), *a);
            assert_eq!(Number::from(a.clone()) == Number::from(b.clone()), a == b);
        }
    }
}
