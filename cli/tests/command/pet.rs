//! Pet names and letter case.

use super::*;

/// `brave` is on line 0x15 of its list, counting from 0, `otter` is on line 0xaf, and 236 is 100 + 0x88.
const ID: &str = "15af88a66e3440610930f718e30ddeeebc41b4d7";

/// Runs the command with arguments that may hold spaces.
fn quoted(arguments: &[&str], input: &str) -> Run {
    feed(Command::new(SAYHASH).args(arguments), input.as_bytes())
}

#[test]
fn a_short_id_has_the_name_of_the_full_one() {
    let short = &ID[..7];
    assert_eq!(sayhash(&format!("-s pet {ID} {short}"), "").ok(), "brave-otter-236\n".repeat(2));
    assert_eq!(sayhash("-s pet -w 2", format!("{short} Fix")).ok(), "brave-otter  Fix\n");
    assert_eq!(sayhash("annotate -s pet", short).ok(), format!("{short} (brave-otter-236)"));
}

#[test]
fn case_changes_the_words() {
    let shown = quoted(&["-s", "pet", "--case", "title", "--separator", " ", ID], "");
    assert_eq!(shown.ok(), "Brave Otter 236\n");
    assert_eq!(sayhash("--case upper", HEX).ok(), "THREE-GEORGIA-XRAY-JIG\n");
    assert_eq!(
        sayhash("annotate -s clear --case title --separator=", HEX).ok(),
        format!("{HEX} (LandmarkPinnacleMajesticPortion)")
    );
    sayhash("-s regidi --case upper 12", "").fails(2, "does not take `case`");
    sayhash("--case camel 12", "").fails(2, "possible values: lower, upper, title");
}

#[test]
fn pet_names_are_read_with_no_flag() {
    let log = format!("752888a One\n{} Two\n15af881 Three\n15af89a Four\n", &ID[..7]);
    for name in ["brave-otter-236", "Brave Otter 236", "BraveOtter236", "braveOter236"] {
        assert_eq!(quoted(&["reverse", name], "").fails(0, "pet scheme").out, "15af88\n");
        let found = quoted(&["find", name], &log).fails(0, "pet scheme");
        assert_eq!(found.out, "15af88a Two\n15af881 Three\n");
    }
    assert_eq!(sayhash("reverse Brave Otter 236", "").out, "15af88\n");
    sayhash("find Brave Otter 236", "").fails(1, "in quotes, as \"Brave Otter 236\"");
    sayhash("reverse otter-brave-236", "").fails(1, "dropped or swapped");
    sayhash("reverse BraveOtter999", "").fails(1, "word 3, \"999\"");
}

#[test]
fn title_case_is_read_with_no_flag() {
    assert_eq!(sayhash("reverse LandmarkPinnacleMajesticPortion", "").out, "7528880a98\n");
    for name in ["LandmarkPinnacleMajesticPortion", "ThreeGorgiaXrayJig"] {
        assert_eq!(
            sayhash(&format!("find {name}"), format!("{ID}\n{HEX}")).out,
            format!("{HEX}\n")
        );
    }
    // Without its capitals, the first of these could be read in two ways.
    let others = (3..256).map(|n| format!("é{n}\n"));
    file("suns.txt", "sun\nflower\nsunflower\n".to_owned() + &others.collect::<String>());
    let names = sayhash("--wordlist suns.txt --case title --separator= -w 2 0001 02ff", "").ok();
    assert_eq!(names, "SunFlower\nSunflowerÉ255\n");
    let read =
        sayhash("reverse -s clear -w 2 --wordlist suns.txt --case title --separator=", &names);
    assert_eq!(read.ok(), "0001\n02ff\n");
    assert_eq!(sayhash("reverse -s clear -w 2 --wordlist suns.txt", names).out, "0001\n02ff\n");
}

#[test]
fn a_name_that_two_schemes_have_is_found_in_both() {
    let pet = sayhash("reverse -s pet -w 2 electric-eagle", "").ok();
    let text = format!("408f7aaaaa\n{}aaaaaa\n", pet.trim());
    assert_eq!(sayhash("find electric-eagle", &text).out, text);
}

#[test]
fn check_reports_on_the_built_in_lists() {
    let report = sayhash("check -s pet", "").ok();
    assert_eq!(report.matches("256 words, 8.00 bits each").count(), 3);
    // The birthday bound for 2^24 names.
    assert!(report.contains("pet-animals") && report.contains("from 4823 names"), "{report}");
    sayhash("check -s pet --max-length 63", "").ok();
    sayhash("check -s pet --max-length 20", "").fails(1, "bytes long");
}
