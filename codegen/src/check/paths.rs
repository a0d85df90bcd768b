//! Entries that look like the path of a list, and were probably meant as one.

const LIST_FILES: [&str; 7] = ["txt", "json", "csv", "tsv", "lst", "list", "dic"];

/// Whether `text` is like `never.txt`.
pub(super) fn is_list_file(text: &str) -> bool {
    let is_known = |end: &str| LIST_FILES.iter().any(|it| it.eq_ignore_ascii_case(end));
    text.rsplit_once('.').is_some_and(|(name, end)| !name.is_empty() && is_known(end))
}

/// The same, or like `words/never`. Blocklists have spellings such as `sh/t`, so a slash needs more than
/// two characters on each side, or the dots of a folder.
pub(super) fn is_like_a_path(text: &str) -> bool {
    let is_part = |part: &str| part.chars().count() > 2 || matches!(part, "." | "..");
    is_list_file(text) || text.contains(['/', '\\']) && text.split(['/', '\\']).all(is_part)
}
