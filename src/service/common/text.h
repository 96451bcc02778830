// Text that the server's commands and the client's both handle.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cocoa::service {

using Cells = std::vector<std::string>;

/// Aligned columns under `headings`, safe for a terminal whatever the cells hold.
std::string table_text(const Cells& headings, std::vector<Cells> rows);

/// Somebody else's lines, safe for a terminal, and each marked so that none can pass for ours.
std::string quotation(std::string_view text);

/// A value from a file, without the byte-order mark and white space that an editor may have added.
std::string trimmed(std::string_view text);

}  // namespace cocoa::service
