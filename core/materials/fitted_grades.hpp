#pragma once

#include <vector>

#include "core/materials/fitted_curve.hpp"
#include "core/materials/materials.hpp"

namespace fluxfront {

/// What differs from one steel to the next; SI.
struct SteelGrade {
    const char* name;
    const char* family;
    double thickness;
    double density;
    double resistivity;
    double strength;
    std::vector<SaturationTerm> curve;
    IronLossModel loss;
    double loss_error;
    const char* source;
};

/// What differs from one magnet to the next; SI, but for the temperature.
struct MagnetGrade {
    const char* name;
    const char* family;
    double remanence;
    double remanence_coefficient;
    double recoil_permeability;
    double knee_field;
    double knee_coefficient;
    double max_celsius;
    double density;
    double resistivity;
    const char* source;
};

std::vector<SteelGrade> fitted_steel_grades();
std::vector<MagnetGrade> fitted_magnet_grades();

}  // namespace fluxfront
