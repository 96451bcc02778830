// What a merge would forget. Where only one of two paths has a literal, its opposite shows later
// that the other path was taken, and brings back that path's guards and values.
#include <algorithm>

#include "dcfg/state/frame.h"

namespace cocoa::dcfg {
namespace {

template <typename Item>
bool holds(const std::vector<Item>& list, const Item& item) {
  return std::find(list.begin(), list.end(), item) != list.end();
}

template <typename Item>
void remember(std::vector<Item>& list, Item item, std::size_t most) {
  if (list.size() == most) list.erase(list.begin());
  list.push_back(std::move(item));
}

}  // namespace

void Frame::learn(Literal literal) {
  if (literal.identity == 0 || holds(state.literals, literal)) return;
  remember(state.literals, literal, kMaxLiterals);
  for (const auto& lemma : std::vector(state.lemmas)) {
    if (lemma->given.identity != literal.identity || lemma->given.truth != literal.truth) continue;
    assume(lemma->guards);
    for (const auto& [phi, arm] : lemma->arms) {
      for (Value& held : state.slots) held.node = held.node == phi ? arm : held.node;
    }
  }
}

void Frame::add_lemma(Lemma lemma) {
  if (lemma.given.identity != 0 && (!lemma.guards.empty() || !lemma.arms.empty()))
    remember(state.lemmas, std::make_shared<const Lemma>(std::move(lemma)), kMaxLemmas);
}

void Frame::note_write(Identity field, FactId value) {
  if (facts_.truth(value) == true) {
    learn({field, true, true});
  } else {
    std::erase_if(state.lemmas, [&](const auto& lemma) { return lemma->given.identity == field; });
  }
}

void Frame::forget_lemmas(Identity changed) {
  const auto is_stale = [&](Identity each) {
    return each == changed || values_.is_below(each, changed);
  };
  std::erase_if(state.literals,
                [&](Literal each) { return !each.is_lasting && is_stale(each.identity); });
  std::erase_if(state.lemmas, [&](const auto& lemma) {
    return (!lemma->given.is_lasting && is_stale(lemma->given.identity)) ||
           std::any_of(lemma->guards.begin(), lemma->guards.end(),
                       [&](Narrowing each) { return is_stale(each.identity); });
  });
}

void Frame::merge_lemmas(State& into, const State& from, std::span<const Arms> arms) {
  std::vector<std::shared_ptr<const Lemma>> lemmas;
  // A lemma holds trivially on a path that rules out what it is given.
  const auto is_moot = [](const Lemma& lemma, const State& on) {
    return holds(on.literals, lemma.given.opposite());
  };
  for (const auto& lemma : into.lemmas) {
    if (holds(from.lemmas, lemma) || is_moot(*lemma, from)) lemmas.push_back(lemma);
  }
  for (const auto& lemma : from.lemmas) {
    if (!holds(into.lemmas, lemma) && is_moot(*lemma, into)) remember(lemmas, lemma, kMaxLemmas);
  }

  const auto tell_apart = [&](const State& one, const State& other, NodeId Arms::*arm) {
    for (const Literal literal : one.literals) {
      if (holds(other.literals, literal)) continue;
      Lemma lemma{literal.opposite()};
      std::copy_if(other.narrowings.begin(), other.narrowings.end(),
                   std::back_inserter(lemma.guards),
                   [&](Narrowing each) { return !holds(one.narrowings, each); });
      for (const Arms& each : literal.is_lasting ? std::span<const Arms>() : arms)
        lemma.arms.emplace_back(each.phi, each.*arm);
      if (!lemma.guards.empty() || !lemma.arms.empty())
        remember(lemmas, std::make_shared<const Lemma>(std::move(lemma)), kMaxLemmas);
    }
  };
  tell_apart(into, from, &Arms::from);
  tell_apart(from, into, &Arms::into);
  into.lemmas = std::move(lemmas);
  std::erase_if(into.literals, [&](Literal each) { return !holds(from.literals, each); });
}

}  // namespace cocoa::dcfg
