// What `authorise` knows: the tasks, with every rule reduced to terms (see flow/term.h).
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "flow/chars.h"
#include "flow/language.h"

namespace cocoa::rules {

enum class Severity : std::uint8_t { Low, Medium, High, Critical };

inline constexpr std::array<std::string_view, 4> kSeverityNames{"low", "medium", "high",
                                                                "critical"};

/// What `--sources` takes. The last stands for the others.
inline constexpr std::array<std::string_view, 7> kSourceKinds{
    "remote", "session", "database", "file", "command", "environment", "all"};

struct Task {
  struct Sink {
    std::string term;
    std::string label;  ///< For people: "mysqli_query()".
    flow::Language language = flow::Language::Any;
  };
  struct Source {
    std::string term;
    std::string label;
    std::string kind;  ///< As in `--sources`.
    flow::Chars supplies = flow::chars::kAll;
  };
  struct Sanitiser {
    std::string term;
    flow::Chars keeps = 0;
  };
  struct PassThrough {
    std::string result_term;
    std::string argument_term;
  };

  std::string id;
  std::string title;
  std::string advice;
  unsigned cwe = 0;  ///< 0: none.
  Severity severity = Severity::Medium;
  std::vector<Sink> sinks;
  std::vector<Source> sources;
  std::vector<Sanitiser> sanitisers;
  std::vector<PassThrough> pass_throughs;
  bool by_default = true;  ///< Otherwise it runs only when it is named, or with "all".
};

}  // namespace cocoa::rules
