#include "java/language.h"

#include <algorithm>
#include <array>

#include "java/compilation.h"
#include "java/syntax/highlight.h"
#include "java/templates/templates.h"
#include "java/vocabulary.h"

namespace cocoa::java {
namespace {

using frontend::Claim;

Claim claim_java(std::string_view path) {
  return source::extension_of(path) == "java" ? Claim::Certain : Claim::None;
}

Claim claim_xml(std::string_view path) {
  return source::extension_of(path) == "xml" ? Claim::Offered : Claim::None;
}

Claim claim_properties(std::string_view path) {
  return source::extension_of(path) == "properties" ? Claim::Offered : Claim::None;
}

bool recognises_mapper(std::string_view /*path*/, std::string_view text) { return is_mapper(text); }

const std::array kFrontEnds{
    frontend::FrontEnd{"Java", claim_java, nullptr, highlight},
    frontend::FrontEnd{"MyBatis", claim_xml, recognises_mapper},
    templates::jsp(),
    templates::thymeleaf(),
    templates::unread(),
    frontend::FrontEnd{"properties", claim_properties},
};

bool is_java(const frontend::File& file) { return file.front_end == kFrontEnds.data(); }

class Java final : public frontend::Language {
 public:
  [[nodiscard]] std::string_view name() const override { return vocabulary::kLanguage; }

  [[nodiscard]] std::span<const frontend::FrontEnd> front_ends() const override {
    return kFrontEnds;
  }

  /// These names are common for packages too, so only the build's file beside them decides.
  [[nodiscard]] std::string_view why_built(const std::filesystem::path& folder) const override {
    const auto lies_beside = [&](const char* name) {
      std::error_code unused;
      return std::filesystem::is_regular_file(folder.parent_path() / name, unused);
    };
    const std::string name = folder.filename().string();
    if (name == "target" && lies_beside("pom.xml")) return "holds what Maven builds";
    if ((name == "build" || name == "out" || name == ".gradle") &&
        (lies_beside("build.gradle") || lies_beside("build.gradle.kts")))
      return "holds what Gradle builds";
    return {};
  }

  /// The source sets of Maven and Gradle: src/test, src/it, src/integrationTest, src/testFixtures.
  [[nodiscard]] bool is_test(std::string_view path) const override {
    const std::string rooted = '/' + std::string(path);
    const std::size_t sources = rooted.find("/src/");
    if (sources == std::string::npos)
      return path.starts_with("test/") || path.starts_with("tests/");
    const std::string_view rest = std::string_view(rooted).substr(sources + 5);
    const std::string_view set = rest.substr(0, rest.find('/') + 1);
    return set == "test/" || set == "it/" || set == "testFixtures/" || set.ends_with("Test/") ||
           set.ends_with("-test/");
  }

  void lower(const frontend::Batch& batch) const override {
    const auto index_of = [&](const frontend::File& file) {
      return static_cast<std::size_t>(&file - batch.files.data());
    };
    Compilation compilation(batch.files.size());
    std::vector<std::vector<std::string>> statements(batch.files.size());
    const templates::Site site(batch.files);
    std::vector<std::optional<templates::Translation>> pages(batch.files.size());
    batch.each([&](frontend::File& file) {
      if (is_java(file)) {
        compilation.read(index_of(file), {file.path, file.text, {}, is_test(file.path)});
      } else if (const auto& page = pages[index_of(file)] = templates::translate(site, file)) {
        compilation.read(index_of(file), {file.path, page->code.text(), {}, is_test(file.path)});
      } else if (claim_xml(file.path) != Claim::None && is_mapper(file.text)) {
        file.unit = lower_mapper(file.path, file.text, statements[index_of(file)]);
      }
    });
    Resources resources;
    for (const std::vector<std::string>& names : statements)
      resources.statements.insert(names.begin(), names.end());

    for (frontend::File& file : batch.files) {
      if (claim_properties(file.path) != Claim::None && !is_test(file.path) &&
          resources.add_properties(file.path, file.text))
        file.unit = frontend::empty_unit(file.path);
    }

    compilation.link([&](const std::function<void(std::size_t)>& step) {
      batch.each([&](const frontend::File& file) { step(index_of(file)); });
    });
    batch.each([&](frontend::File& file) {
      const auto& page = pages[index_of(file)];
      if (is_java(file) || page) file.unit = compilation.lower(index_of(file), resources);
      if (page) templates::relocate(*page, file);
    });
  }
};

}  // namespace

const frontend::Language& language() {
  static const Java java;
  return java;
}

}  // namespace cocoa::java
