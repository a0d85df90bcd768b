//! Prints the name of the commit that it was built from.

const BUILD: &str = sayhash::human!(env!("GIT_SHA"));

fn main() -> Result<(), sayhash::Error> {
    assert_eq!(sayhash::humanize(env!("GIT_SHA"))?, BUILD);
    println!("{BUILD}");
    Ok(())
}
