#include "languages/schemas.h"

#include <absl/strings/ascii.h>
#include <absl/strings/match.h>

#include <array>

#include "itl/builder.h"

namespace cocoa::languages {
namespace {

using frontend::Claim;

constexpr std::array kSchemaFrontEnds{
    frontend::FrontEnd{"SQL", [](std::string_view path) {
                         return source::extension_of(path) == "sql" ? Claim::Offered : Claim::None;
                       }}};

/// A statement starts a line, and ends with a `;` that ends one.
void lower_schema(frontend::File& file) {
  itl::Unit unit{file.path};
  itl::Builder build(unit);
  unit.body = build.add({itl::Op::Block, {1, 1}});
  bool has_tables = false;
  std::size_t start = std::string_view::npos;
  for (std::size_t at = 0, end = 0; at < file.text.size(); at = end + 1) {
    end = std::min(file.text.find('\n', at), file.text.size());
    const absl::string_view line = absl::StripAsciiWhitespace({file.text.data() + at, end - at});
    if (absl::StartsWithIgnoreCase(line, "create table") ||
        absl::StartsWithIgnoreCase(line, "alter table"))
      start = static_cast<std::size_t>(line.data() - file.text.data());
    if (start == std::string_view::npos ||
        (!absl::EndsWith(line, ";") && end + 1 < file.text.size()))
      continue;
    build.text(file.text.substr(start, end - start));
    start = std::string_view::npos;
    has_tables = true;
  }
  if (has_tables) file.unit = std::move(unit);
}

class Schemas final : public frontend::Language {
 public:
  [[nodiscard]] std::string_view name() const override { return "sql"; }
  [[nodiscard]] bool has_code() const override { return false; }
  [[nodiscard]] std::span<const frontend::FrontEnd> front_ends() const override {
    return kSchemaFrontEnds;
  }
  [[nodiscard]] std::string_view why_built(const std::filesystem::path& /*folder*/) const override {
    return {};
  }
  [[nodiscard]] bool is_test(std::string_view /*path*/) const override { return false; }
  void lower(const frontend::Batch& batch) const override { batch.each(lower_schema); }
};

}  // namespace

const frontend::Language& schemas() {
  static const Schemas schemas;
  return schemas;
}

}  // namespace cocoa::languages
