//! Random lists that go through random substitutions. `layers` does the same for regidi.

use std::collections::HashSet;

use fastrand::Rng;
use sayhash::lists::{Case, Lists, Source};
use sayhash::schemes::Scheme;

/// From so few letters that most words are a typo or a prefix of another.
fn word(random: &mut Rng) -> String {
    (0..random.usize(3..=6)).map(|_| random.choice(['a', 'b', 'c', 'd', 'é']).unwrap()).collect()
}

fn wordlist(size: usize, random: &mut Rng) -> Vec<String> {
    let mut seen = HashSet::new();
    std::iter::repeat_with(|| word(random))
        .filter(|it| seen.insert(it.clone()))
        .take(size)
        .collect()
}

#[test]
fn every_name_that_was_ever_given_leads_to_its_digest() {
    let (mut random, mut changed_names) = (Rng::with_seed(32), 0);
    for round in 0..48 {
        let scheme = [Scheme::Classic, Scheme::Humanhash3, Scheme::Clear, Scheme::Pet][round % 4];
        let mut size = || if round % 4 < 2 { 256 } else { random.usize(16..70) };
        let sizes = Vec::from_iter((0..=round % 3).map(|_| size()));
        let lists = Vec::from_iter(sizes.into_iter().map(|size| wordlist(size, &mut random)));
        let sources =
            lists.iter().map(|it| Source::text("words", serde_json::to_string(it).unwrap()));
        let base = Lists::new().scheme(scheme).wordlists(sources).words(random.usize(1..=5));
        let base = if random.bool() { base.case(Case::Title).separator("") } else { base };

        let (mut pairs, mut stored) = (Vec::<[String; 2]>::new(), Vec::new());
        for _ in 0..30 {
            // The old word may be a replacement, and the new one a word of any list.
            let any = lists.concat();
            let old = random.choice(&pairs).filter(|_| random.bool()).map(|pair| pair[1].clone());
            let old = old.or_else(|| random.choice(any.clone())).unwrap();
            let new =
                if random.u8(..4) == 0 { random.choice(any).unwrap() } else { word(&mut random) };
            let mut next = [pairs.clone(), vec![[old, new]]].concat();
            random.shuffle(&mut next);
            let text = String::from_iter(next.iter().map(|pair| pair.join(",") + "\n"));
            // Every change that builds has to be safe.
            let Ok(loaded) = base.clone().substitutions(Source::text("swap", &*text)).load() else {
                continue;
            };
            let namer = loaded.namer();
            pairs = next;
            for digest in [(); 8].map(|()| random.u128(..).to_be_bytes()) {
                stored.push((digest, namer.humanize_bytes(digest).unwrap().to_string()));
            }
            for (digest, name) in &stored {
                let now = namer.humanize_bytes(digest).unwrap().to_string();
                assert_eq!(namer.read(name).unwrap().to_string(), now, "{name} after {text}");
                changed_names += usize::from(*name != now);
            }
        }
    }
    assert!(changed_names > 5000, "{changed_names}");
}
