"""Parts and relations, or components and nets, as a networkx graph: for GraphML and for the report."""

from __future__ import annotations

import io

import networkx as nx

from arsad.export.naming import for_xml
from arsad.result.model import Page, Point, Result


def graph_of(page: Page) -> nx.MultiDiGraph:
    """Nodes are the parts' ids. Each edge says whether it belongs to CG, LG or RG."""
    graph, ids = nx.MultiDiGraph(), {part.number: part.id for part in page.parts}
    names = {row.number: for_xml(row.name) for row in page.parts_list}
    for part in page.parts:
        graph.add_node(
            part.id,
            number=for_xml(part.number),
            name=names.get(part.number, ""),
            kind=for_xml(part.kind),
            symbol=part.symbol or "",
        )
    for relation in page.relations:
        if relation.from_ in ids and relation.to in ids:
            says = for_xml(relation.says)
            graph.add_edge(
                ids[relation.from_],
                ids[relation.to],
                relation.id,
                kind=for_xml(relation.kind),
                graph=relation.graph,
                says=says,
                grade=relation.grade,
                doubts=for_xml("; ".join(relation.doubts)),
            )
    return graph


def _circuit_graph(page: Page) -> nx.MultiDiGraph:
    """Nodes are components and nets; each edge is a pin."""
    graph, ids = nx.MultiDiGraph(), {net.name: net.id for net in page.nets}
    graph.add_nodes_from((net.id, {"kind": "net", "name": for_xml(net.name)}) for net in page.nets)
    for each in page.components:
        name, value = (for_xml(text or "") for text in (each.name, each.value))
        graph.add_node(each.id, kind=for_xml(each.kind), name=name, value=value)
        for number, (pin, net) in enumerate(each.pins.items(), 1):  # an id may not hold a pin's + or ~
            graph.add_edge(each.id, ids[net], f"{each.id}.{number}", pin=for_xml(pin))
    return graph


def to_graphml(result: Result) -> bytes:
    file = io.BytesIO()
    graphs = [*map(graph_of, result.pages), *map(_circuit_graph, result.pages)]
    nx.write_graphml_xml(nx.compose_all([nx.MultiDiGraph(), *graphs]), file)
    return file.getvalue()


def layout_of(graph: nx.MultiDiGraph) -> dict[str, Point]:
    """Places in a square from -1 to 1, with related parts near each other."""
    simple = nx.Graph(graph)
    if len(simple) < 2:
        return dict.fromkeys(simple, (0.0, 0.0))
    steps = dict(nx.all_pairs_shortest_path_length(simple))
    apart = max(max(row.values()) for row in steps.values()) + 1  # for parts that nothing connects
    places = nx.kamada_kawai_layout(
        simple, dist={a: {b: steps[a].get(b, apart) for b in simple} for a in simple}
    )
    return {node: (float(x), float(y)) for node, (x, y) in places.items()}
