#include <fmt/format.h>

#include "app/commands/flags.hpp"
#include "reports/designs/harmonics_report.hpp"

namespace fluxfront {

CommandResult run_harmonics(const Arguments& arguments) {
    const library::PointRequest request = point_of(arguments);
    const auto [problem, values, id] = chosen_design(arguments);
    const Candidate candidate = problem.candidate(values);
    const auto drive = library::drive_if_given(problem, candidate);
    const bool switches = drive && drive->switching_frequency;
    if (!switches && (arguments.modulation_index || (arguments.time_orders.empty() && arguments.frequencies.empty()))) {
        throw InputError(problem.where("drive"), "drive.switching_frequency", "is missing, and the sidebands need it",
                         "Give it; or ask only for --order or --frequency.");
    }
    const std::unique_ptr<Machine> model = problem.build(candidate);
    const CurrentHarmonics harmonics(*model, library::point_for_machine(request, problem, *model, drive), drive);

    std::vector<double> frequencies;
    for (const int order : arguments.time_orders) {
        if (order % 3 == 0 || request.speed.value_or(0) == 0) {
            throw InputError({}, "--order", fmt::format("no balanced current has the order {} at this speed", order),
                             "Leave out multiples of 3, and at rest use --frequency.");
        }
        frequencies.push_back(harmonics.frequency_of_order(order));
    }
    for (const std::string& text : arguments.frequencies) {
        frequencies.push_back(2 * pi * flag_value(text, {.name = "--frequency", .unit = "Hz", .min = 0, .max = 1e8}));
    }
    Record report;
    if (switches) {
        report =
            sideband_report(harmonics, *drive, arguments.modulation_index.value_or(harmonics.modulation_index(*drive)));
    }
    if (!frequencies.empty()) {
        report.table("at_one_ampere", impedance_rows(harmonics, frequencies));
    }
    return {report};
}

}  // namespace fluxfront
