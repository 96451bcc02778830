// The owner's first step: from a source tree to an index.
#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "base/buffer.h"
#include "index/index.h"
#include "keys/identity.h"
#include "owner/audit/manifest.h"
#include "owner/catalogue.h"
#include "owner/index_keys.h"
#include "rules/load.h"
#include "scheme/owner_side.h"

namespace cocoa::owner {

struct SourceOptions {
  index::Scheme scheme = index::Scheme::Flow;
  std::vector<std::string> excludes;    ///< Gitignore patterns.
  std::vector<rules::RulesFile> rules;  ///< Read for their models of libraries.
  unsigned jobs = 0;                    ///< 0: one for each core. It changes no finding.
  /// Optional. Called after each file, by one thread at a time.
  std::function<void(std::size_t done, std::size_t total)> progress;
};

/// A source tree, read and compiled for one scheme.
struct Project {
  std::filesystem::path source;  ///< The folder or file that was named.
  index::Scheme scheme = index::Scheme::Flow;
  std::unique_ptr<scheme::Compiled> compiled;
  Catalogue catalogue;
  std::vector<std::string> texts;  ///< One for each of the catalogue's files.
  /// As in its SourceOptions. An index commits to them, so that it can be made again.
  std::vector<std::string> excludes;
  std::vector<rules::RulesFile> rules;
  std::vector<std::string> warnings;  ///< What is amiss in the options.
};

Project load_project(const std::filesystem::path& source, const SourceOptions& options);

struct EncryptOptions {
  bool with_source = false;
  bool pad = false;
  unsigned jobs = 0;
  /// Not to be archived, if it lies in the tree: the index that this one replaces.
  std::filesystem::path output;
  /// Optional. Told of each thing in the tree that `with_source` cannot keep, such as a socket.
  std::function<void(const std::string& message)> warn;
  GrantSettings settings;
};

/// Index::bytes is the file to write.
index::Index encrypt(const Project& project, const keys::Identity& owner,
                     const EncryptOptions& options = {});

struct Encrypted {
  index::Index index;
  std::unique_ptr<scheme::Compiled> shuffled;  ///< What it holds, in a scheme that shuffles.
};

/// The same, for a caller that goes on to authorise.
Encrypted encrypt_and_keep(const Project& project, const keys::Identity& owner,
                           const EncryptOptions& options);

/// The entries of a shuffled program, then dummies up to `count`. They follow from `keys` alone.
Buffer make_entries(const scheme::Compiled& program, const IndexKeys& keys, std::size_t count,
                    unsigned jobs);

}  // namespace cocoa::owner
