#include "dcfg/storage/places.h"

#include <absl/strings/ascii.h>

#include <algorithm>

#include "dcfg/storage/limits.h"

namespace cocoa::dcfg::storage {
namespace {

constexpr std::size_t kNone = std::string_view::npos;

bool is_partial(std::string_view name) { return name.find(kAnyText) != kNone; }

std::string_view known_start(std::string_view name) { return name.substr(0, name.find(kAnyText)); }
std::string_view known_end(std::string_view name) { return name.substr(name.rfind(kAnyText) + 1); }

std::size_t letters_in(std::string_view name) {
  return static_cast<std::size_t>(std::count_if(name.begin(), name.end(), [](char byte) {
    return absl::ascii_isalnum(static_cast<unsigned char>(byte));
  }));
}

bool matches(std::string_view outline, std::string_view name) {
  if (!name.starts_with(known_start(outline))) return false;
  name.remove_prefix(known_start(outline).size());
  outline.remove_prefix(known_start(outline).size() + 1);
  for (; is_partial(outline); outline.remove_prefix(known_start(outline).size() + 1)) {
    const std::size_t at = name.find(known_start(outline));
    if (at == kNone) return false;
    name.remove_prefix(at + known_start(outline).size());
  }
  return name.ends_with(outline);
}

/// Removes the last segment of a path, and returns it.
std::string_view take_last(std::string_view& path) {
  const std::size_t slash = path.rfind('/');
  const std::string_view last = path.substr(slash + 1);
  path = path.substr(0, slash == kNone ? 0 : slash);
  return last;
}

/// Whether what is written to one path is unlikely to be read from the other, even if they fit.
bool are_kept_apart(std::string_view read, std::string_view written) {
  const std::string_view file = take_last(written);
  // A cache gives each reader what that reader would compute, and not what the others put there.
  if (is_partial(file) && (file.starts_with("cache") || take_last(written) == "cache")) return true;
  // A log whose name is not known is not the file of settings beside it.
  return letters_in(file) == 0 && letters_in(take_last(read)) != 0;
}

/// Whether some text fits both.
bool may_be_equal(std::string_view a, std::string_view b) {
  if (!is_partial(a)) std::swap(a, b);
  if (!is_partial(b)) return is_partial(a) ? matches(a, b) : a == b;
  return (known_start(a).starts_with(known_start(b)) ||
          known_start(b).starts_with(known_start(a))) &&
         (known_end(a).ends_with(known_end(b)) || known_end(b).ends_with(known_end(a)));
}

}  // namespace

bool names_meet(std::string_view a, std::string_view b) {
  if (a == b) return true;
  const bool share_something = !is_partial(a) || !is_partial(b) ||
                               (!known_start(a).empty() && !known_start(b).empty()) ||
                               (!known_end(a).empty() && !known_end(b).empty());
  return share_something && may_be_equal(a, b);
}

bool tables_meet(std::string_view a, std::string_view b) {
  const auto without_prefix = [](std::string_view name) {
    return name.substr(std::min(name.size(), name.find_first_not_of("*_")));
  };
  const auto could_be = [&](std::string_view prefixed, std::string_view other) {
    if (!prefixed.starts_with(kAnyText)) return false;
    if (names_meet(without_prefix(prefixed), without_prefix(other))) return true;
    return !other.starts_with(kAnyText) &&
           names_meet(without_prefix(prefixed), other.substr(other.find('_') + 1));
  };
  if (a.starts_with(kAnyText) || b.starts_with(kAnyText)) return could_be(a, b) || could_be(b, a);
  return names_meet(a, b);
}

bool paths_meet(std::string_view a, std::string_view b) {
  if (are_kept_apart(a, b)) return false;
  bool share_something = false;
  for (bool is_file = true; !a.empty() && !b.empty(); is_file = false) {
    const std::string_view first = take_last(a);
    const std::string_view second = take_last(b);
    // `*.xml` could be `cache_*`, but programs that spell them so mean different files.
    const bool are_spelled = letters_in(first) > 0 && letters_in(second) > 0;
    if (!(are_spelled ? names_meet(first, second) : may_be_equal(first, second))) return false;

    // Folders such as `tmp*` and `tmp` are too common to tie two files by.
    share_something = share_something || (is_known_path(first) && is_known_path(second) &&
                                          (is_file || is_partial(first) == is_partial(second)));
  }
  return share_something;
}

std::string name_outline(std::string_view text) {
  std::string name;
  for (const char byte : text) {
    const bool is_unknown = byte == sql::kHole || byte == kAnyText;
    if (!is_unknown || !name.ends_with(kAnyText)) name += is_unknown ? kAnyText : byte;
  }
  return name;
}

std::string path_outline(std::string_view text) {
  std::string whole = name_outline(text);
  std::replace(whole.begin(), whole.end(), '\\', '/');
  std::string path;
  std::size_t climbs = 0;
  for (std::string_view rest = whole; !rest.empty();) {
    std::string_view segment = take_last(rest);
    // An unknown start is a folder, whether or not a slash follows it.
    if (rest.empty() && segment.starts_with(kAnyText)) segment.remove_prefix(1);
    // The folders above the root of the program are spelled with control characters.
    if (segment.empty() || segment == "." ||
        absl::ascii_iscntrl(static_cast<unsigned char>(segment[0])))
      continue;
    if (segment == "..") {
      ++climbs;
    } else if (climbs > 0) {
      --climbs;
    } else {
      path.insert(0, std::string(segment) + (path.empty() ? "" : "/"));
    }
  }
  return path;
}

bool is_known_name(std::string_view name) {
  return letters_in(name) >= (is_partial(name) ? kLeastLetters : 1);
}

// Many files share an extension.
bool is_known_path(std::string_view path) {
  const std::size_t dot = path.rfind('.');
  const bool has_extension = dot != kNone && path.find('/', dot) == kNone;
  return is_known_name(has_extension ? path.substr(0, dot) : path);
}

}  // namespace cocoa::dcfg::storage
