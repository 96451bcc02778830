// Any bytes, read as PHP and as a Blade template, give a well-formed unit that can be printed.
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
  for (const char* path : {"input.php", "input.blade.php"}) {
    const cocoa::itl::Unit unit = cocoa::php::lower(path, text);
    if (const std::string defect = cocoa::itl::find_defect(unit); !defect.empty()) {
      std::fprintf(stderr, "%s: %s\n", path, defect.c_str());
      std::abort();
    }
    cocoa::itl::to_text(unit);
  }
  return 0;
}
