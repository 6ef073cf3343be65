#include "core/losses/iron_waveforms.hpp"

#include <gtest/gtest.h>

namespace fluxfront {
namespace {

constexpr IronLossModel some_steel{0.02, 1.8, 5e-5, 3e-4};

IronLoss loss_of_wave(const HysteresisCorrections& corrections, const auto& wave, double loop_order = 1) {
    std::vector<Point> samples(240);
    for (std::size_t i = 0; i < samples.size(); ++i) {
        samples[i] = rotated(wave(2 * pi * i / 240), 0.7);
    }
    return IronWaveforms(240, 1, loop_order, corrections).loss(some_steel, samples);
}

TEST(IronWaveforms, ASineWaveHasTheLossOfTheDataSheetEitherWay) {
    for (const HysteresisCorrections& corrections : {HysteresisCorrections{}, HysteresisCorrections{0.65, 0.65}}) {
        const IronLoss loss = loss_of_wave(
            corrections,
            [](double x) {
                return Point{1.5 * std::sin(2 * x), 0};
            },
            2);
        EXPECT_NEAR((loss.hysteresis + loss.eddy + loss.excess) / some_steel.specific_loss(2, 1.5), 1, 1e-6);
    }
}

// These two are worked in Hoang 2016, ch. 4.
TEST(IronWaveforms, ABiasOfThreeTenthsOfATeslaAddsAFewPerCent) {
    const auto biased = [](double x) { return Point{std::sin(x), 0.3}; };
    EXPECT_NEAR(loss_of_wave({.dc_bias = 0.65}, biased).hysteresis / loss_of_wave({}, biased).hysteresis, 1.052, 0.001);
}

TEST(IronWaveforms, AThirdHarmonicAsLargeAsTheFirstAddsTwoThirds) {
    const auto dipped = [](double x) { return Point{std::sin(x) + std::sin(3 * x), 0}; };
    const double of_peak = some_steel.hysteresis * std::pow(8 / std::sqrt(27.0), some_steel.exponent);
    EXPECT_NEAR(loss_of_wave({0.65}, dipped).hysteresis / of_peak, 1.65, 0.005);
}

}  // namespace
}  // namespace fluxfront
