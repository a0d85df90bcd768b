//! A constant label from one's own list, with no build script.

const LABEL: &str = sayhash::human!("000102ff", wordlist = "../words/animals.txt");

fn main() {
    println!("{LABEL}");
}
