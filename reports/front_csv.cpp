#include "reports/front_csv.hpp"

#include <algorithm>
#include <cerrno>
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

std::string FrontTable::heading() const {
    std::string text = "id";
    for (const Variable& variable : variables) {
        // An entry of `variables` may be called anything, but no two columns may be called alike.
        const bool clashes = variable.name == "id" || (variable.name == "fidelity" && !fidelity.empty()) ||
                             std::ranges::count(metrics, variable.name, &MetricSpec::name) > 0;
        text += ',' + csv_heading((clashes ? "variables." : "") + variable.name, variable.unit);
    }
    for (const MetricSpec& metric : metrics) {
        text += ',' + csv_heading(metric.name, metric.unit);
    }
    return text + (fidelity.empty() ? "\n" : ",fidelity\n");
}

std::string FrontTable::row(const EvaluatedDesign& design) const {
    std::string text = std::to_string(design.id);
    for (std::size_t i = 0; i < variables.size(); ++i) {
        text += ',' + csv_value(variables[i], design.values.at(i));
    }
    for (const MetricSpec& metric : metrics) {
        const auto found = design.evaluation.metrics.find(metric.name);
        text += ',' + (found == design.evaluation.metrics.end() ? "" : csv_number(found->second, metric.unit));
    }
    return text + (fidelity.empty() ? "" : ',' + csv_text(fidelity)) + '\n';
}

void write_front_csv(const std::filesystem::path& path, const RunReader& run) {
    const FrontTable table{run.variables(), run.metrics(), run.recheck_fidelity().empty() ? "" : run.front_fidelity()};
    const std::filesystem::path draft = path.string() + ".new";
    std::ofstream file(draft, std::ios::binary);
    file << table.heading();
    run.for_each_front_design([&](const EvaluatedDesign& design) { file << table.row(design); });
    file.close();
    std::error_code error(file ? 0 : errno != 0 ? errno : EIO, std::generic_category());
    if (!error) {
        std::filesystem::rename(draft, path, error);
    }
    if (error) {
        std::error_code ignored;
        std::filesystem::remove(draft, ignored);
        throw std::runtime_error(path.string() + " cannot be written: " + error.message());
    }
}

}  // namespace fluxfront
