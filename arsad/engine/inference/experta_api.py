"""experta, made importable: it pins frozendict 1.2, which needs a name that Python 3.10 removed."""

import collections
import collections.abc
import logging

_handlers = list(logging.root.handlers)
_aliased = not hasattr(collections, "Mapping")
if _aliased:
    collections.Mapping = collections.abc.Mapping  # type: ignore[attr-defined]
try:
    from experta import NOT, TEST, Fact, InitialFact, KnowledgeEngine, Rule, W
    from experta.abstract import Matcher, Strategy
    from experta.factlist import FactList
    from experta.matchers.rete import ReteMatcher
    from experta.matchers.rete.token import Token
finally:
    if _aliased:
        del collections.Mapping  # type: ignore[attr-defined]
    logging.root.handlers[:] = _handlers  # experta configures the root logger, which is not a library's

__all__ = [
    "NOT",
    "TEST",
    "Fact",
    "FactList",
    "InitialFact",
    "KnowledgeEngine",
    "Matcher",
    "ReteMatcher",
    "Rule",
    "Strategy",
    "Token",
    "W",
]
