// Compares each kind of loss through the maps with direct field solutions, on random designs and operating points:
//     build/bench/map_survey PROBLEM_OR_TYPE DESIGNS POINTS SEED [KEY=VALUE]...
// A type stands for its starter. Prints the points that miss, then the largest errors. Exits with 1 if any point misses
// 1 % in the total, or in one kind both 5 % of that kind and 0.5 % of the total.
#include "tests/support/map_survey.hpp"

#include <algorithm>
#include <iostream>

#include <fmt/format.h>

namespace fluxfront {
namespace {

bool report_survey(const std::vector<test::MapSample>& samples) {
    int misses = 0;
    double worst_total = 0;
    double worst_kind = 0;
    double squares = 0;
    for (const test::MapSample& sample : samples) {
        std::size_t kind = 0;
        for (std::size_t other = 1; other < loss_kind_count; ++other) {
            kind = std::abs(sample.error_of(other)) > std::abs(sample.error_of(kind)) ? other : kind;
        }
        if (std::abs(sample.total_error()) > 0.01 || std::abs(sample.error_of(kind)) > 0.05) {
            ++misses;
            const OperatingPoint& point = sample.point;
            fmt::print(
                "design {}, id {:.3f} and iq {:.3f} of the limit, field {:.2f} A, {:.0f} rpm, {:.0f} degC: total "
                "{:+.2f} %, {} {:+.1f} %\n",
                sample.design, point.currents.d / sample.max_current, point.currents.q / sample.max_current,
                point.currents.field, point.speed / rpm, point.temperatures.magnet - zero_celsius,
                100 * sample.total_error(), loss_kind_names[kind], 100 * sample.error_of(kind));
        }
        worst_total = std::max(worst_total, std::abs(sample.total_error()));
        worst_kind = std::max(worst_kind, std::abs(sample.error_of(kind)));
        squares += square(sample.total_error());
    }
    fmt::print("{} of {} points miss. Total: {:.2f} % rms, {:.2f} % at worst. One kind: {:.1f} % at worst.\n", misses,
               samples.size(), 100 * std::sqrt(squares / static_cast<double>(samples.size())), 100 * worst_total,
               100 * worst_kind);
    return misses == 0 && !samples.empty();
}

}  // namespace
}  // namespace fluxfront

int main(int argc, char** argv) {
    using namespace fluxfront;
    if (argc < 5) {
        std::cerr << "usage: map_survey PROBLEM_OR_TYPE DESIGNS POINTS SEED [KEY=VALUE]...\n";
        return 2;
    }
    try {
        const std::vector<std::string> overrides(argv + 5, argv + argc);
        const Topology* topology = find_topology(argv[1]);
        const Problem problem(topology != nullptr ? source_from_text({argv[1], topology->starter}, overrides)
                                                  : source_from_file(argv[1], overrides));
        return report_survey(test::survey_maps(problem, std::stoi(argv[2]), std::stoi(argv[3]), std::stoul(argv[4])))
                   ? 0
                   : 1;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
