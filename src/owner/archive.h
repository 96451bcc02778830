// A whole tree as one string, for `encrypt --with-source` and `restore`. Each item has a name and
// no path, so that no archive can point outside the folder that it is restored to.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cocoa::owner {

inline constexpr unsigned kMaxArchiveDepth = 200;

/// An item of an archive, whose bytes it refers to.
struct Archived {
  enum class Kind : std::uint8_t { Folder, File, Link };

  Kind kind = Kind::Folder;
  std::string_view name;
  std::uint32_t mode = 0;
  std::string_view bytes;       ///< A file's content, or a link's target.
  std::vector<Archived> items;  ///< A folder's, by name.

  /// The content of the regular file at a relative path. Links are not followed.
  [[nodiscard]] std::optional<std::string_view> file_at(std::string_view path) const;
};

/// Everything at `source`, a folder or a file, but for the file `leave_out`. What cannot be read is
/// an error. Sockets, pipes and devices are left out, with a word to `warn` if it is set.
std::string pack_tree(const std::filesystem::path& source, const std::filesystem::path& leave_out,
                      const std::function<void(const std::string&)>& warn);

/// The root folder. `name` is what messages call the file that the archive came from.
Archived read_archive(std::string_view archive, const std::string& name);

/// Writes the items of `root` into `target`, which is made if need be, and returns the number of
/// files. If any of them is there already, it writes nothing. It follows no link below `target`.
std::size_t restore_tree(const Archived& root, const std::filesystem::path& target);

}  // namespace cocoa::owner
