#include "dcfg/calls/instances.h"

namespace cocoa::dcfg {

Signature Instances::declared(RoutineId routine, ClassId self) {
  const auto [entry, is_new] = declared_.try_emplace({routine, self});
  Signature& plain = entry->second;
  if (!is_new) return plain;
  plain = {routine, self};
  plain.ports = {world_.classes.instance(self), kUnknown, kUnknown};
  const Routine& code = world_.program.routine(routine);
  if (code.function == nullptr) return plain;
  for (const itl::Parameter& parameter : code.function->parameters) {
    plain.ports.push_back(
        parameter.variadic ? kUnknown : world_.classes.fact_of(parameter.type, code.unit, self));
  }
  return plain;
}

Signature Instances::refined(Signature plain, const Signature& wanted, Detail detail) {
  const Survey& survey = world_.program.survey_of(wanted.routine);
  const itl::Function* function = world_.program.routine(wanted.routine).function;
  Facts& facts = world_.facts;
  for (std::size_t port = 0; port < plain.ports.size(); ++port) {
    Detail own = detail;
    if (port >= kFirstParameterPort) {
      const std::uint64_t bit = 1ULL << std::min<std::size_t>(port - kFirstParameterPort, 63);
      if ((survey.steering & bit) == 0) own = Detail::Classes;
      if ((survey.called & bit) != 0) own = Detail::Constants;
    }
    const FactId fact = facts.projected(wanted.ports[port], own);
    if (fact == kUnknown) continue;
    if (port == kReceiverPort && function != nullptr && function->is_static && !survey.uses_class)
      continue;
    // A caller may know less than the declaration does.
    if (facts.is(plain.ports[port], Fact::Kind::Object) && facts.is(fact, Fact::Kind::Object) &&
        !world_.classes.is_a(facts[fact].subject, facts[plain.ports[port]].subject)) {
      continue;
    }
    plain.ports[port] = fact;
  }
  if (detail == Detail::Constants)
    plain.from_outside = wanted.from_outside & survey.steering << kFirstParameterPort;
  plain.buffered = wanted.buffered;
  if (survey.writes_output) plain.spot = wanted.spot;
  if (survey.reads_ambient && detail == Detail::Constants)
    plain.ambient_guards = wanted.ambient_guards;
  return plain;
}

Instance* Instances::find(Signature& signature) {
  auto found = by_signature_.find(signature);
  if (found == by_signature_.end()) return nullptr;
  const std::uint32_t page = found->second->decided_by_page;
  if (page == 0 || page == world_.page.number || signature.page != 0) return found->second;
  signature.page = world_.page.number;
  return find(signature);
}

Instances::Instances(World& world, std::function<void(Instance&)> run)
    : world_(world), run_(std::move(run)), usage_(world.program.routine_count()) {}

Instance& Instances::select(const Signature& wanted, Wishes wishes) {
  Usage& usage = usage_[wanted.routine];
  usage.is_called = usage.is_called || usage.running == 0;
  Instance& best = best_for(wanted, wishes.keys);
  if (!wishes.privacy || !std::exchange(best.is_given_data, true) || usage.running > 0) return best;
  const std::size_t size = world_.program.survey_of(wanted.routine).size + kCopyOverhead;
  if (spent_on_privacy_ + size > world_.budget.own_copies) return best;
  spent_on_privacy_ += size;
  const std::uint32_t instances = usage.instances;
  Instance& own = create(best.signature);
  usage.instances = instances;  // It must not crowd out a copy that adds precision.
  return own;
}

Instance& Instances::best_for(const Signature& wanted, bool keys_matter) {
  Signature plain = declared(wanted.routine, wanted.self);
  plain.outermost = wanted.outermost;
  plain.prints = wanted.prints;
  const std::size_t size = world_.program.survey_of(wanted.routine).size + kCopyOverhead;
  for (const Detail detail : {Detail::Constants, Detail::Classes}) {
    Signature signature = refined(plain, wanted, detail);
    if (detail == Detail::Classes && keys_matter) {
      if (Instance* keyed = for_accessor(signature, wanted, size)) return *keyed;
    }
    if (Instance* known = find(signature)) return *known;
    if (signature == plain) break;
    Usage& usage = usage_[wanted.routine];
    std::size_t& spent = usage.spent.at(static_cast<std::size_t>(detail));
    const bool constants = detail == Detail::Constants;
    std::size_t allowed = constants ? world_.budget.constant_copies : world_.budget.class_copies;
    if (constants && size <= kLargestOptionalDefence &&
        world_.program.survey_of(wanted.routine).has_optional_defence)
      allowed = std::max(allowed, kCopiesOfOptionalDefence * size);
    if (spent + size > allowed || usage.instances >= (constants ? 1 : 2) * kMaxCopies ||
        (constants && usage.running > 0))
      continue;
    spent += size;
    return create(signature);
  }
  const auto known = by_signature_.find(plain);
  return known != by_signature_.end() ? *known->second : create(plain);
}

Instance* Instances::for_accessor(const Signature& general, const Signature& wanted,
                                  std::size_t size) {
  Facts& facts = world_.facts;
  const auto with_constants = [&](Signature signature, std::uint64_t parameters, auto is_telling) {
    for (std::size_t i = 0; i < 64 && (parameters >> i) != 0; ++i) {
      const FactId fact = wanted.ports[kFirstParameterPort + i];
      if ((parameters >> i & 1U) != 0 && is_telling(fact))
        signature.ports[kFirstParameterPort + i] = facts.projected(fact, Detail::Constants);
    }
    return signature;
  };
  const Accessors::Parameters parameters = world_.accessors.of(wanted.routine);
  if (parameters.keys == 0 && parameters.modes == 0) return nullptr;
  Signature by_modes = with_constants(general, parameters.modes,
                                      [&](FactId fact) { return facts.is_scalar_constant(fact); });
  Signature by_keys = with_constants(by_modes, parameters.keys, [&](FactId fact) {
    return facts.is(fact, Fact::Kind::Text) || facts.is_partly_known(fact);
  });

  Usage& usage = usage_[wanted.routine];
  const auto afford = [&](Signature& signature, std::uint32_t& copies,
                          std::size_t most) -> Instance* {
    if (Instance* known = find(signature)) return known;
    if (spent_on_accessors_ + size > world_.budget.accessor_copies || copies >= most ||
        usage.running > 0)
      return nullptr;
    spent_on_accessors_ += size;
    ++copies;
    return &create(signature);
  };
  Instance* keyed = by_keys == by_modes ? nullptr : afford(by_keys, usage.keys, world_.budget.keys);
  if (keyed != nullptr || by_modes == general) return keyed;
  return afford(by_modes, usage.modes, kMaxModes);
}

Instance& Instances::generic(RoutineId routine, ClassId self) {
  return best_for(declared(routine, self), false);
}

Instance& Instances::create(const Signature& signature) {
  Instance& instance = all_.emplace_back(Instance{signature});
  by_signature_.emplace(signature, &instance);
  ++usage_[signature.routine].instances;

  // Until its body has run, an instance may change all that it can reach.
  const Routine& routine = world_.program.routine(signature.routine);
  const Position header{routine.unit, routine.function == nullptr ? 1 : routine.function->line};
  const auto unknown = [&](Position position) {
    return Value{world_.draft.add_node(position), kUnknown};
  };
  for (std::size_t index = 0; index < signature.ports.size(); ++index) {
    Port port{world_.values.identified({world_.draft.add_node(header), signature.ports[index]})};
    world_.draft.from_outside[port.in.node] =
        index < 64 && (signature.from_outside >> index & 1U) != 0 ? 1 : 0;
    port.by_reference = index >= kFirstParameterPort &&
                        routine.function->parameters[index - kFirstParameterPort].by_reference;
    if (port.by_reference || (index == kReceiverPort && signature.self != 0))
      port.out = unknown({});
    instance.ports.push_back(port);
  }
  instance.result = unknown({});
  if (signature.buffered) instance.output = unknown({});
  instance.end_spot = signature.spot;

  if (world_.depth > kMaxDepth) {
    instance.is_deferred = true;
    instance.cell_writes = std::make_unique<VariableFilter>();
    instance.cell_writes->add_all();
    deferred_.push_back(&instance);
  } else {
    interpret(instance);
  }
  return instance;
}

void Instances::interpret(Instance& instance) {
  const Position caller = world_.values.at;
  const bool was_decided = std::exchange(world_.page.decided, false);
  const std::size_t loaded = world_.page.loaded.size();
  ++usage_[instance.signature.routine].running;
  run_(instance);
  --usage_[instance.signature.routine].running;
  if (instance.signature.outermost) {
    instance.loads.assign(world_.page.loaded.begin() + static_cast<std::ptrdiff_t>(loaded),
                          world_.page.loaded.end());
  }
  if (world_.page.decided) instance.decided_by_page = world_.page.number;
  world_.page.decided = was_decided;
  world_.values.at = caller;
}

void Instances::finish_deferred() {
  while (!deferred_.empty()) {
    Instance& instance = *deferred_.back();
    deferred_.pop_back();
    interpret(instance);
  }
}

}  // namespace cocoa::dcfg
