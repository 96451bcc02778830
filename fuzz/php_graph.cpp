// Any PHP gives a graph whose edges lead to its own nodes, or else a clear refusal.
// fuzz-links: cocoa_php cocoa_php_dialect
// fuzz-seeds: tests/cases examples
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <string>

#include "base/error.h"
#include "dcfg/build.h"
#include "php/dialect/dialect.h"
#include "php/lower.h"
#include "rules/load.h"
#include "source/text.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const cocoa::rules::Knowledge knowledge = cocoa::rules::load_knowledge();
  const std::string text = cocoa::source::normalise(std::string(data, data + size));
  const std::array units{cocoa::php::lower("input.php", text)};
  const std::array languages{cocoa::dcfg::Language{"php", cocoa::php::php_dialect(), knowledge}};
  try {
    const cocoa::dcfg::Graph graph = cocoa::dcfg::build(units, languages);
    for (const cocoa::dcfg::NodeId definition : graph.edge_definition) {
      if (definition >= graph.node_count()) std::abort();
    }
  } catch (const cocoa::Error& error) {
    if (error.kind() != cocoa::ErrorKind::Limit) throw;
  }
  return 0;
}
