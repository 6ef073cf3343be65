#include <algorithm>

#include <fmt/format.h>

#include "app/commands/commands.hpp"
#include "app/commands/flags.hpp"
#include "app/library/option_checks.hpp"
#include "optimizers/workers/parallel.hpp"
#include "reports/designs/barrier_report.hpp"
#include "reports/designs/torque_map_csv.hpp"
#include "reports/records/output_file.hpp"

namespace fluxfront {
namespace {

/// The order of the first slot harmonic of the torque.
int slot_order(const WindingChoice& winding) {
    constexpr int most = 72;
    if (winding.poles % 2 != 0) {
        throw InputError({}, "--poles", "must be even", "Give poles, and not pole pairs.");
    }
    if (winding.slots % (3 * winding.poles) != 0) {
        throw InputError(
            {}, "--slots",
            fmt::format("{} slots and {} poles have no whole number of slots per pole and phase", winding.slots,
                        winding.poles),
            fmt::format("The rule holds only for such windings: use a multiple of {}.", 3 * winding.poles));
    }
    if (2 * winding.slots > most * winding.poles) {
        throw InputError({}, "--slots", fmt::format("are more than {} for each pole pair", most),
                         "Check them and --poles.");
    }
    return 2 * winding.slots / winding.poles;
}

}  // namespace

CommandResult run_barriers(const Arguments& arguments) {
    const int first = slot_order(arguments.winding);
    const double angle = flag_value(arguments.current_angle.value_or(arguments.asymmetric ? "67.5" : "45"),
                                    {.name = "--current-angle", .unit = "deg", .min = 0, .max = 90});
    const RippleRule rule{arguments.order.value_or(arguments.asymmetric ? 2 * first : first), angle};
    const RippleRule cancelled{rule.order == first ? 2 * first : first, angle};
    return {barrier_report(rule, arguments.barriers, arguments.asymmetric ? std::optional(cancelled) : std::nullopt)};
}

CommandResult run_torque_map(const Arguments& arguments) {
    library::check_output(arguments.out, "--out", ".csv");
    const library::LoadedDesign chosen = chosen_design(arguments);
    const Problem& problem = chosen.problem;
    const std::vector<std::size_t> axes = torque_map_axes(problem, arguments.over);
    std::vector<TorqueMapCell> cells = torque_map_grid(problem, chosen.values, axes, arguments.steps);
    run_timed_in_parallel(arguments.threads, cells.size(),
                          [&](std::size_t index) { solve_cell(problem, cells[index]); });

    const std::string out = arguments.out.value_or("");
    write_whole(out, torque_map_csv(problem, axes, cells));
    const auto solved = std::ranges::count_if(cells, [](const TorqueMapCell& cell) { return cell.rated.has_value(); });
    return {Record().text("map", out).count("designs", std::ssize(cells)).count("solved", solved),
            solved > 0 ? ExitCode::done : ExitCode::infeasible};
}

}  // namespace fluxfront
