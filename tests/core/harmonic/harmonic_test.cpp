#include <boost/math/special_functions/bessel.hpp>
#include <gtest/gtest.h>

#include "core/constants.hpp"
#include "core/harmonic/wound_ring.hpp"
#include "core/losses/eddy_factors.hpp"

namespace fluxfront {
namespace {

TEST(Bessel, RealArgumentsAgreeWithBoost) {
    for (const int order : {1, 2, 7, 40}) {
        for (const double x : {1e-3, 0.5, 2.9, 3.1, 20.0, 300.0}) {
            const RadialPair pair = radial_pair(order, x, 1);
            const auto i = [&](int n) { return boost::math::cyl_bessel_i(n, x); };
            const auto k = [&](int n) { return boost::math::cyl_bessel_k(n, x); };
            EXPECT_NEAR(pair.log_i.real(), std::log(i(order)), 1e-9) << order << " " << x;
            EXPECT_NEAR(pair.log_k.real(), std::log(k(order)), 1e-9) << order << " " << x;
            EXPECT_NEAR(pair.slope_i.real() / (order + x * i(order + 1) / i(order)), 1, 1e-10);
            EXPECT_NEAR(pair.slope_k.real() / (order - x * k(order + 1) / k(order)), 1, 1e-10);
        }
    }
}

/// With s = r f' / f, Bessel's equation is r s' + s^2 = z^2 + order^2.
TEST(Bessel, ComplexArgumentsSolveTheEquationWhereTheFunctionsWouldOverflow) {
    constexpr double step = 1e-5;
    for (const int order : {1, 5, 900}) {
        for (const double size : {1e-4, 1.0, 3.0, 50.0, 5e3}) {
            const Complex z = std::polar(size, pi / 4);
            const RadialPair below = radial_pair(order, z, std::exp(-step));
            const RadialPair here = radial_pair(order, z, 1);
            const RadialPair above = radial_pair(order, z, std::exp(step));
            for (const auto& [log, slope] :
                 {std::pair(&RadialPair::log_i, &RadialPair::slope_i), {&RadialPair::log_k, &RadialPair::slope_k}}) {
                EXPECT_LT(std::abs(std::log(std::exp(above.*log - below.*log)) / (2 * step) / here.*slope - 1.0), 1e-6);
                const Complex left = (above.*slope - below.*slope) / (2 * step) + here.*slope * here.*slope;
                EXPECT_LT(std::abs(left / (z * z + square(order)) - 1.0), 1e-6) << order << " " << size;
            }
        }
    }
}

TEST(Layers, ACylinderInAUniformFieldLosesAsAWireDoes) {
    constexpr double radius = 2e-3;
    constexpr double conductivity = 6e5;
    for (const double frequency : {1e3, 1e6, 1e8}) {
        const Complex compliance = compliance_of_core(std::array{Layer{radius, 1, conductivity}}, {1, 0, frequency});
        // Outside, the potential is r + echo / r for a field of 1 A/m.
        const Complex echo = (compliance - 1.0) / (compliance + 1.0);
        const double loss = pi * mu0 * frequency * square(radius) * echo.imag();
        const double of_wire = pi * conductivity * square(mu0 * frequency * square(radius)) / 8 *
                               round_wire_factors(radius / skin_depth(1 / conductivity, mu0, frequency)).proximity;
        EXPECT_NEAR(loss / of_wire, 1, 1e-4) << frequency;
    }
}

TEST(Layers, AThinShellHasRussellsAndNorsworthysLossUnderAnyWave) {
    constexpr double radius = 0.01;
    constexpr double thickness = 1e-5;
    const std::array<Layer, 2> shell = {{{radius - thickness}, {radius, 1, 1e6}}};
    for (const auto& [order, axial] : {std::pair(1, 0.0), {1, 150.0}, {3, 400.0}}) {
        // A slow wave of radial flux B drives currents of frequency x B over its wavenumber.
        const double expected = mu0 * 1e6 * thickness * 100 / (radius * (square(order / radius) + square(axial)));
        EXPECT_NEAR(compliance_of_core(shell, {order, axial, 100}).imag() / expected, 1, 0.01) << order << " " << axial;
    }
}

TEST(Layers, CutsChangeNothingButBetweenConductors) {
    const Layer magnet{3e-3, 1.05, 6e5};
    const Layer sleeve{3.3e-3, 1, 1.4e6};
    for (const double axial : {0.0, 1.0, 300.0}) {
        const CylinderWave wave{2, axial, 1e6};
        const Complex whole = compliance_of_core(std::array{magnet, sleeve}, wave);
        EXPECT_LT(std::abs(compliance_of_core(std::array{Layer{1e-3, 1.05, 6e5}, magnet, sleeve}, wave) / whole - 1.0),
                  1e-9);
        EXPECT_LT(std::abs(compliance_of_core(std::array{Layer{1e-6}, magnet, sleeve}, wave) / whole - 1.0), 1e-5);
        EXPECT_EQ(std::abs(whole / compliance_of_core(std::array{magnet, sleeve}, {2, 0, 1e6}) - 1.0) < 1e-5,
                  axial < 2);
        const Complex insulated = compliance_of_core(std::array{magnet, Layer{3.3e-3}}, wave);
        EXPECT_LT(std::abs(compliance_of_core(std::array{magnet, Layer{3.3e-3, 1, 1}}, wave) / insulated - 1.0), 1e-4);
    }
}

TEST(Layers, AThickHousingShieldsAndAThinYokeDoesNot) {
    const auto shell = [](const Layer& layer, double frequency) {
        return compliance_of_shell(std::array{Layer{0.02}, layer}, {1, 0, frequency});
    };
    EXPECT_NEAR(shell({0.01}, 0).real(), -1, 1e-12);
    EXPECT_NEAR(shell({0.01, 1e4}, 0).real(), -1e-4 * 5 / 3, 1e-7);
    const double depth = skin_depth(1 / 3.5e7, mu0, 1e9);
    EXPECT_LT(std::abs(shell({0.01, 1, 3.5e7}, 1e9) / Complex(-0.01 / depth, -0.01 / depth) - 1.0), 1e-3);
}

TEST(WoundRing, AThinSheetHasTheClosedForms) {
    const AirRing ring{0.002, 0.007, 0.00499999, 0.00500001};
    EXPECT_NEAR(WoundRing(ring, 2, 0).permeance(0.5, -0.5).real(), 0.25, 1e-5);
    EXPECT_NEAR(WoundRing(ring, 2, 0).permeance(0.5, 0).real(), (1 + std::pow(5.0 / 7, 4)) / 4, 1e-5);
    const auto slope = [](const auto& function, double sign) {
        return sign * (function(0, 1.0) + function(2, 1.0)) / 2;
    };
    const double free = -slope([](int n, double x) { return boost::math::cyl_bessel_i(n, x); }, 1) *
                        slope([](int n, double x) { return boost::math::cyl_bessel_k(n, x); }, -1);
    EXPECT_NEAR(
        WoundRing(ring, 1, 200)
            .permeance(1.0 / radial_pair(1, 200, ring.inner).slope_i, 1.0 / radial_pair(1, 200, ring.outer).slope_k)
            .real(),
        free, 1e-5);
}

}  // namespace
}  // namespace fluxfront
