//! Any answer as Python objects. They have the shape of its JSON, but a name is the caller's own
//! object, a pair is a tuple, and an exact number is a `Fraction`. See [`superstable_api::named`].

use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyDict, PyList, PyString, PyTuple, PyType};
use serde::Serialize;
use serde::ser::{self, Error as _, Impossible};

use crate::names::Names;

type Object<'py> = Bound<'py, PyAny>;
type Made<T = ()> = Result<T, Unmade>;

pub(crate) fn to_python<'py>(py: Python<'py>, value: &impl Serialize, names: Option<&Names>) -> PyResult<Object<'py>> {
    value.serialize(Maker { py, names }).map_err(|Unmade(error)| *error)
}

#[derive(Debug, thiserror::Error)]
#[error(transparent)]
struct Unmade(Box<PyErr>);

impl From<PyErr> for Unmade {
    fn from(error: PyErr) -> Self {
        Self(Box::new(error))
    }
}

impl ser::Error for Unmade {
    fn custom<T: std::fmt::Display>(message: T) -> Self {
        PyRuntimeError::new_err(message.to_string()).into()
    }
}

#[derive(Clone, Copy)]
struct Maker<'a, 'py> {
    py: Python<'py>,
    names: Option<&'a Names>,
}

macro_rules! scalars {
    ($($method:ident: $scalar:ty),*) => {$(
        fn $method(self, value: $scalar) -> Made<Object<'py>> {
            Ok(value.into_bound_py_any(self.py)?)
        }
    )*};
}

impl<'a, 'py> ser::Serializer for Maker<'a, 'py> {
    type Ok = Object<'py>;
    type Error = Unmade;
    type SerializeSeq = Items<'a, 'py>;
    type SerializeTuple = Items<'a, 'py>;
    type SerializeMap = Entries<'a, 'py>;
    type SerializeStruct = Entries<'a, 'py>;
    type SerializeTupleStruct = Impossible<Object<'py>, Unmade>;
    type SerializeTupleVariant = Impossible<Object<'py>, Unmade>;
    type SerializeStructVariant = Impossible<Object<'py>, Unmade>;

    scalars!(serialize_i8: i8, serialize_i16: i16, serialize_i32: i32, serialize_i64: i64, serialize_i128: i128);
    scalars!(serialize_u8: u8, serialize_u16: u16, serialize_u32: u32, serialize_u64: u64, serialize_u128: u128);
    scalars!(serialize_bool: bool, serialize_f32: f32, serialize_f64: f64);
    scalars!(serialize_char: char, serialize_str: &str, serialize_bytes: &[u8]);

    fn is_human_readable(&self) -> bool {
        false
    }

    fn serialize_none(self) -> Made<Object<'py>> {
        Ok(self.py.None().into_bound(self.py))
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Made<Object<'py>> {
        value.serialize(self)
    }

    fn serialize_unit(self) -> Made<Object<'py>> {
        self.serialize_none()
    }

    fn serialize_unit_struct(self, _: &str) -> Made<Object<'py>> {
        self.serialize_none()
    }

    fn serialize_unit_variant(self, _: &str, _: u32, variant: &str) -> Made<Object<'py>> {
        self.serialize_str(variant)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, kind: &str, value: &T) -> Made<Object<'py>> {
        static FRACTION: PyOnceLock<Py<PyType>> = PyOnceLock::new();
        let value = value.serialize(self)?;
        Ok(if kind == "Exact" { FRACTION.import(self.py, "fractions", "Fraction")?.call1((value,))? } else { value })
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        kind: &str,
        list: u32,
        variant: &str,
        value: &T,
    ) -> Made<Object<'py>> {
        if kind != "Name" {
            return self.collect_map([(variant, value)]);
        }
        let index = value.serialize(self)?.extract()?;
        let name = self.names.and_then(|names| names.at(self.py, list as usize, index));
        name.ok_or_else(|| Unmade::custom("an answer names an agent of another market"))
    }

    fn serialize_seq(self, length: Option<usize>) -> Made<Items<'a, 'py>> {
        self.serialize_tuple(length.unwrap_or(0))
    }

    fn serialize_tuple(self, length: usize) -> Made<Items<'a, 'py>> {
        Ok(Items { maker: self, items: Vec::with_capacity(length) })
    }

    fn serialize_map(self, _: Option<usize>) -> Made<Entries<'a, 'py>> {
        Ok(Entries { maker: self, entries: PyDict::new(self.py), key: None })
    }

    fn serialize_struct(self, _: &str, _: usize) -> Made<Entries<'a, 'py>> {
        self.serialize_map(None)
    }

    fn serialize_tuple_struct(self, kind: &str, _: usize) -> Made<Self::SerializeTupleStruct> {
        Err(no_python_form(kind))
    }

    fn serialize_tuple_variant(self, kind: &str, _: u32, _: &str, _: usize) -> Made<Self::SerializeTupleVariant> {
        Err(no_python_form(kind))
    }

    fn serialize_struct_variant(self, kind: &str, _: u32, _: &str, _: usize) -> Made<Self::SerializeStructVariant> {
        Err(no_python_form(kind))
    }
}

/// An answer has named fields, and its enums are words, untagged or tagged inside.
fn no_python_form(kind: &str) -> Unmade {
    Unmade::custom(format!("{kind} has no Python form"))
}

struct Items<'a, 'py> {
    maker: Maker<'a, 'py>,
    items: Vec<Object<'py>>,
}

macro_rules! sequences {
    ($($kind:ident: $class:ident),*) => {$(
        impl<'py> ser::$kind for Items<'_, 'py> {
            type Ok = Object<'py>;
            type Error = Unmade;

            fn serialize_element<T: Serialize + ?Sized>(&mut self, value: &T) -> Made {
                self.items.push(value.serialize(self.maker)?);
                Ok(())
            }

            fn end(self) -> Made<Object<'py>> {
                Ok($class::new(self.maker.py, self.items)?.into_any())
            }
        }
    )*};
}

sequences!(SerializeSeq: PyList, SerializeTuple: PyTuple);

struct Entries<'a, 'py> {
    maker: Maker<'a, 'py>,
    entries: Bound<'py, PyDict>,
    /// The key whose value comes next.
    key: Option<Object<'py>>,
}

impl<'py> ser::SerializeMap for Entries<'_, 'py> {
    type Ok = Object<'py>;
    type Error = Unmade;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Made {
        self.key = Some(key.serialize(self.maker)?);
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Made {
        Ok(self.entries.set_item(self.key.take(), value.serialize(self.maker)?)?)
    }

    fn end(self) -> Made<Object<'py>> {
        Ok(self.entries.into_any())
    }
}

impl<'py> ser::SerializeStruct for Entries<'_, 'py> {
    type Ok = Object<'py>;
    type Error = Unmade;

    fn serialize_field<T: Serialize + ?Sized>(&mut self, key: &'static str, value: &T) -> Made {
        Ok(self.entries.set_item(PyString::intern(self.maker.py, key), value.serialize(self.maker)?)?)
    }

    fn end(self) -> Made<Object<'py>> {
        Ok(self.entries.into_any())
    }
}
