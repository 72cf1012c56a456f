#include "elsat/rules/calculi/rule_file/follower.h"

#include <algorithm>
#include <utility>

#include "elsat/rules/calculi/rule_file/extension.h"
#include "elsat/rules/plugin/following.h"

namespace elsat::rule_file {
namespace {

// The rows of the tables are assertions here, so the input reaches the rules through Initialize
// alone. A withdrawn assertion keeps its words, under a mark, until half of the context is like it.
class EditedInterpreter : public Interpreter {
 public:
  template <typename Input>
  EditedInterpreter(Input& input, std::shared_ptr<const Program> program, const Workers& workers)
      : Interpreter(input, std::move(program), workers, Tables::kJoined) {}

  bool Reread(auto& input) { return facts_.Reread(input); }
  void Start() = delete;

  void Initialize(auto& out) const {
    Interpreter::Initialize(out);
    for (uint32_t predicate = 0; predicate < program().predicates.size(); ++predicate) {
      const Rows<Value>& rows = facts_.table(predicate).rows;
      for (size_t at = 0; !plan_.ports[predicate].empty() && at < rows.size(); ++at) {
        out.Notify(AssertionOf(predicate, rows[at].data()));
      }
    }
  }

  void Withdraw(Context& context, const Assertion& assertion, auto& out) const {
    const uint32_t stored = context.table.Find(HashOf(assertion), MatcherOf(context, assertion));
    ELSAT_CHECK(stored != IdTable::kAbsent);
    Fire(context, stored, assertion, out, [stored](Context::Waiting& list) {
      *std::find(list.rbegin(), list.rend(), stored) = list.back();
      list.pop_back();
      return true;
    });
    const uint32_t arity = plan_.arities[assertion.predicate];
    context.words[stored] = plan_.MarkOfWithdrawn(arity);
    context.withdrawn += 1 + arity;
    if (context.withdrawn > context.words.size() / 2) context = Compacted(context.words);
  }

 private:
  Context Compacted(const std::vector<uint32_t>& words) const {
    Context context;
    AnySink<Assertion> nowhere;
    for (size_t at = 0; at < words.size(); at += 1 + plan_.arities[words[at]]) {
      if (words[at] >= plan_.MarkOfWithdrawn(0)) continue;
      const Assertion assertion = AssertionOf(words[at], words.data() + at + 1);
      Add(context, assertion);
      const uint32_t stored = std::exchange(context.applied, context.words.size());
      Fire(context, stored, assertion, nowhere, [stored](Context::Waiting& list) {
        list.push_back(stored);
        return false;
      });
    }
    return context;
  }
};

Listing ListKept(const EditedInterpreter& system, const Maintenance<EditedInterpreter>& kept,
                 const Job& job, const std::string& name) {
  std::vector<HomeAndContext> contexts;
  for (const ContextId id : kept.contexts()) contexts.emplace_back(id, kept.Find(id));
  return ExtensionIn(contexts, PredicateToList(system.program(), name), system, job);
}

template <typename Input>
std::unique_ptr<Follower> FollowerOn(const std::shared_ptr<const Program>& program, bool lists) {
  const auto make = [program](Input& input, const Job& job) {
    return std::make_unique<EditedInterpreter>(input, program, job.workers);
  };
  return std::make_unique<internal::Following<EditedInterpreter, Input>>(
      make, lists ? ListKept : nullptr);
}

}  // namespace

std::unique_ptr<Follower> MakeFollower(const std::shared_ptr<const Program>& program) {
  if (program->MayClash() && std::ranges::any_of(program->rules, &Rule::may_grow)) return nullptr;
  if (program->reads_ontologies) return FollowerOn<OntologyInput>(program, /*lists=*/true);
  // Rules that wait to be asked are listed by other rules, those of AskingAll.
  return FollowerOn<TextInput>(program, std::ranges::none_of(program->rules, [](const Rule& rule) {
                                 return std::ranges::count(rule.body, kAsked, &Atom::predicate) !=
                                        0;
                               }));
}

}  // namespace elsat::rule_file
