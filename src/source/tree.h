// Finds the source files of a folder, as docs/source-trees.md describes.
#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <string>
#include <vector>

#include "source/selection.h"

namespace cocoa::source {

/// A larger file is skipped, and reported.
inline constexpr std::uint64_t kMaxFileBytes = std::uint64_t{16} << 20U;

struct File {
  std::string path;  ///< Relative to the root, with '/'. Any bytes that a file name can hold.
  std::uint64_t size = 0;
  bool is_dependency = false;  ///< Under a `vendor` folder.
  bool is_offered = false;     ///< Its claim is Claim::Offered.
};

/// A source file, or a folder that may hold some, that was not read.
struct Skipped {
  std::string path;
  std::string reason;  ///< "cannot be read: Permission denied"
  bool on_request =
      false;  ///< An ignore file or --exclude said so: it is no fault, even if strict.
};

struct Tree {
  std::filesystem::path root;    ///< The folder that was named, or the named file's folder.
  std::vector<File> files;       ///< By path.
  std::vector<Skipped> skipped;  ///< By path.
  std::vector<std::string> idle_excludes;  ///< The patterns that matched nothing.
};

/// Lists `path`, a folder or one file of any name. `excludes` are gitignore patterns, relative to
/// the root. Throws if `path` itself cannot be read.
Tree find_files(const std::filesystem::path& path, const Selection& selection,
                std::span<const std::string> excludes);

/// The bytes of a regular file. Throws an Error whose message is the cause alone, without the path,
/// if it is anything else, is unreadable or is larger than kMaxFileBytes. It never blocks.
std::string read_file(const std::filesystem::path& path);

}  // namespace cocoa::source
