#include "core/parameters/value_graph.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/input/text.hpp"

namespace fluxfront {
namespace {

bool satisfies(const Condition& condition, const Parameters::Value& value) {
    return condition.values.empty() || std::ranges::count(condition.values, value_text(value)) > 0;
}

Quantity quantity_in(double value_si, const std::string& unit_text) {
    const Unit unit = find_unit(unit_text).value_or(Unit{});
    return {value_si, unit.dimension, unit.offset != 0};
}

std::string label_of(const Definition& definition) {
    return definition.section.empty() ? "variables." + definition.spec.name : definition.path();
}

}  // namespace

/// The values of one design, by node.
struct ValueGraph::Pass {
    std::span<const double> design;
    std::vector<std::optional<Parameters::Value>> values;
    std::vector<Quantity> quantities;
    Deviations deviations;

    Pass(std::span<const double> vector, std::size_t nodes) : design(vector), values(nodes), quantities(nodes) {}
};

ValueGraph::ValueGraph(std::vector<Definition> definitions, std::span<const double> start) {
    for (Definition& definition : definitions) {
        index_[definition.path()] = nodes_.size();
        nodes_.push_back({std::move(definition)});
    }
    for (Node& node : nodes_) {
        located(node.where, label_of(node), [&] { read_text(node); });
    }
    std::vector<std::size_t> trail;
    std::vector<bool> done(nodes_.size());
    for (std::size_t index = 0; index < nodes_.size(); ++index) {
        put_in_order(index, trail, done);
    }
    for (const std::size_t index : order_) {
        located(nodes_[index].where, label_of(nodes_[index]), [&] { settle_presence(nodes_[index]); });
    }
    check_at(start);
    refuse_unread_variables();
}

std::optional<std::size_t> ValueGraph::look_up(const Node& reader, std::string_view name) const {
    const std::string own = reader.section + ".";
    for (const std::string& prefix : {reader.is_given() ? "" : own, own, reader.is_given() ? "machine." : own}) {
        if (const auto found = index_.find(prefix + std::string(name)); found != index_.end()) {
            return found->second;
        }
    }
    return {};
}

std::string ValueGraph::unknown_name_remedy(const Node& reader, std::string_view name) const {
    std::vector<std::string> names;
    for (const Node& node : nodes_) {
        names.push_back(node.section == "machine" || node.section == reader.section ? node.spec.name : node.path());
    }
    const std::string meant = likely_meant(name, names);
    return meant.empty()
               ? "Write a number with its unit. Names are entries of variables, or dotted paths under machine."
               : "Did you mean " + meant + "?";
}

void ValueGraph::read_text(Node& node) {
    if (!node.spec.applies.parameter.empty()) {
        node.condition = index_.at(node.section + "." + node.spec.applies.parameter);
    }
    if (!node.spec.presets.parameter.empty() && !node.is_given()) {
        node.preset = index_.at(node.section + "." + node.spec.presets.parameter);
    }
    if (const auto* value = std::get_if<Parameters::Value>(&node.given)) {
        node.constant = *value;
    }
    const auto* given = std::get_if<std::string>(&node.given);
    if (node.constant || (given == nullptr && (node.is_given() || node.spec.default_value.empty()))) {
        return;
    }
    const std::string& text = given != nullptr ? *given : node.spec.default_value;
    if (!is_numeric(node.spec)) {
        node.constant = parse_value(node.spec, text);
        return;
    }
    node.expression.emplace(text, [&](std::string_view name) { return look_up(node, name).has_value(); });
    for (const std::string& name : node.expression->names()) {
        const std::optional<std::size_t> read = look_up(node, name);
        if (!read) {
            throw ValueError("unknown name " + in_quotes(name), unknown_name_remedy(node, name));
        }
        if (!is_numeric(nodes_[*read].spec)) {
            throw ValueError(name + " is no number", "An expression reads numbers only.");
        }
        node.reads.push_back(*read);
    }
}

void ValueGraph::put_in_order(std::size_t index, std::vector<std::size_t>& trail, std::vector<bool>& done) {
    if (done[index]) {
        return;
    }
    if (const auto again = std::ranges::find(trail, index); again != trail.end()) {
        std::vector<std::string> names;
        for (const std::size_t step : std::span(again, trail.end())) {
            names.push_back(nodes_[step].spec.name + (nodes_[step].is_given() ? "" : " (by default)"));
        }
        const auto given = std::find_if(again, trail.end(), [&](std::size_t i) { return nodes_[i].is_given(); });
        const Node& culprit = nodes_[given == trail.end() ? index : *given];
        throw InputError(culprit.where, label_of(culprit),
                         "the expressions are cyclic: " + joined(names, " -> ") + " -> " + nodes_[index].spec.name,
                         "Give one of them a value or a range.");
    }
    Node& node = nodes_[index];
    std::vector<std::size_t> before = node.reads;
    for (const std::optional<std::size_t>& choice : {node.condition, node.preset}) {
        if (choice) {
            before.push_back(*choice);
        }
    }
    trail.push_back(index);
    for (const std::size_t earlier : before) {
        put_in_order(earlier, trail, done);
        // A key that only asks for another to be given does not follow that one's value.
        const bool always_given = node.spec.applies.values.empty() && !nodes_[earlier].condition;
        if (!always_given || earlier == node.preset || std::ranges::count(node.reads, earlier) > 0) {
            node.variables.insert(nodes_[earlier].variables.begin(), nodes_[earlier].variables.end());
        }
    }
    trail.pop_back();
    if (const auto* slot = std::get_if<VariableSlot>(&node.given)) {
        node.variables.insert(slot->index);
    }
    done[index] = true;
    order_.push_back(index);
}

bool ValueGraph::can_apply(const Node& node) const {
    if (!node.condition) {
        return true;
    }
    const Node& choice = nodes_[*node.condition];
    const auto holds = [&](const Parameters::Value& value) { return satisfies(node.spec.applies, value); };
    if (!choice.possible || choice.constant) {
        return choice.possible && choice.constant && holds(*choice.constant);
    }
    if (choice.spec.kind == ParameterKind::integer && choice.expression && choice.reads.empty()) {
        return holds(static_cast<int>(std::lround(std::clamp(choice.expression->evaluate().value, -1e9, 1e9))));
    }
    const auto* slot = std::get_if<VariableSlot>(&choice.given);
    return slot == nullptr || slot->choices.empty() || std::ranges::any_of(slot->choices, holds);
}

/// The key that a condition names may itself not apply, and then changing that one would not help.
const Condition& ValueGraph::failing_condition(const Node& node) const {
    const Node& choice = nodes_[node.condition.value_or(0)];
    return node.condition && !can_apply(choice) ? failing_condition(choice) : node.spec.applies;
}

std::optional<Expression> ValueGraph::preset_default(const Node& node, const Pass& pass) const {
    const std::optional<Parameters::Value>& choice = pass.values[node.preset.value_or(0)];
    const std::map<std::string, std::string>& defaults = node.spec.presets.defaults;
    const auto found = node.preset && choice ? defaults.find(value_text(*choice)) : defaults.end();
    return found == defaults.end() ? std::nullopt
                                   : std::optional(Expression(found->second, [](std::string_view) { return false; }));
}

void ValueGraph::settle_presence(Node& node) {
    if (!can_apply(node)) {
        if (node.is_given()) {
            const Condition& condition = failing_condition(node);
            throw ValueError(fmt::format("applies only where {} is {}", condition.parameter,
                                         condition.values.empty() ? "given" : joined(condition.values, " or ")),
                             "Remove it, or change " + condition.parameter + ".");
        }
        return;
    }
    const auto absent = std::ranges::find_if(node.reads, [&](std::size_t read) { return !nodes_[read].possible; });
    node.possible = (node.is_given() || !node.spec.default_value.empty()) && absent == node.reads.end();
    if (!node.possible && node.is_given()) {
        throw ValueError("reads " + nodes_[*absent].path() + ", which has no value", "Give that key a value too.");
    }
    if (!node.possible && !node.spec.optional) {
        throw ValueError("is missing",
                         fmt::format("Add it{}. {}", node.spec.unit.empty() ? "" : ", in " + node.spec.unit,
                                     capitalized(node.spec.help)));
    }
}

/// Evaluates every key that any design has, so that a wrong dimension cannot hide behind a choice.
void ValueGraph::check_at(std::span<const double> start) const {
    Pass pass(start, nodes_.size());
    for (const std::size_t index : order_) {
        const Node& node = nodes_[index];
        if (!node.possible) {
            continue;
        }
        const auto defect = located(node.where, label_of(node), [&] { return evaluate(index, pass); });
        const bool fixed = node.variables.empty() || (node.is_given() && node.reads.empty());
        if (defect && fixed && node.expression) {
            const std::string result =
                node.reads.empty()
                    ? ""
                    : ", which is " + format_quantity(pass.quantities[index].value, node.spec.unit) + ",";
            throw InputError(node.where, label_of(node),
                             fmt::format("{}{}{} {}", node.is_given() ? "" : "its default ",
                                         in_quotes(node.expression->text()), result, defect->problem),
                             "Give another value. " + capitalized(node.spec.help));
        }
    }
}

void ValueGraph::refuse_unread_variables() const {
    std::vector<bool> read(nodes_.size());
    for (const Node& node : nodes_) {
        for (const std::size_t index : node.reads) {
            read[index] = true;
        }
    }
    for (std::size_t index = 0; index < nodes_.size(); ++index) {
        if (nodes_[index].section.empty() && !read[index] && !nodes_[index].read_by_goal) {
            throw InputError(nodes_[index].where, label_of(nodes_[index]), "nothing reads this variable",
                             "Use it in an expression, or remove it.");
        }
    }
}

std::optional<NumberDefect> ValueGraph::evaluate(std::size_t index, Pass& pass) const {
    const Node& node = nodes_[index];
    Quantity& quantity = pass.quantities[index];
    Parameters::Value value = node.constant.value_or(0.0);
    if (const auto* slot = std::get_if<VariableSlot>(&node.given)) {
        const double entry = pass.design[slot->index];
        value = slot->choices.empty() ? entry : slot->choices.at(std::lround(entry));
    }
    if (!is_numeric(node.spec)) {
        pass.values[index] = std::move(value);
        return {};
    }
    if (node.expression) {
        std::vector<Quantity> inputs;
        for (const std::size_t read : node.reads) {
            inputs.push_back(pass.quantities[read]);
        }
        const std::optional<Expression> preset = preset_default(node, pass);
        quantity = preset ? preset->evaluate() : node.expression->evaluate(inputs);
        if (!node.any_dimension) {
            quantity = quantity_in(value_as(quantity, node.spec.unit, node.expression->text()), node.spec.unit);
        }
    } else {
        quantity = quantity_in(number_of(value).value_or(NAN), node.spec.unit);
    }
    double actual = quantity.value;
    if (const auto off = pass.deviations.empty() ? pass.deviations.end() : pass.deviations.find(node.path());
        off != pass.deviations.end()) {
        actual += off->second.amount + off->second.share * std::abs(actual);
        quantity.value = node.section.empty() ? actual : quantity.value;
    }
    std::optional<NumberDefect> defect = find_number_defect(node.spec, actual);
    pass.values[index] = defect ? actual : number_as_value(node.spec, actual);
    return defect;
}

ResolvedValues ValueGraph::resolve(std::span<const double> design, const Deviations& deviations) const {
    Pass pass(design, nodes_.size());
    pass.deviations = deviations;
    return resolve(pass);
}

std::optional<Quantity> ValueGraph::quantity_of(const std::string& path, std::span<const double> design) const {
    Pass pass(design, nodes_.size());
    resolve(pass);
    const std::size_t index = index_.at(path);
    return pass.values[index] && is_numeric(nodes_[index].spec) ? std::optional(pass.quantities[index]) : std::nullopt;
}

std::vector<const Definition*> ValueGraph::in_use() const {
    std::vector<const Definition*> keys;
    for (const Node& node : nodes_) {
        if (node.possible) {
            keys.push_back(&node);
        }
    }
    return keys;
}

ResolvedValues ValueGraph::resolve(Pass& pass) const {
    ResolvedValues resolved;
    const auto present = [&](std::size_t index) { return pass.values[index].has_value(); };
    const auto applies = [&](const Node& node) {
        const auto& choice = pass.values[node.condition.value_or(0)];
        return !node.condition || (choice && satisfies(node.spec.applies, *choice));
    };
    for (const std::size_t index : order_) {
        const Node& node = nodes_[index];
        if (!node.possible || !applies(node)) {
            continue;
        }
        std::optional<NumberDefect> defect;
        try {
            if (std::ranges::all_of(node.reads, present)) {
                defect = evaluate(index, pass);
            } else if (!node.section.empty() && (node.is_given() || !node.spec.optional)) {
                defect = {.problem = "reads a key that does not apply"};
            }
        } catch (const ValueError&) {  // a variable exponent has changed a dimension
            defect = {.problem = "has the wrong dimension"};
        }
        if (defect) {
            resolved.defects.push_back({label_of(node), *defect});
        } else if (const auto& value = pass.values[index]) {
            resolved.sections[node.section].set(node.spec.name, *value);
        }
    }
    return resolved;
}

const Definition* ValueGraph::find(const std::string& path) const {
    const auto found = index_.find(path);
    return found == index_.end() ? nullptr : &nodes_[found->second];
}

std::map<std::string, std::string> ValueGraph::defaults_in_use() const {
    std::map<std::string, std::string> defaults;
    for (const Node& node : nodes_) {
        if (node.possible && !node.is_given()) {
            defaults[node.path()] = node.spec.default_value;
        }
    }
    return defaults;
}

const std::set<std::size_t>& ValueGraph::variables_behind(const std::string& path) const {
    static const std::set<std::size_t> none;
    const auto found = index_.find(path);
    return found == index_.end() ? none : nodes_[found->second].variables;
}

}  // namespace fluxfront
