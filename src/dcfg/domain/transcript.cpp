#include "dcfg/domain/transcript.h"

#include <absl/strings/ascii.h>
#include <absl/strings/match.h>

namespace cocoa::dcfg {

const Transcript::Text* Transcript::latest_text(NodeId node) const {
  if (!is_text(node)) return nullptr;
  return &*std::find_if(texts.rbegin(), texts.rend(),
                        [&](const Text& each) { return each.node == node; });
}

bool Transcript::is_statement(std::string_view text) {
  const absl::string_view start = absl::StripLeadingAsciiWhitespace({text.data(), text.size()});
  for (const absl::string_view verb :
       {"select", "insert", "update", "replace", "delete", "create"}) {
    if (start.size() > verb.size() && absl::ascii_isspace(start[verb.size()]) &&
        absl::StartsWithIgnoreCase(start, verb))
      return true;
  }
  return false;
}

}  // namespace cocoa::dcfg
