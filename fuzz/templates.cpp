// Any bytes, read as a template of each language, give a well-formed unit and a colour for each
// byte. fuzz-links: cocoa_languages fuzz-seeds: tests/cases/templates
#include <cstdint>
#include <cstdlib>
#include <string>
#include <vector>

#include "frontend/claims.h"
#include "itl/check.h"
#include "languages/languages.h"
#include "source/text.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace cocoa;
  const std::string text = source::normalise(std::string(data, data + size));
  for (const frontend::Language* language : languages::all()) {
    std::vector<frontend::File> files;
    for (const char* path : {"a.blade.php", "a.html", "a.jsp", "a.tpl", "a.twig"}) {
      const frontend::Claimant claimant = frontend::claimant_in(*language, path, text);
      if (claimant.front_end == nullptr) continue;
      files.push_back({path, text, claimant.front_end, claimant.claim == frontend::Claim::Offered});
      if (frontend::highlight(languages::all(), path, text).size() != text.size()) std::abort();
    }
    language->lower({files, [&](const std::function<void(frontend::File&)>& work) {
                       for (frontend::File& file : files) work(file);
                     }});
    for (const frontend::File& file : files) {
      if (file.unit && !itl::find_defect(*file.unit).empty()) std::abort();
    }
  }
  return 0;
}
