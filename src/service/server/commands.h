#pragma once

#include "service/common/make_commands.h"

namespace cocoa::service {

Commands serve_commands();
Commands admin_commands();

}  // namespace cocoa::service
