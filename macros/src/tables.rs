//! `wordlist!`, `blocklist!` and `namer!`.

use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};
use sayhash_codegen::internal::{expression, seal};
use sayhash_codegen::{Loaded, Scheme};
use sayhash_runtime::catalog::{Setting, Short, takes};
use sayhash_runtime::inspect::{separator, word_count, wordlists};
use syn::{Error, Result};

use crate::arguments::{Arguments, Wrapped};
use crate::lists;
use crate::watch::Watch;

/// The options of a `Namer`.
pub(crate) const NAMING: [&str; 13] = [
    "scheme",
    "words",
    "separator",
    "short",
    "length",
    "case",
    "mix",
    "wordlist",
    "substitutions",
    "blocklist",
    "pin",
    "min_distance",
    "max_length",
];

pub(crate) fn wordlist(input: TokenStream) -> Result<TokenStream> {
    let options = [
        "scheme",
        "words",
        "separator",
        "mix",
        "case",
        "substitutions",
        "blocklist",
        "pin",
        "min_distance",
        "max_length",
    ];
    expand(input, &options, |mut arguments, watch| {
        let scheme = lists::scheme(&arguments, Scheme::Classic)?;
        if let Some(value) = arguments.get("scheme").filter(|_| !takes(scheme, Setting::Wordlist)) {
            return Err(value
                .error("this scheme has no wordlist; choose classic, humanhash3, clear or pet"));
        }
        arguments.name_first("wordlist");
        tables(&*lists::load(&arguments, scheme, watch)?)
    })
}

pub(crate) fn blocklist(input: TokenStream) -> Result<TokenStream> {
    expand(input, &["scheme", "length", "blocklist", "pin"], |mut arguments, watch| {
        let scheme = lists::scheme(&arguments, Scheme::Regidi)?;
        if let Some(value) = arguments.get("scheme").filter(|_| !takes(scheme, Setting::Length)) {
            return Err(value.error("`blocklist!` is for regidi and regidi-0.1; for a word scheme, give `blocklist` to `wordlist!`"));
        }
        arguments.name_first("blocklist");
        tables(&*lists::load(&arguments, scheme, watch)?)
    })
}

pub(crate) fn namer(input: TokenStream) -> Result<TokenStream> {
    expand(input, &NAMING, |arguments, watch| {
        if let Some(value) = &arguments.first {
            return Err(value.error("`namer!` takes only options; write `option = value`, such as `wordlist = \"words.txt\"`"));
        }
        let scheme = lists::scheme(&arguments, Scheme::default())?;
        namer_of(&arguments, &*lists::load(&arguments, scheme, watch)?)
    })
}

fn expand(
    input: TokenStream,
    options: &[&str],
    value: fn(Arguments, &mut Watch) -> Result<TokenStream>,
) -> Result<TokenStream> {
    let Wrapped(sayhash, tokens) = syn::parse2(input)?;
    let (mut watch, arguments) = (Watch::new(&tokens), syn::parse2::<Arguments>(tokens)?);
    arguments.allow_only(options, &[])?;
    let value = value(arguments, &mut watch)?;
    Ok(constant(&sayhash, value, watch))
}

/// `value` as a constant, which outlives the expression. In it, `__sayhash` is `sayhash::__internal`.
pub(crate) fn constant(sayhash: &TokenTree, value: TokenStream, watch: Watch) -> TokenStream {
    watch.around_value(quote!(const { use #sayhash::__internal as __sayhash; #value }))
}

/// The `Namer` that has these options and lists.
pub(crate) fn namer_of(arguments: &Arguments, loaded: &Loaded) -> Result<TokenStream> {
    let (namer, has) = (loaded.namer(), |option| arguments.get(option).is_some());
    let (short, length) = (arguments.choice::<Short>("short")?, arguments.number::<u32>("length")?);
    let has_own_words = has("wordlist") || has("substitutions") || has("case");
    let method = match wordlists(&namer) {
        Some(lists) if lists.as_slice().len() > 1 => has_own_words.then(|| quote!(wordlists)),
        Some(_) => has_own_words.then(|| quote!(wordlist)),
        None => has("blocklist").then(|| quote!(blocklist)),
    };
    let lists = method
        .map(|method| tables(loaded).map(|it| quote!(.#method(const { &#it }))))
        .transpose()?;
    let (words, separator) = (Literal::usize_unsuffixed(word_count(&namer)), separator(&namer));
    let words = has("words").then(|| quote!(.words(#words)));
    let separator = has("separator").then(|| quote!(.separator(#separator)));
    let short = short.map(|short| format_ident!("{}", format!("{short:?}")));
    let short = short.map(|short| quote!(.short(__sayhash::Short::#short)));
    let length = length.map(|length| quote!(.length(#length)));
    let mix = (arguments.flag("mix")? == Some(true)).then(|| quote!(.mix(true)));
    let scheme = format_ident!("{}", format!("{:?}", namer.scheme()));
    let namer = quote!(__sayhash::namer(__sayhash::Scheme::#scheme) #lists #words #separator #short #length #mix);
    let Some(seal) = seal(loaded, "__sayhash") else { return Ok(namer) };
    let seal: TokenStream = seal.parse()?;
    Ok(quote!(__sayhash::sealed(#namer, ::core::option::Option::Some(#seal))))
}

/// The tables that phf_codegen writes for these lists.
fn tables(loaded: &Loaded) -> Result<TokenStream> {
    let source =
        expression(loaded, "__sayhash").map_err(|error| Error::new(Span::call_site(), error))?;
    Ok(source.parse()?)
}
