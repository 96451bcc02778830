#pragma once

#include <string>

#include "service/client/transport.h"

namespace cocoa::service::client {

/// What to do about a refusal that the service did not write. It usually comes from a proxy.
std::string explain_foreign_reply(const Message& message, const Reply& reply);

}  // namespace cocoa::service::client
