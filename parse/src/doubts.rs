//! Digests that get a name, but perhaps not the one that was meant. Callers warn about them.

use crate::algorithm::is_usual_digest_len;
use crate::base64::is_base64;
use crate::groups::{MIN_ID_DIGITS, UUID};
use crate::line::hex_or_line;

/// Whether `uuid` is of version 6 or 7. Those begin with their time, so they begin alike.
#[inline]
pub const fn is_time_ordered_uuid(uuid: &[u8; 16]) -> bool {
    let (version, variant) = (uuid[6] >> 4, uuid[8] >> 6);
    matches!(version, 6 | 7) && variant == 0b10
}

/// Whether [`read_hex`](crate::read_hex) joins the digits of `text` from groups that no tool prints,
/// as in `7528880a986c40e78c38115e640da2a1-12`. It is false for text that is no digest.
pub fn has_uneven_groups(text: &str) -> bool {
    let spelled = hex_or_line(text, text).map(|line| line.spelled.as_bytes());
    spelled.is_ok_and(|spelled| !is_base64(spelled) && !are_even_groups(spelled))
}

/// Whether hex digits and their separators are one run, a UUID, or groups such as tools print.
pub fn are_even_groups(spelled: &[u8]) -> bool {
    let groups = spelled.split(|byte| !byte.is_ascii_hexdigit());
    let sizes = || groups.clone().map(<[u8]>::len).filter(|&size| size > 0);
    let (size, digits) = (sizes().next().unwrap_or(0), sizes().sum::<usize>());
    let is_whole = digits % 2 == 0 && is_usual_digest_len(digits / 2);
    // `7528880A 986C40E7` is from a fingerprint, but `7528880a 986c40e7` may be two short ids.
    let is_in_capitals =
        spelled.iter().any(u8::is_ascii_uppercase) && !spelled.iter().any(u8::is_ascii_lowercase);
    let is_group_size = size < MIN_ID_DIGITS
        || size == 8 && is_in_capitals
        || (size == 8 || size >= 16) && is_whole;
    size == digits || sizes().eq(UUID) || is_group_size && sizes().all(|other| other == size)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_versions_6_and_7_of_the_rfc_variant_are_time_ordered() {
        // The first three are the examples of RFC 9562, for versions 6, 7 and 4.
        assert!(is_time_ordered_uuid(&0x1ec9414c_232a_6b00_b3c8_9f6bdeced846_u128.to_be_bytes()));
        assert!(is_time_ordered_uuid(&0x017f22e2_79b0_7cc3_98c4_dc0c0c07398f_u128.to_be_bytes()));
        assert!(!is_time_ordered_uuid(&0x919108f7_52d1_4320_9bac_f847db4148a8_u128.to_be_bytes()));
        assert!(!is_time_ordered_uuid(&0x017f22e2_79b0_7cc3_c8c4_dc0c0c07398f_u128.to_be_bytes()));
    }

    #[test]
    fn only_groups_that_no_tool_prints_are_uneven() {
        for text in
            ["7528880a986c40e78c38115e640da2a1-12", "fd46b6b 752888a", "7528880a986c40e7-12 a.txt"]
        {
            assert!(has_uneven_groups(text), "{text}");
        }
        for text in [
            "7528880a",
            "urn:uuid:7528880a-986c-40e7-8c38-115e640da2a1",
            "MD5:75:28:88:0a",
            "7528 880A  986C 40E7",
            "7528880a986c40e78c38115e640da2a1  12",
            "md5-dSiICphsQOeMOBFeZA2ioQ==",
            "no digest",
        ] {
            assert!(!has_uneven_groups(text), "{text}");
        }
    }
}
