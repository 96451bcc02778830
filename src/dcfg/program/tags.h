// What a program's own annotations say of its functions, as in `@psalm-taint-sink html $text`.
// Each word of such a tag makes a channel, "psalm-taint-sink:html", and tasks say what that means.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "dcfg/graph/symbols.h"
#include "dcfg/program/language.h"

namespace cocoa::dcfg {

struct Tag {
  std::string channel;
  /// The argument, from 0, that goes into the channel. Without one, the result comes out of it.
  std::optional<std::size_t> argument;
  bool is_variadic = false;  ///< So do the later arguments.
};

/// By callee, as terms spell it.
using Tags = absl::flat_hash_map<Symbol, std::vector<Tag>>;

Tags tags_in(std::span<const itl::Unit> units, const std::vector<bool>& members,
             const Language& language, Symbols& symbols);

}  // namespace cocoa::dcfg
