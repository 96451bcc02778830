// The protocol's steps on a program that a test spells out.
#pragma once

#include <array>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "analyser/analyse.h"
#include "owner/authorise.h"
#include "owner/encrypt.h"
#include "owner/reveal.h"
#include "support/scratch.h"

namespace cocoa::testing {

inline constexpr std::array kSchemes{index::Scheme::Flow, index::Scheme::Ore};

const keys::Identity& owner_key();

/// The built-in tasks with these ids, or all of them.
const std::vector<rules::Task>& tasks_named(const std::vector<std::string>& ids = {});

/// "task path:line" for each finding.
std::set<std::string> places_in(const report::Report& report);

/// The index of a folder that holds `code` in the file page.php.
index::Index encrypt_code(const std::string& code, index::Scheme scheme = index::Scheme::Flow,
                          const owner::EncryptOptions& options = {});

struct Session {
  Session(const index::Index& index, const std::vector<rules::Task>& tasks)
      : owned(index, owner_key()),
        grant(owner::draft_grant(owned, tasks)),
        result(analyser::analyse(owned.index(), grant, "grant", 1)) {}

  [[nodiscard]] report::Report reveal() const { return owner::reveal(owned, result, "result"); }
  [[nodiscard]] scheme::Exposure expose() const {
    return analyser::expose(owned.index(), grant, "grant");
  }

  owner::OwnedIndex owned;
  index::Grant grant;
  index::Result result;
};

}  // namespace cocoa::testing
