// Which front end a file belongs to.
#pragma once

#include <string_view>

#include "frontend/front_end.h"

namespace cocoa::frontend {

struct Claimant {
  const FrontEnd* front_end = nullptr;
  Claim claim = Claim::None;  ///< Never ByContent.
};

/// The first front end of `language` that is sure of the file, or else the first it is offered to.
Claimant claimant_in(const Language& language, std::string_view path, std::string_view text);

/// What the languages together want from a tree.
class Claims final : public source::Selection {
 public:
  explicit Claims(Languages languages) : languages_(languages) {}

  [[nodiscard]] Claim claim(std::string_view path) const override;
  [[nodiscard]] Claim settle(std::string_view path, std::string_view start) const override;
  [[nodiscard]] std::string_view why_built(const std::filesystem::path& folder) const override;

 private:
  Languages languages_;
};

}  // namespace cocoa::frontend
