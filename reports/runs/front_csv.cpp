#include "reports/runs/front_csv.hpp"

#include <algorithm>

#include "reports/records/csv.hpp"
#include "reports/records/output_file.hpp"

namespace fluxfront {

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
    write_whole(path, [&](std::ostream& file) {
        file << table.heading();
        run.for_each_front_design([&](const EvaluatedDesign& design) { file << table.row(design); });
    });
}

}  // namespace fluxfront
