//! What real tools print. `.ci/run` installs them.
//!
//! The scripts use flags of the GNU tools and of OpenSSL, which macOS and Windows lack.
#![cfg(target_os = "linux")]

use super::*;

fn shell(script: &str) -> String {
    let script = format!("{{ {script}; }} 2>&1");
    let run = feed(Command::new("sh").args(["-c", &script]), b"");
    assert_eq!(run.status, 0, "{script}: {}", run.out);
    run.out
}

/// Each command's output has the name of `expected`, as a line and in running text.
fn assert_one_name(expected: &str, commands: &[&str]) {
    let hex = shell(expected);
    let name = sayhash::CLASSIC.words(7).humanize(hex.split(' ').next().unwrap()).unwrap();
    for command in commands {
        let printed = shell(command);
        assert_eq!(
            sayhash("-w 7", &printed).ok().split_whitespace().next(),
            Some(&*name),
            "{printed}"
        );
        assert!(sayhash("annotate -w 7", &printed).out.contains(&*name), "{printed}");
    }
}

#[test]
fn a_file() {
    if !has_tools(&["openssl", "b2sum"]) {
        return;
    }
    shell(r"printf abc | tee cafe 'a (1) = b' 'back\slash' > 2024");
    for (gnu, openssl) in [
        ("md5", "md5"),
        ("sha1", "sha1"),
        ("sha224", "sha224"),
        ("sha256", "sha256"),
        ("sha512", "sha512"),
        ("b2", "blake2b512"),
    ] {
        for path in ["cafe", "2024", "'a (1) = b'", r"'back\slash'", "< cafe"] {
            let gnus = ["", "-b", "-z", "--tag", "--tag -z"]
                .map(|flags| format!("{gnu}sum {flags} {path}"));
            let others =
                ["", "-c", "-r"].map(|flags| format!("openssl dgst -{openssl} {flags} {path}"));
            let commands: Vec<_> = gnus.iter().chain(&others).map(String::as_str).collect();
            assert_one_name(&format!("{gnu}sum < cafe"), &commands);
        }
    }
    let integrity = "echo sha256-$(openssl dgst -sha256 -binary cafe | base64)";
    assert_one_name("sha256sum cafe", &["cksum -a sha256 cafe", integrity]);
}

#[test]
fn what_gpg_wraps() {
    if !has_tools(&["gpg"]) {
        return;
    }
    // The longer the name, the fewer groups fit in a line.
    for path in ["a", "a.zip", "a-rather-long-file-name-1.2.3.tar.gz"] {
        shell(&format!("printf abc > {path}"));
        for hash in ["md5", "sha1", "sha224", "sha256", "sha384", "sha512"] {
            let gpg = format!("gpg --homedir . --print-md {hash} 2> /dev/null");
            let commands = [format!("{gpg} {path}"), format!("{gpg} < {path}")];
            let commands = commands.each_ref().map(String::as_str);
            // With no file's name before it, an MD5 looks like a row of a hex dump.
            let commands = if hash == "md5" { &commands[..1] } else { &commands };
            assert_one_name(&format!("{hash}sum {path}"), commands);
        }
    }
}

#[test]
fn an_ssh_key() {
    if !has_tools(&["ssh-keygen"]) {
        return;
    }
    shell("ssh-keygen -q -t ed25519 -N '' -C 'my laptop' -f key");
    for hash in ["md5", "sha1", "sha256", "sha384", "sha512"] {
        let blob = format!("cut -d' ' -f2 key.pub | base64 -d | {hash}sum");
        assert_one_name(&blob, &[&format!("ssh-keygen -l -E {hash} -f key.pub")]);
    }
}

#[test]
fn a_certificate() {
    if !has_tools(&["openssl"]) {
        return;
    }
    shell("openssl req -x509 -newkey ed25519 -nodes -subj /CN=test -keyout key -out pem");
    for hash in ["md5", "sha1", "sha256", "sha512"] {
        let der = format!("openssl x509 -in pem -outform der | {hash}sum");
        assert_one_name(&der, &[&format!("openssl x509 -in pem -noout -fingerprint -{hash}")]);
    }
}

#[test]
fn a_commit() {
    if !has_tools(&["git"]) {
        return;
    }
    let git = "git -c user.name=Test -c user.email=test@example.org -c commit.gpgsign=false";
    // With fixed dates the ids are fixed, and none of them happens to be a number.
    let dates = "export GIT_AUTHOR_DATE='1700000000 +0000' GIT_COMMITTER_DATE='1700000000 +0000'";
    let commit = format!("{git} commit -q --allow-empty -m 'Add a feed'");
    shell(&format!("{dates}; git init -q -b main; {commit}; {commit}; git tag v1 HEAD~"));
    let commands = [
        "git log -1 --format='%H %as'",
        "git log -1 --format='%H %at'",
        "git rev-list --parents -1 HEAD",
        "git show-ref main",
        "git ls-remote . HEAD",
        "git log -1 --oneline --no-abbrev",
        "git log -1 --oneline --no-abbrev --graph --decorate --color=always",
        "git log -1 | head -n 1",
        "git rev-list --timestamp -1 HEAD",
        "git for-each-ref refs/heads",
    ];
    assert_one_name("git rev-parse HEAD", &commands);
    let id = shell("git rev-parse HEAD");
    let name = sayhash::CLEAR.words(2).humanize(&id).unwrap();
    for command in [
        "git log -1 --oneline --color=always",
        "git describe --tags",
        &format!("git log -1 --oneline | grep --color=always {}", &id[2..5]),
    ] {
        assert!(
            sayhash("annotate -s clear", shell(command)).ok().contains(&format!("({name})")),
            "{command}"
        );
    }
}

#[test]
fn lists_of_commits() {
    if !has_tools(&["git"]) {
        return;
    }
    // Fixed dates and a fixed hash give fixed ids. The test checks that some of them have no letter.
    let setup = "export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1 GIT_DEFAULT_HASH=sha1
        for who in AUTHOR COMMITTER; do
            export GIT_${who}_NAME=Test GIT_${who}_EMAIL=test@example.org
            export GIT_${who}_DATE='1700000000 +0000'
        done
        commit() { git commit -q --allow-empty -m \"$1\"; }
        git init -q -b main; commit 'Add a feed'
        for branch in $(seq 25); do
            git switch -q -c $branch; commit 'Drop md5-based-password-hashing'
            git switch -q main; commit 'Add sha256-support'; git merge -q --no-ff -m Merge $branch
        done";
    shell(setup);
    let short_ids = shell("git log --topo-order --format=%h");
    assert!(short_ids.lines().skip(1).any(|id| id.parse::<u32>().is_ok()), "{short_ids}");
    let expected =
        Vec::from_iter(short_ids.lines().map(|id| sayhash::PET.humanize(id).unwrap().to_string()));
    for format in [
        "--oneline",
        "--oneline --graph --decorate --color=always",
        "--format='- %h %s'",
        "--format='%h %T'",
    ] {
        let log = shell(&format!("git log --topo-order {format}"));
        let annotated = sayhash("annotate -s pet", &log).ok();
        let first_names = annotated.lines().filter_map(|line| line.split(['(', ')']).nth(1));
        assert_eq!(Vec::from_iter(first_names), expected, "{format}");
        // The lines that only draw the graph are reported as having no digest.
        let named = sayhash("-s pet", &log).out;
        assert_eq!(
            Vec::from_iter(named.lines().filter_map(|line| line.split(' ').next())),
            expected,
            "{format}"
        );
        assert!(!named.contains("1b}"), "{named}");
    }
}

#[test]
fn the_marks_of_git_are_no_signs() {
    if !has_tools(&["git"]) {
        return;
    }
    let setup = "export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1
        commit() { git -c user.name=Test -c user.email=test@example.org commit -q --allow-empty -m $1; }
        git init -q -b main; commit first; git branch other
        echo a > a; git add a; commit picked; git switch -q other; echo a > a; git add a; commit again
        git config -f .gitmodules submodule.lib.path lib; git config -f .gitmodules submodule.lib.url ./lib
        git update-index --add --cacheinfo 160000,$(git rev-parse HEAD),lib";
    shell(setup);
    let name = sayhash::schemes::REGIDI.humanize(shell("git rev-parse HEAD")).unwrap();
    for command in ["git cherry main", "git cherry -v main", "git submodule status"] {
        let printed = shell(command);
        assert!(printed.starts_with('-'), "{printed}");
        assert_eq!(sayhash("-s regidi", &printed).ok(), format!("{name}  {printed}"));
    }
}

#[test]
fn the_recipe_for_git_show_opens_the_commit_or_fails() {
    let readme = include_str!("../../../README.md");
    let recipe = readme.lines().find(|line| line.starts_with("git show ")).unwrap();
    let recipe = recipe.split(" #").next().unwrap().replace("sayhash", SAYHASH);
    let commit = "git -c user.name=a -c user.email=a@example.org -c commit.gpgsign=false commit -q \
        --allow-empty -m";
    let start = format!("git init -q && {commit} older && {commit} newer");
    let id = shell(&format!("{start} && git rev-parse HEAD~"));
    let show =
        |name: &str| shell(&format!("{} || echo failed", recipe.replace("brave-otter-236", name)));
    assert!(show(&sayhash::PET.humanize(&id).unwrap()).contains(&format!("commit {id}")));
    let refused = show("brave-zzzzzz-236");
    assert!(refused.ends_with("failed\n") && !refused.contains("newer"), "{refused}");
}
