#include "service/store/connection.h"

#include <fmt/format.h>

#include "service/store/rejection.h"

namespace cocoa::service {

std::string Connection::expand(std::string_view sql) const {
  const Dialect& words = dialect();
  return fmt::format(fmt::runtime(sql), fmt::arg("now", words.now),
                     fmt::arg("serial", words.serial), fmt::arg("blob", words.blob),
                     fmt::arg("begin", words.begin), fmt::arg("exclusive", words.exclusive),
                     fmt::arg("for_update", words.for_update),
                     fmt::arg("skip_locked", words.skip_locked));
}

void Connection::throw_conflict() {
  throw Rejection(Reason::Conflict, "another call changed or deleted this at the same time");
}

}  // namespace cocoa::service
