#include "service/common/ids.h"

#include <fmt/format.h>

#include <cctype>

#include "base/error.h"

namespace cocoa::service {

std::string id_prefix(std::string_view what, std::string typed) {
  for (char& digit : typed) {
    digit = static_cast<char>(std::tolower(static_cast<unsigned char>(digit)));
  }
  if (!typed.empty() && typed.size() <= kIdDigits &&
      typed.find_first_not_of("0123456789abcdef") == std::string::npos) {
    return typed;
  }
  throw Error(ErrorKind::Usage,
              fmt::format("the id of {} is {} hexadecimal digits, of which the first few will do",
                          what, kIdDigits));
}

std::string only_id(std::string_view kind, const std::string& prefix,
                    std::vector<std::string> ids) {
  std::erase_if(ids, [&](const std::string& id) { return !id.starts_with(prefix); });
  if (ids.size() == 1) return ids[0];
  throw Error(ErrorKind::Usage,
              ids.empty() ? fmt::format("no such {}: no id starts with {}", kind, prefix)
                          : fmt::format("more than one {} starts with {}: {}. Give more digits",
                                        kind, prefix, fmt::join(ids, ", ")));
}

}  // namespace cocoa::service
