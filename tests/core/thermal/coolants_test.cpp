#include "core/thermal/coolants.hpp"

#include <gtest/gtest.h>

#include "core/constants.hpp"

namespace fluxfront {
namespace {

/// The values for glycol and water are CoolProp's, and those for oil are from Energies 18(12), 3134.
TEST(Coolants, FollowTheirTablesOverTheTemperature) {
    struct Row {
        Coolant coolant;
        double celsius, density, dynamic_viscosity, conductivity, specific_heat;
    };
    for (const Row& row : {Row{Coolant::glycol, -20, 1082, 22.18e-3, 0.365, 3087},
                           {Coolant::glycol, 20, 1065, 3.693e-3, 0.389, 3312},
                           {Coolant::glycol, 100, 1012, 0.690e-3, 0.437, 3646},
                           {Coolant::water, 20, 998, 1.001e-3, 0.598, 4183},
                           {Coolant::water, 100, 959, 0.2817e-3, 0.677, 4215},
                           {Coolant::oil, 90, 846, 6.6e-3, 0.135, 1963}}) {
        const Fluid fluid = coolant_at(row.coolant, zero_celsius + row.celsius);
        EXPECT_NEAR(fluid.density / row.density, 1, 0.01);
        EXPECT_NEAR(fluid.viscosity * fluid.density / row.dynamic_viscosity, 1, 0.06);
        EXPECT_NEAR(fluid.conductivity / row.conductivity, 1, 0.03);
        EXPECT_NEAR(fluid.heat_capacity / fluid.density / row.specific_heat, 1, 0.02);
    }
}

}  // namespace
}  // namespace fluxfront
