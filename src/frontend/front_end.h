// What a language, and each kind of file that belongs to it, must provide.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "frontend/ink.h"
#include "itl/unit.h"
#include "source/selection.h"

namespace cocoa::frontend {

using source::Claim;

/// One kind of file: PHP, Twig, Java, JSP, a mapper's XML. Paths are relative to the root, with
/// '/'.
struct FrontEnd {
  std::string_view name;  ///< "Twig"

  /// What the path alone says.
  Claim (*claim)(std::string_view path) = nullptr;

  /// Whether a file that is claimed ByContent is of this kind. `text` is normalised, and may be
  /// only the file's start. `path` is empty for a file of another name that the user asks for. For
  /// an Offered file it is a guess, which only picks the highlighter. Without this function, the
  /// answer is yes.
  bool (*recognises)(std::string_view path, std::string_view text) = nullptr;

  /// The colour of each byte, for any bytes. Without this function, all are plain.
  std::vector<Ink> (*highlight)(std::string_view text) = nullptr;

  [[nodiscard]] bool accepts(std::string_view path, std::string_view text) const {
    return recognises == nullptr || recognises(path, text);
  }
};

struct File {
  std::string path;
  std::string_view text;  ///< As source::normalise gives it. Lines and columns refer to this.
  const FrontEnd* front_end = nullptr;  ///< The first of its language to claim it.
  bool is_offered = false;              ///< Its claim was Claim::Offered.
  bool is_dependency = false;

  /// For the language to fill in. Only an offered file may be left without one, and is then no part
  /// of the program. A file that only changes how others are read gets `empty_unit`, so that the
  /// index commits to it.
  std::optional<itl::Unit> unit;
  /// For an offered file without a unit that reports should list as skipped: a constant text.
  std::string_view why_unread;
};

/// All the files of one language in a tree.
struct Batch {
  std::span<File> files;  ///< By path.

  /// Calls a function for each file, in parallel and the largest first. A language may make any
  /// number of such passes.
  std::function<void(const std::function<void(File& file)>&)> each;
};

/// A language with its templates and its configuration files. Threads may share it.
class Language {
 public:
  virtual ~Language() = default;

  /// As itl::Unit::language has it, which is set for every unit that `lower` makes: "php".
  [[nodiscard]] virtual std::string_view name() const = 0;

  /// False for files that only describe the code of other languages. They are all offered.
  [[nodiscard]] virtual bool has_code() const { return true; }

  /// In the order in which they may claim a file. The first is the language itself.
  [[nodiscard]] virtual std::span<const FrontEnd> front_ends() const = 0;

  /// Why a folder holds built or generated code, such as "holds what Maven builds", or nothing.
  /// `folder` can be opened. Such a folder is left out, unless the user takes it back.
  [[nodiscard]] virtual std::string_view why_built(const std::filesystem::path& folder) const = 0;

  /// Whether a file is a test, whose input is no attacker's.
  [[nodiscard]] virtual bool is_test(std::string_view path) const = 0;

  /// Gives the files their units. Any text gives a well-formed unit, with what was not understood
  /// among its problems. It is not called if the tree has none of its code.
  virtual void lower(const Batch& batch) const = 0;
};

using Languages = std::span<const Language* const>;

/// A well-formed unit with no code.
itl::Unit empty_unit(std::string path);

/// The colour of each byte of a file, by the front end that its path and text suggest.
std::vector<Ink> highlight(Languages languages, std::string_view path, std::string_view text);

}  // namespace cocoa::frontend
