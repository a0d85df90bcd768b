//! A list for each place.

use super::*;

fn pets() -> &'static str {
    let words = concat!(env!("CARGO_MANIFEST_DIR"), "/../examples/words");
    for list in ["adjectives.txt", "animals.txt"] {
        file(list, fs::read(format!("{words}/{list}")).unwrap());
    }
    "--wordlist adjectives.txt --wordlist animals.txt"
}

#[test]
fn names_lead_back() {
    let pets = pets();
    assert_eq!(sayhash(&format!("{pets} -w 4 00ffff00"), "").ok(), "able-zebra-zippy-aardvark\n");
    assert_eq!(
        sayhash(&format!("reverse -s clear -w 4 {pets} Able Zebra zippy aardvark"), "").ok(),
        "00ffff00\n"
    );
    let line = "00ff880a986c40e78c38115e640da2a1";
    assert_eq!(
        sayhash(&format!("annotate -s clear {pets}"), line).ok(),
        format!("{line} (able-zebra)")
    );
    assert_eq!(
        sayhash(&format!("find able-zebra {pets}"), format!("{HEX}\n{line}")).out,
        format!("{line}\n")
    );
    assert!(
        sayhash(&format!("collisions -s clear {pets}"), "00ffa001 00ffa002")
            .ok()
            .contains("1 shared name")
    );
    sayhash(&format!("reverse {pets} able zippy aardvark"), "").fails(1, "dropped or swapped");
}

#[test]
fn check_takes_several_lists() {
    let files = pets().replace("--wordlist ", "");
    // The birthday bound for 65,536 names.
    assert!(sayhash(&format!("check {files}"), "").ok().contains("from 302 names, at 16.0 bits"));
    let json: serde_json::Value =
        serde_json::from_str(&sayhash(&format!("check --json {files}"), "").ok()).unwrap();
    assert_eq!((json["bits"].as_f64(), json["lists"][1]["size"].as_u64()), (Some(16.0), Some(256)));
}
