// Any bytes, read as Java and as a mapper's XML, give well-formed units, and then a graph or a
// clear refusal.
// fuzz-links: cocoa_java cocoa_java_dialect
// fuzz-seeds: tests/cases/java tests/cases/java-language tests/cases/java-libraries
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>

#include "base/error.h"
#include "dcfg/build.h"
#include "itl/check.h"
#include "itl/print.h"
#include "java/compilation.h"
#include "java/dialect/dialect.h"
#include "java/syntax/highlight.h"
#include "rules/load.h"
#include "source/text.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  namespace java = cocoa::java;
  static const cocoa::rules::Knowledge knowledge = cocoa::rules::load_knowledge({"java"}, {});
  const std::string text = cocoa::source::normalise(std::string(data, data + size));
  std::vector<std::string> statements;
  std::array units{java::lower_alone({"Input.java", text}),
                   java::lower_mapper("input.xml", text, statements)};
  for (cocoa::itl::Unit& unit : units) {
    unit.language = "java";
    if (const std::string defect = cocoa::itl::find_defect(unit); !defect.empty()) {
      std::fprintf(stderr, "%s: %s\n", unit.path.c_str(), defect.c_str());
      std::abort();
    }
    cocoa::itl::to_text(unit);
  }
  if (java::highlight(text).size() != text.size()) std::abort();
  const std::array languages{cocoa::dcfg::Language{"java", java::java_dialect(), knowledge}};
  try {
    cocoa::dcfg::build(units, languages);
  } catch (const cocoa::Error& error) {
    if (error.kind() != cocoa::ErrorKind::Limit) throw;
  }
  return 0;
}
