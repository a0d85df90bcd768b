//! `wordlist!`, `blocklist!` and `namer!`.

use proc_macro2::{Literal, Span, TokenStream};
use quote::{format_ident, quote};
use sayhash_codegen::internal::expression;
use sayhash_codegen::{Loaded, Scheme};
use sayhash_runtime::catalog::{Setting, takes};
use sayhash_runtime::inspect::{separator, word_count, wordlists};
use syn::{Error, Result};

use crate::arguments::Arguments;
use crate::lists;
use crate::options::{NAMING, Options};
use crate::watch::Watch;

/// Gives a constant expression for a macro's arguments. In it, `__sayhash` is `sayhash::__internal`.
type Expression = fn(Arguments, &mut Watch) -> Result<TokenStream>;

pub(crate) fn expand(tokens: TokenStream, expression: Expression) -> Result<TokenStream> {
    let mut tokens = tokens.into_iter();
    let (sayhash, tokens) = (tokens.next(), tokens.collect());
    let mut watch = Watch::new(&tokens);
    let value = expression(syn::parse2(tokens)?, &mut watch)?;
    // The constant lets the tables outlive the expression even outside a `static`.
    Ok(watch.around_value(quote!(const { use #sayhash::__internal as __sayhash; #value })))
}

pub(crate) fn wordlist(mut arguments: Arguments, watch: &mut Watch) -> Result<TokenStream> {
    let options = [
        "scheme",
        "words",
        "separator",
        "case",
        "substitutions",
        "blocklist",
        "min_distance",
        "max_length",
    ];
    arguments.allow_only(&options, &[])?;
    let scheme = lists::scheme(&arguments, Scheme::Classic)?;
    if let Some(value) = arguments.get("scheme").filter(|_| !takes(scheme, Setting::Wordlist)) {
        return Err(
            value.error("this scheme has no wordlist; choose classic, humanhash3, clear or pet")
        );
    }
    arguments.name_first("wordlist");
    tables(&*lists::load(&arguments, scheme, watch)?)
}

pub(crate) fn blocklist(mut arguments: Arguments, watch: &mut Watch) -> Result<TokenStream> {
    arguments.allow_only(&["scheme"], &[])?;
    let scheme = lists::scheme(&arguments, Scheme::Regidi)?;
    if let Some(value) = arguments.get("scheme").filter(|_| !takes(scheme, Setting::Length)) {
        return Err(value.error(
            "`blocklist!` is for regidi and regidi-0.1; for a word scheme, give `blocklist` to `wordlist!`",
        ));
    }
    arguments.name_first("blocklist");
    tables(&*lists::load(&arguments, scheme, watch)?)
}

pub(crate) fn namer(arguments: Arguments, watch: &mut Watch) -> Result<TokenStream> {
    arguments.allow_only(&NAMING, &[])?;
    if let Some(value) = &arguments.first {
        return Err(value.error(
            "`namer!` takes only options; write `option = value`, such as `wordlist = \"words.txt\"`",
        ));
    }
    let scheme = lists::scheme(&arguments, Scheme::default())?;
    let loaded = lists::load(&arguments, scheme, watch)?;
    let (namer, has) = (loaded.namer(), |option| arguments.get(option).is_some());
    let Options { short, length, mix } = Options::read(&arguments, namer)?;
    let has_own_words = has("wordlist") || has("substitutions") || has("case");
    let method = match wordlists(&namer) {
        Some(lists) if lists.as_slice().len() > 1 => has_own_words.then(|| quote!(wordlists)),
        Some(_) => has_own_words.then(|| quote!(wordlist)),
        None => has("blocklist").then(|| quote!(blocklist)),
    };
    let lists = method
        .map(|method| tables(&loaded).map(|it| quote!(.#method(const { &#it }))))
        .transpose()?;
    let (words, separator) = (Literal::usize_unsuffixed(word_count(&namer)), separator(&namer));
    let words = has("words").then(|| quote!(.words(#words)));
    let separator = has("separator").then(|| quote!(.separator(#separator)));
    let short = short.map(|short| format_ident!("{}", format!("{short:?}")));
    let short = short.map(|short| quote!(.short(__sayhash::Short::#short)));
    let length = length.map(|length| quote!(.length(#length)));
    let mix = mix.then(|| quote!(.mix(true)));
    let scheme = format_ident!("{}", format!("{scheme:?}"));
    Ok(
        quote!(__sayhash::namer(__sayhash::Scheme::#scheme) #lists #words #separator #short #length #mix),
    )
}

/// The tables that phf_codegen writes for these lists.
fn tables(loaded: &Loaded) -> Result<TokenStream> {
    let source =
        expression(loaded, "__sayhash").map_err(|error| Error::new(Span::call_site(), error))?;
    Ok(source.parse()?)
}
