#include <gtest/gtest.h>

#include "core/constants.hpp"
#include "core/parameters/from_text.hpp"
#include "problems/control/inverter.hpp"
#include "problems/duty/duty_parameters.hpp"

namespace fluxfront {
namespace {

ConverterLoss data_sheet_converter() {
    return ConverterLoss(parameters_from(drive_parameters(), {{"dc_voltage", "400 V"},
                                                              {"max_current", "300 A rms"},
                                                              {"threshold_voltage", "0.9 V"},
                                                              {"on_resistance", "3 mohm"},
                                                              {"diode.threshold_voltage", "1.3 V"},
                                                              {"diode.on_resistance", "1 mohm"},
                                                              {"switching_frequency", "8 kHz"},
                                                              {"switching_energy", "30 mJ"},
                                                              {"test_voltage", "300 V"},
                                                              {"test_current", "400 A"},
                                                              {"chopper.threshold_voltage", "0 V"},
                                                              {"chopper.on_resistance", "50 mohm"},
                                                              {"chopper.switching_frequency", "2 kHz"}}));
}

TEST(ConverterLoss, IsTheMeanOverEachPulseOfASineWave) {
    constexpr int steps = 2000;
    constexpr double peak = 250;
    constexpr double modulation = 0.9;
    for (const double lag : {0.3, 1.5, 2.8}) {
        double sum = 0;
        for (int step = 0; step < steps; ++step) {
            const double angle = 2 * pi * (step + 0.5) / steps;
            const double current = peak * std::sin(angle - lag);
            const double upper = (1 + modulation * std::sin(angle)) / 2;
            const double in_switch = current > 0 ? upper : 1 - upper;
            const double size = std::abs(current);
            sum += size * (in_switch * (0.9 + 3e-3 * size) + (1 - in_switch) * (1.3 + 1e-3 * size)) +
                   8e3 * 30e-3 * 400 / 300 * size / 400;
        }
        const double power = 1.5 * modulation * 200 * peak * std::cos(lag);
        EXPECT_NEAR(data_sheet_converter().inverter(peak, power) / (3 * sum / steps), 1, 1e-5) << lag;
    }
}

TEST(ConverterLoss, TheChopperConductsThroughTwoDevices) {
    // 10 A at 100 V: one switch always, and the other for a quarter of the time.
    const double expected = 1.25 * 0.05 * 100 + 0.75 * 10 * 1.31 + 2e3 * 30e-3 * 400 / 300 * 10 / 400;
    EXPECT_NEAR(data_sheet_converter().chopper(-10, 1000), expected, 1e-9);
    EXPECT_EQ(data_sheet_converter().chopper(0, 0), 0);
}

}  // namespace
}  // namespace fluxfront
