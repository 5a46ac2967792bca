"""A REXS model, from XML or JSON, as components and relations. It knows nothing of gears."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from reportgen.errors import BadValue, quoted
from reportgen.spec.numbers import Marks
from reportgen.spec.quantities import read_quantity

_VERSIONS = re.compile(r"1\.[0-6](\.0)?")
_ASK_AGAIN = "get a new copy of the file"
_NO_MODEL = BadValue("this XML or JSON file is not a REXS model", "export the gearbox as REXS")
_UNITS = {"none": "", "mum": "um", "N m": "N*m"}


@dataclass(frozen=True)
class Attribute:
    value: str
    """With the file's digits. The elements of an array have spaces between them."""
    unit: str

    @property
    def text(self) -> str:
        # REXS has decimal points only, and a comma must not be taken for one or for grouping.
        number = self.value if re.fullmatch(r"[-+.0-9eE]+", self.value) else f"({self.value})"
        if re.fullmatch(r"-?[0-9]+\.[0-9]*(?:0{8}|9{8})[0-9]{1,3}", number) and len(number) > 16:
            # Binary noise, as in 0.30000000000000004.
            number = f"{float(number):.14g}"
        return f"{number} {_UNITS.get(self.unit, self.unit)}".strip()


@dataclass(frozen=True)
class Component:
    id: str
    type: str
    name: str
    attributes: Mapping[str, Attribute]
    taken: set[str] = field(default_factory=set, compare=False)
    """The attributes that have been asked for."""

    @property
    def label(self) -> str:
        return self.name[:60] or f"{self.type} {self.id}"

    def get(self, *names: str) -> Attribute | None:
        self.taken.update(names)
        return next((self.attributes[name] for name in names if name in self.attributes), None)

    def word(self, name: str) -> str:
        """A text or a choice. Some exports have turned these into truth values."""
        found = self.get(name)
        return found.value if found and found.value not in ("true", "false") else ""

    def flag(self, name: str) -> bool:
        return (found := self.get(name)) is not None and found.value.lower() in ("true", "1")

    def number(self, name: str, unit: str = "") -> float | None:
        try:
            return read_quantity(found.text, unit, Marks()).value if (found := self.get(name)) else None
        except BadValue as error:
            raise BadValue(f"{name} of {quoted(self.label)}: {error.cause}", "have the model corrected") from None


@dataclass(frozen=True)
class Relation:
    type: str
    order: str
    refs: Mapping[str, str]
    """Component ids by role."""


@dataclass(frozen=True)
class Model:
    version: str
    components: Mapping[str, Component]
    relations: Mapping[str, list[Relation]]
    """By type."""
    cases: tuple[tuple[Component, ...], ...]

    def of_type(self, *types: str) -> list[Component]:
        return [component for component in self.components.values() if component.type in types]

    def pairs(self, relation: str, first: str, second: str) -> Iterator[tuple[Component, Component]]:
        """The components in two roles of each relation of a type, by the relations' order."""
        for each in self.relations.get(relation, ()):
            if {each.refs.get(first), each.refs.get(second)} <= self.components.keys():
                yield self.components[each.refs[first]], self.components[each.refs[second]]

    def linked(self, origin: Component, relation: str, role: str, other: str) -> list[Component]:
        return [second for first, second in self.pairs(relation, role, other) if first.id == origin.id]

    def in_each_case(self, component: Component) -> list[Component]:
        """A component as each load case has it, or as it is where there are none."""
        changes = [[change for change in case if change.id == component.id] for case in self.cases]
        alone = replace(self, components={component.id: component})
        return [alone.under(change).components[component.id] for change in changes] or [component]

    def under(self, case: Iterable[Component]) -> "Model":
        """The model with the values of a load case laid over it."""
        components = dict(self.components)
        for change in case:
            if base := components.get(change.id):
                components[base.id] = replace(base, attributes={**base.attributes, **change.attributes})
        return replace(self, components=components)


def parse_model(text: str) -> Model:
    text = text.strip()
    try:
        version, components, relations, cases = _from_json(text) if text.startswith("{") else _from_xml(text)
    except RecursionError:
        raise BadValue("the file is nested too deeply to be a REXS model", _ASK_AGAIN) from None
    if not _VERSIONS.fullmatch(version):
        cause = f"REXS version {quoted(version)} is not read" if version else "the REXS model states no version"
        raise BadValue(cause, "ask for the model in a version from 1.0 to 1.6")
    by_id = {component.id: component for component in components}
    if len(by_id) < len(components):
        raise BadValue("the model is damaged: two components have one id", _ASK_AGAIN)
    by_type: dict[str, list[Relation]] = {}
    for relation in sorted(relations, key=lambda relation: relation.order.zfill(9)):
        by_type.setdefault(relation.type, []).append(relation)
    return Model(version, by_id, by_type, tuple(map(tuple, cases)))


_Parts = tuple[str, list[Component], list[Relation], list[list[Component]]]


def _component(id: str, type: str, name: str, stated: Iterable[tuple[str, Attribute]]) -> Component:
    attributes: dict[str, Attribute] = {}
    for key, attribute in stated:
        if attribute.value and (first := attributes.setdefault(key, attribute)) != attribute:
            # Stated twice over, it is unreadable wherever it is needed, and harmless elsewhere.
            attributes[key] = replace(first, value=f"both {first.value} and {attribute.value}")
    return Component(id, type, name, attributes)


def _from_xml(text: str) -> _Parts:
    try:
        root = fromstring(text, forbid_dtd=True)
    except DefusedXmlException:
        raise BadValue("the XML declares a DTD or entities, which a REXS model never does", _ASK_AGAIN) from None
    except ParseError as error:
        raise BadValue(f"the XML is damaged or cut short ({error})", _ASK_AGAIN) from None
    if root.tag.rpartition("}")[2] != "model" or root.find("{*}components") is None:
        raise _NO_MODEL

    def component(node: Element) -> Component:
        attributes = (
            (each.get("id", ""), Attribute(" ".join(" ".join(each.itertext()).split()), each.get("unit", "").strip()))
            for each in node.iterfind("{*}attribute")
        )
        return _component(node.get("id", ""), node.get("type", ""), node.get("name", ""), attributes)

    relations = [
        Relation(node.get("type", ""), node.get("order", ""), {ref.get("role", ""): ref.get("id", "") for ref in node})
        for node in root.iterfind("{*}relations/{*}relation")
    ]
    cases = root.iterfind("{*}load_spectrum/{*}load_case")
    return (
        root.get("version", ""),
        [component(node) for node in root.iterfind("{*}components/{*}component")],
        relations,
        [[component(node) for node in case.iterfind("{*}component")] for case in cases],
    )


def _json_text(value: Any) -> str:
    if isinstance(value, list):
        return " ".join(map(_json_text, value))
    return value if isinstance(value, str) else "" if value is None else str(value).lower()


def _from_json(text: str) -> _Parts:
    try:
        # Numbers stay text, so that they keep their digits.
        root = json.loads(text, parse_float=str, parse_int=str, parse_constant=str)
    except json.JSONDecodeError as error:
        raise BadValue(f"the JSON is damaged or cut short ({error})", _ASK_AGAIN) from None
    model = root.get("model")
    if not isinstance(model, dict) or "components" not in model:
        raise _NO_MODEL

    def texts(node: Any, *keys: str) -> list[str]:
        return [_json_text(node.get(key)) for key in keys]

    def attribute(node: Any) -> tuple[str, Attribute]:
        name, unit = texts(node, "id", "unit")
        return name, Attribute(_json_text([node[key] for key in node if key not in ("id", "unit", "origin")][:1]), unit)

    def component(node: Any) -> Component:
        id, type, name = texts(node, "id", "type", "name")
        return _component(id, type, name, map(attribute, node.get("attributes") or ()))

    def relation(node: Any) -> Relation:
        type, order = texts(node, "type", "order")
        return Relation(type, order, dict(texts(ref, "role", "id") for ref in node["refs"]))

    try:
        cases = (model.get("load_spectrum") or {}).get("load_cases") or ()
        return (
            _json_text(model.get("version")),
            [component(node) for node in model["components"]],
            [relation(node) for node in model.get("relations") or ()],
            [[component(node) for node in case.get("components") or ()] for case in cases],
        )
    except (AttributeError, KeyError, TypeError):
        raise BadValue("the model is damaged: its JSON lacks the structure of REXS", _ASK_AGAIN) from None
