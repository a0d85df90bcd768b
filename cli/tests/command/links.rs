//! `annotate` splits no URL, path or Markdown link, and adds no name twice.

use super::*;

const UUID: &str = "7528880a-986c-40e7-8c38-115e640da2a1";

/// `@` stands for a digest, and `^` for where its name goes.
const PLACES: [&str; 27] = [
    "see https://example.org/blob/@/src/a.rs#L10^.",
    "(https://example.org/?id=@&q=a%20b,c^)",
    "https://example.org/@/Rust_(language)^, then",
    "<https://example.org/@>^",
    r#"{"url":"https:\/\/example.org\/@\/a?b=1\u0026c=2^","size":1}"#,
    "<a href=\"/commit/@/files^\">",
    "https://example.org/@^，然后",
    "/var/lib/@/café/a.log:12^: error",
    r"C:\cache\@\new.txt^ is missing",
    "app-@-linux.tar.gz^",
    "@.json^",
    "@:src/a.rs^:fn main",
    "/a/@/b/@/c^",
    "/a/\x1b[31m@\x1b[m/b^\x1b[m",
    "[the fix](https://example.org/commit/@)^.",
    "[the fix](@ \"Its title\")^",
    "([`@`](https://example.org/commit/@)^)",
    "[fixed in @ today](https://example.org/)^",
    "[![build](https://example.org/@.svg)](https://example.org/)^",
    "[@^] started",
    "@^-dirty",
    "@^..@^",
    "/a/@^,blue,3",
    "It is @^. Next",
    r#""a/b: @^\nnext""#,
    "@^ (HEAD -> main)",
    "id=@^;",
];

#[test]
fn a_name_goes_after_the_link() {
    for digest in [HEX, UUID] {
        let lines = PLACES.join("\n").replace('@', digest);
        let expected = lines.replace('^', &format!(" ({NAME})"));
        let annotated = sayhash("annotate", lines.replace('^', "")).ok();
        annotated.lines().zip(expected.lines()).for_each(|(ours, wanted)| assert_eq!(ours, wanted));
        assert_eq!(sayhash("annotate", &expected).ok(), expected);
    }
    assert_eq!(
        sayhash("annotate -s clear --wordlist CLASSIC -w 1", "/a/00aaaa00/b/01aaaa00/c").ok(),
        "/a/00aaaa00/b/01aaaa00/c (ack) (alabama)"
    );
}

#[test]
fn a_link_is_whole_wherever_a_long_line_is_cut() {
    let link = format!("https://example.org/{}/{HEX}?a=1-{}", "a-".repeat(40), "b-".repeat(40));
    let annotated = sayhash("annotate", format!("{link} ").repeat(40_000)).ok();
    assert!(annotated == format!("{link} ({NAME}) ").repeat(40_000));
    assert!(sayhash("annotate", &annotated).ok() == annotated);
}

#[test]
fn a_second_pass_adds_nothing() {
    let parts = [
        HEX,
        UUID,
        "95188fa66e",
        "95",
        "/",
        "/",
        " ",
        " ",
        "\n",
        "-",
        ".",
        "...",
        "…",
        ":",
        ",",
        "(",
        ")",
        "[",
        "](",
        "\"",
        "https://",
        "a.rs",
        "%20",
        "\\",
        "\x1b[m",
        "sha256",
    ];
    let mut random = fastrand::Rng::with_seed(1);
    let text: String = (0..300_000).map(|_| random.choice(parts).unwrap()).collect();
    // The words of this list are digests themselves.
    file("hex-words.txt", (0..256).map(|n| format!("abc{n:05}\n")).collect::<String>());
    for options in ["", "-s twoten", "-w 40 --short pad", "--wordlist hex-words.txt --separator +"]
    {
        let once = sayhash(&format!("annotate {options}"), &text).out;
        let twice = sayhash(&format!("annotate {options}"), &once).out;
        assert!(once.len() > text.len());
        for (once, twice) in once.lines().zip(twice.lines()) {
            assert_eq!(once, twice, "{options}");
        }
    }
}
