//! Decimal numerals, as every syntax writes them.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Pow;

use crate::arith::{bits_of_digits, parse_integer, ratio};
use crate::error::Result;
use crate::limits::{Budget, check_size};

/// A numeral, as `value · 10^tens`. A large power of ten is left to the caller, so reading stays linear.
pub(super) struct Literal {
    pub(super) value: BigRational,
    pub(super) tens: i32,
}

impl Literal {
    /// Reads `12`, `-1.5`, `.5`, `1e-3` or `1_000`. The caller's lexer has checked the form.
    pub(super) fn parse(text: &str) -> Result<Self> {
        if text.bytes().all(|byte| byte.is_ascii_digit()) {
            return Ok(Self { value: parse_integer(text)?.into(), tens: 0 });
        }
        let text = text.replace('_', "");
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((&text, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let size = exponent.trim_start_matches(['+', '-', '−']).parse::<u32>().map_or(1 << 32, i64::from);
        let tens = if exponent.starts_with(['-', '−']) { -size } else { size } - fraction.len() as i64;
        check_size(0, 1, bits_of_digits(tens.unsigned_abs()))?;
        let scaled = Self { value: parse_integer(&[whole, fraction].concat())?.into(), tens: tens as i32 };
        if tens.unsigned_abs() > 400 {
            return Ok(scaled);
        }
        Ok(Self { value: scaled.into_value(&Budget::default())?, tens: 0 })
    }

    /// The number, with its power of ten multiplied out.
    pub(super) fn into_value(self, budget: &Budget) -> Result<BigRational> {
        if self.tens == 0 {
            return Ok(self.value);
        }
        let (digits, scale) = (self.value.to_integer(), BigInt::from(10).pow(self.tens.unsigned_abs()));
        if self.tens < 0 { ratio(digits, scale, budget) } else { Ok((digits * scale).into()) }
    }
}
