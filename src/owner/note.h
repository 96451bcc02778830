// The owner's note to itself: the tasks of a grant, with all their names. It travels to the
// analyser and back under seal, so that `reveal` needs no rules file.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "owner/owned_index.h"
#include "rules/task.h"

namespace cocoa::owner {

std::string encode_tasks(std::span<const rules::Task> tasks);
/// `name` is what messages call the file that the bytes came from.
std::vector<rules::Task> decode_tasks(std::string_view bytes, const std::string& name);

struct Note {
  std::string release;  ///< That made the grant.
  std::vector<rules::Task> tasks;
};

std::string seal_note(const UnsealedIndex& index, std::span<const rules::Task> tasks);
/// Of any version. Throws Forged unless it was sealed for this index.
Note read_note(const UnsealedIndex& index, std::string_view note, const std::string& name);

inline std::vector<rules::Task> open_note(const UnsealedIndex& index, std::string_view note,
                                          const std::string& name) {
  return read_note(index, note, name).tasks;
}

}  // namespace cocoa::owner
