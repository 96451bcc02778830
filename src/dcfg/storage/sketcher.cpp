#include "dcfg/storage/sketcher.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_split.h>

#include <algorithm>

namespace cocoa::dcfg::storage {
namespace {

static_assert(kHole == sql::kHole);

/// Settings such as `$config['users_table']` and helpers such as `table('users')` often get their
/// values where no walk can see them. Then that word stands for the table, unless it could be
/// any's.
std::string table_in_setting(std::string_view setting) {
  if (setting.starts_with(kHole)) setting.remove_prefix(1);
  const std::string lower = absl::AsciiStrToLower({setting.data(), setting.size()});
  std::string name;
  for (const absl::string_view word : absl::StrSplit(lower, '_', absl::SkipEmpty())) {
    if (word == "prefix" || word == "where" || word == "join") return "";
    if (word != "table" && word != "tablename" && word != "tbl" && word != "name" && word != "db")
      (name += name.empty() ? "" : "_").append(word.data(), word.size());
  }
  return name.size() < kLeastLetters || has_hole(name) ? "" : "{" + name + "}";
}

}  // namespace

Sketcher::Choice Sketcher::choice_of(Located hole, const Filling& filling) {
  if (filling.text != nullptr) return {filling.text, filling.stack, kClean};
  return {filling.outline.data(), hole.stack, hole.value.node};
}

void Sketcher::append(Sketch& sketch, std::string_view outline) {
  sketch.text.characters += outline;
  sketch.origins.insert(sketch.origins.end(), std::count(outline.begin(), outline.end(), kHole),
                        kTried);
  sketch.text.holes.resize(sketch.origins.size(), {clean()});
}

void Sketcher::append(Sketch& sketch, Transcript::Piece piece, Stack stack,
                      std::uint32_t origin) const {
  if (piece.node == kClean && (piece.fact == kNull || piece.fact == kUnset)) return;
  if (const auto text = world_.facts.constant(piece.fact)) return append(sketch, *text);
  sketch.text.characters += kHole;
  sketch.text.holes.push_back({{piece.node, piece.fact}, stack});
  sketch.origins.push_back(origin);
}

void Sketcher::fill(Sketch& sketch, sql::Hole hole, const Filling& filling) {
  Sketch part;
  append(part, filling.outline);
  if (filling.text != nullptr) {
    origins_.push_back({filling.text, filling.stack, sketch.origins[hole]});
    for (const auto piece : world_.values.transcript.pieces_of(*filling.text))
      append(part, piece, filling.stack, static_cast<std::uint32_t>(origins_.size() - 1));
  }
  Text& text = sketch.text;
  std::size_t at = text.characters.find(kHole);
  for (sql::Hole i = 0; i < hole; ++i) at = text.characters.find(kHole, at + 1);
  text.characters.replace(at, 1, part.text.characters);
  const auto splice = [&](auto& whole, const auto& piece) {
    whole.insert(whole.erase(whole.begin() + hole), piece.begin(), piece.end());
  };
  splice(text.holes, part.text.holes);
  splice(sketch.origins, part.origins);
  if (filling.element != kAnyField) text.element = filling.element;
}

bool Sketcher::is_open(const Fillings& fillings) const {
  return !fillings.ports.empty() &&
         callers_ >= (fillings.is_in_holder ? Callers::ArgumentsAndFields : Callers::Arguments);
}

void Sketcher::add_ports(const Fillings& fillings) {
  if (!is_open(fillings)) return;
  ports.insert(ports.end(), fillings.ports.begin(), fillings.ports.end());
  is_in_holder = is_in_holder && fillings.is_in_holder;
}

bool Sketcher::answer(Sketch& sketch, sql::Question question) {
  const std::uint32_t origin = sketch.origins[question.hole];
  if (origin == kTried) return false;
  const Located hole = sketch.text.holes[question.hole];
  const Fillings& all = filler_.fillings(hole);
  std::vector<Filling> options = all.options;
  // In a loop that appends, the hole is a piece of the very string that it could be.
  std::erase_if(options, [&](const Filling& each) {
    std::uint32_t at = origin;
    while (at != 0 && (origins_[at].text != each.text || origins_[at].stack != each.stack))
      at = origins_[at].parent;
    return at != 0;
  });
  if (options.empty() && !is_open(all)) options = all.hints;
  if (options.empty() && !is_open(all) && !all.options.empty()) options = {Filling()};
  if (options.empty() && !is_open(all) && question.names_table) {
    const std::string table = table_in_setting(world_.symbols[all.field]);
    if (!table.empty()) options = {{.outline = world_.symbols[world_.symbols.intern(table)]}};
  }
  if (options.empty()) {
    sketch.origins[question.hole] = kTried;
    return false;
  }
  add_ports(all);
  std::stable_partition(options.begin(), options.end(), [&](const Filling& each) {
    return !used_.contains(choice_of(hole, each));
  });
  used_.insert(choice_of(hole, options[0]));
  for (std::size_t i = 1; i < std::min(options.size(), kMaxTexts); ++i) {
    const Choice choice = choice_of(hole, options[i]);
    if (!used_.contains(choice) && queued_.insert(choice).second)
      waiting_.push_back({sketch, question.hole, options[i]});
  }
  fill(sketch, question.hole, options[0]);
  return true;
}

void Sketcher::complete(Sketch sketch) {
  Text& text = sketch.text;
  for (std::size_t round = 0;
       !text.holes.empty() && round < kMaxFillings && text.characters.size() < kMaxTextBytes;
       ++round) {
    const std::vector<sql::Question> questions = ask_(text.characters);
    filler_.steps() += 1 + text.characters.size() / kBytesPerStep;
    if (filler_.steps() > last_step_) break;
    if (std::any_of(questions.begin(), questions.end(),
                    [&](sql::Question each) { return answer(sketch, each); }))
      continue;
    for (const sql::Question each : questions) {
      const Fillings& all = filler_.fillings(text.holes[each.hole]);
      add_ports(all);
      text.needs_caller = text.needs_caller || is_open(all);
    }
    break;
  }
  done_.push_back(std::move(text));
}

std::vector<Text> Sketcher::run(std::span<const Value> pieces, Stack stack) {
  Sketch first;
  for (const Value piece : pieces) append(first, {piece.node, piece.fact}, stack, 0);
  complete(std::move(first));
  for (std::size_t next = 0;
       next < waiting_.size() && done_.size() < kMaxTexts && filler_.steps() < last_step_; ++next) {
    Waiting other = std::move(waiting_[next]);
    if (!used_.insert(choice_of(other.sketch.text.holes[other.hole], other.filling)).second)
      continue;
    fill(other.sketch, other.hole, other.filling);
    complete(std::move(other.sketch));
  }
  return std::move(done_);
}

}  // namespace cocoa::dcfg::storage
