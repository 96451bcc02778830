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

  return plain;
}

bool Instances::steer(Signature& signature, const Signature& wanted, Tier tier) {
  Facts& facts = world_.facts;
  const Steering::Parameters steering = world_.steering.of(wanted.routine);
  const std::uint64_t keys = tier <= kKeys ? steering.keys : 0;
  const std::uint64_t modes = tier <= kModes ? steering.modes : 0;
  const std::uint64_t flags = steering.flags | steering.modes;
  bool is_steered = false;
  for (std::size_t i = 0; i < 64 && ((keys | flags | steering.shapes) >> i) != 0; ++i) {
    const FactId fact = wanted.ports[kFirstParameterPort + i];
    if (FactId& port = signature.ports[kFirstParameterPort + i];
        (steering.shapes >> i & 1U) != 0 && facts.is_surely_array(fact)) {
      port = facts.as_array(port);
      is_steered = is_steered || tier == kFlags;
    }
    const bool is_constant = facts.is_scalar_constant(fact);
    const bool is_flag =
        is_constant && (facts.truth(fact) == false || fact == kTrue || facts.integer(fact) == 1);
    // Messages and queries are all different, and are no keys or modes even where they are looked
    // up.
    const std::string_view text = facts.outline_of(fact);
    const auto spaces = std::count(text.begin(), text.end(), ' ');
    const bool is_key =
        spaces == 0 && (facts.is(fact, Fact::Kind::Text) || facts.is_record(fact) ||
                        facts.is_list_of_texts(fact) || facts.key_outline(fact) != 0);
    const bool is_mode = spaces < 3 && is_constant;
    const auto has = [&](std::uint64_t parameters) { return (parameters >> i & 1U) != 0; };
    if (!(has(keys) && is_key) && !(has(modes) && is_mode) && !(has(flags) && is_flag)) continue;
    signature.ports[kFirstParameterPort + i] = facts.projected(fact, Detail::Constants);
    // A copy is charged to the least telling tier that would make the same one.
    is_steered =
        is_steered || tier == kFlags ||
        !((has(flags) && is_flag) || (tier == kKeys && has(modes) && is_mode && !has(keys)));
  }
  return is_steered;
}

std::size_t Instances::mentions(RoutineId routine) {
  const Routine& code = world_.program.routine(routine);
  return code.function == nullptr
             ? 0
             : world_.program.mentions(world_.program.symbol(code.unit, code.function->name));
}

bool Instances::has_few_callers(RoutineId routine) {
  const itl::Function* function = world_.program.routine(routine).function;
  return function != nullptr && function->role == itl::Role::Plain &&
         mentions(routine) <= kFewMentions;
}

std::size_t Instances::most_shared_ports(RoutineId routine) {
  const auto calls = std::max<std::size_t>({mentions(routine), usage_[routine].calls, 1});
  return std::clamp(kSharedPortsForAllCalls / calls, kFewestSharedPorts, kMostSharedPorts);
}

std::size_t Instances::price(RoutineId routine, Tier tier) {
  const std::size_t size = world_.program.survey_of(routine).size;
  return (tier == kKeys || tier == kModes ? std::min(size, usage_[routine].steered_size) : size) +
         kCopyOverhead;
}

bool Instances::afford(RoutineId routine, Tier tier) {
  const Allowance allowance = std::array{kForConstants, kForKeys,          kForModes,   kForFlags,
                                         kForClasses,   kForNeededClasses, kForRequests}
                                  .at(tier);
  Usage& usage = usage_[routine];
  const std::size_t size = price(routine, tier);
  // However large it is, a routine gets one copy for a mode or a flag.
  const bool is_first_free =
      tier == kModes || tier == kFlags || (tier == kConstants && has_few_callers(routine));
  const bool earns = tier != kKeys || usage.brought_by_keys <= kLargestAccessor * usage.key_copies;
  // Without a copy for its key, a routine that includes a template would run them all.
  const bool picks_file =
      tier == kKeys && size <= kLargestAccessor && world_.program.survey_of(routine).includes;
  const std::size_t for_each_call = picks_file ? size : earns ? allowance.for_each_call : 0;
  const std::size_t granted =
      allowance.start + for_each_call * usage.calls + (is_first_free ? size : 0);
  // A recursion runs out of classes and flags, but can make up constants for ever.
  const bool could_recurse = usage.running > 0 && tier != kClasses && tier != kFlags;
  if (could_recurse || usage.instances >= kMaxCopies || usage.spent.at(tier) + size > granted)
    return false;
  usage.spent.at(tier) += static_cast<std::uint32_t>(size);
  if (tier == kKeys) spent_on_keys_ += size;
  return true;
}

Instance* Instances::find(Signature& signature, const RequestView& request) {
  const auto found = by_signature_.find(signature);
  if (found == by_signature_.end()) return nullptr;
  const std::uint32_t page = found->second[0]->decided_by_page;
  if (page != 0 && page != world_.page.number && signature.page == 0) {
    signature.page = world_.page.number;
    return find(signature, request);
  }
  Instance* weaker = nullptr;
  for (Instance* variant : found->second) {
    if (!request.implies(variant->request)) continue;
    if (variant->request_reads.empty() || request.empty() ||
        variant->request.implies(variant->request_reads.relevant(world_.values, request)))
      return variant;
    if (weaker == nullptr || variant->request.implies(weaker->request)) weaker = variant;
  }
  const bool could_agree =
      found->second[0]->request_reads.are_few() || usage_[signature.routine].spent[kRequest] == 0;
  if (!request.empty() && could_agree && afford(signature.routine, kRequest))
    return &create(signature, request);
  return weaker != nullptr ? weaker : &create(signature, {});
}

Instances::Instances(World& world, std::function<void(Instance&)> run)
    : world_(world), run_(std::move(run)), usage_(world.program.routine_count()) {}

Instance& Instances::select(const Signature& wanted, RequestView request) {
  const bool is_function = world_.program.routine(wanted.routine).function != nullptr;
  if (!request.empty() && is_function &&
      world_.program.survey_of(wanted.routine).size > kLargestForGuards &&
      !has_few_callers(wanted.routine)) {
    const auto is_one_key = [&](const auto& each) {
      return !world_.values.origin(each.identity).is_ambient;
    };
    std::erase_if(request.guards, is_one_key);
    std::erase_if(request.replaced, is_one_key);
  }
  Usage& usage = usage_[wanted.routine];
  usage.is_called = usage.is_called || usage.running == 0;
  ++usage.calls;
  return best_for(wanted, request);
}

Instance& Instances::best_for(const Signature& wanted, const RequestView& request) {
  Signature plain = declared(wanted.routine, wanted.self);
  plain.outermost = wanted.outermost;
  plain.prints = wanted.prints;
  plain.repeats_file = wanted.repeats_file;
  plain.page_marks = wanted.page_marks;
  plain.element_port = wanted.element_port;
  plain.key_port = wanted.key_port;
  const auto obtain = [&](Signature signature, Tier tier) {
    Instance* known = find(signature, request);
    // A constructor's classes are needed by every method that is called later.
    const itl::Function* function = world_.program.routine(wanted.routine).function;
    const bool constructs = tier == kClasses && function != nullptr &&
                            function->role == itl::Role::Constructor &&
                            usage_[wanted.routine].instances < kMaxNeededCopies;
    if (known != nullptr ||
        (signature != plain && !afford(wanted.routine, constructs ? kNeededClasses : tier)))
      return known;
    const std::size_t spent = spent_on_keys_;
    Instance& made = create(signature, request);
    Usage& usage = usage_[wanted.routine];
    if (tier == kKeys || tier == kModes)
      usage.steered_size = made.steps * kNodesForHundredSteps / 100;
    if (tier == kKeys) {
      ++usage.key_copies;
      usage.brought_by_keys += spent_on_keys_ - spent;
    }
    return &made;
  };

  if (Instance* exact = obtain(refined(plain, wanted, Detail::Constants), kConstants))
    return *exact;
  const Signature by_classes = refined(plain, wanted, Detail::Classes);
  for (const Tier tier : {kKeys, kModes, kFlags}) {
    Signature signature = by_classes;
    if (!steer(signature, wanted, tier)) continue;
    if (Instance* steered = obtain(std::move(signature), tier)) return *steered;
  }
  if (Instance* classed = obtain(by_classes, kClasses)) return *classed;
  Instance& shared = last_resort(plain, request);
  const bool needs_classes =
      shared.lacks_classes && usage_[wanted.routine].instances < kMaxNeededCopies;
  return needs_classes && afford(wanted.routine, kNeededClasses) ? create(by_classes, request)
                                                                 : shared;
}

Instance& Instances::last_resort(Signature plain, const RequestView& request) {
  const auto known = by_signature_.find(plain);
  if (known == by_signature_.end()) return create(plain, request);
  if (known->second[0]->decided_by_page == 0) return *find(plain, request);
  // It serves every page, whichever declarations that has loaded.
  for (Instance* variant : known->second) {
    if (request.implies(variant->request)) return *variant;
  }
  return create(plain, {});
}

Instance& Instances::generic(RoutineId routine, ClassId self) {
  return best_for(declared(routine, self), {});
}

Instance& Instances::create(const Signature& signature, const RequestView& request) {
  Instance& instance =
      all_.emplace_back(Instance{signature, request, world_.shared.cells.add_party()});
  by_signature_[signature].push_back(&instance);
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
  for (const RequestView::Replaced& each : request.replaced)
    instance.request_ports.emplace_back(
        each.variable,
        world_.draft.add_node(remarked(header, Remark::Subject::Global, each.variable.name)));
  instance.result = unknown({});
  if (signature.buffered) instance.output = unknown({});
  instance.end_spot = signature.spot;

  if (world_.depth > kMaxDepth) {
    instance.is_deferred = true;
    instance.cell_writes = std::make_unique<VariableSet>();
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
  std::vector<Identity> callers_reads = std::exchange(world_.shared.request_reads, {});
  run_(instance);
  if (!instance.is_deferred) instance.request_reads = RequestReads(world_.shared.request_reads);
  world_.shared.request_reads = std::move(callers_reads);
  instance.request = instance.request_reads.relevant(world_.values, std::move(instance.request));
  std::erase_if(instance.request_ports, [&](const auto& port) {
    return std::none_of(instance.request.replaced.begin(), instance.request.replaced.end(),
                        [&](const auto& each) { return each.variable == port.first; });
  });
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
