#include "php/language.h"

#include <array>

#include "php/ascii.h"
#include "php/highlight.h"
#include "php/lower.h"
#include "php/recognise.h"

namespace cocoa::php {
namespace {

constexpr std::array kFrontEnds{frontend::FrontEnd{"PHP", claim_php, is_php, highlight}};

class Php final : public frontend::Language {
 public:
  [[nodiscard]] std::string_view name() const override { return "php"; }

  [[nodiscard]] std::span<const frontend::FrontEnd> front_ends() const override {
    return kFrontEnds;
  }

  [[nodiscard]] std::string_view why_built(const std::filesystem::path& /*folder*/) const override {
    return {};
  }

  /// A folder named `test` does not count: it is as often a page that was left on the server.
  [[nodiscard]] bool is_test(std::string_view path) const override {
    return ('/' + fold_case(path)).find("/tests/") != std::string::npos;
  }

  void lower(const frontend::Batch& batch) const override {
    batch.each([](frontend::File& file) { file.unit = php::lower(file.path, file.text); });
  }
};

}  // namespace

const frontend::Language& language() {
  static const Php php;
  return php;
}

}  // namespace cocoa::php
