#include "dcfg/build.h"

#include <algorithm>

#include "base/parallel.h"
#include "dcfg/eval/entry_points.h"
#include "dcfg/graph/copies.h"
#include "dcfg/graph/publish.h"
#include "dcfg/graph/reduce.h"
#include "dcfg/graph/twins.h"
#include "dcfg/program/applications.h"

namespace cocoa::dcfg {

Graph build(std::span<const itl::Unit> units, std::span<const Language> languages) {
  Graph graph;
  with_stack(kStackBytes, [&] {
    Drawing drawing;
    for (const Language& language : languages) {
      for (std::vector<bool>& members : find_applications(units, language)) {
        World world(units, std::move(members), language, drawing);
        follow_entry_points(world);
      }
    }
    match_outlined_keys(drawing.draft, drawing.symbols);
    Reduced reduced = reduce(drawing.draft, drawing.terms);
    merge_cycles_of_copies(reduced, drawing.terms);
    merge_twins(reduced, drawing.terms);
    drop_contained_copies(reduced, drawing.terms);
    graph = publish(std::move(reduced), drawing.terms);
    list_remarks(graph, drawing.symbols);
    graph.gaps = std::move(drawing.gaps);
  });
  std::sort(graph.gaps.begin(), graph.gaps.end(), [](const Gap& a, const Gap& b) {
    return std::pair(a.position.unit, a.position.line) <
           std::pair(b.position.unit, b.position.line);
  });
  return graph;
}

}  // namespace cocoa::dcfg
