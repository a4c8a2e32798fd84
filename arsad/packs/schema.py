"""The JSON Schema of a knowledge file, for editors."""

from __future__ import annotations

from typing import Any

from pydantic.json_schema import GenerateJsonSchema

from arsad.packs.file_format import FORMAT_VERSION, FileEntry


class _AsWritten(GenerateJsonSchema):
    """Editors read `1` and `no` as a number and a truth value, where arsad takes the text."""

    def str_schema(self, schema: Any) -> dict[str, Any]:
        return {"type": ["string", "number", "boolean"]}

    def function_before_schema(self, schema: Any) -> dict[str, Any]:
        many = super().function_before_schema(schema)
        return {"anyOf": [many, many.get("items", {"type": "number"})]}  # one of a list, or a limit's value

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def knowledge_schema() -> dict[str, Any]:
    schema = FileEntry.model_json_schema(schema_generator=_AsWritten)
    schema["properties"]["version"] = {"enum": [int(FORMAT_VERSION), FORMAT_VERSION]}
    about = {"title": "arsad knowledge", "description": "A symbol, or rules and vocabulary."}
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema, **about}
