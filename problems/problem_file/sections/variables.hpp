#pragma once

#include <functional>
#include <string>

#include "core/parameters/value_graph.hpp"
#include "problems/problem_file/document/entry.hpp"
#include "problems/search_problem.hpp"

namespace fluxfront {

/// Whether the entry has a key of a range or of choices.
bool looks_like_variable(const Entry& entry);

/// The declaration that an entry of `variables` implies, by the unit of its first number.
ParameterSpec implied_spec(const Entry& entry, const std::string& path);

struct VariableEntry {
    Variable variable;  ///< without its name
    std::vector<Parameters::Value> choices;
};

/// Reads {min, max, start, step, integer} or {choices, start}. `read_choice` reads one of the choices.
VariableEntry read_variable(const Entry& entry, const ParameterSpec& spec, const std::string& path,
                            const std::function<Parameters::Value(const Entry&)>& read_choice);

/// The allowed value nearest to a fraction of the way from min to max.
double value_at_fraction(const Variable& variable, double fraction);

}  // namespace fluxfront
