#include "dcfg/storage/slots.h"

#include <absl/strings/str_split.h>
#include <fmt/core.h>

#include <algorithm>

namespace cocoa::dcfg::storage {
namespace {

using Medium = rules::StorageRule::Medium;
using Giving = rules::StorageRule::Gives;

std::string folder_of(const std::string& path) {
  const std::size_t slash = path.rfind('/');
  return slash == std::string::npos ? "" : path.substr(0, slash);
}

bool has_known_name(std::string_view path) {
  return path.find(kAnyText, path.rfind('/') + 1) == std::string_view::npos;
}

/// Whether only its folder is known. That it is any one file in there is a guess.
bool is_nameless(std::string_view path) {
  return path.substr(path.rfind('/') + 1) == std::string_view(&kAnyText, 1);
}

std::string_view kind_of(const Use& use) {
  return use.rule->medium == Medium::File ? "file" : std::string_view(use.rule->store);
}

bool is_known(const Use& use, std::string_view name) {
  return use.rule->medium == Medium::File ? is_known_path(name) : is_known_name(name);
}

}  // namespace

std::vector<std::pair<std::string, Chain>> Slots::names(const Use& use) {
  const bool is_file = use.rule->medium == Medium::File;
  const auto ask = [&](std::string_view text) {
    std::vector<sql::Question> questions = Speller::every_hole(text);
    if (!is_file && text.size() == 1 && !questions.empty()) questions[0].names_table = true;
    return questions;
  };
  std::vector<std::pair<std::string, Chain>> found;
  for (const auto& [text, chain] : speller_.spell(use, ask)) {
    // A URL or a stream is no file that the program could read back.
    if (is_file && text.characters.find("://") != std::string::npos) continue;
    found.emplace_back(is_file ? path_outline(text.characters) : name_outline(text.characters),
                       chain);
  }
  return found;
}

Places<Slots::Slot>& Slots::store_of(const Use& use) {
  if (use.gives == Giving::Name || use.gives == Giving::Names) return folders_;
  if (use.rule->medium == Medium::File) return files_;
  return stores_.try_emplace(use.rule->store, names_meet).first->second;
}

void Slots::put(Slot& slot, Write write, std::string_view place) {
  if (slot.cell == kClean) slot.cell = world_.draft.add_node({});
  world_.draft.add_edge(slot.cell, wiring_.crossing(write.value, write.place.position, place));
  slot.writes.push_back(write);
}

void Slots::post(const Write& write, const rules::ScriptRule& script) {
  if (posted_.emplace(write.value, &script).second)
    world_.terms.add_input(world_.terms.channel(script.channel), write.value, write.place);
}

void Slots::write(const Use& use) {
  Values& values = world_.values;
  for (const auto& [name, chain] : names(use)) {
    values.at = chain.place.position;
    if (use.rule->creates && is_known_path(folder_of(name)) &&
        name.find(kAnyText, name.rfind('/')) != std::string::npos) {
      const NodeId path = wiring_.outermost({use.address[0], chain.stack});
      const NodeId entry = values.filtered({path}, {flow::without_bytes("/")}).node;
      if (entry != kClean)
        put(folders_[folder_of(name)], {entry, chain.place},
            fmt::format("folder {}", folder_of(name)));
    }
    Write write{wiring_.outermost({use.value, chain.stack}), chain.place};
    if (write.value == kClean) continue;
    if (use.rule->unescapes)
      write.value = values.filtered({write.value}, {.decoding = flow::Decoding::Slashes}).node;
    for (const rules::ScriptRule& script : world_.program.knowledge.storage.scripts) {
      const auto is_ending = [&, &path = name](const std::string& ending) {
        return path.ends_with(ending);
      };
      if (use.rule->medium == Medium::File &&
          std::any_of(script.endings.begin(), script.endings.end(), is_ending))
        post(write, script);
    }
    if (is_known(use, name)) {
      put(store_of(use)[name], write, fmt::format("{} {}", kind_of(use), name));
    } else if (!use.is_guess) {
      values.at = use.place.position;
      world_.gap(fmt::format("which {} this writes is not known, so what it stores is not followed",
                             kind_of(use)));
    }
  }
}

void Slots::read(const Use& use) {
  Places<Slot>& store = store_of(use);
  if (store.empty()) return;
  Values& values = world_.values;
  const bool lists = &store == &folders_;
  for (const auto& [given, chain] : names(use)) {
    values.at = chain.place.position;
    // A pattern lists the folder that it is in.
    const bool is_pattern =
        lists && given.find(kAnyText, given.rfind('/') + 1) != std::string::npos;
    const std::string name = is_pattern ? folder_of(given) : given;
    if (!is_known(use, name)) {
      values.at = use.place.position;
      if (!use.is_guess)
        world_.gap(fmt::format(
            "which {} this reads is not known, so stored data is not followed here", kind_of(use)));
      continue;
    }
    NodeId held = kClean;
    NodeId guessed = kClean;
    for (const auto* slot : store.meeting(name)) {
      NodeId& into =
          &store == &files_ && is_nameless(name) != is_nameless(slot->first) ? guessed : held;
      into = values.either(into, slot->second.cell);
    }
    const std::string place = fmt::format("{} {}", lists ? "folder" : kind_of(use), name);
    const NodeId value = values.either(
        wiring_.crossing(held, chain.place.position, place),
        wiring_.crossing(guessed, chain.place.position, place, Remark::Doubt::UnknownKey));
    const bool is_list = use.gives == Giving::Values || use.gives == Giving::Names;
    if (!is_list) wiring_.deliver(value, use.result, chain);
    if (is_list || use.gives == Giving::Either)
      wiring_.deliver(values.derive(value, flow::Action(flow::Action::Kind::Store, kAnyField)),
                      use.result, chain);
  }
}

// A command runs a file if it starts with it, or if an interpreter stands before it.
void Slots::execute(const Use& use) {
  if (files_.empty()) return;
  for (const auto& [text, chain] : speller_.spell(use, Speller::every_hole)) {
    std::string previous;
    for (const absl::string_view word :
         absl::StrSplit(text.characters, absl::ByAnyChar(" \t\n'\""), absl::SkipEmpty())) {
      if (word[0] == '-') continue;
      const std::string path = path_outline({word.data(), word.size()});
      for (const rules::ScriptRule& script : world_.program.knowledge.storage.scripts) {
        const auto& interpreters = script.interpreters;
        if (std::find(interpreters.begin(), interpreters.end(),
                      previous.empty() ? "-" : previous) == interpreters.end())
          continue;
        for (const auto* file : files_.meeting(path)) {
          // A log and a program often share a folder, so both names must be known.
          if (!has_known_name(path) || !has_known_name(file->first)) continue;
          for (const Write& write : file->second.writes) post(write, script);
        }
      }
      previous = word == "&&" || word == ";" || word == "|" ? "" : "?";
      if (!previous.empty() && !path.empty()) previous = path.substr(path.rfind('/') + 1);
    }
  }
}

void Slots::join(std::span<const Use> uses) {
  const auto is_slot = [](const Use& use) { return use.rule->medium != Medium::Sql; };
  for (const Use& use : uses) {
    if (is_slot(use) &&
        (use.value.node != kClean || (use.rule->creates && use.address[0].node != kClean)))
      write(use);
  }
  for (const Use& use : uses) {
    if (is_slot(use) && use.gives > Giving::Handle) read(use);
    if (use.rule->executes) execute(use);
  }
}

}  // namespace cocoa::dcfg::storage
