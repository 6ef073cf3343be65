#include "reports/designs/torque_map_csv.hpp"

#include <set>
#include <utility>

#include "problems/evaluation/point_metrics.hpp"
#include "reports/records/csv.hpp"

namespace fluxfront {
namespace {

std::set<int> orders_present(const std::vector<TorqueMapCell>& cells) {
    constexpr int highest_order = 96;
    std::set<int> orders;
    for (const TorqueMapCell& cell : cells) {
        for (int order = 1; cell.rated && order < std::ssize(cell.rated->analysis.torque_harmonics); ++order) {
            if (order <= highest_order && cell.rated->analysis.torque_harmonics[order] > 0) {
                orders.insert(order);
            }
        }
    }
    return orders;
}

/// SI, and NaN where the solution has none: the mean torque, then shares of it.
std::vector<double> torque_figures(const std::optional<SolvedPoint>& rated, const std::set<int>& orders,
                                   bool has_ripple) {
    std::vector<double> figures(3 + orders.size(), NAN);
    if (rated) {
        const PointAnalysis& analysis = rated->analysis;
        const double mean = figures[0] = analysis.response.flux.torque;
        figures[1] = has_ripple ? analysis.torque_ripple / mean : NAN;
        figures[2] = analysis.torque_harmonics.empty() ? NAN : torque_distortion(analysis);
        for (std::size_t column = 3; const int order : orders) {
            figures[column++] =
                order < std::ssize(analysis.torque_harmonics) ? analysis.torque_harmonics[order] / mean : NAN;
        }
    }
    return figures;
}

}  // namespace

std::string torque_map_csv(const Problem& problem, const std::vector<std::size_t>& axes,
                           const std::vector<TorqueMapCell>& cells) {
    const std::vector<Variable>& variables = problem.variables();
    const std::set<int> orders = orders_present(cells);
    std::string csv;
    for (const std::size_t axis : axes) {
        csv += csv_heading(variables[axis].name, variables[axis].unit) + ',';
    }
    csv += "rated_air_gap_torque [Nm],torque_ripple [%],torque_thd [%],";
    for (const int order : orders) {
        csv += csv_heading("torque_harmonic_" + std::to_string(order), "%") + ',';
    }
    csv += "reason\n";
    for (const TorqueMapCell& cell : cells) {
        for (const std::size_t axis : axes) {
            csv += csv_value(variables[axis], cell.design[axis]) + ',';
        }
        const char* unit = "Nm";
        for (const double figure : torque_figures(cell.rated, orders, !problem.unknowns().has(Aspect::ripple))) {
            csv += csv_number(figure, std::exchange(unit, "%")) + ',';
        }
        csv += (cell.reason.empty() ? "" : csv_text(cell.reason)) + '\n';
    }
    return csv;
}

}  // namespace fluxfront
