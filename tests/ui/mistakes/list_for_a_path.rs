use sayhash::*;

static A: Namer = namer!(wordlist = include_str!("../../library/samples/otter.txt"));
static B: Namer = namer!(scheme = "pet", wordlist = ["a.txt", "b.txt"]);
static C: Namer = namer!(scheme = "pet", blocklist = ["words/never.txt"]);
static D: Namer = namer!(scheme = "pet", mix = true, pin = "pet:7d769307");

fn main() {}
