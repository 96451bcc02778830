// Joins the writes and reads of places that hold one value each: files, folders, options, caches.
#pragma once

#include "dcfg/storage/places.h"
#include "dcfg/storage/wiring.h"

namespace cocoa::dcfg::storage {

class Slots {
 public:
  Slots(World& world, Speller& speller, Wiring& wiring)
      : world_(world), speller_(speller), wiring_(wiring) {}

  void join(std::span<const Use> uses);

 private:
  struct Write {
    NodeId value;
    Place place;
  };
  struct Slot {
    NodeId cell = kClean;
    std::vector<Write> writes;
  };

  /// The names that a use is given, with their chains. One that says too little is empty.
  std::vector<std::pair<std::string, Chain>> names(const Use& use);
  Places<Slot>& store_of(const Use& use);
  void put(Slot& slot, Write write, std::string_view place);
  void write(const Use& use);
  void read(const Use& use);
  /// What is written to a script goes into the channel of its language.
  void post(const Write& write, const rules::ScriptRule& script);
  void execute(const Use& use);

  World& world_;
  Speller& speller_;
  Wiring& wiring_;
  Places<Slot> files_{paths_meet};
  Places<Slot> folders_{paths_meet};
  std::map<std::string, Places<Slot>> stores_;
  absl::flat_hash_set<std::pair<NodeId, const rules::ScriptRule*>> posted_;
};

}  // namespace cocoa::dcfg::storage
