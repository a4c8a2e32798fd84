"""experta's Rete matcher with the indexes that it lacks.

As it comes, it offers every fact to every pattern, compares every pair in a join, and asks every rule for
news after each firing. Its nodes are kept; only what reaches them is narrowed.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from arsad.engine.inference.experta_api import Matcher, ReteMatcher, Token


class _Token(Token):
    """Without the checks of its arguments, which every node would repeat on every copy."""

    def __new__(cls, tag: Any, data: set[Any], context: dict[str, Any]) -> Any:
        return tuple.__new__(cls, (tag, data, context))


class MatcherByRule(Matcher):
    """No two rules share a fact, so each has a network of its own, which the fact names."""

    def changes(
        self, adding: Sequence[Any] = (), deleting: Sequence[Any] = ()
    ) -> tuple[list[Any], list[Any]]:
        """The facts are all of one rule."""
        first = next(iter(adding or deleting), None)
        return ([], []) if first is None else first.network.matcher.changes(adding, deleting)

    def reset(self) -> None:
        pass


class IndexedMatcher(ReteMatcher):
    def __init__(self, engine: Any) -> None:
        super().__init__(engine)
        self._entries = {child.node.matcher.fact_type: child for child in self.root_node.children}
        self._outlets = {
            fact_class: [node for node in _below(entry.node) if hasattr(node, "get_activations")]
            for fact_class, entry in self._entries.items()
        }
        self._variables = engine.variables
        self._tested = {fact_class: _last_test(entry.node) for fact_class, entry in self._entries.items()}
        self._joins = joins = {
            child.node: _Buckets(child.node, keys)
            for fact_class, keys in engine.join_keys.items()
            if keys
            for child in _last_test(self._entries[fact_class].node).children
        }
        for node in _below(self.root_node):
            node.children[:] = [
                child._replace(callback=joins[child.node].before(child.callback))
                if child.node in joins
                else child
                for child in node.children
            ]

    def reset(self) -> None:
        super().reset()
        for buckets in self._joins.values():
            buckets.memories.clear()

    def changes(
        self, adding: Iterable[Any] = (), deleting: Iterable[Any] = ()
    ) -> tuple[list[Any], list[Any]]:
        outlets: dict[Any, None] = {}
        for token, facts in ((_Token.invalid, deleting), (_Token.valid, adding)):
            for fact in facts:
                self._offer(fact, token)
                outlets.update(dict.fromkeys(self._outlets[type(fact)]))
        news = [outlet.get_activations() for outlet in outlets]
        return [a for added, _ in news for a in added], [a for _, removed in news for a in removed]

    def _offer(self, fact: Any, token: Callable[..., Any]) -> None:
        """A pattern's own tests only bind variables here, which takes one step instead of two for each."""
        context: dict[str, Any] = {}
        for field, variable in self._variables.get(type(fact), {}).items():
            if context.setdefault(variable, fact[field]) != fact[field]:
                return
        for child in self._tested[type(fact)].children:
            child.callback(token({fact}, context))


class _Buckets:
    """Gives a join node, for each token, the memories of just those tokens that share its keys."""

    def __init__(self, node: Any, keys: list[str]) -> None:
        self._node, self._keys = node, keys
        self.memories: dict[tuple[Any, ...], Any] = defaultdict(lambda: (type(node.left_memory)(), []))

    def before(self, activate: Callable[[Any], None]) -> Callable[[Any], None]:
        def activate_in_bucket(token: Any) -> None:
            key = tuple(token.context[name] for name in self._keys)
            self._node.left_memory, self._node.right_memory = self.memories[key]
            activate(token)

        return activate_in_bucket


def _below(start: Any) -> Iterator[Any]:
    nodes, seen = [start], {start}
    for node in nodes:
        yield node
        fresh = [child.node for child in node.children if child.node not in seen]
        seen.update(fresh)
        nodes += fresh


def _last_test(node: Any) -> Any:
    """A pattern's tests form a chain, which ends where it is joined to others or completes its rule."""
    while node.children and type(node.children[0].node) is type(node):
        node = node.children[0].node
    return node
