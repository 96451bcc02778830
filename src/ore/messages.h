// What this scheme puts in a grant and in a result (docs/ore.md). Readers take hostile bytes.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ore/detector.h"
#include "ore/entry.h"

namespace cocoa::ore {

struct Query {
  TokenKeys sink;
  TokenKeys sanitiser;
  std::vector<TokenKeys> inputs;
};

std::string write_query(const Query& query);
Query read_query(std::string_view bytes, const std::string& name);

std::string write_verdict(const Verdict& verdict);
Verdict read_verdict(std::string_view bytes, const std::string& name);

}  // namespace cocoa::ore
