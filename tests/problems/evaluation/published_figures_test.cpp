// Rows are those of the checkable values in docs/reluctance-studies.md, from Bacco 2019.
#include <gtest/gtest.h>

#include "problems/control/current_angle.hpp"
#include "problems/control/envelope.hpp"
#include "problems/evaluation/point_metrics.hpp"

namespace fluxfront {
namespace {

TEST(PublishedFigures, Row10TheEfficienciesHoldATenthMoreLossThanIsListed) {
    for (const auto& [torque, speed, listed, published] :
         {std::tuple(92.195, 2000 * rpm, 1093.6 + 198.19, 0.9314), {446.5e3, 22 * rpm, 69.9e3 + 4897, 0.926}}) {
        Response response{.shaft_torque = torque, .electrical_power = torque * speed + 1.1 * listed};
        response.losses[LossKind::copper_dc] = 1.1 * listed;
        EXPECT_NEAR(efficiency_of(response, speed), published, 5e-4);
    }
}

TEST(PublishedFigures, Row11ThePowerFactorFollowsFromTheInductances) {
    SolvedPoint solved{{advanced_currents(85.3, 47.5 * degree)}};
    const Currents& currents = solved.point.currents;
    solved.analysis.response.flux = {.flux_d = 0.367e-3 * currents.d, .flux_q = 0.910e-3 * currents.q};
    Metrics metrics;
    measure_solved_point({}, solved, metrics);
    EXPECT_NEAR(metrics.at("power_factor"), 0.40, 0.01);
}

}  // namespace
}  // namespace fluxfront
