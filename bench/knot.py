#!/usr/bin/env python3
"""The share of an index's entries that lies in the largest strongly connected component of its graph.

Such a knot lets every source that enters it reach every sink that leaves it.
"""

import argparse
import subprocess
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from measure import COCOA

TAGS_PER_ENTRY = 3


@dataclass
class Graph:
    edges: list[list[int]] = field(default_factory=list)
    lines: list[str] = field(default_factory=list)  # The "path:line" of each node.
    entries: int = 0


def read_graph(cocoa: Path, tree: Path) -> Graph:
    graph = Graph()
    outputs: Counter[str] = Counter()
    in_node = False
    listing = subprocess.run([cocoa, "inspect", tree, "--stage", "dcfg"], check=True, stdout=subprocess.PIPE)
    for line in listing.stdout.decode(errors="replace").splitlines():
        if not line.startswith(" "):
            in_node = line.startswith("n")
            if in_node:
                graph.edges.append([])
                graph.lines.append(line.split(" at ", 1)[1])
        elif line.startswith("  out of "):
            outputs[line] += 1
        else:
            graph.entries += 1
            if in_node:
                graph.edges[-1].append(int(line.split(maxsplit=2)[1][1:]))
    graph.entries += sum(-(-count // TAGS_PER_ENTRY) for count in outputs.values())
    return graph


def components(edges: list[list[int]]) -> Iterator[list[int]]:
    """Tarjan's algorithm, without recursion."""
    order = [0] * len(edges)
    lowest = [0] * len(edges)
    done = len(edges) + 1
    stack: list[int] = []
    visited = 0
    for root in range(len(edges)):
        path = [] if order[root] else [(root, iter(edges[root]), len(stack))]
        while path:
            node, rest, height = path[-1]
            if not order[node]:
                visited += 1
                order[node] = lowest[node] = visited
                stack.append(node)
            following = next((each for each in rest if not order[each]), None)
            if following is not None:
                path.append((following, iter(edges[following]), len(stack)))
                continue
            path.pop()
            lowest[node] = min([lowest[node], *(lowest[each] for each in edges[node])])
            if lowest[node] == order[node]:
                for member in stack[height:]:
                    lowest[member] = done
                yield stack[height:]
                del stack[height:]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("trees", type=Path, nargs="+")
    parser.add_argument("--cocoa", type=Path, default=COCOA)
    parser.add_argument("--hubs", type=int, default=0, help="list this many of the knot's busiest lines")
    args = parser.parse_args()
    for tree in args.trees:
        graph = read_graph(args.cocoa, tree)
        knot = set(max(components(graph.edges), key=len, default=[]))
        inside = sum(len(graph.edges[node]) for node in knot)
        print(f"{tree}: {inside / max(1, graph.entries):.1%} of {graph.entries} entries, {len(knot)} nodes")
        busy: Counter[str] = Counter()
        for node in knot:
            for definition in knot.intersection(graph.edges[node]):
                busy.update((graph.lines[node], graph.lines[definition]))
        for line, count in busy.most_common(args.hubs):
            print(f"  {count:6} {line}")


if __name__ == "__main__":
    main()
