#include "dcfg/graph/terms.h"

#include "dcfg/graph/draft.h"
#include "flow/term.h"

namespace cocoa::dcfg {

Terms::Id Terms::find(Term::Kind kind, Symbol subject, Symbol detail, int position) {
  const auto [entry, is_new] =
      ids_.try_emplace({kind, subject, detail, position}, static_cast<Id>(terms_.size()));
  if (is_new) terms_.push_back({kind, subject, detail, position, {}});
  return entry->second;
}

void Terms::cover(Id narrow, Id broad) {
  if (narrow != broad) terms_[narrow].broader.push_back(broad);
}

Terms::Id Terms::call(const Subject& callee, int position, Symbol selector) {
  const Id id = find(Term::Kind::Call, callee.name, selector, position);
  if (!terms_[id].broader.empty()) return id;
  if (selector != 0) cover(id, find(Term::Kind::Call, callee.name, 0, position));
  for (const Symbol name : callee.broader) {
    cover(id, find(Term::Kind::Call, name, 0, position));
    if (selector != 0) cover(id, find(Term::Kind::Call, name, selector, position));
  }
  return id;
}

Terms::Id Terms::ambient(Symbol variable, Symbol key) {
  const Id id = find(Term::Kind::Ambient, variable, key, 0);
  if (!terms_[id].broader.empty()) return id;
  cover(id, find(Term::Kind::Ambient, variable, 0, 0));
  const std::string_view text = symbols_[key];
  if (const std::size_t gap = text.find('_'); gap != std::string_view::npos) {
    const Symbol family = symbols_.intern(std::string(text.substr(0, gap + 1)) + "*");
    cover(id, find(Term::Kind::Ambient, variable, family, 0));
  }
  return id;
}

Terms::Id Terms::spelled(const Subject& subject) {
  const Id id = find(Term::Kind::Spelled, subject.name, 0, 0);
  if (!terms_[id].broader.empty()) return id;
  for (const Symbol name : subject.broader) cover(id, find(Term::Kind::Spelled, name, 0, 0));
  return id;
}

Terms::Id Terms::channel(std::string_view name) {
  return spelled({symbols_.intern(flow::term::channel(name))});
}

void Terms::add_input(Id term, NodeId value, Place place, NodeId result) {
  if (value != kClean) inputs_.push_back({term, value, result, place});
}

void Terms::add_output(Id term, NodeId value) {
  outputs_.push_back({term, value});
  if (value >= is_output_.size()) is_output_.resize(2 * std::size_t{value} + 1);
  is_output_[value] = true;
}

std::string Terms::spelling(Id id) const {
  const Term& term = terms_[id];
  const std::string_view subject = symbols_[term.subject];
  switch (term.kind) {
    case Term::Kind::Call: return flow::term::call(subject, term.position, symbols_[term.detail]);
    case Term::Kind::Ambient: return flow::term::ambient(subject, symbols_[term.detail]);
    default: return std::string(subject);
  }
}

}  // namespace cocoa::dcfg
