// Any bytes, read as a rules file and as a regular expression, give an answer or an Error.
// fuzz-links: cocoa_rules
// fuzz-seeds: rules/php/packs examples/audit-log/rules.yaml tests/rules/seeds
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "base/error.h"
#include "rules/load.h"
#include "rules/regex.h"
#include "rules/yaml/document.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::vector<cocoa::rules::RulesFile> files{{"input", std::string(data, data + size)}};
  cocoa::rules::analyse_regex(files[0].text);
  try {
    // Most inputs are not YAML, and need not wait for the built-in rules to load.
    const cocoa::yaml::Document document(files[0].name, files[0].text);
    if (document.root().kind() == cocoa::yaml::Kind::Mapping) cocoa::rules::load_tasks({}, files);
  } catch (const cocoa::Error&) {
    return 0;
  }
  return 0;
}
