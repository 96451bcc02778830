// The service's commands are programs of their own, so that a scan does not wait for their
// libraries to load.
#pragma once

#include <array>
#include <string>
#include <vector>

namespace cocoa::cli {

struct Handover {
  const char* command;
  const char* program;
  const char* summary;
};

inline constexpr std::array<Handover, 3> kHandovers{{
    {"serve", "cocoa-server", "Run the analysis service"},
    {"admin", "cocoa-server", "Manage the service's accounts, tokens and data"},
    {"remote", "cocoa-remote", "Use an analysis service: upload, request, approve, fetch, scan"},
}};

/// If the first argument is one of those commands, this process becomes its program.
void hand_over(std::vector<std::string> arguments);

}  // namespace cocoa::cli
