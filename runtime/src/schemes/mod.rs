//! From a digest to indices: a file for each scheme's rule.

pub(crate) mod classic;
pub(crate) mod clear;
pub(crate) mod humanhash3;
pub(crate) mod regidi;
mod rule;
pub(crate) mod twoten;

pub(crate) use clear::{Clear, fraction};
pub(crate) use rule::{FEW, Letters, Request, Rule};

use crate::catalog::Scheme;

/// Work that is compiled once for each [`Rule`], so that the rule is in line in its loop.
pub(crate) trait WithRule {
    type Output;

    fn run<R: Rule>(self) -> Self::Output;
}

macro_rules! define_with_rule {
    ($($(#[$doc:meta])* $variant:ident = $name:literal, $(by $file:ident::$rule:ident,)? Kind::$kind:ident $(($detail:expr))?;)*) => {
        /// Does `work` with the rule of `scheme`, if that is a word scheme. For a constant scheme,
        /// the other rules are not linked.
        #[inline(always)]
        pub(crate) fn with_rule<W: WithRule>(scheme: Scheme, work: W) -> Option<W::Output> {
            match scheme {
                $(Scheme::$variant => run_rule!(work, $kind $($file::$rule)?),)*
            }
        }
    };
}

macro_rules! run_rule {
    ($work:ident, Words $rule:path) => {
        Some($work.run::<$rule>())
    };
    ($work:ident, Words) => {
        compile_error!("the row of a word scheme needs a rule: `by file::Type,`")
    };
    ($work:ident, $other:ident) => {
        None
    };
}

with_table!(define_with_rule);
