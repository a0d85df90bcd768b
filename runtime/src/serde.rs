//! Names and the choices of a configuration serialise as strings.

use core::fmt;

use serde_core::de::{self, Deserialize, Deserializer, Unexpected, Visitor};
use serde_core::{Serialize, Serializer};

use crate::catalog::{Scheme, Short};
use crate::name::{Name, Text};
use crate::naming::Naming;
use crate::phrase::Phrase;

impl Serialize for Name {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self)
    }
}

impl Serialize for Naming<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl Serialize for Phrase<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

macro_rules! choices {
    ($($choice:ty),*) => {$(
        impl Serialize for $choice {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(self.as_str())
            }
        }

        impl<'de> Deserialize<'de> for $choice {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                Name::deserialize(deserializer)?.parse().map_err(de::Error::custom)
            }
        }
    )*};
}

choices!(Scheme, Short);

/// Takes any string that fits, since a name does not say which scheme or list it came from.
impl<'de> Deserialize<'de> for Name {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(NameVisitor)
    }
}

struct NameVisitor;

impl Visitor<'_> for NameVisitor {
    type Value = Name;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a name of at most {} bytes", Name::CAPACITY)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Name, E> {
        if text.len() > Name::CAPACITY {
            return Err(E::invalid_length(text.len(), &self));
        }
        let mut name = Text::EMPTY;
        name.push_str(text);
        Ok(Name(name))
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<Name, E> {
        let text = str::from_utf8(bytes);
        text.map_err(|_| E::invalid_value(Unexpected::Bytes(bytes), &self))
            .and_then(|text| self.visit_str(text))
    }
}
