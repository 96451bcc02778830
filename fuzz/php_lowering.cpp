// Any bytes, read as PHP, give a well-formed unit that can be printed.
// fuzz-links: cocoa_php
// fuzz-seeds: tests/php/fixtures examples
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>

#include "itl/check.h"
#include "itl/print.h"
#include "php/lower.h"
#include "source/text.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text = cocoa::source::normalise(std::string(data, data + size));
  const cocoa::itl::Unit unit = cocoa::php::lower("input.php", text);
  if (const std::string defect = cocoa::itl::find_defect(unit); !defect.empty()) {
    std::fprintf(stderr, "%s\n", defect.c_str());
    std::abort();
  }
  cocoa::itl::to_text(unit);
  return 0;
}
