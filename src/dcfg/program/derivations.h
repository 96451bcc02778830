// Which parameters the variables of one function are made from, judged without running it.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>

#include "dcfg/program/library.h"

namespace cocoa::dcfg {

/// Bit i of each answer stands for parameter i.
class Derivations {
 public:
  Derivations(const itl::Unit& unit, const itl::Function& function, const Library& library);

  /// Takes in an assignment or a loop. Call it for each node of the body, in order.
  void note(const itl::Node& node);

  /// The parameters whose constant text would show in the value of `node`.
  [[nodiscard]] std::uint64_t spelled_by(const itl::Node& node) const;
  /// Those that have any part in it.
  [[nodiscard]] std::uint64_t affected_by(const itl::Node& node) const;

 private:
  struct Origins {
    std::uint64_t spelled = 0;
    std::uint64_t affected = 0;
  };

  /// Numbers a variable, or a field of the receiver. Anything else is 0.
  [[nodiscard]] std::uint64_t number_of(const itl::Node& place) const;
  [[nodiscard]] Origins origins_of(const itl::Node& place) const;
  void assign(const itl::Node& target, Origins value);

  const itl::Unit& unit_;
  const Library& library_;
  absl::flat_hash_map<std::uint64_t, Origins> origins_;
};

}  // namespace cocoa::dcfg
