#pragma once

#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "core/errors.hpp"
#include "core/input/expression.hpp"
#include "core/parameters/value_text.hpp"

namespace fluxfront {

/// A value that the design vector gives: the number itself, or an index into `choices`.
struct VariableSlot {
    std::size_t index = 0;
    std::vector<Parameters::Value> choices;
};

/// One key, and what the user gave for it.
struct Definition {
    std::string section;  ///< "machine", "duty.points.2"; empty for an entry of `variables`
    ParameterSpec spec;
    SourceLocation where;  ///< of the value; of the section if none is given
    /// Nothing, a text yet to be read, a finished value, or a variable.
    std::variant<std::monostate, std::string, Parameters::Value, VariableSlot> given;
    /// The value, if it is not a number or was given already parsed. The graph fills it in, unless the text's meaning
    /// is already settled.
    std::optional<Parameters::Value> constant;
    bool any_dimension = false;  ///< of an expression: the user named the key, so nothing declares its unit
    bool read_by_goal = false;   ///< so that it counts as read, though no other key reads it

    bool is_given() const { return given.index() != 0; }
    std::string path() const { return section.empty() ? spec.name : section + "." + spec.name; }
};

/// A key that has no valid value in one design.
struct ValueDefect {
    std::string path;
    NumberDefect defect;
};

/// A value's departure from its nominal one, as within a manufacturing tolerance.
struct Deviation {
    double amount = 0;  ///< SI
    double share = 0;   ///< of the value
};

/// By path. Expressions follow a deviation of an entry of `variables`, and read any other key at its nominal value.
using Deviations = std::map<std::string, Deviation>;

struct ResolvedValues {
    std::map<std::string, Parameters> sections;  ///< not to be used if there is a defect
    std::vector<ValueDefect> defects;
};

/// Keys with their defaults, conditions and expressions, in the order in which they depend on each other.
///
/// A name in a user's expression is an entry of `variables`, a full path, a key of the same section, or a key of
/// `machine`, in that order. A default reads its own section only.
class ValueGraph {
public:
    /// Throws InputError at any mistake that no choice of the variables would avoid. `start` is any design vector.
    ValueGraph(std::vector<Definition> definitions, std::span<const double> start);

    /// Safe to call from many threads.
    ResolvedValues resolve(std::span<const double> design, const Deviations& deviations = {}) const;

    /// A key's value with its dimension; none if the design has no such number.
    std::optional<Quantity> quantity_of(const std::string& path, std::span<const double> design) const;

    /// The keys that some design has.
    std::vector<const Definition*> in_use() const;

    /// Null for an unknown path.
    const Definition* find(const std::string& path) const;

    /// The defaults that some design takes, by path.
    std::map<std::string, std::string> defaults_in_use() const;

    /// The entries of the design vector that a key's value or presence depends on.
    const std::set<std::size_t>& variables_behind(const std::string& path) const;

private:
    struct Node : Definition {
        std::optional<Expression> expression;
        std::vector<std::size_t> reads;        ///< the nodes of the expression's names
        std::optional<std::size_t> condition;  ///< the node that `spec.applies` names
        std::optional<std::size_t> preset;     ///< the node that `spec.presets` names, unless a value is given
        std::set<std::size_t> variables;
        bool possible = false;  ///< whether any design has it
    };
    struct Pass;

    std::optional<std::size_t> look_up(const Node& reader, std::string_view name) const;
    void read_text(Node& node);
    std::string unknown_name_remedy(const Node& reader, std::string_view name) const;
    void put_in_order(std::size_t index, std::vector<std::size_t>& trail, std::vector<bool>& done);
    bool can_apply(const Node& node) const;
    const Condition& failing_condition(const Node& node) const;
    std::optional<Expression> preset_default(const Node& node, const Pass& pass) const;
    void settle_presence(Node& node);
    void check_at(std::span<const double> start) const;
    void refuse_unread_variables() const;
    std::optional<NumberDefect> evaluate(std::size_t index, Pass& pass) const;
    ResolvedValues resolve(Pass& pass) const;

    std::vector<Node> nodes_;
    std::map<std::string, std::size_t, std::less<>> index_;
    std::vector<std::size_t> order_;
};

}  // namespace fluxfront
