"""What the store knows about a dictionary as a whole."""

import json
from dataclasses import dataclass, field
from typing import Any

from lexnet.ldb.design import Design
from lexnet.ldb.languages import UNDETERMINED


@dataclass
class Dictionary:
    """A `(:Dictionary)` node."""

    name: str
    lang: str = UNDETERMINED
    target_lang: str | None = None
    design: Design = field(default_factory=Design)
    about: dict[str, str] = field(default_factory=dict)
    entries: int = 0
    senses: int = 0

    def to_properties(self) -> dict[str, Any]:
        return vars(self) | {
            "design": json.dumps(self.design.to_json(), ensure_ascii=False),
            "about": json.dumps(self.about, ensure_ascii=False),
        }

    @classmethod
    def from_properties(cls, node: dict[str, Any]) -> "Dictionary":
        return cls(
            name=node["name"],
            lang=node["lang"],
            target_lang=node.get("target_lang"),
            design=Design.from_json(json.loads(node["design"])),
            about=json.loads(node["about"]),
            entries=node["entries"],
            senses=node["senses"],
        )
