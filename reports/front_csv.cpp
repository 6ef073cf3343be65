#include "reports/front_csv.hpp"

#include <algorithm>
#include <cmath>
#include <fstream>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/input/units.hpp"

namespace fluxfront {
namespace {

/// Quoted as RFC 4180 asks, and behind an apostrophe where a spreadsheet would take it for a formula.
std::string csv_text(std::string text) {
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    if (first != std::string::npos && std::string_view("=+-@").find(text[first]) != std::string_view::npos) {
        text = fmt::format("'{}", text);
    }
    return text.find_first_of(",;\"\t\r\n") == std::string::npos ? text : '"' + replaced(text, "\"", "\"\"") + '"';
}

std::string csv_heading(const std::string& name, const std::string& unit) {
    return csv_text(unit.empty() ? name : name + " [" + unit + "]");
}

/// Ten digits hide the rounding of the unit's conversion, and are enough to make the design again.
std::string csv_number(double value, const std::string& unit) {
    return std::isfinite(value) ? fmt::format("{:.10g}", from_si(value, unit)) : "";
}

std::string csv_value(const Variable& variable, double value) {
    return variable.kind == VariableKind::categorical ? csv_text(variable.choices.at(static_cast<std::size_t>(value)))
                                                      : csv_number(value, variable.unit);
}

}  // namespace

std::string front_csv(std::span<const Variable> variables, std::span<const MetricSpec> metrics,
                      std::span<const EvaluatedDesign> front) {
    std::string text = "id";
    for (const Variable& variable : variables) {
        // An entry of `variables` may be called anything, but no two columns may be called alike.
        const bool clashes = variable.name == "id" || std::ranges::count(metrics, variable.name, &MetricSpec::name) > 0;
        text += ',' + csv_heading((clashes ? "variables." : "") + variable.name, variable.unit);
    }
    for (const MetricSpec& metric : metrics) {
        text += ',' + csv_heading(metric.name, metric.unit);
    }
    text += '\n';
    for (const EvaluatedDesign& design : front) {
        text += std::to_string(design.id);
        for (std::size_t i = 0; i < variables.size(); ++i) {
            text += ',' + csv_value(variables[i], design.values.at(i));
        }
        for (const MetricSpec& metric : metrics) {
            const auto found = design.evaluation.metrics.find(metric.name);
            text += ',' + (found == design.evaluation.metrics.end() ? "" : csv_number(found->second, metric.unit));
        }
        text += '\n';
    }
    return text;
}

void write_front_csv(const std::filesystem::path& path, const SearchProblem& problem,
                     std::span<const EvaluatedDesign> front) {
    std::ofstream file(path, std::ios::binary);
    file << front_csv(problem.variables(), problem.metrics(), front);
    file.close();
    if (!file) {
        throw std::runtime_error(path.string() + ": cannot be written");
    }
}

}  // namespace fluxfront
