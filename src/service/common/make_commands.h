#pragma once

#include <memory>
#include <vector>

#include "command/command.h"

namespace cocoa::service {

using Commands = std::vector<std::unique_ptr<cli::Command>>;

/// One of each, in the order in which the help lists them.
template <typename... Kinds>
Commands make_commands() {
  Commands commands;
  (commands.push_back(std::make_unique<Kinds>()), ...);
  return commands;
}

}  // namespace cocoa::service
