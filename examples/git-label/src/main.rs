//! Prints the name of the commit that it was built from.

const BUILD: &str = sayhash::human!(git, fallback = "unreleased");

fn main() {
    println!("{BUILD}");
}
