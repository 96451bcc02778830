#include "itl/builder.h"

#include <algorithm>
#include <functional>

namespace cocoa::itl {

Builder::Builder(Unit& unit) : unit_(unit), heights_(1), slots_(256) {
  unit_.nodes.assign(1, Node{});
  unit_.text_offsets.assign(2, 0);
}

TextId& Builder::slot_of(std::string_view characters) {
  const std::size_t mask = slots_.size() - 1;
  std::size_t slot = std::hash<std::string_view>()(characters) & mask;
  while (slots_[slot] != 0 && unit_.text(slots_[slot]) != characters) slot = (slot + 1) & mask;
  return slots_[slot];
}

TextId Builder::text(std::string_view characters) {
  if (characters.empty()) return 0;
  TextId& slot = slot_of(characters);
  if (slot != 0) return slot;

  const auto id = slot = static_cast<TextId>(unit_.text_offsets.size() - 1);
  unit_.characters += characters;
  unit_.text_offsets.push_back(static_cast<std::uint32_t>(unit_.characters.size()));
  if (id > slots_.size() / 2) {
    slots_.assign(slots_.size() * 4, 0);
    for (TextId known = 1; known <= id; ++known) slot_of(unit_.text(known)) = known;
  }
  return id;
}

NodeId Builder::add_node(const Head& head, std::span<const NodeId> children) {
  std::uint16_t height = 0;
  for (const NodeId child : children) height = std::max(height, heights_[child]);
  if (height + 1U >= kMaxDepth) {
    problem(head.position.line, "code is nested too deeply: this part was not analysed");
    return add_node({Op::Null, head.position}, {});
  }
  unit_.nodes.push_back({head.op, head.flags, head.position.column, head.position.line, head.text,
                         static_cast<std::uint32_t>(unit_.children.size()),
                         static_cast<std::uint32_t>(children.size())});
  for (const NodeId child : children) unit_.children.push_back(child);
  heights_.push_back(static_cast<std::uint16_t>(height + 1));
  return static_cast<NodeId>(unit_.nodes.size() - 1);
}

NodeId Builder::close(const Head& head, std::size_t mark) {
  const NodeId node = add_node(head, pushed(mark));
  drop(mark);
  return node;
}

void Builder::problem(std::uint32_t line, std::string_view message) {
  constexpr std::size_t kMaxProblems = 100;
  auto& problems = unit_.problems;
  const auto on_line = [&](const Problem& known) { return known.line == line; };
  if (problems.size() < kMaxProblems && std::none_of(problems.begin(), problems.end(), on_line)) {
    problems.push_back({line, std::string(message)});
  }
}

}  // namespace cocoa::itl
