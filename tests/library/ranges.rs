//! `ranges`: from the names in a text to the digests that have them.

use fastrand::Rng;
use num_bigint::BigUint;
use sayhash::find::{Error, ranges};
use sayhash::input::Input;
use sayhash::lists::{Lists, Source};
use sayhash::schemes::{REGIDI, Scheme, Short, TWOTEN};
use sayhash::{CLASSIC, CLEAR, Namer, PET};

fn in_hex(namer: &Namer<'_>, text: &str, digits: usize) -> Vec<[String; 2]> {
    let all = ranges(namer, text, digits).unwrap().into_iter();
    all.map(|(lowest, highest)| [lowest.to_string(), highest.to_string()]).collect()
}

#[test]
fn each_name_has_one_range_in_the_order_of_the_text() {
    let text = "Is epic-kingfisher-319 late, or Brave Otetr 236? I mean brave-otter-236.";
    assert_eq!(in_hex(&PET, text, 7), [["4876db0", "4876dbf"], ["15af880", "15af88f"]]);
    assert!(in_hex(&PET, "brave otter", 8).is_empty());
    // A short id stands for every digest that begins with it.
    assert_eq!(in_hex(&CLEAR, "landmark pinnacle majestic portion", 7), [["7528880"; 2]]);
}

#[test]
fn a_digest_lies_in_the_range_of_a_name_exactly_if_it_has_that_name() {
    let mut random = Rng::with_seed(44);
    let fixed = [16, 17, 1000, 1024, 7776, 65_535];
    for size in fixed.into_iter().chain((18..3000).step_by(149)) {
        let list = |(size, tag)| {
            Source::text("w", String::from_iter((0..size).map(|n| format!("{tag}{n}x\n"))))
        };
        let sizes = [(size, 'a'), (random.usize(16..100), 'b')];
        let lists = Lists::new().scheme(Scheme::Clear);
        let lists =
            lists.wordlists(sizes[..random.usize(1..=2)].iter().copied().map(list)).load().unwrap();
        for _ in 0..60 {
            let (words, pads) = (random.usize(1..6), random.u8(..4) == 0);
            let namer =
                lists.namer().words(words).short(if pads { Short::Pad } else { Short::Error });
            let digits = [random.usize(1..24), 64, 255, 256][random.usize(..4)];
            let name = |digest: &str| namer.string(Input::hex(digest));
            let digit =
                |_| [random.digit(16), '0', 'f'][random.usize(..3) * usize::from(words == 2)];
            let digest = String::from_iter((0..digits).map(digit));
            let Ok(own) = name(&digest) else { continue };

            let [[lowest, highest]] = &in_hex(&namer, &own, digits)[..] else { panic!("{own}") };
            assert!((lowest..=highest).contains(&&digest) && lowest.len() == digits);
            // Names ascend with their digests, so it is enough to try both sides of each end.
            let number = |hex: &String| BigUint::parse_bytes(hex.as_bytes(), 16).unwrap();
            let below = (number(lowest).bits() > 0).then(|| number(lowest) - 1u8);
            let outside = below.into_iter().chain([number(highest) + 1u8]);
            for other in outside.map(|it| format!("{it:0digits$x}")).filter(|it| it.len() == digits)
            {
                assert_ne!(name(&other).unwrap(), own, "{other}");
            }
            assert_eq!([name(lowest).unwrap(), name(highest).unwrap()], [&*own; 2]);
        }
    }
}

#[test]
fn a_name_that_no_padded_digest_has_gets_no_range() {
    let namer = PET.short(Short::Pad);
    assert_eq!(in_hex(&namer, "brave-otter-100 and brave-otter-236", 4), [["15af"; 2]]);
}

#[test]
fn an_error_says_what_to_do() {
    for namer in [CLASSIC, PET.mix(true), REGIDI, TWOTEN] {
        assert_eq!(ranges(&namer, "", 64), Err(Error::NoRanges));
    }
    assert!(Error::NoRanges.to_string().contains("digest_of(id)"));
    for digits in [0, 6, 257, usize::MAX] {
        let error = ranges(&CLEAR.short(Short::Keep), "", digits).unwrap_err();
        assert!(
            error
                .to_string()
                .starts_with(&format!("the ends would have {digits} hex digits; give"))
        );
    }
    assert_eq!(ranges(&PET, &"x".repeat(100_001), 8), Err(Error::TooLong));
}
