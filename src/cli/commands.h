#pragma once

#include <memory>

#include "command/command.h"

namespace cocoa::cli {

std::unique_ptr<Command> keygen_command();
std::unique_ptr<Command> encrypt_command();
std::unique_ptr<Command> authorise_command();
std::unique_ptr<Command> analyse_command();
std::unique_ptr<Command> reveal_command();
std::unique_ptr<Command> scan_command();
std::unique_ptr<Command> restore_command();
std::unique_ptr<Command> exposure_command();
std::unique_ptr<Command> opening_command();
std::unique_ptr<Command> verify_command();
std::unique_ptr<Command> inspect_command();
std::unique_ptr<Command> tasks_command();
std::unique_ptr<Command> lsp_command();

}  // namespace cocoa::cli
