//! Digests that get a name, but perhaps not the one that was meant. Callers warn about them.

use crate::line::hex_or_line;

/// Whether `uuid` is of version 6 or 7. Those begin with their time, so UUIDs that are made at
/// about the same time get one name from a scheme that reads only the start.
#[inline]
pub const fn is_time_ordered_uuid(uuid: &[u8; 16]) -> bool {
    let (version, variant) = (uuid[6] >> 4, uuid[8] >> 6);
    matches!(version, 6 | 7) && variant == 0b10
}

/// Whether [`read_hex`](crate::read_hex) joins the digits of `text` from groups that no tool prints,
/// as in `7528880a986c40e78c38115e640da2a1-12`. It is false for text that is no digest.
pub fn has_uneven_groups(text: &str) -> bool {
    hex_or_line(text, text).is_ok_and(|line| line.spelling().is_doubtful())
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
