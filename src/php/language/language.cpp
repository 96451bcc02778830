#include "php/language/language.h"

#include <vector>

#include "php/ascii.h"
#include "php/language/highlight.h"
#include "php/language/recognise.h"
#include "php/lower.h"
#include "php/templates/templates.h"

namespace cocoa::php {
namespace {

class Php final : public frontend::Language {
 public:
  [[nodiscard]] std::string_view name() const override { return "php"; }

  [[nodiscard]] std::span<const frontend::FrontEnd> front_ends() const override {
    return front_ends_;
  }

  [[nodiscard]] std::string_view why_built(const std::filesystem::path& folder) const override {
    const std::string path = '/' + folder.string();
    const bool is_compiled = path.ends_with("/templates_c") ||
                             path.ends_with("/storage/framework/views") ||
                             path.ends_with("/cache/twig");
    return is_compiled ? "holds compiled templates" : "";
  }

  /// A folder named `test` does not count: it is as often a page that was left on the server.
  [[nodiscard]] bool is_test(std::string_view path) const override {
    const std::string rooted = '/' + std::string(path);
    const std::string folded = fold_case(rooted);
    // A folder `test` may as well hold pages that somebody tried out and left on the server.
    return folded.find("/tests/") != std::string::npos ||
           rooted.find("/Test/") != std::string::npos ||
           (folded.find("/test/") != std::string::npos && path.ends_with("Test.php"));
  }

  void lower(const frontend::Batch& batch) const override {
    batch.each([&](frontend::File& file) {
      if (file.front_end == front_ends_.data()) file.unit = php::lower(file.path, file.text);
    });
    templates::lower(batch);
  }

 private:
  std::vector<frontend::FrontEnd> front_ends_{{"PHP", claim_php, is_php, highlight},
                                              templates::blade(),
                                              templates::twig(),
                                              templates::smarty(),
                                              templates::twig_by_content(),
                                              templates::unread()};
};

}  // namespace

const frontend::Language& language() {
  static const Php php;
  return php;
}

}  // namespace cocoa::php
