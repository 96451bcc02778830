#include "frontend/claims.h"

#include <algorithm>

namespace cocoa::frontend {

Claimant claimant_in(const Language& language, std::string_view path, std::string_view text) {
  Claimant found;
  for (const FrontEnd& front_end : language.front_ends()) {
    const Claim claim = front_end.claim(path);
    if (claim == Claim::Certain || (claim == Claim::ByContent && front_end.accepts(path, text)))
      return {&front_end, Claim::Certain};
    if (claim == Claim::Offered && found.front_end == nullptr) found = {&front_end, claim};
  }
  return found;
}

Claim Claims::claim(std::string_view path) const {
  Claim strongest = Claim::None;
  for (const Language* language : languages_) {
    for (const FrontEnd& front_end : language->front_ends())
      strongest = std::max(strongest, front_end.claim(path));
  }
  return strongest;
}

Claim Claims::settle(std::string_view path, std::string_view start) const {
  Claim strongest = Claim::None;
  for (const Language* language : languages_)
    strongest = std::max(strongest, claimant_in(*language, path, start).claim);
  return strongest;
}

std::string_view Claims::why_built(const std::filesystem::path& folder) const {
  for (const Language* language : languages_) {
    if (const std::string_view why = language->why_built(folder); !why.empty()) return why;
  }
  return {};
}

}  // namespace cocoa::frontend
