// PHP's rules for resolving a name against the namespace and its imports.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>

namespace cocoa::php {

class Names {
 public:
  enum class Of : std::uint8_t { Class, Function, Constant };

  /// Canonical, as itl/op.h defines it.
  struct Resolved {
    std::string name;
    bool or_global = false;  ///< If nothing has this name, its last segment is tried.
  };

  /// Starts a namespace, which has no imports yet.
  void enter(std::string_view space);
  /// With no alias, the name's last segment is the alias.
  void import(Of kind, std::string_view name, std::string_view alias);

  [[nodiscard]] Resolved resolve(Of kind, std::string_view written) const;
  /// The name of something that is declared here.
  [[nodiscard]] std::string declare(Of kind, std::string_view written) const;
  /// As it was written.
  [[nodiscard]] const std::string& space() const { return space_; }

 private:
  [[nodiscard]] const std::string* imported(Of kind, std::string_view alias) const;

  std::string space_;
  std::array<std::map<std::string, std::string>, 3> imports_;
};

}  // namespace cocoa::php
