//! The values of literals.

use litrs::IntegerBase;
use proc_macro::TokenTree;

pub(crate) enum Literal {
    Text(String),
    Bytes(Vec<u8>),
    Char(char),
    Flag(bool),
    Integer(Integer),
    /// As `concat!` writes it.
    Float(String),
    /// A number that rustc refuses. Unquoted hex such as `7528a` is 7528 with the suffix `a`.
    Malformed,
}

pub(crate) struct Integer {
    /// Its sign and its low 128 bits, in decimal.
    pub(crate) digits: String,
    /// Whether it has no more bits than those.
    pub(crate) is_exact: bool,
}

/// The value of `tokens` if they are one literal, with any minus sign as a part of it.
pub(crate) fn read(tokens: &[TokenTree]) -> Option<Literal> {
    let text = match tokens {
        [token @ (TokenTree::Literal(_) | TokenTree::Ident(_))] => token.to_string(),
        [TokenTree::Punct(sign), TokenTree::Literal(number)] if *sign == '-' => {
            format!("-{number}")
        }
        _ => return None,
    };
    let (sign, text) = text.split_at(usize::from(text.starts_with('-')));
    let is_float = |suffix: &str| matches!(suffix, "f32" | "f64");
    let float = |digits: &str| Literal::Float(format!("{sign}{}", digits.replace('_', "")));
    Some(match litrs::Literal::parse(text).ok()? {
        litrs::Literal::Integer(number) if is_integer(number.suffix()) => integer(sign, &number),
        litrs::Literal::Integer(number)
            if is_float(number.suffix()) && number.base() == IntegerBase::Decimal =>
        {
            float(number.raw_main_part())
        }
        litrs::Literal::Float(number)
            if is_float(number.suffix()) || number.suffix().is_empty() =>
        {
            float(number.number_part())
        }
        litrs::Literal::Integer(_) | litrs::Literal::Float(_) => Literal::Malformed,
        other if !sign.is_empty() || !other.suffix().is_empty() => return None,
        litrs::Literal::String(text) => Literal::Text(text.value().to_owned()),
        litrs::Literal::ByteString(bytes) => Literal::Bytes(bytes.value().to_owned()),
        litrs::Literal::Char(c) => Literal::Char(c.value()),
        litrs::Literal::Bool(flag) => Literal::Flag(flag.value()),
        _ => return None,
    })
}

fn is_integer(suffix: &str) -> bool {
    let bits = suffix.strip_prefix(['u', 'i']);
    suffix.is_empty() || matches!(bits, Some("8" | "16" | "32" | "64" | "128" | "size"))
}

fn integer(sign: &str, number: &litrs::IntegerLit<&str>) -> Literal {
    let (base, mut value, mut is_exact) = (u32::from(number.base().value()), 0u128, true);
    for digit in number.raw_main_part().chars().filter_map(|c| c.to_digit(base)) {
        let (product, is_over) = value.overflowing_mul(base.into());
        let (sum, is_carried) = product.overflowing_add(digit.into());
        (value, is_exact) = (sum, is_exact && !is_over && !is_carried);
    }
    Literal::Integer(Integer { digits: format!("{sign}{value}"), is_exact })
}
